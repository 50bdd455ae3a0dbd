//! Fill this slot. The deviation is the duration for which it is empty, timed or not.

use slotwright_common::InputError;

use super::{Kind, Verdict};
use crate::catalogue::{Catalogue, EventId};
use crate::point::Point;
use crate::primitives::Primitive;
use crate::read::Fields;
use crate::view::View;

#[derive(Clone, Debug)]
pub struct AssignResource {
    /// Events, each with the index of its open slot.
    pub slots: Vec<(EventId, usize)>,
}

impl Kind for AssignResource {
    const MEANING: &str = "lessons without their teacher or room";
    const CHILDREN: &[&str] = &["Role"];

    fn read(fields: &Fields<'_>) -> Result<Self, InputError> {
        Ok(Self { slots: fields.open_slots()? })
    }

    fn lower<'a>(&'a self, _: &'a Catalogue) -> Vec<Primitive<'a>> {
        vec![Primitive::Empty { slots: self.slots.clone() }]
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        for &(event, slot) in &self.slots {
            let empty = view.duration_where(event, |piece| piece.resources[slot].is_none());
            verdict(Point::Event(event), &[empty]);
        }
    }
}
