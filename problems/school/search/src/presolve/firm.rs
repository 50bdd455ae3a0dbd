//! Finds the firm rules: wishes so much heavier than the rest that they are meant to hold.
//!
//! At its own weight such a rule freezes the timetable while the light wishes are still lost in the
//! heat. So it is searched as a hard rule is, at the least weight that makes it hold.

use num_integer::Integer;
use school_document::{Lowered, LoweredConstraint, School};

use crate::costs::Price;
use crate::model::Mode;
use crate::settings::FirmSettings;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Firmness {
    /// The least weight of a firm rule.
    least: u32,
    /// The soft cost for which a unit of a firm rule's cost stands.
    pub unit: u32,
}

impl Firmness {
    /// The heaviest wishes, if a wide gap sets them apart, and if the mode has firm rules.
    pub fn of(school: &Lowered<'_>, mode: Mode) -> Option<Self> {
        let Mode::Firm(settings) = mode else { return None };
        let wishes = school.constraints.iter().filter(|it| it.weight > 0 && may_be_firm(it));
        let mut weights: Vec<u32> = wishes.map(|constraint| constraint.weight).collect();
        weights.sort_unstable();
        let gap = weights.windows(2).rposition(|pair| pair[1] / pair[0] >= settings.gap)?;
        let firm = &weights[gap + 1..];
        let unit = firm.iter().fold(0, |unit, weight| weight.gcd(&unit));
        let is_one_class = firm[firm.len() - 1] / firm[0] < settings.spread;
        is_one_class.then_some(Self { least: firm[0], unit })
    }

    /// The constraint's price as a firm rule, if it is one.
    pub fn price(self, constraint: &LoweredConstraint<'_>) -> Option<Price> {
        (may_be_firm(constraint) && constraint.weight >= self.least).then(|| Price {
            required: true,
            weight: (constraint.weight / self.unit).into(),
            worth: self.unit,
            ..Price::of(constraint)
        })
    }
}

/// Whether [`Mode::Firm`] differs from [`Mode::Strict`].
pub fn has_firm_rules(school: &School, settings: FirmSettings) -> bool {
    Firmness::of(&school.lower(), Mode::Firm(settings)).is_some()
}

fn may_be_firm(constraint: &LoweredConstraint<'_>) -> bool {
    !constraint.required && !constraint.is_anchor
}
