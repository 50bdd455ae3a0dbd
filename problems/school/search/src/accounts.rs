//! What each point costs, and how heavily its hard cost weighs in the energy.
//!
//! A *point* is whatever has a cost of its own: a term, or the busy times of a resource. Its weight
//! grows while it is violated and fades afterwards, as in the breakout method (Morris, 1993). Each
//! hard rule so gets about the least weight that makes it hold, and the search can pass through
//! timetables that break the others.
//!
//! The costs of a move are only *proposed* at first. Until they are committed, everything here
//! still describes the timetable before the move.

use index_vec::{Idx, IndexVec, index_vec};
use slotwright_anneal::Memory;
use slotwright_common::Cost;

use super::costs::Price;
use super::settings::WeightSettings;
use super::sparse_set::SparseSet;
use super::temperature::Temperatures;

/// The costs, weights and energies of one kind of point.
pub struct Accounts<I: Idx> {
    costs: IndexVec<I, Cost>,
    /// The energy of each point: its cost at its weight, plus any surcharge of the guide or a
    /// quota.
    energies: IndexVec<I, f64>,
    /// The energy of each unit of a point's hard cost.
    weights: IndexVec<I, f32>,
    /// Each point's weight relative to the others, before any has grown.
    scales: IndexVec<I, f32>,
    /// The price of each point's hard cost, if it can have any.
    prices: IndexVec<I, Option<Price>>,
    /// The points that the current move may have changed.
    changes: Vec<Change<I>>,
    /// The points with hard cost.
    pub violated: SparseSet<I>,
}

/// A point's cost and energy after the current move.
#[derive(Clone, Copy)]
struct Change<I> {
    point: I,
    cost: Cost,
    energy: f64,
}

/// One adjustment of the weights. Its amounts are energy for each unit of a point's scale.
#[derive(Clone, Copy)]
pub struct Adjustment {
    floor: f32,
    ceiling: f32,
    /// The factor by which a violated point's weight grows, before the increment is added.
    growth: f32,
    increment: f32,
    /// The ceiling of a firm rule, in multiples of its own weight.
    firm_ceiling: f32,
    /// The share of a weight that does not fade.
    retention: f32,
}

impl Adjustment {
    /// The adjustment at a share `progress` of a task, while some rule is violated or while none
    /// is.
    pub fn new(
        settings: &WeightSettings,
        temperatures: Temperatures,
        progress: f64,
        has_violations: bool,
    ) -> Self {
        let WeightSettings { first_floor, last_floor, ceiling, steep_ceiling, .. } = *settings;
        let Temperatures { heavy, steepest, .. } = temperatures;
        let fade =
            if has_violations { settings.fade_while_broken } else { settings.fade_while_valid };
        let fade = fade * (1.0 - progress).powi(2);
        Self {
            floor: (heavy * (first_floor + (last_floor - first_floor) * progress)) as f32,
            ceiling: (heavy * ceiling).max(steepest * steep_ceiling) as f32,
            growth: settings.growth as f32,
            increment: (heavy * settings.increment) as f32,
            firm_ceiling: settings.firm_ceiling as f32,
            retention: (1.0 - fade) as f32,
        }
    }
}

impl<I: Idx> Accounts<I> {
    /// Opens an account for each point, from its cost and the price of its hard cost.
    pub fn new(
        points: impl ExactSizeIterator<Item = (Cost, Option<Price>)>,
        settings: &WeightSettings,
    ) -> Self {
        let count = points.len();
        let (costs, prices): (Vec<Cost>, Vec<Option<Price>>) = points.unzip();
        let scale = |price: &Option<Price>| {
            price.map_or(1.0, |price| (price.weight as f32).powf(-settings.levelling as f32))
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

    /// Makes a point's hard cost weigh so many times as much, from the next adjustment on.
    pub fn stress(&mut self, point: I, factor: f32) {
        self.scales[point] *= factor;
    }

    /// The real cost of all points.
    pub fn total(&self) -> Cost {
        self.costs.iter_enumerated().map(|(point, &cost)| self.real(point, cost)).sum()
    }

    /// A point's cost as the school's rules count it: the hard cost of a firm rule is really soft.
    #[inline(always)]
    fn real(&self, point: I, cost: Cost) -> Cost {
        self.prices[point].filter(|_| cost.hard != 0).map_or(cost, |price| price.real(cost))
    }

    #[inline(always)]
    pub fn cost(&self, point: I) -> Cost {
        self.costs[point]
    }

    /// The energy of some points together. It is a plain loop, because an iterator's `sum` is not
    /// always inlined into the search's loop.
    #[inline(always)]
    pub fn total_energy(&self, ids: &[I]) -> f64 {
        let mut total = 0.0;
        for &id in ids {
            total += self.energy(id);
        }
        total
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

    /// Sets the energy of a point that has a surcharge.
    pub fn set_energy(&mut self, point: I, energy: f64) {
        self.energies[point] = energy;
    }

    /// Notes a point's cost and energy after the current move.
    #[inline(always)]
    pub fn propose(&mut self, point: I, cost: Cost, energy: f64) {
        debug_assert!(cost.hard >= 0 && cost.soft >= 0 && energy >= 0.0, "pruning relies on it");
        self.changes.push(Change { point, cost, energy });
    }

    /// What the proposed costs would add to the real cost.
    pub fn delta(&self) -> Cost {
        self.changes
            .iter()
            .map(|&Change { point, cost, .. }| self.real(point, cost - self.costs[point]))
            .sum()
    }

    /// Whether every proposed cost and energy is the present one.
    pub fn is_level(&self) -> bool {
        self.changes
            .iter()
            .all(|it| it.cost == self.costs[it.point] && it.energy == self.energies[it.point])
    }

    /// Packs or unpacks the weights.
    pub fn recall(&mut self, memory: &mut Memory) {
        self.weights.iter_mut().for_each(|weight| memory.weight(weight));
    }

    /// Keeps the proposed costs, and calls `changed` with each point whose cost differs and the
    /// difference. Returns the change in the real cost.
    #[inline(always)]
    pub fn commit(&mut self, mut changed: impl FnMut(I, Cost)) -> Cost {
        let mut total = Cost::ZERO;
        for &Change { point, cost, energy } in &self.changes {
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

    /// Lets all weights fade, and then raises those of the violated points.
    pub fn adjust(&mut self, step: Adjustment) {
        debug_assert!(self.changes.is_empty(), "weights change only between moves");
        for (weight, scale) in self.weights.iter_mut().zip(&self.scales) {
            *weight = (*weight * step.retention).max(step.floor * scale);
        }
        for &point in self.violated.members() {
            let scale = self.scales[point];
            let grown = self.weights[point] * step.growth + step.increment * scale;
            self.weights[point] =
                grown.min(match self.prices[point].map_or(0, |price| price.worth) {
                    0 => step.ceiling * scale,
                    worth => (worth as f32 * step.firm_ceiling).max(step.floor * scale),
                });
            self.energies[point] = self.energy_of(point, self.costs[point]);
        }
    }
}
