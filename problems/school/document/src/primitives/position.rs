//! Where a piece should lie among the pieces of other events: on a day with one of them, say, or after them all.
//!
//! A [`Relation`](super::Relation) binds every pair of pieces. A position looks at all the others together, so one
//! laboratory lesson can follow any one of three theory lessons.

use serde::{Deserialize, Serialize};

use super::Spot;
use crate::catalogue::EventId;

/// What is asked of each piece.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Position {
    /// One of the others is on its day.
    SameDay,
    /// It starts as one of the others ends, on the same day.
    DirectlyAfter,
    /// None of the others starts earlier on its day.
    First,
    /// None of the others ends later on its day.
    Last,
    /// It is the first or the last of its day.
    FirstOrLast,
}

/// An event, and those among whose pieces its own are placed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Surroundings {
    /// The event, which is the point of application.
    pub event: EventId,
    /// The others, of which none is that event.
    pub others: Vec<EventId>,
}

impl Position {
    /// Two things that another piece may show about a piece. [`Self::is_met`] needs to know only whether any shows each.
    #[inline(always)]
    pub fn signs(self, own: Spot, other: Spot) -> [bool; 2] {
        let (is_earlier, is_later) = (other.start < own.start, other.end > own.end);
        let signs = match self {
            Self::SameDay => [true; 2],
            Self::DirectlyAfter => [other.end == own.start; 2],
            Self::First => [is_earlier; 2],
            Self::Last => [is_later; 2],
            Self::FirstOrLast => [is_earlier, is_later],
        };
        signs.map(|sign| sign && own.day == other.day)
    }

    /// Whether the position asks for both signs. Otherwise it forbids them to show together.
    #[inline(always)]
    pub fn wants_signs(self) -> bool {
        matches!(self, Self::SameDay | Self::DirectlyAfter)
    }

    /// Whether a piece has this position among the others.
    #[inline(always)]
    pub fn is_met(self, own: Spot, others: impl Iterator<Item = Spot>) -> bool {
        let signs = others.map(|other| self.signs(own, other));
        let [first, second] = signs.fold([false; 2], |all, it| [all[0] | it[0], all[1] | it[1]]);
        (first & second) == self.wants_signs()
    }
}
