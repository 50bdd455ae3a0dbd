//! What a solution costs.

use std::fmt;
use std::iter::Sum;
use std::ops::{Add, AddAssign, Mul, Sub};
use std::str::FromStr;

use serde::{Deserialize, Serialize};

/// A hard and a soft cost, written `hard/soft`. Lower is better, and hard counts first.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
pub struct Cost {
    /// The price of the broken required constraints.
    pub hard: i64,
    /// The price of the broken wishes.
    pub soft: i64,
}

impl Cost {
    /// The cost of a perfect solution.
    pub const ZERO: Self = Self::new(0, 0);

    /// The cost `hard/soft`.
    pub const fn new(hard: i64, soft: i64) -> Self {
        Self { hard, soft }
    }

    /// Whether every hard rule holds.
    pub const fn is_feasible(self) -> bool {
        self.hard == 0
    }
}

impl Add for Cost {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self::new(self.hard + other.hard, self.soft + other.soft)
    }
}

impl AddAssign for Cost {
    #[inline]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl Sub for Cost {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        Self::new(self.hard - other.hard, self.soft - other.soft)
    }
}

impl Mul<i64> for Cost {
    type Output = Self;

    #[inline]
    fn mul(self, factor: i64) -> Self {
        Self::new(self.hard * factor, self.soft * factor)
    }
}

impl Sum for Cost {
    #[inline]
    fn sum<I: Iterator<Item = Self>>(costs: I) -> Self {
        costs.fold(Self::ZERO, Add::add)
    }
}

impl fmt::Display for Cost {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{}/{}", self.hard, self.soft))
    }
}

/// Text that is not a cost.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0:?} is not a cost: write HARD/SOFT in whole numbers, as in 0/25, or SOFT alone")]
pub struct ParseCostError(String);

impl FromStr for Cost {
    type Err = ParseCostError;

    /// Reads `H/S`, or `S` for `0/S`.
    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let (hard, soft) = text.split_once('/').unwrap_or(("0", text));
        let number = |part: &str| part.trim().parse::<i64>().ok().filter(|&n| n >= 0);
        match (number(hard), number(soft)) {
            (Some(hard), Some(soft)) => Ok(Self::new(hard, soft)),
            _ => Err(ParseCostError(text.to_owned())),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_soft_cost_beats_a_broken_hard_rule() {
        assert!(Cost::new(0, 1_000_000) < Cost::new(1, 0));
    }

    #[test]
    fn a_lone_number_is_a_soft_cost() {
        assert_eq!("7".parse(), Ok(Cost::new(0, 7)));
        assert_eq!(" 2 / 7".parse(), Ok(Cost::new(2, 7)));
    }

    #[test]
    fn negative_fractional_and_partial_costs_are_refused() {
        for text in ["-1", "1.5", "1/", "/1", "1/2/3", ""] {
            assert!(text.parse::<Cost>().is_err(), "{text}");
        }
    }
}
