//! The plain evaluator's verdict.

use std::fmt;

use crate::Cost;

/// A solution's cost, and where it arises.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Score {
    /// The total.
    pub cost: Cost,
    /// Every constraint of the instance, in file order.
    pub constraints: Vec<ConstraintCost>,
    /// What else the problem's field quotes of a solution.
    pub figures: Vec<Figure>,
}

/// A number that is quoted beside the cost, such as the cost for each student.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Figure {
    id: &'static str,
    total: i64,
    divisor: i64,
}

impl Figure {
    #[doc(hidden)]
    pub fn new(id: &'static str, total: i64, divisor: usize) -> Self {
        Self { id, total, divisor: divisor.max(1) as i64 }
    }

    /// Its name in JSON: `cost_per_student`.
    pub fn id(&self) -> &'static str {
        self.id
    }

    /// The number.
    pub fn value(&self) -> f64 {
        self.total as f64 / self.divisor as f64
    }
}

impl fmt::Display for Figure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let decimals = if self.divisor == 1 { 0 } else { 4 };
        write!(f, "{} {:.decimals$}", self.id.replace('_', " "), self.value())
    }
}

/// What one constraint charges.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ConstraintCost {
    /// The constraint's Id.
    pub id: String,
    /// Its name, as the instance gives it.
    pub name: String,
    /// Its kind, in the format's words: `LimitIdleTimes`.
    pub kind: String,
    /// What it charges for, in everyday words: `gaps between lessons`.
    pub meaning: String,
    /// Whether it is a hard rule.
    pub required: bool,
    /// Its cost, which is hard if it is required and soft otherwise.
    pub cost: i64,
    /// The names of the resources or events at which the cost arises.
    pub points: Vec<String>,
}

impl Score {
    /// A total that is not broken down.
    #[doc(hidden)]
    pub fn of(cost: Cost) -> Self {
        Self { cost, constraints: Vec::new(), figures: Vec::new() }
    }

    /// Adds the constraints up, unless a total does not fit 64 bits.
    #[doc(hidden)]
    pub fn total(constraints: Vec<ConstraintCost>) -> Option<Self> {
        let sum = |required: bool| {
            let mut costs = constraints.iter().filter(|c| c.required == required);
            costs.try_fold(0i64, |sum, c| sum.checked_add(c.cost))
        };
        Some(Self { cost: Cost::new(sum(true)?, sum(false)?), constraints, figures: Vec::new() })
    }
}
