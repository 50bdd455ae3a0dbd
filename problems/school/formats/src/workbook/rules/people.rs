//! The rules on the days of teachers, classes and rooms.

use std::collections::{BTreeMap, BTreeSet};

use school_document::primitives::Tolerance;
use school_document::rules::{Flaw, LimitDailyFlaws};
use school_document::{Purpose, ResourceId};
use slotwright_common::titled;

use super::kind::{AT_MOST, FOR_PEOPLE, Kind, LIMITS, WHEN};
use super::reading::{Lists, Reading, all_days};
use super::terms::{Importance, importance};
use crate::workbook::draft::Body;
use crate::workbook::lesson::{Lesson, Limits};
use crate::workbook::week::{Times, Week};

const TIMES: Kind = Kind { uses: WHEN, needs: WHEN, ..FOR_PEOPLE };
const LIMIT: Kind =
    Kind { uses: &["When", "At least", "At most", "Counting"], needs: LIMITS, ..FOR_PEOPLE };
const MOST: Kind = Kind { uses: &["When", "At most", "Counting"], needs: AT_MOST, ..FOR_PEOPLE };

pub const KINDS: &[Kind] = &[
    Kind {
        names: &["unavailable", "not available", "unavailable times"],
        says: "is not available",
        help: "No lessons at the times under When.",
        read: |it| keep_free(it, it.terms.times.clone()),
        ..TIMES
    },
    Kind {
        names: &["only available", "available"],
        says: "is only available",
        help: "Lessons only at the times under When.",
        read: |it| keep_free(it, it.week.except(&it.terms.times)),
        ..TIMES
    },
    Kind {
        names: &["days a week", "days per week"],
        says: "has lessons on {limits} of the days",
        help: "On how many days there are lessons. With When, only those periods count: When 1 and At least 5 \
               make every day start with the first period.",
        read: |it| limit(it, Reading::weeks, Body::ClusterBusyTimes),
        ..LIMIT
    },
    Kind {
        names: &["lessons a day", "lessons per day", "periods a day", "periods per day"],
        says: "has {limits} periods a day",
        help: "How many periods a day have a lesson. A day with none at all is allowed.",
        read: |it| limit(it, all_days, Body::LimitBusyTimes),
        ..LIMIT
    },
    Kind {
        names: &["gaps a day", "gaps per day"],
        says: "has {limits} gaps a day",
        help: "Free periods between the first and the last lesson of each day.",
        read: |it| {
            limit(it, |it| it.days().chunks(1).map(Vec::from).collect(), Body::LimitIdleTimes)
        },
        ..LIMIT
    },
    Kind {
        names: &["gaps a week", "gaps per week"],
        says: "has {limits} gaps a week",
        help: "The same, for all days of a week together.",
        read: |it| limit(it, Reading::weeks, Body::LimitIdleTimes),
        ..LIMIT
    },
    Kind {
        names: &["late starts a day", "late start a day"],
        says: "has {limits} free periods before the first lesson of a day",
        help: "Free periods before the first lesson of each day. At most 0 makes every day with lessons start in the \
               first period.",
        read: |it| flaws(it, all_days, Flaw::LateStart, Tolerance::in_each(it.terms.limits().most)),
        ..MOST
    },
    Kind {
        names: &["late starts a week", "late starts"],
        says: "has {limits} free periods a week before first lessons",
        help: "The same, for all days of a week together.",
        read: |it| {
            flaws(it, Reading::weeks, Flaw::LateStart, Tolerance::in_all(it.terms.limits().most))
        },
        ..MOST
    },
    Kind {
        names: &["length of day", "day length", "span"],
        says: "has days of {limits} periods",
        help: "How many periods a day lasts from the first lesson to the last, gaps included.",
        read: |it| {
            flaws(it, all_days, Flaw::SpanBeyond(it.terms.limits().most), Tolerance::default())
        },
        ..MOST
    },
    Kind {
        names: &["lessons in a row", "in a row", "periods in a row"],
        says: "has {limits} periods in a row",
        help: "At most so many periods without a free one. A break of 30 minutes or more also ends a row.",
        read: |it| {
            let people = it.people();
            in_a_row(it, &people)
        },
        ..MOST
    },
    Kind {
        names: &[
            "rest between lessons",
            "rest between lectures",
            "gap between lessons",
            "gap between lectures",
        ],
        usual: [None, Some(1)],
        says: "has a free period between single lessons",
        help: "No single lesson follows another at once. Lessons that may have doubles or triples, such as labs, do not count.",
        read: rest,
        ..FOR_PEOPLE
    },
    Kind {
        names: &["lunch break", "lunch"],
        uses: &["When", "At least"],
        usual: [Some(1), None],
        says: "has {limits} of these periods free each day",
        help: "Each day, one of the periods under When stays free, or as many as At least says.",
        read: lunch,
        ..TIMES
    },
    Kind {
        names: &["periods a week", "periods per week", "lessons a week", "workload"],
        uses: LIMITS,
        says: "has {limits} periods a week",
        help: "How many periods a week in all. It is for teachers who are chosen from several.",
        read: workload,
        ..LIMIT
    },
];

fn keep_free(it: &mut Reading<'_, '_>, times: Times) {
    let people = it.people();
    let is_required = importance(&it.row.cell("Importance")) == Ok(Importance::Must);
    let own = it.week.with_breaks(times.clone());
    for &person in people.iter().filter(|_| is_required && !it.week.break_slots.is_empty()) {
        // A break may lie between a period of this row and one of an earlier row.
        let away = it.draft.away.entry(person).or_default();
        let earlier = it.week.with_breaks(away.clone());
        away.extend(&times);
        let mut between = it.week.with_breaks(away.clone());
        between.retain(|time| !earlier.contains(time) && !own.contains(time));
        it.ask_of(&[person], (!between.is_empty()).then_some(Body::AvoidUnavailableTimes(between)));
    }
    it.ask_of(&people, [Body::AvoidUnavailableTimes(own)]);
}

/// Limits what is counted in some days, for each list of them.
fn limit<'r, 'a>(
    it: &mut Reading<'r, 'a>,
    lists: Lists<'r, 'a>,
    body: fn(Vec<Times>, Limits) -> Body,
) {
    let (people, limits, lists) = (it.people(), it.terms.limits(), lists(it));
    it.ask_of(&people, lists.into_iter().map(|days| body(days, limits)));
}

/// Limits the flaws of some days, for each list of them.
fn flaws<'r, 'a>(it: &mut Reading<'r, 'a>, lists: Lists<'r, 'a>, flaw: Flaw, tolerance: Tolerance) {
    let people = it.people();
    for days in lists(it) {
        let days = it.draft.time_groups(days);
        it.ask_whole(LimitDailyFlaws { resources: people.clone(), days, flaw, tolerance });
    }
}

fn workload(it: &mut Reading<'_, '_>) {
    let (people, limits, weeks) = (it.people(), it.terms.limits(), it.weeks());
    if weeks.len() <= 1 {
        return it.ask_of(&people, [Body::LimitWorkload(limits)]);
    }
    // A week without any lesson passes the first of these.
    let weeks: Vec<Times> = weeks.iter().map(|days| days.concat()).collect();
    let all = Limits { least: weeks.len() as u32, most: weeks.len() as u32 };
    let used = (limits.least > 0).then(|| Body::ClusterBusyTimes(weeks.clone(), all));
    it.ask_of(&people, [Body::LimitBusyTimes(weeks, limits)].into_iter().chain(used));
}

fn in_a_row(it: &mut Reading<'_, '_>, whom: &[ResourceId]) {
    let most = it.terms.limits().most;
    let windows = it.week.rows(&it.terms.times).flat_map(|row| row.windows(most as usize + 1));
    let windows: Vec<Times> = windows.map(Vec::from).collect();
    it.ask_of(
        whom,
        (!windows.is_empty()).then_some(Body::LimitBusyTimes(windows, Limits::up_to(most))),
    );
}

/// A marker stands for the lessons without doubles that someone is sure to attend, if they have several periods.
fn rest(it: &mut Reading<'_, '_>) {
    let mut markers = Vec::new();
    for member in it.members() {
        let is_single = |lesson: &&Lesson<'_>| {
            let is_shared =
                lesson.classes.contains(&member) && !lesson.own_classes.contains(&member);
            lesson.longest() == 1 && lesson.is_sure_to_have(member) && !is_shared
        };
        let lessons: Vec<&Lesson<'_>> = it.rules.lessons.iter().filter(is_single).collect();
        let resource = &it.rules.people.resources[member];
        if lessons.iter().map(|lesson| lesson.periods).sum::<u32>() > 1 {
            markers.push(it.draft.mark(titled(resource.kind.name(), &resource.name), &lessons));
        }
    }
    in_a_row(it, &markers);
}

fn lunch(it: &mut Reading<'_, '_>) {
    let least = it.terms.limits().least;
    let periods = |day: &Times| lunch_periods(it.week, &it.terms.times, day);
    let mut alike: BTreeMap<u32, Vec<Times>> = BTreeMap::new();
    let is_short = it.days().iter().any(|day| periods(day) < least);
    for day in it.days() {
        alike.entry(periods(&day).saturating_sub(least)).or_default().push(day);
    }
    it.purpose = Purpose::Lunch;
    if is_short {
        it.refuse("At least", "When has fewer periods in a day than this");
    }
    let people = it.people();
    it.ask_of(
        &people,
        alike.into_iter().map(|(most, days)| Body::LimitBusyTimes(days, Limits::up_to(most))),
    );
}

/// How many periods one day has for lunch. One that the day lacks counts, since it is free.
fn lunch_periods(Week { slots, .. }: &Week, times: &[usize], day: &[usize]) -> u32 {
    let mut lacking: BTreeSet<usize> = times.iter().map(|&time| slots[time].period).collect();
    for slot in slots.iter().filter(|slot| slot.day == slots[day[0]].day) {
        lacking.remove(&slot.period);
    }
    (day.len() + lacking.len()) as u32
}
