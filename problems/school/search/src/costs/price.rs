//! What a deviation costs.

use school_document::{CostFunction, LoweredConstraint};
use slotwright_common::Cost;

/// A point's cost is capped here, so that sums cannot overflow. The plain evaluator has no cap.
const CEILING: i64 = 1 << 36;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Price {
    /// Whether it charges hard cost. So does a firm rule, until the ledger adds the costs up.
    pub required: bool,
    /// For a firm rule, the soft cost of each unit that it charges. Otherwise 0.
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

    /// What the school's rules make of a cost at this price.
    #[inline(always)]
    pub fn real(self, cost: Cost) -> Cost {
        match self.worth {
            0 => cost,
            worth => Cost::new(0, cost.soft + cost.hard * i64::from(worth)),
        }
    }

    #[inline(always)]
    fn times(self, factor: i64) -> Cost {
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
