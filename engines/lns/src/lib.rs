//! Large neighbourhood search by maxSAT, after Demirović and Musliu (2017): free a part of a
//! solution, and solve that part to the optimum.
//!
//! Each neighbourhood is a small formula of its own, in which all that is fixed has folded away.
//! A different solution of equal cost is taken too, because plateaus are wide.
//!
//! Internal to slotwright: anything here may change in any release.

mod choice;
mod difficulty;

use std::time::Instant;

use slotwright_common::{
    Cost, Found, KindStatistics, Monitor, Outcome, Random, Solution, Task, Work,
};
use slotwright_maxsat::{Assignment, Backend, Formula, Limit, Observer, Start, Strategy, minimise};

/// The effort that one neighbourhood gets.
const EFFORT: f64 = 0.03;

/// A solution, and the ways to free a part of it.
pub trait Neighbourhoods {
    /// The names of its kinds of neighbourhood. Never empty.
    fn kinds(&self) -> Vec<String>;

    /// The difficulty with which a kind begins.
    fn first_difficulty(&self) -> f64;

    /// Frees a random part of the solution: about the share `difficulty` of it.
    fn open(
        &mut self,
        kind: usize,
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

/// Searches until the task's budget is spent, its target is met or it is cancelled.
pub fn search(space: &mut impl Neighbourhoods, task: &Task, monitor: &mut dyn Monitor) -> Outcome {
    let started = Instant::now();
    let mut limit = Limit::new(task.budget, monitor.cancellation());
    let (mut random, names) = (Random::new(task.seed), space.kinds());
    let fresh =
        KindStatistics { difficulty: space.first_difficulty(), ..KindStatistics::default() };
    let mut known: Vec<KindStatistics> =
        names.iter().map(|name| task.kinds.get(name).copied().unwrap_or(fresh)).collect();
    let mut own = vec![KindStatistics::default(); names.len()];
    let mut conflicts = 0;
    while space.cost() > task.target && !limit.is_reached() {
        let kind = choice::next(&known, &mut random);
        let (before, mut allowance) = (space.cost(), limit.capped(EFFORT));
        let solved = attempt(
            space,
            kind,
            known[kind].difficulty,
            &mut allowance,
            &mut random,
            &mut conflicts,
        );
        let effort = allowance.spent() - limit.spent() + space.upkeep();
        limit.spend(effort);
        // A call that the end of the task cut short says nothing about its size.
        let cut_short = !solved && limit.is_reached();
        let call = KindStatistics {
            calls: 1,
            solved: solved.into(),
            improved: (space.cost() < before).into(),
            gain: choice::gain(before, space.cost()),
            effort,
            difficulty: if cut_short {
                known[kind].difficulty
            } else {
                difficulty::next(&known[kind], solved)
            },
        };
        known[kind].add(call);
        own[kind].add(call);
        if call.improved > 0 {
            monitor.improved(Found { solution: space.solution(), claimed: space.cost() });
        }
    }
    let best = Found { solution: space.solution(), claimed: space.cost() };
    let kinds = names.into_iter().zip(own).filter(|(_, statistics)| statistics.calls > 0).collect();
    Outcome { kinds, ..Outcome::new(best, Work { time: started.elapsed(), moves: 0, conflicts }) }
}

/// Whether the neighbourhood was searched to the end.
fn attempt(
    space: &mut impl Neighbourhoods,
    kind: usize,
    difficulty: f64,
    limit: &mut Limit,
    random: &mut Random,
    conflicts: &mut u64,
) -> bool {
    let Some(Neighbourhood { formula, current, cost }) =
        space.open(kind, difficulty, limit, random)
    else {
        return false;
    };
    let start = Start { below: Some(cost + 1), phases: current, seed: random.bits() };
    let mut last = LastModel(None);
    // On formulas this small, starting quickly counts for more than solving cleverly.
    let verdict = minimise(formula, &start, Strategy::Linear, Backend::Batsat, limit, &mut last);
    *conflicts += verdict.conflicts;
    last.0.iter().for_each(|model| space.adopt(model));
    verdict.exhausted
}
