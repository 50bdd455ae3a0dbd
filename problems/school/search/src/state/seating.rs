//! Seating: filling the open slots of the pieces that a move has changed.
//!
//! A slot gets its wish if that is free, and otherwise the most suitable free resource. If none is
//! free, an augmenting path moves other pieces to other resources, as in bipartite matching. A slot
//! for which that fails too stays empty, so seating never makes a clash of an exclusive resource.

use index_vec::{IndexVec, index_vec};
use school_document::ResourceId;
use slotwright_common::Random;

use super::{Piece, State};
use crate::mask::Mask;
use crate::model::{PieceId, Sharing, Slot, TermId};

/// The memory that seating works in.
pub struct Seating {
    /// The pieces and slots whose wishes were not granted.
    waiting: Vec<(PieceId, usize)>,
    /// The number of the last search for a path that looked at each resource.
    visited: IndexVec<ResourceId, u64>,
    search: u64,
    /// The most pieces that one augmenting path may move.
    longest_path: usize,
}

impl Seating {
    pub fn new(resources: usize, longest_path: usize) -> Self {
        Self { waiting: Vec::new(), visited: index_vec![0; resources], search: 0, longest_path }
    }
}

impl<const W: usize> State<'_, W> {
    /// Seats all edited pieces, which have to be synced. A piece that has moved looks for
    /// something better than its wish if `is_violated` says that a term of its slot costs something.
    #[inline(always)]
    pub fn seat(&mut self, random: &mut Random, is_violated: impl Fn(TermId) -> bool) {
        (0..self.journal.len()).for_each(|index| self.release(index));
        for index in 0..self.journal.len() {
            let edit = self.journal[index];
            let piece = self.pieces[edit.id];
            let slots = if piece.is_live() { self.block_of(edit.id).slots.as_slice() } else { &[] };
            for (place, slot) in slots.iter().enumerate() {
                let restless = piece.start != edit.before.start
                    && slot.on_assign.iter().any(|&term| is_violated(term));
                match self.held(&piece, place) {
                    Some(wish) if !restless && self.can_take(wish, &piece, slot) => {
                        self.occupy(&piece, place, wish, 1)
                    }
                    None if !slot.wanted || !restless => {}
                    _ => self.seating.waiting.push((edit.id, place)),
                }
            }
        }
        while let Some((id, place)) = self.seating.waiting.pop() {
            self.seating.search += 1;
            let found = self.find(id, place, self.seating.longest_path, random);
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
            Sharing::Priced => self.style.allows_clashes,
            Sharing::Free => true,
        };
        (may_clash || !self.occupancy.busy(id).meets(span)) && !resource.unavailable.meets(span)
    }

    /// Whether the resource can carry a piece's workload as well.
    #[inline(always)]
    pub fn has_room(&self, id: ResourceId, piece: &Piece, slot: &Slot) -> bool {
        let limit = self.model.resources[id].load_limit;
        limit.is_none_or(|limit| {
            self.style.allows_clashes
                || slot.rate == 0
                || self.occupancy.load(id) + slot.rate * piece.length() as i128 <= limit
        })
    }

    /// Whether the resource is free for the piece, and can carry its workload.
    #[inline(always)]
    pub fn can_take(&self, id: ResourceId, piece: &Piece, slot: &Slot) -> bool {
        self.is_free(id, self.span(piece)) && self.has_room(id, piece, slot)
    }

    /// Finds a resource that is free for a slot, if need be after moving up to `depth` other
    /// pieces.
    fn find(
        &mut self,
        id: PieceId,
        place: usize,
        depth: usize,
        random: &mut Random,
    ) -> Option<ResourceId> {
        let (piece, slot) = (self.pieces[id], &self.block_of(id).slots[place]);
        // Further along a path, the piece has to give up what it holds.
        let excluded = self.held(&piece, place).filter(|_| depth < self.seating.longest_path);
        if let Some(free) = self.most_suitable(&piece, place, slot, excluded, random) {
            return Some(free);
        }
        if depth == 0 || !slot.wanted {
            return None;
        }
        from_anywhere(&slot.domain, random).find(|&resource| {
            self.vacate(resource, self.span(&piece), depth - 1, random).is_some()
                && self.can_take(resource, &piece, slot)
        })
    }

    /// Finds a free resource for a slot. It prefers the slot's favourites, then what the rest of
    /// its course holds, and then its wish.
    fn most_suitable(
        &mut self,
        piece: &Piece,
        place: usize,
        slot: &Slot,
        excluded: Option<ResourceId>,
        random: &mut Random,
    ) -> Option<ResourceId> {
        self.ticks += 8 + slot.domain.len() as u64 / 4;
        let suits = |&id: &ResourceId| self.can_take(id, piece, slot) && Some(id) != excluded;
        if !slot.particular {
            return from_anywhere(&slot.domain, random).find(suits);
        }
        let of_course = slot.course.iter().flat_map(|mate| {
            let others = self
                .pieces_of(mate.block)
                .iter()
                .filter(|other| other.is_live() && other.first_seat != piece.first_seat);
            others.filter_map(|other| self.held(other, mate.index))
        });
        from_anywhere(&slot.favourites, random)
            .chain(of_course.filter(|&resource| slot.admits(resource)))
            .chain(self.held(piece, place))
            .chain(from_anywhere(&slot.domain, random))
            .find(suits)
    }

    /// Gives another resource to the one piece that keeps this resource busy at these times. If no
    /// piece does, the resource lacks room for more work, and any piece that holds it will do.
    fn vacate(
        &mut self,
        resource: ResourceId,
        span: Mask<W>,
        depth: usize,
        random: &mut Random,
    ) -> Option<()> {
        self.ticks += 4;
        let search = self.seating.search;
        if std::mem::replace(&mut self.seating.visited[resource], search) == search
            || self.model.resources[resource].unavailable.meets(span)
        {
            return None;
        }
        let busy = self.occupancy.busy(resource);
        let (holder, place) =
            self.holder(resource, (busy & span).first().or_else(|| busy.pick(random))?)?;
        let piece = self.pieces[holder];
        if (busy & span).meets(!self.span(&piece)) {
            return None;
        }
        let other = self.find(holder, place, depth, random)?;
        self.occupy(&piece, place, resource, -1);
        self.wish(holder, place, Some(other));
        self.occupy(&piece, place, other, 1);
        Some(())
    }

    /// The piece and the open slot that hold the resource at a time, unless the move has changed them.
    pub fn holder(&self, resource: ResourceId, time: usize) -> Option<(PieceId, usize)> {
        let owner = self
            .occupancy
            .owner(resource, time)
            .filter(|&owner| !self.pieces[owner].is_edited())?;
        Some((owner, self.slot_holding(owner, resource)?))
    }
}

/// All the items, starting at a random one.
fn from_anywhere<'a, T: Copy>(
    items: &'a [T],
    random: &mut Random,
) -> impl Iterator<Item = T> + use<'a, T> {
    let (before, after) = items.split_at(random.below(items.len()));
    after.iter().chain(before).copied()
}
