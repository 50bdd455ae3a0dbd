//! QAOA as the solver of small neighbourhoods, so that it can be studied on an instance of any size.
//!
//! The current solution is mostly better than its neighbours, so tuned angles tend to stay there. As on a real
//! device, every evaluation therefore takes measurements, and the best of all of them is the answer.

use slotwright_common::{
    Found, Limit, Monitor, NeighbourhoodRecord, Outcome, Random, Reporter, Task, Work, gain,
};

use crate::tuning::Tuning;
use crate::{Angles, Circuit, Colourable, Settings, Variant};

/// Two lessons can trade places in two mixers.
const CIRCUIT: Settings = Settings { variant: Variant::OneStage, depth: 2, auxiliary: false };
/// The effort of choosing a neighbourhood and of the optimiser, beside the simulations.
const UPKEEP: f64 = 2e-5;

/// Searches until the task's budget is spent, its target is met or it is cancelled. A neighbourhood counts as solved
/// if its optimum was measured.
pub fn search_neighbourhoods(
    problem: &mut dyn Colourable,
    task: &Task,
    monitor: &mut dyn Monitor,
) -> Outcome {
    let mut limit = Limit::new(task.budget, monitor.cancellation());
    let (mut random, mut reporter) = (Random::new(task.seed), Reporter::default());
    let tuning = Tuning::new(&task.overrides);
    let (mut record, mut moves) = (NeighbourhoodRecord::default(), 0);
    while problem.cost() > task.target && !limit.is_reached() {
        let before = problem.cost();
        problem.narrow(&mut random);
        limit.spend(UPKEEP);
        if let Ok(mut circuit) = Circuit::new(problem, CIRCUIT) {
            let (is_solved, evaluations) = solve(&mut circuit, tuning, &mut limit, &mut random);
            record.solved += u64::from(is_solved);
            moves += evaluations as u64;
        }
        record.calls += 1;
        record.improved += u64::from(problem.cost() < before);
        record.gain += gain(before, problem.cost());
        reporter.offer(problem.cost(), || problem.solution(), monitor);
    }
    record.effort = limit.spent();
    let best = Found { solution: problem.solution(), claimed: problem.cost() };
    let neighbourhoods = [(task.strategy.name(), record)].into();
    Outcome {
        neighbourhoods,
        ..Outcome::new(best, Work { time: limit.elapsed(), moves, conflicts: 0 })
    }
}

/// Adopts the best measurement, of equals the last that is not the start. Tells whether it is optimal, and counts the evaluations.
fn solve(
    circuit: &mut Circuit<'_>,
    tuning: Tuning,
    limit: &mut Limit,
    random: &mut Random,
) -> (bool, usize) {
    let (start, mut best) = (circuit.start, (circuit.pricing.problem.cost(), None));
    let first = Angles::random(CIRCUIT.depth, random);
    let (_, evaluations) = first.optimised(tuning.lns_evaluations, |angles| {
        let distribution = circuit.distribution(angles, limit)?;
        for chance in distribution.sample(tuning.lns_shots, random) {
            if chance.cost <= best.0 && chance.key != start {
                best = (chance.cost, Some(chance.key));
            }
        }
        distribution.summary.expected
    });
    let is_solved = circuit.pricing.optimum().is_some_and(|optimum| best.0 <= optimum);
    best.1.into_iter().for_each(|key| circuit.pricing.adopt(key));
    (is_solved, evaluations)
}
