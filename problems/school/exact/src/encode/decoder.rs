//! Between timetables and the values of the decisions.

use index_vec::IndexVec;
use school_document::{EventId, Piece, ResourceId, Timetable};
use slotwright_maxsat::{Assignment, Lit};

use super::candidates::{Candidate, Candidates};
use crate::pools::Pools;

pub struct Decoder {
    events: IndexVec<EventId, Vec<Candidate>>,
    pools: Option<Pools>,
}

impl Decoder {
    pub(super) fn new(events: IndexVec<EventId, Candidates>, pools: Option<&Pools>) -> Self {
        Self {
            events: events.into_iter().map(|candidates| candidates.pieces).collect(),
            pools: pools.cloned(),
        }
    }

    /// Each event's pieces are in the order of time, the untimed last.
    pub fn decode(&self, model: &Assignment) -> Timetable {
        self.decode_near(model, None)
    }

    /// The same, where pieces keep the rooms of a pool that they have in an `earlier` timetable.
    pub fn decode_near(&self, model: &Assignment, earlier: Option<&Timetable>) -> Timetable {
        let held = |seats: &Vec<(ResourceId, Lit)>| {
            seats.iter().find(|&&(_, lit)| model.holds(lit)).map(|&(resource, _)| resource)
        };
        let piece = |candidate: &Candidate| Piece {
            start: candidate.start,
            duration: candidate.duration,
            resources: candidate.seats.iter().map(held).collect(),
        };
        let pieces = |candidates: &Vec<Candidate>| {
            let mut pieces: Vec<Piece> = candidates
                .iter()
                .filter(|candidate| model.holds(candidate.exists))
                .map(piece)
                .collect();
            pieces.sort_by_key(|piece| (piece.start.is_none(), piece.start));
            pieces
        };
        let timetable = Timetable { events: self.events.iter().map(pieces).collect() };
        self.pools.as_ref().map(|pools| pools.seat(&timetable, earlier)).unwrap_or(timetable)
    }

    /// The variables that say which pieces an event has, and what they hold.
    pub fn variables(&self, event: EventId) -> Vec<Lit> {
        let of = |it: &Candidate| {
            it.seats.iter().flatten().map(|&(_, lit)| lit).chain([it.exists]).collect::<Vec<_>>()
        };
        self.events[event].iter().flat_map(of).filter(|lit| !lit.is_constant()).collect()
    }

    /// The decisions that make a timetable, as far as there are candidates for it, and literals that
    /// are all true only for this timetable.
    pub fn assign(&self, timetable: &Timetable) -> (Assignment, Vec<Lit>) {
        let (mut assignment, mut marks) = (Assignment::default(), Vec::new());
        for (candidates, pieces) in self.events.iter().zip(&timetable.events) {
            let pooled: Option<Vec<Piece>> =
                self.pools.as_ref().map(|pools| pieces.iter().map(|it| pools.pooled(it)).collect());
            let mut unmatched: Vec<&Piece> = pooled.as_ref().unwrap_or(pieces).iter().collect();
            for candidate in candidates {
                let piece = unmatched
                    .iter()
                    .position(|piece| candidate.can_be(piece))
                    .map(|place| unmatched.remove(place));
                assignment.set(candidate.exists.is(piece.is_some()));
                marks.extend(piece.map(|_| candidate.exists));
                for (slot, seats) in candidate.seats.iter().enumerate() {
                    let held = piece.and_then(|piece| piece.resources[slot]);
                    seats.iter().for_each(|&(resource, lit)| {
                        assignment.set(lit.is(held == Some(resource)))
                    });
                    if piece.is_some() {
                        marks.extend(
                            seats.iter().map(|&(resource, lit)| lit.is(held == Some(resource))),
                        );
                    }
                }
            }
        }
        (assignment, marks)
    }
}

impl Candidate {
    fn can_be(&self, piece: &Piece) -> bool {
        let is_kept = self.exists == Lit::TRUE
            && self.seats.iter().flatten().all(|(_, lit)| lit.is_constant());
        let offers = |(seats, held): (&Vec<(ResourceId, Lit)>, &Option<ResourceId>)| match held {
            Some(held) => seats.iter().any(|(resource, _)| resource == held),
            None => !is_kept || seats.is_empty(),
        };
        (self.start, self.duration) == (piece.start, piece.duration)
            && self.seats.iter().zip(&piece.resources).all(offers)
    }
}
