//! Writes an instance that its user is going to edit, without losing an earlier one.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use slotwright_common::write_atomically;

use crate::previous;

/// Whether there is a file, with other content.
fn differs(path: &Path, bytes: &[u8]) -> bool {
    path.is_file() && fs::read(path).ok().as_deref() != Some(bytes)
}

/// A file with other content is kept as a copy.
pub fn write(path: &Path, bytes: &[u8]) -> Result<()> {
    if differs(path, bytes) {
        previous::keep(path)?;
    }
    write_atomically(path, bytes).with_context(|| format!("{}: cannot be written", path.display()))
}

/// A folder that has other content in one of these files is refused.
pub fn write_folder(folder: &Path, files: &[(String, Vec<u8>)]) -> Result<()> {
    for (name, bytes) in files {
        let path = folder.join(name);
        ensure!(
            !differs(&path, bytes),
            "{}: is there already, and would be lost: name a new folder",
            path.display()
        );
    }
    fs::create_dir_all(folder)
        .with_context(|| format!("{}: cannot be written", folder.display()))?;
    files.iter().try_for_each(|(name, bytes)| write(&folder.join(name), bytes))
}
