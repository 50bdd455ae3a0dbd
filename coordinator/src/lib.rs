//! Decides what to run next and what is best, and keeps that safe.
//!
//! The [`Coordinator`] is a state machine: reports go in with the time, and orders come out. It is
//! handed its store and its random source, owns no thread, clock or socket, and knows no problem or
//! engine. [`server`] is the thin shell that puts it on a network.
//!
//! Internal to slotwright: anything here may change in any release.

mod campaign;
mod cluster;
pub mod server;
mod settings;
pub mod store;

pub use campaign::{Campaign, Ending, FreeLane, Offer, Scored, Snapshot, TaskId};
pub use cluster::{Best, Coordinator, Limits, Refusal, Submission, WorkerStatus};
pub use settings::{DEFAULT_TIME, FINISHING_TIME, Settings};
