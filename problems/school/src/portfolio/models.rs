//! A school's presolved models, in masks that are just wide enough for its times, and the engines' ways into them.

use std::sync::OnceLock;

use slotwright_anneal::{Cooling, walk};
use slotwright_common::{Monitor, Outcome, Random, Solution, Task};
use slotwright_qaoa::Colourable;
use slotwright_qea::{Board, Rooms, evolve};

use super::annealers::Annealer;
use crate::model::School;
use crate::search::{
    Colouring, Mode, Model, Part, Search, Seats, Starts, has_firm_rules, presolve,
};
use crate::timetable::Timetable;

/// A school, and the timetable to begin from.
pub type Outset<'a> = (&'a School, Option<&'a Timetable>);

pub trait Models: Send + Sync {
    fn anneal(
        &self,
        outset: Outset<'_>,
        how: (&Annealer, Option<Part>),
        task: &Task,
        monitor: &mut dyn Monitor,
    ) -> Outcome;

    fn evolve(&self, outset: Outset<'_>, task: &Task, monitor: &mut dyn Monitor) -> Outcome;

    fn colouring<'a>(&'a self, outset: Outset<'a>) -> Box<dyn Colourable + 'a>;
}

pub fn for_school(school: &School) -> Box<dyn Models> {
    match school.times.len() {
        0..=64 => Box::new(OfWidth::<1>::default()),
        65..=256 => Box::new(OfWidth::<4>::default()),
        257..=1024 => Box::new(OfWidth::<16>::default()),
        _ => Box::new(OfWidth::<{ crate::limits::TIMES as usize / 64 }>::default()),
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
        (annealer, without): (&Annealer, Option<Part>),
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
            let search = Search::new(school, self.model(school, mode), start, without, random);
            let from = search.temperatures.at(start.map_or(1.0, |_| annealer.heat));
            let cooling = Cooling::new(from, search.temperatures.cold);
            (search, cooling)
        };
        walk(build, task, monitor)
    }

    fn evolve(
        &self,
        (school, start): Outset<'_>,
        task: &Task,
        monitor: &mut dyn Monitor,
    ) -> Outcome {
        let model = self.model(school, Mode::Strict);
        let seats = |times: &Solution| -> Box<dyn Board + '_> {
            Box::new(Seats::board(school, model, times.unpack().ok().as_ref()))
        };
        let rooms: Option<Rooms<'_, '_>> = model.has_particular.then_some(&seats);
        let rotation = slotwright_kit::rotation(&task.strategy);
        evolve(&mut Starts::board(school, model, start), rooms, rotation, task, monitor)
    }

    fn colouring<'a>(&'a self, (school, start): Outset<'a>) -> Box<dyn Colourable + 'a> {
        Box::new(Colouring::new(school, self.model(school, Mode::Strict), start))
    }
}
