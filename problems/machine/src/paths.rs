//! A schedule as C-paths (Mencía et al., 2017): chains of jobs that each hold one unit of capacity.
//!
//! Each unit by which the capacity rises opens a path, and each by which it falls closes one. Any valid schedule
//! can be cut into such paths, and gains if each path's jobs then follow one another without a gap.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::model::{JobId, Machine, Schedule, Time};

pub struct Path {
    pub opens: Time,
    pub closes: Time,
    pub jobs: Vec<JobId>,
}

/// What happens at one time, in this order.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub enum Event {
    Capacity(i32),
    Start(JobId),
}

impl Machine {
    /// The changes of the capacity and the starts, in the order of time.
    pub fn events(&self, schedule: &Schedule) -> Vec<(Time, Event)> {
        let starts =
            schedule.iter_enumerated().filter_map(|(job, &at)| Some((at?, Event::Start(job))));
        let mut events: Vec<_> = self
            .levels()
            .map(|(from, level)| (from, Event::Capacity(level)))
            .chain(starts)
            .collect();
        events.sort_unstable();
        events
    }

    /// A job that has no start, or finds no path free, is in none.
    pub fn paths(&self, schedule: &Schedule) -> Vec<Path> {
        let (mut paths, mut idle, mut busy) = (Vec::<Path>::new(), Vec::new(), BinaryHeap::new());
        for (time, event) in self.events(schedule) {
            while let Some(&Reverse((_, path))) =
                busy.peek().filter(|Reverse((end, _))| *end <= time)
            {
                busy.pop();
                idle.push(path);
            }
            match event {
                Event::Capacity(level) => {
                    let wanted = (level as usize).saturating_sub(busy.len());
                    idle.drain(wanted.min(idle.len())..)
                        .for_each(|path: usize| paths[path].closes = time);
                    while idle.len() < wanted {
                        idle.push(paths.len());
                        paths.push(Path { opens: time, closes: time, jobs: Vec::new() });
                    }
                }
                Event::Start(job) => {
                    let Some(path) = idle.pop() else { continue };
                    paths[path].jobs.push(job);
                    busy.push(Reverse((time + self.jobs[job].duration, path)));
                }
            }
        }
        paths
    }
}
