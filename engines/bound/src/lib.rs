//! Lower bounds by column generation, each with a certificate that is checked in integers.
//!
//! A problem relaxes an instance into blocks that only some rows tie together: a [`Decomposition`]. Put a price
//! on each row, let each block take its cheapest column at those prices, and give back what the rows' limits
//! are worth. No valid solution costs less than that sum (Lagrangian relaxation). Where the bound is nearly tight,
//! the same search also leads to very good solutions, if the problem has a [`Rounder`].
//!
//! ```text
//! master ──prices──▶ blocks ──columns──▶ master        search.rs: floating point, not trusted
//! certificate ──prices──▶ blocks ──▶ bound             certificate.rs: integers
//! ```
//!
//! Internal to slotwright: anything here may change in any release.

mod certificate;
mod decomposition;
mod engine;
mod master;
mod round;
mod rounding;
mod search;
mod settings;

pub use self::certificate::{Floor, Prices};
pub use self::decomposition::*;
pub use self::engine::Bound;
pub use self::master::{Advance, Master};
pub use self::rounding::Rounder;
pub use self::search::{Ending, Outset, search};
