//! A cooling, cut into legs.
//!
//! A *leg* is a task that covers a stretch of one cooling. It takes up a *walker* from a
//! [`Checkpoint`], and hands it back as another. So the cooling belongs to the campaign and not to a
//! worker: any lane can go on with it, and the coordinator chooses between legs which walkers do.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use xxhash_rust::xxh3::xxh3_64;

use crate::Cost;

/// Seeds the checksum, so that a checkpoint of another layout counts as damaged. It has to change
/// with [`PackedWalker`].
const LAYOUT: u64 = 1;

/// The stretch of a cooling that one task covers. Progress runs from 0 to 1 over the whole cooling.
#[derive(Clone, Debug)]
pub struct Leg {
    /// Tells the cooling from the campaign's others.
    pub cooling: u64,
    /// The progress at which the leg begins.
    pub from: f64,
    /// The progress that it reaches when the task's budget is spent.
    pub to: f64,
    /// Whether the cooling began from a solution. One that began from nothing began hot.
    pub is_warm: bool,
    /// The walker to go on with. Without one, the walk begins at the task's start.
    pub checkpoint: Option<Checkpoint>,
    /// The effort that a simulated worker is charged for waiting on its coordinator.
    pub delay: f64,
}

impl Leg {
    /// The leg that follows this one, for a worker that has no coordinator to ask. After the last
    /// comes the first of a cooling that the campaign does not know.
    pub fn next(&self, checkpoint: Checkpoint) -> Self {
        let length = self.to - self.from;
        if self.to < 1.0 {
            let (from, to) = (self.to, (self.to + length).min(1.0));
            Self { from, to, checkpoint: Some(checkpoint), ..*self }
        } else {
            Self { cooling: u64::MAX, from: 0.0, to: length, checkpoint: None, ..*self }
        }
    }
}

/// How a walker stood at the end of a leg. It is the worker's word, and never decides what is best.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    /// The progress of the cooling, from 0 to 1.
    pub progress: f64,
    /// The temperature, in points of soft cost.
    pub temperature: f64,
    /// The cost of the walker's current solution.
    pub cost: Cost,
    /// The mean cost in the second half of the leg, with hard cost at a price that is the same for
    /// all walkers. Walkers are ranked by it, since each has hard weights of its own.
    pub mean_cost: f64,
    /// The share of a lone lane's work that goes into accepted moves. Every lane of a crew has to
    /// make those moves, so the share limits what a crew gains.
    pub accepting: f64,
    /// The lanes that walked as one.
    pub lanes: usize,
    /// How many times as many moves they drew as one lane would have drawn alone.
    pub worth: f64,
}

/// A part of a cooling in which a problem searches for one thing, such as a valid solution. Most
/// problems have only the first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Lap {
    /// Counts from 0.
    pub number: u8,
    /// The progress at which the lap began. It cools from there to the end of the cooling.
    pub began: f64,
}

/// All that another lane needs to go on with a walk. The random choices are those of its task.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PackedWalker {
    /// The [cooling](Leg::cooling) that it belongs to.
    pub cooling: u64,
    /// How it stood.
    pub reading: Reading,
    /// What it was searching for.
    pub lap: Lap,
    /// The bytes of its current [`Solution`](crate::Solution).
    pub solution: Vec<u8>,
    /// What it has learnt, such as the weights of hard rules, as runs of a length and a word.
    pub memory: Vec<(u32, u32)>,
}

/// A packed walker under a checksum, as it is sent and stored. It is cheap to clone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Checkpoint(Arc<[u8]>);

impl Checkpoint {
    /// Seals a walker.
    pub fn new(walker: &PackedWalker) -> Self {
        let mut bytes = postcard::to_stdvec(walker).expect("plain data can be serialised");
        bytes.extend(checksum(&bytes));
        Self(bytes.into())
    }

    /// Its bytes, for storing and sending.
    pub fn bytes(&self) -> &[u8] {
        &self.0
    }

    /// The reverse of [`Checkpoint::bytes`]. Nothing is checked before [`Checkpoint::open`].
    pub fn from_bytes(bytes: Vec<u8>) -> Self {
        Self(bytes.into())
    }

    /// The walker, or why there is none. Its figures are in range, but the problem still has to
    /// check its solution and its memory.
    pub fn open(&self) -> Result<PackedWalker, String> {
        let sealed = self.0.split_last_chunk().filter(|(bytes, sum)| checksum(bytes) == **sum);
        let (bytes, _) = sealed.ok_or("its checksum is wrong")?;
        let walker: PackedWalker =
            postcard::from_bytes(bytes).map_err(|cause| format!("it is damaged: {cause}"))?;
        let Reading { progress, temperature, mean_cost, accepting, worth, .. } = walker.reading;
        let is_share = |share: &f64| (0.0..=1.0).contains(share);
        let is_amount = |amount: &f64| (0.0..=f64::from(f32::MAX)).contains(amount);
        let is_in_range = [progress, accepting, walker.lap.began].iter().all(is_share)
            && [temperature, mean_cost, worth].iter().all(is_amount);
        if is_in_range { Ok(walker) } else { Err("a figure of it is out of range".into()) }
    }
}

fn checksum(bytes: &[u8]) -> [u8; 8] {
    (xxh3_64(bytes) ^ LAYOUT).to_le_bytes()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn walker() -> PackedWalker {
        let reading = Reading {
            progress: 0.5,
            temperature: 2.0,
            cost: Cost::new(1, 7),
            mean_cost: 9.5,
            accepting: 0.1,
            lanes: 2,
            worth: 1.7,
        };
        PackedWalker {
            cooling: 3,
            reading,
            lap: Lap::default(),
            solution: vec![1, 2],
            memory: vec![(3, 4)],
        }
    }

    #[test]
    fn a_checkpoint_opens_only_if_no_byte_is_changed_or_lost() {
        let checkpoint = Checkpoint::new(&walker());
        assert_eq!(checkpoint.open(), Ok(walker()));
        for place in 0..checkpoint.bytes().len() {
            let mut bytes = checkpoint.bytes().to_vec();
            assert!(Checkpoint::from_bytes(bytes[..place].into()).open().is_err(), "{place}");
            bytes[place] ^= 1;
            assert!(Checkpoint::from_bytes(bytes).open().is_err(), "{place}");
        }
    }

    #[test]
    fn a_mean_cost_that_would_outrank_every_real_one_is_refused() {
        for mean_cost in [f64::NAN, -1.0, f64::INFINITY] {
            let mut walker = walker();
            walker.reading.mean_cost = mean_cost;
            assert!(Checkpoint::new(&walker).open().is_err(), "{mean_cost}");
        }
    }
}
