//! A folder with a calendar for each teacher or examiner.

use std::collections::{BTreeSet, HashSet};
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use slotwright::{Presentation, Solution};
use slotwright_common::fold;

use crate::print;

const KINDS: [&str; 2] = ["teacher", "examiner"];
/// The most characters of a name that its file's name has.
const LONGEST: usize = 50;

/// Returns the files. Each has its person's name, as far as that is safe in a path.
pub fn write(
    solution: &Solution,
    folder: &Path,
    presentation: &Presentation,
) -> Result<Vec<PathBuf>> {
    let mut people: BTreeSet<(String, String)> =
        solution.bookings()?.into_iter().flat_map(|it| it.people).collect();
    people.retain(|(kind, _)| KINDS.iter().any(|it| fold(kind).starts_with(it)));
    ensure!(
        !people.is_empty(),
        "{}: a folder is for the calendars of teachers or examiners, and there are none",
        folder.display()
    );
    fs::create_dir_all(folder)
        .with_context(|| format!("{}: cannot be written", folder.display()))?;
    let (mut taken, mut files) = (HashSet::new(), Vec::new());
    for (kind, name) in people {
        let mut stem: String =
            name.chars().take(LONGEST).map(|c| if c.is_alphanumeric() { c } else { '_' }).collect();
        while !taken.insert(fold(&stem)) {
            stem = format!("{stem}-{}", files.len());
        }
        let file = folder.join(stem + ".ics");
        solution.write_as(&file, &presentation.clone().only(format!("{kind}: {name}")))?;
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
