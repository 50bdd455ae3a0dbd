//! The names that a portfolio may hold, and the default one.

use school_search::Part;
use slotwright_common::{Share, Strategy};
use slotwright_input::did_you_mean;
use slotwright_kit::{self as kit, ANNEAL, LNS, MAXSAT, QAOA, QAOA_LNS, QEA};
use slotwright_qaoa::Settings;

pub const ENGINES: [&str; 5] = [ANNEAL, MAXSAT, LNS, QEA, QAOA];

/// Stands between the name of an annealer and that of a part which it leaves out.
const WITHOUT: &str = "-without-";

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
    if word.strip_prefix(ANNEAL).is_some_and(|rest| rest.starts_with(WITHOUT)) {
        split_part(&word).map(|_| Strategy::new(ANNEAL, &word))
    } else if word == QAOA_LNS {
        Ok(Strategy::new(QAOA, QAOA_LNS))
    } else if word.starts_with(QAOA) {
        Ok(Strategy::new(QAOA, &name.parse::<Settings>()?.to_string()))
    } else {
        kit::member(name, &ENGINES)
    }
}

/// An annealer's own name, and the part of the search that it leaves out.
pub fn split_part(name: &str) -> Result<(&str, Option<Part>), String> {
    let Some((own, wanted)) = name.split_once(WITHOUT) else { return Ok((name, None)) };
    let names = Part::ALL.map(|(name, _)| name);
    let (_, part) = Part::ALL.into_iter().find(|&(name, _)| name == wanted).ok_or_else(|| {
        let (hint, names) = (did_you_mean(wanted, names), names.join(", "));
        format!("annealing has no part {wanted:?}{hint}: choose from {names}")
    })?;
    Ok((own, Some(part)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_listed_name_is_a_members_own() {
        for name in kit::CONFIGURATIONS.into_iter().chain(DEFAULT.map(|(name, _)| name)) {
            assert_eq!(member(&name.to_uppercase()).unwrap().name, name);
        }
    }
}
