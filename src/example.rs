//! Made-up instances.

use slotwright_common::{Book, Example, Problem};
use slotwright_report::{book_as_csv, book_as_xlsx};

use crate::Error;
use crate::problems::PROBLEMS;

/// A file with a realistic, made-up instance. The `kind` is a problem's name, `"department"` for a
/// university department in a school's format, or `"secondary"` for a school that only a workbook can say. The `size`
/// is its number of classes, degree programmes, sixth-formers, exams, events, teams, candidates or jobs. The same arguments give the same file.
pub fn example(kind: &str, size: Option<usize>, seed: u64) -> Result<Vec<u8>, Error> {
    let only_workbook = || {
        Error::Usage(format!(
            "only a workbook can say the example {kind:?}: write an .xlsx file or a folder"
        ))
    };
    (find_example(kind, size)?.1.file)(size, seed).ok_or_else(only_workbook)
}

/// The same instance as an `.xlsx` file to edit.
pub fn example_workbook(kind: &str, size: Option<usize>, seed: u64) -> Result<Vec<u8>, Error> {
    book_as_xlsx(&book(kind, size, seed)?).map_err(Error::Failed)
}

/// The same workbook as CSV files, each with its name.
pub fn example_sheets(
    kind: &str,
    size: Option<usize>,
    seed: u64,
) -> Result<Vec<(String, Vec<u8>)>, Error> {
    book_as_csv(&book(kind, size, seed)?).map_err(Error::Failed)
}

fn book(kind: &str, size: Option<usize>, seed: u64) -> Result<Book, Error> {
    let (problem, example) = find_example(kind, size)?;
    (example.book)(size, seed).ok_or_else(|| {
        let own = problem.instance_extension();
        Error::Usage(format!("the problem {kind:?} has no workbook: write a .{own} file"))
    })
}

/// Every kind of example, with its problem.
pub fn examples() -> impl Iterator<Item = (&'static dyn Problem, Example)> {
    PROBLEMS
        .0
        .iter()
        .flat_map(|&problem| problem.examples().into_iter().map(move |it| (problem, it)))
}

/// The kind of example with this name, if it can have this size.
pub fn find_example(
    kind: &str,
    size: Option<usize>,
) -> Result<(&'static dyn Problem, Example), Error> {
    let (problem, example) = examples().find(|(_, it)| it.name == kind).ok_or_else(|| {
        let known: Vec<&str> = examples().map(|(_, it)| it.name).collect();
        Error::Usage(format!("there is no example {kind:?}: choose from {}", known.join(", ")))
    })?;
    if size.is_some_and(|size| !example.sizes.contains(&size)) {
        let (noun, least, most) = (example.noun, example.sizes.start(), example.sizes.end());
        return Err(Error::Usage(format!("the {noun}'s size must be from {least} to {most}")));
    }
    Ok((problem, example))
}
