//! Give this event times. The deviation is the duration that has none.

use slotwright_common::InputError;

use super::{Kind, Verdict};
use crate::catalogue::{Catalogue, EventId};
use crate::point::Point;
use crate::primitives::{List, Primitive};
use crate::read::Fields;
use crate::view::View;

#[derive(Clone, Debug)]
pub struct AssignTime {
    pub events: Vec<EventId>,
}

impl Kind for AssignTime {
    const MEANING: &str = "lessons without a time";
    const CHILDREN: &[&str] = &[];

    fn read(fields: &Fields<'_>) -> Result<Self, InputError> {
        Ok(Self { events: fields.events()? })
    }

    fn lower<'a>(&'a self, _: &'a Catalogue) -> Vec<Primitive<'a>> {
        vec![Primitive::Untimed { events: List::from(&self.events) }]
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        for &event in &self.events {
            let untimed = view.duration_where(event, |piece| piece.start.is_none());
            verdict(Point::Event(event), &[untimed]);
        }
    }
}
