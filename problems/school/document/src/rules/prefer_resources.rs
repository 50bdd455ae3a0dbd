//! Fill this slot from these resources. The deviation is the duration for which it holds another;
//! an empty slot adds nothing.

use slotwright_common::InputError;

use super::{Kind, Verdict};
use crate::catalogue::{Catalogue, EventId, ResourceId};
use crate::point::Point;
use crate::primitives::{List, Primitive};
use crate::read::Fields;
use crate::view::View;

#[derive(Clone, Debug)]
pub struct PreferResources {
    /// Events, each with the index of its open slot.
    pub slots: Vec<(EventId, usize)>,
    /// Ascending.
    pub preferred: Vec<ResourceId>,
}

impl Kind for PreferResources {
    const MEANING: &str = "lessons with an unsuitable teacher or room";
    const CHILDREN: &[&str] = &["ResourceGroups", "Resources", "Role"];

    fn read(fields: &Fields<'_>) -> Result<Self, InputError> {
        Ok(Self { slots: fields.open_slots()?, preferred: fields.resource_set()? })
    }

    fn lower<'a>(&'a self, _: &'a Catalogue) -> Vec<Primitive<'a>> {
        vec![Primitive::Unsuitable {
            slots: self.slots.clone(),
            suitable: List::from(&self.preferred),
        }]
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        let is_other = |resource| self.preferred.binary_search(&resource).is_err();
        for &(event, slot) in &self.slots {
            let wrong =
                view.duration_where(event, |piece| piece.resources[slot].is_some_and(is_other));
            verdict(Point::Event(event), &[wrong]);
        }
    }
}
