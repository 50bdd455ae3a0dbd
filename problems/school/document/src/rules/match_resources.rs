//! What one slot of an event holds decides what another may hold, as a suite of rooms decides its parts. The deviation
//! is the duration for which the two do not match.

use serde::{Deserialize, Serialize};

use super::kind::{Breach, RuleKind, Verdict};
use crate::catalogue::{Catalogue, EventId, ResourceId, into_set};
use crate::dice::Dice;
use crate::fits::{Fits, is_set};
use crate::point::{Point, Points};
use crate::primitives::{Primitive, SlotPair};
use crate::timetable::{Piece, covered};
use crate::view::View;
use crate::words::Outline;

/// Charges for teachers or rooms that do not belong together.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MatchResources {
    /// The events, each of which has an open slot with each of the two roles.
    pub events: Vec<EventId>,
    /// The role of the slot that decides.
    pub lead: String,
    /// The role of the slot that follows it.
    pub follower: String,
    /// Resources that the lead may hold, ascending, each with those of which the follower then holds one, ascending.
    /// With any other lead, or none, the follower is empty.
    pub options: Vec<(ResourceId, Vec<ResourceId>)>,
}

impl RuleKind for MatchResources {
    type Point = EventId;

    const MEANING: &str = "teachers or rooms that do not belong together";

    fn points(&mut self) -> &mut dyn Points {
        &mut self.events
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        for slots in self.slots(view.school) {
            let wrong = view.duration_where(slots.event, |piece| !self.matches(piece, slots));
            verdict(Point::Event(slots.event), &[wrong]);
        }
    }

    fn lower<'a>(&'a self, school: &'a Catalogue) -> Vec<Primitive<'a>> {
        vec![Primitive::Mismatched { slots: self.slots(school).collect(), options: &self.options }]
    }

    fn demand(&self, _: EventId, _: &Outline<'_>) -> String {
        format!("has a {:?} that belongs to its {:?}", self.follower, self.lead)
    }

    fn breach(&self, event: EventId, view: &View<'_>, _: &Outline<'_>) -> Breach {
        let slots = self.slots(view.school).filter(|slots| slots.event == event);
        let wrong = slots
            .flat_map(|slots| view.pieces(event).iter().filter(move |it| !self.matches(it, slots)));
        Breach {
            words: format!("has a {:?} that does not belong to its {:?}", self.follower, self.lead),
            times: covered(wrong),
        }
    }

    fn fits(&self, school: &Catalogue) -> bool {
        self.events.fits(school)
            && self.lead != self.follower
            && school.have_open_slot(&self.events, &self.lead)
            && school.have_open_slot(&self.events, &self.follower)
            && is_set(&self.options.iter().map(|it| it.0).collect::<Vec<_>>(), school)
            && self.options.iter().all(|(_, followers)| is_set(followers, school))
    }

    fn arbitrary(dice: &mut Dice<'_>) -> Self {
        let (lead, follower) = (Dice::COMMON_ROLE, Dice::RARE_ROLE);
        let mut events = dice.events(0.5);
        events.retain(|&it| {
            [lead, follower].iter().all(|role| dice.school.have_open_slot(&[it], role))
        });
        let leads = into_set(dice.resources(0.6)).into_iter();
        let options = leads.map(|lead| (lead, into_set(dice.resources(0.6)))).collect();
        Self { events, lead: lead.into(), follower: follower.into(), options }
    }
}

impl MatchResources {
    fn slots(&self, school: &Catalogue) -> impl Iterator<Item = SlotPair> {
        self.events.iter().filter_map(|&event| {
            let slot = |role: &str| school.events[event].open_slot(role);
            Some(SlotPair { event, lead: slot(&self.lead)?, follower: slot(&self.follower)? })
        })
    }

    fn matches(&self, piece: &Piece, SlotPair { lead, follower, .. }: SlotPair) -> bool {
        match self.options.iter().find(|it| Some(it.0) == piece.resources[lead]) {
            Some((_, followers)) => {
                piece.resources[follower].is_some_and(|it| followers.contains(&it))
            }
            None => piece.resources[follower].is_none(),
        }
    }
}
