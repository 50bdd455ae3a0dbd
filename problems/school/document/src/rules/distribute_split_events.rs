//! An event should have so many pieces of one length: two double lessons, for example. The deviation
//! is how far the number of those pieces, with or without a time, is outside the limits.

use serde::{Deserialize, Serialize};
use slotwright_common::count;

use super::kind::{Breach, RuleKind, Verdict};
use crate::catalogue::{Catalogue, EventId};
use crate::cost_function::Bounds;
use crate::dice::Dice;
use crate::fits::Fits;
use crate::point::{Point, Points};
use crate::primitives::{List, Primitive, Tally};
use crate::timetable::covered;
use crate::view::View;
use crate::words::{Outline, length_name, limit, range};

/// Charges for too few or too many double, single or long lessons.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct DistributeSplitEvents {
    /// The events, each of which is a point of application.
    pub events: Vec<EventId>,
    /// The length of the pieces that are counted.
    pub duration: u32,
    /// The limits on their number.
    pub amount: Bounds,
}

impl RuleKind for DistributeSplitEvents {
    type Point = EventId;

    const MEANING: &str = "too few or too many double, single or long lessons";

    fn points(&mut self) -> &mut dyn Points {
        &mut self.events
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        for &event in &self.events {
            verdict(Point::Event(event), &[self.amount.deviation(self.pieces_in(event, view))]);
        }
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

    fn demand(&self, _: EventId, outline: &Outline<'_>) -> String {
        format!(
            "has {}",
            range(self.amount, outline.school.times.len(), &length_name(self.duration))
        )
    }

    fn breach(&self, event: EventId, view: &View<'_>, _: &Outline<'_>) -> Breach {
        let number = self.pieces_in(event, view);
        let pieces = count(number, &length_name(self.duration));
        let words = format!("has {pieces}; {}", limit(self.amount, &[number]));
        Breach { words, times: covered(view.pieces(event)) }
    }

    fn fits(&self, school: &Catalogue) -> bool {
        self.events.fits(school) && self.duration > 0 && self.amount.fits(school)
    }

    fn arbitrary(dice: &mut Dice<'_>) -> Self {
        Self { events: dice.events(0.3), duration: dice.duration(), amount: dice.bounds() }
    }
}

impl DistributeSplitEvents {
    fn pieces_in(&self, event: EventId, view: &View<'_>) -> i64 {
        view.pieces(event).iter().filter(|piece| piece.duration == self.duration).count() as i64
    }
}
