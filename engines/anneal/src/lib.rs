//! Simulated annealing, over any [`Landscape`].
//!
//! The search descends on *energy*, and a move's *delta* is the change in energy that it brings.
//! The Metropolis rule accepts a move with the probability `exp(-delta / temperature)`. Here each
//! step draws that rule's *threshold* before its move, and accepts any delta up to it. The
//! landscape can then abandon a move as soon as it cannot meet the threshold.
//!
//! A task may be a leg of a longer cooling, which takes up a packed walker, and it may have several
//! lanes, which walk as one `crew`.
//!
//! Internal to slotwright: anything here may change in any release.

mod cooling;
mod course;
mod crew;
mod landscape;
mod memory;
mod settings;
mod steering;
mod temperatures;
mod walk;
mod walker;

pub use cooling::Cooling;
pub use landscape::{Landscape, Proposal};
pub use memory::Memory;
pub use settings::{CoolingSettings, SteeringSettings};
pub use steering::SteeredWeight;
pub use temperatures::TemperatureRange;
pub use walk::{Walked, walk, walk_lap};
