//! Limits on what some events add up to within some times, and perhaps within some rooms.

use serde::{Deserialize, Serialize};

use super::List;
use crate::catalogue::{EventId, ResourceId, Slot, TimeId};
use crate::cost_function::Bounds;

/// What is counted among the pieces in a window.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Counted {
    /// The sum of their values, such as 1 for each, or their numbers of students.
    Sum,
    /// How many different values they have, such as the numbers of their tags.
    Values,
    /// How many different resources their slots hold.
    Holders,
}

/// An event whose pieces are counted. It may be entered several times, with different values.
#[derive(Clone, Copy, Debug)]
pub struct Entrant {
    /// The event.
    pub event: EventId,
    /// The value of each of its pieces.
    pub value: u32,
    /// The slot whose holder is looked at.
    pub slot: Option<Slot>,
}

/// A piece is in a window if it covers one of its times, and its slot holds one of its holders.
#[derive(Clone, Debug)]
pub struct Window<'a> {
    /// The times, ascending.
    pub times: List<'a, TimeId>,
    /// The holders, ascending. Without them, the slot makes no difference.
    pub holders: Option<&'a [ResourceId]>,
}

/// What is counted where, and the limits on it. Each window has a deviation of its own.
#[derive(Clone, Debug)]
pub struct Census<'a> {
    /// What is counted.
    pub counted: Counted,
    /// Where it is counted.
    pub windows: Vec<Window<'a>>,
    /// The limits in each window, which do not cross.
    pub bounds: Bounds,
    /// Whether a count of 0 is always allowed.
    pub excuses_none: bool,
}

impl Census<'_> {
    /// Whether it makes a difference what the entrants' slots hold.
    pub fn minds_holders(&self) -> bool {
        self.counted == Counted::Holders || self.windows.iter().any(|it| it.holders.is_some())
    }
}
