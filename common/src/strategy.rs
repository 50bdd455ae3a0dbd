//! A way to search, and its name.
//!
//! Portfolio files, stores, JSON and the workers' protocol know a strategy by its engine and its name.
//! This module alone parses and prints that name, which has the form `PRESET[-without-PART][-NUMBER]`:
//!
//! | Name | Preset | Without | Scope |
//! | --- | --- | --- | --- |
//! | `S-C/linear/cadical` | `S-C/linear/cadical` | | the whole instance |
//! | `refine-without-guide` | `refine` | `guide` | the whole instance |
//! | `cool-2` | `cool` | | the second subproblem |
//!
//! Every text parses, and prints as it was. So a coordinator keeps the strategies of another release
//! intact, and it is for the engine to refuse a preset that it does not know.

use std::fmt;

use serde::{Deserialize, Serialize};

/// Stands in a name between the preset and the part that is left out.
const WITHOUT: &str = "-without-";

/// An engine, its settings, and the part of the instance that it works on.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(from = "Named", into = "Named")]
pub struct Strategy {
    /// The name of the engine that runs it, under which its work is reported.
    pub engine: String,
    /// Which of the engine's settings it has, such as one annealer or one maxSAT configuration. An
    /// engine that has no choice of settings has its own name here.
    pub preset: String,
    /// The part of the engine that is switched off, to measure what that part earns.
    pub without: Option<String>,
    /// What it may change.
    pub scope: Scope,
}

/// The decisions that a task may change. All others stay as they are in its starting solution.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Scope {
    /// All of them.
    Whole,
    /// Those of one of the independent subproblems into which the problem cuts an instance, such as a
    /// set of exams that share no student with the others. Subproblems are counted from 0 here, and
    /// from 1 in names.
    Subproblem(usize),
}

impl Strategy {
    /// The preset that runs a worker's own maxSAT program on the exported instance.
    pub const OUTSIDE: &str = "outside";

    /// An engine's preset on the whole instance, with nothing switched off.
    pub fn new(engine: &str, preset: &str) -> Self {
        Self { engine: engine.into(), preset: preset.into(), without: None, scope: Scope::Whole }
    }

    /// The strategy of an engine that has this name.
    pub fn named(engine: &str, name: &str) -> Self {
        let numbered = name.rsplit_once('-').and_then(|(settings, digits)| {
            let number = digits.parse::<usize>().ok().filter(|it| it.to_string() == digits)?;
            Some((settings, Scope::Subproblem(number.checked_sub(1)?)))
        });
        let (settings, scope) = numbered.unwrap_or((name, Scope::Whole));
        let (preset, without) = match settings.split_once(WITHOUT) {
            Some((preset, part)) => (preset, Some(part.into())),
            None => (settings, None),
        };
        Self { without, scope, ..Self::new(engine, preset) }
    }

    /// Its name, which [`Strategy::named`] reads.
    pub fn name(&self) -> String {
        self.to_string()
    }

    /// Whether only a worker with a maxSAT program can run it.
    pub fn is_outside(&self) -> bool {
        self.preset == Self::OUTSIDE
    }
}

impl fmt::Display for Strategy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.preset)?;
        if let Some(part) = &self.without {
            write!(f, "{WITHOUT}{part}")?;
        }
        match self.scope {
            Scope::Whole => Ok(()),
            Scope::Subproblem(index) => write!(f, "-{}", index + 1),
        }
    }
}

/// A strategy as the store keeps it.
#[derive(Serialize, Deserialize)]
struct Named {
    engine: String,
    name: String,
}

impl From<Named> for Strategy {
    fn from(Named { engine, name }: Named) -> Self {
        Self::named(&engine, &name)
    }
}

impl From<Strategy> for Named {
    fn from(strategy: Strategy) -> Self {
        Self { name: strategy.name(), engine: strategy.engine }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_gives_the_preset_the_missing_part_and_the_scope() {
        for (name, preset, without, scope) in [
            ("S-C/linear/cadical", "S-C/linear/cadical", None, Scope::Whole),
            ("refine-without-guide", "refine", Some("guide"), Scope::Whole),
            ("cool-2", "cool", None, Scope::Subproblem(1)),
            ("cool-without-kempe-10", "cool", Some("kempe"), Scope::Subproblem(9)),
        ] {
            let without = without.map(String::from);
            let expected = Strategy { without, scope, ..Strategy::new("engine", preset) };
            assert_eq!(
                (Strategy::named("engine", name), expected.name()),
                (expected.clone(), name.into())
            );
        }
    }

    #[test]
    fn any_text_prints_as_it_was_read() {
        let huge = format!("cool-{}", usize::MAX);
        for name in
            ["", "-", "-1", "cool-0", "cool-02", "cool-+2", "a-without-", "a-without-3", &huge]
        {
            assert_eq!(Strategy::named("engine", name).name(), name);
        }
    }
}
