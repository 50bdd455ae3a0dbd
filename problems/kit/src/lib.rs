//! What the problems share: the members and stages of a portfolio, maxSAT on a whole instance, and
//! timetables that are read back from tables.
//!
//! A problem whose files hold one instance each gets much more: see [`single`].
//!
//! Internal to slotwright: anything here may change in any release.

mod members;
mod plan;
pub mod shrink;
pub mod single;
mod table;
pub mod testing;
pub mod wcnf;
mod whole;

pub use members::{
    ANNEAL, CONFIGURATIONS, EXACT, LNS, MAXSAT, QAOA, QAOA_LNS, QEA, QUBO, member, portfolio,
    rotation,
};
pub use plan::{Planner, short_coolings};
pub use table::{Slots, timetable_rows};
pub use whole::{LITERALS_PER_EFFORT, Unbuilt, Whole, WholeFormula, solve_whole};
