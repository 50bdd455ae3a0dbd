//! FET's weights, which are percentages with decimals, and the whole numbers that stand for them in a school.

use slotwright_common::Figure;
use slotwright_input::xml::Element;

use super::Result;

/// A percentage, in millionths.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Weight(u32);

const PER_PERCENT: u32 = 1_000_000;
/// A school's weights end at a million, so one point of its cost is at least so many millionths of a percent.
const FINEST_POINT: u32 = 100;

impl Weight {
    /// The weight of a rule that has to hold.
    pub const HARD: Self = Self(100 * PER_PERCENT);
    pub const NONE: Self = Self(0);

    pub fn read(element: Element<'_>) -> Result<Self> {
        let text = element.text()?;
        let percent = text.parse::<f64>().ok().filter(|percent| (0.0..=100.0).contains(percent));
        let percent = percent.ok_or_else(|| {
            element.error(format!(
                "<{}> is {text:?}, but must be a number from 0 to 100",
                element.name()
            ))
        })?;
        let highest = Self::HARD.0 - u32::from(percent < 100.0);
        Ok(Self(((percent * f64::from(PER_PERCENT)).round() as u32).min(highest)))
    }

    pub fn is_hard(self) -> bool {
        self == Self::HARD
    }

    /// What one point of cost stands for among these weights: a percent, or as many tenths of it as keep them whole.
    pub fn point(weights: &[Self]) -> Self {
        let mut point = PER_PERCENT;
        while point > FINEST_POINT && weights.iter().any(|weight| weight.0 % point > 0) {
            point /= 10;
        }
        Self(point)
    }

    /// The weight in such points. A weight above 0 is at least one of them.
    pub fn in_points(self, point: Self) -> u32 {
        ((self.0 + point.0 / 2) / point.0).max(self.0.min(1))
    }

    /// The sum of some deviations, each at its weight's share of 100%.
    pub fn total(deviations: impl Iterator<Item = (Self, i64)>) -> Figure {
        let each = deviations.map(|(weight, deviation)| deviation.saturating_mul(weight.0.into()));
        Figure::new("fet_conflicts", each.fold(0, i64::saturating_add), Self::HARD.0 as usize)
    }
}

impl std::fmt::Display for Weight {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}%", f64::from(self.0) / f64::from(PER_PERCENT))
    }
}
