//! Weighted partial maxSAT: building a formula, and finding its cheapest model with a SAT solver.
//!
//! A problem makes its decisions [`Formula::variable`]s, and derives all else from them with gates
//! and counters. Every derived literal is *equivalent* to what it stands for. So a model's cost is
//! exact, and unit propagation completes any assignment of the decisions.
//!
//! Internal to slotwright: anything here may change in any release.

mod assignment;
mod cardinality;
mod configuration;
mod engine;
mod exchange;
mod formula;
mod gates;
mod literal;
mod propagation;
mod refutation;
mod satisfy;
mod session;
mod settings;
mod sharing;
mod solvers;
mod strategies;
pub mod wcnf;

pub use assignment::Assignment;
pub use cardinality::{Binary, Count, Encoding};
pub use configuration::{Configuration, Encodings};
pub use engine::Maxsat;
pub use formula::Formula;
pub use literal::{Lit, Term};
pub use refutation::refute;
pub use satisfy::satisfy;
pub use session::{Observer, Start, Verdict};
pub use settings::MaxsatSettings;
pub use solvers::{Answer, Backend};
pub use strategies::{Strategy, by_windows, minimise};
