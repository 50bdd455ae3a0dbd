//! Cut this event into so many pieces, of such lengths. A piece of a wrong length adds 1 to the
//! deviation, however wrong it is.

use slotwright_common::InputError;

use super::{Kind, Verdict};
use crate::catalogue::{Catalogue, EventId};
use crate::cost_function::Bounds;
use crate::point::Point;
use crate::primitives::{List, Primitive};
use crate::read::Fields;
use crate::view::View;

#[derive(Clone, Debug)]
pub struct SplitEvents {
    pub events: Vec<EventId>,
    pub duration: Bounds,
    pub amount: Bounds,
}

impl Kind for SplitEvents {
    const MEANING: &str = "lessons cut into the wrong lengths";
    const CHILDREN: &[&str] =
        &["MinimumDuration", "MaximumDuration", "MinimumAmount", "MaximumAmount"];

    fn read(fields: &Fields<'_>) -> Result<Self, InputError> {
        Ok(Self {
            events: fields.events()?,
            duration: fields.bounds("MinimumDuration", "MaximumDuration")?,
            amount: fields.bounds("MinimumAmount", "MaximumAmount")?,
        })
    }

    fn lower<'a>(&'a self, _: &'a Catalogue) -> Vec<Primitive<'a>> {
        let Self { events, duration, amount } = self;
        vec![Primitive::Cut { events: List::from(events), duration: *duration, amount: *amount }]
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        for &event in &self.events {
            let pieces = view.pieces(event);
            let wrong =
                pieces.iter().filter(|piece| self.duration.deviation(piece.duration.into()) > 0);
            let deviation = self.amount.deviation(pieces.len() as i64) + wrong.count() as i64;
            verdict(Point::Event(event), &[deviation]);
        }
    }
}
