//! Have so many pieces of this length, timed or not: two double lessons, say.

use slotwright_common::InputError;

use super::{Kind, Verdict};
use crate::catalogue::{Catalogue, EventId};
use crate::cost_function::Bounds;
use crate::point::Point;
use crate::primitives::{List, Primitive, Tally};
use crate::read::Fields;
use crate::view::View;

#[derive(Clone, Debug)]
pub struct DistributeSplitEvents {
    pub events: Vec<EventId>,
    pub duration: u32,
    pub amount: Bounds,
}

impl Kind for DistributeSplitEvents {
    const MEANING: &str = "too few or too many double, single or long lessons";
    const CHILDREN: &[&str] = &["Duration", "Minimum", "Maximum"];

    fn read(fields: &Fields<'_>) -> Result<Self, InputError> {
        Ok(Self {
            events: fields.events()?,
            duration: fields.element.required("Duration")?.number(1..=u32::MAX)?,
            amount: fields.bounds("Minimum", "Maximum")?,
        })
    }

    fn lower<'a>(&'a self, _: &'a Catalogue) -> Vec<Primitive<'a>> {
        let tally = Tally {
            start: None,
            duration: self.duration,
            holders: Vec::new(),
            bounds: self.amount,
        };
        vec![Primitive::Count { events: List::from(&self.events), tallies: vec![tally] }]
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        for &event in &self.events {
            let pieces = view.pieces(event).iter().filter(|piece| piece.duration == self.duration);
            verdict(Point::Event(event), &[self.amount.deviation(pieces.count() as i64)]);
        }
    }
}
