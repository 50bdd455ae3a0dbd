//! The move that gives one piece another teacher or room. Whoever held that resource gets the
//! piece's old one if it suits them, and is otherwise seated anew.

use school_document::ResourceId;
use slotwright_common::Random;

use crate::model::{PieceId, Slot};
use crate::settings::SeatingSettings;
use crate::state::State;

/// Gives one slot of a piece another resource, or now and then none.
pub fn make<const W: usize>(
    state: &mut State<'_, W>,
    id: PieceId,
    place: usize,
    settings: &SeatingSettings,
    random: &mut Random,
) -> Option<()> {
    let piece = state.pieces[id];
    let old = state.held(&piece, place);
    if old.is_some() && random.chance(settings.emptying) {
        state.wish(id, place, None);
        return Some(());
    }
    let slot = &state.block_of(id).slots[place];
    let new = candidate(slot, settings, random).filter(|&new| Some(new) != old)?;
    if !can_claim(state, id, new) {
        return None;
    }
    state.wish(id, place, Some(new));
    if !state.style.allows_clashes {
        let busy = state.occupancy.busy(new);
        let mut returned = busy & state.span(&piece);
        if returned.is_empty() && !state.has_room(new, &piece, slot) {
            returned.set(busy.pick(random)?, true);
        }
        for time in returned.bits() {
            if let Some((holder, theirs)) = state.holder(new, time) {
                hand_back(state, holder, theirs, old);
            }
        }
    }
    Some(())
}

/// Draws one of the slot's favourites, or any resource of its domain.
pub fn candidate(
    slot: &Slot,
    settings: &SeatingSettings,
    random: &mut Random,
) -> Option<ResourceId> {
    let choices = if !slot.favourites.is_empty() && random.chance(settings.favourite) {
        &slot.favourites
    } else {
        &slot.domain
    };
    random.pick(choices)
}

/// Whether the resource is available for the piece, once the open slots that hold it let go.
pub fn can_claim<const W: usize>(state: &State<'_, W>, id: PieceId, resource: ResourceId) -> bool {
    let span = state.span(&state.pieces[id]);
    let gives_way = |time| {
        state
            .occupancy
            .owner(resource, time)
            .is_some_and(|owner| owner != id && state.slot_holding(owner, resource).is_some())
    };
    state.is_free(resource, span)
        || (!state.model.resources[resource].unavailable.meets(span)
            && (state.occupancy.busy(resource) & span).bits().all(gives_way))
}

/// Makes a slot give way. Pieces are seated in the order of their edits, so one that goes on
/// wishing for what it held finds that taken.
pub fn hand_back<const W: usize>(
    state: &mut State<'_, W>,
    id: PieceId,
    place: usize,
    offer: Option<ResourceId>,
) {
    let suitable = offer.filter(|&offer| state.block_of(id).slots[place].admits(offer));
    state.wish(id, place, suitable.or(state.held(&state.pieces[id], place)));
}
