//! The list of problems. A new problem is one more entry.

use slotwright_common::{Problem, Problems, Setting};

use crate::Error;

/// All problems.
pub const PROBLEMS: Problems = Problems(&[
    &slotwright_school::Schools,
    slotwright_sports::SPORTS,
    slotwright_machine::MACHINE,
    slotwright_defences::DEFENCES,
    slotwright_courses::COURSES,
    slotwright_exams::EXAMS,
]);

/// The names of the problems that can be solved.
pub fn problems() -> impl Iterator<Item = &'static str> {
    PROBLEMS.names()
}

/// The tunable numbers of a problem's search, which [`Options::set`](crate::Options::set) changes.
pub fn settings(problem: &str) -> Result<Vec<Setting>, Error> {
    Ok(named(problem)?.roster().settings())
}

pub(crate) fn named(name: &str) -> Result<&'static dyn Problem, Error> {
    PROBLEMS.named(name).map_err(Error::Usage)
}
