//! The cost as the search computes it: a [`Profile`] for each resource's busy times, and a [`Term`]
//! for every other point at which a rule applies.
//!
//! Neither keeps any state of its own, so all threads share them, and a move has nothing of theirs
//! to undo.

mod clearing;
pub mod company;
mod cut;
pub mod joint;
mod motif;
mod pattern;
mod price;
mod profile;
mod spread;
mod term;

pub use cut::CutRule;
pub use motif::Motif;
pub use pattern::{Cluster, Counter, Measure, Pattern};
pub use price::Price;
pub use profile::{Profile, Tables, Tabulator};
pub use spread::SpreadTable;
pub use term::{Deviation, Tally, Term};
