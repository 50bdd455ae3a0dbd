//! The formats in which a benchmark's results are written. The ending of a file's name picks one.

use std::path::Path;

use anyhow::Result;
use slotwright_common::extension;

use super::chart;
use super::table::{Row, csv, markdown};

#[derive(Clone, Copy)]
pub enum Format {
    Markdown,
    Csv,
    Chart,
}

impl Format {
    pub fn of(path: &Path) -> Option<Self> {
        match extension(path).as_str() {
            "md" => Some(Self::Markdown),
            "csv" => Some(Self::Csv),
            "svg" => Some(Self::Chart),
            _ => None,
        }
    }

    pub fn render(self, rows: &[Row]) -> Result<String> {
        match self {
            Self::Markdown => Ok(markdown(rows)),
            Self::Csv => csv(rows),
            Self::Chart => Ok(chart::svg(rows)),
        }
    }
}
