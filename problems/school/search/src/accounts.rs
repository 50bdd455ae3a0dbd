//! What each point costs, and how heavily its hard cost weighs.
//!
//! A point's weight grows while it is violated and fades afterwards, as in the breakout method
//! (Morris, 1993). Each hard rule so gets about the least weight that makes it hold, and the search
//! can pass through timetables that break the others.

use index_vec::{Idx, IndexVec, index_vec};
use slotwright_common::Cost;

use super::costs::Price;
use super::settings::{SETTINGS, WeightSettings};
use super::sparse_set::SparseSet;
use super::temperature::Temperatures;

pub struct Accounts<I: Idx> {
    costs: IndexVec<I, Cost>,
    /// What each cost weighs, with any surcharge.
    energies: IndexVec<I, f64>,
    /// Energy for each unit of hard cost.
    weights: IndexVec<I, f32>,
    /// What each weight is relative to the others, before any has grown.
    scales: IndexVec<I, f32>,
    /// The price of each point's hard cost, if it can have any.
    prices: IndexVec<I, Option<Price>>,
    /// The costs and energies after the current move, where they may differ.
    changes: Vec<(I, Cost, f64)>,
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
    pub fn new(temperatures: Temperatures, progress: f64, is_strained: bool) -> Self {
        let WeightSettings { floor, ceiling, growth, fade, .. } = SETTINGS.weights;
        let Temperatures { heavy, steepest, .. } = temperatures;
        let fade = if is_strained { fade.0 } else { fade.1 } * (1.0 - progress).powi(2);
        Self {
            floor: (heavy * (floor.0 + (floor.1 - floor.0) * progress)) as f32,
            ceiling: (heavy * ceiling.0).max(steepest * ceiling.1) as f32,
            increment: (heavy * growth.1) as f32,
            retention: (1.0 - fade) as f32,
        }
    }
}

impl<I: Idx> Accounts<I> {
    /// Points with these costs, and prices of their hard cost.
    pub fn new(points: impl ExactSizeIterator<Item = (Cost, Option<Price>)>) -> Self {
        let count = points.len();
        let (costs, prices): (Vec<Cost>, Vec<Option<Price>>) = points.unzip();
        let scale = |price: &Option<Price>| {
            price.map_or(1.0, |price| (price.weight as f32).powf(-SETTINGS.weights.levelling))
        };
        let mut violated = SparseSet::new(count);
        for (index, cost) in costs.iter().enumerate() {
            violated.set(I::from_usize(index), cost.hard > 0);
        }
        Self {
            energies: costs.iter().map(|cost| cost.soft as f64).collect(),
            costs: costs.into(),
            weights: index_vec![0.0; count],
            scales: prices.iter().map(scale).collect(),
            prices: prices.into(),
            changes: Vec::new(),
            violated,
        }
    }

    /// The real cost of all points.
    pub fn total(&self) -> Cost {
        self.costs.iter_enumerated().map(|(point, &cost)| self.real(point, cost)).sum()
    }

    /// What the school's rules make of a point's cost.
    #[inline(always)]
    fn real(&self, point: I, cost: Cost) -> Cost {
        self.prices[point].filter(|_| cost.hard != 0).map_or(cost, |price| price.real(cost))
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
        self.energies[point]
    }

    /// For a point that weighs more than its cost.
    pub fn set_energy(&mut self, point: I, energy: f64) {
        self.energies[point] = energy;
    }

    /// Notes a point's cost and energy after the current move.
    #[inline(always)]
    pub fn propose(&mut self, point: I, cost: Cost, energy: f64) {
        self.changes.push((point, cost, energy));
    }

    /// What the proposed costs would add to the real cost.
    pub fn rise(&self) -> Cost {
        self.changes
            .iter()
            .map(|&(point, cost, _)| self.real(point, cost - self.costs[point]))
            .sum()
    }

    /// Keeps the proposed costs, and tells `changed` of each that differs, and by how much.
    /// Returns the change in the real cost.
    #[inline(always)]
    pub fn commit(&mut self, mut changed: impl FnMut(I, Cost)) -> Cost {
        let mut total = Cost::ZERO;
        for &(point, cost, energy) in &self.changes {
            self.energies[point] = energy;
            let change = cost - std::mem::replace(&mut self.costs[point], cost);
            if change != Cost::ZERO {
                self.violated.set(point, cost.hard > 0);
                total += self.real(point, change);
                changed(point, change);
            }
        }
        self.changes.clear();
        total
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
            self.weights[point] =
                grown.min(match self.prices[point].map_or(0, |price| price.worth) {
                    0 => step.ceiling * scale,
                    worth => (worth as f32 * SETTINGS.weights.firm_ceiling).max(step.floor * scale),
                });
            self.energies[point] = self.energy_of(point, self.costs[point]);
        }
    }
}
