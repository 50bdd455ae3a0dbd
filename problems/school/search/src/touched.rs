//! The Ids that a move has touched, each listed once.
//!
//! Emptying the list takes time for the listed Ids only, so a move never pays for the size of the
//! school.

use index_vec::{Idx, IndexVec, index_vec};

pub struct Touched<I: Idx> {
    /// One longer than the number of Ids, so that adding can write before it decides.
    list: Vec<I>,
    len: usize,
    listed: IndexVec<I, bool>,
}

impl<I: Idx> Touched<I> {
    /// An empty list for the Ids below `capacity`.
    pub fn new(capacity: usize) -> Self {
        Self {
            list: vec![I::from_usize(0); capacity + 1],
            len: 0,
            listed: index_vec![false; capacity],
        }
    }

    /// Lists an Id, unless it is listed already. That cannot be predicted, so there is no branch on
    /// it.
    #[inline(always)]
    pub fn add(&mut self, id: I) {
        self.list[self.len] = id;
        self.len += usize::from(!std::mem::replace(&mut self.listed[id], true));
    }

    #[inline(always)]
    pub fn add_all(&mut self, ids: &[I]) {
        for &id in ids {
            self.add(id);
        }
    }

    #[inline(always)]
    pub fn ids(&self) -> &[I] {
        &self.list[..self.len]
    }

    /// Empties the list, and hands each Id to `each`.
    #[inline(always)]
    pub fn drain(&mut self, mut each: impl FnMut(I)) {
        for &id in &self.list[..self.len] {
            self.listed[id] = false;
            each(id);
        }
        self.len = 0;
    }
}
