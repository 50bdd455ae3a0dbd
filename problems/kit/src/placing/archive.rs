//! A file with one instance, whose solutions are files of their own: in the problem's format, or tables.

use std::path::PathBuf;
use std::sync::Arc;

use index_vec::Idx;
use slotwright_common::{
    Agenda, Archive, Earlier, InputError, Instance, Solution, Source, Stored, fold,
};
use slotwright_input::sheets::{Findings, Row, Workbook, is_workbook};
use slotwright_input::{Directory, Lines, preview};

use super::instance::Placing;
use super::{Encode, Files, Placement, Search};
use crate::{Slots, timetable_rows};

struct Single<R> {
    instance: Arc<Placing<R>>,
    path: PathBuf,
    warnings: Vec<String>,
    is_workbook: bool,
}

/// The opened file of an instance, with its reader's warnings.
pub fn archive<R: Files + Encode + Search>(
    rules: R,
    source: &Source,
    warnings: Vec<String>,
    is_workbook: bool,
) -> Box<dyn Archive> {
    Box::new(Single {
        instance: Arc::new(Placing::new(rules)),
        path: source.path.clone(),
        warnings,
        is_workbook,
    })
}

impl<R: Files + Encode + Search> Archive for Single<R> {
    fn warnings(&self) -> &[String] {
        &self.warnings
    }

    fn is_workbook(&self) -> bool {
        self.is_workbook
    }

    fn instance_ids(&self) -> Vec<String> {
        vec![self.instance.id().into()]
    }

    fn instance(&self, id: &str) -> Result<Arc<dyn Instance>, InputError> {
        let own = self.instance.id();
        if id.trim() != own {
            return Err(InputError::new(
                &self.path,
                format!("has no instance {id:?}, only {own:?}"),
            ));
        }
        Ok(self.instance.clone())
    }

    fn solutions(&self, _: Option<&str>) -> Result<Vec<Stored>, InputError> {
        Ok(Vec::new())
    }

    fn solutions_in(&self, other: &Source, only: Option<&str>) -> Result<Vec<Stored>, InputError> {
        let instance = self.pick(only, &self.path)?;
        let Reading { placement, misfits, warnings } = read(&self.instance.rules, other)?;
        if !misfits.is_empty() {
            let heading = format!(
                "does not fit the {}, though \"solve --from\" can start from it",
                R::NOUNS.instance
            );
            return Err(Findings::list(&other.path, &heading, &misfits));
        }
        let (label, solution) = (other.stem_or("timetable"), Solution::pack(&placement));
        Ok(vec![Stored { instance, label, position: 1, solution, warnings }])
    }

    fn earlier_in(&self, other: &Source, _: &str) -> Result<Earlier, InputError> {
        let Reading { placement, misfits, warnings } = read(&self.instance.rules, other)?;
        let bookings = self.instance.rules.agenda(&placement).bookings();
        Ok(Earlier { solution: Solution::pack(&placement), misfits, warnings, bookings })
    }
}

/// A solution, as far as it fits its instance.
struct Reading<R: Files> {
    placement: Placement<R>,
    misfits: Vec<String>,
    warnings: Vec<String>,
}

fn read<R: Files>(rules: &R, source: &Source) -> Result<Reading<R>, InputError> {
    let is_header = |line: &str| !line.starts_with('#') && fold(line).contains("period");
    if is_workbook(source) || source.has_extension("csv") || preview(source).lines().any(is_header)
    {
        return read_table(rules, source);
    }
    let lines = Lines::new(source)?;
    let mut warnings = lines.warnings.clone();
    Ok(Reading { placement: rules.read(&lines, &mut warnings)?, misfits: Vec::new(), warnings })
}

fn read_table<R: Files>(rules: &R, source: &Source) -> Result<Reading<R>, InputError> {
    let (workbook, mut findings) = (Workbook::open(source)?, Findings::default());
    let frame = rules.agenda(&rules.blank());
    let names = Names::new(&frame, R::SEAT);
    let (mut placement, mut misfits, mut listed) =
        (rules.blank(), Vec::new(), vec![false; rules.items()]);
    for row in timetable_rows(&workbook, &frame, &mut findings)? {
        let cell = row.cell(frame.columns[0]);
        let item = match names.items.find(cell.text) {
            Ok(item) => item,
            Err(cause) => {
                misfits.push(cell.says(cause).to_string());
                continue;
            }
        };
        if std::mem::replace(&mut listed[item], true) {
            findings.error(cell.says(format!("this is the second row for {:?}", cell.text)));
        }
        match names.place(rules, &row) {
            Ok(place) => placement[R::Item::from_usize(item)] = place,
            Err(misfit) => misfits.push(misfit),
        }
    }
    let warnings = [workbook.warnings.clone(), findings.finish(&source.path)?].concat();
    if !listed.contains(&true) {
        return Err(InputError::new(
            &source.path,
            format!("has no {} of this {}", frame.noun(), R::NOUNS.instance),
        ));
    }
    Ok(Reading { placement, misfits, warnings })
}

/// What a table's cells can name.
struct Names<'a> {
    items: Directory<usize>,
    slots: Slots<'a>,
    /// The column that names a seat, and the seats.
    seats: Option<(&'a str, Directory<usize>)>,
}

impl<'a> Names<'a> {
    fn new(frame: &'a Agenda, seat: Option<usize>) -> Self {
        let mut items = Directory::new(&frame.noun());
        for (item, entry) in frame.entries.iter().enumerate() {
            items.add(frame.columns[0], &entry.lesson, item);
        }
        let seats = seat.map(|kind| {
            let (column, mut seats) =
                (&*frame.kinds[kind], Directory::new(&frame.kinds[kind].to_lowercase()));
            let owners = frame.owners.iter().enumerate().filter(|(_, owner)| owner.kind == kind);
            owners.for_each(|(at, owner)| seats.add(column, &owner.name, at));
            (column, seats)
        });
        Self { items, slots: Slots::new(frame), seats }
    }

    fn place<R: Files>(&self, rules: &R, row: &Row<'_>) -> Result<Option<R::Place>, String> {
        let slot = self.slots.find(row).map_err(|(place, cause)| place.says(cause).to_string())?;
        let Some(slot) = slot else { return Ok(None) };
        let seat = self.seats.as_ref().map(|(column, seats)| {
            let cell = row.cell(column);
            seats.find(cell.text).map_err(|cause| cell.says(cause).to_string())
        });
        Ok(rules.place(slot, seat.transpose()?))
    }
}
