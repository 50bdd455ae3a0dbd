//! An XHSTT file. An instance is read only when it is asked for, so that a fault in one does not
//! keep the user from the others.

use std::collections::HashMap;
use std::sync::Arc;

use slotwright_common::{Archive, InputError, Instance, Solution, Source, Stored};
use slotwright_input::xml::{Document, Element};
use slotwright_input::{Ids, did_you_mean};

use crate::instance::SchoolInstance;
use crate::read::read_timetable;

pub const ROOT: &str = "HighSchoolTimetableArchive";

pub struct SchoolArchive {
    document: Document,
}

impl SchoolArchive {
    pub fn open(source: &Source) -> Result<Self, InputError> {
        let document = Document::parse(source)?;
        let root = document.root();
        if root.name() != ROOT {
            let name = root.name();
            return Err(root.error(format!("this is no XHSTT file: it has <{name}> for <{ROOT}>")));
        }
        root.only(&["MetaData", "Instances", "SolutionGroups"])?;
        let mut ids = Ids::new("instance");
        for instance in root.list("Instances", &["Instance"])? {
            ids.define(instance, ())?;
        }
        Ok(Self { document })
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
        SchoolInstance::read(found.1)
    }

    fn stored(&self, holder: &Self, only: Option<&str>) -> Result<Vec<Stored>, InputError> {
        let mut schools: HashMap<&str, Arc<SchoolInstance>> = HashMap::new();
        let mut stored = Vec::new();
        for (position, (label, element)) in (1..).zip(holder.solution_elements()?) {
            let id = element.required_attribute("Reference")?.trim();
            if only.is_some_and(|only| only.trim() != id) {
                continue;
            }
            if !schools.contains_key(id) {
                schools.insert(id, Arc::new(self.school(id, Some(element))?));
            }
            let instance = schools[id].clone();
            let timetable = read_timetable(element, &instance.school, &instance.names)?;
            stored.push(Stored { instance, label, position, solution: Solution::pack(&timetable) });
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
        self.document.warnings()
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
        self.stored(&Self::open(other)?, only)
    }
}
