//! The list of problems. A new problem is one more entry.

use slotwright_common::{Problem, Source};

use crate::Error;

const PROBLEMS: &[&dyn Problem] = &[&slotwright_school::Schools];

/// The names of the problems that can be solved.
pub fn problems() -> impl Iterator<Item = &'static str> {
    PROBLEMS.iter().map(|problem| problem.name())
}

pub(crate) fn named(name: &str) -> Result<&'static dyn Problem, Error> {
    PROBLEMS.iter().copied().find(|problem| problem.name() == name).ok_or_else(|| {
        let known = problems().collect::<Vec<_>>().join(", ");
        Error::Usage(format!("there is no problem {name:?}: choose from {known}"))
    })
}

/// A file that no problem recognises goes to the first, whose reader says what is wrong with it.
pub(crate) fn recognise(source: &Source) -> &'static dyn Problem {
    PROBLEMS.iter().copied().find(|problem| problem.recognises(source)).unwrap_or(PROBLEMS[0])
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
