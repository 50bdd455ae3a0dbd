//! Post-enrolment course timetabling, as in the competitions ITC2002 and ITC2007 (track 2).
//!
//! Internal to slotwright: anything here may change in any release.

mod encode;
mod evaluate;
mod example;
mod files;
mod model;
mod portfolio;
mod present;
mod presolve;
mod search;
#[cfg(test)]
mod tests;
mod tim;

use std::ops::RangeInclusive;

use slotwright_common::{Archive, InputError, Nouns, Problem, Share, Source, Strategy};
use slotwright_kit::placing::{Files, Rules, archive};
use slotwright_kit::{self as kit, CONFIGURATIONS};

use self::model::Week;

/// The course problem.
pub struct Courses;

impl Problem for Courses {
    fn name(&self) -> &'static str {
        "courses"
    }

    fn nouns(&self) -> Nouns {
        Week::NOUNS
    }

    fn extension(&self) -> &'static str {
        "sln"
    }

    fn instance_extension(&self) -> &'static str {
        "tim"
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
        tim::recognises(source)
    }

    fn open(&self, source: &Source) -> Result<Box<dyn Archive>, InputError> {
        let (week, warnings) = tim::read(source)?;
        Ok(archive(week, source, warnings, false))
    }

    fn example_sizes(&self) -> RangeInclusive<usize> {
        example::SIZES
    }

    fn example(&self, size: Option<usize>, seed: u64) -> Vec<u8> {
        example::week(size, seed).0.file().into_bytes()
    }
}
