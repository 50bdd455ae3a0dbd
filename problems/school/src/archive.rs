//! An XHSTT file or a workbook. An instance is read only when it is asked for, so that a fault in one
//! does not keep the user from the others.

use std::collections::HashMap;
use std::path::Path;
use std::sync::Arc;

use school_document::Outline;
use school_formats::workbook::{Compiled, Origins, compile};
use school_formats::xhstt::{ROOT, read_timetable, replanning};
use slotwright_common::{Archive, Earlier, InputError, Instance, Solution, Source, Stored};
use slotwright_input::sheets::{Findings, Workbook, is_workbook};
use slotwright_input::xml::{Document, Element};
use slotwright_input::{Ids, did_you_mean};

use crate::NOUNS;
use crate::earlier::{Fitting, exchanges, is_table, read_solution, read_table};
use crate::instance::SchoolInstance;

pub struct SchoolArchive {
    document: Document,
    /// Only a workbook has them.
    origins: Option<Arc<Origins>>,
    warnings: Vec<String>,
}

impl SchoolArchive {
    pub fn open(source: &Source) -> Result<Self, InputError> {
        if is_workbook(source) {
            return Self::of_workbook(&Workbook::open(source)?, &source.stem_or(NOUNS.instance));
        }
        if source.has_extension("csv") {
            let cause = "is one CSV file, but a school is a folder with one for each sheet: name the folder. A list of enrolments for exams needs the columns Student and Exam";
            return Err(InputError::new(&source.path, cause));
        }
        let document = Document::parse(source)?;
        let root = document.root();
        if root.name() != ROOT {
            let name = root.name();
            return Err(root.error(format!("this is no XHSTT file: it has <{name}> for <{ROOT}>")));
        }
        root.only(&["MetaData", "Instances", "SolutionGroups", replanning::TAG])?;
        let mut ids = Ids::new("instance");
        for instance in root.list("Instances", &["Instance"])? {
            ids.define(instance, ())?;
        }
        Ok(Self { warnings: document.warnings().into(), document, origins: None })
    }

    fn of_workbook(workbook: &Workbook, name: &str) -> Result<Self, InputError> {
        let Compiled { xhstt, origins, warnings } = compile(workbook, name, |_| {})?;
        let document = Document::parse(&Source::new(&workbook.path, xhstt.into_bytes()));
        let document = document.map_err(|fault| InputError::new(&fault.path, fault.cause))?;
        Ok(Self { document, origins: Some(Arc::new(origins)), warnings })
    }

    fn instances(&self) -> impl Iterator<Item = (&str, Element<'_>)> {
        let elements = self.document.root().all("Instances").flat_map(Element::children);
        elements.filter_map(|element| Some((element.attribute("Id")?.trim(), element)))
    }

    /// Reads an instance; a missing one is blamed on the element `wanted_by`.
    pub fn school(
        &self,
        id: &str,
        wanted_by: Option<Element<'_>>,
    ) -> Result<SchoolInstance, InputError> {
        let found = self.instances().find(|&(other, _)| other == id.trim()).ok_or_else(|| {
            let hint = did_you_mean(id, self.instances().map(|(id, _)| id));
            match wanted_by {
                Some(solution) => solution.error(format!(
                    "this solution is for the instance {id:?}, which is missing: name the school's file first, and then the solution's{hint}"
                )),
                None => {
                    let ids = self.instance_ids();
                    InputError::new(self.document.path(), format!("has no instance {id:?}, only {ids:?}{hint}"))
                }
            }
        })?;
        let replanning = self.document.root().optional(replanning::TAG)?;
        let school =
            SchoolInstance::read(found.1, replanning, self.origins.clone().unwrap_or_default());
        // A line of the compiled workbook would mean nothing to its user.
        school.map_err(|fault| {
            if self.is_workbook() { InputError::new(&fault.path, fault.cause) } else { fault }
        })
    }

    /// The instance that a solution is for. A workbook may have been renamed since.
    fn reference<'a>(&'a self, solution: Element<'a>) -> Result<&'a str, InputError> {
        let own = self.instances().next().filter(|_| self.is_workbook());
        own.map_or_else(
            || solution.required_attribute("Reference").map(str::trim),
            |(id, _)| Ok(id),
        )
    }

    /// A table has to fit the school in every way.
    fn stored_table(&self, table: &Source, only: Option<&str>) -> Result<Stored, InputError> {
        let instance = self.pick(only, self.document.path())?;
        let Earlier { solution, misfits, warnings, .. } = self.earlier_in(table, instance.id())?;
        if !misfits.is_empty() {
            let heading = "does not fit the school, though \"solve --from\" can start from it";
            return Err(Findings::list(&table.path, heading, &misfits));
        }
        Ok(Stored { instance, label: table.stem_or("timetable"), position: 1, solution, warnings })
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
        let (id, path) = (only.unwrap_or(instance.id()), self.document.path());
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
        let mut ids = Ids::new("solution group");
        let mut solutions = Vec::new();
        for group in self.document.root().list("SolutionGroups", &["SolutionGroup"])? {
            let id = ids.define(group.only(&["MetaData", "Solution"])?, ())?;
            solutions
                .extend(group.all("Solution").map(|solution| (id.trim().to_owned(), solution)));
        }
        Ok(solutions)
    }
}

impl Archive for SchoolArchive {
    fn warnings(&self) -> &[String] {
        &self.warnings
    }

    fn is_workbook(&self) -> bool {
        self.origins.is_some()
    }

    fn instance_ids(&self) -> Vec<String> {
        self.instances().map(|(id, _)| id.to_owned()).collect()
    }

    fn instance(&self, id: &str) -> Result<Arc<dyn Instance>, InputError> {
        Ok(Arc::new(self.school(id, None)?))
    }

    fn solutions(&self, only: Option<&str>) -> Result<Vec<Stored>, InputError> {
        self.stored(self, only)
    }

    fn solutions_in(&self, other: &Source, only: Option<&str>) -> Result<Vec<Stored>, InputError> {
        if is_table(other) {
            return Ok(vec![self.stored_table(other, only)?]);
        }
        self.stored(&Self::open(other)?, only)
    }

    fn earlier_in(&self, other: &Source, instance: &str) -> Result<Earlier, InputError> {
        let instance = self.school(instance, None)?;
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
