//! A group of events should use one resource in a role throughout: one teacher for a whole course,
//! for example. The deviation is the number of resources after the first.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::kind::{Breach, RuleKind, Verdict};
use crate::catalogue::{Catalogue, EventGroupId, EventId, ResourceId, Slot};
use crate::dice::Dice;
use crate::fits::Fits;
use crate::point::{Point, Points};
use crate::primitives::Primitive;
use crate::timetable::covered;
use crate::view::View;
use crate::words::Outline;

/// Charges for courses shared between several teachers or rooms.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct AvoidSplitAssignments {
    /// The groups of events, each of which is a point of application.
    pub groups: Vec<EventGroupId>,
    /// A role that every event of the groups has, open or preassigned.
    pub role: String,
}

impl RuleKind for AvoidSplitAssignments {
    type Point = EventGroupId;

    const MEANING: &str = "courses shared between several teachers or rooms";

    fn points(&mut self) -> &mut dyn Points {
        &mut self.groups
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        for &group in &self.groups {
            let holders = self.holders(group, view).len() as i64;
            verdict(Point::EventGroup(group), &[(holders - 1).max(0)]);
        }
    }

    fn lower<'a>(&'a self, school: &'a Catalogue) -> Vec<Primitive<'a>> {
        let groups = self.groups.iter().map(|&group| self.slots(group, school).collect());
        vec![Primitive::Holders { groups: groups.collect() }]
    }

    fn demand(&self, _: EventGroupId, _: &Outline<'_>) -> String {
        "keeps one teacher or room throughout".into()
    }

    fn breach(&self, group: EventGroupId, view: &View<'_>, outline: &Outline<'_>) -> Breach {
        let words = format!("should keep to one of {}", outline.names(self.holders(group, view)));
        Breach { words, times: covered(view.pieces_of_group(group)) }
    }

    fn fits(&self, school: &Catalogue) -> bool {
        let have_role = |&group: &EventGroupId| {
            self.slots(group, school).count() == school.event_groups[group].members.len()
        };
        self.groups.fits(school) && self.groups.iter().all(have_role)
    }

    fn arbitrary(dice: &mut Dice<'_>) -> Self {
        Self { groups: dice.event_groups(), role: Dice::COMMON_ROLE.into() }
    }
}

impl AvoidSplitAssignments {
    fn slots(
        &self,
        group: EventGroupId,
        school: &Catalogue,
    ) -> impl Iterator<Item = (EventId, Slot)> {
        let events = school.event_groups[group].members.iter();
        events.filter_map(|&event| Some((event, school.events[event].slot(&self.role)?)))
    }

    /// The resources that have the role in any piece of the group.
    fn holders(&self, group: EventGroupId, view: &View<'_>) -> BTreeSet<ResourceId> {
        let mut holders = BTreeSet::new();
        for (event, slot) in self.slots(group, view.school) {
            holders.extend(view.pieces(event).iter().filter_map(|piece| slot.holder(piece)));
        }
        holders
    }
}
