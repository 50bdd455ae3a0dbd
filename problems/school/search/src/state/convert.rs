//! The conversions between the search's state and a general [`Timetable`].
//!
//! A timetable that came from a state of the same model converts back exactly. Any other loses what
//! the model cannot hold, such as a clash of an exclusive resource.

use std::cmp::Reverse;

use index_vec::{IndexVec, index_vec};
use school_document::{ResourceId, School, TimeId, Timetable};
use slotwright_common::Random;

use super::{Piece, State};
use crate::model::{Block, BlockId, Model, PieceId};
use crate::settings::SeatingSettings;

/// A copy of all that a state has decided.
#[derive(Default)]
pub struct Snapshot {
    pieces: IndexVec<PieceId, Piece>,
    seats: Vec<Option<ResourceId>>,
}

impl<'m, const W: usize> State<'m, W> {
    /// Takes over as much of the timetable as the model can hold. Without a timetable, the pieces
    /// go to random free times, those of the most demanding blocks first.
    pub fn new(
        model: &'m Model<W>,
        timetable: Option<&Timetable>,
        seating: SeatingSettings,
        random: &mut Random,
    ) -> Self {
        let mut state = Self::empty(model, seating);
        let mut order: Vec<BlockId> = model.blocks.indices().collect();
        random.shuffle(&mut order);
        order.sort_by_key(|&id| {
            let block = &model.blocks[id];
            (block.pinned.is_none(), Reverse(block.contested * block.lengths.start))
        });
        state.style.allows_clashes = timetable.is_some();
        for block in order.into_iter().map(|id| &model.blocks[id]) {
            match timetable.filter(|timetable| can_hold(block, &timetable.events[block.events[0]]))
            {
                Some(timetable) => state.copy_block(block, timetable),
                None => state.scatter_block(block, random),
            }
        }
        state.seat(random, |_| timetable.is_none());
        state.commit();
        state
    }

    fn scatter_block(&mut self, block: &Block<W>, random: &mut Random) {
        for (id, &length) in block.piece_ids().zip(block.first_cut.iter().rev()) {
            let start =
                block.pinned.or_else(|| self.free_starts(block, length, false).pick(random));
            self.reshape(id, start.unwrap_or(self.model.times), length);
            self.sync(id);
        }
    }

    fn copy_block(&mut self, block: &Block<W>, timetable: &Timetable) {
        for (id, piece) in block.piece_ids().zip(&timetable.events[block.events[0]]) {
            let length = piece.duration as usize;
            let free = self.free_starts(block, length, true);
            let start =
                block.pinned.or(piece.start.map(TimeId::index).filter(|&start| free.has(start)));
            self.reshape(id, start.unwrap_or(self.model.times), length);
            self.sync(id);
            let (model, rank) = (self.model, id.index() - block.pieces.start);
            let resources = block.events.iter().flat_map(|&event| {
                let pieces = &timetable.events[event];
                let mut candidates = pieces.get(rank).into_iter().chain(pieces);
                let own = candidates.find(|other| other.start == piece.start).unwrap_or(&pieces[0]);
                let slots = own.resources.iter().enumerate();
                slots
                    .filter(move |&(slot, _)| model.forced(event, slot).is_none())
                    .map(|(_, held)| held)
            });
            for (place, (slot, resource)) in block.slots.iter().zip(resources).enumerate() {
                self.wish(id, place, resource.filter(|&resource| slot.admits(resource)));
            }
        }
    }

    pub fn save(&self, snapshot: &mut Snapshot) {
        snapshot.pieces.raw.clone_from(&self.pieces.raw);
        snapshot.seats.clone_from(&self.seats);
    }
}

/// Whether the block can be cut into pieces of these lengths.
fn can_hold<const W: usize>(block: &Block<W>, pieces: &[school_document::Piece]) -> bool {
    let mut lengths: Vec<usize> = pieces.iter().map(|piece| piece.duration as usize).collect();
    lengths.sort_unstable();
    lengths == block.first_cut
        || (block.flexible && lengths.iter().all(|length| block.lengths.contains(length)))
}

impl Snapshot {
    /// The timetable, with each event's pieces in the order of time and the untimed ones last.
    pub fn timetable<const W: usize>(&self, school: &School, model: &Model<W>) -> Timetable {
        let mut events = index_vec![Vec::new(); school.events.len()];
        for block in &model.blocks {
            let mut pieces: Vec<&Piece> = self.pieces.raw[block.pieces.clone()]
                .iter()
                .filter(|piece| piece.is_live())
                .collect();
            pieces.sort_by_key(|piece| piece.start);
            for piece in pieces {
                let start = (piece.start() < model.times).then(|| TimeId::new(piece.start()));
                let mut seats = self.seats[piece.seat(0)..].iter().copied();
                for &event in &block.events {
                    let held = |slot| model.forced(event, slot).or_else(|| seats.next()?);
                    let resources = (0..school.events[event].open.len()).map(held).collect();
                    events[event].push(school_document::Piece {
                        start,
                        duration: piece.length.into(),
                        resources,
                    });
                }
            }
        }
        Timetable { events }
    }
}
