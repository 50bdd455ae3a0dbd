//! Runs the coordinator's tasks on a rayon pool, and keeps what they find until it is acknowledged.
//!
//! Internal to slotwright: anything here may change in any release.

mod lane;
mod outbox;
mod outside;
mod remote;
mod shelf;
mod size;
mod worker;

pub use outside::MaxsatProgram;
pub use remote::join;
pub use shelf::Shelf;
pub use size::{Size, host_name};
pub use worker::Worker;
