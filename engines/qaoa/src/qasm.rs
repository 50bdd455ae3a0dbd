//! A tuned circuit as OpenQASM 3.
//!
//! The qubits of the options come first, node by node, and then an ancilla for each node.

use std::ops::ControlFlow;

use slotwright_common::{Limit, Random, plain};

use crate::circuit::Pricing;
use crate::colourings::Backtracking;
use crate::graph::{Graph, Key, Nodes};
use crate::tuning::Tuning;
use crate::whole::climb;
use crate::{Angles, Circuit, Colourable, Settings, Variant};

/// The most steps in listing the colourings of a group that interacts. Each colouring is a gate.
const GROUP_STEPS: usize = 100_000;
/// The angles are the best of so many runs, since one often ends with mixers that do nothing.
const RUNS: usize = 5;
/// So many of the likeliest outcomes are listed.
const OUTCOMES: usize = 1000;

const PREAMBLE: &str = "OPENQASM 3.0;
include \"stdgates.inc\";

// exp(-i beta (XX + YY)) on a and b, if c is 1.
gate mix(beta) c, a, b {
  h a; h b; cx a, b; crz(2 * beta) c, b; cx a, b; h a; h b;
  rx(-pi / 2) a; rx(-pi / 2) b; cx a, b; crz(2 * beta) c, b; cx a, b; rx(pi / 2) a; rx(pi / 2) b;
}
";

/// A phase for the states in which all these qubits are 1, or all are 0.
struct Phase {
    qubits: Vec<usize>,
    when: bool,
    energy: f64,
}

struct Layout<'g> {
    graph: &'g Graph,
    /// Each node's first qubit, and then the first ancilla.
    firsts: Vec<usize>,
}

/// Tunes the circuit, always from the same seed, and writes it with the probabilities that its simulation gives.
pub fn export(problem: &mut dyn Colourable, settings: Settings) -> Result<String, String> {
    let mut circuit = Circuit::new(problem, settings)?;
    let phases = match (settings.variant, settings.auxiliary) {
        (Variant::TwoStage, _) => Layout::new(circuit.pricing.graph()).unused_colours(),
        (Variant::OneStage, false) => prices(&mut circuit.pricing)?,
        (Variant::OneStage, true) => {
            return Err(format!("{settings} has no gates: its cost is known only after decoding"));
        }
    };
    let (limit, random) = (&mut Limit::none(), &mut Random::new(0));
    let mut runs = Vec::new();
    for _ in 0..RUNS {
        climb(&mut circuit, settings.depth, Tuning::default(), (limit, random), |it, _| {
            runs.extend((it.angles.depth() == settings.depth).then_some((it.objective, it.angles)));
        });
    }
    let best = runs.into_iter().min_by(|a, b| a.0.total_cmp(&b.0));
    let (_, angles) = best.ok_or_else(|| format!("{settings} lost all its states to pruning"))?;
    circuit.simulate(&angles, limit);

    let layout = Layout::new(circuit.pricing.graph());
    let mut lines =
        vec![format!("// The circuit {settings}, by slotwright {}.", env!("CARGO_PKG_VERSION"))];
    lines.push(PREAMBLE.into());
    lines.extend(layout.legend(&circuit.pricing));
    lines.extend(layout.gates(circuit.start, &angles, &phases));
    lines.extend(layout.outcomes(&circuit));
    Ok(lines.join("\n") + "\n")
}

/// The phase separator of the one-stage variant.
fn prices(pricing: &mut Pricing<'_>) -> Result<Vec<Phase>, String> {
    let Pricing { problem, plain, prices, .. } = pricing;
    let (layout, mut priced) = (Layout::new(plain), Vec::new());
    for (node, each) in &prices.singles {
        priced.extend((layout.firsts[*node]..).map(|qubit| vec![qubit]).zip(each.iter().copied()));
    }
    for group in 0..prices.groups.len() {
        let (nodes, search) = (prices.groups[group].nodes, Backtracking::new(plain, GROUP_STEPS));
        let _ = search.each(&plain.order(nodes, 0), (0, 0), &mut |key| {
            priced.push((layout.ones(key, nodes), prices.of_group(*problem, plain, group, key)));
            ControlFlow::Continue(())
        });
        if search.is_spent() {
            return Err(format!(
                "the cost depends on {} nodes together, which needs too many gates: write the two-stage circuit",
                nodes.count_ones()
            ));
        }
    }
    let phase = |(qubits, cost)| Phase { qubits, when: true, energy: pricing.energy(cost) };
    Ok(priced.into_iter().map(phase).collect())
}

/// A gate on the last of the qubits, if all the others are 1, or all are 0.
fn controlled(gate: &str, qubits: &[usize], when: bool) -> String {
    let names: Vec<String> = qubits.iter().map(|qubit| format!("q[{qubit}]")).collect();
    let modifier = match (qubits.len() - 1, when) {
        (0, _) => String::new(),
        (controls, true) => format!("ctrl({controls}) @ "),
        (controls, false) => format!("negctrl({controls}) @ "),
    };
    format!("{modifier}{gate} {};", names.join(", "))
}

impl<'g> Layout<'g> {
    fn new(graph: &'g Graph) -> Self {
        let mut firsts = vec![0];
        graph
            .nodes
            .iter()
            .for_each(|node| firsts.push(firsts[firsts.len() - 1] + node.colours.len()));
        Self { graph, firsts }
    }

    fn ancilla(&self, node: usize) -> usize {
        self.firsts[self.graph.nodes.len()] + node
    }

    /// The qubits of some nodes that are 1 in a colouring.
    fn ones(&self, key: Key, nodes: Nodes) -> Vec<usize> {
        let chosen = self.graph.nodes.iter().enumerate().filter(|(at, _)| nodes >> at & 1 == 1);
        chosen.map(|(at, node)| self.firsts[at] + node.field.get(key)).collect()
    }

    /// The phase separator of the two-stage variant: each colour that no node has is one less.
    fn unused_colours(&self) -> Vec<Phase> {
        let phase = |colour: usize| {
            let options = self.graph.nodes.iter().map(|node| node.colours.binary_search(&colour));
            let qubits =
                options.zip(&self.firsts).filter_map(|(option, first)| Some(first + option.ok()?));
            Phase { qubits: qubits.collect(), when: false, energy: -1.0 }
        };
        self.graph.palette().into_iter().map(phase).collect()
    }

    fn legend(&self, pricing: &Pricing<'_>) -> Vec<String> {
        let mut lines = Vec::new();
        for ((at, node), first) in pricing.plain.nodes.iter().enumerate().zip(&self.firsts) {
            let names = node.colours.iter().map(|&colour| pricing.problem.describe(at, colour));
            lines.extend(
                (*first..).zip(names).map(|(qubit, it)| format!("// q[{qubit}]: {}", plain(&it))),
            );
        }
        if pricing.auxiliary.is_some() {
            let first = self.firsts[pricing.plain.nodes.len()];
            lines
                .push("// After each node's qubits come two more, for the two new colours.".into());
            lines.push(format!(
                "// From q[{first}] on, each auxiliary node has a qubit for every colour."
            ));
        }
        lines.push(format!("// From q[{}] on, each node has an ancilla.", self.ancilla(0)));
        lines
    }

    fn gates(&self, start: Key, angles: &Angles, phases: &[Phase]) -> Vec<String> {
        let qubits = self.ancilla(self.graph.nodes.len());
        let mut lines = vec![format!("qubit[{qubits}] q;\nbit[{qubits}] result;\n\n// The start.")];
        lines.extend(
            self.ones(start, self.graph.all()).iter().map(|qubit| format!("x q[{qubit}];")),
        );
        self.mixer(angles.opening, &mut lines);
        for (gamma, &beta) in angles.gammas.iter().zip(&angles.betas) {
            lines.push(format!("\n// The phase separator, with gamma = {gamma}."));
            for Phase { qubits, when, energy } in phases {
                let gate = controlled(&format!("p({:?})", -gamma * energy), qubits, *when);
                let flip = format!("x q[{}];", qubits[qubits.len() - 1]);
                lines.push(if *when { gate } else { format!("{flip} {gate} {flip}") });
            }
            self.mixer(beta, &mut lines);
        }
        lines.push("\nresult = measure q;".into());
        lines
    }

    /// For each node and pair of its options, the ancilla says whether no neighbour is in the way of either.
    fn mixer(&self, beta: f64, lines: &mut Vec<String>) {
        lines.push(format!("\n// The mixer, with beta = {beta}."));
        for (at, node) in self.graph.nodes.iter().enumerate() {
            let (first, ancilla, options) = (self.firsts[at], self.ancilla(at), node.colours.len());
            for (i, j) in (0..options).flat_map(|i| (i + 1..options).map(move |j| (i, j))) {
                let theirs =
                    node.neighbours.iter().flat_map(|it| (self.firsts[it.node]..).zip(&it.leaves));
                let in_the_way = theirs.filter(|(_, leaves)| !*leaves & (1 << i | 1 << j) != 0);
                let qubits: Vec<usize> =
                    in_the_way.map(|(qubit, _)| qubit).chain([ancilla]).collect();
                let (flag, (a, b)) = (controlled("x", &qubits, false), (first + i, first + j));
                lines.push(format!("{flag}\nmix({beta:?}) q[{ancilla}], q[{a}], q[{b}];\n{flag}"));
            }
        }
    }

    fn outcomes(&self, circuit: &Circuit<'_>) -> Vec<String> {
        let mut outcomes: Vec<(f64, Key)> =
            circuit.wave.terms().map(|term| (term.amplitude.norm_sqr(), term.key)).collect();
        outcomes.sort_by(|a, b| b.0.total_cmp(&a.0));
        let heading = format!(
            "\n// The simulation has {} outcomes, and lost {:e} to pruning. The likeliest, each with the qubits that are 1:",
            outcomes.len(),
            circuit.wave.lost
        );
        let line = |&(probability, key): &(f64, Key)| {
            let ones: Vec<String> =
                self.ones(key, self.graph.all()).iter().map(usize::to_string).collect();
            format!("// P({}) = {probability:e}", ones.join(" "))
        };
        [heading].into_iter().chain(outcomes.iter().take(OUTCOMES).map(line)).collect()
    }
}
