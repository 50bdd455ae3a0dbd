//! XHSTT, the XML format of the public benchmark schools.

mod annotations;
pub mod ids;
mod names;
mod read;
pub mod replanning;
mod write;

pub use self::names::Names;
pub use self::read::{read_school, read_timetable};
pub use self::write::{Original, write_archive};

/// The name of a file's root element.
pub const ROOT: &str = "HighSchoolTimetableArchive";
