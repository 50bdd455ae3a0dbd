//! From an order of the jobs to a schedule, and the due-time rule.

use slotwright_kit::single::Rules;

use crate::model::{JobId, Machine, Schedule, Time};
use crate::profile::Profile;

impl Machine {
    /// Starts each job in turn as early as it fits, if it does. Some order gives an optimum (Mencía et al., 2019).
    pub fn build(&self, order: impl IntoIterator<Item = JobId>) -> Schedule {
        let (mut profile, mut schedule) = (Profile::new(self, []), self.blank());
        for job in order {
            let duration = self.jobs[job].duration;
            schedule[job] = profile.earliest(duration);
            schedule[job].into_iter().for_each(|start| profile.take(start..start + duration));
        }
        schedule
    }

    /// A schedule without overload in the order of another. It delays no job of a valid one. Jobs that have
    /// no start come last, by their due times.
    pub fn rebuild(&self, schedule: &Schedule) -> Schedule {
        let mut order: Vec<JobId> = self.jobs.indices().collect();
        order.sort_by_key(|&job| (schedule[job].unwrap_or(Time::MAX), self.jobs[job].due));
        self.build(order)
    }

    /// Of jobs that are equally long, gives the earlier start to the one that is due earlier. The load stays as
    /// it is, and as tardiness is convex the cost does not rise.
    pub fn apply_due_time_rule(&self, schedule: &mut Schedule) {
        let mut jobs = self.by_duration();
        jobs.retain(|&job| schedule[job].is_some());
        for group in jobs.chunk_by(|&a, &b| self.jobs[a].duration == self.jobs[b].duration) {
            let mut starts: Vec<_> = group.iter().map(|&job| schedule[job]).collect();
            starts.sort_unstable();
            group.iter().zip(starts).for_each(|(&job, start)| schedule[job] = start);
        }
    }
}
