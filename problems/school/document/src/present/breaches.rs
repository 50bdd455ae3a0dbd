//! What is wrong at one point of one constraint, in words, and at which times it shows.

use std::collections::BTreeSet;

use slotwright_common::count;

use super::Outline;
use super::phrases::{and, length_name, limit, on, range};
use crate::catalogue::{EventId, ResourceId, Slot, TimeGroupId, TimeId};
use crate::cost_function::Bounds;
use crate::point::Point;
use crate::rules::{
    ClusterBusyTimes, LimitBusyTimes, LimitIdleTimes, Rule, SpreadEvents, TimeGroupLimit,
};
use crate::timetable::Piece;
use crate::view::View;

/// What follows the name of the person or lesson, and the times to mark.
pub type Breach = (String, Vec<TimeId>);

pub struct Witness<'a> {
    pub outline: &'a Outline<'a>,
    pub view: &'a View<'a>,
}

fn covered<'a>(pieces: impl IntoIterator<Item = &'a Piece>) -> Vec<TimeId> {
    pieces.into_iter().flat_map(Piece::times).collect::<BTreeSet<_>>().into_iter().collect()
}

/// The open slot that a rule names in an event.
pub fn slot_in(slots: &[(EventId, usize)], event: EventId) -> usize {
    slots.iter().find(|slot| slot.0 == event).map_or(0, |slot| slot.1)
}

impl Witness<'_> {
    /// The point has to be one at which the rule costs something.
    pub fn breach(&self, rule: &Rule, point: Point) -> Breach {
        let found = match point {
            Point::Resource(resource) => self.of_resource(rule, resource),
            Point::Event(event) => self.of_event(rule, event),
            Point::EventGroup(_) => self.of_group(rule, point),
        };
        found.unwrap_or_else(|| (format!("is charged for {}", rule.meaning()), Vec::new()))
    }

    fn of_event(&self, rule: &Rule, event: EventId) -> Option<Breach> {
        let (outline, view, pieces) = (self.outline, self.view, self.view.pieces(event));
        let times_where =
            |test: &dyn Fn(&Piece) -> bool| covered(pieces.iter().filter(|piece| test(piece)));
        Some(match rule {
            Rule::AssignTime(_) => {
                let periods = view.duration_where(event, |piece| piece.start.is_none());
                (format!("has no time for {}", count(periods, "period")), Vec::new())
            }
            Rule::AssignResource(rule) => {
                let slot = slot_in(&rule.slots, event);
                let is_empty = |piece: &Piece| piece.resources[slot].is_none();
                let periods = count(view.duration_where(event, is_empty), "period");
                (
                    format!("has no {} for {periods}", outline.noun(event, slot)),
                    times_where(&is_empty),
                )
            }
            Rule::PreferResources(rule) => {
                let slot = slot_in(&rule.slots, event);
                let wrong =
                    |piece: &Piece| piece.resources[slot].filter(|it| !rule.preferred.contains(it));
                let (names, noun) =
                    (outline.names(pieces.iter().filter_map(wrong)), outline.noun(event, slot));
                (
                    format!("has {names}, which is not a {noun} that suits it"),
                    times_where(&|it| wrong(it).is_some()),
                )
            }
            Rule::PreferTimes(rule) => {
                let times = times_where(&|piece| rule.is_misplaced(piece));
                let length =
                    rule.duration.filter(|&it| it > 1).map_or("lesson".into(), length_name);
                (
                    format!(
                        "has a {length} {}, where it should have none",
                        outline.at(times.clone())
                    ),
                    times,
                )
            }
            Rule::SplitEvents(rule) => {
                let lengths: Vec<String> =
                    pieces.iter().map(|piece| piece.duration.to_string()).collect();
                let whole = outline.school.events[event].duration as usize;
                let wanted = if rule.amount.deviation(pieces.len() as i64) > 0 {
                    format!("it should be {}", range(rule.amount, whole, "lesson"))
                } else {
                    format!("each should last {}", range(rule.duration, usize::MAX >> 1, "period"))
                };
                (format!("is held as {} periods; {wanted}", lengths.join(" + ")), covered(pieces))
            }
            Rule::DistributeSplitEvents(rule) => {
                let number =
                    pieces.iter().filter(|piece| piece.duration == rule.duration).count() as i64;
                (
                    format!(
                        "has {}; {}",
                        count(number, &length_name(rule.duration)),
                        limit(rule.amount, &[number])
                    ),
                    covered(pieces),
                )
            }
            Rule::OrderEvents(rule) => {
                let broken = rule
                    .pairs
                    .iter()
                    .filter(|pair| pair.first == event && pair.deviation(view) > 0);
                let words = broken.map(|pair| {
                    match (pair.gap(view).unwrap_or(0), &outline.lessons[pair.second].name) {
                        (..0, second) => format!("is not over before {second} starts"),
                        (gap, second) => format!(
                            "ends {} before {second}; {}",
                            count(gap, "period"),
                            limit(pair.separation, &[gap])
                        ),
                    }
                });
                (and(&words.collect::<Vec<_>>()), covered(pieces))
            }
            _ => return None,
        })
    }

    fn of_group(&self, rule: &Rule, point: Point) -> Option<Breach> {
        let (outline, view, events) = (self.outline, self.view, point.events(self.outline.school));
        let pieces = || events.iter().flat_map(|&event| view.pieces(event));
        Some(match rule {
            Rule::AvoidSplitAssignments(rule) => {
                let (_, slots) = rule.groups.iter().find(|it| Point::EventGroup(it.0) == point)?;
                let held = |&(event, slot): &(EventId, Slot)| {
                    view.pieces(event).iter().filter_map(move |piece| slot.holder(piece))
                };
                (
                    format!("should keep to one of {}", outline.names(slots.iter().flat_map(held))),
                    covered(pieces()),
                )
            }
            Rule::SpreadEvents(rule) => self.spread(rule, &pieces().collect::<Vec<_>>()),
            Rule::LinkEvents(_) => {
                let each: Vec<Vec<TimeId>> =
                    events.iter().map(|&event| covered(view.pieces(event))).collect();
                let mut times = covered(pieces());
                times.retain(|time| !each.iter().all(|own| own.contains(time)));
                (format!("does not run together {}", outline.at(times.clone())), times)
            }
            _ => return None,
        })
    }

    fn spread(&self, rule: &SpreadEvents, pieces: &[&Piece]) -> Breach {
        let (mut words, mut marks) = (Vec::new(), Vec::new());
        for &(group, bounds) in &rule.limits {
            let times = self.outline.times(group);
            let inside = pieces
                .iter()
                .copied()
                .filter(|piece| piece.start.is_some_and(|it| times.contains(&it)));
            let number = inside.clone().count() as i64;
            if bounds.deviation(number) > 0 {
                let lessons =
                    format!("{} {}", count(number, "lesson"), self.outline.in_group(group));
                words.push((lessons, limit(bounds, &[number])));
                marks.extend(covered(inside));
            }
        }
        let alike = words.chunk_by(|a, b| a.1 == b.1).map(|alike| {
            format!(
                "has {}; {}",
                and(&alike.iter().map(|it| it.0.clone()).collect::<Vec<_>>()),
                alike[0].1
            )
        });
        (alike.collect::<Vec<_>>().join(", and "), marks)
    }

    fn of_resource(&self, rule: &Rule, resource: ResourceId) -> Option<Breach> {
        let (outline, view) = (self.outline, self.view);
        let busy = |times: &[TimeId]| {
            times.iter().copied().filter(|&it| view.is_busy(resource, it)).collect::<Vec<_>>()
        };
        Some(match rule {
            Rule::AvoidClashes(_) => {
                let times: Vec<_> = view
                    .school
                    .times
                    .indices()
                    .filter(|&it| view.attendance(resource, it) > 1)
                    .collect();
                (format!("has several lessons at once {}", outline.at(times.clone())), times)
            }
            Rule::AvoidUnavailableTimes(rule) => {
                let times = busy(&rule.times);
                let periods = count(times.len(), "period");
                (
                    format!("has {periods} {}, which should be free", outline.at(times.clone())),
                    times,
                )
            }
            Rule::LimitIdleTimes(LimitIdleTimes(rule)) => self.gaps(rule, resource),
            Rule::ClusterBusyTimes(ClusterBusyTimes(TimeGroupLimit { groups, bounds, .. })) => {
                let used: Vec<_> = groups
                    .iter()
                    .map(|&it| busy(outline.times(it)))
                    .filter(|it| !it.is_empty())
                    .collect();
                let ((noun, within), number) = (outline.groups(groups), used.len() as i64);
                let lightest =
                    used.into_iter().min_by_key(Vec::len).filter(|_| number > bounds.max);
                let words = format!(
                    "has lessons{within} {} {}; {}",
                    on(noun),
                    count(number, noun),
                    limit(*bounds, &[number])
                );
                (words, lightest.unwrap_or_default())
            }
            Rule::LimitBusyTimes(LimitBusyTimes(TimeGroupLimit { groups, bounds, .. })) => {
                let mut wrong: Vec<_> =
                    groups.iter().map(|&group| (group, busy(outline.times(group)))).collect();
                wrong.retain(|(_, times)| {
                    !times.is_empty() && bounds.deviation(times.len() as i64) > 0
                });
                let numbers: Vec<i64> = wrong.iter().map(|(_, times)| times.len() as i64).collect();
                self.tally(wrong, "period", *bounds, &numbers)
            }
            Rule::LimitWorkload(rule) => {
                let load = view.workload(resource) as f64 / view.school.workload_parts as f64;
                let words = format!(
                    "has a workload of {}; {}",
                    (load * 100.0).round() / 100.0,
                    limit(rule.bounds, &[load as i64])
                );
                (words, Vec::new())
            }
            _ => return None,
        })
    }

    fn gaps(&self, rule: &TimeGroupLimit, resource: ResourceId) -> Breach {
        let idle = |&group: &TimeGroupId| {
            (group, self.view.idle_times(resource, self.outline.times(group)).collect::<Vec<_>>())
        };
        let gaps: Vec<_> =
            rule.groups.iter().map(idle).filter(|(_, times)| !times.is_empty()).collect();
        let total = gaps.iter().map(|(_, times)| times.len() as i64).sum();
        let (words, marks) = self.tally(gaps, "gap", rule.bounds, &[total]);
        (
            if rule.groups.len() > 1 && rule.bounds.max > 0 { words + " in all" } else { words },
            marks,
        )
    }

    /// `has 2 gaps on Monday and 1 gap on Friday; the limit is 1`.
    fn tally(
        &self,
        found: Vec<(TimeGroupId, Vec<TimeId>)>,
        noun: &str,
        bounds: Bounds,
        values: &[i64],
    ) -> Breach {
        let alike = found.chunk_by(|a, b| a.1.len() == b.1.len()).map(|alike| {
            let (number, mut places) = (count(alike[0].1.len(), noun), Vec::new());
            for at in alike.iter().map(|(group, _)| self.outline.in_group(*group)) {
                places.push(
                    at.strip_prefix("on ").filter(|_| !places.is_empty()).unwrap_or(&at).to_owned(),
                );
            }
            format!("{number}{} {}", if alike.len() > 1 { " each" } else { "" }, and(&places))
        });
        let all = if found.is_empty() { count(0, noun) } else { and(&alike.collect::<Vec<_>>()) };
        (
            format!("has {all}; {}", limit(bounds, values)),
            found.into_iter().flat_map(|(_, times)| times).collect(),
        )
    }
}
