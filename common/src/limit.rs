//! When a search has to stop.

use std::time::{Duration, Instant};

use crate::{Budget, Cancellation};

/// A budget that is being spent, perhaps over many searches.
#[derive(Clone, Debug)]
pub struct Limit {
    budget: Budget,
    started: Instant,
    cancellation: Cancellation,
    /// In units of effort.
    spent: f64,
}

impl Limit {
    /// Starts the clock.
    pub fn new(budget: Budget, cancellation: Cancellation) -> Self {
        Self { budget, started: Instant::now(), cancellation, spent: 0.0 }
    }

    /// One that is never reached.
    pub fn none() -> Self {
        Self::new(Budget::default(), Cancellation::default())
    }

    /// The same limit, except that it allows at most `effort` more.
    pub fn capped(&self, effort: f64) -> Self {
        let cap = self.budget.effort.unwrap_or(f64::INFINITY).min(self.spent + effort);
        Self { budget: Budget { effort: Some(cap), ..self.budget }, ..self.clone() }
    }

    /// Counts work.
    pub fn spend(&mut self, effort: f64) {
        self.spent += effort;
    }

    /// The work counted so far.
    pub fn spent(&self) -> f64 {
        self.spent
    }

    /// The work that may still be done, if that is limited.
    pub fn effort_left(&self) -> Option<f64> {
        self.budget.effort.map(|effort| (effort - self.spent).max(0.0))
    }

    /// The time since the clock was started.
    pub fn elapsed(&self) -> Duration {
        self.started.elapsed()
    }

    /// The share of the budget that is used.
    pub fn used(&self) -> f64 {
        self.used_after(0.0)
    }

    /// The same, for a search that has done so much more work, and counts that itself.
    pub fn used_after(&self, effort: f64) -> f64 {
        self.budget.used(self.elapsed(), self.spent + effort)
    }

    /// Whether the search has been told to stop.
    pub fn is_cancelled(&self) -> bool {
        self.cancellation.is_requested()
    }

    /// Whether it is time to stop.
    pub fn is_reached(&self) -> bool {
        self.is_cancelled() || self.used() >= 1.0
    }
}
