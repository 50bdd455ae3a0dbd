//! The circuit for one problem: simulating it, and measuring its state.

use slotwright_common::{Cost, Limit, Random};

use crate::auxiliary::Auxiliary;
use crate::colourings::Backtracking;
use crate::graph::{Graph, Key, MOST_OPTIONS, Nodes};
use crate::prices::{Prices, energy};
use crate::wave::Wave;
use crate::{Angles, Colourable, Settings, Variant};

/// A circuit with more proper colourings is refused.
const MOST_COLOURINGS: f64 = 1e10;
/// Up to so many colourings are simulated exactly.
const MOST_EXACT: f64 = 1e5;
/// Among more, a colouring of at most this probability is dropped, as Pires does it.
const NEGLIGIBLE: f64 = 1e-6;
/// The search for a first colouring gives up after so many steps.
const START_STEPS: usize = 5_000_000;
/// The effort of mixing one amplitude at one node.
const MIXING_EFFORT: f64 = 2e-8;
/// The effort of pricing one amplitude.
const PRICING_EFFORT: f64 = 5e-8;

/// A circuit, with the state in which its last simulation ended.
pub struct Circuit<'p> {
    pub(crate) pricing: Pricing<'p>,
    pub(crate) variant: Variant,
    pub(crate) start: Key,
    pub(crate) wave: Wave,
}

/// What a basis state stands for, and what it costs.
pub(crate) struct Pricing<'p> {
    pub problem: &'p mut dyn Colourable,
    pub plain: Graph,
    pub auxiliary: Option<Auxiliary>,
    pub prices: Prices,
}

/// What measurements of a state would show.
#[derive(Clone, Copy, Debug)]
pub struct Summary {
    /// The mean cost, with hard cost at the problem's penalty. Nothing if no state is left.
    pub expected: Option<f64>,
    /// How many colourings it holds.
    pub states: usize,
    /// The probability that pruning has dropped. All else is relative to what is left.
    pub lost: f64,
    /// The probability of a measurement that auxiliary nodes make useless.
    pub discarded: f64,
}

/// A colouring of the problem's own graph that may be measured.
#[derive(Clone, Copy)]
pub(crate) struct Chance {
    pub key: Key,
    pub cost: Cost,
    pub probability: f64,
}

/// The states that can be measured. Their probabilities add up to 1, if there are any.
pub(crate) struct Distribution {
    pub chances: Vec<Chance>,
    pub summary: Summary,
}

/// Why the circuit is too large to simulate, if it is.
pub fn admit(problem: &dyn Colourable, settings: Settings) -> Result<(), String> {
    graphs(problem, settings).map(drop)
}

/// With about the number of colourings.
fn graphs(
    problem: &dyn Colourable,
    settings: Settings,
) -> Result<(Graph, Option<Auxiliary>, f64), String> {
    let colours = problem.colours();
    let refuse = |size: String| {
        let qubits: usize = colours.iter().map(|own| own.len() + 1).sum();
        format!(
            "{settings} is too large, and cannot be simulated: {} nodes need {qubits} qubits, and have {size}. The limit is {MOST_COLOURINGS:e} \
             proper colourings, each of which has to fit 128 bits. The member qaoa/lns solves small parts of any instance",
            colours.len()
        )
    };
    let most = MOST_OPTIONS - if settings.auxiliary { 2 } else { 0 };
    if let Some(own) = colours.iter().map(Vec::len).max().filter(|&own| own > most) {
        return Err(refuse(format!("up to {own} colours each, where {most} are the most")));
    }
    let too_wide = || {
        let digits: f64 = colours.iter().map(|own| (own.len().max(1) as f64).log10()).sum();
        refuse(format!("up to 1e{} colourings", digits.ceil()))
    };
    let plain = Graph::new(colours, |a, b| problem.clash(a, b)).ok_or_else(too_wide)?;
    let auxiliary =
        settings.auxiliary.then(|| Auxiliary::new(problem, &plain).ok_or_else(too_wide));
    let auxiliary = auxiliary.transpose()?;
    // The product is a bound, and spares a small neighbourhood the probes.
    let graph = auxiliary.as_ref().map_or(&plain, |it| &it.graph);
    let product: f64 = graph.nodes.iter().map(|node| node.colours.len() as f64).product();
    let size = if product <= MOST_EXACT { product } else { graph.estimate() };
    if size > MOST_COLOURINGS {
        return Err(refuse(format!("about {size:.0e} proper colourings")));
    }
    Ok((plain, auxiliary, size))
}

/// The problem's colours with some for the nodes that lack one or, if there are no such, any proper colouring.
fn start(problem: &dyn Colourable, graph: &Graph) -> Option<Key> {
    let (mut key, mut coloured): (Key, Nodes) = (0, 0);
    for (at, node) in graph.nodes.iter().enumerate() {
        let own = problem.colour(at).and_then(|colour| node.with(colour));
        let fits = |&own: &Key| node.free_among(key, coloured) >> node.field.get(own) & 1 == 1;
        if let Some(own) = own.filter(fits) {
            (key, coloured) = (key | own, coloured | 1 << at);
        }
    }
    let complete = |(key, coloured): (Key, Nodes)| {
        let order = graph.order(graph.all() & !coloured, coloured);
        Backtracking::new(graph, START_STEPS).first(&order, (key, coloured))
    };
    complete((key, coloured)).or_else(|| complete((0, 0)))
}

impl Pricing<'_> {
    /// The graph that the circuit colours.
    pub fn graph(&self) -> &Graph {
        self.auxiliary.as_ref().map_or(&self.plain, |it| &it.graph)
    }

    /// The colouring of the problem's own graph, with its cost, unless the state is discarded.
    fn decode(&mut self, key: Key) -> Option<(Key, Cost)> {
        let key = self.auxiliary.as_ref().map_or(Some(key), |it| it.decode(&self.plain, key))?;
        Some((key, self.prices.cost(self.problem, &self.plain, key)))
    }

    pub fn energy(&self, cost: Cost) -> f64 {
        energy(cost, self.problem.penalty())
    }

    pub fn optimum(&mut self) -> Option<Cost> {
        self.prices.optimum(self.problem, &self.plain)
    }

    pub fn adopt(&mut self, key: Key) {
        self.problem.adopt(&self.plain.colours(key, self.plain.all()));
    }
}

impl<'p> Circuit<'p> {
    /// It starts from the problem's colours, as far as they can be completed.
    pub fn new(problem: &'p mut dyn Colourable, settings: Settings) -> Result<Self, String> {
        let (plain, auxiliary, size) = graphs(problem, settings)?;
        let start = start(problem, &plain).ok_or_else(|| {
            format!("{settings} has to start without clashes, and found no such timetable")
        })?;
        let start = auxiliary.as_ref().map_or(start, |it| it.encode(&plain, start));
        let (prices, mut wave) = (Prices::new(problem, &plain), Wave::default());
        wave.pruning = if size > MOST_EXACT { NEGLIGIBLE } else { 0.0 };
        wave.prepare(start);
        let pricing = Pricing { problem, plain, auxiliary, prices };
        Ok(Self { pricing, variant: settings.variant, start, wave })
    }

    /// Drops no colouring from now on, however many there are.
    pub fn keep_all(&mut self) {
        self.wave.pruning = 0.0;
    }

    /// Runs it with these angles. Nothing if the limit is reached first.
    pub fn simulate(&mut self, angles: &Angles, limit: &mut Limit) -> Option<Summary> {
        self.distribution(angles, limit).map(|distribution| distribution.summary)
    }

    pub(crate) fn distribution(
        &mut self,
        angles: &Angles,
        limit: &mut Limit,
    ) -> Option<Distribution> {
        self.wave.prepare(self.start);
        self.mix(angles.opening, limit)?;
        for (&gamma, &beta) in angles.gammas.iter().zip(&angles.betas) {
            self.separate(gamma);
            self.mix(beta, limit)?;
        }
        Some(self.measure())
    }

    /// What the optimiser minimises: the mean cost, with what was pruned charged as the start or the costliest
    /// colouring that is left. Angles that spread the state until pruning leaves only a lucky few must not win.
    pub(crate) fn objective(&mut self, Distribution { chances, summary }: &Distribution) -> f64 {
        let start = self.pricing.decode(self.start).map(|(_, cost)| cost);
        let energies =
            chances.iter().map(|it| it.cost).chain(start).map(|it| self.pricing.energy(it));
        let worst = energies.fold(0.0, f64::max);
        summary.expected.map_or(worst, |mean| mean + summary.lost * (worst - mean))
    }

    fn mix(&mut self, beta: f64, limit: &mut Limit) -> Option<()> {
        (!limit.is_reached()).then(|| {
            let mixed = self.wave.mix(self.pricing.graph(), beta) as f64;
            let priced = self.wave.size() as f64;
            limit.spend(
                MIXING_EFFORT * mixed
                    + PRICING_EFFORT * (10.0 + priced)
                    + self.pricing.problem.effort(),
            );
        })
    }

    fn separate(&mut self, gamma: f64) {
        let pricing = &mut self.pricing;
        match self.variant {
            Variant::TwoStage => {
                let (graph, mut seen) = (pricing.graph(), Vec::new());
                let colours = graph.palette().last().map_or(0, |last| last + 1);
                self.wave.separate(gamma, |key| {
                    seen.clear();
                    seen.resize(colours, false);
                    let is_new = |&colour: &usize| !std::mem::replace(&mut seen[colour], true);
                    graph.nodes.iter().map(|node| node.colour(key)).filter(is_new).count() as f64
                });
            }
            // A state that would be discarded is charged as the start is.
            Variant::OneStage => self.wave.separate(gamma, |key| {
                let decoded = pricing.decode(key).or_else(|| pricing.decode(self.start));
                decoded.map_or(0.0, |(_, cost)| pricing.energy(cost))
            }),
        }
    }

    pub(crate) fn measure(&mut self) -> Distribution {
        let (mut chances, mut all) = (Vec::with_capacity(self.wave.size()), 0.0);
        for term in self.wave.terms() {
            let probability = term.amplitude.norm_sqr();
            all += probability;
            chances.extend(self.pricing.decode(term.key).map(|(key, cost)| Chance {
                key,
                cost,
                probability,
            }));
        }
        let kept: f64 = chances.iter().map(|chance| chance.probability).sum();
        chances.iter_mut().for_each(|chance| chance.probability /= kept);
        let mean = chances.iter().map(|it| it.probability * self.pricing.energy(it.cost)).sum();
        let summary = Summary {
            expected: (kept > 0.0).then_some(mean),
            states: self.wave.size(),
            lost: self.wave.lost,
            discarded: if kept < all { 1.0 - kept / all } else { 0.0 },
        };
        Distribution { chances, summary }
    }
}

impl Distribution {
    /// The states that so many measurements give, each once.
    pub fn sample(&self, mut shots: usize, random: &mut Random) -> Vec<Chance> {
        // The shots fall in ascending order: each is the least of those that are left.
        let mut next = |after: f64| {
            shots = shots.checked_sub(1)?;
            Some(1.0 - (1.0 - after) * random.unit().powf(1.0 / (shots + 1) as f64))
        };
        let (mut shot, mut passed, mut seen) = (next(0.0), 0.0, Vec::new());
        for &chance in &self.chances {
            passed += chance.probability;
            seen.extend(shot.filter(|&at| at < passed).map(|_| chance));
            while let Some(at) = shot.filter(|&at| at < passed) {
                shot = next(at);
            }
        }
        seen
    }
}
