//! What a deviation from a rule costs.
//!
//! A *firm* rule is a wish that is searched as a hard rule. Its price charges hard cost, which
//! [`Price::real`] turns back into the soft cost that the school asked for.

use school_document::{CostFunction, LoweredConstraint};
use slotwright_common::Cost;

/// A point's cost is capped here, so that sums cannot overflow. The plain evaluator has no cap.
const CEILING: i64 = 1 << 36;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Price {
    /// Whether the price charges hard cost, as those of hard and of firm rules do.
    pub required: bool,
    /// For a firm rule, the real soft cost of each unit of hard cost that it charges. Otherwise it
    /// is 0.
    pub worth: u32,
    pub function: CostFunction,
    pub weight: i64,
}

impl Price {
    pub fn of(constraint: &LoweredConstraint<'_>) -> Self {
        Self {
            required: constraint.required,
            worth: 0,
            function: constraint.function,
            weight: constraint.weight.into(),
        }
    }

    /// Whether the function applies to each of a point's deviations, and not to their sum.
    #[inline(always)]
    pub fn is_per_entry(self) -> bool {
        matches!(self.function, CostFunction::SumSquares | CostFunction::SumSteps)
    }

    /// The cost of a point with one deviation.
    #[inline(always)]
    pub fn cost(self, deviation: i64) -> Cost {
        self.times(shape(self.function, deviation))
    }

    /// The cost of a point with several deviations.
    pub fn cost_of_entries(self, deviations: impl Iterator<Item = i64>) -> Cost {
        if self.is_per_entry() {
            self.times(
                deviations
                    .map(|deviation| shape(self.function, deviation))
                    .fold(0, i64::saturating_add),
            )
        } else {
            self.cost(deviations.sum())
        }
    }

    /// A cost at this price, as the school's rules count it.
    #[inline(always)]
    pub fn real(self, cost: Cost) -> Cost {
        match self.worth {
            0 => cost,
            worth => Cost::new(0, cost.soft + cost.hard * i64::from(worth)),
        }
    }

    #[inline(always)]
    fn times(self, factor: i64) -> Cost {
        debug_assert!(factor >= 0, "no deviation is negative");
        let cost = self.weight.saturating_mul(factor).min(CEILING >> self.worth.max(1).ilog2());
        if self.required { Cost::new(cost, 0) } else { Cost::new(0, cost) }
    }
}

/// The cost function of one deviation.
#[inline(always)]
pub fn shape(function: CostFunction, deviation: i64) -> i64 {
    match function {
        CostFunction::Linear => deviation,
        CostFunction::Quadratic | CostFunction::SumSquares => {
            deviation.saturating_mul(deviation).min(CEILING)
        }
        CostFunction::Step | CostFunction::SumSteps => deviation.min(1),
    }
}
