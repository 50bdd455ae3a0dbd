//! One run on a whole instance: the angles are tuned at depth 1, and INTERP then starts each greater depth from the last.

use slotwright_common::{Cost, Found, Limit, Measurement, Monitor, Outcome, Random, Task, Work};

use crate::circuit::{Chance, Distribution};
use crate::tuning::Tuning;
use crate::{Angles, Circuit, Colourable, Settings, prices};

/// A circuit of one depth, with the best angles that were found for it.
pub(crate) struct Tuned {
    pub angles: Angles,
    pub objective: f64,
    pub evaluations: usize,
    pub distribution: Distribution,
}

/// Tunes each depth in turn and hands it to `reached`, as far as the limit allows.
pub(crate) fn climb(
    circuit: &mut Circuit<'_>,
    depth: usize,
    tuning: Tuning,
    (limit, random): (&mut Limit, &mut Random),
    mut reached: impl FnMut(Tuned, &mut Random),
) {
    let mut start = Angles::random(1, random);
    loop {
        let mut best: Option<(f64, Distribution)> = None;
        let most =
            if start.depth() < tuning.deep { tuning.evaluations } else { tuning.deep_evaluations };
        let (angles, evaluations) = start.optimised(most, |angles| {
            let distribution = circuit.distribution(angles, limit)?;
            let value = circuit.objective(&distribution);
            if distribution.summary.expected.is_some()
                && best.as_ref().is_none_or(|(least, _)| value < *least)
            {
                best = Some((value, distribution));
            }
            Some(value)
        });
        let Some((objective, distribution)) = best else { return };
        let is_last = angles.depth() >= depth;
        start = angles.deepened(depth);
        reached(Tuned { angles, objective, evaluations, distribution }, random);
        if is_last {
            return;
        }
    }
}

/// Makes one run, and hands in the best sample of any depth. It is held back until then, since an optimum would end the
/// campaign before the deeper circuits are measured.
pub fn run(
    problem: &mut dyn Colourable,
    settings: Settings,
    task: &Task,
    monitor: &mut dyn Monitor,
) -> Outcome {
    let mut limit = Limit::new(task.budget, monitor.cancellation());
    let tuning = Tuning::new(&task.overrides);
    let mut tally = Tally { member: settings.to_string(), shots: tuning.shots, ..Tally::default() };
    let ending = Circuit::new(problem, settings).map(|mut circuit| {
        let optimum = circuit.pricing.optimum();
        let penalty = circuit.pricing.problem.penalty();
        tally.best = circuit.measure().chances.pop();
        let random = &mut Random::new(task.seed);
        climb(&mut circuit, settings.depth, tuning, (&mut limit, random), |tuned, random| {
            tally.add(&tuned, optimum, penalty, random);
        });
        tally.best.iter().for_each(|best| circuit.pricing.adopt(best.key));
        match limit.is_reached() {
            true => format!(
                "{settings} was cut short: its last depth has fewer evaluations, or is missing"
            ),
            false => format!("{settings} has made its run: another --seed makes another"),
        }
    });
    let best = Found { solution: problem.solution(), claimed: problem.cost() };
    let work = Work { time: limit.elapsed(), moves: tally.evaluations, conflicts: 0 };
    let (finished, unable) = (ending.clone().ok(), ending.err());
    Outcome { measurements: tally.rows, finished, unable, ..Outcome::new(best, work) }
}

#[derive(Default)]
struct Tally {
    member: String,
    /// The measurements of each tuned circuit.
    shots: usize,
    best: Option<Chance>,
    evaluations: u64,
    rows: Vec<Measurement>,
}

impl Tally {
    fn add(&mut self, tuned: &Tuned, optimum: Option<Cost>, penalty: f64, random: &mut Random) {
        let Tuned { angles, evaluations, distribution, .. } = tuned;
        let sample = distribution.sample(self.shots, random).into_iter().min_by_key(|it| it.cost);
        self.best = self.best.into_iter().chain(sample).min_by_key(|it| it.cost);
        self.evaluations += *evaluations as u64;
        let probability = |cost: Cost| {
            let chances = distribution.chances.iter().filter(|chance| chance.cost == cost);
            chances.fold(0.0, |sum, chance| sum + chance.probability)
        };
        let (summary, energy) = (distribution.summary, |cost| prices::energy(cost, penalty));
        let figures = [
            ("depth", Some(angles.depth() as f64)),
            ("evaluations", Some(*evaluations as f64)),
            ("expected_cost", summary.expected),
            ("best_sample", sample.map(|it| energy(it.cost))),
            ("optimum", optimum.map(energy)),
            ("optimum_probability", optimum.map(probability)),
            ("colourings", Some(summary.states as f64)),
            ("pruned", Some(summary.lost)),
            ("discarded", Some(summary.discarded)),
        ];
        let figures = figures.into_iter().filter_map(|(name, value)| Some((name.into(), value?)));
        self.rows.push(Measurement { member: self.member.clone(), figures: figures.collect() });
    }
}
