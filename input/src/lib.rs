//! What the readers of all problems share: text decoding, XML with positions, workbooks, tables of
//! Ids and names.
//!
//! Internal to slotwright: anything here may change in any release.

mod directory;
mod ids;
pub mod sheets;
mod suggest;
mod text;
pub mod xml;

pub use directory::{AND, Directory, OR};
pub use ids::Ids;
pub use suggest::did_you_mean;
pub use text::{Text, decode, preview};
