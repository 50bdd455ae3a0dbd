//! Keeps a copy of a file that people edit, before it is replaced.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use slotwright_common::{would_overwrite, write_atomically};

use crate::print;

/// Does so for a workbook or a CSV file.
pub fn keep_table(path: &Path, inputs: &[&Path]) -> Result<()> {
    let is = |wanted: &str| {
        path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(wanted))
    };
    if is("xlsx") || is("csv") { keep(path, inputs) } else { Ok(()) }
}

/// Copies the file, if there is one, to `NAME.previous.EXTENSION`. That never replaces one of the inputs.
pub fn keep(path: &Path, inputs: &[&Path]) -> Result<()> {
    if !path.is_file() {
        return Ok(());
    }
    let extension = path.extension().unwrap_or_default().to_string_lossy();
    let mut copy = path.with_extension(format!("previous.{extension}"));
    while inputs.iter().any(|input| input.is_file() && would_overwrite(&copy, input)) {
        copy.set_extension(format!("previous.{extension}"));
    }
    let bytes = fs::read(path).with_context(|| format!("{}: cannot be read", path.display()))?;
    write_atomically(&copy, &bytes)
        .with_context(|| format!("{}: cannot be written", copy.display()))?;
    print::note(format_args!("note: what {} held is now in {}", path.display(), copy.display()));
    Ok(())
}
