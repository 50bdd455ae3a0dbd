//! Decides what to run next and what is best.
//!
//! A [`Campaign`] is a state machine: messages go in with the time, and tasks come out. It owns no
//! thread, clock or socket, and knows no problem or engine.
//!
//! Internal to slotwright: anything here may change in any release.

mod campaign;
mod knowledge;
mod pool;
mod schedule;
mod statistics;

pub use campaign::{Campaign, Settings};
pub use pool::Scored;
pub use statistics::{MemberStatistics, Statistics};
