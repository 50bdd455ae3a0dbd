//! The annealer's strategies, and the presolved models that they share.

use std::sync::OnceLock;

use slotwright_anneal::{Cooling, LateAcceptance, Schedule, walk};
use slotwright_common::{Monitor, Outcome, Random, Start, Task};

use crate::model::School;
use crate::search::{Mode, Model, Search, Temperatures, presolve};
use crate::timetable::Timetable;

/// A strategy of the annealer.
pub struct Annealer {
    pub name: &'static str,
    pub start: Start,
    mode: Mode,
    /// Where it begins if it has a starting solution, from cold (0) to hot (1). Without one it
    /// begins hot.
    heat: f64,
    late_acceptance: bool,
}

/// Melts even the user's solution.
pub const COOL: Annealer = Annealer {
    name: "cool",
    start: Start::Fresh,
    mode: Mode::Strict,
    heat: 1.0,
    late_acceptance: false,
};
/// Keeps the outline of the user's solution.
pub const REFINE: Annealer = Annealer { name: "refine", heat: 0.55, ..COOL };
pub const REHEAT: Annealer = Annealer { name: "reheat", start: Start::Pool, heat: 0.45, ..COOL };
pub const LATE: Annealer =
    Annealer { name: "late", start: Start::Best, heat: 0.2, late_acceptance: true, ..COOL };
pub const RELAX: Annealer =
    Annealer { name: "relax", start: Start::Best, mode: Mode::Relaxed, heat: 0.35, ..COOL };
const ANNEALERS: [&Annealer; 5] = [&COOL, &REFINE, &REHEAT, &LATE, &RELAX];

/// The steps that late acceptance looks back.
const HISTORY: usize = 2000;
/// How far it is lifted, in multiples of its temperature.
const LIFT: f64 = 20.0;

impl Annealer {
    fn schedule(&self, temperatures: Temperatures, has_start: bool) -> Schedule {
        let from = temperatures.at(if has_start { self.heat } else { 1.0 });
        if self.late_acceptance {
            Schedule::Late(LateAcceptance::new(HISTORY, LIFT * from))
        } else {
            Schedule::Cooling(Cooling::new(from, temperatures.cold))
        }
    }
}

/// A school's models, in masks that are just wide enough for its times.
pub struct Annealers(Box<dyn AnyWidth>);

impl Annealers {
    pub fn new(school: &School) -> Self {
        Self(match school.times.len() {
            0..=64 => Box::new(Models::<1>::default()),
            65..=256 => Box::new(Models::<4>::default()),
            257..=1024 => Box::new(Models::<16>::default()),
            _ => Box::new(Models::<{ crate::limits::TIMES as usize / 64 }>::default()),
        })
    }

    pub fn run(
        &self,
        school: &School,
        start: Option<&Timetable>,
        task: &Task,
        monitor: &mut dyn Monitor,
    ) -> Result<Outcome, String> {
        let name = &task.strategy.name;
        let annealer = ANNEALERS
            .iter()
            .find(|annealer| annealer.name == name)
            .ok_or_else(|| format!("schools have no strategy {name:?}"))?;
        Ok(self.0.anneal(school, annealer, start, task, monitor))
    }
}

trait AnyWidth: Send + Sync {
    fn anneal(
        &self,
        school: &School,
        annealer: &Annealer,
        start: Option<&Timetable>,
        task: &Task,
        monitor: &mut dyn Monitor,
    ) -> Outcome;
}

/// Each is built by the first task that needs it.
#[derive(Default)]
struct Models<const W: usize> {
    strict: OnceLock<Model<W>>,
    relaxed: OnceLock<Model<W>>,
}

impl<const W: usize> AnyWidth for Models<W> {
    fn anneal(
        &self,
        school: &School,
        annealer: &Annealer,
        start: Option<&Timetable>,
        task: &Task,
        monitor: &mut dyn Monitor,
    ) -> Outcome {
        let build = |random: &mut Random| {
            let cell = if annealer.mode == Mode::Strict { &self.strict } else { &self.relaxed };
            let search = Search::new(
                school,
                cell.get_or_init(|| presolve(school, annealer.mode)),
                start,
                random,
            );
            let schedule = annealer.schedule(search.temperatures, start.is_some());
            (search, schedule)
        };
        walk(build, task, monitor)
    }
}
