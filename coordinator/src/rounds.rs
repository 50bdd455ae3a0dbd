//! Cuts a campaign's budget into one round for each stage of the problem's plan.

use std::collections::VecDeque;
use std::time::Duration;

use slotwright_common::{Budget, Stage};

pub(crate) struct Rounds {
    stages: VecDeque<Stage>,
    total_share: f64,
    budget: Budget,
    lanes: usize,
}

impl Rounds {
    pub fn new(stages: Vec<Stage>, budget: Budget, lanes: usize) -> Self {
        let total_share = stages.iter().map(|stage| stage.share).sum();
        Self { stages: stages.into(), total_share, budget, lanes }
    }

    fn share_left(&self) -> f64 {
        self.stages.iter().map(|stage| stage.share).sum()
    }

    /// The share of the budget that has been handed out.
    pub fn handed_out(&self) -> f64 {
        1.0 - self.share_left() / self.total_share
    }

    /// The next stage, and the budget of each of its tasks. Time is shared out from what is left,
    /// so that reading the input or a late round does not make the campaign late.
    pub fn next(&mut self, now: Duration) -> Option<(Stage, Budget)> {
        let share_left = self.share_left();
        let stage = self.stages.pop_front()?;
        let time = |total: Duration| {
            let left = total.saturating_sub(now);
            Duration::try_from_secs_f64(left.as_secs_f64() * stage.share / share_left)
                .unwrap_or(left)
        };
        let effort = |total: f64| total * stage.share / self.total_share / self.lanes as f64;
        let budget =
            Budget { time: self.budget.time.map(time), effort: self.budget.effort.map(effort) };
        Some((stage, budget))
    }
}
