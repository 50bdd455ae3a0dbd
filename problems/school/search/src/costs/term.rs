//! The points of application that are not a resource's busy times.

use std::sync::Arc;

use school_document::{Bounds, ResourceId};
use smallvec::SmallVec;

use super::company::{Enrolment, Load, Positions, Shares};
use super::joint::{Census, Itinerary, Pairs};
use super::{CutRule, Price, SpreadTable};
use crate::ids::{BlockId, PieceId, SlotRef};
use crate::mask::Mask;

/// One point of one constraint, or several that came out alike, with their weights added.
#[derive(Debug)]
pub struct Term<const W: usize> {
    pub deviation: Deviation<W>,
    pub price: Price,
    pub ticks: u32,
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
    Pairs(Box<Pairs>),
    Census(Box<Census<W>>),
    Changes(Box<Itinerary<W>>),
    /// The lead's slot, the index of the follower's in the same block, and what that may hold with each lead.
    Mismatch(SlotRef, usize, Arc<[(ResourceId, Vec<ResourceId>)]>),
    Positions(Box<Positions>),
    Shares(Box<Shares<W>>),
    Enrolment(Box<Enrolment>),
}

impl<const W: usize> Deviation<W> {
    /// The work of judging it.
    pub fn ticks(&self) -> u32 {
        let pieces = match self {
            Self::Pairs(pairs) => {
                pairs.pieces.len() + pairs.provided.as_ref().map_or(0, |it| it.1.len())
            }
            Self::Census(census) => census.entrants.len() + census.windows.all.len() / 4,
            Self::Changes(itinerary) => 2 * itinerary.stops.len(),
            Self::Positions(positions) => 8 * positions.others.len(),
            Self::Shares(shares) => match &shares.load {
                Load::UsedGroups(groups) | Load::IdleTimes(groups) => {
                    shares.team.len() * groups.len() / 4
                }
                Load::Seats(slots) => shares.team.len() + slots.len(),
            },
            Self::Enrolment(pupil) => 2 * (pupil.certain.len() + pupil.choices.len()),
            _ => 0,
        };
        5 + pieces as u32 / 2
    }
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
