//! A school as a maxSAT formula: whole, for bounds and proofs, or in part, for large
//! neighbourhood search.

mod bitvectors;
mod decide;
mod encode;
mod neighbourhoods;
mod partial;
mod pools;
mod selection;
pub mod smt2;
#[cfg(test)]
mod tests;
mod whole;

pub use decide::{Decision, core, decide};
pub use encode::{Domains, estimated_size};
pub use neighbourhoods::{Hints, repairer};
pub use partial::{Hopeless, Partial};
pub use whole::WholeSchool;

/// The bytes that a formula and its solver may take, where no worker says how many.
pub const MEMORY: usize = slotwright_common::TASK_MEMORY;
