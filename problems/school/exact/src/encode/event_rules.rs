//! The constraints on events and their slots.

use std::collections::BTreeMap;

use school_document::rules::{Rule, SpreadEvents};
use school_document::{Bounds, EventGroupId, EventId, Piece, ResourceId, Slot, TimeGroupId};
use slotwright_maxsat::Lit;

use super::Variables;
use super::candidates::{Candidate, Candidates};
use super::pricing::{Deviation, Pricer};

/// Does nothing for a rule on resources.
pub fn encode(rule: &Rule, variables: &Variables<'_>, pricer: &mut Pricer<'_>) {
    let mut points = Points { variables, pricer };
    match rule {
        Rule::AssignTime(rule) => points.events(&rule.events, true, |_, event| {
            duration_where(&event.pieces, |piece| piece.start.is_none())
        }),
        Rule::PreferTimes(rule) => points.events(&rule.events, true, |_, event| {
            duration_where(&event.pieces, |piece| {
                rule.duration.is_none_or(|duration| duration == piece.duration)
                    && piece
                        .start
                        .is_some_and(|start| rule.preferred.binary_search(&start).is_err())
            })
        }),
        Rule::SplitEvents(rule) => points.events(&rule.events, false, |pricer, event| {
            let wrong =
                those(&event.pieces, |piece| rule.duration.deviation(piece.duration.into()) > 0);
            [amount(pricer, event, |_| true, rule.amount), pricer.outside(&wrong, Bounds::NONE)]
                .concat()
        }),
        Rule::DistributeSplitEvents(rule) => points.events(&rule.events, false, |pricer, event| {
            amount(pricer, event, |piece| piece.duration == rule.duration, rule.amount)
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
        Rule::KeepPieces(rule) => rule.events.iter().for_each(|(event, kept)| {
            points.events(&[*event], false, |pricer, event| {
                kept.iter().map(|old| (!is_kept(pricer, event, old), 1)).collect()
            })
        }),
        _ => {}
    }
}

fn is_kept(pricer: &mut Pricer<'_>, event: &Candidates, old: &Piece) -> Lit {
    let mut matches = Vec::new();
    for piece in
        event.pieces.iter().filter(|it| (it.start, it.duration) == (old.start, old.duration))
    {
        let holds = |(slot, held): (usize, ResourceId)| {
            piece.seats[slot].iter().find(|seat| seat.0 == held).map_or(Lit::FALSE, |seat| seat.1)
        };
        matches.push(pricer.formula.all(old.holders().map(holds).chain([piece.exists])));
    }
    pricer.formula.any(matches)
}

fn those(pieces: &[Candidate], test: impl Fn(&Candidate) -> bool) -> Vec<Lit> {
    pieces.iter().filter(|piece| test(piece)).map(|piece| piece.exists).collect()
}

/// How far the number of an event's pieces that pass a test is outside the bounds.
fn amount(
    pricer: &mut Pricer<'_>,
    event: &Candidates,
    test: impl Fn(&Candidate) -> bool,
    bounds: Bounds,
) -> Deviation {
    let (literals, most) = event.counted(test, pricer.formula);
    pricer.outside_up_to(most, &literals, bounds)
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
    /// If `is_duration`, the deviation is a part of the event's duration.
    fn events(
        &mut self,
        events: &[EventId],
        is_duration: bool,
        deviation: impl Fn(&mut Pricer<'_>, &Candidates) -> Deviation,
    ) {
        for &event in events {
            if self.enter(&[event]) {
                let Variables { school, events, .. } = self.variables;
                let ceiling =
                    if is_duration { school.events[event].duration.into() } else { i64::MAX };
                self.pricer.point_up_to(ceiling, |pricer| deviation(pricer, &events[event]));
            }
        }
    }

    /// Whether a point on these events has to be encoded. It concerns their first few resources.
    fn enter(&mut self, events: &[EventId]) -> bool {
        const TOPICS: usize = 4;
        let Variables { school, partial, .. } = self.variables;
        if partial.counts_all {
            let slots = events.iter().flat_map(|&event| &school.events[event].preassigned);
            self.pricer.formula.concern(slots.take(TOPICS).map(|slot| slot.resource.index()));
        }
        partial.counts_all || events.iter().any(|&event| partial.events[event].is_open())
    }

    /// A piece adds its duration where it `is_wrong`.
    fn slots(
        &mut self,
        slots: &[(EventId, usize)],
        is_wrong: impl Fn(&mut Pricer<'_>, &Candidate, &[(ResourceId, Lit)]) -> Lit,
    ) {
        for &(event, slot) in slots {
            self.events(&[event], true, |pricer, event| {
                (event.pieces)
                    .iter()
                    .map(|piece| {
                        (is_wrong(pricer, piece, &piece.seats[slot]), piece.duration.into())
                    })
                    .collect()
            });
        }
    }

    /// The group's events, if the point has to be encoded.
    fn members(&mut self, group: EventGroupId) -> Option<&'a [EventId]> {
        Some(self.variables.school.event_groups[group].members.as_slice())
            .filter(|events| self.enter(events))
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
        self.pricer.point_with_entries(|pricer| {
            let entry = |&(times, bounds): &(TimeGroupId, Bounds)| {
                let times = &school.time_groups[times].members;
                let is_inside = |piece: &Candidate| {
                    piece.start.is_some_and(|start| times.binary_search(&start).is_ok())
                };
                let (mut inside, mut most) = (Vec::new(), 0);
                for &event in events {
                    let (literals, own) = candidates[event].counted(is_inside, pricer.formula);
                    inside.extend(literals);
                    most += own;
                }
                pricer.outside_up_to(most, &inside, bounds)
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
        if !self.enter(&events) {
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
