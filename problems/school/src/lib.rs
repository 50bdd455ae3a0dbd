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

use slotwright_common::{Archive, Example, InputError, Nouns, Problem, Share, Source, Strategy};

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

    fn examples(&self) -> Vec<Example> {
        vec![example::SCHOOL, example::DEPARTMENT]
    }
}
