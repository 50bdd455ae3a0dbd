//! The state machines and the store, with a problem whose solutions are their own cost.

mod campaign;
mod cluster;
mod legs;
mod simulation;
mod store;
mod toy;
