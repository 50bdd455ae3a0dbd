//! The energy that an unplaced event costs.
//!
//! The level of all prices is steered to keep a few events waiting. On top of that, an event's own
//! *urgency* grows while it waits and fades afterwards, as in the breakout method (Morris, 1993).

use index_vec::{IndexVec, index_vec};
use slotwright_anneal::{Memory, SteeredWeight};
use slotwright_common::Overrides;

use super::settings::PriceSettings;
use crate::model::{EventId, Week};

pub struct Prices {
    settings: PriceSettings,
    level: SteeredWeight,
    /// Each event's students, plus a base that all events have.
    sizes: IndexVec<EventId, f32>,
    /// The factor by which each event's price has grown. It is at least 1.
    urgencies: IndexVec<EventId, f32>,
}

impl Prices {
    pub fn new(week: &Week, overrides: &Overrides) -> Self {
        let settings = PriceSettings::new(overrides);
        let base = settings.base * week.mean_size().max(1.0);
        let sizes = week.events.iter().map(|event| (base + event.students.len() as f64) as f32);
        let level = SteeredWeight::new(1.0, settings.waiting * week.events.len() as f64, overrides);
        Self {
            settings,
            level,
            sizes: sizes.collect(),
            urgencies: index_vec![1.0; week.events.len()],
        }
    }

    /// The energy of leaving this event unplaced.
    #[inline(always)]
    pub fn of(&self, event: EventId) -> f64 {
        self.level.weight() * f64::from(self.sizes[event] * self.urgencies[event])
    }

    /// Packs or unpacks the level and the urgencies.
    pub fn recall(&mut self, memory: &mut Memory) {
        self.level.recall(memory);
        self.urgencies.iter_mut().for_each(|urgency| memory.weight(urgency));
    }

    pub fn adjust(&mut self, unplaced: &[EventId], progress: f64) {
        let PriceSettings { growth, fade, least, most, .. } = self.settings;
        let (growth, fade) = (growth as f32, fade as f32);
        self.level.steer(unplaced.len() as f64, progress, least..=most);
        self.urgencies.iter_mut().for_each(|urgency| *urgency = (*urgency * (1.0 - fade)).max(1.0));
        unplaced.iter().for_each(|&event| self.urgencies[event] += growth);
    }
}
