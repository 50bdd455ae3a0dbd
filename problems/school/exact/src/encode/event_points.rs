//! The primitives on events and their slots.

use std::collections::BTreeMap;

use school_document::primitives::{List, SlotPair, Starts, Tally};
use school_document::{Bounds, EventId, EventSlot, ResourceId, Slot, TimeId};
use slotwright_maxsat::Lit;

use super::candidates::{Candidate, Candidates};
use super::pricing::{Deviation, Pricer};
use super::variables::{Points, Variables};

impl Points<'_, '_> {
    pub fn untimed(&mut self, events: &[EventId]) {
        self.durations(events, |_, event| {
            duration_where(&event.pieces, |piece| piece.start.is_none())
        });
    }

    pub fn misplaced(&mut self, events: &[EventId], starts: &Starts<'_>) {
        let is_misplaced = |piece: &Candidate| {
            piece.start.is_some_and(|start| !starts.allow(start, piece.duration))
        };
        self.durations(events, |_, event| duration_where(&event.pieces, is_misplaced));
    }

    pub fn cut(&mut self, events: &[EventId], duration: Bounds, number: Bounds) {
        self.entries(events, |pricer, event| {
            let wrong = those(&event.pieces, |piece| duration.deviation(piece.duration.into()) > 0);
            vec![
                [amount(pricer, event, |_| true, number), pricer.outside(&wrong, Bounds::NONE)]
                    .concat(),
            ]
        });
    }

    pub fn count(&mut self, events: &[EventId], tallies: &[Tally]) {
        self.entries(events, |pricer, event| {
            tallies.iter().map(|it| tally(pricer, event, it)).collect()
        });
    }

    pub fn empty(&mut self, slots: &[EventSlot]) {
        self.slots(slots, |pricer, piece, seats| {
            pricer.formula.all(seats.iter().map(|&(_, held)| !held).chain([piece.exists]))
        });
    }

    pub fn unsuitable(&mut self, slots: &[EventSlot], suitable: &[ResourceId]) {
        self.slots(slots, |pricer, _, seats| {
            let others =
                seats.iter().filter(|(resource, _)| suitable.binary_search(resource).is_err());
            pricer.formula.any(others.map(|&(_, held)| held))
        });
    }

    pub fn mismatched(&mut self, slots: SlotPair, options: &[(ResourceId, Vec<ResourceId>)]) {
        self.slots(&[(slots.event, slots.follower)], |pricer, piece, followers| {
            let formula = &mut *pricer.formula;
            let (mut needs, mut is_wrong) = (Vec::new(), Vec::new());
            for &(lead, held) in &piece.seats[slots.lead] {
                let Some((_, matching)) = options.iter().find(|it| it.0 == lead) else { continue };
                let matches = formula
                    .any(followers.iter().filter(|it| matching.contains(&it.0)).map(|it| it.1));
                is_wrong.push(formula.all([held, !matches]));
                needs.push(held);
            }
            let needless = [!formula.any(needs), formula.any(followers.iter().map(|it| it.1))];
            is_wrong.push(formula.all(needless));
            formula.any(is_wrong)
        });
    }

    /// Encodes points whose one deviation is a part of the event's duration.
    fn durations(
        &mut self,
        events: &[EventId],
        deviation: impl Fn(&mut Pricer<'_>, &Candidates) -> Deviation,
    ) {
        for &event in events {
            if self.enter(&[event]) {
                let Variables { school, events, .. } = self.variables;
                let ceiling = school.events[event].duration.into();
                self.pricer.point_up_to(ceiling, |pricer| deviation(pricer, &events[event]));
            }
        }
    }

    /// Encodes points that may have several deviations.
    fn entries(
        &mut self,
        events: &[EventId],
        entries: impl Fn(&mut Pricer<'_>, &Candidates) -> Vec<Deviation>,
    ) {
        for &event in events {
            if self.enter(&[event]) {
                let candidates = &self.variables.events[event];
                self.pricer.point_with_entries(|pricer| entries(pricer, candidates));
            }
        }
    }

    /// Whether a point on these events has to be encoded. It concerns their first few resources.
    pub fn enter(&mut self, events: &[EventId]) -> bool {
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
            self.durations(&[event], |pricer, event| {
                (event.pieces)
                    .iter()
                    .map(|piece| {
                        (is_wrong(pricer, piece, &piece.seats[slot]), piece.duration.into())
                    })
                    .collect()
            });
        }
    }

    pub fn holders(&mut self, slots: &[(EventId, Slot)]) {
        if !self.enter(&slots.iter().map(|&(event, _)| event).collect::<Vec<_>>()) {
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

    pub fn spread(&mut self, events: &[EventId], limits: &[(List<'_, TimeId>, Bounds)]) {
        if !self.enter(events) {
            return;
        }
        let candidates = &self.variables.events;
        self.pricer.point_with_entries(|pricer| {
            let entry = |(times, bounds): &(List<'_, TimeId>, Bounds)| {
                let is_inside = |piece: &Candidate| {
                    piece.start.is_some_and(|start| times.binary_search(&start).is_ok())
                };
                let (mut inside, mut most) = (Vec::new(), 0);
                for &event in events {
                    let (literals, own) = candidates[event].counted(is_inside, pricer.formula);
                    inside.extend(literals);
                    most += own;
                }
                pricer.outside_up_to(most, &inside, *bounds)
            };
            limits.iter().map(entry).collect()
        });
    }

    pub fn link(&mut self, events: &[EventId]) {
        if !self.enter(events) {
            return;
        }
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
    pub fn order(&mut self, events: [EventId; 2], separation: Bounds) {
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

/// How far the number of an event's pieces that match a tally is outside its bounds.
fn tally(pricer: &mut Pricer<'_>, event: &Candidates, tally: &Tally) -> Deviation {
    let has_shape = |piece: &Candidate| {
        piece.duration == tally.duration
            && tally.start.is_none_or(|start| piece.start == Some(start))
    };
    if tally.is_by_length_alone() {
        return amount(pricer, event, has_shape, tally.bounds);
    }
    let mut matches = Vec::new();
    for piece in event.pieces.iter().filter(|piece| has_shape(piece)) {
        let holds = |&(slot, held): &(usize, ResourceId)| {
            let seat = piece.seats[slot].iter().find(|&&(resource, _)| resource == held);
            seat.map_or(Lit::FALSE, |&(_, lit)| lit)
        };
        matches.push(pricer.formula.all(tally.holders.iter().map(holds).chain([piece.exists])));
    }
    if tally.bounds == Bounds::AT_LEAST_ONE {
        vec![(!pricer.formula.any(matches), 1)]
    } else {
        pricer.outside(&matches, tally.bounds)
    }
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
