//! The simulation against a literal one, on small random graphs.

use std::collections::BTreeMap;

use num_complex::Complex64;
use slotwright_common::{
    Budget, Cancellation, Cost, Limit, Muted, Random, Solution, Strategy, Task,
};

use super::*;
use crate::circuit::admit;
use crate::whole::run;

/// Neighbours differ in colour. A colour costs its node a price, and nodes 0 and 1 pay their distance.
struct Toy {
    colours: Vec<Vec<usize>>,
    edges: Vec<(usize, usize)>,
    prices: Vec<Vec<i64>>,
    current: Vec<Option<usize>>,
}

impl Toy {
    fn new(nodes: usize, colours: usize, density: f64, seed: u64) -> Self {
        let random = &mut Random::new(seed);
        let current: Vec<usize> = (0..nodes).map(|_| random.below(colours)).collect();
        let pairs = (0..nodes).flat_map(|a| (0..a).map(move |b| (a, b)));
        let edges =
            pairs.filter(|&(a, b)| current[a] != current[b] && random.chance(density)).collect();
        let own =
            |&now: &usize| (0..colours).filter(|&it| it == now || random.chance(0.85)).collect();
        Self {
            colours: current.iter().map(own).collect(),
            prices: (0..nodes)
                .map(|_| (0..colours).map(|_| random.below(4) as i64).collect())
                .collect(),
            current: current.into_iter().map(Some).collect(),
            edges,
        }
    }

    fn cost_of(&self, colours: &[Option<usize>]) -> i64 {
        let own: i64 =
            colours.iter().zip(&self.prices).filter_map(|(it, prices)| Some(prices[(*it)?])).sum();
        own + if let [Some(a), Some(b), ..] = colours { a.abs_diff(*b) as i64 } else { 0 }
    }

    fn is_proper(&self, colours: &[Option<usize>]) -> bool {
        self.edges.iter().all(|&(a, b)| colours[a] != colours[b])
    }

    fn all_proper(&self) -> Vec<Vec<Option<usize>>> {
        let mut all = self.colours.iter().fold(vec![Vec::new()], |starts, own| {
            starts
                .iter()
                .flat_map(|start| own.iter().map(|&it| [&start[..], &[Some(it)]].concat()))
                .collect()
        });
        all.retain(|colours| self.is_proper(colours));
        all
    }

    /// Each partial mixer as a rotation between two proper colourings.
    fn literally(
        &self,
        variant: Variant,
        angles: &Angles,
    ) -> BTreeMap<Vec<Option<usize>>, Complex64> {
        let amplitude = |it: Vec<_>| (it.clone(), Complex64::from(f64::from(it == self.current)));
        let mut state: BTreeMap<_, _> = self.all_proper().into_iter().map(amplitude).collect();
        let layers = angles.gammas.iter().zip(&angles.betas);
        for (&gamma, &beta) in [(&0.0, &angles.opening)].into_iter().chain(layers) {
            for (colours, amplitude) in &mut state {
                let used = colours.iter().collect::<std::collections::BTreeSet<_>>().len() as i64;
                let energy =
                    if variant == Variant::TwoStage { used } else { self.cost_of(colours) };
                *amplitude *= Complex64::cis(-gamma * energy as f64);
            }
            for (node, own) in self.colours.iter().enumerate() {
                for (&i, &j) in
                    own.iter().flat_map(|i| own.iter().map(move |j| (i, j))).filter(|(i, j)| i < j)
                {
                    for x in
                        state.keys().filter(|x| x[node] == Some(i)).cloned().collect::<Vec<_>>()
                    {
                        let mut y = x.clone();
                        y[node] = Some(j);
                        let (a, Some(&b)) = (state[&x], state.get(&y)) else { continue };
                        let (sin, cos) = (2.0 * beta).sin_cos();
                        state.insert(x, cos * a - Complex64::I * sin * b);
                        state.insert(y, cos * b - Complex64::I * sin * a);
                    }
                }
            }
        }
        state
    }
}

impl Colourable for Toy {
    fn colours(&self) -> &[Vec<usize>] {
        &self.colours
    }

    fn clash(&self, a: (usize, usize), b: (usize, usize)) -> bool {
        a.1 == b.1 && self.edges.contains(&(a.0.max(b.0), a.0.min(b.0)))
    }

    fn interact(&self, a: usize, b: usize) -> bool {
        a + b == 1
    }

    fn colour(&self, node: usize) -> Option<usize> {
        self.current[node]
    }

    fn price(&mut self, colours: &[Option<usize>]) -> Cost {
        Cost::new(0, self.cost_of(colours))
    }

    fn penalty(&self) -> f64 {
        100.0
    }

    fn adopt(&mut self, colours: &[Option<usize>]) {
        self.current = colours.into();
    }

    fn narrow(&mut self, _: &mut Random) {}

    fn describe(&self, node: usize, colour: usize) -> String {
        format!("{node}\nin {colour}")
    }

    fn cost(&self) -> Cost {
        Cost::new(0, self.cost_of(&self.current))
    }

    fn solution(&self) -> Solution {
        Solution::pack(&self.current)
    }

    fn effort(&mut self) -> f64 {
        0.0
    }
}

fn settings(name: &str) -> Settings {
    name.parse().unwrap()
}

fn small(seed: u64) -> Toy {
    Toy::new(1 + seed as usize % 5, 2 + seed as usize % 3, 0.6, seed)
}

#[test]
fn the_state_is_the_literal_one_keeps_its_norm_and_holds_only_proper_colourings() {
    for (seed, name) in (0..60).zip(["two-stage", "one-stage"].repeat(30)) {
        let (mut toy, angles) = (small(seed), Angles::random(3, &mut Random::new(seed)));
        let mut literal = toy.literally(settings(name).variant, &angles);
        let mean: f64 = literal.iter().map(|(it, a)| a.norm_sqr() * toy.cost_of(it) as f64).sum();
        let mut circuit = Circuit::new(&mut toy, settings(name)).unwrap();
        let summary = circuit.simulate(&angles, &mut Limit::none()).unwrap();
        let (graph, mut norm) = (circuit.pricing.graph(), 0.0);
        for term in circuit.wave.terms() {
            let wanted =
                literal.remove(&graph.colours(term.key, graph.all())).expect("proper, and once");
            assert!((term.amplitude.norm_sqr() - wanted.norm_sqr()).abs() < 1e-12, "seed {seed}");
            norm += term.amplitude.norm_sqr();
        }
        assert!((norm - 1.0).abs() < 1e-12 && summary.lost == 0.0, "seed {seed}");
        assert!((summary.expected.unwrap() - mean).abs() < 1e-9, "seed {seed}");
    }
}

#[test]
fn what_pruning_drops_is_reported() {
    let mut toy = Toy::new(7, 4, 0.3, 1);
    let mut circuit = Circuit::new(&mut toy, Settings::default()).unwrap();
    circuit.wave.pruning = 1e-4;
    let angles = Angles { opening: 0.3, gammas: vec![1.0], betas: vec![0.4] };
    let lost = circuit.simulate(&angles, &mut Limit::none()).unwrap().lost;
    let kept: f64 = circuit.wave.terms().map(|term| term.amplitude.norm_sqr()).sum();
    assert!(lost > 0.01 && (kept + lost - 1.0).abs() < 1e-12, "{kept} and {lost}");
}

#[test]
fn the_optimum_and_the_count_are_those_of_brute_force() {
    for seed in 0..40 {
        let mut toy = small(seed);
        let all = toy.all_proper();
        let least = all.iter().map(|colours| toy.cost_of(colours)).min().unwrap();
        let mut circuit = Circuit::new(&mut toy, Settings::default()).unwrap();
        assert_eq!(circuit.pricing.optimum(), Some(Cost::new(0, least)), "seed {seed}");
        assert!(
            (circuit.pricing.graph().estimate() / all.len() as f64 - 1.0).abs() < 0.1,
            "seed {seed}"
        );
    }
}

#[test]
fn measurements_follow_the_probabilities() {
    let mut toy = Toy::new(3, 3, 0.5, 2);
    let (random, mut circuit) =
        (&mut Random::new(1), Circuit::new(&mut toy, Settings::default()).unwrap());
    let distribution =
        circuit.distribution(&Angles::random(1, random), &mut Limit::none()).unwrap();
    let seen: Vec<_> = (0..10_000).flat_map(|_| distribution.sample(3, random)).collect();
    for chance in &distribution.chances {
        let share = seen.iter().filter(|it| it.key == chance.key).count() as f64 / 10_000.0;
        assert!((share - (1.0 - (1.0 - chance.probability).powi(3))).abs() < 0.02);
    }
}

#[test]
fn auxiliary_nodes_free_a_graph_that_needs_all_its_colours() {
    let triangle = || Toy {
        colours: vec![vec![0, 1, 2]; 3],
        edges: vec![(1, 0), (2, 0), (2, 1)],
        current: vec![Some(0), Some(1), Some(2)],
        ..Toy::new(3, 3, 0.0, 1)
    };
    let reached = |name| {
        let (mut toy, angles) = (triangle(), Angles::random(4, &mut Random::new(1)));
        let mut circuit = Circuit::new(&mut toy, settings(name)).unwrap();
        let chances = circuit.distribution(&angles, &mut Limit::none()).unwrap().chances;
        let plain = &circuit.pricing.plain;
        chances
            .iter()
            .map(|it| plain.colours(it.key, plain.all()))
            .collect::<std::collections::BTreeSet<_>>()
    };
    assert_eq!(Vec::from_iter(reached("p4")), [triangle().current]);
    assert_eq!(Vec::from_iter(reached("p4/aux")), triangle().all_proper());
}

#[test]
fn the_optimiser_gains_nothing_from_what_is_pruned() {
    let mut toy = Toy::new(5, 4, 0.5, 3);
    let start = toy.cost().soft as f64;
    let mut circuit = Circuit::new(&mut toy, Settings::default()).unwrap();
    let angles = Angles { opening: 0.4, gammas: vec![1.0], betas: vec![0.4] };
    let [exact, pruned] = [0.0, 0.01].map(|pruning| {
        circuit.wave.pruning = pruning;
        let distribution = circuit.distribution(&angles, &mut Limit::none()).unwrap();
        (circuit.objective(&distribution), distribution.summary)
    });
    assert_eq!(Some(exact.0), exact.1.expected);
    let (mean, lost) = (pruned.1.expected.unwrap(), pruned.1.lost);
    assert!(lost > 0.1 && pruned.0 > mean && pruned.0 >= lost * start, "{pruned:?}");
}

#[test]
fn a_run_measures_each_depth_and_hands_in_its_best_sample() {
    let task = Task::new(Strategy::new("qaoa", "qaoa"), 1, Budget::default());
    let mut toy = Toy::new(5, 4, 0.5, 3);
    let start = toy.cost().soft as f64;
    let outcome =
        run(&mut toy, settings("one-stage/p5"), &task, &mut Muted(Cancellation::default()));
    let column = |name: &str| -> Vec<f64> {
        let figures = outcome.measurements.iter().flat_map(|row| &row.figures);
        figures.filter(|figure| figure.0 == name).map(|figure| figure.1).collect()
    };
    assert_eq!(column("depth"), [1.0, 2.0, 4.0, 5.0]);
    assert!(column("expected_cost").iter().all(|&mean| mean < start));
    assert_eq!(column("best_sample").into_iter().reduce(f64::min), Some(toy.cost().soft as f64));
    assert!(toy.is_proper(&toy.current) && outcome.best.claimed == toy.cost());
}

#[test]
fn too_large_a_space_is_refused_with_its_size() {
    let free = |nodes| Toy { colours: vec![vec![0, 1, 2, 3]; nodes], ..Toy::new(nodes, 4, 0.0, 1) };
    assert_eq!(admit(&free(16), Settings::default()), Ok(()));
    let refusal = |nodes| admit(&free(nodes), Settings::default()).unwrap_err();
    assert!(
        refusal(20).contains("20 nodes need 100 qubits, and have about 1e12 proper colourings")
    );
    assert!(refusal(100).contains("up to 1e61 colourings"));
    let wide = Toy { colours: vec![(0..70).collect(); 2], ..Toy::new(2, 70, 0.0, 1) };
    let refusal = admit(&wide, Settings::default()).unwrap_err();
    assert!(refusal.contains("up to 70 colours each, where 64 are the most"), "{refusal}");
}

#[test]
fn a_start_that_lacks_a_colour_keeps_the_others() {
    for seed in 0..20 {
        let mut toy = Toy::new(6, 4, 0.5, seed);
        toy.current[0] = None;
        let given = toy.current.clone();
        let mut circuit = Circuit::new(&mut toy, Settings::default()).unwrap();
        circuit.pricing.adopt(circuit.start);
        assert!(toy.current[0].is_some() && toy.is_proper(&toy.current));
        assert_eq!(toy.current[1..], given[1..], "seed {seed}");
    }
}

#[test]
fn a_name_in_a_circuit_stays_within_its_comment() {
    assert!(
        export(&mut small(1), Settings::default())
            .unwrap()
            .lines()
            .all(|line| !line.starts_with("in "))
    );
}
