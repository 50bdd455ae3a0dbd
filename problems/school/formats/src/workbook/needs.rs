//! The constraints that the sheet Lessons makes. All of them are required.

use school_document::rules::{AssignResource, PreferResources};
use school_document::{Point, Purpose, length_name};
use slotwright_common::{count, some_of, tidy};

use super::draft::{Body, Draft, Family, resources};
use super::lesson::{Lesson, Limits};
use super::lessons::Lessons;
use super::people::{People, ResourceKind, points};
use super::rooms;
use super::week::Week;
use crate::xhstt::ids;

/// A required rule that follows from how lessons, duties or options are described.
pub fn family(id: &str, name: &str) -> Family {
    let id = format!("{}{id}", ids::LESSONS);
    Family { id, name: name.into(), weight: None, purpose: Purpose::Lesson }
}

pub fn clashes() -> Family {
    family("clashes", "Nobody is in two lessons at once")
}

struct Needs<'a> {
    draft: &'a mut Draft,
    lesson: &'a Lesson<'a>,
    week: &'a Week,
    people: &'a People,
}

pub fn add(draft: &mut Draft, lessons: &Lessons<'_>, week: &Week, people: &People) {
    let single = (0..people.resources.len()).filter(|&it| people.resources[it].at_once == 1);
    let everyone = points(&Vec::from_iter(single));
    draft.add(&clashes(), Body::AvoidClashes, &everyone);
    for lesson in &lessons.all {
        let mut needs = Needs { draft, lesson, week, people };
        needs.periods();
        needs.lengths();
        needs.choice(ResourceKind::Teacher, &lesson.teacher_choices, "Choice of teachers");
        needs.choice(ResourceKind::Room, &lesson.rooms, "Room");
        needs.more_rooms();
        needs.fixed();
    }
    for block in lessons.blocks.iter().filter(|block| block.lessons.len() > 1) {
        let members = || block.lessons.iter().map(|&index| &lessons.all[index]);
        let mut family = family("together", "Lessons run together");
        if members().any(|lesson| lesson.own_classes != lesson.whole_classes()) {
            (family.id, family.purpose) = (ids::SHARED.into(), Purpose::SharedPupils);
        }
        let (id, names) = (block.id(), members().map(|lesson| &lesson.name).collect::<Vec<_>>());
        let place = lessons.all[block.lessons[0]].row.cell("Together").place;
        draft.cite(&family, Some(&id), &place, format!("runs together: {}", some_of(&names)));
        draft.add(&family, Body::LinkEvents, &[Point::EventGroup(block.group)]);
    }
}

/// `1 double`, `0 to 2 doubles`.
fn amount(Limits { least, most }: Limits, noun: &str) -> Option<String> {
    (most > 0).then(|| {
        count(if least == most { least.to_string() } else { format!("{least} to {most}") }, noun)
    })
}

impl Needs<'_> {
    fn ask(&mut self, family: &Family, column: &str, text: String, bodies: Vec<Body>) {
        let Lesson { row, name, .. } = self.lesson;
        let place = row.cell(if row.has(column) { column } else { "Periods" }).place;
        self.draft.cite(family, Some(name), &place, text);
        let (event, course) = (self.lesson.point(), Point::EventGroup(self.lesson.course()));
        for body in bodies {
            let is_on_group =
                matches!(body, Body::AvoidSplitAssignments(_) | Body::SpreadEvents(..));
            self.draft.add(family, body, &[if is_on_group { course } else { event }]);
        }
    }

    fn periods(&mut self) {
        let Lesson { periods, teachers, rooms, .. } = self.lesson;
        let with = teachers.iter().chain(rooms.iter().filter(|_| rooms.len() == 1));
        let with: Vec<&String> =
            with.map(|&resource| &self.people.resources[resource].name).collect();
        let with = if with.is_empty() { String::new() } else { format!(" ({})", some_of(&with)) };
        let text = format!("needs {}{with}", count(periods, "period"));
        self.ask(
            &family("periods", "Every lesson has its periods"),
            "Periods",
            text,
            vec![Body::AssignTime],
        );
    }

    fn lengths(&mut self) {
        let Lesson { lengths, periods, row, .. } = self.lesson;
        let (longest, all) = (lengths.longest(), self.week.times(|_| true));
        let mut bodies = vec![Body::SplitEvents(longest)];
        bodies
            .extend((!self.week.break_slots.is_empty()).then(|| Body::PreferTimes(1, all.clone())));
        for (length, limits) in lengths.long() {
            bodies.push(Body::DistributeSplitEvents(length, limits));
            bodies.push(Body::PreferTimes(length, self.week.starts(&all, length)));
        }
        let long =
            lengths.long().filter_map(|(it, limits)| amount(limits, &length_name(it as u32)));
        let long: Vec<String> = long.collect();
        let text = match &long[..] {
            [] if *periods == 1 => "is a single period".into(),
            [] => "has no doubles".into(),
            _ if longest > 3 => format!("has {}, with no long break within", long.join(" and ")),
            _ => format!("has {}, with no break within", long.join(" and ")),
        };
        self.ask(
            &family("lengths", "Singles, doubles and triples are as planned"),
            if row.cell("Lengths").is_empty() { "Doubles" } else { "Lengths" },
            text,
            bodies,
        );
    }

    /// A lone room is preassigned. A chosen teacher takes all of the lesson's periods.
    fn choice(&mut self, kind: ResourceKind, choices: &[usize], column: &str) {
        if choices.len() > usize::from(kind == ResourceKind::Room) {
            let noun = kind.name().to_lowercase();
            let mut bodies =
                vec![Body::AssignResource(kind), Body::PreferResources(kind, choices.into())];
            bodies.extend(
                (kind == ResourceKind::Teacher).then_some(Body::AvoidSplitAssignments(kind)),
            );
            let text = format!("needs a {noun}: {}", tidy(self.lesson.row.cell(column).text));
            self.ask(
                &family(&noun, &format!("Every lesson has a suitable {noun}")),
                column,
                text,
                bodies,
            );
        }
    }

    fn more_rooms(&mut self) {
        let (lesson, family) = (self.lesson, family("room", "Every lesson has a suitable room"));
        for (place, choices) in lesson.more_rooms.iter().enumerate() {
            let (events, role) = (vec![lesson.event], rooms::role(place));
            self.draft
                .add_whole(&family, AssignResource { events: events.clone(), role: role.clone() });
            self.draft.add_whole(
                &family,
                PreferResources { events, role, preferred: resources(choices) },
            );
            let text = format!("needs several rooms: {}", tidy(lesson.row.cell("Room").text));
            self.ask(&family, "Room", text, Vec::new());
        }
    }

    fn fixed(&mut self) {
        let (Some(times), week, longest) = (&self.lesson.fixed, self.week, self.lesson.longest())
        else {
            return;
        };
        let lengths = 1..=longest;
        let bodies = if let Some(pieces) = self.lesson.fixed_pieces(week) {
            let too_short = |length| {
                let starts: Vec<usize> =
                    pieces.iter().filter(|it| it.len() > length).map(|it| it[0]).collect();
                (!starts.is_empty()).then(|| Body::PreferTimes(length, week.except(&starts)))
            };
            let starts = Body::SpreadEvents(
                pieces.iter().map(|piece| vec![piece[0]]).collect(),
                Limits { least: 1, most: 1 },
            );
            lengths.filter_map(too_short).chain([starts]).collect()
        } else {
            lengths.map(|length| Body::PreferTimes(length, week.starts(times, length))).collect()
        };
        let text = format!("is fixed at {}", tidy(self.lesson.row.cell("Fixed at").text));
        self.ask(&family("fixed", "Fixed lessons are at their times"), "Fixed at", text, bodies);
    }
}
