//! The framework that all problems are built on.
//!
//! A problem's instance type implements [`Rules`], which says what its solutions are and what they cost,
//! [`Anneal`], and [`Search`], which lists an [`Adapter`] for each of its engines. A [`Solver`] then does the
//! rest of the search for it: it parses the names of members, lays out the stages of a campaign, and takes
//! each task to its engine. The other modules hold what a problem can add to that: maxSAT on the [`whole`]
//! instance and its [`wcnf`] files, the [`shrink`]ing of conflicts, and [`replan`]ning.
//!
//! A problem whose files hold one instance each also gets its reading, writing and diagnosis from [`single`].
//!
//! Internal to slotwright: anything here may change in any release.

mod adapter;
pub mod annealing;
mod coolings;
pub mod exact;
pub mod maxsat;
pub mod replan;
mod rules;
mod search;
pub mod shrink;
pub mod single;
mod solver;
mod table;
pub mod testing;
pub mod wcnf;
pub mod whole;

pub use adapter::{Adapter, Format, Import, Run, Write};
pub use annealing::Anneal;
pub use coolings::{Annealer, Coolings, Phase, Rigour, SimpleCoolings};
pub use rules::Rules;
pub use search::{Count, Search};
pub use solver::{Solver, roster};
pub use table::{Slots, timetable_rows};
pub use whole::{LITERALS_PER_EFFORT, Unbuilt, Whole, WholeFormula, solve_whole};
