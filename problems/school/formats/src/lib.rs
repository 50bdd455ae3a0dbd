//! The files that a school is read from and written to. Each format reads into the one `School` of
//! the document crate, and a writer refuses by name what its format cannot say.
//!
//! Internal to slotwright: anything here may change in any release.

pub mod fet;
pub mod serial;
pub mod workbook;
pub mod xhstt;
