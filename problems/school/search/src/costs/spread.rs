//! The spread of a course over groups of times, on vectors.
//!
//! Each start adds a row of ones and zeros to the counts of up to 32 time groups at once. A rule
//! that does not fit these lanes is counted group by group.

use std::array;
use std::hint::black_box;

use school_document::primitives::List;
use school_document::{Bounds, TimeId};

use crate::mask::Mask;

const LANES: usize = 32;

type Lanes = [u8; LANES];
/// The same lanes, eight to a word. No count passes 255, so adding words never carries between lanes.
type Words = [u64; LANES / 8];

/// The time groups of one constraint, with their limits.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct SpreadTable<const W: usize> {
    groups: Vec<(Mask<W>, Bounds)>,
    min: Lanes,
    max: Lanes,
    /// For each start, untimed included, the groups that it is in. Empty if they do not fit lanes.
    rows: Vec<Words>,
    /// For each start, untimed included, the starts that share a group with it which allows only
    /// one. It is empty if there is no such group.
    pub excluded: Vec<Mask<W>>,
}

impl<const W: usize> SpreadTable<W> {
    /// Builds the tables if their bytes can be taken from `room`, and otherwise does without them.
    pub fn new(times: usize, limits: &[(List<'_, TimeId>, Bounds)], room: &mut usize) -> Self {
        let groups: Vec<_> =
            limits.iter().map(|(group, bounds)| (Mask::of(group), *bounds)).collect();
        let mut starts = 0..times + 1;
        match room.checked_sub(starts.len() * size_of::<(Lanes, Mask<W>)>()) {
            Some(left) => *room = left,
            None => starts = 0..0,
        }
        let fits = groups.len() <= LANES
            && groups.iter().all(|(_, bounds)| bounds.min <= bounds.max.min(u8::MAX.into()));
        let lanes = |value: &dyn Fn(&(Mask<W>, Bounds)) -> i64| {
            array::from_fn(|lane| {
                groups.get(lane).map_or(0, |group| value(group).try_into().unwrap_or(u8::MAX))
            })
        };
        let rows = starts
            .clone()
            .filter(|_| fits)
            .map(|start| lanes(&|(times, _)| times.has(start).into()));
        let lone: Vec<Mask<W>> =
            groups.iter().filter(|(_, bounds)| bounds.max == 1).map(|&(times, _)| times).collect();
        let excluded = |start| {
            lone.iter()
                .filter(|times| times.has(start))
                .fold(Mask::EMPTY, |all, &times| all | times)
        };
        Self {
            min: lanes(&|(_, bounds)| bounds.min),
            max: lanes(&|(_, bounds)| bounds.max),
            rows: rows.map(words).collect(),
            excluded: starts.filter(|_| !lone.is_empty()).map(excluded).collect(),
            groups,
        }
    }

    /// The sum of the groups' deviations, if the counts fit the lanes.
    #[inline(always)]
    pub fn total(&self, starts: impl ExactSizeIterator<Item = usize>) -> Option<i64> {
        if self.rows.is_empty() || starts.len() > usize::from(u8::MAX) {
            return None;
        }
        let mut words = Words::default();
        for start in starts {
            for (word, row) in words.iter_mut().zip(self.rows[start]) {
                *word += row;
            }
        }
        // The counts go through memory. Otherwise the compiler takes them apart byte by byte, and a
        // school with many spreads is searched a tenth slower.
        let counts = words.map(u64::to_ne_bytes);
        let counts = black_box(&counts).as_flattened();
        let mut total = 0;
        for (lane, &count) in counts.iter().enumerate() {
            total += u32::from(count.max(self.min[lane]).min(self.max[lane]).abs_diff(count));
        }
        Some(total.into())
    }

    /// Each group's deviation.
    pub fn entries(
        &self,
        starts: impl Iterator<Item = usize> + Clone,
    ) -> impl Iterator<Item = i64> {
        self.groups.iter().map(move |(times, bounds)| {
            bounds.deviation(starts.clone().filter(|&start| times.has(start)).count() as i64)
        })
    }
}

fn words(lanes: Lanes) -> Words {
    array::from_fn(|word| u64::from_ne_bytes(lanes.as_chunks().0[word]))
}
