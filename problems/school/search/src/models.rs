//! A school's presolved models, in masks that are just wide enough for its times, and the way into the annealer.

use std::sync::OnceLock;

use school_document::{School, Timetable};
use slotwright_anneal::{Cooling, walk};
use slotwright_common::{Monitor, Outcome, Random, Task};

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
    /// Where the cooling begins, from cold (0) to hot (1).
    pub heat: f64,
    /// The part of the search that is left out, to measure what it is worth.
    pub without: Option<Part>,
}

/// The models of a school, each of which is presolved when a task first needs it. The width of their masks
/// is hidden here, so that the code that is generic over it is compiled in this crate alone.
pub struct Models(pub(crate) Width);

pub(crate) enum Width {
    One(Box<OfWidth<1>>),
    Four(Box<OfWidth<4>>),
    Sixteen(Box<OfWidth<16>>),
    Widest(Box<OfWidth<{ school_document::limits::TIMES as usize / 64 }>>),
}

/// Evaluates an expression with the [`OfWidth`] in some [`Models`]. It reads like the call of a closure, but
/// the expression is compiled once for each width.
macro_rules! at_own_width {
    ($models:expr, |$presolved:ident| $body:expr) => {
        match &$models.0 {
            $crate::models::Width::One($presolved) => $body,
            $crate::models::Width::Four($presolved) => $body,
            $crate::models::Width::Sixteen($presolved) => $body,
            $crate::models::Width::Widest($presolved) => $body,
        }
    };
}
pub(crate) use at_own_width;

impl Models {
    /// The models of a school, none of them presolved yet.
    pub fn new(school: &School) -> Self {
        Self(match school.times.len() {
            0..=64 => Width::One(Box::default()),
            65..=256 => Width::Four(Box::default()),
            257..=1024 => Width::Sixteen(Box::default()),
            _ => Width::Widest(Box::default()),
        })
    }

    /// Runs an annealing task.
    pub fn anneal(
        &self,
        outset: Outset<'_>,
        recipe: Recipe,
        task: &Task,
        monitor: &mut dyn Monitor,
    ) -> Outcome {
        at_own_width!(self, |presolved| presolved.anneal(outset, recipe, task, monitor))
    }
}

/// A model for each [`Mode`], built by the first task that needs it.
#[derive(Default)]
pub(crate) struct OfWidth<const W: usize>([OnceLock<Model<W>>; 3]);

impl<const W: usize> OfWidth<W> {
    pub fn model(&self, school: &School, mode: Mode) -> &Model<W> {
        self.0[mode as usize].get_or_init(|| presolve(school, mode))
    }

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
            let cooling = Cooling::from_heat(search.temperatures.range, heat);
            (search, cooling)
        };
        walk(build, task, monitor)
    }
}
