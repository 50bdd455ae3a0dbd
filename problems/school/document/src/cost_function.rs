//! From a count to a deviation, and from deviations to a cost.

use serde::{Deserialize, Serialize};

/// Inclusive limits on a count.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Bounds {
    /// The least that is allowed.
    pub min: i64,
    /// The most that is allowed.
    pub max: i64,
}

impl Bounds {
    /// Allows none at all, so that a count is its own deviation.
    pub const NONE: Self = Self { min: 0, max: 0 };

    /// Allows any count.
    pub const ANY: Self = Self { min: 0, max: u32::MAX as i64 };

    /// Allows any count but 0.
    pub const AT_LEAST_ONE: Self = Self { min: 1, ..Self::ANY };

    /// How far the value is outside. If the limits cross, the minimum is judged first.
    #[inline(always)]
    pub fn deviation(self, value: i64) -> i64 {
        if value < self.min { self.min - value } else { (value - self.max).max(0) }
    }

    /// The deviation of the fraction `value / parts`, rounded up.
    #[inline(always)]
    pub fn fractional_deviation(self, value: i128, parts: i128) -> i64 {
        let (min, max) = (i128::from(self.min) * parts, i128::from(self.max) * parts);
        let excess = if value < min { min - value } else { value - max };
        if excess > 0 { ((excess + parts - 1) / parts) as i64 } else { 0 }
    }
}

/// How a point's deviations become a cost, before the weight.
///
/// Most rules give one deviation. Those that give one for each time or time group differ only
/// under the two functions of 2012 that have no successor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum CostFunction {
    /// The sum of the deviations.
    Linear,
    /// The square of their sum.
    Quadratic,
    /// 1 if there is any deviation.
    Step,
    /// The sum of their squares.
    SumSquares,
    /// The number of them that are not 0.
    SumSteps,
}

impl CostFunction {
    /// The current names, then those of 2012.
    pub const KEYWORDS: [(&str, Self); 8] = [
        ("Linear", Self::Linear),
        ("Quadratic", Self::Quadratic),
        ("Step", Self::Step),
        ("Sum", Self::Linear),
        ("SquareSum", Self::Quadratic),
        ("StepSum", Self::Step),
        ("SumSquares", Self::SumSquares),
        ("SumSteps", Self::SumSteps),
    ];

    /// The cost of a point's deviations, before the weight.
    pub fn apply(self, deviations: &[i64]) -> i128 {
        let each = deviations.iter().map(|&deviation| i128::from(deviation));
        let sum: i128 = each.clone().sum();
        match self {
            Self::Linear => sum,
            Self::Quadratic => sum * sum,
            Self::Step => sum.min(1),
            Self::SumSquares => each.map(|deviation| deviation * deviation).sum(),
            Self::SumSteps => each.map(|deviation| deviation.min(1)).sum(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_function_combines_deviations_in_its_own_way() {
        let costs = CostFunction::KEYWORDS.map(|(_, function)| function.apply(&[1, 0, 2]));
        assert_eq!(costs, [3, 9, 1, 3, 9, 1, 5, 2]);
    }

    #[test]
    fn a_fraction_is_rounded_up_once() {
        let bounds = Bounds { min: 4, max: 6 };
        let sixths = [21, 24, 36, 38, 43].map(|value| bounds.fractional_deviation(value, 6));
        assert_eq!(sixths, [1, 0, 0, 1, 2]);
    }
}
