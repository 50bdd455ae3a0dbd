//! The plain evaluator's verdict.

use crate::Cost;

/// A solution's cost, and where it arises.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Score {
    /// The total.
    pub cost: Cost,
    /// Every constraint of the instance, in file order.
    pub constraints: Vec<ConstraintCost>,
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
    /// Adds the constraints up, unless a total does not fit 64 bits.
    #[doc(hidden)]
    pub fn total(constraints: Vec<ConstraintCost>) -> Option<Self> {
        let sum = |required: bool| {
            let mut costs = constraints.iter().filter(|c| c.required == required);
            costs.try_fold(0i64, |sum, c| sum.checked_add(c.cost))
        };
        Some(Self { cost: Cost::new(sum(true)?, sum(false)?), constraints })
    }
}
