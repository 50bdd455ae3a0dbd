//! Who searches, and with what share of the budget.

use std::path::{Path, PathBuf};

use serde::Deserialize;
use slotwright_common::{InputError, Source};
use toml::Spanned;

use crate::Error;

/// The members of a search, with their shares of its budget.
///
/// A school's members are `"anneal"`, `"lns"`, `"outside"` and maxSAT configurations such as
/// `"S-C/linear/cadical"`. Names and shares are checked when the search starts.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Portfolio {
    members: Vec<Line>,
}

#[derive(Clone, Debug)]
struct Line {
    name: String,
    share: f64,
    /// Its file and line.
    place: Option<(PathBuf, usize)>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    #[serde(default)]
    member: Vec<Entry>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Entry {
    name: Spanned<String>,
    share: Option<f64>,
}

impl Portfolio {
    /// Reads a TOML file with a `[[member]]` table for each member: its `name`, and its `share` if
    /// that is not 1.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, Error> {
        let source = Source::read(path.as_ref())?;
        let text = slotwright_input::decode(&source)?.content;
        let line = |offset: usize| 1 + text.bytes().take(offset).filter(|&b| b == b'\n').count();
        let file: File = toml::from_str(&text).map_err(|fault| {
            let place = line(fault.span().map_or(0, |span| span.start));
            InputError::new(&source.path, fault.message().replace('\n', ": ")).on_line(place)
        })?;
        if file.member.iter().all(|entry| entry.share == Some(0.0)) {
            let cause = "has no [[member]] with a share above 0";
            return Err(InputError::new(&source.path, cause).into());
        }
        let member = |Entry { name, share }| Line {
            place: Some((source.path.clone(), line(name.span().start))),
            name: name.into_inner(),
            share: share.unwrap_or(1.0),
        };
        Ok(Self { members: file.member.into_iter().map(member).collect() })
    }

    /// Adds a member. Its share is relative to the others'; 0 leaves it out.
    pub fn with(mut self, name: impl Into<String>, share: f64) -> Self {
        self.members.push(Line { name: name.into(), share, place: None });
        self
    }

    /// The names and shares.
    pub fn members(&self) -> impl Iterator<Item = (&str, f64)> {
        self.members.iter().map(|line| (line.name.as_str(), line.share))
    }

    /// The error for a fault in one of its members.
    pub(crate) fn blame(&self, member: usize, cause: String) -> Error {
        match self.members.get(member).and_then(|line| line.place.as_ref()) {
            Some((path, line)) => InputError::new(path, cause).on_line(*line).into(),
            None => Error::Usage(cause),
        }
    }
}
