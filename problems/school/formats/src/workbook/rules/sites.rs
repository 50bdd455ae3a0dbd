//! The rules on changes of building.

use school_document::primitives::{ChangeLimit, Tolerance};
use school_document::rules::{LimitChanges, Sites};
use school_document::{ResourceId, into_set};
use slotwright_common::{fold, some_of};

use super::Rules;
use super::kind::{AT_MOST, FOR_PEOPLE, Kind};
use super::reading::{Lists, Reading, all_days};
use crate::workbook::draft::resources;
use crate::workbook::lesson::Lesson;
use crate::workbook::people::ResourceKind;
use crate::workbook::week::Times;

const CHANGES: Kind = Kind { uses: &["When", "At most"], needs: AT_MOST, ..FOR_PEOPLE };

pub const KINDS: &[Kind] = &[
    Kind {
        names: &["time to travel", "travel time"],
        uses: &["When", "At least"],
        usual: [Some(1), None],
        says: "has {limits} free periods to change the building",
        help: "A free period lies between two lessons in different buildings, or as many as At least says. A break of \
               15 minutes or more is time enough.",
        read: |it| limit(it, between_walks, ChangeLimit::Travel(it.terms.limits().least)),
        ..FOR_PEOPLE
    },
    Kind {
        names: &["changes of building a day", "building changes a day", "changes a day"],
        says: "has {limits} changes of building a day",
        help: "How often someone goes from one building to another in a day.",
        read: |it| {
            limit(it, all_days, ChangeLimit::Number(Tolerance::in_each(it.terms.limits().most)))
        },
        ..CHANGES
    },
    Kind {
        names: &["changes of building a week", "building changes a week", "changes a week"],
        says: "has {limits} changes of building a week",
        help: "The same, for all days of a week together. Going home in between is no change.",
        read: |it| {
            limit(
                it,
                Reading::weeks,
                ChangeLimit::Number(Tolerance::in_all(it.terms.limits().most)),
            )
        },
        ..CHANGES
    },
];

fn between_walks(it: &mut Reading<'_, '_>) -> Vec<Vec<Times>> {
    vec![it.week.between_walks(&it.terms.times).map(Vec::from).collect()]
}

/// Limits the changes in some days, for each list of them.
fn limit<'r, 'a>(it: &mut Reading<'r, 'a>, lists: Lists<'r, 'a>, limit: ChangeLimit) {
    let (members, lessons) = (it.members(), it.rules.lessons);
    let rooms = it.rules.people.resources.iter().enumerate();
    let sites: Vec<_> =
        rooms.filter_map(|(id, room)| Some((ResourceId::new(id), room.building? as u32))).collect();
    if sites.is_empty() {
        return it.refuse(
            "Rule",
            "no room has a building: fill in a column Building on the sheet Rooms",
        );
    }
    let may_have_one =
        |teachers: &[usize]| teachers.iter().any(|it| members.binary_search(it).is_ok());
    let unsure =
        lessons.iter().filter(|it| !it.rooms.is_empty() && may_have_one(&it.teacher_choices));
    it.warn_of_choices(&unsure.collect::<Vec<_>>(), "teacher who");
    warn_of_shared_blocks(it, &members);
    lessons.iter().for_each(|lesson| it.draft.name_room(lesson));
    for days in lists(it) {
        let sites = Sites::OfHolders(ResourceKind::Room.name().into(), sites.clone());
        let (days, noun) = (it.draft.time_groups(days), "building".into());
        it.ask_whole(LimitChanges { resources: resources(&members), days, sites, noun, limit });
    }
}

/// A class that several lessons of a block name attends only the first of them, and so the rule sees only that one's building.
fn warn_of_shared_blocks(it: &mut Reading<'_, '_>, members: &[usize]) {
    let Rules { lessons, people, .. } = it.rules;
    let block = |lesson: &Lesson<'_>| fold(lesson.row.cell("Together").text);
    let is_missed = |lesson: &&Lesson<'_>| {
        let is_absent = |class: &usize| {
            members.binary_search(class).is_ok() && !lesson.own_classes.contains(class)
        };
        lesson.whole_classes().iter().any(is_absent) && {
            let rooms = lessons
                .iter()
                .filter(|other| block(other) == block(lesson))
                .flat_map(|other| &other.rooms);
            into_set(rooms.filter_map(|&room| people.resources[room].building).collect()).len() > 1
        }
    };
    let missed: Vec<&String> =
        lessons.iter().filter(is_missed).map(|lesson| &lesson.name).collect();
    if !missed.is_empty() {
        it.findings.warn(it.row.cell("For").says(format!(
            "this does not bind the pupils of {}, since a lesson that runs with it has the same class: give each \
             lesson one of the class's Groups",
            some_of(&missed)
        )));
    }
}
