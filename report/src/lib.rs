//! Agendas as web pages, workbooks, CSV and calendars, and workbooks for people to fill in.
//!
//! Internal to slotwright: anything here may change in any release.

mod book;
mod calendar;
pub mod chart;
mod grid;
mod list;
mod page;
mod palette;
mod workbook;

pub use book::{book_as_csv, book_as_xlsx};
pub use calendar::Calendar;
use slotwright_common::Agenda;

/// The extensions of the formats that an agenda can be written in.
pub const FORMATS: [&str; 4] = ["html", "xlsx", "csv", "ics"];

/// Which part of an agenda is written, and how.
#[derive(Clone, Debug, Default)]
pub struct Settings {
    /// The one owner whose entries are wanted, or `None` for all.
    pub owner: Option<usize>,
    /// The dates and times that only a calendar needs.
    pub calendar: Calendar,
}

/// Renders an agenda in one of the [`FORMATS`]. Returns `None` for any other extension.
pub fn render(
    agenda: &Agenda,
    extension: &str,
    settings: &Settings,
) -> Option<Result<Vec<u8>, String>> {
    let owner = settings.owner;
    Some(match extension {
        "html" | "htm" => Ok(page::render(agenda, owner).into_bytes()),
        "xlsx" => workbook::render(agenda, owner).map_err(|cause| cause.to_string()),
        "csv" => book::table_as_csv(&list::table(agenda, owner)),
        "ics" => calendar::render(agenda, owner, &settings.calendar).map(String::into_bytes),
        _ => return None,
    })
}
