//! The rules that compare the weeks of a cycle.

use school_document::primitives::Motif;
use school_document::rules::AvoidCombinations;
use slotwright_common::count;

use super::kind::{FOR_LESSONS, Kind};
use super::reading::Reading;
use super::sets::{LessonSet, Per};
use crate::workbook::draft::{Body, times};
use crate::workbook::lesson::Limits;
use crate::workbook::week::Times;

pub const KINDS: &[Kind] = &[
    Kind {
        names: &["balanced weeks", "balanced between weeks", "balanced"],
        uses: &["Per"],
        says: "is balanced between the weeks",
        help: "A class's periods in each subject are shared between the weeks as evenly as its lessons' lengths allow.",
        read: balanced,
        ..FOR_LESSONS
    },
    Kind {
        names: &["same every week", "same each week", "same in each week"],
        uses: &["Per"],
        says: "is at the same times every week",
        help: "Each of the lessons is on the same weekdays and in the same periods in all weeks.",
        read: same,
        ..FOR_LESSONS
    },
];

/// The times of each week. A timetable of one week is refused.
fn weeks(it: &mut Reading<'_, '_>) -> Vec<Times> {
    let weeks = it.week.by_week(&it.terms.times);
    if weeks.len() < 2 {
        it.refuse("Rule", "this needs several weeks: fill in a column Week on the sheet Days");
    }
    weeks
}

fn balanced(it: &mut Reading<'_, '_>) {
    let weeks = weeks(it);
    for set in it.sets(Per::Subject) {
        // The fullest week is that of a deal in which each lesson, from the longest on, goes to the emptiest.
        let mut lengths: Vec<u32> =
            set.lessons.iter().flat_map(|lesson| lesson.finest_cut()).collect();
        lengths.sort_unstable();
        let mut loads = vec![0; weeks.len().max(1)];
        for length in lengths.iter().rev() {
            loads.sort_unstable();
            loads[0] += length;
        }
        loads.sort_unstable();
        if lengths.len() > 1 {
            let (marker, limits) =
                (it.draft.mark(set.name, &set.lessons), Limits::up_to(loads[loads.len() - 1]));
            it.ask_of(&[marker], [Body::LimitBusyTimes(weeks.clone(), limits)]);
            let least = Limits { least: loads[0], ..limits };
            it.ask_of(
                &[marker],
                (weeks.len() > 2).then(|| Body::LimitBusyTimes(weeks.clone(), least)),
            );
        }
    }
}

/// Each period with a lesson is a breach if the next week has none there.
fn same(it: &mut Reading<'_, '_>) {
    let (weeks, sets, week) = (weeks(it), it.sets(Per::Lesson), it.week);
    let cell = |times: &Times, time: usize| {
        let slot = week.slots[time];
        (week.weekdays[slot.day].ok_or(slot.day - week.slots[times[0]].day), slot.period)
    };
    let mut combinations = Vec::new();
    for (own, next) in weeks.iter().zip(weeks.iter().cycle().skip(1)) {
        for &time in own {
            let twin = next.iter().copied().find(|&other| cell(next, other) == cell(own, time));
            combinations
                .push(Motif::busy_throughout(&times(&[time])).free_at(&times(twin.as_slice())));
        }
    }
    let periods =
        |set: &LessonSet<'_>| set.lessons.iter().map(|it| it.periods as usize).sum::<usize>();
    if let Some(odd) = sets.iter().find(|set| !periods(set).is_multiple_of(weeks.len().max(1))) {
        let (name, periods) = (&odd.name, count(periods(odd), "period"));
        it.refuse(
            "For",
            format!(
                "{name} has {periods} in all, which {} weeks cannot share equally",
                weeks.len()
            ),
        );
    }
    let resources = it.markers(&sets);
    it.ask_whole(AvoidCombinations { resources, combinations, most: 0 });
}
