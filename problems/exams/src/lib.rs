//! Uncapacitated examination timetabling with the proximity cost of Carter, Laporte and Lee (1996).
//!
//! Internal to slotwright: anything here may change in any release.

mod branch;
mod encode;
mod evaluate;
mod example;
mod files;
mod model;
mod portfolio;
mod present;
mod presolve;
mod qubo;
mod read;
mod search;
mod spread;
#[cfg(test)]
mod tests;

use std::ops::RangeInclusive;
use std::path::PathBuf;

use slotwright_common::{Archive, Book, InputError, Nouns, Problem, Share, Source, Strategy};
use slotwright_kit::placing::{Files, Rules, archive};
use slotwright_kit::{self as kit, CONFIGURATIONS};

use self::model::Session;
use self::read::Format;

/// The exam problem.
pub struct Exams;

impl Problem for Exams {
    fn name(&self) -> &'static str {
        "exams"
    }

    fn nouns(&self) -> Nouns {
        Session::NOUNS
    }

    fn extension(&self) -> &'static str {
        "sol"
    }

    fn instance_extension(&self) -> &'static str {
        "in"
    }

    fn takes_periods(&self) -> bool {
        true
    }

    fn companion(&self, source: &Source) -> Option<PathBuf> {
        read::companion(source)
    }

    fn engines(&self) -> &'static [&'static str] {
        &portfolio::ENGINES
    }

    fn portfolio(&self) -> Vec<Share> {
        kit::portfolio(&portfolio::DEFAULT, self.engines())
    }

    fn member(&self, name: &str) -> Result<Strategy, String> {
        kit::member(name, self.engines())
    }

    fn candidates(&self) -> &'static [&'static str] {
        &CONFIGURATIONS
    }

    fn recognises(&self, source: &Source) -> bool {
        source.periods.is_some() || Format::recognise(source).is_some()
    }

    fn open(&self, source: &Source) -> Result<Box<dyn Archive>, InputError> {
        let (format, mut warnings) =
            (Format::recognise(source).unwrap_or_else(|| Format::guess(source)), Vec::new());
        let session = format.read(source, &mut warnings)?;
        Ok(archive(session, source, warnings, format == Format::Enrolments))
    }

    fn example_sizes(&self) -> RangeInclusive<usize> {
        example::SIZES
    }

    fn example(&self, size: Option<usize>, seed: u64) -> Vec<u8> {
        example::session(size, seed).file().into_bytes()
    }

    fn example_book(&self, size: Option<usize>, seed: u64) -> Option<Book> {
        Some(example::workbook(&example::session(size, seed)))
    }
}
