//! The columns Code and the sheet Wording, which say how a school wants its timetables written.

use std::collections::{BTreeMap, HashMap};

use school_document::{Appearance, ResourceId};
use slotwright_common::{HouseStyle, fold, tidy};
use slotwright_input::Directory;
use slotwright_input::sheets::{Findings, Row};

use super::lesson::Lesson;
use super::people::{People, ResourceKind};
use super::sheets::Sheets;

pub fn add(
    sheets: &Sheets<'_>,
    people: &People,
    lessons: &[Lesson<'_>],
    appearance: &mut Appearance,
    findings: &mut Findings,
) {
    for (kind, rows) in
        ResourceKind::ALL.into_iter().zip([&sheets.classes, &sheets.teachers, &sheets.rooms])
    {
        let codes = codes(rows, kind.name(), findings);
        for (place, resource) in
            people.resources.iter().enumerate().filter(|(_, it)| it.kind == kind)
        {
            let code = codes.get(&fold(resource.class.as_ref().unwrap_or(&resource.name)));
            appearance.codes.extend(code.map(|code| (ResourceId::new(place), code.clone())));
        }
    }
    let codes = codes(&sheets.subjects, "Subject", findings);
    let of_subject = |lesson: &Lesson<'_>| {
        Some((lesson.subject.clone(), codes.get(&fold(&lesson.subject))?.clone()))
    };
    appearance.subject_codes = lessons.iter().filter_map(of_subject).collect();
    appearance.words = words(&sheets.wording, findings);
}

/// The codes on one sheet, by the folded names in its first column.
fn codes(rows: &[Row<'_>], column: &str, findings: &mut Findings) -> HashMap<String, String> {
    let (mut codes, mut taken) = (HashMap::new(), HashMap::new());
    for row in rows.iter().filter(|row| !row.cell("Code").is_empty()) {
        let (cell, code) = (row.cell("Code"), tidy(row.cell("Code").text));
        if let Some(other) = taken.insert(code.clone(), cell.place.clone()) {
            findings.warn(cell.says(format!(
                "{other} has the code {code:?} too, so an import cannot tell the two apart"
            )));
        }
        codes.insert(fold(row.cell(column).text), code);
    }
    codes
}

fn words(rows: &[Row<'_>], findings: &mut Findings) -> BTreeMap<String, String> {
    let mut known = Directory::new("replaceable word");
    HouseStyle::WORDS.iter().for_each(|&word| known.add("word", word, word));
    let mut words = BTreeMap::new();
    for row in rows.iter().filter(|row| !row.cell("Your word").is_empty()) {
        let cell = row.cell("Word");
        let word = findings.take(known.find(cell.text).map_err(|cause| cell.says(cause)));
        let own = findings.take(row.cell("Your word").name("the word"));
        if word.zip(own).is_some_and(|(word, own)| words.insert(word.into(), own).is_some()) {
            findings.error(cell.says(format!("{:?} is listed twice", tidy(cell.text))));
        }
    }
    words
}
