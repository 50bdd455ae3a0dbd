//! What the readers of all problems share: text decoding, XML with positions, tables of Ids.
//!
//! Internal to slotwright: anything here may change in any release.

mod ids;
mod suggest;
mod text;
pub mod xml;

pub use ids::Ids;
pub use suggest::did_you_mean;
pub use text::{Text, decode, preview};
