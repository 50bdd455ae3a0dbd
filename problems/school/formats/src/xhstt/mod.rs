//! XHSTT, the XML format of the public benchmark schools.

mod annotations;
mod file;
pub mod ids;
mod names;
mod read;
pub mod replanning;
#[cfg(test)]
mod tests;
mod write;

pub use self::file::XhsttFile;
pub use self::ids::ROOT;
pub use self::names::Names;
pub use self::read::{read_school, read_timetable};
pub use self::write::{Original, check, credit, keeps_all, objection, write_archive};
