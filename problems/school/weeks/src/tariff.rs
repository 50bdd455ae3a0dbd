//! What a constraint charges for a deviation, in the parts in which prices are counted.
//!
//! The relaxation may charge less than the plain evaluator, but never more.

use school_document::{Bounds, CostFunction, LoweredConstraint};
use slotwright_bound::{HIGHEST_PRICE, NEVER, PARTS};

/// The price of a constraint. A required one forbids every deviation, since only valid timetables count.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Tariff {
    pub required: bool,
    weight: u32,
    function: CostFunction,
}

impl Tariff {
    pub fn of(
        &LoweredConstraint { required, weight, function, .. }: &LoweredConstraint<'_>,
    ) -> Self {
        Self { required, weight, function }
    }

    /// The cost of a point with this one deviation.
    pub fn cost(self, deviation: i64) -> i64 {
        if self.required {
            return if deviation > 0 { NEVER } else { 0 };
        }
        let cost = self.function.apply(&[deviation]) * i128::from(self.weight) * i128::from(PARTS);
        cost.min(HIGHEST_PRICE.into()) as i64
    }

    /// The cost of each count from 0 to `most`.
    pub fn table(self, bounds: Bounds, most: usize) -> Vec<i64> {
        (0..=most as i64).map(|count| self.cost(bounds.deviation(count))).collect()
    }

    /// Whether so many deviations of one point cost at least the sum of what each would cost alone.
    pub fn adds_deviations(self, deviations: usize) -> bool {
        self.required || deviations <= 1 || self.function != CostFunction::Step
    }

    /// The least that each unit of a deviation costs, however many there are.
    pub fn rate(self) -> i64 {
        let is_step = matches!(self.function, CostFunction::Step | CostFunction::SumSteps);
        if is_step && !self.required { 0 } else { self.cost(1) }
    }

    /// How many units of a deviation are worth telling apart, up to `depth`. Each unit after those costs at
    /// least as much as the first of them.
    pub fn distinct_units(self, depth: i64) -> i64 {
        match self.function {
            _ if self.required => 0,
            CostFunction::Linear => 0,
            CostFunction::Step | CostFunction::SumSteps => 1,
            CostFunction::Quadratic | CostFunction::SumSquares => depth,
        }
    }
}

/// The sum of two charges, either of which may be [`NEVER`]. Any other sum is cut off at the highest price, so
/// that no number of rules makes a week overflow.
pub fn add(a: i64, b: i64) -> i64 {
    if a >= NEVER || b >= NEVER { NEVER } else { (a + b).min(HIGHEST_PRICE) }
}

/// The sum of so many equal charges, as [`add`] would give it.
pub fn repeated(charge: i64, times: i64) -> i64 {
    if charge >= NEVER && times > 0 {
        NEVER
    } else {
        charge.saturating_mul(times).min(HIGHEST_PRICE)
    }
}

/// The exact sum of two costs at some prices, either of which may be [`NEVER`].
#[inline(always)]
pub fn plus(a: i64, b: i64) -> i64 {
    if a >= NEVER || b >= NEVER { NEVER } else { a + b }
}

/// Whether a sum of costs and prices stands for something that can be done. Negative prices may have taken
/// a little off [`NEVER`].
#[inline(always)]
pub fn is_possible(cost: i64) -> bool {
    cost < NEVER / 2
}
