//! The choices that make a maxSAT member of a portfolio, and their names.

use std::fmt;
use std::str::FromStr;

use crate::{Backend, Encoding, Strategy};

/// How a problem's counts are encoded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encodings {
    /// For the count that matters most: in a school, the times of an event.
    pub main: Encoding,
    /// For all others.
    pub other: Encoding,
}

impl Encodings {
    /// Each count gets what suits its size.
    pub const AUTO: Self = Self { main: Encoding::Auto, other: Encoding::Auto };
}

/// Encodings × strategy × solver, named like `S-C/linear/cadical`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Configuration {
    /// The encodings.
    pub encodings: Encodings,
    /// The strategy.
    pub strategy: Strategy,
    /// The SAT solver.
    pub backend: Backend,
}

impl Configuration {
    /// Whether a text is an attempt at a configuration's name: it has several fields, and one of them at
    /// least is an encoding, a strategy or a solver.
    pub(crate) fn is_meant_by(text: &str) -> bool {
        let is_known = |field: &str| {
            parse(&Encoding::NAMES, field).is_ok()
                || parse(&Strategy::NAMES, field).is_ok()
                || parse(&Backend::NAMES, field).is_ok()
        };
        fields(text).len() > 1 && fields(text).into_iter().any(is_known)
    }
}

fn fields(name: &str) -> Vec<&str> {
    name.split(['-', '/']).collect()
}

fn name<T: PartialEq>(names: &[(&'static str, T)], value: &T) -> &'static str {
    names.iter().find(|(_, other)| other == value).map_or("", |&(name, _)| name)
}

fn parse<T: Copy>(names: &[(&str, T)], text: &str) -> Result<T, String> {
    names
        .iter()
        .find(|(name, _)| name.eq_ignore_ascii_case(text.trim()))
        .map(|&(_, value)| value)
        .ok_or_else(|| {
            let known: Vec<&str> = names.iter().map(|&(name, _)| name).collect();
            format!("{text:?} is not one of {}", known.join(", "))
        })
}

impl fmt::Display for Configuration {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [main, other] =
            [self.encodings.main, self.encodings.other].map(|e| name(&Encoding::NAMES, &e));
        let (strategy, backend) =
            (name(&Strategy::NAMES, &self.strategy), name(&Backend::NAMES, &self.backend));
        write!(f, "{main}-{other}/{strategy}/{backend}")
    }
}

impl FromStr for Configuration {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let [main, other, strategy, backend] = fields(text)[..] else {
            return Err(format!("{text:?} is not a configuration such as S-C/linear/cadical"));
        };
        Ok(Self {
            encodings: Encodings {
                main: parse(&Encoding::NAMES, main)?,
                other: parse(&Encoding::NAMES, other)?,
            },
            strategy: parse(&Strategy::NAMES, strategy)?,
            backend: parse(&Backend::NAMES, backend)?,
        })
    }
}
