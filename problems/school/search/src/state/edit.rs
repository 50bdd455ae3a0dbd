//! Editing pieces, and keeping or taking back the edits.
//!
//! The journal has one entry for each piece that the current move has changed, however often. It
//! holds the piece as it was, so a move can be undone from any stage.

use school_document::ResourceId;

use super::occupancy::Attendance;
use super::{Piece, State, UNEDITED};
use crate::model::{PieceId, Sharing};

/// The journal's entry for a piece that the current move has changed.
#[derive(Clone, Copy)]
pub struct Edit {
    pub id: PieceId,
    pub before: Piece,
    /// The piece as its preassigned resources know it.
    synced: Extent,
    /// Where the piece's earlier seats begin in [`State::saved_seats`].
    saved_seats: u32,
    /// Whether the piece's slots have let go of what they held.
    released: bool,
}

/// The times of a piece.
#[derive(Clone, Copy, PartialEq)]
struct Extent {
    start: u16,
    length: u16,
}

impl Piece {
    #[inline(always)]
    fn extent(&self) -> Extent {
        Extent { start: self.start, length: self.length }
    }
}

impl<const W: usize> State<'_, W> {
    /// Enters a piece in the journal, if it is not there yet, and returns it for changing.
    #[inline(always)]
    pub(super) fn edit(&mut self, id: PieceId) -> &mut Piece {
        let before = self.pieces[id];
        if !before.is_edited() {
            self.pieces[id].edit = self.journal.len() as u32;
            let (synced, saved_seats) = (before.extent(), self.saved_seats.len() as u32);
            self.journal.push(Edit { id, before, synced, saved_seats, released: false });
            if self.model.has_slots {
                for slot in 0..self.block_of(id).slots.len() {
                    self.saved_seats.push(self.held(&before, slot));
                }
            }
        }
        &mut self.pieces[id]
    }

    /// Gives a piece a start, or none with [`Model::times`](crate::model::Model::times).
    /// The move has to keep exclusive resources free of clashes.
    #[inline(always)]
    pub fn shift(&mut self, id: PieceId, start: usize) {
        debug_assert!(
            start == self.model.times || start + self.pieces[id].length() <= self.model.times
        );
        self.edit(id).start = start as u16;
    }

    #[inline(always)]
    pub(super) fn reshape(&mut self, id: PieceId, start: usize, length: usize) {
        let piece = self.edit(id);
        (piece.start, piece.length) = (start as u16, length as u16);
    }

    /// Says what a slot should hold. Seating finds something else if that is taken.
    pub fn wish(&mut self, id: PieceId, slot: usize, resource: Option<ResourceId>) {
        let seat = self.edit(id).seat(slot);
        self.seats[seat] = resource;
    }

    /// Shortens a piece to `length`, and returns the rest as a piece of its own. Both lengths have
    /// to be allowed, which guarantees that the block has a place for it.
    #[inline(always)]
    pub fn cut(&mut self, id: PieceId, length: usize) -> PieceId {
        let (whole, block) = (self.pieces[id], self.block_of(id));
        debug_assert!((1..whole.length()).contains(&length));
        let rest = block
            .piece_ids()
            .find(|&other| !self.pieces[other].is_live())
            .expect("a place for each shortest piece");
        self.reshape(id, whole.start(), length);
        let start = if self.is_timed(&whole) { whole.start() + length } else { whole.start() };
        self.reshape(rest, start, whole.length() - length);
        for slot in 0..block.slots.len() {
            self.wish(rest, slot, self.held(&whole, slot));
        }
        rest
    }

    /// Appends a piece to the one that it follows directly, or joins two that are untimed.
    #[inline(always)]
    pub fn join(&mut self, first: PieceId, second: PieceId) {
        debug_assert!(first != second && self.pieces[first].block == self.pieces[second].block);
        debug_assert!(
            [self.pieces[first].end(), self.model.times].contains(&self.pieces[second].start())
        );
        let length = self.pieces[first].length() + self.pieces[second].length();
        self.reshape(first, self.pieces[first].start(), length);
        self.reshape(second, self.model.times, 0);
    }

    /// Brings the busy times up to date with all edits.
    #[inline(always)]
    pub fn sync_all(&mut self) {
        for index in 0..self.journal.len() {
            self.sync_edit(index);
        }
    }

    /// Brings the busy times up to date with one edited piece, including those of the resources in
    /// its slots, because the move goes on to read them.
    #[inline(always)]
    pub(super) fn sync(&mut self, id: PieceId) {
        let index = self.pieces[id].edit as usize;
        self.sync_edit(index);
        if self.model.has_slots {
            self.release(index);
        }
    }

    /// Shifts a piece, and lets the busy times follow at once.
    #[inline(always)]
    pub fn place(&mut self, id: PieceId, start: usize) {
        self.shift(id, start);
        self.sync(id);
    }

    /// Takes a piece's time away, and lets the busy times follow at once.
    #[inline(always)]
    pub fn lift(&mut self, id: PieceId) {
        self.place(id, self.model.times);
    }

    #[inline(always)]
    fn sync_edit(&mut self, index: usize) {
        let edit = &mut self.journal[index];
        let piece = self.pieces[edit.id];
        let Extent { start, length } = std::mem::replace(&mut edit.synced, piece.extent());
        let (start, length) = (usize::from(start), usize::from(length));
        let block = &self.model.blocks[piece.block];
        let flipped = self.model.span(start, length) ^ self.span(&piece);
        if !flipped.is_empty() {
            let (exclusive, shared) = block.resources.split_at(block.exclusive);
            self.ticks += block.resources.len() as u64;
            for &resource in exclusive {
                self.occupancy.flip(resource, flipped);
            }
            for &resource in shared {
                self.occupancy.attend(resource, start..start + length, -1);
                self.occupancy.attend(resource, piece.start()..piece.end(), 1);
            }
        }
        if self.model.minds_seats() {
            self.release(index);
        }
    }

    /// Lets an edited piece's slots give up what they held. Where that cannot change the cost, it
    /// waits until the piece is seated, which most moves never reach.
    #[inline(always)]
    pub(super) fn release(&mut self, index: usize) {
        if !std::mem::replace(&mut self.journal[index].released, true) {
            let edit = self.journal[index];
            for slot in 0..self.block_of(edit.id).slots.len() {
                if let Some(resource) = self.held_before(&edit, slot) {
                    self.occupy(&edit.before, slot, resource, -1);
                }
            }
        }
    }

    /// Looks at the state as if a piece had another start. The busy times do not follow.
    #[inline(always)]
    pub fn supposing<T>(&mut self, id: PieceId, start: usize, look: impl FnOnce(&Self) -> T) -> T {
        let real = std::mem::replace(&mut self.pieces[id].start, start as u16);
        let seen = look(self);
        self.pieces[id].start = real;
        seen
    }

    /// Lets a piece's slot take a resource (`change` 1) or give it up (-1).
    #[inline(always)]
    pub(super) fn occupy(&mut self, piece: &Piece, slot: usize, id: ResourceId, change: i32) {
        let resource = &self.model.resources[id];
        self.ticks += 2;
        match resource.sharing {
            Sharing::Exclusive => self.occupancy.flip(id, self.span(piece)),
            _ => self.occupancy.attend(id, piece.start()..piece.end(), change),
        }
        if !resource.on_load.is_empty() {
            let rate = self.model.blocks[piece.block].slots[slot].rate;
            self.occupancy.add_load(id, rate * i128::from(i32::from(piece.length) * change));
        }
    }

    /// An edited piece as it was before the move.
    #[inline(always)]
    pub fn before(&self, id: PieceId) -> &Piece {
        debug_assert!(self.pieces[id].is_edited());
        &self.journal[self.pieces[id].edit as usize].before
    }

    /// What a slot held before the move.
    #[inline(always)]
    pub fn held_before(&self, edit: &Edit, slot: usize) -> Option<ResourceId> {
        self.saved_seats[edit.saved_seats as usize + slot]
    }

    /// Keeps a move that has been synced and seated.
    #[inline(always)]
    pub fn commit(&mut self) {
        for index in 0..self.journal.len() {
            debug_assert!(
                self.journal[index].synced == self.pieces[self.journal[index].id].extent()
            );
            self.leave_owners(self.journal[index]);
        }
        for index in 0..self.journal.len() {
            let id = self.journal[index].id;
            self.pieces[id].edit = UNEDITED;
            self.enter_owners(id);
            self.update_crowding(id);
        }
        if self.model.prices_clashes {
            self.restore_owners();
        }
        self.journal.clear();
        self.saved_seats.clear();
        self.occupancy.commit();
    }

    /// Takes an edited piece, as it was before the move, out of the table of owners.
    #[inline(always)]
    fn leave_owners(&mut self, edit: Edit) {
        let block = self.block_of(edit.id);
        for time in edit.before.start()..edit.before.end().min(self.model.times) {
            for &resource in block.guarded(false) {
                self.occupancy.disown(resource, time, edit.id);
            }
            for slot in 0..block.slots.len() {
                if let Some(resource) = self.held_before(&edit, slot) {
                    self.occupancy.disown(resource, time, edit.id);
                }
            }
        }
    }

    /// Enters a piece in the table of owners.
    #[inline(always)]
    fn enter_owners(&mut self, id: PieceId) {
        let (piece, block) = (self.pieces[id], self.block_of(id));
        self.ticks += 4 + (piece.length() * block.contested) as u64;
        for time in piece.start()..piece.end().min(self.model.times) {
            for &resource in block.guarded(false) {
                debug_assert!(self.may_own(resource, time, id), "the move has left a clash");
                self.occupancy.own(resource, time, id);
            }
            for slot in 0..block.slots.len() {
                if let Some(resource) = self.held(&piece, slot) {
                    debug_assert!(self.may_own(resource, time, id), "seating has left a clash");
                    self.occupancy.own(resource, time, id);
                }
            }
        }
    }

    /// Whether the resource is busy at this time and, if it is exclusive, with no other piece.
    fn may_own(&self, resource: ResourceId, time: usize, piece: PieceId) -> bool {
        let is_alone = self.occupancy.owner(resource, time).is_none_or(|owner| owner == piece);
        self.occupancy.busy(resource).has(time)
            && (is_alone || self.model.resources[resource].sharing != Sharing::Exclusive)
    }

    /// Finds a new owner wherever the old one has left a clash, and another piece has stayed behind.
    fn restore_owners(&mut self) {
        for index in 0..self.occupancy.attendance_log.len() {
            let Attendance { resource: id, times, .. } =
                self.occupancy.attendance_log[index].clone();
            let resource = &self.model.resources[id];
            for time in times.filter(|_| resource.sharing == Sharing::Priced) {
                if self.occupancy.busy(id).has(time) && self.occupancy.owner(id, time).is_none() {
                    let mut pieces = resource
                        .blocks
                        .iter()
                        .flat_map(|&block| self.model.blocks[block].piece_ids());
                    if let Some(piece) =
                        pieces.find(|&piece| self.span(&self.pieces[piece]).has(time))
                    {
                        self.occupancy.own(id, time, piece);
                    }
                }
            }
        }
    }

    /// Takes back a move, however far it got.
    #[inline(always)]
    pub fn undo(&mut self) {
        for edit in &self.journal {
            self.pieces[edit.id] = edit.before;
            if self.model.has_slots {
                for slot in 0..self.model.blocks[edit.before.block].slots.len() {
                    self.seats[edit.before.seat(slot)] =
                        self.saved_seats[edit.saved_seats as usize + slot];
                }
            }
        }
        self.journal.clear();
        self.saved_seats.clear();
        self.occupancy.undo();
    }
}
