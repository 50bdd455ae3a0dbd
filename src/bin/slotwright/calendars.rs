//! Writes a folder with a calendar for each teacher or examiner who has something to attend.
//!
//! Each file is named after its person, as far as that is safe in a path, and no two files have
//! names that differ only in letter case.

use std::collections::{BTreeSet, HashSet};
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use slotwright::{Presentation, Solution, internal};
use slotwright_common::{RoleKind, fold};

use crate::print;

/// The most characters of a person's name that go into a file's name.
const LONGEST: usize = 50;

/// Writes the calendars, and returns their paths. Any other calendar in the folder gets a warning.
pub fn write(
    solution: &Solution,
    folder: &Path,
    presentation: &Presentation,
) -> Result<Vec<PathBuf>> {
    let agenda = internal::agenda(solution)?;
    let people: BTreeSet<(&str, &str)> = (agenda.entries.iter().flat_map(|entry| &entry.owners))
        .map(|&owner| (agenda.role_of(owner), &agenda.owners[owner].name))
        .filter(|(role, _)| matches!(role.kind, RoleKind::Teacher | RoleKind::Examiner))
        .map(|(role, name)| (role.name.as_str(), name.as_str()))
        .collect();
    ensure!(
        !people.is_empty(),
        "{}: a folder is for the calendars of teachers or examiners, and there are none",
        folder.display()
    );
    fs::create_dir_all(folder)
        .with_context(|| format!("{}: cannot be written", folder.display()))?;
    let (mut taken, mut files) = (HashSet::new(), Vec::new());
    for (role, name) in people {
        let mut stem: String =
            name.chars().take(LONGEST).map(|c| if c.is_alphanumeric() { c } else { '_' }).collect();
        while !taken.insert(fold(&stem)) {
            stem = format!("{stem}-{}", files.len());
        }
        let file = folder.join(stem + ".ics");
        solution.write_as(&file, &presentation.clone().only(format!("{role}: {name}")))?;
        files.push(file);
    }
    let held = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
    for stale in
        held.filter(|it| it.extension().is_some_and(|it| it == "ics") && !files.contains(it))
    {
        print::warning(format_args!(
            "{}: is of an earlier timetable: nobody of that name has a part in this one",
            stale.display()
        ));
    }
    Ok(files)
}
