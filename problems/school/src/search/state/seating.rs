//! Fills the open slots of the pieces that a move has changed.
//!
//! A slot gets its wish if that is free, and otherwise the most suitable free resource. If none is
//! free, an augmenting path moves other pieces to other resources, as in bipartite matching.

use index_vec::{IndexVec, index_vec};
use slotwright_common::Random;

use super::{Piece, State};
use crate::model::ResourceId;
use crate::search::mask::Mask;
use crate::search::model::{PieceId, Sharing, Slot, TermId};

/// How many pieces one augmenting path may move.
const LONGEST_PATH: usize = 3;

/// Working memory.
pub struct Seating {
    waiting: Vec<(PieceId, usize)>,
    /// The number of the last search for a path that looked at each resource.
    visited: IndexVec<ResourceId, u64>,
    search: u64,
}

impl Seating {
    pub fn new(resources: usize) -> Self {
        Self { waiting: Vec::new(), visited: index_vec![0; resources], search: 0 }
    }
}

impl<const W: usize> State<'_, W> {
    /// Seats all edited pieces, which have to be synced. A piece that has moved looks for
    /// something better than its wish if `is_violated` says that a term of its slot costs something.
    #[inline(always)]
    pub fn seat(&mut self, random: &mut Random, is_violated: impl Fn(TermId) -> bool) {
        for index in 0..self.journal.len() {
            let edit = self.journal[index];
            let piece = self.pieces[edit.id];
            let slots = if piece.is_live() { self.block_of(edit.id).slots.as_slice() } else { &[] };
            for (place, slot) in slots.iter().enumerate() {
                let restless = piece.start != edit.before.start && slot.on_assign.iter().any(|&term| is_violated(term));
                match self.held(&piece, place) {
                    Some(wish) if !restless && self.is_free(wish, self.span(&piece)) => self.occupy(&piece, place, wish, 1),
                    None if !slot.wanted || !restless => {}
                    _ => self.seating.waiting.push((edit.id, place)),
                }
            }
        }
        while let Some((id, place)) = self.seating.waiting.pop() {
            self.seating.search += 1;
            let found = self.find(id, place, LONGEST_PATH, random);
            self.wish(id, place, found);
            if let Some(resource) = found {
                self.occupy(&{ self.pieces[id] }, place, resource, 1);
            }
        }
    }

    /// Whether a slot may take the resource for these times.
    #[inline(always)]
    pub fn is_free(&self, id: ResourceId, span: Mask<W>) -> bool {
        let resource = &self.model.resources[id];
        let may_clash = match resource.sharing {
            Sharing::Exclusive => false,
            Sharing::Priced => self.tolerates_clashes,
            Sharing::Free => true,
        };
        (may_clash || !self.occupancy.busy(id).meets(span)) && !resource.unavailable.meets(span)
    }

    /// A resource that is free for the slot, after moving up to `depth` other pieces if need be.
    fn find(&mut self, id: PieceId, place: usize, depth: usize, random: &mut Random) -> Option<ResourceId> {
        let (piece, slot) = (self.pieces[id], &self.block_of(id).slots[place]);
        let span = self.span(&piece);
        // Further along a path, the piece has to give up what it holds.
        let excluded = self.held(&piece, place).filter(|_| depth < LONGEST_PATH);
        if let Some(free) = self.most_suitable(&piece, place, slot, excluded, random) {
            return Some(free);
        }
        if depth == 0 || !slot.wanted {
            return None;
        }
        from_anywhere(&slot.domain, random).find(|&resource| self.vacate(resource, span, depth - 1, random))
    }

    fn most_suitable(
        &mut self,
        piece: &Piece,
        place: usize,
        slot: &Slot,
        excluded: Option<ResourceId>,
        random: &mut Random,
    ) -> Option<ResourceId> {
        let span = self.span(piece);
        self.ticks += 8 + slot.domain.len() as u64 / 4;
        let is_free = |&resource: &ResourceId| self.is_free(resource, span) && Some(resource) != excluded;
        if !slot.particular {
            return from_anywhere(&slot.domain, random).find(is_free);
        }
        let load = slot.rate * piece.length() as i128;
        let has_room = |&id: &ResourceId| self.occupancy.load(id) + load <= self.model.resources[id].load_limit;
        let of_course = slot.course.iter().flat_map(|mate| {
            let others = self.pieces_of(mate.block).iter().filter(|other| other.is_live() && other.first_seat != piece.first_seat);
            others.filter_map(|other| self.held(other, mate.index))
        });
        from_anywhere(&slot.favourites, random)
            .chain(of_course.filter(|&resource| slot.admits(resource)))
            .chain(self.held(piece, place))
            .chain(from_anywhere(&slot.domain, random))
            .filter(is_free)
            .find(has_room)
    }

    /// Frees a resource for these times by giving its one holder another.
    fn vacate(&mut self, resource: ResourceId, span: Mask<W>, depth: usize, random: &mut Random) -> bool {
        self.ticks += 2;
        let search = self.seating.search;
        if std::mem::replace(&mut self.seating.visited[resource], search) == search {
            return false;
        }
        let Some((holder, place)) = self.sole_holder(resource, span) else { return false };
        let Some(other) = self.find(holder, place, depth, random) else { return false };
        let piece = self.pieces[holder];
        // The rest of the path may have moved this very seat.
        if self.held(&piece, place) == Some(resource) {
            self.occupy(&piece, place, resource, -1);
            self.wish(holder, place, Some(other));
            self.occupy(&piece, place, other, 1);
        }
        self.is_free(resource, span)
    }

    /// The piece and slot that alone keep the resource busy at these times, if the move has not
    /// changed that piece.
    fn sole_holder(&self, resource: ResourceId, span: Mask<W>) -> Option<(PieceId, usize)> {
        let taken = self.occupancy.busy(resource) & span;
        let holder = self.occupancy.owner(resource, taken.first()?)?;
        let piece = &self.pieces[holder];
        if piece.is_edited() || taken.meets(!self.span(piece)) || self.model.resources[resource].unavailable.meets(span) {
            return None;
        }
        Some((holder, self.slot_holding(holder, resource)?))
    }
}

/// All the items, starting at a random one.
fn from_anywhere<'a, T: Copy>(items: &'a [T], random: &mut Random) -> impl Iterator<Item = T> + use<'a, T> {
    let (before, after) = items.split_at(random.below(items.len()));
    after.iter().chain(before).copied()
}
