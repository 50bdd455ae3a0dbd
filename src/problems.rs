//! The list of problems. A new problem is one more entry.

use slotwright_common::{Problem, Problems};

use crate::Error;

/// All problems.
pub const PROBLEMS: Problems = Problems(&[&slotwright_school::Schools]);

/// The names of the problems that can be solved.
pub fn problems() -> impl Iterator<Item = &'static str> {
    PROBLEMS.names()
}

pub(crate) fn named(name: &str) -> Result<&'static dyn Problem, Error> {
    PROBLEMS.named(name).map_err(Error::Usage)
}

/// A file with a realistic, made-up instance of a problem. A school's `size` is its number of
/// classes. The same arguments give the same file.
pub fn example(problem: &str, size: Option<usize>, seed: u64) -> Result<Vec<u8>, Error> {
    let problem = named(problem)?;
    let sizes = problem.example_sizes();
    if size.is_some_and(|size| !sizes.contains(&size)) {
        let (name, least, most) = (problem.name(), sizes.start(), sizes.end());
        return Err(Error::Usage(format!("the size of a {name} must be from {least} to {most}")));
    }
    Ok(problem.example(size, seed))
}
