//! When a running task tells of its best solution. Each report costs the coordinator a plain evaluation.

use std::time::{Duration, Instant};

use crate::{Cost, Found, Monitor, Solution};

/// The least time between two reports.
const PAUSE: Duration = Duration::from_millis(250);
/// A very large solution is reported so seldom that packing it takes one part in so many.
const PAUSE_PER_REPORT: u32 = 200;

/// Keeps a task's reports apart.
#[derive(Default)]
pub struct Reporter {
    /// The cost that was last reported, and when the next report is due.
    last: Option<(Cost, Instant)>,
}

impl Reporter {
    /// A reporter for a task that goes on from a solution of this cost, which is known already.
    pub fn after(cost: Cost) -> Self {
        Self { last: Some((cost, Instant::now() + PAUSE)) }
    }

    /// Reports the best solution if it is new, and a report is due. The first feasible one does not wait.
    pub fn offer(
        &mut self,
        claimed: Cost,
        solution: impl FnOnce() -> Solution,
        monitor: &mut dyn Monitor,
    ) {
        let is_due = self.last.is_none_or(|(reported, due)| {
            claimed < reported
                && (claimed.is_feasible() != reported.is_feasible() || Instant::now() >= due)
        });
        if is_due {
            let began = Instant::now();
            monitor.improved(Found { solution: solution(), claimed });
            let pause = PAUSE.max(began.elapsed() * PAUSE_PER_REPORT);
            self.last = Some((claimed, Instant::now() + pause));
        }
    }
}
