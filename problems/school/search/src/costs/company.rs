//! What the terms on a piece's position, a fair share and a pupil's sets need to know.

use std::sync::Arc;

use school_document::ResourceId;
use school_document::primitives::{Grid, Position};

use crate::ids::{BlockId, SlotRef};
use crate::mask::Mask;

/// A block whose pieces should have a position among those of others.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Positions {
    pub block: BlockId,
    pub others: Vec<BlockId>,
    pub position: Position,
    pub grid: Arc<Grid>,
}

/// A team that should share something evenly. One term stands for the points of all its members.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Shares<const W: usize> {
    /// Each member, with how often it is a point.
    pub team: Vec<(Member, usize)>,
    pub load: Load<W>,
    pub margin: i64,
}

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Member {
    pub resource: ResourceId,
    /// The blocks that make it busy, if the search does not keep its busy times.
    pub untracked: Vec<BlockId>,
}

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Load<const W: usize> {
    UsedGroups(Vec<Mask<W>>),
    IdleTimes(Vec<Mask<W>>),
    Seats(Vec<SlotRef>),
}

/// The lessons of one pupil.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Enrolment {
    pub certain: Vec<BlockId>,
    /// The slot of each choice, with the block of each set that it may hold, ascending by the holder.
    pub choices: Vec<(SlotRef, Vec<(ResourceId, BlockId)>)>,
}
