//! What it costs in energy that an event is unplaced.
//!
//! A tight week only flows while some of its events wait. So the level of all prices is steered to keep
//! a number of them waiting, which falls to none as the search cools. Beside that, an event's own price
//! grows while it waits and fades afterwards, as in the breakout method (Morris, 1993).

use index_vec::{IndexVec, index_vec};

use crate::model::{EventId, Week};

/// The share of the events that should wait at the start, and the share of a task after which none should.
const WAITING: f64 = 0.02;
const SETTLED: f64 = 0.8;
/// The mean number that may wait even then.
const LEAST_WAITING: f64 = 0.5;
/// The most by which the level changes at an adjustment.
const STEERING: f64 = 0.002;
/// A price is in proportion to the event's students, plus this share of their mean number.
const BASE: f64 = 0.5;
/// At each adjustment a waiting event's urgency grows by the one, and all fade by the other.
const GROWTH: f32 = 0.03;
const FADE: f32 = 0.003;
/// The range of the level. Events that can never be placed would drive it up for ever.
const LEVELS: (f64, f64) = (1e-3, 10.0);

pub struct Prices {
    level: f64,
    sizes: IndexVec<EventId, f32>,
    /// At least 1.
    urgencies: IndexVec<EventId, f32>,
}

impl Prices {
    pub fn new(week: &Week) -> Self {
        let base = BASE * week.mean_size().max(1.0);
        let sizes = week.events.iter().map(|event| (base + event.students.len() as f64) as f32);
        Self { level: 1.0, sizes: sizes.collect(), urgencies: index_vec![1.0; week.events.len()] }
    }

    #[inline(always)]
    pub fn of(&self, event: EventId) -> f64 {
        self.level * f64::from(self.sizes[event] * self.urgencies[event])
    }

    pub fn adjust(&mut self, unplaced: &[EventId], progress: f64) {
        let early = (1.0 - progress / SETTLED).max(0.0);
        let wanted = LEAST_WAITING + WAITING * self.sizes.len() as f64 * early;
        let excess = (unplaced.len() as f64 / wanted - 1.0).min(1.0);
        self.level = (self.level * (1.0 + STEERING * excess)).clamp(LEVELS.0, LEVELS.1);
        self.urgencies.iter_mut().for_each(|urgency| *urgency = (*urgency * (1.0 - FADE)).max(1.0));
        unplaced.iter().for_each(|&event| self.urgencies[event] += GROWTH);
    }
}
