//! The free periods in which people have a staggered lunch.

use school_document::rules::{LimitBusyTimes, Rule};
use school_document::{Outline, Purpose, School, TimeId, View, into_set};
use slotwright_common::Mark;

/// On each day with a lesson, lunch takes the first of the periods that a rule on lunch has kept free.
pub fn marks(school: &School, view: &View<'_>, outline: &Outline<'_>) -> Vec<Mark> {
    let (mut marks, slots) = (Vec::new(), &outline.frame.slots);
    for constraint in school.constraints.iter().filter(|it| it.purpose == Purpose::Lunch) {
        let Rule::LimitBusyTimes(LimitBusyTimes(limit)) = &constraint.rule else { continue };
        for times in limit.groups.iter().map(|&group| outline.times(group)) {
            let is_that_day = |time: &TimeId| {
                times.first().is_some_and(|it| slots[it.index()].day == slots[time.index()].day)
            };
            let day: Vec<TimeId> = school.times.indices().filter(is_that_day).collect();
            let length = times.len().saturating_sub(limit.bounds.max as usize);
            for &resource in limit.resources.iter().filter(|&&it| view.busy_count(it, &day) > 0) {
                let free = times.iter().filter(|&&time| !view.is_busy(resource, time)).take(length);
                marks.extend(free.filter_map(|time| {
                    Some(Mark { owner: outline.owner(resource)?, slot: time.index() })
                }));
            }
        }
    }
    into_set(marks)
}
