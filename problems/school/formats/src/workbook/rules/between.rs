//! The rules on how lessons lie to each other.

use school_document::Point;
use slotwright_common::{fold, some_of};

use super::kind::{FOR_LESSONS, Kind};
use super::reading::Reading;
use crate::workbook::draft::Body;

pub const KINDS: &[Kind] = &[
    Kind {
        names: &["spread", "spread over the week"],
        uses: &["When", "At least", "At most"],
        usual: [None, Some(1)],
        says: "is spread, with {limits} a day",
        help: "Each of the lessons is held at most once a day, or as At least and At most say. A double counts once.",
        read: spread,
        ..FOR_LESSONS
    },
    Kind {
        names: &["never in parallel", "not in parallel", "never together"],
        says: "is never held in parallel",
        help: "No two of the lessons are held at the same time, so that a student can take them all.",
        read: apart,
        ..FOR_LESSONS
    },
    Kind {
        names: &["before", "one lesson before another"],
        uses: &["Before"],
        needs: &["Before"],
        says: "comes before {other}",
        help: "The lesson's periods all come earlier in the week than those of the one under Before. If there \
               are several, each is paired with those of the same class.",
        read: before,
        ..FOR_LESSONS
    },
];

fn spread(it: &mut Reading<'_, '_>) {
    let courses = it.lessons().into_iter().map(|lesson| Point::EventGroup(lesson.course()));
    it.ask(Body::SpreadEvents(it.days(), it.terms.limits()), courses);
}

/// Lessons that run together count as one.
fn apart(it: &mut Reading<'_, '_>) {
    let (mut lessons, mut blocks) = (it.lessons(), Vec::new());
    lessons.retain(|lesson| {
        let (cell, known) = (lesson.row.cell("Together"), blocks.len());
        blocks.extend(Some(fold(cell.text)).filter(|block| !blocks.contains(block)));
        cell.is_empty() || blocks.len() > known
    });
    let name =
        format!("The set of {}", some_of(&lessons.iter().map(|it| &it.name).collect::<Vec<_>>()));
    let marker = (lessons.len() > 1).then(|| it.draft.mark(name, &lessons));
    it.ask_of(marker.as_slice(), [Body::AvoidClashes]);
}

fn before(it: &mut Reading<'_, '_>) {
    let lessons = it.lessons();
    let pairs = it.rules.targets.pairs(&lessons, it.row, it.findings);
    let names = pairs.iter().map(|[a, b]| (a.name.clone(), b.name.clone())).collect();
    it.ask(Body::OrderEvents(names), pairs.iter().map(|[first, _]| first.point()));
}
