//! The pieces that are in the way of another, and those that it has ejected.

use crate::search::model::PieceId;
use crate::search::state::State;

/// Working memory.
#[derive(Default)]
pub struct Victims {
    /// Those in the way of the start that was last looked at.
    pub found: Vec<PieceId>,
    /// Those that have been ejected, and have no new time yet.
    pub waiting: Vec<PieceId>,
}

impl Victims {
    /// Lists the pieces that are in the way of a start, while `goes_on` agrees to each and to
    /// their number. It fails at one that is pinned, or that this move has placed.
    #[inline(always)]
    pub fn find<'m, const W: usize>(
        &mut self,
        state: &mut State<'m, W>,
        id: PieceId,
        start: usize,
        mut goes_on: impl FnMut((&State<'m, W>, PieceId), usize) -> bool,
    ) -> Option<()> {
        self.found.clear();
        let span = state.model.span(start, state.pieces[id].length());
        for &resource in state.block_of(id).guarded(state.manner.tolerant) {
            state.ticks += 2;
            for time in (state.occupancy.busy(resource) & span).bits() {
                let victim = state.occupancy.owner(resource, time)?;
                if self.found.contains(&victim) {
                    continue;
                }
                self.found.push(victim);
                let is_fixed =
                    state.pieces[victim].is_edited() || state.block_of(victim).pinned.is_some();
                if is_fixed || !goes_on((state, victim), self.found.len()) {
                    return None;
                }
            }
        }
        Some(())
    }

    /// Ejects those that were found, and puts the piece in their place.
    #[inline(always)]
    pub fn eject<const W: usize>(&mut self, state: &mut State<'_, W>, id: PieceId, start: usize) {
        for victim in self.found.drain(..) {
            state.lift(victim);
            self.waiting.push(victim);
        }
        state.place(id, start);
    }
}
