//! A set of Ids that can be changed, and drawn from at random, in constant time.
//!
//! The members are a dense list, and each Id knows its place in that list.

use index_vec::{Idx, IndexVec, index_vec};

const ABSENT: u32 = u32::MAX;

pub struct SparseSet<I: Idx> {
    members: Vec<I>,
    places: IndexVec<I, u32>,
}

impl<I: Idx> SparseSet<I> {
    /// An empty set for the Ids below `capacity`.
    pub fn new(capacity: usize) -> Self {
        Self { members: Vec::new(), places: index_vec![ABSENT; capacity] }
    }

    #[inline(always)]
    pub fn members(&self) -> &[I] {
        &self.members
    }

    /// Adds an Id to the set, or removes it.
    #[inline]
    pub fn set(&mut self, id: I, member: bool) {
        let place = self.places[id];
        debug_assert!(place == ABSENT || self.members[place as usize] == id);
        if member && place == ABSENT {
            self.places[id] = self.members.len() as u32;
            self.members.push(id);
        } else if !member && place != ABSENT {
            self.members.swap_remove(place as usize);
            if let Some(&moved) = self.members.get(place as usize) {
                self.places[moved] = place;
            }
            self.places[id] = ABSENT;
        }
    }
}
