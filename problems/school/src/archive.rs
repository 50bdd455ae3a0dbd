//! A file with schools: XHSTT, FET, a workbook or the serial form. It matches the timetables of other files to them.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use school_document::Outline;
use school_formats::fet::{self, Lock, Locked, Packed};
use school_formats::xhstt::{XhsttFile, read_timetable};
use school_formats::{serial, workbook};
use slotwright_common::{
    Archive, Earlier, InputError, Instance, Scoring, Solution, Source, Stored, Writing,
};
use slotwright_input::did_you_mean;
use slotwright_input::sheets::{Findings, Workbook, is_workbook, quoted};
use slotwright_input::xml::Element;

use crate::NOUNS;
use crate::earlier::{Fitting, exchanges, fit_locks, is_table, read_solution, read_table};
use crate::instance::SchoolInstance;

pub struct SchoolArchive {
    path: PathBuf,
    contents: Contents,
    warnings: Vec<String>,
}

enum Contents {
    Xhstt(XhsttFile),
    Workbook(SchoolInstance),
    Serial(SchoolInstance),
    Fet(SchoolInstance),
}

/// Whether a file is FET's, or a FET school in its packed form.
pub fn is_fet(source: &Source) -> bool {
    fet::is_fet(source) || Packed::is_in(source)
}

impl SchoolArchive {
    pub fn open(source: &Source) -> Result<Self, InputError> {
        let (contents, warnings) = if is_workbook(source) {
            let (school, warnings) =
                workbook::read_school(Workbook::open(source)?, &source.stem_or(NOUNS.instance))?;
            (Contents::Workbook(SchoolInstance::of(school)), warnings)
        } else if serial::is_serial(source) {
            (Contents::Serial(SchoolInstance::unpack(source)?), Vec::new())
        } else if is_fet(source) || source.has_extension(fet::EXTENSION) {
            (Contents::Fet(SchoolInstance::read_fet(source)?), Vec::new())
        } else if source.has_extension("csv") || source.has_extension("tsv") {
            let first =
                Workbook::open(source)?.sheets.iter().find_map(|sheet| sheet.lines().next());
            let cause = format!(
                "is one CSV file, but a school is a folder with one for each sheet: name the folder. A list \
                 of enrolments for exams needs the columns Student and Exam, or --student-column and \
                 --exam-column; this file begins with {}",
                first.map_or("nothing".into(), quoted)
            );
            return Err(InputError::new(&source.path, cause));
        } else {
            let file = XhsttFile::open(source)?;
            let warnings = file.warnings().into();
            (Contents::Xhstt(file), warnings)
        };
        Ok(Self { path: source.path.clone(), contents, warnings })
    }

    /// Reads an instance. A missing one is blamed on the element `wanted_by`.
    fn school(
        &self,
        id: &str,
        wanted_by: Option<Element<'_>>,
    ) -> Result<SchoolInstance, InputError> {
        let found = match &self.contents {
            Contents::Xhstt(file) => {
                let found = file.instances().find(|&(other, _)| other == id.trim());
                found
                    .map(|(_, element)| SchoolInstance::read(element, file.replanning()?))
                    .transpose()?
            }
            Contents::Workbook(only) | Contents::Serial(only) | Contents::Fet(only) => {
                (only.id() == id.trim()).then(|| only.clone())
            }
        };
        found.ok_or_else(|| self.missing(id, wanted_by))
    }

    fn missing(&self, id: &str, wanted_by: Option<Element<'_>>) -> InputError {
        let ids = self.instance_ids();
        let hint = did_you_mean(id, ids.iter().map(String::as_str));
        match wanted_by {
            Some(solution) => solution.error(format!(
                "this solution is for the instance {id:?}, which is missing: name the school's \
                 file first, and then the solution's{hint}"
            )),
            None => {
                InputError::new(&self.path, format!("has no instance {id:?}, only {ids:?}{hint}"))
            }
        }
    }

    /// The instance that a solution is for. A workbook may have been renamed since.
    fn reference<'a>(&'a self, solution: Element<'a>) -> Result<&'a str, InputError> {
        match &self.contents {
            Contents::Xhstt(_) => solution.required_attribute("Reference").map(str::trim),
            Contents::Workbook(only) | Contents::Serial(only) | Contents::Fet(only) => {
                Ok(only.id())
            }
        }
    }

    /// A table has to fit the school in every way.
    fn stored_table(&self, table: &Source, only: Option<&str>) -> Result<Stored, InputError> {
        let instance = self.pick(only, &self.path)?;
        let Earlier { solution, misfits, warnings, .. } = self.earlier_in(table, instance.id())?;
        if !misfits.is_empty() {
            let heading = "does not fit the school, though \"solve --from\" can start from it";
            return Err(Findings::list(&table.path, heading, &misfits));
        }
        Ok(Stored { instance, label: table.stem_or("timetable"), position: 1, solution, warnings })
    }

    /// The timetable to which some locks hold the school. They have to fit it, but may leave activities without a time.
    fn locked(
        &self,
        locks: Vec<Locked>,
        path: &Path,
        only: Option<&str>,
    ) -> Result<Vec<Stored>, InputError> {
        let instance = self.pick(only, &self.path)?;
        let school = self.school(instance.id(), None)?;
        let outline = Outline::new(school.school());
        let fitting = fit_locks(locks, &outline);
        if !fitting.misfits().is_empty() {
            let heading = "does not fit the school, though \"solve --from\" can start from it";
            return Err(Findings::list(path, heading, fitting.misfits()));
        }
        let solution = fitting.has_any().then(|| Solution::pack(&fitting.finish().0));
        let label = "locks".into();
        Ok(Vec::from_iter(solution.map(|solution| Stored {
            instance,
            label,
            position: 1,
            solution,
            warnings: Vec::new(),
        })))
    }

    /// The best of the solutions to the instance or, if there are none, of those to the file's only one.
    fn earlier_for(&self, instance: &SchoolInstance) -> Result<Earlier, InputError> {
        let all = self.solution_elements()?;
        let references =
            all.iter().map(|(_, solution)| solution.required_attribute("Reference").map(str::trim));
        let references = references.collect::<Result<Vec<&str>, _>>()?;
        let only = references
            .first()
            .copied()
            .filter(|first| references.iter().all(|other| other == first));
        let (id, path) = (only.unwrap_or(instance.id()), &self.path);
        let (outline, mut best) = (Outline::new(instance.school()), None);
        for ((_, element), _) in
            all.iter().zip(&references).filter(|(_, reference)| **reference == id)
        {
            let earlier = fitted(read_solution(*element, &outline)?, path)?;
            let cost = instance
                .score(&earlier.solution)
                .map_err(|fault| InputError::new(path, fault.0))?
                .cost;
            if best.as_ref().is_none_or(|(least, _, _)| cost < *least) {
                best = Some((cost, earlier, *element));
            }
        }
        let missing = || {
            InputError::new(path, format!("holds no solution to the instance {:?}", instance.id()))
        };
        let (_, mut earlier, element) = best.ok_or_else(missing)?;
        let bookings = |school: &SchoolInstance, solution| {
            school.agenda(solution).map(|it| it.bookings()).ok()
        };
        earlier.bookings = bookings(instance, &earlier.solution).unwrap_or_default();
        // The file may also hold the school as it was, and so tell who had each lesson.
        let old = self.school(id, None).ok().and_then(|old| {
            let solution = Solution::pack(&read_timetable(element, old.school()).ok()?);
            old.agenda(&solution).map(|agenda| agenda.bookings()).ok()
        });
        if let Some(old) = old {
            earlier.misfits.extend(exchanges(&old, &earlier.bookings));
            earlier.bookings = old;
        }
        Ok(Earlier { warnings: self.warnings.clone(), ..earlier })
    }

    fn stored(&self, holder: &Self, only: Option<&str>) -> Result<Vec<Stored>, InputError> {
        let mut schools: HashMap<&str, Arc<SchoolInstance>> = HashMap::new();
        let mut stored = Vec::new();
        for (position, (label, element)) in (1..).zip(holder.solution_elements()?) {
            let id = self.reference(element)?;
            if only.is_some_and(|only| only.trim() != id) {
                continue;
            }
            if !schools.contains_key(id) {
                schools.insert(id, Arc::new(self.school(id, Some(element))?));
            }
            let instance = schools[id].clone();
            let timetable = read_timetable(element, instance.school())?;
            let (solution, warnings) = (Solution::pack(&timetable), Vec::new());
            stored.push(Stored { instance, label, position, solution, warnings });
        }
        Ok(stored)
    }

    /// Every `Solution`, with the Id of its group.
    fn solution_elements(&self) -> Result<Vec<(String, Element<'_>)>, InputError> {
        match &self.contents {
            Contents::Xhstt(file) => file.solutions(),
            Contents::Workbook(_) | Contents::Serial(_) | Contents::Fet(_) => Ok(Vec::new()),
        }
    }
}

impl Archive for SchoolArchive {
    fn warnings(&self) -> &[String] {
        &self.warnings
    }

    fn is_workbook(&self) -> bool {
        matches!(self.contents, Contents::Workbook(_))
    }

    fn instance_ids(&self) -> Vec<String> {
        match &self.contents {
            Contents::Xhstt(file) => file.instances().map(|(id, _)| id.to_owned()).collect(),
            Contents::Workbook(only) | Contents::Serial(only) | Contents::Fet(only) => {
                vec![only.id().into()]
            }
        }
    }

    fn instance(&self, id: &str) -> Result<Arc<dyn Instance>, InputError> {
        Ok(Arc::new(self.school(id, None)?))
    }

    fn solutions(&self, only: Option<&str>) -> Result<Vec<Stored>, InputError> {
        let Contents::Fet(school) = &self.contents else { return self.stored(self, only) };
        // A school that has only some activities locked holds no timetable.
        let locks = school.locks().to_vec();
        let timed =
            locks.iter().filter(|it| matches!(it.lock, Lock::Time(_))).map(|it| &it.activity);
        if timed.collect::<HashSet<_>>().len() < school.school().events.len() {
            return Ok(Vec::new());
        }
        self.locked(locks, &self.path, only)
    }

    fn solutions_in(&self, other: &Source, only: Option<&str>) -> Result<Vec<Stored>, InputError> {
        if fet::is_fet(other) {
            return self.locked(fet::read_locks(other)?, &other.path, only);
        }
        if is_table(other) {
            return Ok(vec![self.stored_table(other, only)?]);
        }
        self.stored(&Self::open(other)?, only)
    }

    fn earlier_in(&self, other: &Source, instance: &str) -> Result<Earlier, InputError> {
        let instance = self.school(instance, None)?;
        if fet::is_fet(other) {
            let outline = Outline::new(instance.school());
            let earlier = fitted(fit_locks(fet::read_locks(other)?, &outline), &other.path)?;
            let bookings =
                instance.agenda(&earlier.solution).map(|it| it.bookings()).unwrap_or_default();
            return Ok(Earlier { bookings, ..earlier });
        }
        if !is_table(other) {
            return Self::open(other)?.earlier_for(&instance);
        }
        let outline = Outline::new(instance.school());
        let table = read_table(other, &outline)?;
        Ok(Earlier {
            bookings: table.bookings,
            warnings: table.warnings,
            ..fitted(table.fitting, &other.path)?
        })
    }
}

fn fitted(fitting: Fitting<'_>, path: &Path) -> Result<Earlier, InputError> {
    if !fitting.has_any() {
        return Err(InputError::new(path, "has none of this school's lessons"));
    }
    let (timetable, misfits) = fitting.finish();
    Ok(Earlier {
        solution: Solution::pack(&timetable),
        misfits,
        warnings: Vec::new(),
        bookings: Vec::new(),
    })
}
