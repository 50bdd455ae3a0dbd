//! Who searches, and with what share of the budget.

use serde::{Deserialize, Serialize};

use crate::{Problem, Strategy};

/// The range of a share. It is wide, but keeps sums and ratios exact enough.
const SHARES: (f64, f64) = (1e-6, 1e6);

/// The share of a member that runs only because it is asked for.
const ASKED_FOR: f64 = 25.0;

/// A line of a portfolio, as users see it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Share {
    /// A strategy, or a whole engine under its own name.
    pub strategy: Strategy,
    /// Its part of the budget, relative to the other lines. Positive.
    pub share: f64,
}

/// The members that the user listed, or the problem's default ones if they listed none. If `engines` are
/// given, only those of these engines stay; one of them may also name a single member. A fault comes with its
/// member's place in the list, if it has one.
pub fn choose_portfolio<'a>(
    problem: &dyn Problem,
    members: impl IntoIterator<Item = (&'a str, f64)>,
    engines: &[String],
) -> Result<Vec<Share>, (Option<usize>, String)> {
    let named = single_members(problem, engines).map_err(|cause| (None, cause))?;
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
    let is_chosen = |it: &Strategy| engines.contains(&it.engine) || named.contains(it);
    shares.retain(|line| line.share > 0.0 && (engines.is_empty() || is_chosen(&line.strategy)));
    for strategy in named {
        if shares.iter().all(|line| line.strategy != strategy) {
            shares.push(Share { strategy, share: ASKED_FOR });
        }
    }
    if shares.is_empty() {
        return Err((None, "the portfolio has no member of the chosen engines".into()));
    }
    Ok(shares)
}

/// The members that those of the names stand for which are no engines.
fn single_members(problem: &dyn Problem, names: &[String]) -> Result<Vec<Strategy>, String> {
    let known = problem.engines();
    let member = |name: &String| match problem.member(name) {
        Err(_) if !name.contains(['/', '-']) => {
            Err(format!("there is no engine {name:?}: choose from {}", known.join(", ")))
        }
        member => member,
    };
    names.iter().filter(|name| !known.contains(&name.as_str())).map(member).collect()
}
