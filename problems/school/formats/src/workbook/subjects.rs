//! The sheet Subjects, which says what all lessons of a subject have in common.

use std::collections::HashMap;

use slotwright_common::fold;
use slotwright_input::did_you_mean;
use slotwright_input::sheets::{Findings, Row};

use super::lesson::Lesson;
use super::people::names_in;

/// Gives each lesson the tags of its subject.
pub fn add(rows: &[Row<'_>], lessons: &mut [Lesson<'_>], findings: &mut Findings) {
    let mut places: HashMap<String, Vec<usize>> = HashMap::new();
    for (place, lesson) in lessons.iter().enumerate() {
        places.entry(fold(&lesson.subject)).or_default().push(place);
    }
    for row in rows {
        let cell = row.cell("Subject");
        let Some(name) = findings.take(cell.name("the subject")) else { continue };
        let Some(own) = places.get(&fold(&name)) else {
            let hint = did_you_mean(&name, lessons.iter().map(|lesson| &*lesson.subject));
            findings.warn(cell.says(format!("no lesson has the subject {name:?}{hint}")));
            continue;
        };
        own.iter().for_each(|&place| lessons[place].tags.extend(names_in(&row.cell("Tags"))));
    }
}
