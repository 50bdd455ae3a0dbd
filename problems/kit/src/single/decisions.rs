//! Solutions that are lists of decisions, which can be compared and copied one by one.

use index_vec::{Idx, IndexVec};

/// A solution, as a number of decisions that can be compared one by one.
pub trait Decisions: Ord {
    /// The share of the decisions, from 0 to 1, in which two solutions differ.
    fn distance(&self, other: &Self) -> f64;

    /// Takes over the decisions that were changed to get from `base` to `changed`.
    fn replay(&mut self, base: &Self, changed: &Self);
}

impl<I: Idx, T: Clone + Ord> Decisions for IndexVec<I, T> {
    fn distance(&self, other: &Self) -> f64 {
        self.iter().zip(other).filter(|(a, b)| a != b).count() as f64 / self.len().max(1) as f64
    }

    fn replay(&mut self, base: &Self, changed: &Self) {
        let decisions = self.iter_mut().zip(changed).zip(base);
        for ((own, changed), _) in decisions.filter(|((_, changed), base)| changed != base) {
            own.clone_from(changed);
        }
    }
}
