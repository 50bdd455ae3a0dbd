//! The rules on the times and rooms of each lesson.

use school_document::Point;

use super::kind::{FOR_LESSONS, Kind, LIMITS, WHEN};
use super::reading::Reading;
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
        says: "keeps one room",
        help: "Each of the lessons has one room for all its periods.",
        read: same_room,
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

fn same_room(it: &mut Reading<'_, '_>) {
    let choosing = it.lessons().into_iter().filter(|lesson| lesson.rooms.len() > 1);
    let courses = choosing.map(|lesson| Point::EventGroup(lesson.course()));
    it.ask(Body::AvoidSplitAssignments(ResourceKind::Room), courses);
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
    for lesson in it.lessons() {
        let most = lesson.longest() as u32;
        if lesson.periods > most {
            let periods =
                (0..week.periods.len()).map(|period| week.times(|it| it.period == period));
            let marker = it.draft.mark(lesson.name.clone(), &[lesson]);
            it.ask_of(&[marker], [Body::ClusterBusyTimes(periods.collect(), Limits::up_to(most))]);
        }
    }
}
