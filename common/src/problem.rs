//! A kind of timetabling, and the list of those that the program knows.
//!
//! A problem recognises and opens files. The coordinator, the workers and the command line have no branch on
//! a problem: all that they need comes from this trait, and from the instances that it opens.

use std::path::PathBuf;

use crate::archive::Archive;
use crate::example::Example;
use crate::foreign;
use crate::portfolio::Roster;
use crate::source::{InputError, Source, is_sheet};

/// A kind of timetabling, with its file format.
pub trait Problem: Sync {
    /// Its name on the command line and in JSON.
    fn name(&self) -> &'static str;

    /// What people call its things.
    fn nouns(&self) -> Nouns {
        Nouns { instance: "instance", entry: "entry", seat: "place" }
    }

    /// The extension of its files with solutions, without the dot.
    fn extension(&self) -> &'static str;

    /// The extension of its files with an instance alone.
    fn instance_extension(&self) -> &'static str {
        self.extension()
    }

    /// The extensions of other programs' files, in which an instance that was read from one gets its solutions.
    fn foreign_extensions(&self) -> &'static [&'static str] {
        &[]
    }

    /// The formats that its instances may come in, for a message: `XHSTT, or a workbook`.
    fn formats(&self) -> &'static str {
        self.instance_extension()
    }

    /// Whether it reads [`Told::periods`](crate::Told::periods).
    fn takes_periods(&self) -> bool {
        false
    }

    /// Where the file would be that belongs with this one, in a format that has two.
    fn companion(&self, _source: &Source) -> Option<PathBuf> {
        None
    }

    /// The engines that can search it, and their members.
    fn roster(&self) -> &'static dyn Roster;

    /// Whether the file looks like one of this problem's.
    fn recognises(&self, source: &Source) -> bool;

    /// Parses a file. Instances and solutions are checked when they are asked for.
    fn open(&self, source: &Source) -> Result<Box<dyn Archive>, InputError>;

    /// The kinds of instance that it can make up. The first has the problem's own name.
    fn examples(&self) -> Vec<Example>;
}

/// A problem's words in messages.
#[derive(Clone, Copy, Debug)]
pub struct Nouns {
    /// For one case of it: `school`.
    pub instance: &'static str,
    /// For what is given a time: `lesson`.
    pub entry: &'static str,
    /// For what else that is given: `teacher or room`.
    pub seat: &'static str,
}

/// The problems that the program knows. Never empty.
#[derive(Clone, Copy)]
pub struct Problems(pub &'static [&'static dyn Problem]);

impl Problems {
    /// The names of the problems.
    pub fn names(self) -> impl Iterator<Item = &'static str> {
        self.0.iter().map(|problem| problem.name())
    }

    /// The problem with this name.
    pub fn named(self, name: &str) -> Result<&'static dyn Problem, String> {
        self.0.iter().copied().find(|problem| problem.name() == name).ok_or_else(|| {
            let known = self.names().collect::<Vec<_>>().join(", ");
            format!("there is no problem {name:?}: choose from {known}")
        })
    }

    /// The problem that a file is of. Markup or sheets that none recognises go to the first, whose reader says
    /// what is wrong with them.
    pub fn recognise(self, source: &Source) -> Result<&'static dyn Problem, InputError> {
        self.admit(source)?;
        let may_be_faulty = || {
            let is_office = ["xlsx", "xls", "ods", "xml"].iter().any(|it| source.has_extension(it));
            let is_markup_or_zip =
                ["<", "PK"].iter().any(|it| foreign::ascii_start(source).starts_with(it));
            is_office || is_markup_or_zip || is_sheet(&source.path) || !source.files.is_empty()
        };
        let found = self.0.iter().copied().find(|problem| problem.recognises(source));
        (found.or_else(|| may_be_faulty().then_some(self.0[0])))
            .ok_or_else(|| self.refusal(source, "is in no format that is known"))
    }

    /// Refuses a file that is empty, or of a kind that no problem reads.
    pub fn admit(self, source: &Source) -> Result<(), InputError> {
        match foreign::kind(source) {
            Some(kind) => Err(self.refusal(source, &format!("is {kind}, which is not read"))),
            None if foreign::is_empty(source) => Err(InputError::new(&source.path, "is empty")),
            None => Ok(()),
        }
    }

    fn refusal(self, source: &Source, cause: &str) -> InputError {
        let line =
            |problem: &&dyn Problem| format!("\n  {}: {}", problem.name(), problem.formats());
        let formats: String = self.0.iter().map(line).collect();
        InputError::new(&source.path, format!("{cause}. These formats are read:{formats}"))
    }
}
