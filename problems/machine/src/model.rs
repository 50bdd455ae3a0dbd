//! A machine with its jobs, and a schedule.
//!
//! The capacity is a step function of time, and each running job takes one unit of it.

use index_vec::{IndexVec, define_index_type};
use slotwright_kit::single::Placement;

define_index_type! {
    /// Something that takes one unit of capacity for a while, without a break. Files count jobs from 1.
    pub struct JobId = u16;
    DISABLE_MAX_INDEX_CHECK = true;
}

pub type Time = i32;

/// With these limits, all jobs in a row after the latest time still end within a [`Time`].
pub const MOST_JOBS: usize = 10_000;
pub const LONGEST: Time = 100_000;
pub const LATEST: Time = 1_000_000_000;

/// Each job's start.
pub type Schedule = Placement<JobId, Time>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Job {
    pub duration: Time,
    pub due: Time,
}

/// The capacity from one time up to another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Step {
    pub from: Time,
    pub to: Time,
    pub capacity: i32,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Machine {
    pub id: String,
    /// The steps of the capacity, which follow one another from time 0. After the last there is
    /// none.
    pub steps: Vec<Step>,
    /// At least one job. Each fits somewhere if it is alone.
    pub jobs: IndexVec<JobId, Job>,
}

impl Job {
    pub fn tardiness(self, start: Time) -> i64 {
        (i64::from(start) + i64::from(self.duration - self.due)).max(0)
    }
}

impl JobId {
    pub fn title(self) -> String {
        format!("Job {}", self.index() + 1)
    }
}

impl Machine {
    /// The sum of the durations.
    pub fn work(&self) -> Time {
        self.jobs.iter().map(|job| job.duration).sum()
    }

    pub fn mean_duration(&self) -> f64 {
        f64::from(self.work()) / self.jobs.len() as f64
    }

    /// The jobs by duration, and those of one duration in the order that the due-time rule gives them.
    pub fn by_duration(&self) -> Vec<JobId> {
        let mut jobs: Vec<JobId> = self.jobs.indices().collect();
        jobs.sort_by_key(|&job| (self.jobs[job].duration, self.jobs[job].due));
        jobs
    }

    /// Lists the capacity from each time on, ending with 0. It is capped at the number of jobs,
    /// since more is of no use.
    pub fn levels(&self) -> impl Iterator<Item = (Time, i32)> {
        let steps = self.steps.iter().map(|it| (it.from, it.capacity.min(self.jobs.len() as i32)));
        steps.chain(self.steps.last().map(|last| (last.to, 0)))
    }
}
