//! Which piece to move: any, or now and then one that has a part in a broken hard or firm rule.

use school_document::ResourceId;
use slotwright_common::Random;

use crate::costs::Deviation;
use crate::ledger::Ledger;
use crate::model::{BlockId, PieceId};
use crate::state::State;

#[inline(always)]
pub fn any<const W: usize>(state: &State<'_, W>, random: &mut Random) -> Option<PieceId> {
    loop {
        let id = PieceId::new(random.below(state.pieces.len()));
        if state.pieces.get(id)?.is_live() {
            return Some(id);
        }
    }
}

/// One of the piece's open slots, if it has any.
pub fn slot<const W: usize>(
    state: &State<'_, W>,
    id: PieceId,
    random: &mut Random,
) -> Option<usize> {
    let slots = state.block_of(id).slots.len();
    (slots > 0).then(|| random.below(slots))
}

/// A piece that has a part in a broken hard or firm rule.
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
        _ => Some(of_block(state, random.pick(&term.blocks)?, random)),
    }
}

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

fn of_block<const W: usize>(state: &State<'_, W>, block: BlockId, random: &mut Random) -> PieceId {
    let pieces = &state.model.blocks[block].pieces;
    loop {
        let id = PieceId::new(pieces.start + random.below(pieces.len()));
        if state.pieces[id].is_live() {
            return id;
        }
    }
}
