//! The cells of a row of Rules that say how much is asked, when, and how badly.

use school_document::limits;
use slotwright_common::fold;
use slotwright_input::sheets::{Cell, Finding, Findings, Row};

use super::kind::{COLUMNS, Kind};
use crate::workbook::lesson::Limits;
use crate::workbook::week::{Times, Week};

/// XHSTT's largest weight.
pub const HEAVIEST: u32 = 1000;
/// The maximum of a rule that gives none.
const UNLIMITED: u32 = 100_000;

/// The times and the limits of a row.
pub struct Terms {
    /// The times under When, or the whole week if there are none.
    pub times: Times,
    pub least: Option<u32>,
    pub most: Option<u32>,
}

impl Terms {
    pub fn read(row: &Row<'_>, week: &Week, findings: &mut Findings) -> Self {
        let times = findings.take(week.when(&row.cell("When"))).flatten();
        let [least, most] = ["At least", "At most"]
            .map(|it| findings.take(row.cell(it).number(0..=limits::TIMES)).flatten());
        if let Some((least, most)) = least.zip(most).filter(|(least, most)| least > most) {
            findings.error(
                row.cell("At least").says(format!("{least} is above At most, which is {most}")),
            );
        }
        Self { times: times.unwrap_or_else(|| week.times(|_| true)), least, most }
    }

    /// The same terms, with a rule's usual limits if the row gives none.
    pub fn or_usual(self, kind: &Kind) -> Self {
        let [least, most] = kind.usual;
        if self.least.or(self.most).is_none() { Self { least, most, ..self } } else { self }
    }

    pub fn limits(&self) -> Limits {
        Limits { least: self.least.unwrap_or(0), most: self.most.unwrap_or(UNLIMITED) }
    }
}

/// What the column Importance says of a rule.
#[derive(Clone, Copy, PartialEq)]
pub enum Importance {
    Off,
    Must,
    Wish(u32),
}

pub fn importance(cell: &Cell<'_>) -> Result<Importance, Finding> {
    let text = fold(cell.text);
    let weight = Cell { text: text.trim_start_matches("wish").trim(), place: cell.place.clone() }
        .number(0..=HEAVIEST);
    match (text.as_str(), weight) {
        ("must" | "required" | "hard", _) => Ok(Importance::Must),
        ("off", _) | (_, Ok(Some(0))) => Ok(Importance::Off),
        ("wish", _) => Ok(Importance::Wish(1)),
        (_, Ok(Some(weight))) => Ok(Importance::Wish(weight)),
        _ => {
            let found = if cell.is_empty() {
                "is missing".into()
            } else {
                format!("{:?} is not known", cell.text)
            };
            Err(cell.says(format!(
                "the importance {found}: write must, off, or a wish's weight from 1 to {HEAVIEST}"
            )))
        }
    }
}

pub fn check_columns(kind: &Kind, row: &Row<'_>, findings: &mut Findings) {
    let (name, is_filled) = (kind.names[0], |column: &&str| !row.cell(column).is_empty());
    for column in
        COLUMNS.iter().copied().filter(|column| is_filled(column) && !kind.uses.contains(column))
    {
        findings.error(
            row.cell(column)
                .says(format!("the rule {name:?} does not use {column}: leave it empty")),
        );
    }
    for needs in
        [&["For"], kind.needs].into_iter().filter(|it| !it.is_empty() && !it.iter().any(is_filled))
    {
        findings.error(
            row.cell(needs[0]).says(format!("the rule {name:?} needs {}", needs.join(" or "))),
        );
    }
}
