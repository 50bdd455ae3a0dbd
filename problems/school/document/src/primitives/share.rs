//! Something unwelcome that the members of a team should have about equally often.

use super::List;
use crate::catalogue::{EventSlot, ResourceId, TimeId};

/// What is counted for each member.
#[derive(Clone, Debug)]
pub enum Load<'a> {
    /// The groups of times, each ascending, in which the member is busy at all.
    UsedGroups(Vec<List<'a, TimeId>>),
    /// The free times between the member's first and last busy time of each group.
    IdleTimes(Vec<List<'a, TimeId>>),
    /// The pieces in which one of these slots holds the member.
    Seats(Vec<EventSlot>),
}

/// A team, and by how much a member's count may be above the lowest in it.
#[derive(Clone, Debug)]
pub struct Share<'a> {
    /// The members, ascending.
    pub team: &'a [ResourceId],
    /// What is counted.
    pub load: Load<'a>,
    /// The difference that costs nothing.
    pub margin: u32,
}
