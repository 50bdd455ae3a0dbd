//! The log that a crew's lanes write their finds to, and all read in the same order.

use std::collections::VecDeque;

use crate::walker::{Draw, Moment};

/// While a lane is so many entries behind, the others' finds are dropped.
const MOST_ENTRIES: usize = 1 << 16;

/// What every lane has to do to its copy of the landscape.
#[derive(Clone)]
pub enum Entry<Aim> {
    Draw(Draw<Aim>),
    Adapt(Moment),
}

/// The entries that some lane has not read yet.
pub struct Log<Aim> {
    entries: VecDeque<Entry<Aim>>,
    /// How many entries came before those.
    dropped: usize,
    /// How many entries each lane has read.
    read: Vec<usize>,
}

impl<Aim: Clone> Log<Aim> {
    pub fn new(lanes: usize) -> Self {
        Self { entries: VecDeque::new(), dropped: 0, read: vec![0; lanes] }
    }

    /// Appends a lane's entries, and gives it in their place all that it has not read, its own last.
    pub fn exchange(&mut self, lane: usize, entries: &mut Vec<Entry<Aim>>) {
        if self.entries.len() < MOST_ENTRIES {
            self.entries.extend(entries.drain(..));
        }
        entries.clear();
        entries.extend(self.entries.range(self.read[lane] - self.dropped..).cloned());
        self.read[lane] = self.dropped + self.entries.len();
        let read_by_all = self.read.iter().copied().min().unwrap_or(0);
        self.entries.drain(..read_by_all - self.dropped);
        self.dropped = read_by_all;
    }
}
