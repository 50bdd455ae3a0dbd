//! The points of application that are not a resource's busy times.

use std::sync::Arc;

use school_document::{Bounds, ResourceId};
use smallvec::SmallVec;

use super::{CutRule, Price, SpreadTable};
use crate::ids::{BlockId, PieceId, SlotRef};
use crate::mask::Mask;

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
