//! Who searches, and with what share of the budget.

use serde::{Deserialize, Serialize};

use crate::{Problem, Strategy};

/// The range of a share. It is wide, but keeps sums and ratios exact enough.
const SHARES: (f64, f64) = (1e-6, 1e6);

/// The share of a default member that runs only if its engine is asked for.
const ASKED_FOR: f64 = 25.0;

/// A line of a portfolio, as users see it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Share {
    /// A strategy, or a whole engine under its own name.
    pub strategy: Strategy,
    /// Its part of the budget, relative to the other lines. Positive.
    pub share: f64,
}

/// The members that the user named, or the problem's default ones if they named none, as far as
/// they are of the `engines`, if any are given. A fault comes with its member's place, if it has one.
pub fn choose_portfolio<'a>(
    problem: &dyn Problem,
    members: impl IntoIterator<Item = (&'a str, f64)>,
    engines: &[String],
) -> Result<Vec<Share>, (Option<usize>, String)> {
    let known = problem.engines();
    if let Some(unknown) = engines.iter().find(|name| !known.contains(&name.as_str())) {
        let known = known.join(", ");
        return Err((None, format!("there is no engine {unknown:?}: choose from {known}")));
    }
    let mut shares: Vec<Share> = Vec::new();
    for (place, (name, share)) in members.into_iter().enumerate() {
        let refuse = |cause: String| (Some(place), cause);
        let (strategy, (least, most)) = (problem.member(name).map_err(refuse)?, SHARES);
        if share != 0.0 && !(least..=most).contains(&share) {
            return Err(refuse(format!(
                "the share of {name:?} must be 0, or from {least} to {most}"
            )));
        }
        if shares.iter().any(|other| other.strategy == strategy) {
            return Err(refuse(format!("{name:?} is in the portfolio twice")));
        }
        shares.push(Share { strategy, share });
    }
    if shares.is_empty() {
        shares = problem.portfolio();
        let is_asked_for = |line: &&mut Share| engines.contains(&line.strategy.engine);
        let idle = shares.iter_mut().filter(is_asked_for).filter(|line| line.share == 0.0);
        idle.for_each(|line| line.share = ASKED_FOR);
    }
    let is_chosen = |line: &Share| engines.is_empty() || engines.contains(&line.strategy.engine);
    shares.retain(|line| line.share > 0.0 && is_chosen(line));
    if shares.is_empty() {
        return Err((None, "the portfolio has no member of the chosen engines".into()));
    }
    Ok(shares)
}
