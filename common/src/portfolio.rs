//! Who searches, and with what share of the budget.
//!
//! A problem's [`Roster`] says which members exist, and [`choose_portfolio`] combines that with what the user
//! asked for. A chosen portfolio is never empty, has no member twice, and has only positive shares.

use std::ops::RangeInclusive;

use crate::plan::Share;
use crate::settings::Setting;
use crate::strategy::Strategy;

/// The range of a share. It is wide, but keeps sums and ratios exact enough.
const SHARES: RangeInclusive<f64> = 1e-6..=1e6;

/// The share of a member that runs only because it is asked for.
const ASKED_FOR: f64 = 25.0;

/// The engines that can search a problem, with their members and their files.
pub trait Roster {
    /// The names of the engines.
    fn engines(&self) -> Vec<&'static str>;

    /// The default portfolio. A line with the share 0 runs only if its engine is asked for.
    fn portfolio(&self) -> Vec<Share>;

    /// The default portfolios of earlier releases, where they were different.
    fn earlier_portfolios(&self) -> Vec<Vec<Share>> {
        Vec::new()
    }

    /// The member that a user means by a name.
    fn member(&self, name: &str) -> Result<Strategy, BadMember>;

    /// The tunable numbers of the problem's search and of all its engines.
    fn settings(&self) -> Vec<Setting>;

    /// The members that are worth ranking against each other.
    fn candidates(&self) -> &'static [&'static str] {
        &[]
    }

    /// The formats in which an instance can be exported for other solvers.
    fn exports(&self) -> Vec<ExportFormat> {
        Vec::new()
    }
}

/// Why a name stands for no member. Each case holds the message for the user.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum BadMember {
    /// No engine takes the name for one of its own.
    #[error("{0}")]
    Unknown(String),
    /// An engine does, but the name has a fault.
    #[error("{0}")]
    Faulty(String),
}

/// A format for another solver, as the user is told of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ExportFormat {
    /// Its extension, in lower case and without the dot.
    pub extension: &'static str,
    /// What it is for, to follow the word "for": `maxSAT solvers`.
    pub purpose: &'static str,
}

/// The members that the user listed, or the problem's default ones if they listed none.
///
/// If any `engines` are given, only the members of those engines stay. One of those names may also be that
/// of a single member, which then joins. An error comes with the place in the list of the member that it
/// is about, if it is about one.
pub fn choose_portfolio<'a>(
    roster: &dyn Roster,
    members: impl IntoIterator<Item = (&'a str, f64)>,
    engines: &[String],
) -> Result<Vec<Share>, (Option<usize>, String)> {
    choose(roster, roster.portfolio(), members, engines)
}

/// What earlier releases chose for a user who named no portfolio, and these engines.
pub fn earlier_choices(roster: &dyn Roster, engines: &[String]) -> Vec<Vec<Share>> {
    roster
        .earlier_portfolios()
        .into_iter()
        .filter_map(|default| choose(roster, default, [], engines).ok())
        .collect()
}

fn choose<'a>(
    roster: &dyn Roster,
    default: Vec<Share>,
    members: impl IntoIterator<Item = (&'a str, f64)>,
    engines: &[String],
) -> Result<Vec<Share>, (Option<usize>, String)> {
    let named = single_members(roster, engines).map_err(|cause| (None, cause))?;
    let mut shares: Vec<Share> = Vec::new();
    for (place, (name, share)) in members.into_iter().enumerate() {
        let refuse = |cause: String| (Some(place), cause);
        let strategy = roster.member(name).map_err(|fault| refuse(fault.to_string()))?;
        if share != 0.0 && !SHARES.contains(&share) {
            let (least, most) = SHARES.into_inner();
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
        shares = default;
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

/// The members among names that may be those of engines or of members.
fn single_members(roster: &dyn Roster, names: &[String]) -> Result<Vec<Strategy>, String> {
    let known = roster.engines();
    let member = |name: &String| {
        roster.member(name).map_err(|fault| match fault {
            BadMember::Faulty(cause) => cause,
            BadMember::Unknown(_) => {
                format!("there is no engine {name:?}: choose from {}", known.join(", "))
            }
        })
    };
    names.iter().filter(|name| !known.contains(&name.as_str())).map(member).collect()
}
