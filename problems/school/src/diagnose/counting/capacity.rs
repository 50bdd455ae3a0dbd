//! How busy the required rules let a resource be, and how busy they make it.

use std::collections::BTreeSet;

use index_vec::{IndexVec, index_vec};
use school_document::primitives::{List, Measure, Pattern};
use school_document::{EventId, Primitive, ResourceId, TimeId};
use school_exact::Domains;

use super::{Shortage, Sum};

#[derive(Clone, Default)]
struct Limits<'a> {
    /// On the busy times in each group.
    daily: Vec<&'a Pattern<'a>>,
    /// On the groups that are used.
    days: Vec<&'a Pattern<'a>>,
    workload: Option<i64>,
}

pub struct Capacities<'a> {
    domains: &'a Domains<'a>,
    limits: IndexVec<ResourceId, Limits<'a>>,
}

impl<'a> Capacities<'a> {
    pub fn new(domains: &'a Domains<'a>) -> Self {
        let mut limits = index_vec![Limits::default(); domains.school.resources.len()];
        for primitive in domains.school.required() {
            if let Primitive::Pattern { resources, pattern } = primitive {
                for &resource in resources.iter() {
                    match pattern.measure {
                        Measure::BusyTimesInEach => limits[resource].daily.push(pattern),
                        Measure::UsedGroups => limits[resource].days.push(pattern),
                        Measure::IdleTimes => {}
                    }
                }
            } else if let Primitive::Workload { resources, bounds } = primitive {
                for &resource in resources.iter() {
                    let limit = &mut limits[resource].workload;
                    *limit = limit.iter().copied().chain([bounds.max]).min();
                }
            }
        }
        Self { domains, limits }
    }

    pub fn is_free(&self, resource: ResourceId, start: TimeId, duration: u32) -> bool {
        self.domains.is_free(resource, Some(start), duration)
    }

    /// Its highest workload, if it has one.
    pub fn workload(&self, resource: ResourceId) -> Option<i64> {
        self.limits[resource].workload
    }

    /// No more of the window's times can be busy. If `is_work`, each of them adds to the workload.
    pub fn most(&self, resource: ResourceId, window: &[bool], is_work: bool) -> i64 {
        let limits = &self.limits[resource];
        let open = self
            .domains
            .school
            .times
            .indices()
            .filter(|&it| window[it.index()] && self.is_free(resource, it, 1));
        let open: BTreeSet<TimeId> = open.collect();
        let on_best_days = |rule: &&Pattern<'_>| {
            let mut elsewhere = open.clone();
            let mut days = Vec::new();
            for times in &rule.groups {
                days.push(self.most_of(
                    limits,
                    times.iter().filter(|it| open.contains(it)).copied().collect(),
                ));
                times.iter().for_each(|time| _ = elsewhere.remove(time));
            }
            days.sort_unstable();
            days.iter().rev().take(rule.bounds.max as usize).sum::<i64>()
                + self.most_of(limits, elsewhere)
        };
        let others =
            limits.days.iter().map(on_best_days).chain(limits.workload.filter(|_| is_work));
        others.fold(self.most_of(limits, open.clone()), i64::min)
    }

    /// A group that would be overfull takes its times out, and gives its maximum. Each rule is tried first.
    fn most_of(&self, limits: &Limits<'_>, times: BTreeSet<TimeId>) -> i64 {
        let beginning_with = |first: &&Pattern<'_>| {
            let (mut rest, mut most) = (times.clone(), 0);
            for rule in [first].into_iter().chain(&limits.daily) {
                for group in &rule.groups {
                    if group.iter().filter(|time| rest.contains(time)).count() as i64
                        > rule.bounds.max
                    {
                        group.iter().for_each(|time| _ = rest.remove(time));
                        most += rule.bounds.max;
                    }
                }
            }
            most + rest.len() as i64
        };
        limits.daily.iter().map(beginning_with).fold(times.len() as i64, i64::min)
    }

    /// Resources that have to come in on so many days, for so many periods each, and lack the lessons.
    pub fn unreachable_minimums(&self) -> Vec<Shortage> {
        let school = self.domains.school;
        let shortage = |(resource, limits): (ResourceId, &Limits<'_>)| {
            let pairs = limits
                .days
                .iter()
                .flat_map(|days| limits.daily.iter().map(move |daily| (days, daily)));
            let nested =
                pairs.filter(|(days, daily)| days.bounds.min > 0 && self.is_nested(days, daily));
            let needed = nested.map(|(days, daily)| days.bounds.min * daily.bounds.min).max()?;
            let may_attend = |&id: &EventId| {
                let event = &school.events[id];
                let may_fill = |slot: usize| {
                    event.open[slot].kind == school.resources[resource].kind
                        && self.domains.domain(id, slot).contains(&resource)
                };
                event.attendees(&[]).any(|it| it == resource) || (0..event.open.len()).any(may_fill)
            };
            let events: Vec<EventId> = school.events.indices().filter(may_attend).collect();
            let available =
                events.iter().map(|&event| i64::from(school.events[event].duration)).sum();
            (needed > available).then(|| Shortage {
                pool: vec![resource],
                events,
                sum: Sum::Minimum,
                needed,
                available,
            })
        };
        self.limits.iter_enumerated().filter_map(shortage).collect()
    }

    /// Whether each inner group lies in an outer one of its own, and those have no time in common.
    fn is_nested(&self, inner: &Pattern<'_>, outer: &Pattern<'_>) -> bool {
        let mut taken = BTreeSet::new();
        inner.groups.iter().all(|group| {
            let holds = |times: &&List<'_, TimeId>| group.iter().all(|time| times.contains(time));
            let home = outer.groups.iter().find(holds);
            home.is_some_and(|times| times.iter().all(|&time| taken.insert(time)))
        })
    }
}
