//! Best known costs, from a table of tab-separated values. No search sees them, unless it is
//! asked to end there.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow};
use csv::{ReaderBuilder, StringRecord, Trim};
use slotwright::Cost;
use slotwright_common::Source;

use crate::print;

const NAME_COLUMNS: [&str; 2] = ["instance", "file"];
/// Pairs of columns with a hard and a soft cost.
const SPLIT_COLUMNS: [[&str; 2]; 2] = [["best_hard", "best_soft"], ["later_hard", "later_soft"]];

/// By instance Id or file name.
#[derive(Default)]
pub struct BestKnown(HashMap<String, Cost>);

impl BestKnown {
    /// Takes the lowest of the costs that a row gives. Rows above the header are titles.
    pub fn read(path: &Path) -> Result<Self> {
        let text = slotwright_input::decode(&Source::read(path)?)?;
        text.warning.iter().for_each(print::warning);
        let mut builder = ReaderBuilder::new();
        builder.delimiter(b'\t').has_headers(false).flexible(true).trim(Trim::All);
        let rows: Vec<StringRecord> =
            builder.from_reader(text.content.as_bytes()).records().collect::<Result<_, _>>()?;
        let mut rows = rows.iter();
        let header = rows.find_map(Header::new).ok_or_else(|| {
            anyhow!(
                "{}: no row has the tab-separated headings \"instance\" (or \"file\") and \
                 \"best_known\" (or \"best_hard\" and \"best_soft\")",
                path.display()
            )
        })?;
        let mut costs = HashMap::new();
        for row in rows {
            for text in header.costs(row) {
                let line = row.position().map_or(0, csv::Position::line);
                let cost: Cost =
                    text.parse().map_err(|cause| anyhow!("{}:{line}: {cause}", path.display()))?;
                for name in NAME_COLUMNS.iter().filter_map(|column| header.cell(row, column)) {
                    costs
                        .entry(name.to_owned())
                        .and_modify(|old| *old = cost.min(*old))
                        .or_insert(cost);
                }
            }
        }
        Ok(Self(costs))
    }

    /// The row for the longest ending of the path, or else for the Id or the file's stem.
    pub fn get(&self, path: &Path, id: &str) -> Option<Cost> {
        let endings =
            (0..path.iter().count()).map(|skipped| path.iter().skip(skipped).collect::<PathBuf>());
        let mut names = endings.chain([id.into()]).chain(path.file_stem().map(PathBuf::from));
        names.find_map(|name| self.0.get(name.to_str()?).copied())
    }
}

struct Header(Vec<String>);

impl Header {
    fn new(row: &StringRecord) -> Option<Self> {
        let names: Vec<String> =
            row.iter().map(|name| name.to_lowercase().replace([' ', '-'], "_")).collect();
        let has = |column: &&str| names.iter().any(|name| name == column);
        let has_cost = has(&"best_known") || SPLIT_COLUMNS[0].iter().all(has);
        (has_cost && NAME_COLUMNS.iter().any(has)).then_some(Self(names))
    }

    fn cell<'a>(&self, row: &'a StringRecord, column: &str) -> Option<&'a str> {
        row.get(self.0.iter().position(|name| name == column)?)
            .filter(|cell| !matches!(*cell, "" | "-"))
    }

    fn costs(&self, row: &StringRecord) -> Vec<String> {
        let split = SPLIT_COLUMNS.iter().filter_map(|pair| {
            match pair.map(|column| self.cell(row, column)) {
                [None, None] => None,
                [hard, soft] => {
                    Some(format!("{}/{}", hard.unwrap_or_default(), soft.unwrap_or_default()))
                }
            }
        });
        split.chain(self.cell(row, "best_known").map(String::from)).collect()
    }
}
