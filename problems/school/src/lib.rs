//! School timetabling from XHSTT files and workbooks.
//!
//! Internal to slotwright: anything here may change in any release.

mod archive;
mod cost_function;
mod diagnose;
mod earlier;
mod evaluate;
mod exact;
mod example;
#[cfg(test)]
mod generate;
mod ids;
mod instance;
mod limits;
mod model;
mod portfolio;
mod present;
mod read;
mod replan;
mod rules;
mod search;
mod timetable;
mod workbook;
mod write;

use std::ops::RangeInclusive;

use slotwright_common::{Archive, Book, InputError, Nouns, Problem, Share, Source, Strategy};

const NOUNS: Nouns = Nouns { instance: "school", entry: "lesson", seat: "teacher or room" };

/// The school problem.
pub struct Schools;

impl Problem for Schools {
    fn name(&self) -> &'static str {
        "school"
    }

    fn nouns(&self) -> Nouns {
        NOUNS
    }

    fn extension(&self) -> &'static str {
        "xml"
    }

    fn engines(&self) -> &'static [&'static str] {
        &portfolio::ENGINES
    }

    fn portfolio(&self) -> Vec<Share> {
        portfolio::default_portfolio()
    }

    fn member(&self, name: &str) -> Result<Strategy, String> {
        portfolio::member(name)
    }

    fn candidates(&self) -> &'static [&'static str] {
        &slotwright_kit::CONFIGURATIONS
    }

    fn recognises(&self, source: &Source) -> bool {
        slotwright_input::preview(source).contains(archive::ROOT) || workbook::has_lessons(source)
    }

    fn open(&self, source: &Source) -> Result<Box<dyn Archive>, InputError> {
        Ok(Box::new(archive::SchoolArchive::open(source)?))
    }

    fn example_sizes(&self) -> RangeInclusive<usize> {
        example::SIZES
    }

    fn example(&self, size: Option<usize>, seed: u64) -> Vec<u8> {
        example::school(size.unwrap_or(example::TYPICAL_SIZE), seed).into_bytes()
    }

    fn example_book(&self, size: Option<usize>, seed: u64) -> Option<Book> {
        Some(example::workbook(size.unwrap_or(example::TYPICAL_SIZE), seed))
    }
}
