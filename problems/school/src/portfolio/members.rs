//! The names that a portfolio may hold, and the default one.

use school_search::Part;
use slotwright_common::{Scope, Share, Strategy};
use slotwright_input::did_you_mean;
use slotwright_kit::{self as kit, ANNEAL, LNS, MAXSAT, QAOA, QAOA_LNS, QEA};
use slotwright_qaoa::Settings;

pub const ENGINES: [&str; 5] = [ANNEAL, MAXSAT, LNS, QEA, QAOA];

/// The configurations are the best pair that the ranking in docs/benchmarks.md picks. The outside program
/// has a share only on workers that have one.
const DEFAULT: [(&str, f64); 8] = [
    (ANNEAL, 84.0),
    (LNS, 4.0),
    ("auto-auto/cores/batsat", 6.0),
    ("auto-auto/boosted/cadical", 6.0),
    (Strategy::OUTSIDE, 25.0),
    (QEA, 0.0),
    ("qaoa/two-stage/p4", 0.0),
    ("qaoa/one-stage/p4", 0.0),
];

pub fn default_portfolio() -> Vec<Share> {
    kit::portfolio(&DEFAULT, member)
}

pub fn member(name: &str) -> Result<Strategy, String> {
    let word = name.trim().to_lowercase();
    let annealing = Strategy::named(ANNEAL, &word);
    if annealing.preset == ANNEAL && annealing.scope == Scope::Whole {
        missing_part(&annealing).map(|_| annealing)
    } else if word == QAOA_LNS {
        Ok(Strategy::new(QAOA, QAOA_LNS))
    } else if word.starts_with(QAOA) {
        Ok(Strategy::new(QAOA, &name.parse::<Settings>()?.to_string()))
    } else {
        kit::member(name, &ENGINES)
    }
}

/// The part of the search that an annealer leaves out.
pub fn missing_part(annealer: &Strategy) -> Result<Option<Part>, String> {
    let Some(wanted) = annealer.without.as_deref() else { return Ok(None) };
    let names = Part::ALL.map(|(name, _)| name);
    let (_, part) = Part::ALL.into_iter().find(|&(name, _)| name == wanted).ok_or_else(|| {
        let (hint, names) = (did_you_mean(wanted, names), names.join(", "));
        format!("annealing has no part {wanted:?}{hint}: choose from {names}")
    })?;
    Ok(Some(part))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_listed_name_is_a_members_own() {
        for name in kit::CONFIGURATIONS.into_iter().chain(DEFAULT.map(|(name, _)| name)) {
            assert_eq!(member(&name.to_uppercase()).unwrap().name(), name);
        }
    }
}
