//! The ways in which a school is searched, and how a campaign's budget is shared between them.

use std::sync::OnceLock;

use slotwright_anneal::{Cooling, LateAcceptance, Schedule, walk};
use slotwright_common::{Member, Monitor, Outcome, Random, Stage, Start, Strategy, Task};

use crate::model::School;
use crate::search::settings::tune;
use crate::search::{Mode, Model, Search, Temperatures, presolve};
use crate::timetable::Timetable;

/// A strategy of the annealer.
struct Annealer {
    name: &'static str,
    start: Start,
    mode: Mode,
    /// Where it begins, from cold (0) to hot (1).
    heat: f64,
    late_acceptance: bool,
}

const COOL: Annealer = Annealer { name: "cool", start: Start::Fresh, mode: Mode::Strict, heat: 1.0, late_acceptance: false };
const REHEAT: Annealer = Annealer { name: "reheat", start: Start::Pool, heat: 0.3, ..COOL };
const LATE: Annealer = Annealer { name: "late", start: Start::Best, heat: 0.2, late_acceptance: true, ..COOL };
const RELAX: Annealer = Annealer { name: "relax", start: Start::Best, mode: Mode::Relaxed, heat: 0.3, ..COOL };
const ANNEALERS: [&Annealer; 4] = [&COOL, &REHEAT, &LATE, &RELAX];

pub fn plan() -> Vec<Stage> {
    let members = |annealers: &[&Annealer]| annealers.iter().map(|annealer| annealer.member()).collect();
    let stage = |share, feasible: &[&Annealer], infeasible: &[&Annealer]| Stage { share, feasible: members(feasible), infeasible: members(infeasible) };
    if tune("plan", 0.0) == 0.0 { return vec![stage(1.0, &[&COOL], &[&COOL])]; }
    let last = [&COOL, &REHEAT, &LATE, &RELAX][tune("plan", 0.0) as usize];
    vec![stage(0.85, &[&COOL], &[&COOL]), stage(0.15, &[last], &[last])]
}

impl Annealer {
    fn member(&self) -> Member {
        Member { strategy: Strategy { engine: "anneal".into(), name: self.name.into() }, start: self.start }
    }

    fn schedule<const W: usize>(&self, model: &Model<W>) -> Schedule {
        let temperatures = Temperatures::of(model);
        let from = temperatures.at(if self.heat < 1.0 { tune("heat", self.heat) } else { 1.0 });
        if self.late_acceptance {
            Schedule::Late(LateAcceptance::new(tune("lalen", 5000.0) as usize, tune("lift", 20.0) * from, from))
        } else {
            Schedule::Cooling(Cooling::new(from, temperatures.cold))
        }
    }
}

/// A school's models, in masks of as few words as hold its times.
pub struct Portfolio(Box<dyn Runner>);

impl Portfolio {
    pub fn new(school: &School) -> Self {
        Self(match school.times.len() {
            0..=64 => Box::new(Models::<1>::default()),
            _ => Box::new(Models::<4>::default()),
        })
    }

    pub fn run(&self, school: &School, task: &Task, monitor: &mut dyn Monitor) -> Result<Outcome, String> {
        let name = &task.strategy.name;
        let annealer = ANNEALERS.iter().find(|annealer| annealer.name == name).ok_or_else(|| format!("schools have no strategy {name:?}"))?;
        let start: Option<Timetable> = task.start.as_ref().map(|start| start.unpack()).transpose().map_err(|fault| fault.0)?;
        start.iter().try_for_each(|start| start.check(school))?;
        Ok(self.0.anneal(school, annealer, start.as_ref(), task, monitor))
    }
}

trait Runner: Send + Sync {
    fn anneal(&self, school: &School, annealer: &Annealer, start: Option<&Timetable>, task: &Task, monitor: &mut dyn Monitor) -> Outcome;
}

/// Each is built by the first task that needs it.
#[derive(Default)]
struct Models<const W: usize> {
    strict: OnceLock<Model<W>>,
    relaxed: OnceLock<Model<W>>,
}

impl<const W: usize> Runner for Models<W> {
    fn anneal(&self, school: &School, annealer: &Annealer, start: Option<&Timetable>, task: &Task, monitor: &mut dyn Monitor) -> Outcome {
        let build = |random: &mut Random| {
            let cell = if annealer.mode == Mode::Strict { &self.strict } else { &self.relaxed };
            let model = cell.get_or_init(|| presolve(school, annealer.mode));
            (Search::new(school, model, start, random), annealer.schedule(model))
        };
        walk(build, task, monitor)
    }
}
