//! The formats in which a benchmark's results are written. The ending of a file's name picks one.

use std::path::Path;

use anyhow::Result;
use slotwright_common::extension;

use super::chart;
use super::ranking::Ranking;
use super::scaling::{self, Curve};
use super::table::{Row, csv, markdown};
use crate::print;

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
}

/// What a benchmark has found.
pub enum Results {
    Costs(Vec<Row>, Option<Ranking>),
    SpeedUps(Vec<Curve>),
}

impl Results {
    pub fn render(&self, format: Format) -> Result<String> {
        match (self, format) {
            (Self::Costs(rows, None), Format::Markdown) => Ok(markdown(rows)),
            (Self::Costs(rows, Some(ranking)), Format::Markdown) => {
                Ok(format!("{}\n{}", markdown(rows), ranking.markdown()))
            }
            (Self::Costs(rows, _), Format::Csv) => csv(rows),
            (Self::Costs(rows, _), Format::Chart) => Ok(chart::svg(rows)),
            (Self::SpeedUps(curves), Format::Markdown) => Ok(scaling::markdown(curves)),
            (Self::SpeedUps(curves), Format::Csv) => scaling::csv(curves),
            (Self::SpeedUps(curves), Format::Chart) => Ok(scaling::svg(curves)),
        }
    }

    pub fn print_json(&self) -> Result<()> {
        match self {
            Self::Costs(rows, ranking) => {
                rows.iter().try_for_each(print::json)?;
                ranking.iter().try_for_each(print::json)
            }
            Self::SpeedUps(curves) => curves.iter().try_for_each(print::json),
        }
    }
}
