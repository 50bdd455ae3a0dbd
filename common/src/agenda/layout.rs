//! What a page shows of the whole solution, before the grids of its owners.

use std::ops::Range;

/// The view with which a page opens.
#[derive(Clone, Debug, Default)]
pub enum Layout {
    /// The page has only grids, as a school's does.
    #[default]
    Grids,
    /// The page lists all that takes place, slot by slot.
    Programme,
    /// The page draws the entries as bars under a curve of capacity.
    Gantt(Gantt),
}

/// Entries as bars on a line of time.
#[derive(Clone, Debug, Default)]
pub struct Gantt {
    /// The curve of capacity, ascending in time from 0.
    pub capacity: Vec<CapacityStep>,
    /// The bars. An entry that changes its lane has several.
    pub bars: Vec<Bar>,
}

/// A change in the number of lanes.
#[derive(Clone, Copy, Debug)]
pub struct CapacityStep {
    /// The time of the change.
    pub from: i64,
    /// How many lanes there are from then on.
    pub lanes: usize,
}

/// A stretch of an entry in one lane.
#[derive(Clone, Debug)]
pub struct Bar {
    /// An index into [`Agenda::entries`](super::Agenda::entries).
    pub entry: usize,
    /// The bar's lane, counted from 0 at the bottom.
    pub lane: usize,
    /// The time during which the entry runs in this lane.
    pub time: Range<i64>,
    /// The time after which the entry is late.
    pub due: i64,
}
