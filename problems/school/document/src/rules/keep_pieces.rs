//! Keep these pieces of an earlier timetable. The deviation is the number of them that are gone.
//!
//! XHSTT has no such constraint: only replanning makes it.

use super::Verdict;
use crate::catalogue::{Catalogue, EventId, ResourceId};
use crate::cost_function::Bounds;
use crate::point::Point;
use crate::primitives::{Primitive, Tally};
use crate::timetable::Piece;
use crate::view::View;

#[derive(Clone, Debug)]
pub struct KeepPieces {
    /// The pieces have times. One with an empty slot does not mind what that holds.
    pub events: Vec<(EventId, Vec<Piece>)>,
}

impl KeepPieces {
    pub const MEANING: &str = "lessons that have moved";

    pub fn lower<'a>(&'a self, _: &'a Catalogue) -> Vec<Primitive<'a>> {
        let tally = |piece: &Piece| Tally {
            start: piece.start,
            duration: piece.duration,
            holders: piece.holders().collect(),
            bounds: Bounds::AT_LEAST_ONE,
        };
        let count = |(event, pieces): &(EventId, Vec<Piece>)| Primitive::Count {
            events: vec![*event].into(),
            tallies: pieces.iter().map(tally).collect(),
        };
        self.events.iter().map(count).collect()
    }

    pub fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        for (event, pieces) in &self.events {
            let gone =
                pieces.iter().filter(|old| !view.pieces(*event).iter().any(|new| new.keeps(old)));
            verdict(Point::Event(*event), &[gone.count() as i64]);
        }
    }
}

impl Piece {
    /// Its slots that are filled, by their places.
    pub fn holders(&self) -> impl Iterator<Item = (usize, ResourceId)> {
        self.resources.iter().enumerate().filter_map(|(slot, &held)| Some((slot, held?)))
    }

    fn keeps(&self, old: &Self) -> bool {
        (self.start, self.duration) == (old.start, old.duration)
            && old.holders().all(|(slot, held)| self.resources[slot] == Some(held))
    }
}
