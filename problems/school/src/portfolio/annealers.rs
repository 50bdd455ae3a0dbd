//! The ways in which a school is searched, and how a campaign's budget is shared between them.

use std::sync::OnceLock;

use slotwright_anneal::{Cooling, LateAcceptance, Schedule, walk};
use slotwright_common::{Member, Monitor, Outcome, Random, Solution, Stage, Start, Strategy, Task};

use crate::model::School;
use crate::search::{Mode, Model, Search, Temperatures, presolve};
use crate::timetable::Timetable;

/// A strategy of the annealer.
struct Annealer {
    name: &'static str,
    start: Start,
    mode: Mode,
    /// Where it begins if it has a starting solution, from cold (0) to hot (1). Without one it
    /// begins hot.
    heat: f64,
    late_acceptance: bool,
}

/// Melts even the user's solution.
const COOL: Annealer = Annealer {
    name: "cool",
    start: Start::Fresh,
    mode: Mode::Strict,
    heat: 1.0,
    late_acceptance: false,
};
/// Keeps the outline of the user's solution.
const REFINE: Annealer = Annealer { name: "refine", heat: 0.55, ..COOL };
const REHEAT: Annealer = Annealer { name: "reheat", start: Start::Pool, heat: 0.45, ..COOL };
const LATE: Annealer =
    Annealer { name: "late", start: Start::Best, heat: 0.2, late_acceptance: true, ..COOL };
const RELAX: Annealer =
    Annealer { name: "relax", start: Start::Best, mode: Mode::Relaxed, heat: 0.35, ..COOL };
const ANNEALERS: [&Annealer; 5] = [&COOL, &REFINE, &REHEAT, &LATE, &RELAX];

/// The steps that late acceptance looks back.
const HISTORY: usize = 2000;
/// How far it is lifted, in multiples of its temperature.
const LIFT: f64 = 20.0;

/// One long cooling earns the most, and gets most of the budget. A short one comes first, which
/// gives an early timetable and finishes easy schools; the last two stages polish the pool.
pub fn plan() -> Vec<Stage> {
    let members =
        |annealers: &[&Annealer]| annealers.iter().map(|annealer| annealer.member()).collect();
    let stage = |share, feasible: &[&Annealer], infeasible: &[&Annealer]| Stage {
        share,
        feasible: members(feasible),
        infeasible: members(infeasible),
    };
    vec![
        stage(0.02, &[&REFINE], &[&REFINE]),
        stage(0.80, &[&REFINE, &COOL], &[&REFINE, &COOL]),
        stage(0.12, &[&REHEAT], &[&RELAX, &REHEAT]),
        stage(0.06, &[&LATE, &REHEAT], &[&RELAX, &LATE]),
    ]
}

impl Annealer {
    fn member(&self) -> Member {
        Member {
            strategy: Strategy { engine: "anneal".into(), name: self.name.into() },
            start: self.start,
        }
    }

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
pub struct Portfolio(Box<dyn AnyWidth>);

impl Portfolio {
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
        task: &Task,
        monitor: &mut dyn Monitor,
    ) -> Result<Outcome, String> {
        let name = &task.strategy.name;
        let annealer = ANNEALERS
            .iter()
            .find(|annealer| annealer.name == name)
            .ok_or_else(|| format!("schools have no strategy {name:?}"))?;
        let start: Option<Timetable> =
            task.start.as_ref().map(Solution::unpack).transpose().map_err(|fault| fault.0)?;
        start.iter().try_for_each(|start| start.check(school))?;
        Ok(self.0.anneal(school, annealer, start.as_ref(), task, monitor))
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
