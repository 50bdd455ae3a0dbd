//! Workbooks as people save them: XLSX, XLS, ODS, a CSV file or a folder of those.
//!
//! Every cell becomes text, so a number or a time reads the same however it was stored.

mod cell;
mod dates;
mod delimited;
mod excel;
mod findings;
mod flaw;
mod ods;
mod office;
mod section;
mod sheet;
mod table;

use std::collections::BTreeMap;
use std::path::PathBuf;

pub use cell::Cell;
pub use findings::{Finding, Findings, Place};
pub use section::{Section, gist};
pub use sheet::{Line, Sheet};
use slotwright_common::{Book, InputError, Source, fold};
pub use table::{Heading, Row, added, needed, optional, quoted};

use self::sheet::{Draft, Room};

/// The most sheets that a workbook may have.
const MOST_SHEETS: usize = 1000;

/// A file's sheets.
#[derive(Debug)]
pub struct Workbook {
    /// The file or folder.
    pub path: PathBuf,
    /// In the file's order.
    pub sheets: Vec<Sheet>,
    /// What the reader had to assume.
    pub warnings: Vec<String>,
    /// The files of a folder that are not CSV.
    others: Vec<PathBuf>,
}

/// Whether the source is a spreadsheet program's file, or a folder.
pub fn is_workbook(source: &Source) -> bool {
    !source.files.is_empty() || office::recognises(source)
}

fn goes_by(own: &str, names: &[&str]) -> bool {
    let own = fold(own);
    let last = own.rsplit(['-', '_']).next().unwrap_or_default().trim();
    names.iter().map(|name| fold(name)).any(|name| name == own || name == last)
}

fn check_count(sheets: usize) -> Result<(), String> {
    if sheets > MOST_SHEETS {
        return Err(format!("has more than the limit of {MOST_SHEETS} sheets"));
    }
    Ok(())
}

impl Workbook {
    /// Reads a workbook, unless that has been done. Any other file is taken for one sheet of CSV.
    pub fn open(source: &Source) -> Result<&Self, InputError> {
        source.parsed.get(|| Self::read(source)).as_ref().map_err(Clone::clone)
    }

    fn read(source: &Source) -> Result<Self, InputError> {
        let (path, others) = (source.path.clone(), source.others.clone());
        let mut book = Self { path, sheets: Vec::new(), warnings: Vec::new(), others };
        let (mut room, fault) = (Room::WORKBOOK, |cause| InputError::new(&source.path, cause));
        if office::recognises(source) {
            book.sheets = office::read(&source.bytes, &mut room).map_err(fault)?;
        } else if source.files.is_empty() {
            delimited::read(source, source, &mut book, &mut room)?;
        }
        check_count(source.files.len()).map_err(fault)?;
        source
            .files
            .iter()
            .try_for_each(|file| delimited::read(file, source, &mut book, &mut room))?;
        Ok(book)
    }

    /// A workbook as it would be read after it was written.
    pub fn of(name: &str, book: &Book) -> Self {
        let sheet = |table: &slotwright_common::Table| {
            let mut room = Room::ENDLESS;
            let mut draft = Draft::new(&table.name, &mut room);
            let header = table.columns.iter().map(|column| column.name.clone()).collect();
            for (row, cells) in (0..).zip([&header].into_iter().chain(&table.rows)) {
                for (column, text) in (0..).zip(cells) {
                    draft.repeat((row, column), (1, 1), text, None).expect("the room is endless");
                }
            }
            draft.finish()
        };
        Self {
            path: name.into(),
            sheets: book.tables.iter().map(sheet).collect(),
            warnings: Vec::new(),
            others: Vec::new(),
        }
    }

    /// The sheets that go by one of the names. Programs that save each sheet as a CSV file put the
    /// workbook's name first: `school - Teachers`.
    pub fn named<'a>(&'a self, names: &[&str]) -> Vec<&'a Sheet> {
        self.sheets.iter().filter(|sheet| goes_by(&sheet.name, names)).collect()
    }

    /// The same for a sheet that may be left out, without the empty ones. There is a warning if the sheet seems to
    /// be meant but has got lost: if it is empty, or is a file of another kind in a folder.
    pub fn optional<'a>(&'a self, names: &[&str], findings: &mut Findings) -> Vec<&'a Sheet> {
        let (empty, filled): (Vec<&Sheet>, _) =
            self.named(names).into_iter().partition(|it| it.is_empty());
        // An empty CSV file has had its warning.
        for sheet in empty.into_iter().filter(|sheet| sheet.fingerprint.is_some()) {
            findings
                .warn(format!("the sheet {:?} is empty, so nothing is read from it", sheet.name));
        }
        for file in
            self.others.iter().filter_map(|path| path.file_name()).filter(|_| filled.is_empty())
        {
            let file = file.to_string_lossy();
            if goes_by(file.split('.').next().unwrap_or_default(), names) {
                findings
                    .warn(format!("{file} is not read: a folder's sheets have to be CSV files"));
            }
        }
        filled
    }

    /// The sheets that have changed since their fingerprints were taken.
    pub fn edited(&self) -> Vec<&str> {
        let lists = self.named(&[Book::FINGERPRINTS]);
        let rows = lists.into_iter().flat_map(Sheet::lines).filter(|row| !row.text(1).is_empty());
        let prints: BTreeMap<_, _> = rows.map(|row| (row.text(0), row.text(1))).collect();
        let differs = |sheet: &&Sheet| {
            prints
                .get(&*sheet.name)
                .is_some_and(|&print| Some(print) != sheet.fingerprint.as_deref())
        };
        self.sheets.iter().filter(differs).map(|sheet| &*sheet.name).collect()
    }
}
