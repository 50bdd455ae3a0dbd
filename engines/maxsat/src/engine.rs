//! MaxSAT on a whole instance as an engine of the portfolio. Its members are the [configurations](Configuration)
//! and the outside program.

use slotwright_common::{Duty, Engine, Setting, Start, Strategy};

use crate::configuration::Configuration;
use crate::settings::MaxsatSettings;

/// The engine `maxsat`.
pub struct Maxsat;

impl Maxsat {
    /// The configurations that are worth ranking against each other. The first four stand for the best four
    /// of Demirović (2017), with BatSat in place of the second solver there.
    pub const RANKED: [&str; 12] = [
        "CN-CN/linear/cadical",
        "CN-C/cores/cadical",
        "CN-CN/cores/cadical",
        "S-S/cores/batsat",
        "S-C/linear/cadical",
        "S-C/cores/cadical",
        "auto-auto/linear/cadical",
        "auto-auto/cores/cadical",
        "auto-auto/boosted/cadical",
        "auto-auto/lazy/cadical",
        "auto-auto/cores/batsat",
        "auto-auto/boosted/batsat",
    ];
}

impl Engine for Maxsat {
    fn name(&self) -> &'static str {
        "maxsat"
    }

    fn preset(&self, word: &str) -> Option<Result<String, String>> {
        if word.eq_ignore_ascii_case(Strategy::OUTSIDE) {
            return Some(Ok(Strategy::OUTSIDE.into()));
        }
        Configuration::is_meant_by(word)
            .then(|| word.parse().map(|it: Configuration| it.to_string()))
    }

    fn suggestions(&self) -> Vec<&'static str> {
        vec![Strategy::OUTSIDE, Self::RANKED[0]]
    }

    fn candidates(&self) -> &'static [&'static str] {
        &Self::RANKED
    }

    fn settings(&self) -> Vec<Setting> {
        MaxsatSettings::table()
    }

    fn duty(&self, _: &Strategy) -> Duty {
        Duty::Search(Start::Best)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_slip_in_a_configuration_is_explained_and_other_names_are_left_alone() {
        assert_eq!(Maxsat.preset("s-c/Linear/cadical"), Some(Ok("S-C/linear/cadical".into())));
        assert!(Maxsat.preset("S-X/linear/cadical").unwrap().unwrap_err().contains("\"X\" is not"));
        assert!(Maxsat.preset("S-C/linear").unwrap().unwrap_err().contains("such as"));
        assert_eq!(
            ["tabu", "tabu/two-stage/p4", "cores"].map(|it| Maxsat.preset(it)),
            [None, None, None]
        );
    }
}
