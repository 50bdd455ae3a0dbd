//! The choice of a move's *seed*, the piece that it begins from: any piece, or one that has a part
//! in a broken hard or firm rule.
//!
//! Broken rules are few, so a search that drew every seed evenly would seldom touch them.

use school_document::ResourceId;
use slotwright_common::Random;

use crate::costs::Deviation;
use crate::ledger::Ledger;
use crate::model::{BlockId, PieceId};
use crate::state::State;

/// Draws any piece that is in use. Every block has one, so this fails only in a school without events.
#[inline(always)]
pub fn any<const W: usize>(state: &State<'_, W>, random: &mut Random) -> Option<PieceId> {
    loop {
        let id = PieceId::new(random.below(state.pieces.len()));
        if state.pieces.get(id)?.is_live() {
            return Some(id);
        }
    }
}

/// Draws one of the piece's open slots, if it has any.
pub fn slot<const W: usize>(
    state: &State<'_, W>,
    id: PieceId,
    random: &mut Random,
) -> Option<usize> {
    let slots = state.block_of(id).slots.len();
    (slots > 0).then(|| random.below(slots))
}

/// Draws a piece that has a part in a broken hard or firm rule.
pub fn culprit<const W: usize>(
    state: &State<'_, W>,
    ledger: &Ledger<W>,
    random: &mut Random,
) -> Option<PieceId> {
    let (terms, resources) = (ledger.terms.violated.members(), ledger.resources.violated.members());
    let place = random.below(terms.len() + resources.len());
    let Some(&term) = terms.get(place) else {
        return of_resource(state, *resources.get(place - terms.len())?, random);
    };
    let term = &state.model.terms[term];
    match term.deviation {
        Deviation::Untimed(block) => {
            let is_untimed =
                |&id: &PieceId| state.pieces[id].is_live() && !state.is_timed(&state.pieces[id]);
            Some(of_block(state, block, random))
                .filter(is_untimed)
                .or_else(|| state.model.blocks[block].piece_ids().find(is_untimed))
        }
        Deviation::Clashes(resource) => {
            let clashes = state
                .occupancy
                .clashes_by_time(resource)
                .enumerate()
                .filter(|&(_, extra)| extra > 0);
            let (time, _) = clashes.min_by_key(|_| random.bits())?;
            state.occupancy.owner(resource, time)
        }
        Deviation::Workload(resource, _) => of_resource(state, resource, random),
        Deviation::Pairs(ref pairs) => {
            let broken = (0..pairs.pieces.len()).filter(|&place| pairs.deviation(place, state) > 0);
            let place = broken.min_by_key(|_| random.bits())?;
            random.pick(&pairs.pieces[place])
        }
        Deviation::Census(ref census) => {
            let counts = census.counts(state).into_iter().zip(&census.windows.all);
            let crowded = counts.filter(|&(count, _)| count as i64 > census.bounds.max);
            let times = crowded.min_by_key(|_| random.bits()).map(|(_, &(times, _))| times);
            let is_there = |&id: &PieceId| {
                times.is_none_or(|times| times.meets(state.span(&state.pieces[id])))
            };
            census.entrants.iter().map(|it| it.piece).filter(is_there).min_by_key(|_| random.bits())
        }
        // A pupil is put in another set far more easily than a set gets another time.
        Deviation::Enrolment(ref pupil) if random.chance(0.5) => {
            let (slot, _) = pupil.choices.get(random.below(pupil.choices.len()))?;
            Some(of_block(state, slot.block, random))
        }
        _ => Some(of_block(state, random.pick(&term.blocks)?, random)),
    }
}

/// Draws a piece that the resource attends.
fn of_resource<const W: usize>(
    state: &State<'_, W>,
    resource: ResourceId,
    random: &mut Random,
) -> Option<PieceId> {
    let owner = state
        .occupancy
        .busy(resource)
        .pick(random)
        .and_then(|time| state.occupancy.owner(resource, time));
    owner.or_else(|| {
        Some(of_block(state, random.pick(&state.model.resources[resource].blocks)?, random))
    })
}

/// Draws one of the block's pieces that are in use.
fn of_block<const W: usize>(state: &State<'_, W>, block: BlockId, random: &mut Random) -> PieceId {
    debug_assert!(state.pieces_of(block).iter().any(|piece| piece.is_live()));
    let pieces = &state.model.blocks[block].pieces;
    loop {
        let id = PieceId::new(pieces.start + random.below(pieces.len()));
        if state.pieces[id].is_live() {
            return id;
        }
    }
}
