//! The quantum approximate optimisation algorithm for timetables as graph colourings, after Pires (2021),
//! simulated on an ordinary processor.
//!
//! The circuit starts from a proper colouring, and its mixer can reach only proper colourings. So only those are
//! stored, and the cost of a simulation follows their number, and not that of the qubits.
//!
//! Internal to slotwright: anything here may change in any release.

mod angles;
mod auxiliary;
mod circuit;
mod colourable;
mod colourings;
mod engine;
mod graph;
mod neighbourhoods;
mod prices;
mod qasm;
mod settings;
#[cfg(test)]
mod tests;
mod tuning;
mod wave;
mod whole;

pub use self::angles::Angles;
pub use self::circuit::{Circuit, Summary};
pub use self::colourable::Colourable;
pub use self::engine::Qaoa;
pub use self::qasm::export;
pub use self::settings::{Settings, Variant};
