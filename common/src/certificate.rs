//! Proofs of bounds, as they travel between problem, worker and coordinator.

use std::path::Path;
use std::sync::Arc;

use crate::Cost;

/// The evidence for a lower bound, which its instance can [verify](crate::Certifying::verify). It is cheap to clone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Certificate {
    /// The bound by the task's reckoning. It only spares the coordinator from verifying what it has no use for.
    pub claimed: Cost,
    /// The content of its file. Only its problem can look inside.
    pub text: Arc<str>,
}

/// A claim that is to be proved for a checker of SAT proofs, and the files for that.
#[derive(Clone, Copy, Debug)]
pub struct Refutation<'a> {
    /// No valid solution has a lower soft cost. If this is `None`, there is no valid solution at all.
    pub below: Option<i64>,
    /// Where the formula goes, as DIMACS.
    pub formula: &'a Path,
    /// Where its refutation goes, as DRAT.
    pub proof: &'a Path,
}
