//! A timetable under change.
//!
//! A move first *edits* pieces, which only writes them and a journal. The resources' busy times
//! follow when the edits are *synced*, the open slots when they are *seated*, and the table of
//! owners when the move is committed. A move that is too costly is so dropped before it has paid
//! for the later steps.
//!
//! Between moves the journal is empty, all tables agree with the pieces, a block's pieces add up to
//! its duration, and no exclusive resource has a clash.

mod convert;
mod crowding;
mod edit;
mod occupancy;
mod seating;

use index_vec::IndexVec;

pub use self::convert::Snapshot;
use self::crowding::Crowding;
pub use self::edit::Edit;
pub use self::occupancy::Attendance;
use self::occupancy::Occupancy;
use self::seating::Seating;
use super::mask::Mask;
use super::model::{Block, BlockId, Model, PieceId};
use super::settings::SeatingSettings;
use school_document::ResourceId;

/// The ticks of work in a unit of effort, which is about a second on the machine of
/// `docs/benchmarks.md`.
pub const TICKS_PER_EFFORT: f64 = 1e8;
const UNEDITED: u32 = u32::MAX;

/// A part of a block that runs at consecutive times. A piece of length 0 is a place that is not in
/// use.
#[derive(Clone, Copy, Debug)]
pub struct Piece {
    /// The first time, or [`Model::times`] if the piece is untimed or not in use.
    start: u16,
    length: u16,
    pub block: BlockId,
    /// Where the piece's seats begin in [`State::seats`]. It has one for each of its block's slots.
    first_seat: u32,
    /// The piece's place in the journal, or [`UNEDITED`].
    edit: u32,
}

impl Piece {
    #[inline(always)]
    pub fn start(&self) -> usize {
        self.start.into()
    }

    #[inline(always)]
    pub fn length(&self) -> usize {
        self.length.into()
    }

    #[inline(always)]
    pub fn end(&self) -> usize {
        self.start() + self.length()
    }

    #[inline(always)]
    pub fn is_live(&self) -> bool {
        self.length > 0
    }

    /// Whether the current move has changed the piece. If so, the table of owners is out of date
    /// for it.
    #[inline(always)]
    pub fn is_edited(&self) -> bool {
        self.edit != UNEDITED
    }

    #[inline(always)]
    fn seat(&self, slot: usize) -> usize {
        self.first_seat as usize + slot
    }
}

/// The options that all moves of a batch share. Each makes moves likelier to pass but rules some
/// out, so each is drawn afresh for every batch.
#[derive(Clone, Copy, Default)]
pub struct MoveStyle {
    /// A piece avoids the days on which its course already has a lesson.
    pub avoids_crowding: bool,
    /// A chain is given up as soon as its steps cost too much.
    pub uses_allowance: bool,
    /// A Kempe chain cuts a piece that sticks out of its window, and does not widen the windows.
    pub cuts_to_fit: bool,
    /// Pieces of one block that come to touch are joined.
    pub joins: bool,
    /// Pieces take along their teachers, and rooms that were chosen with care.
    pub keeps_seats: bool,
    /// Pieces take along those that should run with them.
    pub follows_links: bool,
    /// A move may make clashes that are only priced, and may overload resources.
    pub allows_clashes: bool,
}

/// One thread's timetable.
pub struct State<'m, const W: usize> {
    pub model: &'m Model<W>,
    pub pieces: IndexVec<PieceId, Piece>,
    /// What each slot of each piece holds. Between an edit and its seating it is only a wish.
    seats: Vec<Option<ResourceId>>,
    pub occupancy: Occupancy<W>,
    /// An entry for each piece that the current move has changed.
    pub journal: Vec<Edit>,
    /// What the slots of those pieces held before the move.
    saved_seats: Vec<Option<ResourceId>>,
    seating: Seating,
    crowding: Crowding<'m, W>,
    pub style: MoveStyle,
    /// The work done so far, in steps of about ten nanoseconds.
    pub ticks: u64,
}

impl<'m, const W: usize> State<'m, W> {
    /// A state in which no piece is in use yet.
    fn empty(model: &'m Model<W>, seating: SeatingSettings) -> Self {
        let mut pieces = IndexVec::with_capacity(model.pieces);
        let mut seats = 0;
        for (id, block) in model.blocks.iter_enumerated() {
            for _ in block.piece_ids() {
                let (start, first_seat) = (model.times as u16, seats as u32);
                pieces.push(Piece { start, length: 0, block: id, first_seat, edit: UNEDITED });
                seats += block.slots.len();
            }
        }
        Self {
            model,
            pieces,
            seats: vec![None; seats],
            occupancy: Occupancy::new(model),
            journal: Vec::new(),
            saved_seats: Vec::new(),
            seating: Seating::new(model.resources.len(), seating.longest_path),
            crowding: Crowding::new(model),
            style: MoveStyle::default(),
            ticks: 0,
        }
    }

    #[inline(always)]
    pub fn block_of(&self, piece: PieceId) -> &'m Block<W> {
        &self.model.blocks[self.pieces[piece].block]
    }

    /// A block's pieces, those not in use included.
    #[inline(always)]
    pub fn pieces_of(&self, block: BlockId) -> &[Piece] {
        &self.pieces.raw[self.model.blocks[block].pieces.clone()]
    }

    #[inline(always)]
    pub fn is_timed(&self, piece: &Piece) -> bool {
        piece.start() < self.model.times
    }

    #[inline(always)]
    pub fn span(&self, piece: &Piece) -> Mask<W> {
        self.model.span(piece.start(), piece.length())
    }

    #[inline(always)]
    pub fn held(&self, piece: &Piece, slot: usize) -> Option<ResourceId> {
        self.seats[piece.seat(slot)]
    }

    /// Where a piece of the block may start without a clash, as far as edits are synced.
    #[inline(always)]
    pub fn free_starts(&self, block: &Block<W>, length: usize, allows_clashes: bool) -> Mask<W> {
        block.starts[length]
            & (!self.occupancy.any_busy(block.guarded(allows_clashes))).runs(length)
    }

    /// The starts other than its own that the current move considers for a piece.
    #[inline(always)]
    pub fn other_starts(&self, id: PieceId) -> Mask<W> {
        let (piece, block) = (&self.pieces[id], self.block_of(id));
        block.starts[piece.length()]
            & !self.model.span(piece.start(), 1)
            & !self.crowded(block, piece.start())
    }

    /// Those of the starts at which at most one of the block's resources is busy, so that few
    /// pieces are in the way. If there are none, all the starts are returned.
    #[inline(always)]
    pub fn least_crossed(&self, block: &Block<W>, starts: Mask<W>) -> Mask<W> {
        let simple =
            starts & !self.occupancy.several_busy(block.guarded(self.style.allows_clashes));
        if simple.is_empty() { starts } else { simple }
    }

    /// The open slot of a piece that holds the resource, if there is one.
    pub fn slot_holding(&self, piece: PieceId, resource: ResourceId) -> Option<usize> {
        (0..self.block_of(piece).slots.len())
            .find(|&slot| self.held(&self.pieces[piece], slot) == Some(resource))
    }
}
