//! Where a piece can go without putting its course twice on one day.
//!
//! That rule ends most moves in most schools. A move that avoids crowding looks here first, and is
//! spared from being built only to be thrown away. The answers are hints: they are those of the
//! last commit, and the ledger still judges the rule.

use index_vec::{IndexVec, index_vec};

use super::State;
use crate::costs::Deviation;
use crate::mask::Mask;
use crate::model::{Block, Model, PieceId, TermId};

/// For each [`Block::daily`] term, the starts that its pieces ruled out at the last commit.
pub struct Crowding<'m, const W: usize> {
    terms: IndexVec<TermId, Entry<'m, W>>,
}

#[derive(Clone, Copy)]
struct Entry<'m, const W: usize> {
    crowded: Mask<W>,
    /// For each start, the starts that a piece there rules out.
    excluded: &'m [Mask<W>],
}

impl<const W: usize> Crowding<'_, W> {
    pub fn new(model: &Model<W>) -> Self {
        Self { terms: index_vec![Entry { crowded: Mask::EMPTY, excluded: &[] }; model.terms.len()] }
    }
}

impl<const W: usize> State<'_, W> {
    /// The starts that the current move avoids for a piece of the block that comes from `from`.
    #[inline(always)]
    pub fn crowded(&self, block: &Block<W>, from: usize) -> Mask<W> {
        match block.daily {
            _ if !self.style.avoids_crowding => Mask::EMPTY,
            Some(term) => {
                let entry = &self.crowding.terms[term];
                let others = entry.excluded.get(from).map(|&own| entry.crowded & !own);
                others.unwrap_or_default() | block.shunned
            }
            None => block.shunned,
        }
    }

    /// Brings the crowding of a piece's course up to date. A start next to a piece stays open if a
    /// newcomer there could be joined to that piece.
    #[inline(always)]
    pub(super) fn update_crowding(&mut self, id: PieceId) {
        let model = self.model;
        let block = self.block_of(id);
        let Some(term) = block.daily else { return };
        let Deviation::Spread { pieces, table } = &model.terms[term].deviation else { return };
        let excluded = &table.excluded;
        let (mut crowded, mut joinable) = (Mask::EMPTY, Mask::EMPTY);
        for piece in pieces.iter().map(|&piece| &self.pieces[piece]) {
            crowded |= excluded[piece.start()];
            if block.flexible
                && self.is_timed(piece)
                && block.lengths.contains(&(piece.length() + 1))
            {
                joinable |=
                    model.span(piece.start().saturating_sub(1), 1) | model.span(piece.end(), 1);
            }
        }
        self.crowding.terms[term] = Entry { crowded: crowded & !joinable, excluded };
    }
}
