//! The rules on the times and rooms of each lesson.

use slotwright_common::some_of;
use slotwright_input::OR;

use super::kind::{FOR_LESSONS, Kind, LIMITS, WHEN};
use super::reading::Reading;
use super::sets::{LessonSet, Per};
use crate::workbook::draft::Body;
use crate::workbook::lesson::{Lesson, Limits};
use crate::workbook::people::ResourceKind;
use crate::workbook::seats::nested_rooms;

const TIMES: Kind = Kind { uses: WHEN, needs: WHEN, ..FOR_LESSONS };

pub const KINDS: &[Kind] = &[
    Kind {
        names: &["preferred times", "preferred", "only at"],
        says: "is held only at these times",
        help: "The lessons are held at the times under When.",
        read: |it| within(it, &it.terms.times.clone()),
        ..TIMES
    },
    Kind {
        names: &["avoided times", "avoided", "not at"],
        says: "is not held at these times",
        help: "The lessons are not held at the times under When.",
        read: |it| within(it, &it.week.except(&it.terms.times)),
        ..TIMES
    },
    Kind {
        names: &["preferred starts", "starts at", "preferred starting times"],
        says: "starts only at these times",
        help: "The lessons start at the times under When, and may go on past them.",
        read: starts,
        ..TIMES
    },
    Kind {
        names: &["doubles"],
        uses: LIMITS,
        needs: LIMITS,
        says: "has {limits} doubles",
        help: "How many doubles, within what the column Doubles of the lesson allows.",
        read: doubles,
        ..FOR_LESSONS
    },
    Kind {
        names: &["same room"],
        uses: &["Per"],
        says: "keeps one room",
        help: "Each of the lessons has one room for all its periods.",
        read: same_room,
        ..FOR_LESSONS
    },
    Kind {
        names: &["preferred rooms", "preferred room"],
        uses: &["Rooms"],
        needs: &["Rooms"],
        says: "is held in {other}",
        help: "Of the rooms that the lessons may have, they get one of those under Rooms.",
        read: preferred_rooms,
        ..FOR_LESSONS
    },
    Kind {
        names: &["best-fitting room", "best fitting room", "smallest room"],
        says: "has the smallest room that is large enough",
        help: "Each of the lessons has the smallest of its rooms that is large enough. Each size above that is a \
               breach, in each period.",
        read: fitting_room,
        ..FOR_LESSONS
    },
    Kind {
        names: &["same period", "same time of day"],
        uses: &["Per"],
        says: "keeps one period all week",
        help: "Each of the lessons is in the same period on all its days. One with doubles may use two, and one \
               with triples three.",
        read: same_period,
        ..FOR_LESSONS
    },
];

fn within(it: &mut Reading<'_, '_>, times: &[usize]) {
    let lessons = it.lessons();
    for length in 1..=lessons.iter().map(|lesson| lesson.longest()).max().unwrap_or(0) {
        let long = lessons.iter().filter(|lesson| lesson.longest() >= length);
        it.ask(Body::PreferTimes(length, it.week.starts(times, length)), long.map(|it| it.point()));
    }
}

fn doubles(it: &mut Reading<'_, '_>) {
    let lessons = it.lessons();
    it.ask(
        Body::DistributeSplitEvents(2, it.terms.limits()),
        lessons.into_iter().map(Lesson::point),
    );
}

fn starts(it: &mut Reading<'_, '_>) {
    let lessons = it.lessons();
    for length in 1..=lessons.iter().map(|lesson| lesson.longest()).max().unwrap_or(0) {
        let long = lessons.iter().filter(|lesson| lesson.longest() >= length);
        it.ask(Body::PreferTimes(length, it.terms.times.clone()), long.map(|it| it.point()));
    }
}

fn same_room(it: &mut Reading<'_, '_>) {
    let mut sets = it.whole_sets(Per::Lesson);
    sets.iter_mut().for_each(|set| set.lessons.retain(|lesson| !lesson.rooms.is_empty()));
    sets.retain(|set| {
        set.lessons.iter().any(|it| it.rooms.len() > 1 || it.rooms != set.lessons[0].rooms)
    });
    sets.iter().flat_map(|set| &set.lessons).for_each(|lesson| it.draft.name_room(lesson));
    let groups = it.groups(&sets);
    it.ask(Body::AvoidSplitAssignments(ResourceKind::Room), groups);
}

fn preferred_rooms(it: &mut Reading<'_, '_>) {
    let people = it.rules.people;
    let rooms = people.listed(&it.row.cell("Rooms"), &people.rooms, OR, it.findings);
    let (choosing, others): (Vec<&Lesson<'_>>, Vec<_>) =
        it.lessons().into_iter().partition(|it| it.rooms.len() > 1);
    let has_one = |lesson: &&&Lesson<'_>| lesson.rooms.iter().any(|room| rooms.contains(room));
    let unable: Vec<_> =
        others.iter().chain(&choosing).filter(|it| !has_one(it)).map(|it| &it.name).collect();
    if !unable.is_empty() && !rooms.is_empty() {
        let names = some_of(&unable);
        it.refuse(
            "Rooms",
            format!("{names} can have none of these: add them under Room on the sheet Lessons"),
        );
    }
    it.ask(
        Body::PreferResources(ResourceKind::Room, rooms),
        choosing.into_iter().map(Lesson::point),
    );
}

fn fitting_room(it: &mut Reading<'_, '_>) {
    for lesson in it.lessons() {
        for rooms in nested_rooms(lesson, it.rules.people) {
            it.ask(Body::PreferResources(ResourceKind::Room, rooms), [lesson.point()]);
        }
    }
}

fn same_period(it: &mut Reading<'_, '_>) {
    let week = it.week;
    for LessonSet { name, lessons } in it.sets(Per::Lesson) {
        let most = lessons.iter().map(|lesson| lesson.longest() as u32).max().unwrap_or(0);
        if lessons.iter().map(|lesson| lesson.periods).sum::<u32>() > most {
            let periods =
                (0..week.periods.len()).map(|period| week.times(|it| it.period == period));
            let marker = it.draft.mark(name, &lessons);
            it.ask_of(&[marker], [Body::ClusterBusyTimes(periods.collect(), Limits::up_to(most))]);
        }
    }
}
