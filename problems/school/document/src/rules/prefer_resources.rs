//! An open slot should be filled from these resources. The deviation is the duration for which it
//! holds another one. An empty slot adds nothing.

use serde::{Deserialize, Serialize};

use super::kind::{Breach, RuleKind, Verdict};
use crate::catalogue::{Catalogue, EventId, ResourceId, into_set};
use crate::dice::Dice;
use crate::fits::{Fits, is_set};
use crate::point::{Point, Points};
use crate::primitives::{List, Primitive};
use crate::timetable::{Piece, covered};
use crate::view::View;
use crate::words::Outline;

/// Charges for lessons with an unsuitable teacher or room.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PreferResources {
    /// The events, each of which has an open slot with the role.
    pub events: Vec<EventId>,
    /// The role of the slot.
    pub role: String,
    /// The resources that suit the slot, ascending.
    pub preferred: Vec<ResourceId>,
}

impl RuleKind for PreferResources {
    type Point = EventId;

    const MEANING: &str = "lessons with an unsuitable teacher or room";

    fn points(&mut self) -> &mut dyn Points {
        &mut self.events
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        for (event, slot) in view.school.open_slots(&self.events, &self.role) {
            let wrong = view.duration_where(event, |piece| self.unsuitable(piece, slot).is_some());
            verdict(Point::Event(event), &[wrong]);
        }
    }

    fn lower<'a>(&'a self, school: &'a Catalogue) -> Vec<Primitive<'a>> {
        let slots = school.open_slots(&self.events, &self.role);
        vec![Primitive::Unsuitable { slots, suitable: List::from(&self.preferred) }]
    }

    fn demand(&self, _: EventId, outline: &Outline<'_>) -> String {
        format!("can only have {}", outline.names(self.preferred.iter().copied()))
    }

    fn breach(&self, event: EventId, view: &View<'_>, outline: &Outline<'_>) -> Breach {
        let (slot, pieces) = (outline.slot(event, &self.role), view.pieces(event));
        let names = outline.names(pieces.iter().filter_map(|piece| self.unsuitable(piece, slot)));
        Breach {
            words: format!(
                "has {names}, which is not a {} that suits it",
                outline.noun(event, slot)
            ),
            times: covered(pieces.iter().filter(|piece| self.unsuitable(piece, slot).is_some())),
        }
    }

    fn fits(&self, school: &Catalogue) -> bool {
        self.events.fits(school)
            && school.have_open_slot(&self.events, &self.role)
            && is_set(&self.preferred, school)
    }

    fn arbitrary(dice: &mut Dice<'_>) -> Self {
        let (events, role) = dice.open_slots(0.3);
        Self { events, role, preferred: into_set(dice.resources(0.5)) }
    }
}

impl PreferResources {
    /// What the piece holds in the slot, if that is not preferred.
    fn unsuitable(&self, piece: &Piece, slot: usize) -> Option<ResourceId> {
        piece.resources[slot].filter(|held| self.preferred.binary_search(held).is_err())
    }
}
