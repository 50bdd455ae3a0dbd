//! An event's pieces should start at these times. The deviation is the duration of the pieces that
//! start at another time.

use serde::{Deserialize, Serialize};

use super::kind::{Breach, RuleKind, Verdict};
use crate::catalogue::{Catalogue, EventId, TimeId};
use crate::dice::Dice;
use crate::fits::{Fits, is_set};
use crate::point::{Point, Points};
use crate::primitives::{List, Primitive, Starts};
use crate::timetable::{Piece, covered};
use crate::view::View;
use crate::words::{Outline, length_name};

/// Charges for lessons at an unsuitable time.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PreferTimes {
    /// The events, none of which has a preassigned time.
    pub events: Vec<EventId>,
    /// The starts that are allowed, ascending.
    pub preferred: Vec<TimeId>,
    /// If this is given, pieces of other lengths may start at any time.
    pub duration: Option<u32>,
}

impl RuleKind for PreferTimes {
    type Point = EventId;

    const MEANING: &str = "lessons at an unsuitable time";

    fn points(&mut self) -> &mut dyn Points {
        &mut self.events
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        for &event in &self.events {
            let misplaced = view.duration_where(event, |piece| self.is_misplaced(piece));
            verdict(Point::Event(event), &[misplaced]);
        }
    }

    fn lower<'a>(&'a self, _: &'a Catalogue) -> Vec<Primitive<'a>> {
        let starts = Starts { allowed: List::from(&self.preferred), duration: self.duration };
        vec![Primitive::Misplaced { events: List::from(&self.events), starts }]
    }

    fn demand(&self, _: EventId, outline: &Outline<'_>) -> String {
        let what = self.duration.map_or("lesson".into(), length_name);
        format!("starts a {what} only {}", outline.at(self.preferred.iter().copied()))
    }

    fn breach(&self, event: EventId, view: &View<'_>, outline: &Outline<'_>) -> Breach {
        let times = covered(view.pieces(event).iter().filter(|piece| self.is_misplaced(piece)));
        let what = self.duration.filter(|&it| it > 1).map_or("lesson".into(), length_name);
        let words =
            format!("has a {what} {}, where it should have none", outline.at(times.clone()));
        Breach { words, times }
    }

    fn fits(&self, school: &Catalogue) -> bool {
        self.events.fits(school)
            && self.events.iter().all(|&event| school.events[event].time.is_none())
            && is_set(&self.preferred, school)
            && self.duration != Some(0)
    }

    fn arbitrary(dice: &mut Dice<'_>) -> Self {
        let mut events = dice.events(0.3);
        events.retain(|&event| dice.school.events[event].time.is_none());
        let duration = dice.random.chance(0.5).then(|| dice.duration());
        Self { events, preferred: dice.times(0.7), duration }
    }
}

impl PreferTimes {
    fn is_misplaced(&self, piece: &Piece) -> bool {
        self.duration.is_none_or(|duration| duration == piece.duration)
            && piece.start.is_some_and(|start| self.preferred.binary_search(&start).is_err())
    }
}
