//! The list of problems. A new problem is one more entry.

use slotwright_common::{Book, Problem, Problems};
use slotwright_report::{book_as_csv, book_as_xlsx};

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

pub(crate) fn named(name: &str) -> Result<&'static dyn Problem, Error> {
    PROBLEMS.named(name).map_err(Error::Usage)
}

/// A file with a realistic, made-up instance of a problem. The `size` is its number of classes,
/// exams, events, teams, candidates or jobs. The same arguments give the same file.
pub fn example(problem: &str, size: Option<usize>, seed: u64) -> Result<Vec<u8>, Error> {
    Ok(sized(problem, size)?.example(size, seed))
}

/// The same instance as an `.xlsx` file to edit.
pub fn example_workbook(problem: &str, size: Option<usize>, seed: u64) -> Result<Vec<u8>, Error> {
    book_as_xlsx(&book(problem, size, seed)?).map_err(Error::Failed)
}

/// The same workbook as CSV files, each with its name.
pub fn example_sheets(
    problem: &str,
    size: Option<usize>,
    seed: u64,
) -> Result<Vec<(String, Vec<u8>)>, Error> {
    book_as_csv(&book(problem, size, seed)?).map_err(Error::Failed)
}

fn book(name: &str, size: Option<usize>, seed: u64) -> Result<Book, Error> {
    let problem = sized(name, size)?;
    let (book, own) = (problem.example_book(size, seed), problem.instance_extension());
    book.ok_or_else(|| {
        Error::Usage(format!("the problem {name:?} has no workbook: write a .{own} file"))
    })
}

fn sized(name: &str, size: Option<usize>) -> Result<&'static dyn Problem, Error> {
    let problem = named(name)?;
    let sizes = problem.example_sizes();
    if size.is_some_and(|size| !sizes.contains(&size)) {
        let (least, most) = (sizes.start(), sizes.end());
        let noun = problem.nouns().instance;
        return Err(Error::Usage(format!("the {noun}'s size must be from {least} to {most}")));
    }
    Ok(problem)
}
