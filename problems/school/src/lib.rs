//! School timetabling from XHSTT files, FET files and workbooks.
//!
//! Internal to slotwright: anything here may change in any release.

mod agenda;
mod archive;
mod diagnose;
mod earlier;
mod example;
mod instance;
mod portfolio;
#[cfg(test)]
mod tests;

use school_document::NOUNS;
use school_formats::{fet, serial, workbook, xhstt};
use slotwright_common::{Archive, Example, InputError, Nouns, Problem, Roster, Source};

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

    fn foreign_extensions(&self) -> &'static [&'static str] {
        &[fet::EXTENSION]
    }

    fn formats(&self) -> &'static str {
        "XHSTT .xml, FET's .fet, a workbook, or a folder of CSV files"
    }

    fn roster(&self) -> &'static dyn Roster {
        slotwright_kit::roster::<portfolio::Searched>()
    }

    fn recognises(&self, source: &Source) -> bool {
        serial::is_serial(source)
            || archive::is_fet(source)
            || slotwright_input::preview(source).contains(xhstt::ROOT)
            || workbook::has_lessons(source)
    }

    fn open(&self, source: &Source) -> Result<Box<dyn Archive>, InputError> {
        Ok(Box::new(archive::SchoolArchive::open(source)?))
    }

    fn examples(&self) -> Vec<Example> {
        vec![example::SCHOOL, example::DEPARTMENT, example::SECONDARY]
    }
}
