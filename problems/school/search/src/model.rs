//! A school as the search sees it, after presolve.
//!
//! The model never changes, and all threads share it. Beside the choices that are on offer, it
//! lists for each kind of edit the terms that the edit can change, so that a move is judged by
//! those alone. Every term has to be on the list of each edit that can change it.

use std::ops::Range;
use std::sync::Arc;

use index_vec::IndexVec;
use school_document::{EventId, ResourceId};
use smallvec::SmallVec;

use super::costs::{Profile, Tables, Term};
pub use super::ids::{BlockId, PieceId, SlotRef, TermId};
use super::mask::Mask;
use super::settings::FirmSettings;

/// How presolve treats hard rules.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mode {
    /// Those that can be built in are never broken: what does not fit stays unassigned.
    Strict,
    /// The same, and wishes far heavier than the others are searched as hard rules.
    Firm(FirmSettings),
    /// All but heavy links are only priced, since one clash may be cheaper than one missing lesson.
    Relaxed,
}

/// For each event and each of its open slots, the resource that it has to hold, if it has no choice.
pub type Forced = IndexVec<EventId, Vec<Option<ResourceId>>>;

pub struct Model<const W: usize> {
    /// The number of times. It is also the start that stands for "untimed".
    pub times: usize,
    /// For each number up to the end of an untimed piece, the set of the times below it.
    pub below: Vec<Mask<W>>,
    pub blocks: IndexVec<BlockId, Block<W>>,
    /// The number of [`PieceId`]s.
    pub pieces: usize,
    pub resources: IndexVec<ResourceId, Resource<W>>,
    pub terms: IndexVec<TermId, Term<W>>,
    pub tables: Tables,
    /// The slots that the blocks lack, because their resources count as preassigned. It is empty if there are none.
    pub forced: Forced,
    pub workload_parts: i128,
    /// Whether any block can be cut in more than one way.
    pub has_flexible: bool,
    /// Whether any block has [`Block::companions`].
    pub has_companions: bool,
    /// Whether any resource's profile has clearings. Asking each resource would slow all other schools down.
    pub has_clearings: bool,
    /// Whether any block has an open slot.
    pub has_slots: bool,
    /// Whether any slot is [`Slot::particular`].
    pub has_particular: bool,
    /// Whether any resource is [`Sharing::Priced`].
    pub prices_clashes: bool,
}

/// One event, or several that a hard rule links.
///
/// What every move reads comes first, and its short lists are inline, to spare cache misses.
#[repr(C, align(64))]
#[derive(Default)]
pub struct Block<const W: usize> {
    /// The block's preassigned resources, ordered by their [`Sharing`].
    pub resources: SmallVec<[ResourceId; 4]>,
    /// How many of them are exclusive.
    pub exclusive: usize,
    /// How many of them are exclusive or priced.
    pub contested: usize,
    /// A hard term that allows the block's course only one start a day.
    pub daily: Option<TermId>,
    /// The times at which a firm rule wants one of its resources to be free.
    pub shunned: Mask<W>,
    /// Whether it can be cut in more than one way.
    pub flexible: bool,
    /// Where a piece may start, by its length.
    pub starts: SmallVec<[Mask<W>; 3]>,
    /// The terms by which the step of one piece can be judged alone, except [`Block::daily`].
    pub on_step: SmallVec<[TermId; 4]>,
    /// Blocks that should run with it, but were not merged into it.
    pub partners: Vec<BlockId>,
    /// The terms that depend on where its pieces start.
    pub on_start: SmallVec<[TermId; 4]>,
    /// The block's [`PieceId`]s: as many as it can be cut into.
    pub pieces: Range<usize>,
    /// The open slots of all its events, in their order.
    pub slots: Vec<Slot>,
    /// The terms that depend on how much of it is timed.
    pub on_timing: SmallVec<[TermId; 4]>,
    /// The terms that depend on how it is cut.
    pub on_cut: SmallVec<[TermId; 4]>,
    /// The lengths that a piece may have.
    pub lengths: Range<usize>,
    /// Its preassigned start.
    pub pinned: Option<usize>,
    /// The lengths of its pieces at the start, ascending.
    pub first_cut: Vec<usize>,
    pub events: Vec<EventId>,
    /// Blocks that a hard rule keeps beside it.
    pub companions: Vec<BlockId>,
}

/// An open slot of a block.
pub struct Slot {
    /// The resources that it may hold, ascending.
    pub domain: Arc<[ResourceId]>,
    /// The resources of the domain that cost nothing here. It is empty if all of them are alike in
    /// that.
    pub favourites: Arc<[ResourceId]>,
    /// Whether leaving it empty costs something.
    pub wanted: bool,
    /// Whether it can make a difference to the cost which resource it holds.
    pub particular: bool,
    /// The slots that should hold the same resource, itself included.
    pub course: Arc<[SlotRef]>,
    /// Workload for each time, in parts.
    pub rate: i128,
    /// The terms that depend on what it holds.
    pub on_assign: Vec<TermId>,
}

/// Whether a resource can be in two places at once.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Sharing {
    /// Never: the search keeps it free of clashes.
    Exclusive,
    /// At a cost.
    Priced,
    /// For nothing.
    Free,
}

pub struct Resource<const W: usize> {
    pub sharing: Sharing,
    /// Whether an open slot may hold it.
    pub open: bool,
    /// The times at which no open slot may hold it.
    pub unavailable: Mask<W>,
    /// The cost of its busy times, for it and for all that were merged into it.
    pub profile: Profile<W>,
    /// The blocks that it is preassigned to.
    pub blocks: Vec<BlockId>,
    /// Its preassigned workload, in parts.
    pub base_load: i128,
    /// The workload above which it breaks a hard rule, in parts.
    pub load_limit: Option<i128>,
    /// The terms that depend on its workload.
    pub on_load: Vec<TermId>,
    /// The terms that depend on its clashes.
    pub on_clash: Vec<TermId>,
}

impl<const W: usize> Model<W> {
    /// Whether who is where can change the cost, beyond the preassigned resources' busy times.
    #[inline(always)]
    pub fn minds_seats(&self) -> bool {
        self.has_particular || self.prices_clashes
    }

    /// How many of the block's resources have a hard rule on the shape of their weeks.
    pub fn limited_weeks(&self, block: &Block<W>) -> usize {
        let prices =
            block.resources.iter().filter_map(|&id| self.resources[id].profile.hard_price());
        prices.filter(|price| price.worth == 0).count()
    }

    /// The resource that an event's open slot has to hold, if it has no choice.
    pub fn forced(&self, event: EventId, slot: usize) -> Option<ResourceId> {
        self.forced.get(event)?[slot]
    }

    /// The times that a piece covers, which are none if it is untimed.
    #[inline(always)]
    pub fn span(&self, start: usize, length: usize) -> Mask<W> {
        self.below[start + length] ^ self.below[start]
    }
}

impl<const W: usize> Block<W> {
    #[inline(always)]
    pub fn piece_ids(&self) -> impl Iterator<Item = PieceId> + use<W> {
        self.pieces.clone().map(PieceId::new)
    }

    /// Whether a piece of this length may start at this time.
    #[inline(always)]
    pub fn allows(&self, start: usize, length: usize) -> bool {
        self.starts.get(length).is_some_and(|starts| starts.has(start))
    }

    /// The preassigned resources that a move keeps free of clashes: the exclusive ones and, unless
    /// the move allows clashes, the priced ones.
    #[inline(always)]
    pub fn guarded(&self, allows_clashes: bool) -> &[ResourceId] {
        &self.resources.as_slice()[..if allows_clashes { self.exclusive } else { self.contested }]
    }
}

impl Slot {
    #[inline]
    pub fn admits(&self, resource: ResourceId) -> bool {
        self.domain.binary_search(&resource).is_ok()
    }
}
