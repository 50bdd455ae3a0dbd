//! What the terms on several pieces need to know: pairs, censuses and changes of site.

use std::sync::Arc;

use school_document::primitives::{ChangeLimit, Counted, Grid, Relation};
use school_document::{Bounds, ResourceId};
use smallvec::SmallVec;

use crate::ids::PieceId;
use crate::mask::Mask;

/// Where a piece has a teacher or a room.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Seat {
    Preassigned(ResourceId),
    /// The index of one of its block's slots.
    Open(u32),
}

/// Pairs of pieces that should be in a relation.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Pairs {
    pub pieces: SmallVec<[[PieceId; 2]; 4]>,
    pub relation: Relation,
    pub grid: Arc<Grid>,
    /// Unless this is empty, it has two seats for each pair, which deviates only if they hold different resources.
    pub unless_shared: Vec<[Seat; 2]>,
    /// Nothing deviates unless one of these pairs deviates from this relation.
    pub provided: Option<(Relation, Vec<[PieceId; 2]>)>,
}

/// Pieces that are counted in some windows.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Census<const W: usize> {
    pub entrants: Vec<Entrant>,
    pub windows: Arc<Windows<W>>,
    pub counted: Counted,
    /// The values or holders that are told apart lie in so many words of bits, from this number on.
    pub words: usize,
    pub lowest: u32,
    pub bounds: Bounds,
    pub excuses_none: bool,
}

impl<const W: usize> Census<W> {
    /// Whether all its slots should have the same holder, throughout a week of so many times.
    pub fn wants_one_holder(&self, times: usize) -> bool {
        let is_whole_week =
            matches!(&self.windows.all[..], [(only, None)] if only.count() == times);
        self.counted == Counted::Holders && self.bounds.max == 1 && is_whole_week
    }
}

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Entrant {
    pub piece: PieceId,
    pub value: u32,
    pub seat: Option<Seat>,
}

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Windows<const W: usize> {
    /// The times of each window, and its holders if it has any.
    pub all: Vec<(Mask<W>, Option<Vec<ResourceId>>)>,
    /// For each time, the places of the windows that have it.
    pub at: Vec<SmallVec<[u32; 2]>>,
}

/// The pieces of one person that may have a site.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Itinerary<const W: usize> {
    pub stops: Vec<(PieceId, Whereabouts)>,
    pub days: Arc<[Mask<W>]>,
    /// The site of each resource.
    pub sites: Arc<[Option<u32>]>,
    pub limit: ChangeLimit,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Whereabouts {
    Site(u32),
    /// The site of what this slot of the block holds.
    Slot(u32),
}
