//! Where a task is in its cooling, and when it has to stop.
//!
//! A task without a leg is a whole cooling. Within a task, progress follows its budget.

use slotwright_common::{Cancellation, Cost, Lap, Limit, Task};

use crate::walker::Moment;
use crate::{Cooling, CoolingSettings};

/// The stretch of a cooling that a task walks.
pub(crate) struct Course {
    pub lap: Lap,
    from: f64,
    to: f64,
    /// The task's budget. What is spent of it is the effort that the task is charged beside its
    /// landscape's work.
    pub limit: Limit,
    target: Cost,
    settings: CoolingSettings,
}

impl Course {
    /// Starts the task's clock.
    pub fn new(task: &Task, lap: Lap, cancellation: Cancellation) -> Self {
        let (from, to) = task.leg.as_ref().map_or((0.0, 1.0), |leg| (leg.from, leg.to));
        let mut limit = Limit::new(task.budget, cancellation);
        limit.spend(task.leg.as_ref().map_or(0.0, |leg| leg.delay));
        let settings = CoolingSettings::new(&task.overrides);
        Self { lap, from, to, limit, target: task.target, settings }
    }

    /// The share of the budget that is used after so much of the landscape's work, at most 1.
    pub fn used(&self, effort: f64) -> f64 {
        self.limit.used_after(effort).min(1.0)
    }

    /// Whether to stop, with this share of the budget used and this best cost.
    pub fn is_over(&self, used: f64, best: Cost) -> bool {
        best <= self.target || used >= 1.0 || self.limit.is_cancelled()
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
