//! The table with a row for each entry of an agenda, when it is read back from a workbook or from CSV.

use std::collections::HashMap;

use slotwright_common::{Agenda, DayNames, Field, InputError, Slot, fold};
use slotwright_input::did_you_mean;
use slotwright_input::sheets::{Findings, Heading, Place, Row, Workbook};

/// The rows of the table. `frame` is any agenda of the instance, and `when` the column that says when an entry is.
pub fn timetable_rows<'a>(
    workbook: &'a Workbook,
    frame: &Agenda,
    when: &str,
    findings: &mut Findings,
) -> Result<Vec<Row<'a>>, InputError> {
    let only = workbook.sheets.first().filter(|_| workbook.sheets.len() == 1);
    let sheet = workbook.named(&[Agenda::SHEET]).first().copied().or(only).ok_or_else(|| {
        InputError::new(
            &workbook.path,
            format!("is no timetable: it has no sheet {}", Agenda::SHEET),
        )
    })?;
    for name in workbook.edited() {
        findings.warn(format!(
            "the sheet {name} was edited, but only the sheet {} is read",
            Agenda::SHEET
        ));
    }
    let headers = frame.headers();
    let headings: Vec<_> = (headers.iter().map(String::as_str).enumerate())
        .map(|(place, name)| Heading {
            name,
            aliases: &[],
            is_strict: true,
            required: place == 0
                || name == when
                || (frame.dates.repeat() && name == Field::Day.header()),
        })
        .collect();
    Ok(sheet.rows(&headings, findings).unwrap_or_default())
}

/// An agenda's slots, by the names of their days and periods.
pub struct Slots<'a> {
    frame: &'a Agenda,
    days: DayNames,
    /// The folded names of the periods.
    periods: Vec<String>,
    by_cell: HashMap<(usize, usize), usize>,
}

impl<'a> Slots<'a> {
    /// The slots of an agenda of the instance.
    pub fn new(frame: &'a Agenda) -> Self {
        let slots = frame.period_slots().iter().enumerate();
        Self {
            frame,
            days: frame.day_names(),
            periods: frame.periods.iter().map(|it| fold(&it.name)).collect(),
            by_cell: slots.map(|(at, slot)| ((slot.day, slot.period), at)).collect(),
        }
    }

    /// The only period that is named after this moment. A timetable may give `2027-06-14 09:00` as `2027-06-14`
    /// or as `2027-06-14T09:00:00`.
    fn dated(&self, text: &str) -> Option<usize> {
        let moment = text.get(..16).unwrap_or(text).replace('T', " ");
        let is_dated = moment.replace(|c: char| c.is_ascii_digit(), "0").starts_with("0000-00-00");
        let periods = self.frame.periods.iter().enumerate().filter(|_| is_dated);
        let mut fitting = periods.filter(|(_, period)| period.name.starts_with(&moment));
        fitting.next().filter(|_| fitting.next().is_none()).map(|(place, _)| place)
    }

    /// The one that a row names, if it names any. A fault comes with its cell.
    pub fn find(&self, row: &Row<'_>) -> Result<Option<usize>, (Place, String)> {
        let (frame, [day, period]) =
            (self.frame, [Field::Day, Field::Period].map(|it| row.cell(it.header())));
        if day.is_empty() && period.is_empty() {
            return Ok(None);
        }
        let has_days = frame.dates.repeat();
        let column = if has_days { self.days.find(day.text) } else { Some(0) };
        let number = period.number(0..=u32::MAX).ok().flatten().map(|number| number.to_string());
        let named = |name: String| self.periods.iter().position(|other| *other == name);
        let row = named(fold(period.text)).or_else(|| named(number?));
        let cell = column.zip(row.or_else(|| self.dated(period.text)));
        let is_its_break = |slot: &Slot| {
            slot.is_break
                && Some(slot.day) == column
                && fold(&frame.period_name(slot)) == fold(period.text)
        };
        let found = cell.and_then(|cell| self.by_cell.get(&cell).copied());
        found.or_else(|| frame.slots.iter().position(is_its_break)).map(Some).ok_or_else(|| {
            let cause = format!("there is no period {:?}", period.text);
            if !has_days {
                return (period.place, cause);
            }
            let days = frame.days.iter().map(String::as_str).filter(|_| column.is_none());
            (day.place, format!("{cause} on {:?}{}", day.text, did_you_mean(day.text, days)))
        })
    }
}
