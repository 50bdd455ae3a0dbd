//! Between timetables and the values of the decisions.

use index_vec::IndexVec;
use school_document::{EventId, Piece, ResourceId, Timetable};
use slotwright_maxsat::{Assignment, Lit};

use super::candidates::{Candidate, Candidates};

pub struct Decoder {
    events: IndexVec<EventId, Vec<Candidate>>,
}

impl Decoder {
    pub(super) fn new(events: IndexVec<EventId, Candidates>) -> Self {
        Self { events: events.into_iter().map(|candidates| candidates.pieces).collect() }
    }

    /// Each event's pieces are in the order of time, the untimed last.
    pub fn decode(&self, model: &Assignment) -> Timetable {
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
        Timetable { events: self.events.iter().map(pieces).collect() }
    }

    /// The decisions that make a timetable, as far as there are candidates for it, and literals that
    /// are all true only for this timetable.
    pub fn assign(&self, timetable: &Timetable) -> (Assignment, Vec<Lit>) {
        let (mut assignment, mut marks) = (Assignment::default(), Vec::new());
        for (candidates, pieces) in self.events.iter().zip(&timetable.events) {
            let mut unmatched: Vec<&Piece> = pieces.iter().collect();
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
