//! The constraints of the rules for teachers, classes and rooms.

use std::collections::{BTreeMap, BTreeSet};

use school_document::Point;
use slotwright_common::titled;
use slotwright_input::AND;
use slotwright_input::sheets::{Findings, Row};

use super::draft::{Body, Draft};
use super::lesson::{Lesson, Limits};
use super::people::points;
use super::rule_kinds::PeopleRule;
use super::rules::{Asked, Rules, Terms};
use super::week::Times;

impl Rules<'_> {
    pub(super) fn for_people(
        &self,
        rule: PeopleRule,
        (row, terms): (&Row<'_>, &Terms),
        draft: &mut Draft,
        findings: &mut Findings,
    ) -> Asked {
        let is_short = |day: &Times| self.lunch_periods(&terms.times, day) < terms.limits().least;
        if rule == PeopleRule::Lunch && self.week.by_day(&terms.times).iter().any(is_short) {
            findings.error(row.cell("At least").says("When has fewer periods in a day than this"));
        }
        let members =
            self.people.members(&row.cell("For").list(&self.people.everyone, AND, findings));
        let points: Vec<Point> = if rule == PeopleRule::Rest {
            members.iter().filter_map(|&member| self.single_lessons(member, draft)).collect()
        } else {
            points(&members)
        };
        self.bodies(rule, terms).into_iter().map(|body| (body, points.clone())).collect()
    }

    /// The marker of the lessons without doubles that a resource is sure to attend, if they have several periods.
    fn single_lessons(&self, member: usize, draft: &mut Draft) -> Option<Point> {
        let is_single = |lesson: &&Lesson<'_>| {
            let room = lesson.rooms.iter().filter(|_| lesson.rooms.len() == 1);
            let mut sure = lesson.own_classes.iter().chain(&lesson.teachers).chain(room);
            lesson.longest() == 1 && sure.any(|&it| it == member)
        };
        let (lessons, resource) =
            (self.lessons.iter().filter(is_single), &self.people.resources[member]);
        let name = titled(resource.kind.name(), &resource.name);
        (lessons.clone().map(|it| it.periods).sum::<u32>() > 1).then(|| draft.mark(name, lessons))
    }

    fn bodies(&self, rule: PeopleRule, terms: &Terms) -> Vec<Body> {
        let (week, limits) = (self.week, terms.limits());
        let days = week.by_day(&terms.times);
        match rule {
            PeopleRule::Unavailable => vec![Body::AvoidUnavailableTimes(terms.times.clone())],
            PeopleRule::OnlyAvailable => {
                vec![Body::AvoidUnavailableTimes(week.except(&terms.times))]
            }
            PeopleRule::DaysAWeek => vec![Body::ClusterBusyTimes(days, limits)],
            PeopleRule::LessonsADay => vec![Body::LimitBusyTimes(days, limits)],
            PeopleRule::GapsADay => {
                days.into_iter().map(|day| Body::LimitIdleTimes(vec![day], limits)).collect()
            }
            PeopleRule::GapsAWeek => vec![Body::LimitIdleTimes(days, limits)],
            PeopleRule::InARow | PeopleRule::Rest => {
                let windows =
                    week.rows(&terms.times).flat_map(|row| row.windows(limits.most as usize + 1));
                let windows: Vec<Times> = windows.map(Vec::from).collect();
                Vec::from_iter(
                    (!windows.is_empty())
                        .then_some(Body::LimitBusyTimes(windows, Limits::up_to(limits.most))),
                )
            }
            PeopleRule::Lunch => {
                let mut alike: BTreeMap<u32, Vec<Times>> = BTreeMap::new();
                for day in days {
                    let most = self.lunch_periods(&terms.times, &day).saturating_sub(limits.least);
                    alike.entry(most).or_default().push(day);
                }
                alike
                    .into_iter()
                    .map(|(most, days)| Body::LimitBusyTimes(days, Limits::up_to(most)))
                    .collect()
            }
            PeopleRule::PeriodsAWeek => vec![Body::LimitWorkload(limits)],
        }
    }

    /// How many periods one day has for lunch. One that the day lacks counts, since it is free.
    fn lunch_periods(&self, times: &[usize], day: &[usize]) -> u32 {
        let slots = &self.week.slots;
        let mut lacking: BTreeSet<usize> = times.iter().map(|&time| slots[time].period).collect();
        for slot in slots.iter().filter(|slot| slot.day == slots[day[0]].day) {
            lacking.remove(&slot.period);
        }
        (day.len() + lacking.len()) as u32
    }
}
