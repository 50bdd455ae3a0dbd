//! The school as a file for an SMT solver, and that solver's answer as a timetable.

use school_document::{School, Timetable};
use slotwright_common::{InputError, Source};
use slotwright_kit::wcnf;

use super::bitvectors;
pub use super::bitvectors::is_answer;
use super::whole::WholeSchool;

/// The school's bitvector model, in SMT-LIB.
pub fn export(school: &School) -> Result<String, String> {
    bitvectors::write(school, &wcnf::comment::<WholeSchool<'_>>())
}

/// The timetable in a solver's answer, given that file and its text.
pub fn import(school: &School, answer: &Source, text: &str) -> Result<Timetable, InputError> {
    let placed = |(line, cause)| InputError::new(&answer.path, cause).on_line(line);
    bitvectors::read(school, text)
        .map_err(placed)?
        .ok_or_else(|| wcnf::misfit::<WholeSchool<'_>>(answer))
}
