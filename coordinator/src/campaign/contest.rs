//! Which of a stage's rival annealers gets its lanes.
//!
//! One cooling on all lanes gains far more than several on a few each. So where a stage is a
//! [contest](Span::Contest), the annealers' last coolings decide which of them runs.

use serde::{Deserialize, Serialize};
use slotwright_common::{Cost, Member, Span, Strategy};

/// A rival has to have reached at most this share of the favourite's soft cost. Short coolings differ
/// by less than that through luck alone.
const CLEAR_LEAD: f64 = 0.8;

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
            let bar = Cost::new(own.best.hard, (own.best.soft as f64 * CLEAR_LEAD) as i64);
            other.end == own.end && other.best < bar
        });
        if is_beaten { rival } else { favourite }
    });
    champion.is_none_or(|champion| champion.strategy == member.strategy)
}
