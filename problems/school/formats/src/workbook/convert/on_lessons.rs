//! The constraints on events, as requests for rows of Rules.

use std::collections::BTreeSet;

use school_document::primitives::{Counted, Relation};
use school_document::rules::*;
use school_document::{Bounds, EventId, TimeGroupId, into_set};

use super::Converter;
use super::request::Request;
use super::times::numbers;
use crate::workbook::people::ResourceKind;
use crate::workbook::week::Times;

/// Whether something holds for all of some things. It is tried on each, whatever has become of the others.
fn each<T>(things: impl IntoIterator<Item = T>, is_said: impl FnMut(T) -> bool) -> bool {
    things.into_iter().map(is_said).filter(|it| !it).count() == 0
}

impl Converter<'_> {
    /// Whether the rule is said, or `None` if no rule of a workbook is like it.
    pub(super) fn on_lessons(&mut self, rule: &Rule) -> Option<bool> {
        let school = self.school;
        Some(match rule {
            Rule::PreferTimes(rule) => self.starts(rule),
            Rule::PreferResources(rule) => self.rooms(rule),
            Rule::DistributeSplitEvents(rule)
                if rule.duration == 2 && rule.amount.min <= rule.amount.max =>
            {
                let request = Request::for_each("doubles", &rule.events)
                    .limited(rule.amount, school.times.len());
                request.limits == [None; 2] || self.ask(request.between_rows())
            }
            Rule::AvoidSplitAssignments(rule) => each(&rule.groups, |&it| {
                self.one_holder(&school.event_groups[it].members, &rule.role)
            }),
            Rule::SpreadEvents(rule) => self.spread(rule),
            Rule::OrderEvents(rule) => each(&rule.pairs, |it| {
                it.separation == Bounds::ANY && self.pair("before", "Before", [it.first, it.second])
            }),
            Rule::RelateEvents(rule) if rule.unless_sharing.is_none() => {
                each(&rule.sets, |set| self.relate(rule, set))
            }
            Rule::CountEvents(rule) => each(&rule.sets, |set| self.count(rule, set)),
            _ => return None,
        })
    }

    /// The starts that a rule leaves for each length of its lessons.
    fn allowed_starts(&self, rule: &PreferTimes) -> Vec<(usize, Times)> {
        let lengths = into_set(
            rule.events.iter().flat_map(|&it| self.lessons.all[it].cuts.lengths()).collect(),
        );
        let (all, preferred) = (self.times.all(), numbers(&rule.preferred));
        let allowed = |length: u32| {
            let mut starts = self.times.week.starts(&all, length as usize);
            starts.retain(|start| {
                rule.duration.is_some_and(|it| it != length)
                    || preferred.binary_search(start).is_ok()
            });
            (length as usize, starts)
        };
        lengths.into_iter().map(allowed).collect()
    }

    /// A row that gives just these starts, by the times that the lessons may cover or else by the starts themselves.
    fn row_for(&self, allowed: &[(usize, Times)]) -> Option<Request> {
        let (week, all) = (&self.times.week, self.times.all());
        let covered = allowed
            .iter()
            .flat_map(|(length, starts)| starts.iter().flat_map(move |&it| it..it + length));
        let (covered, starts) = (
            into_set(covered.collect()),
            into_set(allowed.iter().flat_map(|it| it.1.clone()).collect()),
        );
        let named = |rule, times| Request::for_each(rule, &[]).within(times);
        if allowed.iter().all(|(length, own)| week.starts(&covered, *length) == *own) {
            let is_few = !covered.is_empty() && 2 * covered.len() <= all.len();
            return Some(if is_few {
                named("preferred times", covered)
            } else {
                named("avoided times", week.except(&covered))
            });
        }
        let fits = |(length, own): &(usize, Times)| {
            week.starts(&all, *length)
                .into_iter()
                .filter(|it| starts.contains(it))
                .eq(own.iter().copied())
        };
        allowed.iter().all(fits).then(|| named("preferred starts", starts))
    }

    /// The constraints that one of the user's rules has for lessons of different lengths get the same row if they can.
    fn starts(&mut self, rule: &PreferTimes) -> bool {
        let (own, all, constraint) =
            (self.allowed_starts(rule), self.times.all(), self.constraint());
        if own.iter().all(|(length, starts)| self.times.week.starts(&all, *length) == *starts) {
            return true;
        }
        if let ([event], [(length, starts)], true) =
            (&rule.events[..], &own[..], constraint.required)
            && let ([start], lesson) = (&starts[..], &self.lessons.all[*event])
            && lesson.cuts.is_one_piece()
            && lesson.fixed.is_none()
        {
            self.lessons.all[*event].fixed = Some((*start..start + length).collect());
            return true;
        }
        let (before, after) = self.school.constraints.split_at(self.current);
        let is_kin = |other: &&school_document::Constraint| other.family == constraint.family;
        let kin = before.iter().rev().take_while(is_kin).chain(after.iter().take_while(is_kin));
        let allowed = kin.flat_map(|it| {
            if let Rule::PreferTimes(rule) = &it.rule {
                self.allowed_starts(rule)
            } else {
                Vec::new()
            }
        });
        let request = self.row_for(&allowed.collect::<Vec<_>>()).or_else(|| self.row_for(&own));
        request.is_some_and(|it| self.ask(Request { lessons: rule.events.clone(), ..it }))
    }

    /// A required list is in the cell Room already, and a slot that stays empty holds nothing wrong.
    fn rooms(&mut self, PreferResources { events, role, preferred }: &PreferResources) -> bool {
        let choices = |event: EventId| self.lessons.choices(event, role).unwrap_or_default();
        let mut events = events.clone();
        events.retain(|&event| choices(event).iter().any(|it| !preferred.contains(it)));
        let (able, others): (Vec<EventId>, Vec<_>) = events.iter().partition(|&&it| {
            self.is_first_room(it, role) && choices(it).iter().any(|it| preferred.contains(it))
        });
        let request =
            Request { rooms: preferred.clone(), ..Request::for_each("preferred rooms", &able) };
        (able.is_empty() || self.ask(request)) && others.is_empty()
    }

    /// Whether a slot is the one that the workbook's rules on rooms look at.
    fn is_first_room(&self, event: EventId, role: &str) -> bool {
        let first = self.lessons.all[event].slots.iter().find(|slot| slot.1 == ResourceKind::Room);
        first.is_some_and(|slot| slot.0 == role)
            && self.names.attending(&self.school.events[event], ResourceKind::Room).is_empty()
    }

    /// A row always keeps the teacher that is chosen for it.
    fn one_holder(&mut self, events: &[EventId], role: &str) -> bool {
        let is_empty = |&event: &EventId| {
            !self.lessons.fills(event, role) && self.school.events[event].open_slot(role).is_some()
        };
        let events: Vec<EventId> = events
            .iter()
            .copied()
            .filter(|it| !is_empty(it) && self.school.events[*it].slot(role).is_some())
            .collect();
        if events.iter().all(|&event| self.is_first_room(event, role)) {
            return events.is_empty() || self.ask(Request::for_set("same room", &events));
        }
        matches!(events[..], [only] if self.lessons.all[only].slots.iter().any(|it| it.0 == role && it.1 == ResourceKind::Teacher))
    }

    /// The workbook counts lessons that run together as one, so a set may not have two of those.
    fn ask_of_set(&mut self, request: Request) -> bool {
        let mut blocks = BTreeSet::new();
        request
            .lessons
            .iter()
            .filter_map(|&it| self.lessons.all[it].block)
            .all(|it| blocks.insert(it))
            && self.ask(request)
    }

    fn spread(&mut self, SpreadEvents { groups, limits }: &SpreadEvents) -> bool {
        let Some(&(_, bounds)) = limits.first() else { return true };
        let (windows, days): (Vec<TimeGroupId>, _) =
            (limits.iter().map(|it| it.0).collect(), self.times.week.by_day(&self.times.all()));
        let is_run_of = |length: &usize| {
            days.windows(*length)
                .map(<[Times]>::concat)
                .eq(windows.iter().map(|&it| numbers(self.outline.times(it))))
        };
        let request =
            match (self.times.days(&windows, self.outline), (2..=days.len()).find(is_run_of)) {
                _ if limits.iter().any(|it| it.1 != bounds) || bounds.min > bounds.max => {
                    return false;
                }
                (Some(times), _) => Request::for_set("spread", &[])
                    .within(times)
                    .limited(bounds, self.school.times.len()),
                (_, Some(apart)) if bounds == (Bounds { min: 0, max: 1 }) => {
                    Request::for_set("days apart", &[]).at_least(apart as i64)
                }
                _ => return false,
            };
        let school = self.school;
        let sets =
            groups.iter().map(|&it| &school.event_groups[it].members).filter(|it| !it.is_empty());
        request.limits == [None; 2]
            || each(sets, |it| self.ask_of_set(Request { lessons: it.clone(), ..request.clone() }))
    }

    /// A rule for one lesson, with another under a column.
    fn pair(
        &mut self,
        rule: &'static str,
        column: &'static str,
        [own, other]: [EventId; 2],
    ) -> bool {
        own != other
            && self.ask(Request {
                other: Some((column, vec![other])),
                ..Request::for_each(rule, &[own]).between_rows()
            })
    }

    fn relate(&mut self, rule: &RelateEvents, set: &RelatedSet) -> bool {
        let events = into_set(set.pairs.concat());
        let Some(times) = self.times.days(&rule.days, self.outline) else {
            return events.is_empty();
        };
        let is_whole = times.len() == self.school.times.len();
        let are_pieces = events.iter().all(|&it| self.lessons.all[it].cuts.is_one_piece());
        match rule.relation {
            _ if events.is_empty() => true,
            _ if !are_pieces => false,
            Relation::EndsLast | Relation::StartsFirst => {
                is_whole && self.at_edge(rule.relation, set)
            }
            _ if set.provided.is_some() => false,
            Relation::Ordered => each(&set.pairs, |&pair| self.pair("before", "Before", pair)),
            Relation::Consecutive => each(&set.pairs, |&[first, second]| {
                let request = Request::for_each("directly after", &[second])
                    .between_rows()
                    .within(times.clone());
                self.ask(Request { other: Some(("After", vec![first])), ..request })
            }),
            relation => {
                let distinct =
                    into_set(set.pairs.iter().map(|&[a, b]| [a.min(b), a.max(b)]).collect());
                let is_clique = distinct.len() == events.len() * (events.len() - 1) / 2;
                let sets = if is_clique {
                    vec![events]
                } else {
                    distinct.into_iter().map(Vec::from).collect()
                };
                each(sets, |events| self.relate_all(relation, &events, &times))
            }
        }
    }

    /// Asks for a relation between all of some lessons, each of which is one piece.
    fn relate_all(&mut self, relation: Relation, events: &[EventId], times: &Times) -> bool {
        let (set, is_whole) =
            (|rule| Request::for_set(rule, events), times.len() == self.school.times.len());
        let durations: Vec<u32> =
            events.iter().map(|&it| self.school.events[it].duration).collect();
        let (days, beside) =
            (self.times.week.days.len(), set("side by side").within(times.clone()));
        let apart = Request::for_each("never in parallel", events).between_rows();
        let shares_someone = |[a, b]: [EventId; 2]| {
            self.school.events[a].attendees(&[]).any(|it| {
                self.names.kind(it).is_some()
                    && self.school.events[b].attendees(&[]).any(|other| other == it)
            })
        };
        let apart = Some(apart)
            .filter(|_| !events.iter().all(|&a| events.iter().all(|&b| shares_someone([a, b]))));
        let requests = match relation {
            Relation::Grouped(hours) if hours == durations.iter().sum::<u32>() => {
                [Some(set("same day").between_rows()), Some(beside), apart]
            }
            _ if !is_whole => return false,
            Relation::AdjacentOnOneDay { noon: None } => {
                [Some(beside), (events.len() > 2).then(|| set("spread").at_most(2)), apart]
            }
            Relation::DaysApart(Bounds { max: 0, .. }) => {
                [Some(set("same day").between_rows()), None, None]
            }
            Relation::DaysApart(Bounds { min: 0, max }) if max >= days as i64 => return true,
            Relation::DaysApart(Bounds { min, max }) if max >= days as i64 => {
                [Some(set("days apart").at_least(min)), None, None]
            }
            Relation::DaysApart(bounds) if events.len() == 2 => {
                [Some(set("days apart").limited(bounds, days)), None, None]
            }
            Relation::SameStart => {
                [Some(Request::for_each("start together", events).between_rows()), None, None]
            }
            Relation::SameHour if into_set(durations).len() == 1 => {
                [Some(set("same period").between_rows()), None, None]
            }
            Relation::LeastGap(least) => {
                [Some(set("periods apart").at_least(least).between_rows()), None, None]
            }
            Relation::NoOverlap => {
                [Some(Request::for_each("never in parallel", events).between_rows()), None, None]
            }
            _ => return false,
        };
        // Lessons that run together are on one day and start together already.
        let is_kept_by_blocks = matches!(
            relation,
            Relation::SameStart | Relation::SameHour | Relation::DaysApart(Bounds { max: 0, .. })
        );
        each(requests.into_iter().flatten(), |it| {
            if is_kept_by_blocks { self.ask(it) } else { self.ask_of_set(it) }
        })
    }

    /// The pairs have to be those of one lesson with all others of its classes.
    fn at_edge(&mut self, relation: Relation, set: &RelatedSet) -> bool {
        let (school, own) = (self.school, set.pairs[0][0]);
        let classes = self.names.attending(&school.events[own], ResourceKind::Class);
        let others = into_set(
            school.events_of(&classes).into_values().flatten().filter(|&it| it != own).collect(),
        );
        let rule = match (relation, &set.provided) {
            (Relation::StartsFirst, None) => "first of the day",
            (Relation::EndsLast, None) => "last of the day",
            (Relation::EndsLast, Some((Relation::StartsFirst, pairs))) if *pairs == set.pairs => {
                "first or last of the day"
            }
            _ => return false,
        };
        set.pairs.iter().copied().eq(others.into_iter().map(|other| [own, other]))
            && self.ask(Request::for_each(rule, &[own]).between_rows())
    }

    fn count(&mut self, rule: &CountEvents, set: &CountedSet) -> bool {
        let events = into_set(set.values.iter().map(|it| it.0).collect());
        let windows: Vec<Times> =
            rule.windows.iter().map(|it| numbers(self.outline.times(it.0))).collect();
        let times = into_set(windows.concat());
        match (rule.counted, &rule.role) {
            _ if events.is_empty() => rule.bounds.min == 0,
            _ if rule.bounds.min > 0 || rule.windows.iter().any(|it| it.1.is_some()) => false,
            (Counted::Holders, Some(role))
                if rule.bounds.max == 1 && windows == [self.times.all()] =>
            {
                self.one_holder(&events, role)
            }
            (Counted::Sum, _)
                if windows.iter().all(|it| it.len() == 1)
                    && set.values.len() == events.len()
                    && set.values.iter().all(|it| it.1 == 1) =>
            {
                times.is_empty()
                    || self.ask(
                        Request::for_set("at once", &events)
                            .within(times)
                            .at_most(rule.bounds.max)
                            .between_rows(),
                    )
            }
            _ => false,
        }
    }
}
