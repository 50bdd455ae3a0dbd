//! Arrangements of one resource's busy and free times, such as "free in period 1, and busy later that day".
//!
//! Late starts, long runs, single gaps, spans and rest between days are all counts of such arrangements.

use serde::{Deserialize, Serialize};

use crate::catalogue::{Catalogue, TimeId};
use crate::fits::is_set;

/// One arrangement. No motif shows in a week without lessons.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Motif {
    /// Ascending lists of times. The resource is busy at some time of each, and there is at least one list.
    pub busy: Vec<Vec<TimeId>>,
    /// The times, ascending, at all of which the resource is free.
    pub free: Vec<TimeId>,
}

/// How many of something are tolerated in groups, such as the days.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Tolerance {
    /// So many in each group.
    pub each: u32,
    /// So many more in all groups together.
    pub spare: u32,
}

impl Motif {
    /// The resource is busy at some time of each of these lists.
    pub fn busy_in(lists: &[&[TimeId]]) -> Self {
        Self { busy: lists.iter().map(|&times| times.into()).collect(), free: Vec::new() }
    }

    /// The resource is busy at all these times.
    pub fn busy_throughout(times: &[TimeId]) -> Self {
        Self { busy: times.iter().map(|&time| vec![time]).collect(), free: Vec::new() }
    }

    /// The same motif, in which the resource is also free at these times.
    pub fn free_at(self, times: &[TimeId]) -> Self {
        Self { free: times.into(), ..self }
    }

    /// All the times that it speaks of, with repeats.
    pub fn times(&self) -> impl Iterator<Item = TimeId> + Clone {
        self.busy.iter().flatten().chain(&self.free).copied()
    }

    pub(crate) fn fits(&self, school: &Catalogue) -> bool {
        !self.busy.is_empty() && self.busy.iter().chain([&self.free]).all(|it| is_set(it, school))
    }
}

impl Tolerance {
    /// So many in each group, and no more.
    pub fn in_each(each: u32) -> Self {
        Self { each, spare: 0 }
    }

    /// So many in all groups together.
    pub fn in_all(spare: u32) -> Self {
        Self { each: 0, spare }
    }

    /// How many are not tolerated, given the number in each group.
    #[inline(always)]
    pub fn deviation(self, counts: impl IntoIterator<Item = i64>) -> i64 {
        let excess: i64 = counts.into_iter().map(|it| (it - i64::from(self.each)).max(0)).sum();
        (excess - i64::from(self.spare)).max(0)
    }
}
