//! The capacity that is spare over time.

use std::collections::BTreeMap;
use std::ops::Range;

use crate::model::{Job, Machine, Time};

/// What is spare from each time on, ascending from time 0. The last is 0, and lasts for ever.
pub struct Profile(Vec<(Time, i32)>);

impl Profile {
    /// What these jobs leave, each from its start on. It is negative where they overload the machine.
    pub fn new(machine: &Machine, running: impl IntoIterator<Item = (Job, Time)>) -> Self {
        let (mut changes, mut level) = (BTreeMap::<Time, i32>::new(), 0);
        for (from, capacity) in machine.levels() {
            changes.insert(from, capacity - std::mem::replace(&mut level, capacity));
        }
        for (job, start) in running {
            *changes.entry(start).or_default() -= 1;
            *changes.entry(start + job.duration).or_default() += 1;
        }
        let spare = |(from, change): (Time, i32)| {
            level += change;
            (from, level)
        };
        let mut points: Vec<_> = changes.into_iter().map(spare).collect();
        points.dedup_by_key(|&mut (_, spare)| spare);
        Self(points)
    }

    /// The stretches of time, each with what is spare in it.
    pub fn stretches(&self) -> impl Iterator<Item = (Range<Time>, i32)> {
        self.0.windows(2).map(|pair| (pair[0].0..pair[1].0, pair[0].1))
    }

    pub fn spare(&self, time: Time) -> i32 {
        self.0[self.0.partition_point(|&(from, _)| from <= time) - 1].1
    }

    /// The longest spans in which some capacity is spare throughout.
    pub fn gaps(&self) -> impl Iterator<Item = Range<Time>> {
        let mut start = None;
        self.0.iter().filter_map(move |&(from, spare)| match spare {
            1.. => {
                start.get_or_insert(from);
                None
            }
            _ => start.take().map(|start| start..from),
        })
    }

    /// The first time at which a job of this duration can start.
    pub fn earliest(&self, duration: Time) -> Option<Time> {
        self.gaps().find(|gap| gap.end - gap.start >= duration).map(|gap| gap.start)
    }

    /// Takes a unit for this span.
    pub fn take(&mut self, span: Range<Time>) {
        let [first, last] = [span.start, span.end].map(|time| {
            self.0.binary_search_by_key(&time, |&(from, _)| from).unwrap_or_else(|at| {
                self.0.insert(at, (time, self.0[at - 1].1));
                at
            })
        });
        self.0[first..last].iter_mut().for_each(|(_, spare)| *spare -= 1);
        self.0.dedup_by_key(|&mut (_, spare)| spare);
    }
}
