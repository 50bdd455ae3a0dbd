//! Which moves a walk takes.

use slotwright_common::Random;

use crate::{Cooling, LateAcceptance};

/// A rule for accepting moves. It is an enum, not a type parameter, so that the loop and all that
/// is inlined into it are compiled once for each landscape.
#[derive(Clone, Debug)]
pub enum Schedule {
    /// Simulated annealing.
    Cooling(Cooling),
    /// Late acceptance.
    Late(LateAcceptance),
}

impl Schedule {
    /// Prepares for the next steps. `progress` runs from 0 to 1.
    pub(crate) fn advance(&mut self, progress: f64) {
        match self {
            Self::Cooling(cooling) => cooling.advance(progress),
            Self::Late(late) => late.advance(),
        }
    }

    /// The largest rise in energy that the next move may bring. Never negative.
    #[inline(always)]
    pub(crate) fn threshold(&self, random: &mut Random) -> f64 {
        match self {
            Self::Cooling(cooling) => cooling.threshold(random),
            Self::Late(late) => late.threshold(),
        }
    }

    /// Learns the change in energy that a judged move brought, which is 0 if it was rejected.
    #[inline(always)]
    pub(crate) fn record(&mut self, change: f64) {
        if let Self::Late(late) = self {
            late.record(change);
        }
    }
}
