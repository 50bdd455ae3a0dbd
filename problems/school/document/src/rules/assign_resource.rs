//! An open slot should be filled. The deviation is the duration for which the slot is empty, whether
//! or not those pieces have a time.

use serde::{Deserialize, Serialize};
use slotwright_common::count;

use super::kind::{Breach, RuleKind, Verdict};
use crate::catalogue::{Catalogue, EventId};
use crate::dice::Dice;
use crate::fits::Fits;
use crate::point::{Point, Points};
use crate::primitives::Primitive;
use crate::timetable::{Piece, covered};
use crate::view::View;
use crate::words::Outline;

/// Charges for lessons without their teacher or room.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct AssignResource {
    /// The events, each of which has an open slot with the role.
    pub events: Vec<EventId>,
    /// The role of the slot.
    pub role: String,
}

impl RuleKind for AssignResource {
    type Point = EventId;

    const MEANING: &str = "lessons without their teacher or room";

    fn points(&mut self) -> &mut dyn Points {
        &mut self.events
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        for (event, slot) in view.school.open_slots(&self.events, &self.role) {
            let empty = view.duration_where(event, |piece| piece.resources[slot].is_none());
            verdict(Point::Event(event), &[empty]);
        }
    }

    fn lower<'a>(&'a self, school: &'a Catalogue) -> Vec<Primitive<'a>> {
        vec![Primitive::Empty { slots: school.open_slots(&self.events, &self.role) }]
    }

    fn demand(&self, event: EventId, outline: &Outline<'_>) -> String {
        let slot = outline.slot(event, &self.role);
        format!(
            "needs a {}: {}",
            outline.noun(event, slot),
            outline.names(outline.choices(event, slot))
        )
    }

    fn breach(&self, event: EventId, view: &View<'_>, outline: &Outline<'_>) -> Breach {
        let slot = outline.slot(event, &self.role);
        let is_empty = |piece: &Piece| piece.resources[slot].is_none();
        let periods = count(view.duration_where(event, is_empty), "period");
        let extent = if outline.choices.contains_key(&event) {
            String::new()
        } else {
            format!(" for {periods}")
        };
        Breach {
            words: format!("has no {}{extent}", outline.noun(event, slot)),
            times: covered(view.pieces(event).iter().filter(|piece| is_empty(piece))),
        }
    }

    fn fits(&self, school: &Catalogue) -> bool {
        self.events.fits(school) && school.have_open_slot(&self.events, &self.role)
    }

    fn arbitrary(dice: &mut Dice<'_>) -> Self {
        let (events, role) = dice.open_slots(0.8);
        Self { events, role }
    }
}
