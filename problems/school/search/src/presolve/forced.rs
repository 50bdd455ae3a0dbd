//! Finds the open slots that have no choice, such as that of a lesson with only one room.
//!
//! The search treats their resources as preassigned. A chain then moves whatever is in that room out of the way, where
//! seating could only leave the slot empty.

use index_vec::IndexVec;
use school_document::{Catalogue, EventId, Lowered, PreassignedSlot, Primitive, ResourceId};

use super::index::is_built_in;
use crate::model::{Forced, Mode};

/// What is known of one slot.
#[derive(Clone, Default)]
struct Choice<'a> {
    must_be_filled: bool,
    /// The resources that the hard rules allow, and then those that the wishes do.
    allowed: Vec<&'a [ResourceId]>,
    liked: Vec<&'a [ResourceId]>,
    /// Whether a primitive needs the slot to be an open one.
    has_to_stay_open: bool,
}

/// The forced holders, and the catalogue in which they are preassigned. Returns `None` if there are none.
pub fn preassign(school: &Lowered<'_>, mode: Mode) -> Option<(Forced, Catalogue)> {
    let holders = |own: &Vec<Choice<'_>>| own.iter().map(Choice::only).collect();
    let mut forced: Forced = choices(school, mode).iter().map(holders).collect();
    for (holders, event) in forced.iter_mut().zip(&school.events) {
        let mut attending: Vec<ResourceId> = event.attendees(&[]).collect();
        for (holder, slot) in holders.iter_mut().zip(&event.open) {
            holder.take_if(|it| school.resources[*it].kind != slot.kind || attending.contains(it));
            attending.extend(*holder);
        }
    }
    forced.iter().flatten().flatten().next()?;
    let mut catalogue = school.catalogue.clone();
    for (event, holders) in catalogue.events.iter_mut().zip(&forced) {
        for (slot, holder) in std::mem::take(&mut event.open).into_iter().zip(holders) {
            match *holder {
                Some(resource) => event.preassigned.push(PreassignedSlot {
                    resource,
                    role: Some(slot.role),
                    workload: slot.workload,
                }),
                None => event.open.push(slot),
            }
        }
    }
    Some((forced, catalogue))
}

fn choices<'a>(school: &'a Lowered<'_>, mode: Mode) -> IndexVec<EventId, Vec<Choice<'a>>> {
    let mut choices: IndexVec<EventId, Vec<Choice<'a>>> =
        school.events.iter().map(|event| vec![Choice::default(); event.open.len()]).collect();
    for constraint in &school.constraints {
        let (is_weighted, is_hard) = (constraint.weight > 0, is_built_in(constraint, mode));
        for primitive in &constraint.primitives {
            match primitive {
                Primitive::Empty { slots } if is_weighted && is_hard => slots
                    .iter()
                    .for_each(|&(event, slot)| choices[event][slot].must_be_filled = true),
                Primitive::Unsuitable { slots, suitable } if is_weighted => {
                    for &(event, slot) in slots {
                        let Choice { allowed, liked, .. } = &mut choices[event][slot];
                        if is_hard { allowed } else { liked }.push(suitable);
                    }
                }
                Primitive::Count { events, tallies }
                    if tallies.iter().any(|it| !it.holders.is_empty()) =>
                {
                    events.iter().for_each(|&event| {
                        choices[event].iter_mut().for_each(|it| it.has_to_stay_open = true)
                    })
                }
                Primitive::Mismatched { .. }
                | Primitive::Shares { .. }
                | Primitive::Enrolments { .. } => primitive
                    .compared_slots()
                    .into_iter()
                    .for_each(|(event, slot)| choices[event][slot].has_to_stay_open = true),
                _ => {}
            }
        }
    }
    choices
}

impl Choice<'_> {
    /// The one resource that the slot has to hold, if that costs nothing.
    fn only(&self) -> Option<ResourceId> {
        let is_in = |lists: &[&[ResourceId]], resource: &ResourceId| {
            lists.iter().all(|it| it.binary_search(resource).is_ok())
        };
        let mut allowed = self.allowed.first()?.iter().filter(|it| is_in(&self.allowed, it));
        let only =
            allowed.next().filter(|only| allowed.next().is_none() && is_in(&self.liked, only));
        only.copied().filter(|_| self.must_be_filled && !self.has_to_stay_open)
    }
}
