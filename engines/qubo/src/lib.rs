//! Quadratic unconstrained binary optimisation: a model, a sampler that runs on an ordinary processor,
//! and the files that D-Wave's dimod reads and writes.
//!
//! Internal to slotwright: anything here may change in any release.

mod engine;
mod groups;
mod model;
mod sampler;
mod samples;
mod settings;

pub use engine::Sampler;
pub use model::Qubo;
pub use sampler::{Meaning, sample};
pub use samples::read_samples;
pub use settings::SamplerSettings;
