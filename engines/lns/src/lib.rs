//! Large neighbourhood search by maxSAT, after Demirović and Musliu (2017): free a part of a
//! solution, and solve that part to the optimum.
//!
//! Each neighbourhood is a small formula of its own, in which all that is fixed has folded away.
//!
//! Internal to slotwright: anything here may change in any release.

mod aim;
mod choice;
mod difficulty;

use std::time::Instant;

use slotwright_common::{
    Cost, Found, Limit, Monitor, NeighbourhoodRecord, Outcome, Random, Solution, Task, Work, gain,
};
use slotwright_maxsat::{Assignment, Backend, Formula, Observer, Start, Strategy, minimise};

pub use self::aim::Aim;

/// A solution, and the ways to free a part of it.
pub trait Neighbourhoods {
    /// The names of its kinds of neighbourhood. Never empty.
    fn kinds(&self) -> Vec<String>;

    /// The difficulty with which a kind begins.
    fn first_difficulty(&self) -> f64;

    /// Frees a random part of the solution: about the share `difficulty` of it. For
    /// [`Aim::Strict`] something in it has to cost.
    fn open(
        &mut self,
        kind: usize,
        aim: Aim,
        difficulty: f64,
        limit: &mut Limit,
        random: &mut Random,
    ) -> Option<Neighbourhood>;

    /// Goes over to a model of the neighbourhood that was opened last.
    fn adopt(&mut self, model: &Assignment);

    /// The effort that went into choosing and adopting since this was last asked. It grows with the
    /// instance, and so is not taken from a neighbourhood's allowance.
    fn upkeep(&mut self) -> f64;

    /// The solution's true cost.
    fn cost(&self) -> Cost;

    /// The solution.
    fn solution(&self) -> Solution;
}

/// The other ways to fill in a freed part.
pub struct Neighbourhood {
    /// Its models are the solutions that differ from the current one. It orders them as their
    /// true costs do.
    pub formula: Formula,
    /// The current solution.
    pub current: Assignment,
    /// What the formula would charge for the current solution.
    pub cost: u128,
}

struct LastModel(Option<Assignment>);

impl Observer for LastModel {
    fn model(&mut self, model: &Assignment, _cost: u128) {
        self.0 = Some(model.clone());
    }
}

/// A kind of neighbourhood with an aim.
struct Arm {
    kind: usize,
    aim: Aim,
    name: String,
    /// The campaign's record, with this task's.
    known: NeighbourhoodRecord,
    /// This task's alone.
    own: NeighbourhoodRecord,
}

/// Searches until the task's budget is spent, its target is met or it is cancelled.
pub fn search(space: &mut impl Neighbourhoods, task: &Task, monitor: &mut dyn Monitor) -> Outcome {
    let started = Instant::now();
    let mut limit = Limit::new(task.budget, monitor.cancellation());
    let (mut random, mut arms, mut conflicts) = (Random::new(task.seed), arms(space, task), 0);
    while space.cost() > task.target && !limit.is_reached() {
        let before = space.cost();
        let records: Vec<NeighbourhoodRecord> = arms.iter().map(|arm| arm.known).collect();
        let arm = &mut arms[choice::next(&records, &mut random)];
        let mut allowance = limit.capped(arm.aim.allowance(arm.known.effort));
        let solved = attempt(space, arm, &mut allowance, &mut random, &mut conflicts);
        let effort = allowance.spent() - limit.spent() + space.upkeep();
        limit.spend(effort);
        // A call that the end of the task cut short says nothing about its size.
        let cut_short = !solved && limit.is_reached();
        let call = NeighbourhoodRecord {
            calls: 1,
            solved: solved.into(),
            improved: (space.cost() < before).into(),
            gain: gain(before, space.cost()),
            effort,
            difficulty: if cut_short {
                arm.known.difficulty
            } else {
                difficulty::next(&arm.known, solved)
            },
        };
        arm.known.add(call);
        arm.own.add(call);
        if call.improved > 0 {
            monitor.improved(Found { solution: space.solution(), claimed: space.cost() });
        }
    }
    let best = Found { solution: space.solution(), claimed: space.cost() };
    let tried = arms.into_iter().filter(|arm| arm.own.calls > 0);
    let neighbourhoods = tried.map(|arm| (arm.name, arm.own)).collect();
    Outcome {
        neighbourhoods,
        ..Outcome::new(best, Work { time: started.elapsed(), moves: 0, conflicts })
    }
}

fn arms(space: &impl Neighbourhoods, task: &Task) -> Vec<Arm> {
    let (kinds, own) = (space.kinds(), NeighbourhoodRecord::default());
    let arm = |aim: Aim, kind: usize| {
        let difficulty = (aim.reach() * space.first_difficulty()).min(0.5);
        let fresh = NeighbourhoodRecord { difficulty, ..own };
        let name = aim.name(&kinds[kind]);
        Arm {
            kind,
            aim,
            known: task.neighbourhoods.get(&name).copied().unwrap_or(fresh),
            own,
            name,
        }
    };
    Aim::ALL.into_iter().flat_map(|aim| (0..kinds.len()).map(move |kind| arm(aim, kind))).collect()
}

/// Whether the neighbourhood was searched to the end.
fn attempt(
    space: &mut impl Neighbourhoods,
    arm: &Arm,
    limit: &mut Limit,
    random: &mut Random,
    conflicts: &mut u64,
) -> bool {
    let Some(Neighbourhood { mut formula, current, cost }) =
        space.open(arm.kind, arm.aim, arm.known.difficulty, limit, random)
    else {
        return false;
    };
    if arm.aim == Aim::Strict {
        formula.keep_what_holds(&current);
    }
    let below = Some(cost + u128::from(arm.aim == Aim::Trade));
    let (start, mut last) =
        (Start { below, phases: current, seed: random.bits() }, LastModel(None));
    // On formulas this small, starting quickly counts for more than solving cleverly.
    let verdict = minimise(formula, &start, Strategy::Linear, Backend::Batsat, limit, &mut last);
    *conflicts += verdict.conflicts;
    last.0.iter().for_each(|model| space.adopt(model));
    verdict.exhausted
}
