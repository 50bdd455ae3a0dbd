//! The decisions: which pieces an event has, and what their open slots hold.

use std::iter::repeat_n;

use slotwright_maxsat::{Encodings, Formula, Lit};

use super::domains::Domains;
use crate::model::{EventId, ResourceId, TimeId};
use crate::timetable::Piece;

/// A piece that an event has, or may have.
pub struct Candidate {
    pub exists: Lit,
    pub start: Option<TimeId>,
    pub duration: u32,
    /// For each open slot, the resources that it may hold. It holds at most one, if the piece exists.
    pub seats: Vec<Vec<(ResourceId, Lit)>>,
}

impl Candidate {
    fn kept(piece: &Piece) -> Self {
        let seats = piece
            .resources
            .iter()
            .map(|held| held.iter().map(|&resource| (resource, Lit::TRUE)).collect());
        Self {
            exists: Lit::TRUE,
            start: piece.start,
            duration: piece.duration,
            seats: seats.collect(),
        }
    }

    /// The numbers of the times that it covers.
    pub fn times(&self) -> std::ops::Range<usize> {
        self.start.map_or(0..0, |start| start.index()..start.index() + self.duration as usize)
    }
}

pub struct Candidates {
    /// The kept pieces come first, and equal ones are used in their order.
    pub pieces: Vec<Candidate>,
    /// Pairs of a time and a literal. As many of a time's are true as the event has pieces there.
    pub presence: Vec<(usize, Lit)>,
}

impl Candidates {
    pub fn new(
        event: EventId,
        domains: &Domains<'_>,
        encodings: Encodings,
        formula: &mut Formula,
    ) -> Self {
        let remains = &domains.partial.events[event];
        let mut pieces: Vec<Candidate> =
            remains.kept.iter().map(|piece| Candidate::kept(piece)).collect();
        let decided = remains.kept.iter().chain(&remains.unseated);
        let mut presence: Vec<_> =
            decided.flat_map(|piece| piece.times()).map(|time| (time.index(), Lit::TRUE)).collect();
        if !remains.is_open() {
            return Self { pieces, presence };
        }
        let slots: Vec<_> = (0..domains.school.events[event].open.len())
            .map(|slot| domains.domain(event, slot))
            .collect();
        let candidate = |exists: Lit, start, duration, formula: &mut Formula| {
            let choices = slots
                .iter()
                .enumerate()
                .map(|(slot, domain)| domains.choices(event, slot, domain, start, duration));
            let seats = choices.map(|choices| seat(exists, choices, encodings, formula)).collect();
            Candidate { exists, start, duration, seats }
        };
        pieces.extend(
            remains
                .unseated
                .iter()
                .map(|piece| candidate(Lit::TRUE, piece.start, piece.duration, formula)),
        );
        let first_new = pieces.len();
        for shape in domains.shapes(event) {
            let mut previous = Lit::TRUE;
            for _ in 0..shape.copies {
                if !formula.reserve(shape.duration as usize) {
                    return Self { pieces, presence };
                }
                let exists = formula.variable();
                formula.clause([!exists, std::mem::replace(&mut previous, exists)]);
                pieces.push(candidate(exists, shape.start, shape.duration, formula));
            }
        }
        presence.extend(fill(
            &pieces[first_new..],
            remains.free,
            domains.may_overlap(event),
            encodings,
            formula,
        ));
        Self { pieces, presence }
    }

    /// For each time, whether the event runs then.
    pub fn running(&self, times: usize, formula: &mut Formula) -> Vec<Lit> {
        by_time(times, self.presence.iter().copied())
            .into_iter()
            .map(|present| formula.any(present))
            .collect()
    }
}

pub fn by_time(times: usize, pairs: impl Iterator<Item = (usize, Lit)>) -> Vec<Vec<Lit>> {
    let mut lists = vec![Vec::new(); times];
    pairs.for_each(|(time, lit)| lists[time].push(lit));
    lists
}

fn seat(
    exists: Lit,
    choices: Vec<ResourceId>,
    encodings: Encodings,
    formula: &mut Formula,
) -> Vec<(ResourceId, Lit)> {
    let held: Vec<Lit> = choices.iter().map(|_| formula.variable()).collect();
    held.iter().for_each(|&lit| formula.clause([!lit, exists]));
    formula.require(&held, 0, 1, encodings.other);
    choices.into_iter().zip(held).collect()
}

/// Makes the new pieces add up to the duration, and returns their presence.
fn fill(
    new: &[Candidate],
    duration: u32,
    may_overlap: bool,
    encodings: Encodings,
    formula: &mut Formula,
) -> Vec<(usize, Lit)> {
    let mut presence: Vec<(usize, Lit)> =
        new.iter().flat_map(|piece| piece.times().map(|time| (time, piece.exists))).collect();
    if !may_overlap {
        presence.sort_unstable();
        let one = |covering: &[(usize, Lit)]| {
            let pieces: Vec<Lit> = covering.iter().map(|&(_, lit)| lit).collect();
            formula.require(&pieces, 0, 1, encodings.other);
            (covering[0].0, formula.any(pieces))
        };
        presence = presence.chunk_by(|a, b| a.0 == b.0).map(one).collect();
    }
    if new.iter().all(|piece| piece.duration == duration) {
        let starts: Vec<Lit> = new.iter().map(|piece| piece.exists).collect();
        formula.require(&starts, (duration > 0).into(), 1, encodings.main);
    } else {
        let untimed = new
            .iter()
            .filter(|piece| piece.start.is_none())
            .flat_map(|piece| repeat_n(piece.exists, piece.duration as usize));
        let units: Vec<Lit> = presence.iter().map(|&(_, lit)| lit).chain(untimed).collect();
        formula.require(&units, duration.into(), duration.into(), encodings.main);
    }
    presence
}
