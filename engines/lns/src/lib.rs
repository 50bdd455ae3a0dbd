//! Large neighbourhood search by maxSAT, after Demirović and Musliu (2017): free a part of a
//! solution, and solve that part to the optimum.
//!
//! Each neighbourhood is a small formula of its own, in which all that is fixed has folded away. A
//! problem chooses and encodes that part, by being [`Repairable`]. All else is the same for every problem.
//!
//! Internal to slotwright: anything here may change in any release.

mod aim;
mod choice;
mod difficulty;
mod engine;
mod repairable;
mod repairer;
mod search;
mod settings;

pub use self::aim::Aim;
pub use self::engine::Lns;
pub use self::repairable::{Encoded, Repairable, Request, Upkeep};
pub use self::repairer::{Neighbourhood, Repairer};
pub use self::search::search;
pub use self::settings::WarmSettings;
