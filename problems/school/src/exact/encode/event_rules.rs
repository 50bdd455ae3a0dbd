//! The constraints on events and their slots.

use std::collections::BTreeMap;

use slotwright_maxsat::Lit;

use super::Variables;
use super::candidates::{Candidate, by_time};
use super::pricing::{Deviation, Pricer};
use crate::cost_function::Bounds;
use crate::model::{EventGroupId, EventId, ResourceId, Slot, TimeGroupId};
use crate::rules::{Rule, SpreadEvents};

/// Does nothing for a rule on resources.
pub fn encode(rule: &Rule, variables: &Variables<'_>, pricer: &mut Pricer<'_>) {
    let mut points = Points { variables, pricer };
    match rule {
        Rule::AssignTime(rule) => points.durations(&rule.events, |_, pieces| {
            duration_where(pieces, |piece| piece.start.is_none())
        }),
        Rule::PreferTimes(rule) => points.durations(&rule.events, |_, pieces| {
            duration_where(pieces, |piece| {
                rule.duration.is_none_or(|duration| duration == piece.duration)
                    && piece
                        .start
                        .is_some_and(|start| rule.preferred.binary_search(&start).is_err())
            })
        }),
        Rule::SplitEvents(rule) => points.events(&rule.events, |pricer, pieces| {
            let wrong = those(pieces, |piece| rule.duration.deviation(piece.duration.into()) > 0);
            [
                pricer.outside(&those(pieces, |_| true), rule.amount),
                pricer.outside(&wrong, Bounds::NONE),
            ]
            .concat()
        }),
        Rule::DistributeSplitEvents(rule) => points.events(&rule.events, |pricer, pieces| {
            pricer.outside(&those(pieces, |piece| piece.duration == rule.duration), rule.amount)
        }),
        Rule::AssignResource(rule) => points.slots(&rule.slots, |pricer, piece, seats| {
            pricer.formula.all(seats.iter().map(|&(_, held)| !held).chain([piece.exists]))
        }),
        Rule::PreferResources(rule) => points.slots(&rule.slots, |pricer, _, seats| {
            let others = seats
                .iter()
                .filter(|(resource, _)| rule.preferred.binary_search(resource).is_err());
            pricer.formula.any(others.map(|&(_, held)| held))
        }),
        Rule::AvoidSplitAssignments(rule) => {
            rule.groups.iter().for_each(|(group, slots)| points.split_assignment(*group, slots))
        }
        Rule::SpreadEvents(rule) => {
            rule.groups.iter().for_each(|&group| points.spread(group, rule))
        }
        Rule::LinkEvents(rule) => rule.groups.iter().for_each(|&group| points.link(group)),
        Rule::OrderEvents(rule) => rule
            .pairs
            .iter()
            .for_each(|pair| points.order([pair.first, pair.second], pair.separation)),
        _ => {}
    }
}

fn those(pieces: &[Candidate], test: impl Fn(&Candidate) -> bool) -> Vec<Lit> {
    pieces.iter().filter(|piece| test(piece)).map(|piece| piece.exists).collect()
}

fn duration_where(pieces: &[Candidate], test: impl Fn(&Candidate) -> bool) -> Deviation {
    pieces
        .iter()
        .filter(|piece| test(piece))
        .map(|piece| (piece.exists, piece.duration.into()))
        .collect()
}

struct Points<'a, 'p> {
    variables: &'a Variables<'a>,
    pricer: &'a mut Pricer<'p>,
}

impl<'a> Points<'a, '_> {
    fn events(
        &mut self,
        events: &[EventId],
        deviation: impl Fn(&mut Pricer<'_>, &[Candidate]) -> Deviation,
    ) {
        for &event in events.iter().filter(|&&event| self.variables.matters(&[event])) {
            self.pricer.point(|pricer| deviation(pricer, &self.variables.events[event].pieces));
        }
    }

    /// For a deviation that is a part of the event's duration.
    fn durations(
        &mut self,
        events: &[EventId],
        deviation: impl Fn(&mut Pricer<'_>, &[Candidate]) -> Deviation,
    ) {
        for &event in events.iter().filter(|&&event| self.variables.matters(&[event])) {
            let (duration, pieces) = (
                self.variables.school.events[event].duration,
                &self.variables.events[event].pieces,
            );
            self.pricer.point_up_to(duration.into(), |pricer| deviation(pricer, pieces));
        }
    }

    /// A piece adds its duration where it `is_wrong`.
    fn slots(
        &mut self,
        slots: &[(EventId, usize)],
        is_wrong: impl Fn(&mut Pricer<'_>, &Candidate, &[(ResourceId, Lit)]) -> Lit,
    ) {
        for &(event, slot) in slots {
            self.durations(&[event], |pricer, pieces| {
                pieces
                    .iter()
                    .map(|piece| {
                        (is_wrong(pricer, piece, &piece.seats[slot]), piece.duration.into())
                    })
                    .collect()
            });
        }
    }

    /// The group's events, if the point has to be encoded.
    fn members(&self, group: EventGroupId) -> Option<&'a [EventId]> {
        Some(self.variables.school.event_groups[group].members.as_slice())
            .filter(|events| self.variables.matters(events))
    }

    fn split_assignment(&mut self, group: EventGroupId, slots: &[(EventId, Slot)]) {
        if self.members(group).is_none() {
            return;
        }
        let mut uses: BTreeMap<ResourceId, Vec<Lit>> = BTreeMap::new();
        for &(event, slot) in slots {
            match slot {
                Slot::Preassigned(resource) => uses.entry(resource).or_default().push(Lit::TRUE),
                Slot::Open(slot) => {
                    let seats = self.variables.events[event]
                        .pieces
                        .iter()
                        .flat_map(|piece| &piece.seats[slot]);
                    seats
                        .for_each(|&(resource, held)| uses.entry(resource).or_default().push(held));
                }
            }
        }
        self.pricer.point(|pricer| {
            let used: Vec<Lit> =
                uses.into_values().map(|seats| pricer.formula.any(seats)).collect();
            pricer.outside(&used, Bounds { min: 0, max: 1 })
        });
    }

    fn spread(&mut self, group: EventGroupId, rule: &SpreadEvents) {
        let Some(events) = self.members(group) else { return };
        let Variables { school, events: candidates, .. } = self.variables;
        let pieces = events.iter().flat_map(|&event| &candidates[event].pieces);
        let starts = by_time(
            school.times.len(),
            pieces.filter_map(|piece| Some((piece.start?.index(), piece.exists))),
        );
        self.pricer.point_with_entries(|pricer| {
            let entry = |&(times, bounds): &(TimeGroupId, Bounds)| {
                let times = &school.time_groups[times];
                let inside: Vec<Lit> =
                    times.members.iter().flat_map(|time| &starts[time.index()]).copied().collect();
                pricer.outside(&inside, bounds)
            };
            rule.limits.iter().map(entry).collect()
        });
    }

    fn link(&mut self, group: EventGroupId) {
        let Some(events) = self.members(group) else { return };
        let (times, candidates) = (self.variables.school.times.len(), &self.variables.events);
        self.pricer.point(|pricer| {
            let running: Vec<Vec<Lit>> = events
                .iter()
                .map(|&event| candidates[event].running(times, pricer.formula))
                .collect();
            let mut deviation = Vec::new();
            for time in 0..times {
                let all = running.iter().map(|event| event[time]);
                if pricer.is_enforced() {
                    all.clone()
                        .zip(all.cycle().skip(1))
                        .for_each(|(this, next)| pricer.formula.clause([!this, next]));
                } else {
                    let ends = [pricer.formula.any(all.clone()), !pricer.formula.all(all)];
                    deviation.push((pricer.formula.all(ends), 1));
                }
            }
            deviation
        });
    }

    /// The times before the second event and those after the first add up to the gap and the week.
    fn order(&mut self, events: [EventId; 2], separation: Bounds) {
        if !self.variables.matters(&events) {
            return;
        }
        let times = self.variables.school.times.len();
        let [first, second] = events.map(|event| &self.variables.events[event]);
        self.pricer.point(|pricer| {
            let untimed =
                [first, second].map(|event| those(&event.pieces, |piece| piece.start.is_none()));
            let is_timed = !pricer.formula.any(untimed.concat());
            let [first, second] = [first, second].map(|event| event.running(times, pricer.formula));
            let reached = [
                pricer.formula.running_any(first.into_iter().rev()),
                pricer.formula.running_any(second),
            ];
            let clear: Vec<Lit> = reached.iter().flatten().map(|&lit| !lit).collect();
            pricer.outside_if(
                is_timed,
                &clear,
                Bounds { min: separation.min + times as i64, max: separation.max + times as i64 },
            )
        });
    }
}
