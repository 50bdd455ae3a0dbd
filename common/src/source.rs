//! An input file, and what can be wrong with one.

use std::fmt;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

/// The largest file that is read: 60 times the largest published school.
pub const MAX_FILE_BYTES: u64 = 256 << 20;

/// A file's bytes, with its name for messages.
#[derive(Clone, Debug)]
pub struct Source {
    /// Where the bytes came from.
    pub path: PathBuf,
    /// The content.
    pub bytes: Vec<u8>,
}

impl Source {
    /// Reads a whole file, unless it is larger than [`MAX_FILE_BYTES`].
    pub fn read(path: &Path) -> Result<Self, InputError> {
        let unreadable = |cause| InputError::new(path, format!("cannot be read: {cause}"));
        let too_large = || {
            InputError::new(
                path,
                format!("is larger than the limit of {} MiB", MAX_FILE_BYTES >> 20),
            )
        };
        let file = File::open(path).map_err(unreadable)?;
        if file.metadata().map_err(unreadable)?.len() > MAX_FILE_BYTES {
            return Err(too_large());
        }
        // A pipe has no length to ask for.
        let mut bytes = Vec::new();
        file.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes).map_err(unreadable)?;
        if bytes.len() as u64 > MAX_FILE_BYTES {
            return Err(too_large());
        }
        Ok(Self { path: path.to_owned(), bytes })
    }

    /// Text that did not come from a file, under the name that messages give it.
    pub fn from_text(name: &str, text: &str) -> Self {
        Self { path: name.into(), bytes: text.into() }
    }
}

/// A fault in an input file, shown as `file:line: cause`.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub struct InputError {
    /// The file.
    pub path: PathBuf,
    /// The line, from 1, if the fault is in one place.
    pub line: Option<usize>,
    /// What is wrong.
    pub cause: String,
}

impl InputError {
    /// A fault in the file as a whole.
    #[doc(hidden)]
    pub fn new(path: &Path, cause: impl Into<String>) -> Self {
        Self { path: path.to_owned(), line: None, cause: cause.into() }
    }

    /// The same fault, placed on a line.
    #[doc(hidden)]
    pub fn on_line(self, line: usize) -> Self {
        Self { line: Some(line), ..self }
    }
}

impl fmt::Display for InputError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "{}:{line}: {}", self.path.display(), self.cause),
            None => write!(f, "{}: {}", self.path.display(), self.cause),
        }
    }
}
