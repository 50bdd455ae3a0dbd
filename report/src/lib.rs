//! Agendas as web pages, workbooks, CSV and calendars, and workbooks for people to fill in.
//!
//! Internal to slotwright: anything here may change in any release.

mod book;
mod calendar;
pub mod chart;
mod grid;
mod headings;
mod leaves;
mod list;
mod page;
mod palette;
mod periods;
mod workbook;

use std::time::Duration;

pub use book::{book_as_csv, book_as_xlsx};
pub use calendar::Calendar;
use slotwright_common::{Agenda, Entry, RoleKind};

/// The extensions of the formats that an agenda can be written in.
pub const FORMATS: [&str; 4] = ["html", "xlsx", "csv", "ics"];
/// The extension of Untis's file GPU001, which only a school's agenda can be written as.
pub const UNTIS: &str = "txt";

/// Which part of an agenda is written, and how.
#[derive(Clone, Debug, Default)]
pub struct Settings {
    /// Whose entries are wanted, or `None` for all.
    pub audience: Option<Audience>,
    /// The dates and times that only a calendar needs.
    pub calendar: Calendar,
    /// Whether a CSV file has a row for each class and period, and not for each entry.
    pub by_period: bool,
}

/// One owner, or several that go by one name.
#[derive(Clone, Debug)]
pub struct Audience {
    /// What a calendar is called: `Class 7A`, `Year 7`.
    pub heading: String,
    /// The owners, ascending.
    pub owners: Vec<usize>,
}

/// Whether an entry is one of these owners', which are ascending.
fn is_for(entry: &Entry, owners: &[usize]) -> bool {
    entry.owners.iter().any(|owner| owners.binary_search(owner).is_ok())
}

/// What rendering an agenda will come to.
#[derive(Clone, Debug, Default)]
pub struct Forecast {
    /// About how long it takes.
    pub time: Duration,
    /// What the file will lack, or what else the user should know of it.
    pub warning: Option<String>,
}

/// Fails as [`render`] would, without the work of rendering. The agenda may be that of a blank solution.
pub fn forecast(
    agenda: &Agenda,
    extension: &str,
    settings: &Settings,
) -> Option<Result<Forecast, String>> {
    // The time for a cell of a grid or of the rows, as measured on the machine of docs/benchmarks.md.
    let nanoseconds = match extension {
        "html" | "htm" => 1000,
        "xlsx" => 4000,
        "csv" if !settings.by_period => return Some(Ok(Forecast::default())),
        _ => return Some(render(agenda, extension, settings)?.map(|_| Forecast::default())),
    };
    let choice = grid::Choice::new(agenda, settings.audience.as_ref().map(|it| &it.owners[..]));
    let periods: usize =
        agenda.entries.iter().map(|entry| entry.length.min(agenda.slots.len())).sum();
    let cells = choice.cells + periods * agenda.headers().len() / 2;
    Some(Ok(Forecast {
        time: Duration::from_nanos(nanoseconds * cells as u64),
        warning: choice.note,
    }))
}

/// Renders an agenda in one of the [`FORMATS`], or for [`UNTIS`]. Returns `None` for any other extension.
pub fn render(
    agenda: &Agenda,
    extension: &str,
    settings: &Settings,
) -> Option<Result<Vec<u8>, String>> {
    let audience = settings.audience.as_ref();
    let only = audience.map(|audience| &audience.owners[..]);
    Some(match extension {
        "html" | "htm" => Ok(page::render(agenda, only).into_bytes()),
        "xlsx" => workbook::render(agenda, only).map_err(|cause| cause.to_string()),
        "csv" if settings.by_period => {
            periods::table(agenda, only).and_then(|it| book::table_as_csv(&it))
        }
        UNTIS if agenda.roles.iter().any(|role| role.kind == RoleKind::Teacher) => {
            periods::untis(agenda, only).map(String::into_bytes)
        }
        "csv" => book::table_as_csv(&list::table(agenda, only)),
        "ics" => calendar::render(agenda, audience, &settings.calendar).map(String::into_bytes),
        _ => return None,
    })
}
