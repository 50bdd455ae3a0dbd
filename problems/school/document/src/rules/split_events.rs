//! An event should be cut into so many pieces, of such lengths. The deviation is how far the number
//! of pieces is outside its limits, plus 1 for each piece of a wrong length, however wrong that is.

use serde::{Deserialize, Serialize};

use super::kind::{Breach, RuleKind, Verdict};
use crate::catalogue::{Catalogue, EventId};
use crate::cost_function::Bounds;
use crate::dice::Dice;
use crate::fits::Fits;
use crate::point::{Point, Points};
use crate::primitives::{List, Primitive};
use crate::timetable::covered;
use crate::view::View;
use crate::words::{NO_LIMIT, Outline, range};

/// Charges for lessons cut into the wrong lengths.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SplitEvents {
    /// The events, each of which is a point of application.
    pub events: Vec<EventId>,
    /// The limits on the length of each piece.
    pub duration: Bounds,
    /// The limits on the number of pieces.
    pub amount: Bounds,
}

impl RuleKind for SplitEvents {
    type Point = EventId;

    const MEANING: &str = "lessons cut into the wrong lengths";

    fn points(&mut self) -> &mut dyn Points {
        &mut self.events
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

    fn lower<'a>(&'a self, _: &'a Catalogue) -> Vec<Primitive<'a>> {
        let Self { events, duration, amount } = self;
        vec![Primitive::Cut { events: List::from(events), duration: *duration, amount: *amount }]
    }

    fn demand(&self, _: EventId, outline: &Outline<'_>) -> String {
        let week = outline.school.times.len();
        let (lessons, periods) =
            (range(self.amount, week, "lesson"), range(self.duration, week, "period"));
        format!("is held as {lessons} of {periods}")
    }

    fn breach(&self, event: EventId, view: &View<'_>, outline: &Outline<'_>) -> Breach {
        let pieces = view.pieces(event);
        let lengths: Vec<String> = pieces.iter().map(|piece| piece.duration.to_string()).collect();
        let wanted = if self.amount.deviation(pieces.len() as i64) > 0 {
            let whole = outline.school.events[event].duration as usize;
            format!("it should be {}", range(self.amount, whole, "lesson"))
        } else {
            format!("each should last {}", range(self.duration, NO_LIMIT, "period"))
        };
        let words = format!("is held as {} periods; {wanted}", lengths.join(" + "));
        Breach { words, times: covered(pieces) }
    }

    fn fits(&self, school: &Catalogue) -> bool {
        self.events.fits(school) && self.duration.fits(school) && self.amount.fits(school)
    }

    fn arbitrary(dice: &mut Dice<'_>) -> Self {
        Self { events: dice.events(0.3), duration: dice.bounds(), amount: dice.bounds() }
    }
}
