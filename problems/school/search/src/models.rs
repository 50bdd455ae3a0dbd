//! A school's presolved models, in masks that are just wide enough for its times, and the way into the annealer.

use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use school_document::{School, Timetable};
use slotwright_anneal::{Cooling, walk};
use slotwright_common::{Monitor, Outcome, Random, Task};

use crate::landscape::Search;
use crate::model::{Mode, Model};
use crate::part::Part;
use crate::presolve::{has_firm_rules, presolve};
use crate::settings::{FirmSettings, Settings};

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
pub(crate) struct OfWidth<const W: usize> {
    strict: OnceLock<Model<W>>,
    relaxed: OnceLock<Model<W>>,
    /// It depends on settings, in which campaigns may differ. Only the last one is kept.
    firm: Mutex<Option<FirmModel<W>>>,
}

struct FirmModel<const W: usize> {
    settings: FirmSettings,
    /// There is none if these settings make no rule firm.
    model: Option<Arc<Model<W>>>,
}

impl<const W: usize> OfWidth<W> {
    pub fn strict(&self, school: &School) -> &Model<W> {
        self.strict.get_or_init(|| presolve(school, Mode::Strict))
    }

    fn firm(&self, school: &School, settings: FirmSettings) -> Option<Arc<Model<W>>> {
        let mut kept = self.firm.lock().unwrap_or_else(PoisonError::into_inner);
        kept.take_if(|kept| kept.settings != settings);
        let build = || {
            let is_firm = has_firm_rules(school, settings);
            let model = is_firm.then(|| Arc::new(presolve(school, Mode::Firm(settings))));
            FirmModel { settings, model }
        };
        kept.get_or_insert_with(build).model.clone()
    }

    fn anneal(
        &self,
        (school, start): Outset<'_>,
        Recipe { mode, heat, without }: Recipe,
        task: &Task,
        monitor: &mut dyn Monitor,
    ) -> Outcome {
        let firm = OnceLock::new();
        let build = |random: &mut Random| {
            // Presolving is part of building, so that its time counts against the task's budget.
            let model = match mode {
                Mode::Firm(settings) if without != Some(Part::Firmness) => {
                    firm.get_or_init(|| self.firm(school, settings)).as_deref()
                }
                Mode::Relaxed => Some(self.relaxed.get_or_init(|| presolve(school, mode))),
                Mode::Firm(_) | Mode::Strict => None,
            };
            let model = model.unwrap_or_else(|| self.strict(school));
            let settings = Settings::new(&task.overrides);
            let search = Search::new(school, model, start, without, &settings, random);
            let cooling = Cooling::from_heat(search.temperatures.range, heat);
            (search, cooling)
        };
        walk(build, task, monitor)
    }
}
