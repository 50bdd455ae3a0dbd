//! A sheet as a table: its header is found, and its cells are asked for by their column's name.

use std::collections::{BTreeMap, HashSet};
use std::rc::Rc;

use slotwright_common::fold;

use super::{Cell, Findings, Line, Section, Sheet, gist};
use crate::did_you_mean;

/// A column that is looked for.
#[derive(Clone, Copy, Debug)]
pub struct Heading<'a> {
    /// Its name.
    pub name: &'a str,
    /// What else people call it.
    pub aliases: &'a [&'a str],
    /// Whether the sheet is of no use without it.
    pub required: bool,
    /// Whether a header that looks like a misspelling of it is an error, and not a warning.
    pub is_strict: bool,
}

/// A column without which the sheet is of no use.
pub const fn needed<'a>(name: &'a str, aliases: &'a [&'a str]) -> Heading<'a> {
    Heading { name, aliases, required: true, is_strict: true }
}

/// A column that may be left out.
pub const fn optional<'a>(name: &'a str, aliases: &'a [&'a str]) -> Heading<'a> {
    Heading { name, aliases, required: false, is_strict: true }
}

/// A column that may be left out, and that the first release did not read. A workbook of that release may have a column
/// of its own with a like name, and still has to open.
pub const fn added<'a>(name: &'a str, aliases: &'a [&'a str]) -> Heading<'a> {
    Heading { is_strict: false, ..optional(name, aliases) }
}

/// A filled row below the header.
#[derive(Clone, Debug)]
pub struct Row<'a> {
    line: Line<'a>,
    columns: Rc<Columns>,
}

/// The name of each heading that was found, with its column and the text that heads it.
type Columns = Vec<(String, u32, String)>;

/// How well a text heads a column.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    Alias = 1,
    OwnName = 2,
}

/// A heading, with its names in the forms in which they are compared.
struct Wanted<'a> {
    heading: Heading<'a>,
    folded: String,
    gists: Vec<String>,
}

impl<'a> Wanted<'a> {
    fn new(&heading: &Heading<'a>) -> Self {
        let mut gists: Vec<_> =
            heading.aliases.iter().chain([&heading.name]).map(|it| gist(it)).collect();
        gists.retain(|gist| !gist.is_empty());
        Self { heading, folded: fold(heading.name), gists }
    }
}

/// The cells of a row that could head a column, each with the place of its heading.
fn matches(line: Line<'_>, wanted: &[Wanted<'_>]) -> Vec<(usize, Fit, u32)> {
    let mut found = Vec::new();
    for (column, text) in line.texts() {
        let gist = gist(text);
        for (place, it) in wanted.iter().enumerate() {
            let is_alias = it.gists.contains(&gist);
            if (is_alias || gist.is_empty()) && it.folded == fold(text) {
                found.push((place, Fit::OwnName, column));
            } else if is_alias {
                found.push((place, Fit::Alias, column));
            }
        }
    }
    found
}

/// For each heading, its best fit in a row.
fn fits(line: Line<'_>, wanted: &[Wanted<'_>]) -> Vec<Option<Fit>> {
    let mut fits = vec![None; wanted.len()];
    for (place, fit, _) in matches(line, wanted) {
        fits[place] = fits[place].max(Some(fit));
    }
    fits
}

/// Whether a row has all the required headings, and so many headings at least.
fn is_complete(line: Line<'_>, wanted: &[Wanted<'_>], least: usize) -> bool {
    let fits = fits(line, wanted);
    fits.iter().flatten().count() >= least
        && fits.iter().zip(wanted).all(|(fit, it)| fit.is_some() || !it.heading.required)
}

impl Sheet {
    /// Whether one of its first rows has all these headings.
    pub fn has_header(&self, headings: &[Heading<'_>]) -> bool {
        let wanted: Vec<_> = headings.iter().map(Wanted::new).collect();
        self.top_lines().any(|line| is_complete(line, &wanted, wanted.len()))
    }

    /// The rows below the header; nothing if there is no usable header. Whatever is not read is
    /// reported, except for a title and for remarks.
    pub fn rows(&self, headings: &[Heading<'_>], findings: &mut Findings) -> Option<Vec<Row<'_>>> {
        let wanted: Vec<_> = headings.iter().map(Wanted::new).collect();
        let Some(header) = self.header(&wanted) else {
            let names: Vec<&str> = headings.iter().map(|heading| heading.name).collect();
            let found =
                self.lines().next().map(|line| format!("; it begins with {}", quoted(line)));
            findings.error(self.place(0, 0).says(format!(
                "this sheet needs a row with its headers: {}{}",
                names.join(", "),
                found.unwrap_or_default()
            )));
            return None;
        };
        let mut rows = Vec::new();
        for section in self.sections(header, |line| is_complete(line, &wanted, 2), findings) {
            let columns = Rc::new(columns(&section, &wanted, findings)?);
            let body = section.body(&columns.iter().map(|it| it.1).collect(), findings);
            rows.extend(body.into_iter().map(|line| Row { line, columns: columns.clone() }));
        }
        Some(rows)
    }

    /// The first row with two headings or more, and all that are required. Failing that, it is the row that fits best.
    fn header(&self, wanted: &[Wanted<'_>]) -> Option<Line<'_>> {
        let mut best: Option<(u32, Line<'_>, usize)> = None;
        for (rank, line) in self.top_lines().enumerate() {
            let merit: u32 = fits(line, wanted).into_iter().flatten().map(|fit| fit as u32).sum();
            // A title may be the very word that heads a column.
            let replaces = |&(least, earlier, at): &(u32, Line<'_>, usize)| {
                let may_be_title = rank == at + 1 || (earlier.width() == 1 && line.width() > 1);
                !is_complete(earlier, wanted, 2)
                    && (merit > least || (may_be_title && merit == least))
            };
            if merit > 0 && best.as_ref().is_none_or(replaces) {
                best = Some((merit, line, rank));
            }
        }
        best.map(|(_, line, _)| line)
    }
}

/// The first few texts of a row, for a message.
pub fn quoted(line: Line<'_>) -> String {
    const SHOWN: usize = 12;
    let texts = line
        .texts()
        .take(SHOWN)
        .map(|(_, text)| format!("{:?}", &text[..text.floor_char_boundary(60)]));
    let shown = texts.collect::<Vec<_>>().join(", ");
    match line.width().saturating_sub(SHOWN) {
        0 => shown,
        more => format!("{shown} and {more} more"),
    }
}

/// A heading's own name counts before another's alias.
fn columns(
    section: &Section<'_>,
    wanted: &[Wanted<'_>],
    findings: &mut Findings,
) -> Option<Columns> {
    let (header, mut found) = (section.header, matches(section.header, wanted));
    found.sort_by_key(|&(place, fit, column)| (std::cmp::Reverse(fit), place, column));
    let (mut chosen, mut taken) = (BTreeMap::new(), HashSet::new());
    for (place, fit, column) in found {
        match chosen.get(&place) {
            _ if taken.contains(&column) => continue,
            Some(&(better, _)) if better > fit => continue,
            Some(_) => {
                let cause =
                    format!("this is the second column for {:?}", wanted[place].heading.name);
                findings.error(header.cell(column).place.says(cause));
            }
            None => _ = chosen.insert(place, (fit, column)),
        }
        taken.insert(column);
    }
    let missing =
        (0..wanted.len()).filter(|place| !chosen.contains_key(place)).map(|at| wanted[at].heading);
    for Cell { text, place } in section.other_headers(&taken) {
        let hint = |is_strict: bool| {
            did_you_mean(
                text,
                missing.clone().filter(|it| it.is_strict == is_strict).map(|it| it.name),
            )
        };
        match hint(true).as_str() {
            "" => {
                findings.warn(place.says(format!("the column {text:?} is not read{}", hint(false))))
            }
            hint => findings.error(place.says(format!("the column {text:?} is not known{hint}"))),
        }
    }
    let mut is_usable = true;
    for Heading { name, .. } in missing.filter(|heading| heading.required) {
        let cause = format!("the column {name:?} is missing; the headers are {}", quoted(header));
        findings.error(header.cell(0).place.says(cause));
        is_usable = false;
    }
    let named = |(&place, &(_, column)): (&usize, &(Fit, u32))| {
        (wanted[place].heading.name.into(), column, header.text(column).into())
    };
    is_usable.then(|| chosen.iter().map(named).collect())
}

impl<'a> Row<'a> {
    fn column(&self, name: &str) -> Option<u32> {
        self.columns.iter().find(|it| it.0 == name).map(|it| it.1)
    }

    /// The text that heads the column with this name. It may be another name of that column.
    pub fn header(&self, column: &str) -> &str {
        self.columns.iter().find(|it| it.0 == column).map_or("", |it| &it.2)
    }

    /// Whether the sheet has this column.
    pub fn has(&self, column: &str) -> bool {
        self.column(column).is_some()
    }

    /// Its cell in the column with this name.
    pub fn cell(&self, column: &str) -> Cell<'a> {
        match self.column(column) {
            Some(column) => self.line.cell(column),
            None => Cell { text: "", ..self.line.cell(0) },
        }
    }
}

#[cfg(test)]
mod tests {
    use slotwright_common::Source;

    use super::*;
    use crate::sheets::Workbook;

    const HEADINGS: [Heading<'_>; 2] =
        [needed("Room", &["Rooms", "Name"]), optional("Kind", &["Type"])];

    /// Each row as `room/kind`, and the warnings.
    fn read(text: &str) -> Result<(String, Vec<String>), String> {
        let (source, mut findings) =
            (Source::from_text("S.csv", &format!("sep=,\n{text}")), Findings::default());
        let rows = Workbook::open(&source).unwrap().sheets[0].rows(&HEADINGS, &mut findings);
        let shown = |row: &Row<'_>| format!("{}/{}", row.cell("Room").text, row.cell("Kind").text);
        let rows: Vec<String> = rows.iter().flatten().map(shown).collect();
        Ok((rows.join(" "), findings.finish(&source.path).map_err(|fault| fault.cause)?))
    }

    #[test]
    fn no_row_is_lost_above_a_repeated_header() {
        for text in [
            "Room,Kind\na,x\n\nRoom,Kind\nb,y",
            "Name,Type\na,x\nRoom,Kind\nb,y",
            "Room,Kind\na,x\nKIND,ROOM\ny,b",
            "Rooms\nRoom,Kind\na,x\nRoom,Kind\nRoom,Kind\nb,y",
            "Room\nfor 2027\nName,Type\na,x\nb,y",
            "Rooms:,all\nRoom,Kind\na,x\nb,y",
        ] {
            assert_eq!(read(text).unwrap().0, "a/x b/y", "{text}");
        }
        for text in [
            "Room\na\nRoom\nb",
            "Room\nRoom\na\nb",
            "Rooms\nName\na\nb",
            "Rooms\nRoom\na\nRooms\nRoom\nb",
        ] {
            assert_eq!(read(text).unwrap().0, "a/ b/", "{text}");
        }
    }

    #[test]
    fn a_missing_column_is_told_with_the_headers_that_there_are() {
        let fault = read("Place,Kind\na,x").unwrap_err();
        assert!(fault.contains(r#""Room" is missing; the headers are "Place", "Kind""#), "{fault}");
    }
}
