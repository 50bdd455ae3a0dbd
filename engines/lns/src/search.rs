//! The search loop: choose a kind of neighbourhood, solve one of that kind, and record how it went.

use std::time::Instant;

use slotwright_common::{Limit, Monitor, NeighbourhoodRecord, Outcome, Random, Task, Work, gain};
use slotwright_maxsat::{
    Assignment, Backend, Observer, Start, Strategy, Verdict, by_windows, minimise,
};

use crate::aim::Aim;
use crate::repairable::{Repairable, Request};
use crate::repairer::{Neighbourhood, Repairer};
use crate::settings::{LnsSettings, WarmSettings};
use crate::{choice, difficulty};

/// A kind of neighbourhood with an aim: one arm of the bandit that chooses what to try next.
struct Arm {
    kind: usize,
    aim: Aim,
    name: String,
    /// The campaign's record, with this task's calls added.
    known: NeighbourhoodRecord,
    /// The record of this task's calls alone.
    own: NeighbourhoodRecord,
}

/// Searches until the task's budget is spent, its target is met or it is cancelled.
pub fn search(
    repairer: &mut Repairer<impl Repairable>,
    task: &Task,
    monitor: &mut dyn Monitor,
) -> Outcome {
    let started = Instant::now();
    let mut limit = Limit::new(task.budget, monitor.cancellation());
    let settings = &LnsSettings::new(&task.overrides);
    let warm = &WarmSettings::new(&task.overrides);
    let mut arms = arms(repairer.problem(), task, settings, warm);
    let (mut random, mut conflicts) = (Random::new(task.seed), 0);
    while repairer.cost() > task.target && !limit.is_reached() {
        let before = repairer.cost();
        let records: Vec<NeighbourhoodRecord> = arms.iter().map(|arm| arm.known).collect();
        let arm = &mut arms[choice::next(&records, &mut random)];
        let mut allowance = limit.capped(arm.aim.allowance(arm.known.effort, settings, warm));
        let request = Request { kind: arm.kind, aim: arm.aim, difficulty: arm.known.difficulty };
        let mut solved = false;
        if let Some(neighbourhood) = repairer.open(request, &mut allowance, &mut random) {
            let (verdict, model) = solve(neighbourhood, arm.aim, &mut allowance, &mut random);
            model.iter().for_each(|model| repairer.adopt(model));
            conflicts += verdict.conflicts;
            solved = verdict.exhausted;
        }
        let effort = allowance.spent() - limit.spent() + repairer.take_upkeep();
        limit.spend(effort);
        // A call that the end of the task cut short says nothing about its size.
        let cut_short = !solved && limit.is_reached();
        let call = NeighbourhoodRecord {
            calls: 1,
            solved: solved.into(),
            improved: (repairer.cost() < before).into(),
            gain: gain(before, repairer.cost()),
            effort,
            difficulty: if cut_short {
                arm.known.difficulty
            } else {
                difficulty::next(&arm.known, solved, settings.settled)
            },
        };
        arm.known.add(call);
        arm.own.add(call);
        if call.improved > 0 {
            monitor.improved(repairer.found());
        }
    }
    let tried = arms.into_iter().filter(|arm| arm.own.calls > 0);
    let neighbourhoods = tried.map(|arm| (arm.name, arm.own)).collect();
    let work = Work { time: started.elapsed(), moves: 0, conflicts };
    Outcome { neighbourhoods, ..Outcome::new(repairer.found(), work) }
}

/// Every kind with every aim, each with the record that the task was given for it.
fn arms(
    problem: &impl Repairable,
    task: &Task,
    settings: &LnsSettings,
    warm: &WarmSettings,
) -> Vec<Arm> {
    let (kinds, first_difficulty) = (&problem.kinds(), problem.first_difficulty());
    let arm = |aim: Aim, kind: usize| {
        let (name, own) = (aim.name(&kinds[kind]), NeighbourhoodRecord::default());
        let difficulty = (aim.reach(settings, warm) * first_difficulty).min(0.5);
        let fresh = NeighbourhoodRecord { difficulty, ..own };
        let known = task.neighbourhoods.get(&name).copied().unwrap_or(fresh);
        Arm { kind, aim, name, known, own }
    };
    let aims = Aim::ALL.into_iter().filter(|&aim| aim != Aim::Warm || problem.lists_parts());
    aims.flat_map(|aim| (0..kinds.len()).map(move |kind| arm(aim, kind))).collect()
}

struct LastModel(Option<Assignment>);

impl Observer for LastModel {
    fn model(&mut self, model: &Assignment, _cost: u128) {
        self.0 = Some(model.clone());
    }
}

/// How far the solver got with a neighbourhood, and the best model that meets the aim, if it found one.
fn solve(
    Neighbourhood { mut formula, current, cost, parts }: Neighbourhood,
    aim: Aim,
    limit: &mut Limit,
    random: &mut Random,
) -> (Verdict, Option<Assignment>) {
    if aim.is_strict() {
        formula.keep_what_holds(&current);
    }
    let below = Some(cost + u128::from(aim == Aim::Trade));
    let (start, mut last) = (
        Start { below, phases: current, seed: random.bits(), ..Start::default() },
        LastModel(None),
    );
    // On formulas this small, starting quickly counts for more than solving cleverly.
    let verdict = match aim {
        Aim::Warm => by_windows(formula, &start, &parts, limit, &mut last),
        _ => minimise(formula, &start, Strategy::Linear, Backend::Batsat, limit, &mut last),
    };
    (verdict, last.0)
}
