//! The decisions: which pieces an event has, and what their open slots hold.

use std::cmp::Reverse;
use std::collections::VecDeque;
use std::iter::repeat_n;

use school_document::{EventId, Piece, ResourceId, Slot, TimeId};
use slotwright_maxsat::{Encodings, Formula, Lit};

use super::domains::Domains;
use crate::partial::Partial;

/// A piece that an event has, or may have.
pub struct Candidate {
    pub exists: Lit,
    pub start: Option<TimeId>,
    pub duration: u32,
    /// For each open slot, the resources that it may hold. It holds at most one, if the piece exists.
    pub seats: Vec<Vec<(ResourceId, Lit)>>,
}

impl Candidate {
    fn kept(piece: &Piece, partial: &Partial<'_>) -> Self {
        let seats = piece.resources.iter().map(|held| {
            held.iter().map(|&resource| (partial.pooled(resource), Lit::TRUE)).collect()
        });
        Self {
            exists: Lit::TRUE,
            start: piece.start,
            duration: piece.duration,
            seats: seats.collect(),
        }
    }

    /// The resources that a slot may hold, each with the literal that says that the piece exists and holds it.
    pub fn holders(&self, slot: Slot) -> Vec<(ResourceId, Lit)> {
        match slot {
            Slot::Preassigned(resource) => vec![(resource, self.exists)],
            Slot::Open(index) => self.seats[index].clone(),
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
    /// The total duration of the pieces that are not certain to exist.
    free: u32,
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
            remains.kept.iter().map(|piece| Candidate::kept(piece, domains.partial)).collect();
        let decided = remains.kept.iter().chain(&remains.unseated);
        let mut presence: Vec<_> =
            decided.flat_map(|piece| piece.times()).map(|time| (time.index(), Lit::TRUE)).collect();
        if !remains.is_open() {
            return Self { pieces, presence, free: remains.free };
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
                    return Self { pieces, presence, free: remains.free };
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
        Self { pieces, presence, free: remains.free }
    }

    /// Literals of which as many are true as pieces pass the test, and the most that can be.
    pub fn counted(
        &self,
        test: impl Fn(&Candidate) -> bool,
        formula: &mut Formula,
    ) -> (Vec<Lit>, i64) {
        let (certain, new): (Vec<&Candidate>, Vec<&Candidate>) =
            self.pieces.iter().filter(|piece| test(piece)).partition(|p| p.exists == Lit::TRUE);
        let shortest = new.iter().map(|piece| piece.duration).min();
        let most = shortest.map_or(0, |shortest| self.free / shortest);
        let new = new.iter().map(|piece| piece.exists);
        let mut literals = if most == 1 { vec![formula.any(new)] } else { new.collect() };
        literals.extend(repeat_n(Lit::TRUE, certain.len()));
        (literals, i64::from(most) + certain.len() as i64)
    }

    /// For each time, whether the event runs then.
    pub fn running(&self, times: usize, formula: &mut Formula) -> Vec<Lit> {
        let mut present = vec![Vec::new(); times];
        self.presence.iter().for_each(|&(time, lit)| present[time].push(lit));
        present.into_iter().map(|pieces| formula.any(pieces)).collect()
    }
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
    let presence = if may_overlap {
        new.iter().flat_map(|piece| piece.times().map(|time| (time, piece.exists))).collect()
    } else {
        keep_apart(new, formula)
    };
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

/// Keeps the pieces from overlapping, and returns for each time whether one covers it. It walks
/// through the week with the length that is left of the running piece, in unary.
fn keep_apart(pieces: &[Candidate], formula: &mut Formula) -> Vec<(usize, Lit)> {
    let mut timed: Vec<&Candidate> = pieces.iter().filter(|piece| piece.start.is_some()).collect();
    timed.sort_by_key(|piece| (piece.start, Reverse(piece.duration)));
    let end = timed.iter().map(|piece| piece.times().end).max().unwrap_or(0);
    let (mut timed, mut presence) = (timed.into_iter().peekable(), Vec::new());
    // Whether a piece covers this time, the next too, and so on.
    let mut left: VecDeque<Lit> = VecDeque::new();
    for time in 0..end {
        let is_taken = left.front().copied().unwrap_or(Lit::FALSE);
        let mut starts = Lit::FALSE;
        let starts_now = |piece: &&Candidate| piece.times().start == time;
        let longest = timed.peek().filter(|piece| starts_now(piece)).map_or(0, |p| p.duration);
        left.resize(left.len().max(longest as usize), Lit::FALSE);
        for length in (1..=longest).rev() {
            while let Some(piece) = timed.next_if(|p| starts_now(p) && p.duration == length) {
                formula.clause([!starts, !piece.exists]);
                starts = formula.any([starts, piece.exists]);
            }
            let covered = &mut left[length as usize - 1];
            *covered = formula.any([*covered, starts]);
        }
        formula.clause([!is_taken, !starts]);
        presence.extend(left.pop_front().map(|covered| (time, covered)));
    }
    presence
}
