//! The weight of hard rules in the energy, steered by how much of them is broken.
//!
//! Valid solutions of a tight instance are seldom one move apart, so a search only makes headway
//! while some rule is broken. A feedback loop therefore keeps the broken amount near a set point,
//! which falls as the search cools.

use std::ops::RangeInclusive;

use slotwright_common::Overrides;

use crate::{Memory, SteeringSettings};

/// A weight that rises while too much is broken, and falls otherwise.
#[derive(Clone, Debug)]
pub struct SteeredWeight {
    weight: f64,
    /// How much more should be broken at the start of a task than at its end.
    slack: f64,
    settings: SteeringSettings,
}

impl SteeredWeight {
    /// Starts at `weight`. At first, `slack` more than the least amount should be broken.
    pub fn new(weight: f64, slack: f64, overrides: &Overrides) -> Self {
        Self { weight, slack, settings: SteeringSettings::new(overrides) }
    }

    /// The energy of one unit of hard cost.
    #[inline(always)]
    pub fn weight(&self) -> f64 {
        self.weight
    }

    /// Packs or unpacks the weight.
    pub fn recall(&mut self, memory: &mut Memory) {
        memory.amount(&mut self.weight);
    }

    /// Moves the weight a step towards the one at which the wanted amount is broken. It stays
    /// within `range`, because a rule that can never hold would drive it up for ever.
    pub fn steer(&mut self, broken: f64, progress: f64, range: RangeInclusive<f64>) {
        let SteeringSettings { settled, least_broken, step } = self.settings;
        let wanted = least_broken + self.slack * (1.0 - progress / settled).max(0.0);
        let excess = (broken / wanted - 1.0).min(1.0);
        self.weight = (self.weight * (1.0 + step * excess)).clamp(*range.start(), *range.end());
    }
}
