//! Simulated annealing, over any [`Landscape`].
//!
//! Each step draws its acceptance threshold before its move, so that the landscape can abandon a
//! move as soon as it cannot meet it.
//!
//! Internal to slotwright: anything here may change in any release.

mod cooling;
mod landscape;
mod level;
mod temperatures;
mod walk;

pub use cooling::Cooling;
pub use landscape::{Landscape, Proposal};
pub use level::Level;
pub use temperatures::TemperatureRange;
pub use walk::{walk, walk_counted};
