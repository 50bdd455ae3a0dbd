//! Where a task is in its cooling, and when it has to stop.
//!
//! A task without a leg is a whole cooling. Within a task, progress follows its budget.

use std::time::{Duration, Instant};

use slotwright_common::{Budget, Cancellation, Cost, Lap, Task};

use crate::walker::Moment;
use crate::{Cooling, CoolingSettings};

/// The stretch of a cooling that a task walks.
pub(crate) struct Course {
    pub lap: Lap,
    from: f64,
    to: f64,
    budget: Budget,
    target: Cost,
    started: Instant,
    cancellation: Cancellation,
    settings: CoolingSettings,
    /// The effort that the task is charged beside its landscape's work.
    pub upkeep: f64,
}

impl Course {
    /// Starts the task's clock.
    pub fn new(task: &Task, lap: Lap, cancellation: Cancellation) -> Self {
        let (from, to) = task.leg.as_ref().map_or((0.0, 1.0), |leg| (leg.from, leg.to));
        Self {
            lap,
            from,
            to,
            budget: task.budget,
            target: task.target,
            started: Instant::now(),
            cancellation,
            settings: CoolingSettings::new(&task.overrides),
            upkeep: task.leg.as_ref().map_or(0.0, |leg| leg.delay),
        }
    }

    pub fn elapsed(&self) -> Duration {
        self.started.elapsed()
    }

    /// The share of the budget that is used after so much of the landscape's work, at most 1.
    pub fn used(&self, effort: f64) -> f64 {
        self.budget.used(self.elapsed(), self.upkeep + effort).min(1.0)
    }

    /// Whether to stop, with this share of the budget used and this best cost.
    pub fn is_over(&self, used: f64, best: Cost) -> bool {
        best <= self.target || used >= 1.0 || self.cancellation.is_requested()
    }

    /// The progress of the whole cooling when this share of the budget is used.
    pub fn progress(&self, used: f64) -> f64 {
        (self.from + (self.to - self.from) * used).clamp(0.0, 1.0)
    }

    /// The point that the lap's cooling has reached when this share of the budget is used.
    pub fn moment(&self, cooling: Cooling, used: f64) -> Moment {
        let length = (1.0 - self.lap.began).max(f64::MIN_POSITIVE);
        let progress = ((self.progress(used) - self.lap.began) / length).clamp(0.0, 1.0);
        let temperature = cooling.at(progress, self.settings);
        Moment { progress, temperature, is_sampled: used >= 0.5 }
    }

    /// The temperature at which the cooling began.
    pub fn first_temperature(&self, cooling: Cooling) -> f64 {
        cooling.at(0.0, self.settings)
    }
}
