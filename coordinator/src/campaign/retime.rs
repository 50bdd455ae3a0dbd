//! Changing when a campaign ends, without losing what its cooling has gained.
//!
//! The campaign keeps its place in the plan, and its clock runs at another pace from there on.

use std::time::Duration;

use slotwright_proto::duration;

use super::{Campaign, Ending, Snapshot};

impl Campaign {
    /// The campaign's state under another limit on its time. If it is in the middle of its only pass,
    /// it keeps its place there. Otherwise a new pass begins.
    pub fn retimed(&self, time: Option<Duration>) -> Snapshot {
        let (mut snapshot, progress) = (self.snapshot(), self.progress());
        let keeps_place = self.ending.is_none_or(|ending| ending == Ending::Request)
            && self.settings.stall.is_none()
            && progress < 1.0;
        let settings = &mut snapshot.settings;
        (settings.budget.time, settings.began) = (time, snapshot.elapsed);
        settings.head_start = if keeps_place { progress } else { 0.0 };
        snapshot.coolings.retain(|_| keeps_place);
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
        (self.settings.began, self.settings.head_start) = (now, share);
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
