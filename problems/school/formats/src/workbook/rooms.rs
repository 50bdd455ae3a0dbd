//! Lessons that need several rooms, and halls that hold several lessons.

use school_document::primitives::Counted;
use school_document::rules::{CountEvents, CountedSet};
use school_document::{EventId, ResourceId};
use slotwright_common::count;
use slotwright_input::OR;
use slotwright_input::sheets::{Cell, Findings, Row};

use super::draft::Draft;
use super::lesson::{Lesson, Limits};
use super::needs::family;
use super::people::{ANY, People, ResourceKind};
use super::week::Week;

/// The role of a lesson's second or later room, by its place in [`Lesson::more_rooms`].
pub fn role(place: usize) -> String {
    format!("{} {}", ResourceKind::Room.name(), place + 2)
}

/// For each room that a cell asks for, the rooms to choose it from: `Lab + Store 1 or Store 2`. There is at least one list.
pub fn needs(cell: &Cell<'_>, people: &People, findings: &mut Findings) -> Vec<Vec<usize>> {
    let names = people.rooms.split(cell.text, &[OR, &["+"]].concat());
    let start_of = |name: &str| name.as_ptr().addr() - cell.text.as_ptr().addr();
    let (mut texts, mut start) = (Vec::new(), 0);
    for pair in names.windows(2) {
        let end = start_of(pair[0]) + pair[0].len();
        if cell.text[end..start_of(pair[1])].contains('+') {
            texts.push(&cell.text[std::mem::replace(&mut start, start_of(pair[1]))..end]);
        }
    }
    texts.push(&cell.text[start..]);
    let need = |text| {
        people.listed(&Cell { text, place: cell.place.clone() }, &people.rooms, OR, findings)
    };
    let needs: Vec<Vec<usize>> = texts.into_iter().map(need).collect();
    if let Some(&hall) = needs[1..].iter().flatten().find(|&&it| people.resources[it].at_once > 1) {
        let name = &people.resources[hall].name;
        findings.error(cell.says(format!(
            "{name} holds several lessons at once, and so has to come before the +"
        )));
    }
    needs
}

/// Limits the lessons and the pupils in each hall.
pub fn add_halls(
    draft: &mut Draft,
    rows: &[Row<'_>],
    lessons: &[Lesson<'_>],
    week: &Week,
    people: &People,
) {
    let rooms = people.resources.iter().enumerate().filter(|(_, it)| it.kind == ResourceKind::Room);
    for ((place, hall), row) in rooms.zip(rows).filter(|((_, room), _)| room.at_once > 1) {
        let users: Vec<&Lesson<'_>> =
            lessons.iter().filter(|it| it.rooms.contains(&place)).collect();
        users.iter().for_each(|lesson| draft.name_room(lesson));
        let group = draft.group("The school".into(), users.iter().map(|lesson| lesson.event));
        let seats = hall.size.map_or(ANY, |seats| seats as u32);
        for (column, noun, most) in [("At once", "lesson", hall.at_once), ("Seats", "pupil", seats)]
        {
            let value = |lesson: &&Lesson<'_>| {
                (lesson.event, if column == "Seats" { lesson.size } else { 1 })
            };
            let values: Vec<(EventId, u32)> = users.iter().map(value).collect();
            if most == ANY || values.iter().map(|it| u64::from(it.1)).sum::<u64>() <= most.into() {
                continue;
            }
            let text = format!("has at most {} at once in {}", count(most, noun), hall.name);
            let family = family(
                &format!("{column} of {}", hall.id),
                &format!("A hall holds only so many {noun}s"),
            );
            draft.cite(&family, None, &row.cell(column).place, text);
            let each = draft.time_groups((0..week.slots.len()).map(|time| vec![time]));
            let rule = CountEvents {
                sets: vec![CountedSet { group, values }],
                counted: Counted::Sum,
                noun: noun.into(),
                role: Some(ResourceKind::Room.name().into()),
                windows: each
                    .into_iter()
                    .map(|time| (time, Some(vec![ResourceId::new(place)])))
                    .collect(),
                bounds: Limits::up_to(most).bounds(),
                excuses_none: false,
            };
            draft.add_whole(&family, rule);
        }
    }
}
