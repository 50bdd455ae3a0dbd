//! A school as a landscape for the annealer.
//!
//! `presolve` makes the `model` once. On each thread, `moves` edit a `state`, and the
//! `ledger` judges them by the `costs` that they touch. The `workbench` lends both to the engines that
//! place pieces themselves.

mod accounts;
mod costs;
mod guide;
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
#[cfg(test)]
mod tests;
mod touched;
mod workbench;

pub use model::Mode;
pub use models::{Models, Outset, Recipe};
pub use part::Part;
