//! Which circuit to build, and its name in a portfolio: `qaoa/two-stage/p4`, or `qaoa/one-stage/p2/aux`.

use std::fmt;
use std::str::FromStr;

const DEEPEST: usize = 32;

/// What the phase separator charges for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Variant {
    /// The colours in use. Only the optimiser of the angles knows the cost.
    TwoStage,
    /// The cost itself.
    OneStage,
}

/// A circuit's shape.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Settings {
    /// Its phase separator.
    pub variant: Variant,
    /// Its number of phase separators, p.
    pub depth: usize,
    /// Whether two auxiliary nodes with colours of their own make room to move.
    pub auxiliary: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self { variant: Variant::TwoStage, depth: 1, auxiliary: false }
    }
}

impl FromStr for Settings {
    type Err = String;

    /// Parts that are left out have their defaults.
    fn from_str(name: &str) -> Result<Self, String> {
        let (mut settings, word) = (Self::default(), name.trim().to_lowercase());
        for part in word.split('/') {
            match (part, part.strip_prefix('p').and_then(|depth| depth.parse().ok())) {
                ("qaoa", _) => {}
                ("two-stage", _) => settings.variant = Variant::TwoStage,
                ("one-stage", _) => settings.variant = Variant::OneStage,
                ("aux", _) => settings.auxiliary = true,
                (_, Some(depth @ 1..=DEEPEST)) => settings.depth = depth,
                _ => {
                    return Err(format!(
                        "the circuit {name:?} cannot have {part:?}: write qaoa/two-stage/p4, with one-stage \
                         for the other variant, a depth from p1 to p{DEEPEST}, and /aux for auxiliary nodes. \
                         The member for neighbourhoods is qaoa/lns"
                    ));
                }
            }
        }
        Ok(settings)
    }
}

impl fmt::Display for Settings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let stages = if self.variant == Variant::TwoStage { "two" } else { "one" };
        write!(f, "qaoa/{stages}-stage/p{}{}", self.depth, if self.auxiliary { "/aux" } else { "" })
    }
}
