//! The annealer's strategies, and the presolved models that they share.

use std::sync::OnceLock;

use slotwright_anneal::{Cooling, walk};
use slotwright_common::{Monitor, Outcome, Random, Start, Task};

use super::members::split_part;
use crate::model::School;
use crate::search::{Mode, Model, Part, Search, has_firm_rules, presolve};
use crate::timetable::Timetable;

/// A strategy of the annealer.
pub struct Annealer {
    pub name: &'static str,
    pub start: Start,
    mode: Mode,
    /// Where it begins if it has a starting solution, from cold (0) to hot (1). Without one it
    /// begins hot.
    heat: f64,
}

/// Keeps the outline of the user's solution.
pub const REFINE: Annealer =
    Annealer { name: "refine", start: Start::Fresh, mode: Mode::Firm, heat: 0.65 };
/// Melts even the user's solution, and takes every wish at its own weight.
pub const COOL: Annealer = Annealer { name: "cool", mode: Mode::Strict, heat: 1.0, ..REFINE };
pub const LOOSEN: Annealer = Annealer { name: "loosen", mode: Mode::Relaxed, ..COOL };
pub const REHEAT: Annealer = Annealer { name: "reheat", start: Start::Pool, heat: 0.8, ..REFINE };
pub const STIR: Annealer = Annealer { name: "stir", start: Start::Best, heat: 0.55, ..REFINE };
pub const RELAX: Annealer = Annealer { name: "relax", mode: Mode::Relaxed, ..STIR };
const ANNEALERS: [&Annealer; 6] = [&REFINE, &COOL, &LOOSEN, &REHEAT, &STIR, &RELAX];

impl Annealer {
    /// Whether it is for schools that seem to have no valid timetable.
    pub fn is_relaxed(&self) -> bool {
        self.mode == Mode::Relaxed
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
        let (name, without) = split_part(&task.strategy.name)?;
        let annealer = ANNEALERS
            .iter()
            .find(|annealer| annealer.name == name)
            .ok_or_else(|| format!("schools have no strategy {name:?}"))?;
        Ok(self.0.anneal(school, (annealer, without), start, task, monitor))
    }
}

trait AnyWidth: Send + Sync {
    fn anneal(
        &self,
        school: &School,
        how: (&Annealer, Option<Part>),
        start: Option<&Timetable>,
        task: &Task,
        monitor: &mut dyn Monitor,
    ) -> Outcome;
}

/// One for each [`Mode`], built by the first task that needs it.
#[derive(Default)]
struct Models<const W: usize>([OnceLock<Model<W>>; 3]);

impl<const W: usize> AnyWidth for Models<W> {
    fn anneal(
        &self,
        school: &School,
        (annealer, without): (&Annealer, Option<Part>),
        start: Option<&Timetable>,
        task: &Task,
        monitor: &mut dyn Monitor,
    ) -> Outcome {
        let mode = match annealer.mode {
            Mode::Firm if without == Some(Part::Firmness) || !has_firm_rules(school) => {
                Mode::Strict
            }
            mode => mode,
        };
        let build = |random: &mut Random| {
            let model = self.0[mode as usize].get_or_init(|| presolve(school, mode));
            let search = Search::new(school, model, start, without, random);
            let from = search.temperatures.at(start.map_or(1.0, |_| annealer.heat));
            let cooling = Cooling::new(from, search.temperatures.cold);
            (search, cooling)
        };
        walk(build, task, monitor)
    }
}
