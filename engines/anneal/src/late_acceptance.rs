//! Late acceptance (Burke and Bykov, 2017): a move is taken if it leads no higher than the walk
//! is now, or was a fixed number of steps ago.
//!
//! Such a walk soon settles. To use a budget of any length, it is lifted again whenever its whole
//! history has become level.

/// The history of a late-acceptance walk.
#[derive(Clone, Debug)]
pub struct LateAcceptance {
    /// Energies, relative to the start.
    history: Vec<f64>,
    step: usize,
    energy: f64,
    /// Steps since the energy last changed.
    level_steps: usize,
    lift: f64,
}

impl LateAcceptance {
    /// Looks back `length` steps, and may at first climb by `lift`.
    pub fn new(length: usize, lift: f64) -> Self {
        let history = vec![lift; length.max(1)];
        Self { history, step: 0, energy: 0.0, level_steps: 0, lift }
    }

    pub(crate) fn advance(&mut self) {
        if self.level_steps >= self.history.len() {
            self.history.fill(self.energy + self.lift);
            self.level_steps = 0;
        }
    }

    #[inline(always)]
    pub(crate) fn threshold(&self) -> f64 {
        (self.history[self.step] - self.energy).max(0.0)
    }

    #[inline(always)]
    pub(crate) fn record(&mut self, change: f64) {
        self.energy += change;
        self.level_steps = if change == 0.0 { self.level_steps + 1 } else { 0 };
        self.history[self.step] = self.energy;
        self.step = if self.step + 1 == self.history.len() { 0 } else { self.step + 1 };
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_walk_may_climb_back_to_where_it_was_and_is_lifted_when_level() {
        let mut late = LateAcceptance::new(2, 5.0);
        let mut thresholds = Vec::new();
        for change in [3.0, -4.0, 0.0, 0.0, 0.0] {
            late.advance();
            thresholds.push(late.threshold());
            late.record(change);
        }
        assert_eq!(thresholds, [5.0, 2.0, 4.0, 0.0, 5.0]);
    }
}
