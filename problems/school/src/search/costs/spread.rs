//! SpreadEvents on vectors: each start adds a row of ones and zeros to the counts of eight time
//! groups at once.

use std::array;

use crate::cost_function::Bounds;
use crate::model::{School, TimeGroupId};

const LANES: usize = 8;

type Lanes = [i32; LANES];

/// The time groups of one constraint, with their limits.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct SpreadTable {
    chunks: Vec<Chunk>,
}

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Chunk {
    min: Lanes,
    max: Lanes,
    /// For each start, untimed included, the groups that it is in.
    rows: Vec<[u8; LANES]>,
}

impl SpreadTable {
    pub fn new(school: &School, limits: &[(TimeGroupId, Bounds)]) -> Self {
        let chunk = |limits: &[(TimeGroupId, Bounds)]| {
            let rows = vec![[0; LANES]; school.times.len() + 1];
            let mut chunk = Chunk { min: [0; LANES], max: [0; LANES], rows };
            for (lane, &(group, bounds)) in limits.iter().enumerate() {
                chunk.min[lane] = bounds.min as i32;
                chunk.max[lane] = bounds.max.min(i32::MAX.into()) as i32;
                for time in &school.time_groups[group].members {
                    chunk.rows[time.index()][lane] = 1;
                }
            }
            chunk
        };
        Self { chunks: limits.chunks(LANES).map(chunk).collect() }
    }

    /// The sum of the groups' deviations.
    #[inline(always)]
    pub fn total(&self, starts: impl Iterator<Item = usize> + Clone) -> i64 {
        let mut total = 0;
        for chunk in &self.chunks {
            total += i64::from(chunk.deviations(starts.clone()).iter().sum::<i32>());
        }
        total
    }

    /// Each group's deviation, and some zeros.
    pub fn entries(&self, starts: impl Iterator<Item = usize> + Clone) -> impl Iterator<Item = i64> {
        self.chunks.iter().flat_map(move |chunk| chunk.deviations(starts.clone())).map(i64::from)
    }
}

impl Chunk {
    #[inline(always)]
    fn deviations(&self, starts: impl Iterator<Item = usize>) -> Lanes {
        let mut counts = [0; LANES];
        for start in starts {
            let row = self.rows[start];
            counts = array::from_fn(|lane| counts[lane] + i32::from(row[lane]));
        }
        array::from_fn(|lane| {
            let (short, over) = (self.min[lane] - counts[lane], counts[lane] - self.max[lane]);
            if short > 0 { short } else { over.max(0) }
        })
    }
}
