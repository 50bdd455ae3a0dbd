//! The costs of a piece's position, a fair share and a pupil's sets, in a state. Like the other terms on several
//! pieces, they are not inlined.

use slotwright_common::Cost;
use smallvec::{SmallVec, smallvec};

use crate::costs::Price;
use crate::costs::company::{Enrolment, Load, Member, Positions, Shares};
use crate::mask::Mask;
use crate::model::{BlockId, SlotRef};
use crate::state::{Piece, State};

/// The times at which any of the blocks runs.
#[inline(always)]
fn running<const W: usize>(blocks: &[BlockId], state: &State<'_, W>) -> Mask<W> {
    let pieces = blocks.iter().flat_map(|&block| state.pieces_of(block));
    pieces.fold(Mask::EMPTY, |all, piece| all | state.span(piece))
}

impl Positions {
    #[inline(never)]
    pub fn deviation<const W: usize>(&self, state: &State<'_, W>) -> i64 {
        let spot = |piece: &Piece| self.grid.spot(piece.start(), piece.length());
        let others: SmallVec<[_; 64]> =
            self.others.iter().flat_map(|&block| state.pieces_of(block)).filter_map(spot).collect();
        let own = state.pieces_of(self.block).iter().filter_map(spot);
        own.filter(|&own| !self.position.is_met(own, others.iter().copied())).count() as i64
    }
}

impl<const W: usize> Shares<W> {
    #[inline(never)]
    pub fn cost(&self, state: &State<'_, W>, price: Price) -> Cost {
        let counts = self.counts(state);
        let free = counts.iter().min().map_or(0, |lowest| lowest + self.margin);
        let mut cost = Cost::ZERO;
        for (count, &(_, points)) in counts.iter().zip(&self.team).filter(|it| *it.0 > free) {
            (0..points).for_each(|_| cost += price.cost(count - free));
        }
        cost
    }

    /// The count of each member.
    fn counts(&self, state: &State<'_, W>) -> SmallVec<[i64; 64]> {
        let busy = self.team.iter().map(|(Member { resource, untracked }, _)| {
            state.occupancy.busy(*resource) | running(untracked, state)
        });
        match &self.load {
            Load::UsedGroups(groups) => {
                busy.map(|busy| groups.iter().filter(|it| it.meets(busy)).count() as i64).collect()
            }
            Load::IdleTimes(days) => {
                let gaps = |busy: Mask<W>, day: Mask<W>| {
                    let Some((first, last)) = (busy & day).first().zip((busy & day).last()) else {
                        return 0;
                    };
                    (state.model.span(first, last - first) & day & !busy).count() as i64
                };
                busy.map(|busy| days.iter().map(|&day| gaps(busy, day)).sum()).collect()
            }
            Load::Seats(slots) => {
                let mut counts = smallvec![0; self.team.len()];
                for &SlotRef { block, index } in slots {
                    let live = state.pieces_of(block).iter().filter(|piece| piece.is_live());
                    for holder in live.filter_map(|piece| state.held(piece, index)) {
                        let member = self.team.binary_search_by_key(&holder, |it| it.0.resource);
                        member.into_iter().for_each(|member| counts[member] += 1);
                    }
                }
                counts
            }
        }
    }
}

impl Enrolment {
    #[inline(never)]
    pub fn cost<const W: usize>(&self, state: &State<'_, W>, price: Price) -> Cost {
        let (mut taken, mut clashes) = (running(&self.certain, state), SmallVec::<[_; 8]>::new());
        for (slot, sets) in &self.choices {
            let holder = state.held(&state.pieces_of(slot.block)[0], slot.index);
            let Some((_, set)) = sets.iter().find(|it| Some(it.0) == holder) else { continue };
            let times = running(&[*set], state);
            clashes.extend(Some(taken & times).filter(|both| !both.is_empty()));
            taken |= times;
        }
        if !price.is_per_entry() {
            return price.cost(clashes.iter().map(|times| times.count() as i64).sum());
        }
        let at = |time| clashes.iter().filter(|times| times.has(time)).count() as i64;
        price.cost_of_entries(taken.bits().map(at))
    }
}
