//! Decides whether some units can all hold: by counting, by annealing, and by a SAT solver.
//!
//! "They hold" always comes with a timetable that the plain evaluator has checked, and "they fail" only
//! from a count or from the solver.

use std::time::Instant;

use school_document::Timetable;
use school_exact::{self as exact, Decision};
use slotwright_common::{Budget, Cancellation, Limit, Muted, Solution, Solving, Task};
use slotwright_kit::{Solver, annealing};

use super::counting::shortages;
use super::excerpt::Excerpt;
use super::units::{Set, Units};
use crate::portfolio::Searched;

/// About a unit of effort: moves of the annealer, literals that are encoded and loaded, and events that
/// are copied and counted.
const MOVES: f64 = 2e6;
const LITERALS: f64 = 5e6;
const EVENTS: f64 = 2e5;

/// The least effort that the search for a core gets.
const LEAST_CORE_EFFORT: f64 = 0.5;
/// It also gets so many times the effort that loading its formula takes.
const CORE_EFFORT_PER_LOAD: f64 = 10.0;

pub enum Answer {
    Holds,
    Fails,
    Unknown,
}

pub struct Oracle<'a> {
    pub units: &'a Units<'a>,
    pub limit: Limit,
    /// Of the timetables for the whole school, the one that breaks the fewest units.
    pub best: Option<(Timetable, Set)>,
    deadline: Option<Instant>,
    stop: Cancellation,
    seed: u64,
}

impl<'a> Oracle<'a> {
    pub fn new(units: &'a Units<'a>, budget: Budget, stop: &Cancellation) -> Self {
        let deadline = budget.time.and_then(|time| Instant::now().checked_add(time));
        Self {
            units,
            limit: Limit::new(budget, stop.clone()),
            best: None,
            deadline,
            stop: stop.clone(),
            seed: 0,
        }
    }

    /// Whether the timetable keeps the units.
    pub fn judge(&mut self, timetable: Timetable, set: &Set) -> Answer {
        let (broken, is_sound) = self.units.broken(&timetable);
        if self.best.as_ref().is_none_or(|(_, least)| broken.len() <= least.len()) {
            self.best = Some((timetable, broken.clone()));
        }
        if is_sound && broken.is_disjoint(set) { Answer::Holds } else { Answer::Unknown }
    }

    /// Tries to decide the units by counting, by annealing and then by the SAT solver. Each of the two
    /// searches gets `effort`, and with none it only counts.
    pub fn decide(&mut self, set: &Set, effort: f64) -> Answer {
        self.try_to(set, effort, true)
    }

    /// Tries to decide the units by counting and annealing, without the SAT solver.
    pub fn search(&mut self, set: &Set, effort: f64) -> Answer {
        self.try_to(set, effort, false)
    }

    fn try_to(&mut self, set: &Set, effort: f64, proves: bool) -> Answer {
        if self.limit.is_reached() {
            return Answer::Unknown;
        }
        let excerpt = Excerpt::new(self.units, set);
        self.limit.spend((100 + self.units.school.events.len()) as f64 / EVENTS);
        if !shortages(&excerpt.school).is_empty() {
            return Answer::Fails;
        }
        if effort == 0.0 {
            return Answer::Unknown;
        }
        let annealed = self.anneal(&excerpt, effort).map(|found| self.judge(found, set));
        if let Some(holds @ Answer::Holds) = annealed {
            return holds;
        }
        if !proves
            || exact::estimated_size(&excerpt.school)
                .is_none_or(|size| size as f64 > effort * LITERALS)
        {
            return Answer::Unknown;
        }
        match self.within(2.0 * effort, |limit| exact::decide(&excerpt.school, limit)) {
            Decision::Possible(found) => self.judge(excerpt.widen(found, self.units.school), set),
            Decision::Impossible => Answer::Fails,
            Decision::Unknown => Answer::Unknown,
        }
    }

    /// Some of the units that cannot all hold either, if the solver names any in time.
    pub fn core(&mut self, set: &Set) -> Option<Set> {
        let (excerpt, owners) = Excerpt::itemised(self.units, set);
        let effort = LEAST_CORE_EFFORT
            + CORE_EFFORT_PER_LOAD * exact::estimated_size(&excerpt.school)? as f64 / LITERALS;
        let unit = |constraint: usize| owners.get(constraint).copied().flatten();
        let core = self
            .within(effort, |limit| exact::core(&excerpt.school, |it| unit(it).is_some(), limit))?;
        Some(core.into_iter().filter_map(unit).collect())
    }

    fn within<T>(&mut self, effort: f64, job: impl FnOnce(&mut Limit) -> T) -> T {
        let mut limit = self.limit.capped(effort);
        let result = job(&mut limit);
        self.limit.spend(limit.spent() - self.limit.spent());
        result
    }

    fn anneal(&mut self, excerpt: &Excerpt, effort: f64) -> Option<Timetable> {
        self.seed += 1;
        let time = self.deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()));
        let searched = Searched::new(excerpt.school.clone());
        let best = self.best.as_ref().map(|(best, _)| excerpt.narrow(best));
        let budget = Budget { time, effort: Some(effort) };
        let task = Task {
            start: best.as_ref().map(Solution::pack),
            ..Task::new(annealing::opening::<Searched>(), self.seed, budget)
        };
        let outcome = Solver::new(searched).run(&task, &mut Muted(self.stop.clone())).ok()?;
        let is_early = outcome.best.claimed.is_feasible();
        self.limit.spend(if is_early {
            effort.min(outcome.work.moves as f64 / MOVES)
        } else {
            effort
        });
        Some(excerpt.widen(outcome.best.solution.unpack().ok()?, self.units.school))
    }
}
