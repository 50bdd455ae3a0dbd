//! The weight of hard rules in the energy, steered by how much of them is broken.
//!
//! Valid solutions of a tight instance are seldom one move apart, so a search only makes headway
//! while some rule is broken. A feedback loop therefore keeps the broken amount near a set point,
//! which falls as the search cools.

use std::ops::RangeInclusive;

/// The share of a task after which only the least amount should be broken.
const SETTLED: f64 = 0.8;
/// That amount, as a mean.
const LEAST_BROKEN: f64 = 0.5;
/// The most by which the weight changes at a step.
const STEERING: f64 = 0.002;

/// A weight that rises while too much is broken, and falls otherwise.
#[derive(Clone, Debug)]
pub struct SteeredWeight {
    weight: f64,
    slack: f64,
}

impl SteeredWeight {
    /// `slack` is how much more than the least should be broken at the start.
    pub fn new(weight: f64, slack: f64) -> Self {
        Self { weight, slack }
    }

    /// The energy of one unit of hard cost.
    #[inline(always)]
    pub fn weight(&self) -> f64 {
        self.weight
    }

    /// Moves the weight a step towards the one at which the wanted amount is broken. It stays
    /// within `range`, because a rule that can never hold would drive it up for ever.
    pub fn steer(&mut self, broken: f64, progress: f64, range: RangeInclusive<f64>) {
        let wanted = LEAST_BROKEN + self.slack * (1.0 - progress / SETTLED).max(0.0);
        let excess = (broken / wanted - 1.0).min(1.0);
        self.weight = (self.weight * (1.0 + STEERING * excess)).clamp(*range.start(), *range.end());
    }
}
