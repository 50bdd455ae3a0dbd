//! The local search of a school: simulated annealing on bit masks of times.
//!
//! `presolve` turns a school into a `model`, once for all threads. Its events become *blocks*, each
//! block is cut into *pieces*, and the search gives each piece a start and fills its open *slots*
//! with teachers and rooms. A step of the annealer then goes like this:
//!
//! - One of the `moves` edits the thread's `state`, which records the edits in a journal.
//! - The `ledger` works out the move's *delta*, the change in *energy*, from those `costs` that the
//!   edits touch. Energy is the soft cost, plus the hard cost at the weights of the `accounts`,
//!   plus the slope of the `guide`.
//! - The move is committed if its delta is within the annealer's threshold, and is otherwise undone
//!   from the journal.
//!
//! Most moves fail, so each stage tries to give up before the next has to be paid for. Between
//! moves, the ledger's cost is exactly the plain evaluator's, and no exclusive resource has a
//! clash. The `workbench` lends the state and the ledger to the engines that place pieces
//! themselves.

mod accounts;
mod company_cost;
mod costs;
mod guide;
mod ids;
mod joint_cost;
mod landscape;
mod ledger;
mod mask;
mod model;
mod models;
mod moves;
mod part;
mod presolve;
pub mod qaoa;
pub mod qea;
mod settings;
mod sparse_set;
mod state;
mod temperature;
mod term_cost;
#[cfg(any(test, feature = "testing"))]
pub mod testing;
#[cfg(test)]
mod tests;
mod touched;
mod workbench;

pub use model::Mode;
pub use models::{Models, Outset, Recipe};
pub use part::Part;
pub use settings::FirmSettings;

/// The tunable numbers of the search.
pub fn settings() -> Vec<slotwright_common::Setting> {
    settings::Settings::table()
}
