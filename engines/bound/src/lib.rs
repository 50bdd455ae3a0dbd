//! Lower bounds by column generation, each with a certificate that is checked in integers.
//!
//! A problem relaxes an instance into blocks that only some rows tie together: a [`Decomposition`]. Put a price
//! on each row, let each block take its cheapest column at those prices, and give back what the rows' limits
//! are worth. No valid solution costs less than that sum (Lagrangian relaxation).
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
mod search;
mod settings;

pub use self::certificate::{Floor, Prices};
pub use self::decomposition::*;
pub use self::engine::Bound;
pub use self::master::Master;
pub use self::search::{Ending, Outset, search};
