//! Cutting a piece in two, and joining two pieces.
//!
//! Neither moves anything, so no busy times change. A block's pieces always have lengths that the
//! block allows.

use std::ops::Range;

use slotwright_common::Random;

use crate::model::PieceId;
use crate::state::State;

/// Cuts a piece of a flexible block at a random place, or joins it with a neighbour.
pub fn make<const W: usize>(
    state: &mut State<'_, W>,
    id: PieceId,
    random: &mut Random,
) -> Option<()> {
    let (piece, block) = (state.pieces[id], state.block_of(id));
    let timed = state.is_timed(&piece);
    if !block.flexible {
        None
    } else if piece.length() > 1 && random.chance(0.5) {
        let first = 1 + random.below(piece.length() - 1);
        let parts = [(piece.start(), first), (piece.start() + first, piece.length() - first)];
        let is_allowed = |&(start, length): &(usize, usize)| {
            if timed { block.allows(start, length) } else { block.lengths.contains(&length) }
        };
        parts.iter().all(is_allowed).then(|| state.cut(id, first)).map(drop)
    } else if timed {
        join_neighbours(state, id);
        (!state.journal.is_empty()).then_some(())
    } else {
        let other = block.piece_ids().find(|&other| {
            let sibling = &state.pieces[other];
            other != id
                && sibling.is_live()
                && !state.is_timed(sibling)
                && block.lengths.contains(&(piece.length() + sibling.length()))
        })?;
        state.join(id, other);
        Some(())
    }
}

/// Cuts off what a timed piece has before and after `times`, and returns the piece in between.
#[inline(always)]
pub fn isolate<const W: usize>(
    state: &mut State<'_, W>,
    mut id: PieceId,
    times: Range<usize>,
) -> PieceId {
    let piece = state.pieces[id];
    if piece.start() < times.start {
        id = state.cut(id, times.start - piece.start());
    }
    if piece.end() > times.end {
        state.cut(id, times.len());
    }
    id
}

/// Joins the pieces that a move has made touch. It changes no busy times, and so can wait until
/// the move has passed on those.
#[inline(always)]
pub fn tidy<const W: usize>(state: &mut State<'_, W>) {
    if state.style.joins {
        for index in 0..state.journal.len() {
            let edit = state.journal[index];
            if state.pieces[edit.id].start() != edit.before.start() {
                join_neighbours(state, edit.id);
            }
        }
        state.sync_all();
    }
}

/// Joins a piece with those of its block that it touches, as far as the block allows.
#[inline(always)]
fn join_neighbours<const W: usize>(state: &mut State<'_, W>, mut id: PieceId) {
    let block = state.block_of(id);
    if !block.flexible || !state.is_timed(&state.pieces[id]) {
        return;
    }
    for other in block.piece_ids() {
        let (piece, sibling) = (state.pieces[id], state.pieces[other]);
        let touches = (sibling.start() == piece.end()) | (sibling.end() == piece.start());
        if touches
            && state.is_timed(&sibling)
            && block.allows(piece.start().min(sibling.start()), piece.length() + sibling.length())
        {
            let (first, second) =
                if piece.start() < sibling.start() { (id, other) } else { (other, id) };
            state.join(first, second);
            id = first;
        }
    }
}
