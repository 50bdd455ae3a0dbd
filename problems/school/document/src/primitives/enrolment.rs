//! A pupil's places in parallel sets, which are decided together with the times of those sets.
//!
//! A *choice* is an event of one period that needs no time. It has an open slot, whose holder stands for the set that the
//! pupil is put in.

use crate::catalogue::{EventId, EventSlot, ResourceId};

/// All the lessons of one pupil.
#[derive(Clone, Debug)]
pub struct Enrolment<'a> {
    /// The pupil.
    pub pupil: ResourceId,
    /// The events that the pupil is sure to attend. Their clashes with each other do not count here.
    pub certain: Vec<EventId>,
    /// The slot of each choice, with its sets.
    pub choices: Vec<(EventSlot, &'a Sets)>,
}

/// The resources that stand for sets, ascending, each with the event of its lessons. Any other holder stands for none.
pub type Sets = [(ResourceId, EventId)];

/// The event of the set that a holder stands for.
pub fn set_of(sets: &Sets, holder: ResourceId) -> Option<EventId> {
    sets.binary_search_by_key(&holder, |&(holder, _)| holder).ok().map(|place| sets[place].1)
}
