//! Tables for people to edit, and what their writer and their reader have to agree on.

use std::ops::Range;

use xxhash_rust::xxh3::xxh3_64;

use crate::tidy;

/// A workbook.
#[derive(Clone, Debug, Default)]
pub struct Book {
    /// Its sheets.
    pub tables: Vec<Table>,
    /// The sheet that explains them: pairs of a topic and a text. A topic alone is a heading.
    pub help: Vec<(String, String)>,
}

/// An instance from another format, as a workbook.
#[derive(Clone, Debug)]
pub struct Conversion {
    /// The workbook.
    pub book: Book,
    /// The rules that it does not say as they are, in their order.
    pub losses: Vec<Loss>,
}

/// A rule that a workbook cannot say as it is.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Loss {
    /// Where the rule stands in its file, or its Id.
    pub source: String,
    /// The rule's name.
    pub rule: String,
    /// Whether the rule is hard.
    pub required: bool,
    /// Whether the workbook asks for more than the rule does. Otherwise the rule is left out.
    pub is_stricter: bool,
}

impl Loss {
    #[doc(hidden)]
    pub fn new(source: String, rule: String, required: bool, is_stricter: bool) -> Self {
        Self { source, rule, required, is_stricter }
    }

    /// What has become of the rule, in words that follow its name.
    pub fn outcome(&self) -> &'static str {
        match (self.is_stricter, self.required) {
            (true, _) => "is stricter in the workbook",
            (_, true) => "is REQUIRED, and is left out",
            (_, false) => "is a wish, and is left out",
        }
    }
}

/// A sheet with a header row.
#[derive(Clone, Debug, Default)]
pub struct Table {
    /// The sheet's name.
    pub name: String,
    /// Its columns.
    pub columns: Vec<Column>,
    /// The rows below the header.
    pub rows: Vec<Vec<String>>,
}

impl Table {
    /// One without drop-downs.
    pub fn new(name: &str, headers: &[impl AsRef<str>], rows: Vec<Vec<String>>) -> Self {
        let column = |name: &str| Column { name: name.into(), ..Column::default() };
        let columns = headers.iter().map(|name| column(name.as_ref())).collect();
        Self { name: name.into(), columns, rows }
    }
}

/// A column of a [`Table`].
#[derive(Clone, Debug, Default)]
pub struct Column {
    /// Its header.
    pub name: String,
    /// What its drop-down offers. Other text may be typed all the same.
    pub choices: Choices,
}

/// What a drop-down offers.
#[derive(Clone, Debug, Default)]
pub enum Choices {
    /// There is none.
    #[default]
    None,
    /// These words.
    Words(Vec<String>),
    /// The first column of this sheet.
    Sheet(&'static str),
    /// These topics of the help. A spreadsheet takes only 255 characters of words.
    Topics(Range<usize>),
}

impl Book {
    /// The name of the sheet with the help.
    pub const HELP: &str = "Help";
    /// The name of the hidden sheet that lists others with their [`fingerprint`]s.
    pub const FINGERPRINTS: &str = "Fingerprints";
}

fn looks_like_a_formula(text: &str) -> bool {
    text.trim_start_matches('\'').starts_with(['=', '+', '-', '@', '\t', '\r'])
}

/// A cell of a CSV file that no spreadsheet takes for a formula.
pub fn guard_cell(text: &str) -> String {
    if looks_like_a_formula(text) { format!("'{text}") } else { text.into() }
}

/// The reverse of [`guard_cell`].
pub fn unguard_cell(text: &str) -> &str {
    text.strip_prefix('\'').filter(|rest| looks_like_a_formula(rest)).unwrap_or(text)
}

/// Changes when a text is edited or moved. The cells may come in any order, as row, column and text.
pub fn fingerprint<'a>(cells: impl Iterator<Item = (u32, u32, &'a str)>) -> String {
    let hash = |(row, column, text)| {
        let text = tidy(text);
        if text.is_empty() { 0 } else { xxh3_64(format!("{row} {column} {text}").as_bytes()) }
    };
    format!("x{:x}", cells.map(hash).fold(0, u64::wrapping_add))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_guarded_cell_is_no_formula_and_comes_back_unchanged() {
        for text in ["=1+1", "'=1", "''@a", "-", "'t Hart", "a=b", ""] {
            assert!(!guard_cell(text).starts_with(['=', '-', '@']));
            assert_eq!(unguard_cell(&guard_cell(text)), text);
        }
    }
}
