//! A school's presolved models, in masks that are just wide enough for its times, and the engines' ways into them.

use std::sync::OnceLock;

use school_document::{School, Timetable};
use slotwright_anneal::{Cooling, walk};
use slotwright_common::{Monitor, Outcome, Random, Solution, Task};
use slotwright_qaoa::Colourable;
use slotwright_qea::{Board, Rooms, Rotation, evolve};

use crate::boards::{Seats, Starts};
use crate::colouring::Colouring;
use crate::landscape::Search;
use crate::model::{Mode, Model};
use crate::part::Part;
use crate::presolve::{has_firm_rules, presolve};

/// A school, and the timetable to begin from.
pub type Outset<'a> = (&'a School, Option<&'a Timetable>);

/// How one annealing task searches.
#[derive(Clone, Copy)]
pub struct Recipe {
    /// How hard rules are treated.
    pub mode: Mode,
    /// Where the cooling begins if there is a starting timetable, from cold (0) to hot (1).
    pub heat: f64,
    /// The part of the search that is left out, to measure what it is worth.
    pub without: Option<Part>,
}

/// The engines' ways into a school. The width of the masks is hidden behind this trait, so that the
/// code that is generic over it is compiled in this crate alone.
pub trait Models: Send + Sync {
    /// Runs an annealing task.
    fn anneal(
        &self,
        outset: Outset<'_>,
        recipe: Recipe,
        task: &Task,
        monitor: &mut dyn Monitor,
    ) -> Outcome;

    /// Runs a task of quantum-inspired evolution.
    fn evolve(
        &self,
        outset: Outset<'_>,
        rotation: Rotation,
        task: &Task,
        monitor: &mut dyn Monitor,
    ) -> Outcome;

    /// The school as QAOA sees it.
    fn colouring<'a>(&'a self, outset: Outset<'a>) -> Box<dyn Colourable + 'a>;
}

/// The models of a school. Each is presolved when a task first needs it.
pub fn for_school(school: &School) -> Box<dyn Models> {
    match school.times.len() {
        0..=64 => Box::new(OfWidth::<1>::default()),
        65..=256 => Box::new(OfWidth::<4>::default()),
        257..=1024 => Box::new(OfWidth::<16>::default()),
        _ => Box::new(OfWidth::<{ school_document::limits::TIMES as usize / 64 }>::default()),
    }
}

/// One for each [`Mode`], built by the first task that needs it.
#[derive(Default)]
struct OfWidth<const W: usize>([OnceLock<Model<W>>; 3]);

impl<const W: usize> OfWidth<W> {
    fn model(&self, school: &School, mode: Mode) -> &Model<W> {
        self.0[mode as usize].get_or_init(|| presolve(school, mode))
    }
}

impl<const W: usize> Models for OfWidth<W> {
    fn anneal(
        &self,
        (school, start): Outset<'_>,
        Recipe { mode, heat, without }: Recipe,
        task: &Task,
        monitor: &mut dyn Monitor,
    ) -> Outcome {
        let mode = match mode {
            Mode::Firm if without == Some(Part::Firmness) || !has_firm_rules(school) => {
                Mode::Strict
            }
            mode => mode,
        };
        let build = |random: &mut Random| {
            let search = Search::new(school, self.model(school, mode), start, without, random);
            let from = search.temperatures.at(start.map_or(1.0, |_| heat));
            let cooling = Cooling::new(from, search.temperatures.cold);
            (search, cooling)
        };
        walk(build, task, monitor)
    }

    fn evolve(
        &self,
        (school, start): Outset<'_>,
        rotation: Rotation,
        task: &Task,
        monitor: &mut dyn Monitor,
    ) -> Outcome {
        let model = self.model(school, Mode::Strict);
        let seats = |times: &Solution| -> Box<dyn Board + '_> {
            Box::new(Seats::board(school, model, times.unpack().ok().as_ref()))
        };
        let rooms: Option<Rooms<'_, '_>> = model.has_particular.then_some(&seats);
        evolve(&mut Starts::board(school, model, start), rooms, rotation, task, monitor)
    }

    fn colouring<'a>(&'a self, (school, start): Outset<'a>) -> Box<dyn Colourable + 'a> {
        Box::new(Colouring::new(school, self.model(school, Mode::Strict), start))
    }
}
