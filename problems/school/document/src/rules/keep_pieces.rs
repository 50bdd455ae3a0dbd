//! An event should keep some pieces of an earlier timetable. Each of those has a deviation, which is 1
//! if the event no longer has a piece like it. Replanning makes this rule; XHSTT has no such constraint.

use serde::{Deserialize, Serialize};
use slotwright_common::count;

use super::kind::{Breach, RuleKind, Verdict};
use crate::catalogue::{Catalogue, EventId};
use crate::cost_function::Bounds;
use crate::dice::Dice;
use crate::fits::Fits;
use crate::point::{Point, Points};
use crate::primitives::{Primitive, Tally};
use crate::timetable::{Piece, covered};
use crate::view::View;
use crate::words::Outline;

/// Charges for lessons that have moved.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct KeepPieces {
    /// The events, each with the pieces to keep. What a piece leaves open, its start or a slot, may be
    /// anything.
    pub events: Vec<(EventId, Vec<Piece>)>,
}

impl RuleKind for KeepPieces {
    type Point = EventId;

    const MEANING: &str = "lessons that have moved";

    fn points(&mut self) -> &mut dyn Points {
        &mut self.events
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        for (event, pieces) in &self.events {
            let gone: Vec<i64> =
                pieces.iter().map(|old| is_gone(old, *event, view).into()).collect();
            verdict(Point::Event(*event), &gone);
        }
    }

    fn lower<'a>(&'a self, _: &'a Catalogue) -> Vec<Primitive<'a>> {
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

    fn demand(&self, event: EventId, outline: &Outline<'_>) -> String {
        let with = outline.names(self.pieces(event).flat_map(Piece::holders).map(|(_, held)| held));
        let stays = format!("stays {}", outline.at(covered(self.pieces(event))));
        if with.is_empty() { stays } else { format!("{stays} ({with})") }
    }

    fn breach(&self, event: EventId, view: &View<'_>, outline: &Outline<'_>) -> Breach {
        let gone: Vec<&Piece> =
            self.pieces(event).filter(|old| is_gone(old, event, view)).collect();
        let (lessons, at) = (count(gone.len(), "lesson"), outline.at(covered(gone)));
        Breach { words: format!("has not kept {lessons} {at}"), times: covered(view.pieces(event)) }
    }

    fn fits(&self, school: &Catalogue) -> bool {
        self.events.iter().all(|(event, pieces)| {
            event.fits(school)
                && pieces.iter().all(|piece| piece.check(school, &school.events[*event]).is_ok())
        })
    }

    fn arbitrary(dice: &mut Dice<'_>) -> Self {
        let events = dice.events(0.3);
        Self { events: events.into_iter().map(|event| (event, dice.pieces(event))).collect() }
    }
}

impl KeepPieces {
    fn pieces(&self, event: EventId) -> impl Iterator<Item = &Piece> {
        self.events.iter().filter(move |(own, _)| *own == event).flat_map(|(_, pieces)| pieces)
    }
}

fn is_gone(old: &Piece, event: EventId, view: &View<'_>) -> bool {
    !view.pieces(event).iter().any(|new| {
        old.start.is_none_or(|start| new.start == Some(start))
            && new.duration == old.duration
            && old.holders().all(|(slot, held)| new.resources[slot] == Some(held))
    })
}
