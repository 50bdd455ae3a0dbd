//! What each kind of neighbourhood has earned in a campaign.
//!
//! A task of large neighbourhood search is short, so it gets the campaign's records with its order and
//! hands back what it adds to them. That is how later tasks learn which kinds pay, and at what size.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::Cost;

/// The record of each kind of neighbourhood, by the name that the problem gives that kind.
pub type NeighbourhoodRecords = BTreeMap<String, NeighbourhoodRecord>;

/// The record of one kind of neighbourhood.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct NeighbourhoodRecord {
    /// How many neighbourhoods of this kind were tried.
    pub calls: u64,
    /// How many of those were searched to the end.
    pub solved: u64,
    /// How many gave a better solution.
    pub improved: u64,
    /// The sum of the [`gain`]s of those.
    pub gain: u64,
    /// The work that they took.
    pub effort: f64,
    /// The size that the next neighbourhood should have, from 0 to 1.
    pub difficulty: f64,
}

impl NeighbourhoodRecord {
    /// Adds later calls, and takes over the difficulty that they came to.
    pub fn add(&mut self, later: Self) {
        *self = Self {
            calls: self.calls.saturating_add(later.calls),
            solved: self.solved.saturating_add(later.solved),
            improved: self.improved.saturating_add(later.improved),
            gain: self.gain.saturating_add(later.gain),
            effort: self.effort + later.effort,
            difficulty: later.difficulty,
        };
    }
}

/// The fall in hard cost if there is one, and otherwise that in soft cost.
pub fn gain(before: Cost, after: Cost) -> u64 {
    let fall = before - after;
    (if fall.hard != 0 { fall.hard } else { fall.soft }).max(0) as u64
}
