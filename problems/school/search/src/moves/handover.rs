//! The move that hands a whole course to another teacher, who may hand courses back: those that are
//! in the way, or any one, to keep the workloads even.
//!
//! A course should have one teacher, so moving its lessons one by one would have to pass through
//! timetables that break that rule.

use school_document::ResourceId;
use slotwright_common::Random;

use super::reassign::{can_claim, candidate, hand_back};
use crate::mask::Mask;
use crate::model::{PieceId, Slot};
use crate::settings::SeatingSettings;
use crate::state::State;

/// Gives the course of a piece's slot to another resource, as far as that one is available.
pub fn make<const W: usize>(
    state: &mut State<'_, W>,
    id: PieceId,
    place: usize,
    settings: &SeatingSettings,
    random: &mut Random,
) -> Option<()> {
    let slot = &state.block_of(id).slots[place];
    let old = state.held(&state.pieces[id], place);
    // Now and then the course is gathered under a teacher that it already has.
    let new = old
        .filter(|_| random.chance(settings.gathering))
        .or_else(|| candidate(slot, settings, random))?;
    let mut taken = Mask::EMPTY;
    let mut displaced = None;
    for (piece, place) in seats(state, slot) {
        let held = state.held(&state.pieces[piece], place);
        let admitted = state.block_of(piece).slots[place].admits(new);
        if state.pieces[piece].is_live()
            && held != Some(new)
            && admitted
            && can_claim(state, piece, new)
        {
            displaced = displaced.or(held);
            taken |= state.span(&state.pieces[piece]);
            state.wish(piece, place, Some(new));
        }
    }
    if state.journal.is_empty() {
        return None;
    }
    let whole_courses = random.chance(settings.whole_courses);
    let mut returned = taken & state.occupancy.busy(new);
    if returned.is_empty() && random.chance(settings.evening_out) {
        returned.set(state.occupancy.busy(new).pick(random)?, true);
    }
    for time in returned.bits() {
        match state.holder(new, time) {
            Some((piece, place)) if whole_courses => {
                return_course(state, piece, place, new, displaced)
            }
            Some((piece, place)) => hand_back(state, piece, place, displaced),
            None => {}
        }
    }
    Some(())
}

/// Offers `to` to all unedited slots of a course that hold `from`.
fn return_course<const W: usize>(
    state: &mut State<'_, W>,
    id: PieceId,
    place: usize,
    from: ResourceId,
    to: Option<ResourceId>,
) {
    for (piece, place) in seats(state, &state.block_of(id).slots[place]) {
        let current = &state.pieces[piece];
        if current.is_live() && !current.is_edited() && state.held(current, place) == Some(from) {
            hand_back(state, piece, place, to);
        }
    }
}

/// The pieces and slots of a slot's course.
fn seats<'m, const W: usize>(
    state: &State<'m, W>,
    slot: &'m Slot,
) -> impl Iterator<Item = (PieceId, usize)> + use<'m, W> {
    let blocks = &state.model.blocks;
    slot.course
        .iter()
        .flat_map(move |mate| blocks[mate.block].piece_ids().map(|piece| (piece, mate.index)))
}
