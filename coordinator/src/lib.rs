//! Decides what to run next and what is best.
//!
//! The coordinator is a state machine: [`Event`]s go in with the time, and [`Command`]s come out.
//! It owns no thread, clock or socket, and knows no problem or engine.
//!
//! Internal to slotwright: anything here may change in any release.

mod campaign;
mod pool;
mod rounds;
mod statistics;

pub use campaign::{Campaign, Command, Event, Settings};
pub use pool::Scored;
pub use statistics::{EngineStatistics, Statistics};
