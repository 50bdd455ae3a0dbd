//! What each point costs, and how heavily its hard cost weighs.
//!
//! A point's weight grows while it is violated and fades afterwards, as in the breakout method
//! (Morris, 1993). Each hard rule so gets about the least weight that makes it hold, and the search
//! can pass through timetables that break the others.

use index_vec::{Idx, IndexVec, index_vec};
use slotwright_common::Cost;

use super::settings::{SETTINGS, WeightSettings};
use super::sparse_set::SparseSet;
use super::temperature::Temperatures;

pub struct Accounts<I: Idx> {
    costs: IndexVec<I, Cost>,
    /// Energy for each unit of hard cost.
    weights: IndexVec<I, f32>,
    /// What each weight is relative to the others, before any has grown.
    scales: IndexVec<I, f32>,
    /// The costs after the current move, where they differ.
    changes: Vec<(I, Cost)>,
    /// The points with hard cost.
    pub violated: SparseSet<I>,
}

/// One step of the weights, in energy for each unit of a point's scale.
#[derive(Clone, Copy)]
pub struct Adjustment {
    floor: f32,
    ceiling: f32,
    increment: f32,
    /// The share of a weight that stays.
    retention: f32,
}

impl Adjustment {
    /// `progress` runs from 0 to 1 over a task.
    pub fn new(temperatures: Temperatures, progress: f64, feasible: bool) -> Self {
        let WeightSettings { floor, ceiling, growth, fade, .. } = SETTINGS.weights;
        let Temperatures { hot, steepest, .. } = temperatures;
        let fade = if feasible { fade.1 } else { fade.0 } * (1.0 - progress).powi(2);
        Self {
            floor: (hot * (floor.0 + (floor.1 - floor.0) * progress)) as f32,
            ceiling: (hot * ceiling.0).max(steepest * ceiling.1) as f32,
            increment: (hot * growth.1) as f32,
            retention: (1.0 - fade) as f32,
        }
    }
}

impl<I: Idx> Accounts<I> {
    /// Points with these costs and scales.
    pub fn new(points: impl ExactSizeIterator<Item = (Cost, f32)>) -> Self {
        let count = points.len();
        let (costs, scales): (Vec<Cost>, Vec<f32>) = points.unzip();
        let mut violated = SparseSet::new(count);
        for (index, cost) in costs.iter().enumerate() {
            violated.set(I::from_usize(index), cost.hard > 0);
        }
        Self {
            costs: costs.into(),
            weights: index_vec![0.0; count],
            scales: scales.into(),
            changes: Vec::new(),
            violated,
        }
    }

    pub fn total(&self) -> Cost {
        self.costs.iter().copied().sum()
    }

    #[inline(always)]
    pub fn cost(&self, point: I) -> Cost {
        self.costs[point]
    }

    /// The energy that this cost would have at the point.
    #[inline(always)]
    pub fn energy_of(&self, point: I, cost: Cost) -> f64 {
        cost.soft as f64 + cost.hard as f64 * f64::from(self.weights[point])
    }

    #[inline(always)]
    pub fn energy(&self, point: I) -> f64 {
        self.energy_of(point, self.costs[point])
    }

    /// Notes a point's cost after the current move, and returns its energy.
    #[inline(always)]
    pub fn propose(&mut self, point: I, cost: Cost) -> f64 {
        self.changes.push((point, cost));
        self.energy_of(point, cost)
    }

    /// Keeps the proposed costs, and tells `changed` of each that differs, and by how much.
    #[inline(always)]
    pub fn commit(&mut self, mut changed: impl FnMut(I, Cost)) {
        for &(point, cost) in &self.changes {
            let change = cost - std::mem::replace(&mut self.costs[point], cost);
            if change != Cost::ZERO {
                self.violated.set(point, cost.hard > 0);
                changed(point, change);
            }
        }
        self.changes.clear();
    }

    #[inline(always)]
    pub fn undo(&mut self) {
        self.changes.clear();
    }

    pub fn adjust(&mut self, step: Adjustment) {
        for (weight, scale) in self.weights.iter_mut().zip(&self.scales) {
            *weight = (*weight * step.retention).max(step.floor * scale);
        }
        for &point in self.violated.members() {
            let scale = self.scales[point];
            let grown =
                self.weights[point] * SETTINGS.weights.growth.0 as f32 + step.increment * scale;
            self.weights[point] = grown.min(step.ceiling * scale);
        }
    }
}
