//! Changing when a campaign ends, without losing what its cooling has gained.
//!
//! The campaign keeps its place in the plan, and its clock runs at another pace from there on.

use std::time::Duration;

use slotwright_proto::duration;

use super::{Campaign, Snapshot};

impl Campaign {
    /// The campaign's state under another limit on its time. It keeps its place if it is in the middle
    /// of a cooling, unless there is now time for a new pass that is longer than the old one.
    pub fn retimed(&self, time: Option<Duration>) -> Snapshot {
        let (mut snapshot, progress, now) = (self.snapshot(), self.progress(), self.knowledge.now);
        let left = time.map_or(f64::INFINITY, |time| time.saturating_sub(now).as_secs_f64());
        let is_cooling = snapshot.coolings.iter().any(|cooling| cooling.checkpoint.is_some());
        let has_one_pass = self.settings.stall.is_none() && progress < 1.0;
        if is_cooling && has_one_pass && left <= self.settings.seconds_of_plan() {
            snapshot.settings.keep_place(now, progress);
        } else {
            snapshot.settings.begin_pass(now);
            snapshot.coolings.clear();
        }
        snapshot.settings.budget.time = time;
        snapshot
    }

    /// Makes the campaign go through the rest of its present pass within this time, and end. Returns
    /// whether that is sooner than it would have ended, so that its running tasks have to be cancelled.
    pub fn finish(&mut self, within: Duration) -> bool {
        let (progress, now) = (self.progress(), self.knowledge.now);
        let deadline = now.saturating_add(within);
        if self.is_ending() || self.settings.budget.time.is_some_and(|time| time <= deadline) {
            return false;
        }
        // The present pass becomes the only one, and is not drawn out.
        let (passed, share) = (progress.floor(), progress.fract());
        let rest = (self.settings.passes().seconds * (1.0 - share)).min(within.as_secs_f64());
        self.settings.keep_place(now, share);
        (self.settings.budget.time, self.settings.stall) = (Some(now + duration(rest)), None);
        self.schedule.keep_only_pass(passed);
        for cooling in &mut self.coolings {
            cooling.own.began -= passed;
            cooling.own.end -= passed;
        }
        self.open.values_mut().for_each(|open| open.until = share);
        self.round = self.round.map(|round| round.cut_off_at(share));
        self.check_limits_and_merge();
        true
    }
}
