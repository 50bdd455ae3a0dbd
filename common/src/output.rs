//! Writes a file so that it is always whole: the old content or the new, whatever is killed when.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::{Builder, NamedTempFile};

use crate::source::is_sheet;

/// Fails if [`write_atomically`] could not write there. It leaves nothing behind.
pub fn check_writable(path: &Path) -> io::Result<()> {
    beside(&destination(path)).map(drop)
}

/// Replaces the file in one step. A link is followed, and the file keeps its permissions.
pub fn write_atomically(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let mut draft = Draft::new(path)?;
    draft.file.write_all(bytes)?;
    draft.finish()
}

/// A temporary file that takes the place of another in one step, or else disappears.
pub struct Draft {
    file: NamedTempFile,
    destination: PathBuf,
}

impl Draft {
    /// An empty draft of the file at this path.
    pub fn new(path: &Path) -> io::Result<Self> {
        let destination = destination(path);
        Ok(Self { file: beside(&destination)?, destination })
    }

    /// Where the draft is, for a writer that opens files by name.
    pub fn path(&self) -> &Path {
        self.file.path()
    }

    /// Puts it in its place.
    pub fn finish(self) -> io::Result<()> {
        self.file.as_file().sync_all()?;
        self.file.persist(&self.destination).map(drop).map_err(|failure| failure.error)
    }
}

/// Whether writing to `output` would replace the file `input`, under any name, or become a sheet of
/// the folder `input`. The input `-` is whatever file the shell has opened as standard input.
pub fn would_overwrite(output: &Path, input: &Path) -> bool {
    if input.as_os_str() == "-" && output.is_file() {
        let handles = (same_file::Handle::stdin(), same_file::Handle::from_path(output));
        if matches!(handles, (Ok(input), Ok(output)) if input == output) {
            return true;
        }
    }
    if input.is_dir() {
        let output = destination(output);
        return is_sheet(&output)
            && same_file::is_same_file(folder(&output), input).unwrap_or(false);
    }
    // Comparing opens both files, which would block on a pipe.
    output.is_file() && input.is_file() && same_file::is_same_file(output, input).unwrap_or(false)
}

fn folder(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

fn destination(path: &Path) -> PathBuf {
    fs::canonicalize(path).unwrap_or_else(|_| path.to_owned())
}

/// A temporary file that can take the place of `path`.
fn beside(path: &Path) -> io::Result<NamedTempFile> {
    let existing = match fs::metadata(path) {
        Ok(old) if !old.is_file() => return Err(io::Error::other("it is not a regular file")),
        Ok(old) if old.permissions().readonly() => return Err(io::Error::other("it is read-only")),
        Ok(old) => Some(old.permissions()),
        Err(cause) if cause.kind() == io::ErrorKind::NotFound => None,
        Err(cause) => return Err(cause),
    };
    if path.to_string_lossy().ends_with(std::path::is_separator) {
        return Err(io::Error::other("it names a folder"));
    }
    let folder = folder(path);
    if !folder.is_dir() {
        return Err(io::Error::other(format!("there is no folder {}", folder.display())));
    }
    // Created like any other file, so that it gets the user's usual permissions.
    let file =
        Builder::new().prefix(".slotwright-").make_in(folder, |name| fs::File::create_new(name))?;
    if let Some(permissions) = existing {
        file.as_file().set_permissions(permissions)?;
    }
    Ok(file)
}
