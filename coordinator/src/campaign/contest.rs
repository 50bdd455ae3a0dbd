//! Which of a stage's rival annealers gets its lanes.
//!
//! One cooling on all lanes gains far more than several on a few each. So where a stage is a
//! [contest](Span::Contest), the annealers' last coolings decide which of them runs.

use serde::{Deserialize, Serialize};
use slotwright_common::{Cost, Member, Span, Strategy};

/// A rival wins by a hard cost that is so much lower, or by at most this share of the soft cost.
/// Short coolings differ by less through luck alone, and the first annealer gains most from a long one.
const HARD_LEAD: i64 = 3;
const SOFT_LEAD: f64 = 0.5;

/// What a cooling that has ended came to.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Trial {
    /// The annealer.
    pub strategy: Strategy,
    /// The progress at which the cooling ended. Only trials that ended together are compared.
    pub end: f64,
    /// The best cost that it claimed.
    pub best: Cost,
}

/// Whether a member is the one that runs, of those `members` that are its rivals.
pub fn is_champion(member: &Member, members: &[&Member], trials: &[Trial]) -> bool {
    let is_rival = |other: &&&Member| {
        let renamed = Strategy { preset: member.strategy.preset.clone(), ..other.strategy.clone() };
        other.span == Span::Contest && renamed == member.strategy
    };
    let trial = |member: &Member| trials.iter().find(|trial| trial.strategy == member.strategy);
    let champion = members.iter().filter(is_rival).reduce(|favourite, rival| {
        let is_beaten = trial(favourite).zip(trial(rival)).is_some_and(|(own, other)| {
            let ((own, other), is_fair) = ((own.best, other.best), other.end == own.end);
            let leads = other.hard <= own.hard.saturating_sub(HARD_LEAD)
                || (other.hard <= own.hard && (other.soft as f64) < own.soft as f64 * SOFT_LEAD);
            is_fair && leads
        });
        if is_beaten { rival } else { favourite }
    });
    champion.is_none_or(|champion| champion.strategy == member.strategy)
}
