//! Keeps a copy of a file that people edit, before it is replaced.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use slotwright::Archive;
use slotwright_common::write_atomically;

use crate::print;

/// Does so for a file that a solution to this instance is about to replace, if it is a table or holds
/// anything but such solutions. A school's workbook is refused.
pub fn make_way(path: &Path, instance: &str) -> Result<()> {
    let is = |wanted: &str| {
        path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(wanted))
    };
    let archive = path.is_file().then(|| Archive::open(path).ok()).flatten();
    ensure!(
        !(is("xlsx") && archive.is_some()),
        "{}: cannot be written: it holds a school, which a timetable never replaces",
        path.display()
    );
    let holds_more = archive.is_some_and(|archive| {
        let ids = archive.instance_ids();
        let is_unsolved = || archive.solutions(None).is_ok_and(|all| all.is_empty());
        !ids.is_empty() && (ids != [instance] || is_unsolved())
    });
    if is("xlsx") || is("csv") || holds_more { keep(path) } else { Ok(()) }
}

/// Copies the file, if there is one, to `NAME.previous.EXTENSION`, then `NAME.previous-2.EXTENSION`
/// and so on. No copy replaces another.
pub fn keep(path: &Path) -> Result<()> {
    if !path.is_file() {
        return Ok(());
    }
    let bytes = fs::read(path).with_context(|| format!("{}: cannot be read", path.display()))?;
    let extension = path.extension().unwrap_or_default().to_string_lossy();
    let (mut copy, mut number) = (path.with_extension(format!("previous.{extension}")), 1);
    while copy.exists() && !(copy.is_file() && fs::read(&copy).is_ok_and(|held| held == bytes)) {
        number += 1;
        copy = path.with_extension(format!("previous-{number}.{extension}"));
    }
    write_atomically(&copy, &bytes)
        .with_context(|| format!("{}: cannot be written", copy.display()))?;
    print::note(format_args!("note: what {} held is now in {}", path.display(), copy.display()));
    Ok(())
}
