//! The rules that spread lessons over the days, or count them within one.

use std::collections::HashMap;

use school_document::primitives::{Counted, Motif};
use school_document::rules::{AvoidCombinations, CountEvents, CountedSet};
use slotwright_common::some_of;

use super::kind::{AT_MOST, FOR_LESSONS, Kind, LIMITS};
use super::reading::Reading;
use super::sets::{LessonSet, Per, one_of_each_block, without_parts};
use crate::workbook::draft::{Body, times};
use crate::workbook::lesson::{Lesson, Limits};
use crate::workbook::week::Times;

pub const KINDS: &[Kind] = &[
    Kind {
        names: &["spread", "spread over the week"],
        uses: &["When", "At least", "At most", "Per"],
        usual: [None, Some(1)],
        says: "is spread, with {limits} a day",
        help: "Each of the lessons is held at most once a day, or as At least and At most say. A double counts once. \
               With Per class, all the lessons of a class are counted together.",
        read: spread,
        ..FOR_LESSONS
    },
    Kind {
        names: &["days apart", "days between", "min days between"],
        uses: &["At least", "At most", "Per"],
        needs: LIMITS,
        says: "has {limits} days from one lesson to the next",
        help: "The days from one of a class's lessons in a subject to the next. Monday and Wednesday are 2 apart, so \
               At least 2 means not on consecutive days.",
        read: days_apart,
        ..FOR_LESSONS
    },
    Kind {
        names: &["not on consecutive days", "never on consecutive days"],
        uses: &["Per"],
        usual: [Some(2), None],
        says: "is not held on consecutive days",
        help: "A class has a day without the subject between any two of its lessons.",
        read: days_apart,
        ..FOR_LESSONS
    },
    Kind {
        names: &["subjects a day", "subjects per day"],
        uses: &["When", "At most", "Per"],
        needs: AT_MOST,
        says: "has {limits} subjects a day",
        help: "How many different ones of these subjects a class has on one day.",
        read: subjects_a_day,
        ..FOR_LESSONS
    },
    Kind {
        names: &["at once", "at the same time", "lessons at once"],
        uses: &["When", "At most", "Per"],
        needs: AT_MOST,
        says: "has {limits} lessons at once",
        help: "How many of the lessons are held at the same time, in the whole school.",
        read: at_once,
        ..FOR_LESSONS
    },
];

fn spread(it: &mut Reading<'_, '_>) {
    let sets = it.sets(Per::Lesson);
    if it.row.cell("Per").is_empty() {
        warn_of_job_shares(it, sets.iter().map(|set| set.lessons[0]).collect());
    }
    let groups = it.groups(&if it.terms.least.is_none() { without_parts(sets) } else { sets });
    it.ask(Body::SpreadEvents(it.days(), it.terms.limits()), groups);
}

fn warn_of_job_shares<'a>(it: &mut Reading<'_, 'a>, lessons: Vec<&'a Lesson<'a>>) {
    let mut subjects = it.divide(&lessons, Per::Subject);
    subjects.iter_mut().for_each(|set| one_of_each_block(&mut set.lessons));
    if let Some(shared) = subjects.iter().find(|set| set.lessons.len() > 1) {
        let names = some_of(&shared.lessons.iter().map(|it| &it.name).collect::<Vec<_>>());
        it.findings.warn(it.row.cell("For").says(format!(
            "this rule counts each row of Lessons alone, so {names} may share a day: to count a class's subject over \
             all its rows, write subject in a column Per, and otherwise lesson"
        )));
    }
}

fn days_apart(it: &mut Reading<'_, '_>) {
    let (sets, weeks) = (it.sets(Per::Subject), it.weeks());
    if let Some(least) = it.terms.least.filter(|&least| least > 0) {
        let runs = weeks.iter().flat_map(|days| runs(days, least as usize)).collect();
        let groups = it.groups(&sets);
        it.ask(Body::SpreadEvents(runs, Limits::up_to(1)), groups);
    }
    if let Some(most) = it.terms.most {
        let combinations: Vec<Motif> =
            weeks.iter().flat_map(|days| pauses(days, most as usize)).collect();
        let resources = if combinations.is_empty() { Vec::new() } else { it.markers(&sets) };
        it.ask_whole(AvoidCombinations { resources, combinations, most: 0 });
    }
}

/// The times of each run of so many days, and of the shorter runs at both ends of the week. Two lessons then
/// share one run for each day that is missing between them, wherever in the week they are.
fn runs(days: &[Times], length: usize) -> impl Iterator<Item = Times> {
    let length = length.min(days.len());
    (1..days.len() + length)
        .map(move |end| days[end.saturating_sub(length)..end.min(days.len())].concat())
}

/// For each day, the motif of a lesson then, none in the next so many days, and one later on.
fn pauses(days: &[Times], most: usize) -> impl Iterator<Item = Motif> {
    (0..days.len().saturating_sub(most + 1)).map(move |day| {
        let [next, later] =
            [&days[day + 1..=day + most], &days[day + most + 1..]].map(|it| times(&it.concat()));
        Motif::busy_in(&[&times(&days[day]), &later]).free_at(&next)
    })
}

fn subjects_a_day(it: &mut Reading<'_, '_>) {
    let (sets, mut numbers) = (without_parts(it.sets(Per::Class)), HashMap::new());
    count(it, &sets, it.days(), (Counted::Values, "subject"), |lesson| {
        let next = numbers.len() as u32;
        *numbers.entry(lesson.subject.clone()).or_insert(next)
    });
}

fn at_once(it: &mut Reading<'_, '_>) {
    let (sets, each) =
        (without_parts(it.whole_sets(Per::School)), it.terms.times.chunks(1).map(Vec::from));
    count(it, &sets, each.collect(), (Counted::Sum, "lesson"), |_| 1);
}

/// Limits what the values of a set's lessons come to in each window.
fn count(
    it: &mut Reading<'_, '_>,
    sets: &[LessonSet<'_>],
    windows: Vec<Times>,
    (counted, noun): (Counted, &str),
    mut value: impl FnMut(&Lesson<'_>) -> u32,
) {
    let limits = it.terms.limits();
    let sets =
        sets.iter().filter(|set| set.lessons.len() > limits.most as usize).map(|set| CountedSet {
            group: it.group(set),
            values: set.lessons.iter().map(|lesson| (lesson.event, value(lesson))).collect(),
        });
    let sets = sets.collect();
    let windows = it.draft.time_groups(windows).into_iter().map(|times| (times, None)).collect();
    let (noun, bounds) = (noun.into(), limits.bounds());
    it.ask_whole(CountEvents {
        sets,
        counted,
        noun,
        role: None,
        windows,
        bounds,
        excuses_none: false,
    });
}
