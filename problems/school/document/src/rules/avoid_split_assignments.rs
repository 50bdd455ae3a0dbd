//! Use one resource throughout: one teacher for a whole course, say. The deviation is the number
//! of resources after the first.

use std::collections::BTreeSet;

use slotwright_common::InputError;

use super::{Kind, Verdict};
use crate::catalogue::{Catalogue, EventGroupId, EventId, Slot};
use crate::point::Point;
use crate::primitives::Primitive;
use crate::read::Fields;
use crate::view::View;

#[derive(Clone, Debug)]
pub struct AvoidSplitAssignments {
    /// Each group with the slots of its events.
    pub groups: Vec<(EventGroupId, Vec<(EventId, Slot)>)>,
}

impl Kind for AvoidSplitAssignments {
    const MEANING: &str = "courses shared between several teachers or rooms";
    const CHILDREN: &[&str] = &["Role"];

    fn read(fields: &Fields<'_>) -> Result<Self, InputError> {
        let role = fields.element.required("Role")?;
        let name = role.text()?;
        let slot = |&id: &EventId| {
            let event = &fields.school.events[id];
            event.slot(name).map(|slot| (id, slot)).ok_or_else(|| {
                let (owner, event) = (role.owner(), &event.label.id);
                role.error(format!("{owner} needs the role {name:?}, which event {event:?} lacks"))
            })
        };
        let mut groups = Vec::new();
        for group in fields.event_groups()? {
            let slots = fields.school.event_groups[group].members.iter().map(slot);
            groups.push((group, slots.collect::<Result<_, _>>()?));
        }
        Ok(Self { groups })
    }

    fn lower<'a>(&'a self, _: &'a Catalogue) -> Vec<Primitive<'a>> {
        vec![Primitive::Holders {
            groups: self.groups.iter().map(|(_, slots)| slots.clone()).collect(),
        }]
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        for (group, slots) in &self.groups {
            let mut used = BTreeSet::new();
            for &(event, slot) in slots {
                used.extend(view.pieces(event).iter().filter_map(|piece| slot.holder(piece)));
            }
            verdict(Point::EventGroup(*group), &[(used.len() as i64 - 1).max(0)]);
        }
    }
}
