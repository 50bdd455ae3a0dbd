//! The constraints on resources, as requests for rows of Rules.

use school_document::primitives::{ChangeLimit, Tolerance};
use school_document::rules::*;
use school_document::{Bounds, EventId, ResourceId, TimeGroupId, into_set};

use super::request::Request;
use super::times::numbers;
use super::{Converter, Outcome};
use crate::workbook::people::ResourceKind;

impl Converter<'_> {
    /// Whether the rule is said, or `None` if it is not on resources.
    pub(super) fn on_people(&mut self, rule: &Rule) -> Option<bool> {
        let named = |rule| Request { rule, ..Request::default() };
        Some(match rule {
            Rule::AvoidUnavailableTimes(rule) if rule.times.is_empty() => true,
            Rule::AvoidUnavailableTimes(rule) => {
                self.ask_of(&rule.resources, named("unavailable").within(numbers(&rule.times)))
            }
            Rule::LimitBusyTimes(rule) => self.limit("lessons a day", &rule.0),
            Rule::ClusterBusyTimes(rule) => self.limit("days a week", &rule.0),
            Rule::LimitIdleTimes(rule) => self.limit("gaps a week", &rule.0),
            Rule::LimitDailyFlaws(rule) => self.flaws(rule),
            Rule::LimitChanges(rule) => self.changes(rule),
            Rule::LimitWorkload(rule) => {
                let request = named("periods a week").limited(rule.bounds, self.school.times.len());
                self.is_counted_in_periods() && self.ask_of(&rule.resources, request)
            }
            _ => return None,
        })
    }

    /// The workbook has no clash of any teacher, class or room, and a marker stands for lessons that never run in parallel.
    pub(super) fn clashes(&mut self, resources: &[ResourceId]) -> Outcome {
        let (markers, people): (Vec<ResourceId>, Vec<_>) =
            resources.iter().partition(|&&it| self.names.kind(it).is_none());
        for events in
            self.school.events_of(&markers).into_values().filter(|events| events.len() > 1)
        {
            self.ask(Request::for_each("never in parallel", &events).between_rows());
        }
        if self.constraint().required || people.is_empty() {
            Outcome::Said
        } else {
            Outcome::Stricter
        }
    }

    fn is_counted_in_periods(&self) -> bool {
        self.school.events.iter().all(|event| {
            let workloads = event
                .preassigned
                .iter()
                .map(|it| it.workload)
                .chain(event.open.iter().map(|it| it.workload));
            workloads.into_iter().all(|workload| workload == event.duration)
        })
    }

    /// Asks the same of some resources. A marker becomes somebody who attends all its lessons, counting only those.
    fn ask_of(&mut self, resources: &[ResourceId], request: Request) -> bool {
        if request.limits == [None; 2] && request.rule != "unavailable" {
            return true;
        }
        let (markers, people): (Vec<ResourceId>, Vec<_>) =
            resources.iter().partition(|&&it| self.names.kind(it).is_none());
        let mut is_said =
            people.is_empty() || self.ask(Request { people: into_set(people), ..request.clone() });
        let takes_counting = request.when.is_some()
            && request.rule != "unavailable"
            && !request.rule.contains("building");
        for events in
            self.school.events_of(&markers).into_values().filter(|events| !events.is_empty())
        {
            is_said &= match self.attending_all(&events).filter(|_| takes_counting) {
                Some(person) => self.ask(Request {
                    people: vec![person],
                    other: Some(("Counting", events)),
                    ..request.clone()
                }),
                None => false,
            };
        }
        is_said
    }

    fn attending_all(&self, events: &[EventId]) -> Option<ResourceId> {
        let attendees = |event: EventId| self.school.events[event].attendees(&[]);
        let is_person =
            |it: &ResourceId| self.names.kind(*it).is_some_and(|kind| kind != ResourceKind::Room);
        attendees(events[0])
            .filter(is_person)
            .find(|&person| events.iter().all(|&it| attendees(it).any(|it| it == person)))
    }

    /// Asks something that is counted day by day, if these groups are days.
    fn ask_daily(
        &mut self,
        resources: &[ResourceId],
        groups: &[TimeGroupId],
        request: Request,
    ) -> bool {
        let is_void = groups.iter().all(|&group| self.outline.times(group).is_empty())
            && request.limits[0].is_none();
        is_void
            || self
                .times
                .days(groups, self.outline)
                .is_some_and(|times| self.ask_of(resources, request.within(times)))
    }

    fn limit(
        &mut self,
        rule: &'static str,
        TimeGroupLimit { resources, groups, bounds }: &TimeGroupLimit,
    ) -> bool {
        let request =
            Request { rule, ..Request::default() }.limited(*bounds, self.school.times.len());
        let is_sound = bounds.min <= bounds.max && bounds.min <= self.school.times.len() as i64;
        is_sound && self.ask_daily(resources, groups, request)
    }

    fn flaws(
        &mut self,
        LimitDailyFlaws { resources, days, flaw, tolerance }: &LimitDailyFlaws,
    ) -> bool {
        let (rule, most) = match (*flaw, tolerance.each, tolerance.spare) {
            (Flaw::Gap, most, 0) => ("gaps a day", most),
            (Flaw::Gap, 0, most) => ("gaps a week", most),
            (Flaw::LateStart, most, 0) => ("late starts a day", most),
            (Flaw::LateStart, 0, most) => ("late starts a week", most),
            (Flaw::SpanBeyond(most), 0, 0) => ("length of day", most),
            (Flaw::RunBeyond(most) | Flaw::RunLongerThan(most), 0, 0) if self.are_rows(days) => {
                ("lessons in a row", most)
            }
            _ => return false,
        };
        let bounds = Bounds { min: 0, max: most.into() };
        self.ask_daily(
            resources,
            days,
            Request { rule, ..Request::default() }.limited(bounds, self.school.times.len()),
        )
    }

    /// Whether no hole or long break ends a row of periods within any of these days.
    pub(super) fn are_rows(&self, days: &[TimeGroupId]) -> bool {
        days.iter().all(|&day| self.times.week.rows(&numbers(self.outline.times(day))).count() <= 1)
    }

    fn changes(&mut self, rule: &LimitChanges) -> bool {
        let named = |rule| Request { rule, ..Request::default() };
        let has_no_walk = |&day: &TimeGroupId| {
            self.times.week.between_walks(&numbers(self.outline.times(day))).count() <= 1
        };
        let request = match rule.limit {
            ChangeLimit::Travel(least) if rule.days.iter().all(has_no_walk) => {
                named("time to travel").at_least(least)
            }
            ChangeLimit::Number(Tolerance { each, spare: 0 }) => {
                named("changes of building a day").at_most(each)
            }
            ChangeLimit::Number(Tolerance { each: 0, spare }) => {
                named("changes of building a week").at_most(spare)
            }
            _ => return false,
        };
        match &rule.sites {
            Sites::OfHolders(_, sites) if sites.is_empty() => true,
            Sites::OfHolders(_, sites) if *sites == self.names.buildings => {
                self.ask_daily(&rule.resources, &rule.days, request)
            }
            _ => false,
        }
    }
}
