//! The weight of hard rules in the energy, steered by how much of them is broken.
//!
//! Valid solutions of a tight instance are seldom one move apart, so a search only flows while something is
//! broken. The amount that should be falls as it cools.

/// The share of a task after which only the least amount should be broken.
const SETTLED: f64 = 0.8;
/// That amount, as a mean.
const LEAST_BROKEN: f64 = 0.5;
/// The most by which the weight changes at a step.
const STEERING: f64 = 0.002;

/// A weight that rises while too much is broken, and falls otherwise.
#[derive(Clone, Debug)]
pub struct Level {
    weight: f64,
    slack: f64,
}

impl Level {
    /// `slack` is how much more than the least should be broken at the start.
    pub fn new(weight: f64, slack: f64) -> Self {
        Self { weight, slack }
    }

    /// Its value.
    #[inline(always)]
    pub fn weight(&self) -> f64 {
        self.weight
    }

    /// Takes a step within a range. A rule that can never hold would drive it up for ever.
    pub fn steer(&mut self, broken: f64, progress: f64, (least, most): (f64, f64)) {
        let wanted = LEAST_BROKEN + self.slack * (1.0 - progress / SETTLED).max(0.0);
        let excess = (broken / wanted - 1.0).min(1.0);
        self.weight = (self.weight * (1.0 + STEERING * excess)).clamp(least, most);
    }
}
