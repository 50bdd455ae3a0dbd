//! What is asked of each resource: its lessons, the open slots that it may fill, and the rules on its busy times.

use std::collections::BTreeMap;

use index_vec::{IndexVec, index_vec};
use school_document::primitives::Measure;
use school_document::{Primitive, ResourceId};
use school_exact::Domains;

use crate::automaton::BusyRule;
use crate::lessons::{Lesson, LessonId, Lessons, Vacancy};
use crate::rations::Ration;
use crate::tariff::Tariff;

/// What is asked of one resource.
#[derive(Clone, Default)]
pub struct Duties {
    pub lessons: Vec<LessonId>,
    pub rules: Vec<BusyRule>,
    /// The vacancies that it may fill, each by its number and with its cost.
    pub vacancies: Vec<(usize, i64)>,
    /// Whether it may attend an event that is in no lesson.
    pub has_unknown_events: bool,
}

pub fn duties(domains: &Domains<'_>, lessons: &Lessons) -> IndexVec<ResourceId, Duties> {
    let school = domains.school;
    let mut duties = index_vec![Duties::default(); school.resources.len()];
    let mut vacancies: BTreeMap<&Vacancy, usize> = BTreeMap::new();
    for (id, Lesson { traits, .. }) in lessons.lessons.iter_enumerated() {
        traits.resources.iter().for_each(|&resource| duties[resource].lessons.push(id));
        for vacancy in &traits.vacancies {
            let number = vacancies.len();
            if *vacancies.entry(vacancy).or_insert(number) == number {
                vacancy
                    .holders
                    .iter()
                    .for_each(|&(it, cost)| duties[it].vacancies.push((number, cost)));
            }
        }
    }
    for &id in &lessons.left_out {
        let event = &school.events[id];
        let holders = (0..event.open.len()).flat_map(|slot| domains.domain(id, slot));
        let resources = event.preassigned.iter().map(|slot| slot.resource).chain(holders);
        resources.for_each(|resource| duties[resource].has_unknown_events = true);
    }
    for (constraint, primitive) in school.weighted() {
        let Primitive::Pattern { resources, pattern } = primitive else { continue };
        let (tariff, measure, bounds) = (Tariff::of(constraint), pattern.measure, pattern.bounds);
        let groups =
            pattern.groups.iter().map(|times| times.iter().map(|time| time.index()).collect());
        let rule = BusyRule { tariff, measure, groups: groups.collect(), bounds };
        let has_entries = measure == Measure::BusyTimesInEach;
        if !has_entries || tariff.adds_deviations(rule.groups.len()) {
            let exclusive = resources.iter().filter(|&&resource| domains.exclusive[resource]);
            exclusive.for_each(|&resource| duties[resource].rules.push(rule.clone()));
        }
    }
    for duties in duties.iter_mut().filter(|duties| !duties.rules.is_empty()) {
        duties.rules.extend(least_days(&duties.lessons, lessons, school.times.len()));
    }
    duties
}

/// The most days that a required spread makes a resource with these lessons come in on, if that is more than one.
fn least_days(
    own: &[LessonId],
    Lessons { lessons, spreads, .. }: &Lessons,
    times: usize,
) -> Option<BusyRule> {
    let mut members: BTreeMap<usize, Vec<&Lesson>> = BTreeMap::new();
    for lesson in own.iter().map(|&id| &lessons[id]) {
        lesson
            .traits
            .spreads
            .iter()
            .for_each(|&spread| members.entry(spread).or_default().push(lesson));
    }
    let rule = |(spread, members): (usize, Vec<&Lesson>)| {
        let pieces = members.iter().map(|lesson| lesson.fewest_pieces()).sum();
        Some(Ration::new(&spreads[spread], &members, times)?.least_days(pieces))
    };
    members
        .into_iter()
        .filter_map(rule)
        .max_by_key(|rule| rule.bounds.min)
        .filter(|rule| rule.bounds.min > 1)
}
