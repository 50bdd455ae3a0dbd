//! Start at one of these times. The deviation is the duration of the pieces that start at another.

use slotwright_common::InputError;

use super::{Kind, Verdict};
use crate::catalogue::{Catalogue, EventId, TimeId};
use crate::point::Point;
use crate::primitives::{List, Primitive, Starts};
use crate::read::Fields;
use crate::timetable::Piece;
use crate::view::View;

#[derive(Clone, Debug)]
pub struct PreferTimes {
    /// None of them has a preassigned time.
    pub events: Vec<EventId>,
    /// Ascending.
    pub preferred: Vec<TimeId>,
    /// If given, pieces of other durations are not looked at.
    pub duration: Option<u32>,
}

impl Kind for PreferTimes {
    const MEANING: &str = "lessons at an unsuitable time";
    const CHILDREN: &[&str] = &["TimeGroups", "Times", "Duration"];

    fn read(fields: &Fields<'_>) -> Result<Self, InputError> {
        let mut events = fields.events()?;
        events.retain(|&event| fields.school.events[event].time.is_none());
        let duration = fields.element.optional_number("Duration", 1..=u32::MAX)?;
        Ok(Self { events, preferred: fields.time_set()?, duration })
    }

    fn lower<'a>(&'a self, _: &'a Catalogue) -> Vec<Primitive<'a>> {
        let starts = Starts { allowed: List::from(&self.preferred), duration: self.duration };
        vec![Primitive::Misplaced { events: List::from(&self.events), starts }]
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        for &event in &self.events {
            verdict(
                Point::Event(event),
                &[view.duration_where(event, |piece| self.is_misplaced(piece))],
            );
        }
    }
}

impl PreferTimes {
    pub fn is_misplaced(&self, piece: &Piece) -> bool {
        self.duration.is_none_or(|duration| duration == piece.duration)
            && piece.start.is_some_and(|start| self.preferred.binary_search(&start).is_err())
    }
}
