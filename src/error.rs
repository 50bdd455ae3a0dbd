//! What can go wrong.

use std::io;
use std::path::{Path, PathBuf};

use slotwright_common::{InputError, InvalidSolution};

/// Why something could not be done. Its text is a whole message for the user.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A file cannot be read, or is faulty.
    #[error(transparent)]
    Input(#[from] InputError),
    /// A file cannot be written.
    #[error("{}: cannot be written: {cause}", path.display())]
    #[non_exhaustive]
    Output {
        /// The file.
        path: PathBuf,
        /// Why not.
        cause: io::Error,
    },
    /// An option or argument is out of range.
    #[error("{0}")]
    Usage(String),
    /// The search could not run, or a solution cannot be scored.
    #[error("{0}")]
    Failed(String),
}

impl Error {
    pub(crate) fn output(path: &Path, cause: io::Error) -> Self {
        Self::Output { path: path.to_owned(), cause }
    }

    pub(crate) fn invalid(path: &Path, fault: InvalidSolution) -> Self {
        InputError::new(path, fault.0).into()
    }
}
