//! The cost of a [`Term`] in a state.
//!
//! A term keeps no running sums. Its deviation is worked out afresh from the few pieces that it
//! depends on, so a move has nothing of it to undo.

use school_document::ResourceId;
use slotwright_common::Cost;

use crate::costs::{Deviation, Price, Tally, Term};
use crate::mask::Mask;
use crate::model::{BlockId, SlotRef};
use crate::state::{Piece, State};

impl<const W: usize> Term<W> {
    #[inline(always)]
    pub fn cost(&self, state: &State<'_, W>) -> Cost {
        let times = state.model.times;
        let deviation = match &self.deviation {
            Deviation::Spread { pieces, table } => {
                let starts = pieces.iter().map(|&piece| state.pieces[piece].start());
                match table.total(starts.clone()) {
                    Some(total) if !self.price.is_per_entry() => total,
                    _ => return self.price.cost_of_entries(table.entries(starts)),
                }
            }
            Deviation::Untimed(block) => {
                length_where(state, *block, |piece| piece.start() == times)
            }
            Deviation::Cut(block, rule) => {
                rule.deviation(state.pieces_of(*block).iter().map(Piece::length))
            }
            Deviation::Misplaced { block, length, preferred } => {
                length_where(state, *block, |piece| {
                    (piece.start() < times)
                        & length.is_none_or(|length| length == piece.length())
                        & !preferred.has(piece.start())
                })
            }
            Deviation::Link(blocks) => unlinked_times(state, blocks),
            Deviation::Order { first, second, separation } => {
                gap(state, *first, *second).map_or(0, |gap| separation.deviation(gap))
            }
            Deviation::Empty(slot) => {
                length_where(state, slot.block, |piece| state.held(piece, slot.index).is_none())
            }
            Deviation::Unpreferred { slot, preferred } => {
                length_where(state, slot.block, |piece| {
                    state
                        .held(piece, slot.index)
                        .is_some_and(|held| preferred.binary_search(&held).is_err())
                })
            }
            Deviation::SplitAssignment { slots, preassigned } => {
                extra_resources(state, slots, preassigned)
            }
            Deviation::Count(block, tallies) => return count(state, *block, tallies, self.price),
            Deviation::Clashes(resource) if self.price.is_per_entry() => {
                return self.price.cost_of_entries(state.occupancy.clashes_by_time(*resource));
            }
            Deviation::Clashes(resource) => state.occupancy.clashes(*resource),
            Deviation::Workload(resource, bounds) => bounds
                .fractional_deviation(state.occupancy.load(*resource), state.model.workload_parts),
            Deviation::Pairs(pairs) => return pairs.cost(state, self.price),
            Deviation::Census(census) => return census.cost(state, self.price),
            Deviation::Changes(itinerary) => itinerary.deviation(state),
            Deviation::Mismatch(lead, follower, options) => {
                mismatch(state, *lead, *follower, options)
            }
            Deviation::Positions(positions) => positions.deviation(state),
            Deviation::Shares(shares) => return shares.cost(state, self.price),
            Deviation::Enrolment(pupil) => return pupil.cost(state, self.price),
        };
        self.price.cost(deviation)
    }
}

/// The total length of those of a block's pieces that pass the test.
#[inline(always)]
fn length_where<const W: usize>(
    state: &State<'_, W>,
    block: BlockId,
    test: impl Fn(&Piece) -> bool,
) -> i64 {
    let mut total = 0;
    for piece in state.pieces_of(block) {
        total += piece.length() * usize::from(test(piece));
    }
    total as i64
}

/// The length for which a block's follower does not hold what the options allow with its lead.
#[inline(never)]
fn mismatch<const W: usize>(
    state: &State<'_, W>,
    lead: SlotRef,
    follower: usize,
    options: &[(ResourceId, Vec<ResourceId>)],
) -> i64 {
    length_where(state, lead.block, |piece| {
        let allowed = options.iter().find(|it| Some(it.0) == state.held(piece, lead.index));
        match (allowed, state.held(piece, follower)) {
            (Some((_, allowed)), Some(held)) => allowed.binary_search(&held).is_err(),
            (allowed, held) => allowed.is_some() || held.is_some(),
        }
    })
}

/// Counts the times at which some of the blocks run, but not all.
#[inline(always)]
fn unlinked_times<const W: usize>(state: &State<'_, W>, blocks: &[BlockId]) -> i64 {
    let (mut any, mut all) = (Mask::EMPTY, !Mask::EMPTY);
    for &block in blocks {
        let mut covered = Mask::EMPTY;
        for piece in state.pieces_of(block) {
            covered |= state.span(piece);
        }
        (any, all) = (any | covered, all & covered);
    }
    (any & !all).count() as i64
}

/// The cost of the limits on how many pieces of each description a block has.
fn count<const W: usize>(
    state: &State<'_, W>,
    block: BlockId,
    tallies: &[Tally],
    price: Price,
) -> Cost {
    price.cost_of_entries(tallies.iter().map(|tally| {
        let matching = state.pieces_of(block).iter().filter(|piece| {
            tally.start.is_none_or(|start| start == piece.start())
                && tally.length == piece.length()
                && tally.seats.iter().all(|&(slot, held)| state.held(piece, slot) == Some(held))
        });
        tally.bounds.deviation(matching.count() as i64)
    }))
}

/// The number of times from the end of one block to the start of another, or `None` if a piece of
/// either is untimed.
fn gap<const W: usize>(state: &State<'_, W>, first: BlockId, second: BlockId) -> Option<i64> {
    let live = |block| state.pieces_of(block).iter().filter(|piece| piece.is_live());
    if live(first).chain(live(second)).any(|piece| !state.is_timed(piece)) {
        return None;
    }
    Some(live(second).map(Piece::start).min()? as i64 - live(first).map(Piece::end).max()? as i64)
}

/// Counts the resources beyond the first that these slots hold. It finds each next larger one in
/// turn, which needs no memory and is quick for the one or two that there usually are.
fn extra_resources<const W: usize>(
    state: &State<'_, W>,
    slots: &[SlotRef],
    preassigned: &[ResourceId],
) -> i64 {
    let (mut count, mut last) = (preassigned.len() as i64, None);
    loop {
        let held = slots.iter().flat_map(|slot| {
            let live = state.pieces_of(slot.block).iter().filter(|piece| piece.is_live());
            live.filter_map(|piece| state.held(piece, slot.index))
        });
        let Some(next) = held.filter(|&resource| Some(resource) > last).min() else {
            return (count - 1).max(0);
        };
        count += i64::from(!preassigned.contains(&next));
        last = Some(next);
    }
}
