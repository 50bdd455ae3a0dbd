//! What is asked of a neighbourhood. The less a solver may trade, the more it can be given.

use crate::settings::{LnsSettings, WarmSettings};

/// Each kind of neighbourhood is tried with each aim, and has a record for each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Aim {
    /// Any other solution that costs no more. Plateaus are wide.
    Trade,
    /// A cheaper solution that breaks no rule at a point where it holds now.
    Strict,
    /// The same in a part that is too large to search at once. One solver tries window after window of it.
    Warm,
}

impl Aim {
    pub(crate) const ALL: [Self; 3] = [Self::Trade, Self::Strict, Self::Warm];

    /// Whether no rule may break where it holds now. Something in the neighbourhood then has to cost.
    pub fn is_strict(self) -> bool {
        self != Self::Trade
    }

    /// The name of a kind's record under this aim.
    pub(crate) fn name(self, kind: &str) -> String {
        match self {
            Self::Trade => kind.into(),
            Self::Strict => format!("{kind}, strict"),
            Self::Warm => format!("{kind}, warm"),
        }
    }

    /// How many times larger its first neighbourhoods are than those of [`Aim::Trade`].
    pub(crate) fn reach(self, settings: &LnsSettings, warm: &WarmSettings) -> f64 {
        match self {
            Self::Trade => 1.0,
            Self::Strict => settings.strict_reach,
            Self::Warm => warm.reach,
        }
    }

    /// The effort that a neighbourhood gets. It grows with what its kind has had, because small
    /// neighbourhoods run out.
    pub(crate) fn allowance(self, spent: f64, settings: &LnsSettings, warm: &WarmSettings) -> f64 {
        let first = match self {
            Self::Trade => settings.trade_effort,
            Self::Strict => settings.strict_effort,
            Self::Warm => warm.effort,
        };
        (first * (1.0 + spent).sqrt()).min(settings.most_effort)
    }
}
