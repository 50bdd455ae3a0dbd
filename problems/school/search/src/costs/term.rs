//! The points of application that are not a resource's busy times.

use std::sync::Arc;

use school_document::{Bounds, ResourceId};
use slotwright_common::Cost;
use smallvec::SmallVec;

use super::{CutRule, Price, SpreadTable};
use crate::mask::Mask;
use crate::model::{BlockId, PieceId, SlotRef};
use crate::state::{Piece, State};

/// One point of one constraint, or several that came out alike, with their weights added.
#[derive(Debug)]
pub struct Term<const W: usize> {
    pub deviation: Deviation<W>,
    pub price: Price,
    /// The blocks that it depends on.
    pub blocks: Vec<BlockId>,
}

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Deviation<const W: usize> {
    /// A block's pieces are listed once for each of its events in the group.
    Spread {
        pieces: SmallVec<[PieceId; 6]>,
        table: Arc<SpreadTable<W>>,
    },
    Untimed(BlockId),
    Cut(BlockId, CutRule),
    Misplaced {
        block: BlockId,
        length: Option<usize>,
        preferred: Mask<W>,
    },
    Link(Vec<BlockId>),
    Order {
        first: BlockId,
        second: BlockId,
        separation: Bounds,
    },
    Empty(SlotRef),
    Unpreferred {
        slot: SlotRef,
        preferred: Arc<[ResourceId]>,
    },
    /// `preassigned` has no repeats.
    SplitAssignment {
        slots: Vec<SlotRef>,
        preassigned: Vec<ResourceId>,
    },
    /// Each tally has a deviation of its own.
    Count(BlockId, Vec<Tally>),
    Clashes(ResourceId),
    Workload(ResourceId, Bounds),
}

/// Limits on the number of a block's pieces that have this length, start and seats.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Tally {
    /// If there is none, pieces count wherever they start, or without a time.
    pub start: Option<usize>,
    pub length: usize,
    /// Slots of the block, with what they hold.
    pub seats: Vec<(usize, ResourceId)>,
    pub bounds: Bounds,
}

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
        };
        self.price.cost(deviation)
    }
}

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

/// From the end of one block to the start of another, unless a piece is untimed.
fn gap<const W: usize>(state: &State<'_, W>, first: BlockId, second: BlockId) -> Option<i64> {
    let live = |block| state.pieces_of(block).iter().filter(|piece| piece.is_live());
    if live(first).chain(live(second)).any(|piece| !state.is_timed(piece)) {
        return None;
    }
    Some(live(second).map(Piece::start).min()? as i64 - live(first).map(Piece::end).max()? as i64)
}

/// Counts the different resources by finding each next larger one, which needs no memory and is
/// quick for the one or two that there usually are.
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
