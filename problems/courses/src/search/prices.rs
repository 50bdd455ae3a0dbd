//! The energy that an unplaced event costs.
//!
//! The level of all prices is steered to keep a few events waiting. On top of that, an event's own
//! *urgency* grows while it waits and fades afterwards, as in the breakout method (Morris, 1993).

use index_vec::{IndexVec, index_vec};
use slotwright_anneal::SteeredWeight;

use crate::model::{EventId, Week};

/// The share of the events that should wait at the start.
const WAITING: f64 = 0.02;
/// A price is in proportion to the event's students, plus this share of their mean number.
const BASE: f64 = 0.5;
/// At each adjustment a waiting event's urgency grows by the one, and all fade by the other.
const GROWTH: f32 = 0.03;
const FADE: f32 = 0.003;
/// The range of the level.
const LEVELS: (f64, f64) = (1e-3, 10.0);

pub struct Prices {
    level: SteeredWeight,
    sizes: IndexVec<EventId, f32>,
    /// The factor by which each event's price has grown. It is at least 1.
    urgencies: IndexVec<EventId, f32>,
}

impl Prices {
    pub fn new(week: &Week) -> Self {
        let base = BASE * week.mean_size().max(1.0);
        let sizes = week.events.iter().map(|event| (base + event.students.len() as f64) as f32);
        let level = SteeredWeight::new(1.0, WAITING * week.events.len() as f64);
        Self { level, sizes: sizes.collect(), urgencies: index_vec![1.0; week.events.len()] }
    }

    /// The energy of leaving this event unplaced.
    #[inline(always)]
    pub fn of(&self, event: EventId) -> f64 {
        self.level.weight() * f64::from(self.sizes[event] * self.urgencies[event])
    }

    pub fn adjust(&mut self, unplaced: &[EventId], progress: f64) {
        self.level.steer(unplaced.len() as f64, progress, LEVELS.0..=LEVELS.1);
        self.urgencies.iter_mut().for_each(|urgency| *urgency = (*urgency * (1.0 - FADE)).max(1.0));
        unplaced.iter().for_each(|&event| self.urgencies[event] += GROWTH);
    }
}
