//! When each resource is busy, with which piece, and under what workload.
//!
//! An exclusive resource never has a clash, so its busy times are a mask that moves just flip. Any
//! other resource has a count of attendances at each time, and is busy where that is positive.
//! Masks, counts and workloads follow a move at once, and the table of owners only at a commit.

use std::ops::Range;

use index_vec::{IndexSlice, IndexVec, index_vec};
use school_document::ResourceId;

use crate::mask::Mask;
use crate::model::{Model, PieceId, Sharing};
use crate::touched::Touched;

pub struct Occupancy<const W: usize> {
    times: usize,
    busy: IndexVec<ResourceId, Busy<W>>,
    /// The resources whose busy times may have changed.
    pub touched: Touched<ResourceId>,
    /// For each time and then each resource, a piece that was there at the last commit.
    owners: Vec<PieceId>,
    /// The Id after the last piece's, which stands for no owner.
    nobody: PieceId,
    /// For each resource and then each time, how many pieces it attends. It is kept only for
    /// resources that are not exclusive.
    attendance: Vec<u32>,
    total_attendance: IndexVec<ResourceId, i64>,
    /// What the current move added to the attendance.
    pub attendance_log: Vec<Attendance>,
    loads: IndexVec<ResourceId, i128>,
    /// What the current move added to the workloads.
    pub load_log: Vec<(ResourceId, i128)>,
}

/// A change in the number of pieces that a resource attends at some times.
#[derive(Clone)]
pub struct Attendance {
    pub resource: ResourceId,
    pub times: Range<usize>,
    pub change: i32,
}

/// A resource's busy times with the current move, and without it.
#[derive(Clone, Copy)]
struct Busy<const W: usize> {
    now: Mask<W>,
    committed: Mask<W>,
}

impl<const W: usize> Occupancy<W> {
    pub fn new(model: &Model<W>) -> Self {
        let (count, nobody) = (model.resources.len(), PieceId::new(model.pieces));
        let any_shared =
            model.resources.iter().any(|resource| resource.sharing != Sharing::Exclusive);
        Self {
            times: model.times,
            busy: index_vec![Busy { now: Mask::EMPTY, committed: Mask::EMPTY }; count],
            touched: Touched::new(count),
            owners: vec![nobody; model.times * count],
            nobody,
            attendance: vec![0; if any_shared { model.times * count } else { 0 }],
            total_attendance: index_vec![0; count],
            attendance_log: Vec::new(),
            loads: model.resources.iter().map(|resource| resource.base_load).collect(),
            load_log: Vec::new(),
        }
    }

    #[inline(always)]
    pub fn busy(&self, resource: ResourceId) -> Mask<W> {
        self.busy[resource].now
    }

    /// The times at which several of the resources are busy.
    #[inline(always)]
    pub fn several_busy(&self, resources: &[ResourceId]) -> Mask<W> {
        let (mut once, mut twice) = (Mask::EMPTY, Mask::EMPTY);
        for &resource in resources {
            twice |= once & self.busy(resource);
            once |= self.busy(resource);
        }
        twice
    }

    /// The times at which any of the resources is busy.
    #[inline(always)]
    pub fn any_busy(&self, resources: &[ResourceId]) -> Mask<W> {
        let mut busy = Mask::EMPTY;
        for &resource in resources {
            busy |= self.busy(resource);
        }
        busy
    }

    #[inline(always)]
    pub fn has_changed(&self, resource: ResourceId) -> bool {
        !(self.busy[resource].now ^ self.busy[resource].committed).is_empty()
    }

    #[inline(always)]
    pub fn owner(&self, resource: ResourceId, time: usize) -> Option<PieceId> {
        Some(self.owners[self.cell(resource, time)]).filter(|&owner| owner != self.nobody)
    }

    /// Each resource's owner at a time, or the Id after the last piece's.
    #[inline(always)]
    pub fn owners_at(&self, time: usize) -> &IndexSlice<ResourceId, [PieceId]> {
        IndexSlice::new(&self.owners[time * self.busy.len()..][..self.busy.len()])
    }

    #[inline(always)]
    fn cell(&self, resource: ResourceId, time: usize) -> usize {
        debug_assert!(time < self.times && resource.index() < self.busy.len());
        time * self.busy.len() + resource.index()
    }

    #[inline(always)]
    pub fn load(&self, resource: ResourceId) -> i128 {
        self.loads[resource]
    }

    /// A shared resource's attendances beyond one at a time.
    #[inline(always)]
    pub fn clashes(&self, resource: ResourceId) -> i64 {
        self.total_attendance[resource] - self.busy(resource).count() as i64
    }

    pub fn clashes_by_time(&self, resource: ResourceId) -> impl Iterator<Item = i64> {
        let row = &self.attendance[resource.index() * self.times..][..self.times];
        row.iter().map(|count| count.saturating_sub(1).into())
    }

    /// Flips an exclusive resource's times. The order of a move's flips does not matter, so pieces
    /// may pass through each other as long as they end apart.
    #[inline(always)]
    pub fn flip(&mut self, resource: ResourceId, times: Mask<W>) {
        self.busy[resource].now ^= times;
        self.touched.add(resource);
    }

    /// Adds 1 or -1 to a shared resource's attendance.
    pub fn attend(&mut self, resource: ResourceId, times: Range<usize>, change: i32) {
        if times.start < self.times {
            self.count(resource, times.clone(), change);
            self.touched.add(resource);
            self.attendance_log.push(Attendance { resource, times, change });
        }
    }

    fn count(&mut self, resource: ResourceId, times: Range<usize>, change: i32) {
        self.total_attendance[resource] += times.len() as i64 * i64::from(change);
        for time in times {
            let count = &mut self.attendance[resource.index() * self.times + time];
            debug_assert!(count.checked_add_signed(change).is_some());
            *count = count.wrapping_add_signed(change);
            self.busy[resource].now.set(time, *count > 0);
        }
    }

    pub fn add_load(&mut self, resource: ResourceId, load: i128) {
        self.loads[resource] += load;
        self.load_log.push((resource, load));
    }

    #[inline(always)]
    pub fn own(&mut self, resource: ResourceId, time: usize, piece: PieceId) {
        let cell = self.cell(resource, time);
        self.owners[cell] = piece;
    }

    #[inline(always)]
    pub fn disown(&mut self, resource: ResourceId, time: usize, piece: PieceId) {
        let cell = self.cell(resource, time);
        if self.owners[cell] == piece {
            self.owners[cell] = self.nobody;
        }
    }

    #[inline(always)]
    pub fn commit(&mut self) {
        self.touched.drain(|resource| self.busy[resource].committed = self.busy[resource].now);
        self.attendance_log.clear();
        self.load_log.clear();
    }

    #[inline(always)]
    pub fn undo(&mut self) {
        while let Some(Attendance { resource, times, change }) = self.attendance_log.pop() {
            self.count(resource, times, -change);
        }
        while let Some((resource, load)) = self.load_log.pop() {
            self.loads[resource] -= load;
        }
        self.touched.drain(|resource| self.busy[resource].now = self.busy[resource].committed);
    }
}
