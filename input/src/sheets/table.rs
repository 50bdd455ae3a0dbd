//! A sheet as a table: its header is found, and its cells are asked for by their column's name.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::rc::Rc;

use slotwright_common::{Minute, fold, tidy};

use super::{Finding, Findings, Place, Sheet};
use crate::{Directory, did_you_mean};

/// A header is expected among so many filled rows.
const SAMPLE: usize = 30;
/// Columns that are for people alone.
const REMARKS: [&str; 6] = ["note", "notes", "comment", "comments", "remark", "remarks"];

/// A column that is looked for.
#[derive(Clone, Copy, Debug)]
pub struct Heading<'a> {
    /// Its name.
    pub name: &'a str,
    /// What else people call it.
    pub aliases: &'a [&'a str],
    /// Whether the sheet is of no use without it.
    pub required: bool,
}

/// A column without which the sheet is of no use.
pub const fn needed<'a>(name: &'a str, aliases: &'a [&'a str]) -> Heading<'a> {
    Heading { name, aliases, required: true }
}

/// A column that may be left out.
pub const fn optional<'a>(name: &'a str, aliases: &'a [&'a str]) -> Heading<'a> {
    Heading { name, aliases, required: false }
}

/// A filled row below the header.
#[derive(Clone, Debug)]
pub struct Row<'a> {
    sheet: &'a Sheet,
    number: u32,
    columns: Rc<BTreeMap<String, u32>>,
}

/// One cell of a row. That of a missing column is empty.
#[derive(Clone, Debug)]
pub struct Cell<'a> {
    /// As it was typed.
    pub text: &'a str,
    /// Where it is.
    pub place: Place,
}

/// Headers are compared without their case, punctuation and a remark in brackets.
fn gist(header: &str) -> String {
    fold(header).split('(').next().unwrap_or_default().replace(|c: char| !c.is_alphanumeric(), "")
}

impl Heading<'_> {
    /// 2 for its own name, 1 for another.
    fn fit(&self, header: &str) -> u32 {
        let is_alias =
            || self.aliases.iter().chain([&self.name]).any(|it| gist(it) == gist(header));
        if fold(self.name) == fold(header) {
            2
        } else {
            (!gist(header).is_empty() && is_alias()).into()
        }
    }
}

impl Sheet {
    /// Whether one of its first rows has all these headings.
    pub fn has_header(&self, headings: &[Heading<'_>]) -> bool {
        self.cells.values().take(SAMPLE).any(|cells| {
            headings.iter().all(|heading| cells.values().any(|text| heading.fit(text) > 0))
        })
    }

    /// The rows below the header; nothing if there is no usable header. Whatever is not read is
    /// reported, except for a title and for remarks.
    pub fn rows(&self, headings: &[Heading<'_>], findings: &mut Findings) -> Option<Vec<Row<'_>>> {
        let matches = |cells: &BTreeMap<u32, String>| {
            let fit = |it: &Heading<'_>| cells.values().map(|text| it.fit(text)).max();
            headings.iter().filter_map(fit).sum::<u32>()
        };
        // A title may be the very word that heads a column, so of equals the last is taken.
        let found = self.cells.iter().take(SAMPLE).max_by_key(|(_, cells)| matches(cells));
        let Some((&top, header)) = found.filter(|(_, cells)| matches(cells) > 0) else {
            let names: Vec<&str> = headings.iter().map(|heading| heading.name).collect();
            let cause = format!("this sheet needs a row with its headers: {}", names.join(", "));
            findings.error(self.place(0, 0).says(cause));
            return None;
        };
        for (rank, (&row, cells)) in self.cells.range(..top).enumerate() {
            if rank > 0 || cells.len() > 1 {
                findings
                    .warn(self.place(row, 0).says("this row is above the header, and is not read"));
            }
        }
        let columns = Rc::new(self.columns(top, headings, findings)?);
        let mut rows = Vec::new();
        for (&number, cells) in self.cells.range(top..).skip(1) {
            if let Some((&column, text)) = cells.iter().find(|(at, _)| !header.contains_key(at)) {
                let cause = format!("{text:?} is in a column without a header, and is not read");
                findings.warn(self.place(number, column).says(cause));
            }
            if columns.values().any(|column| cells.contains_key(column)) {
                rows.push(Row { sheet: self, number, columns: columns.clone() });
            } else {
                findings.warn(self.place(number, 0).says("this row has nothing that is read"));
            }
        }
        Some(rows)
    }

    fn columns(
        &self,
        top: u32,
        headings: &[Heading<'_>],
        findings: &mut Findings,
    ) -> Option<BTreeMap<String, u32>> {
        let mut others: BTreeMap<u32, &String> =
            self.cells[&top].iter().map(|(&at, it)| (at, it)).collect();
        let mut columns = BTreeMap::new();
        for (fit, heading) in
            [2, 1].into_iter().flat_map(|fit| headings.iter().map(move |it| (fit, it)))
        {
            if columns.contains_key(heading.name) {
                continue;
            }
            for (column, _) in others.extract_if(.., |_, header| heading.fit(header) == fit) {
                if columns.insert(heading.name.to_owned(), column).is_some() {
                    let cause = format!("this is the second column for {:?}", heading.name);
                    findings.error(self.place(top, column).says(cause));
                }
            }
        }
        let missing = headings.iter().filter(|heading| !columns.contains_key(heading.name));
        for (column, header) in others.into_iter().filter(|(_, it)| !REMARKS.contains(&&*gist(it)))
        {
            let place = self.place(top, column);
            match did_you_mean(header, missing.clone().map(|heading| heading.name)).as_str() {
                "" => findings.warn(place.says(format!("the column {header:?} is not read"))),
                hint => {
                    findings.error(place.says(format!("the column {header:?} is not known{hint}")))
                }
            }
        }
        let mut is_usable = true;
        for heading in missing.filter(|heading| heading.required) {
            findings.error(
                self.place(top, 0).says(format!("the column {:?} is missing", heading.name)),
            );
            is_usable = false;
        }
        is_usable.then_some(columns)
    }

    fn place(&self, row: u32, column: u32) -> Place {
        Place { sheet: self.name.clone(), row, column }
    }
}

impl<'a> Row<'a> {
    /// Whether the sheet has this column.
    pub fn has(&self, column: &str) -> bool {
        self.columns.contains_key(column)
    }

    /// Its cell in the column with this name.
    pub fn cell(&self, column: &str) -> Cell<'a> {
        let column = self.columns.get(column).copied();
        let text = column.and_then(|column| self.sheet.cells[&self.number].get(&column));
        Cell {
            text: text.map_or("", String::as_str),
            place: self.sheet.place(self.number, column.unwrap_or(0)),
        }
    }
}

impl Cell<'_> {
    /// Whether it is blank, or has only a dash.
    pub fn is_empty(&self) -> bool {
        matches!(fold(self.text).as_str(), "" | "-")
    }

    /// A finding here. A date was most likely typed as something else.
    pub fn says(&self, cause: impl Into<String>) -> Finding {
        let shape = self.text.replace(|c: char| c.is_ascii_digit(), "0");
        let hint = "; if the spreadsheet made a date of it, type ' first, or write 1 to 2 for 1-2";
        self.place.says(cause.into() + if shape.starts_with("0000-00-00") { hint } else { "" })
    }

    /// The name that it holds, which messages call `what`.
    pub fn name(&self, what: &str) -> Result<String, Finding> {
        const ERRORS: [&str; 6] = ["#REF!", "#N/A", "#NAME?", "#VALUE!", "#DIV/0!", "#NUM!"];
        match tidy(self.text) {
            _ if self.is_empty() => Err(self.says(format!("{what} is missing"))),
            name if ERRORS.contains(&&*name) => Err(self.says(format!("a formula gives {name}"))),
            name if name.len() >= 3 && name.chars().all(|c| "-=_*~`".contains(c)) => {
                Err(self.says(format!("{name:?} is a line, not a name: delete it")))
            }
            name if name.len() > 300 => Err(self.says(format!("{what} is too long"))),
            name => Ok(name),
        }
    }

    /// The whole number that it holds, if it is not empty. `4,0` is 4, but `1,000` could be two numbers.
    pub fn number(&self, range: RangeInclusive<u32>) -> Result<Option<u32>, Finding> {
        if self.is_empty() {
            return Ok(None);
        }
        let text = fold(self.text);
        let digits = text.trim_start_matches('\'').replace(',', ".");
        let may_be_thousands = digits.split_once('.').is_some_and(|(_, rest)| rest.len() == 3);
        let number = digits.parse::<f64>().ok().filter(|_| !may_be_thousands).and_then(|number| {
            let whole = number as u32;
            (f64::from(whole) == number && range.contains(&whole)).then_some(whole)
        });
        let (least, most) = range.into_inner();
        number.map(Some).ok_or_else(|| {
            self.says(format!("{:?} is not a whole number from {least} to {most}", self.text))
        })
    }

    /// The time of day that it holds, if it is not empty.
    pub fn minute(&self) -> Result<Option<Minute>, Finding> {
        if self.is_empty() {
            return Ok(None);
        }
        // A time whose cell has lost its format shows as a share of the day.
        let share = self.text.replace(',', ".").parse().ok().filter(|&share| share < 1.0);
        let minute = share.and_then(Minute::of_share).map_or_else(|| self.text.parse(), Ok);
        minute.map(Some).map_err(|cause| self.says(cause))
    }

    /// Whether it says yes. An empty cell says no.
    pub fn is_yes(&self) -> Result<bool, Finding> {
        match fold(self.text).as_str() {
            "yes" | "y" | "x" | "true" | "1" | "✓" => Ok(true),
            "no" | "n" | "false" | "0" | "-" | "" => Ok(false),
            _ => Err(self.says(format!("{:?} is neither yes nor no", self.text))),
        }
    }

    /// The things that it lists, each once. Every name that is not known is an error.
    pub fn list<T: Clone + PartialEq>(
        &self,
        directory: &Directory<T>,
        separators: &[&str],
        findings: &mut Findings,
    ) -> Vec<T> {
        let mut things = Vec::new();
        for name in directory.split(self.text, separators).into_iter().filter(|_| !self.is_empty())
        {
            let thing = findings.take(directory.find(name).map_err(|cause| self.says(cause)));
            things.extend(thing.filter(|thing| !things.contains(thing)));
        }
        things
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cell(text: &str) -> Cell<'_> {
        Cell { text, place: Place { sheet: "S".into(), row: 0, column: 0 } }
    }

    #[test]
    fn a_whole_number_may_be_written_in_any_unambiguous_way() {
        for text in ["4", "'4", "4,0", "4.00", "4E+00", "4,00E+00", " ４ "] {
            assert_eq!(cell(text).number(0..=5000).ok(), Some(Some(4)), "{text}");
        }
        for text in ["4,5", "4,000", "4.000", "-4", "NaN", "inf", "5001", "1e99", "4 or 5"] {
            assert!(cell(text).number(0..=5000).is_err(), "{text}");
        }
    }

    #[test]
    fn a_ruled_line_is_no_name() {
        let is_name = |text| cell(text).name("the day").is_ok();
        assert_eq!(["```", "-----", "???", "=1+1"].map(is_name), [false, false, true, true]);
    }
}
