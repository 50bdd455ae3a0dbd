//! An event should have times. The deviation is the duration of its pieces that have none.

use serde::{Deserialize, Serialize};
use slotwright_common::count;

use super::kind::{Breach, RuleKind, Verdict};
use crate::catalogue::{Catalogue, EventId};
use crate::dice::Dice;
use crate::fits::Fits;
use crate::point::{Point, Points};
use crate::primitives::{List, Primitive};
use crate::view::View;
use crate::words::Outline;

/// Charges for lessons without a time.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct AssignTime {
    /// The events, each of which is a point of application.
    pub events: Vec<EventId>,
}

impl RuleKind for AssignTime {
    type Point = EventId;

    const MEANING: &str = "lessons without a time";

    fn points(&mut self) -> &mut dyn Points {
        &mut self.events
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        for &event in &self.events {
            let untimed = view.duration_where(event, |piece| piece.start.is_none());
            verdict(Point::Event(event), &[untimed]);
        }
    }

    fn lower<'a>(&'a self, _: &'a Catalogue) -> Vec<Primitive<'a>> {
        vec![Primitive::Untimed { events: List::from(&self.events) }]
    }

    fn demand(&self, event: EventId, outline: &Outline<'_>) -> String {
        let event = &outline.school.events[event];
        let (periods, with) =
            (count(event.duration, "period"), outline.names(event.attendees(&[])));
        if with.is_empty() {
            format!("needs {periods}")
        } else {
            format!("needs {periods} ({with})")
        }
    }

    fn breach(&self, event: EventId, view: &View<'_>, _: &Outline<'_>) -> Breach {
        let periods = view.duration_where(event, |piece| piece.start.is_none());
        Breach { words: format!("has no time for {}", count(periods, "period")), times: Vec::new() }
    }

    fn fits(&self, school: &Catalogue) -> bool {
        self.events.fits(school)
    }

    fn arbitrary(dice: &mut Dice<'_>) -> Self {
        Self { events: dice.events(0.8) }
    }
}
