//! Checks that the tests of every problem make of its engines.

mod legs;

use std::time::Duration;

use slotwright_anneal::{Landscape, Proposal};
use slotwright_common::{
    Budget, Cancellation, Cost, Limit, Muted, Outcome, Overrides, Random, Setting, Share, Solving,
    Strategy, Task,
};
use slotwright_lns::{Aim, Request};
use slotwright_maxsat::{self as maxsat, Assignment, Backend, Observer, Start};

pub use self::legs::assert_walks_in_legs;
use crate::annealing::ANNEAL;
use crate::maxsat::Formulate;
use crate::rules::Rules;
use crate::search::Search;
use crate::single::{Encode, repairer};
use crate::solver::Solver;
use crate::whole::solve_whole;

/// A task with the seed 1.
pub fn task(engine: &str, name: &str, effort: f64) -> Task {
    Task::new(Strategy::named(engine, name), 1, Budget { time: None, effort: Some(effort) })
}

/// A monitor that never stops a task.
pub fn muted() -> Muted {
    Muted(Cancellation::default())
}

/// Runs a task from the blank solution, through the adapter of its engine.
pub fn run<S: Search>(rules: &S, task: &Task) -> Outcome {
    let adapter = S::ENGINES.iter().find(|it| it.engine.name() == task.strategy.engine);
    let run = adapter.expect("the problem has this engine").run;
    run(rules, rules.blank(), task, &mut muted()).expect("the engine has this strategy")
}

/// What maxSAT makes of a tiny instance.
pub fn maxsat<E: Encode>(rules: &E, configuration: &str) -> Outcome {
    let configuration = configuration.parse().expect("the configuration exists");
    let start = (rules.blank(), rules.score(&rules.blank()).cost);
    solve_whole(&rules.whole(), configuration, start, &task("", "", 20.0), &mut muted())
}

/// Panics unless the outcome has found and proved the optimum, or proved that nothing is valid.
#[track_caller]
pub fn assert_proves<R: Rules>(rules: &R, outcome: &Outcome, optimum: Option<Cost>, seed: u64) {
    let found = rules.score(&outcome.best.solution.unpack().expect("it is of this problem")).cost;
    let bound = outcome.bound.unwrap_or_default();
    assert_eq!(bound, optimum.unwrap_or(Cost::new(1, 0)), "the bound of seed {seed}");
    assert_eq!(Some(found).filter(|cost| cost.is_feasible()), optimum, "the cost of seed {seed}");
}

/// Makes so many draws, each with one of the thresholds, and counts the moves that are accepted. Panics unless the
/// landscape's cost is the plain evaluator's after each.
#[track_caller]
pub fn assert_costs_match<R: Rules>(
    rules: &R,
    landscape: &mut impl Landscape,
    (draws, thresholds): (usize, &[f64]),
    seed: u64,
) -> usize {
    let (mut random, mut accepted) = (Random::new(seed), 0);
    for draw in 0..draws {
        landscape.adapt(0.1, 1.0);
        let threshold = random.pick(thresholds).expect("there is a threshold");
        let aim = landscape.aim(&mut random);
        if landscape.propose(aim, &mut random, threshold) == Proposal::Acceptable {
            landscape.commit();
            accepted += 1;
        } else {
            landscape.undo();
        }
        landscape.remember();
        let solution = landscape.remembered().unpack().expect("it is of this problem");
        assert_eq!(landscape.cost(), rules.score(&solution).cost, "seed {seed}, draw {draw}");
    }
    accepted
}

/// Panics unless each setting of an engine is read: at one end of its range at least, it has to
/// change the plan or what one of the members does on one of the instances.
///
/// Each is first tried at both ends with all others at their defaults. Some take effect only late
/// in a long search, so the later rounds put the others at random ends of their ranges. Every run
/// has to return.
#[track_caller]
pub fn assert_settings_are_read<S: Search>(
    instances: impl IntoIterator<Item = S>,
    engine: &str,
    members: &[&str],
    effort: f64,
) {
    let adapter = S::ENGINES.iter().find(|it| it.engine.name() == engine);
    let table = adapter.expect("the problem has this engine").all_settings();
    let tasks: Vec<Task> = members.iter().map(|name| task(engine, name, effort)).collect();
    let mut unread = table.clone();
    const ROUNDS: usize = 12;
    for (number, instance) in instances.into_iter().enumerate() {
        let solver = Solver::new(instance);
        let trace = |overrides: Overrides| {
            let phases = format!("{:?}", S::coolings(&overrides));
            phases + &trace(&solver, &tasks, overrides)
        };
        let mut random = Random::new(number as u64);
        for round in 0..ROUNDS {
            if unread.is_empty() {
                return;
            }
            let end = |it: &Setting| (it.name.into(), [it.least, it.most][random.below(2)]);
            let others = Overrides(table.iter().filter(|_| round > 0).map(end).collect());
            let plain = trace(others.clone());
            unread.retain(|&Setting { name, least, most, .. }| {
                let traces = [least, most].map(|end| {
                    let mut changed = others.clone();
                    changed.0.insert(name.into(), end);
                    trace(changed)
                });
                traces.iter().all(|trace| *trace == plain)
            });
        }
        if unread.is_empty() {
            return;
        }
    }
    panic!("these change nothing: {:?}", unread.iter().map(|it| it.name).collect::<Vec<_>>());
}

/// A plan and the outcomes of some tasks, as a text in which the clock has no part.
fn trace(solver: &dyn Solving, tasks: &[Task], overrides: Overrides) -> String {
    let line = Share { strategy: Strategy::new(ANNEAL, ANNEAL), share: 1.0 };
    let mut trace = format!("{:?}", solver.plan(&[line], &overrides, 3600.0));
    for task in tasks {
        let task = Task { overrides: overrides.clone(), ..task.clone() };
        let mut outcome = solver.run(&task, &mut muted()).expect("the engine has this strategy");
        outcome.work.time = Duration::ZERO;
        trace += &format!("{outcome:?}{:?}", outcome.best.solution.bytes());
    }
    trace
}

struct Last(Option<(Assignment, u128)>);

impl Observer for Last {
    fn model(&mut self, model: &Assignment, cost: u128) {
        self.0 = Some((model.clone(), cost));
    }
}

/// Panics unless every kind of neighbourhood holds a valid but poor solution, improves it, and gains just
/// what its formula says.
#[track_caller]
pub fn assert_neighbourhoods_gain<E: Encode>(rules: &E, start: &E::Solution) {
    let limit = || Limit::new(task("", "", 0.02).budget, Cancellation::default());
    let mut random = Random::new(1);
    for (kind, name) in E::NEIGHBOURHOODS.iter().enumerate() {
        let mut repairer = repairer(rules, start.clone());
        for size in 1..=8 {
            let request = Request { kind, aim: Aim::Trade, difficulty: 0.05 * f64::from(size) };
            let open = repairer.open(request, &mut limit(), &mut random);
            let open = open.unwrap_or_else(|| panic!("{name} does not hold the solution"));
            let (before, mut last) = (repairer.cost(), Last(None));
            let from =
                Start { below: Some(open.cost), phases: open.current, seed: 1, ..Start::default() };
            let (strategy, backend) = (maxsat::Strategy::Linear, Backend::Batsat);
            maxsat::minimise(open.formula, &from, strategy, backend, &mut limit(), &mut last);
            let Some((model, cost)) = last.0 else { continue };
            repairer.adopt(&model);
            assert_eq!(before - repairer.cost(), Cost::new(0, (open.cost - cost) as i64), "{name}");
        }
        assert!(repairer.cost() < rules.score(start).cost, "{name} gains nothing");
    }
}
