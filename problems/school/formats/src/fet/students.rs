//! FET's years, groups and subgroups. Only the sets without children are resources, and are called *subgroups* here.
//!
//! A subgroup is shown in the timetable of its *class*: the first group that has it, or else itself.

use school_document::{Catalogue, Pupils, ResourceId, ResourceSet, into_set};
use slotwright_input::xml::Element;

use super::Result;
use super::fields::Fields;
use super::names::Names;

const LEVELS: [&str; 3] = ["Year", "Group", "Subgroup"];

/// A year, group or subgroup. A name that appears under several parents is one set.
pub struct StudentsSet {
    pub size: u32,
    pub subgroups: Vec<ResourceId>,
    /// Its place in [`LEVELS`].
    level: usize,
    children: Vec<usize>,
}

pub struct Students {
    pub names: Names<usize>,
    pub sets: Vec<StudentsSet>,
}

impl Students {
    /// Reads the years. `add` makes the resource of a subgroup from its name and that of its class.
    pub fn read(
        years: Vec<Element<'_>>,
        mut add: impl FnMut(&str, &str) -> ResourceId,
    ) -> Result<Self> {
        let mut students = Self { names: Names::new("students set"), sets: Vec::new() };
        years.into_iter().try_for_each(|year| students.read_set(year, 0).map(drop))?;
        let Self { names, sets } = &mut students;
        let mut classes: Vec<usize> = (0..sets.len()).collect();
        for (place, group) in sets.iter().enumerate().rev().filter(|(_, set)| set.level == 1) {
            group.children.iter().for_each(|&child| classes[child] = place);
        }
        for (place, set) in sets.iter_mut().enumerate().filter(|(_, set)| set.children.is_empty()) {
            set.subgroups.push(add(names.name(place), names.name(classes[place])));
        }
        for level in [1, 0] {
            for place in 0..sets.len() {
                if sets[place].level == level && !sets[place].children.is_empty() {
                    let all = sets[place].children.iter().flat_map(|&child| &sets[child].subgroups);
                    sets[place].subgroups = into_set(all.copied().collect());
                }
            }
        }
        Ok(students)
    }

    fn read_set(&mut self, element: Element<'_>, level: usize) -> Result<usize> {
        Fields::read(element, |fields| {
            fields.ignore(&[
                "Number_of_Categories",
                "Category",
                "Separator",
                "First_Category_Is_Permanent",
            ]);
            let (name, size) =
                (fields.required("Name")?, fields.number_or("Number_of_Students", 0)?);
            let known =
                self.names.get(&name.verbatim()?).filter(|&place| self.sets[place].level == level);
            let place = known.unwrap_or(self.sets.len());
            if known.is_none() {
                self.names.define(name, place)?;
                self.sets.push(StudentsSet {
                    size,
                    subgroups: Vec::new(),
                    level,
                    children: Vec::new(),
                });
            }
            for child in LEVELS.get(level + 1).map_or(Vec::new(), |tag| fields.all(tag)) {
                let child = self.read_set(child, level + 1)?;
                self.sets[place].children.push(child);
            }
            Ok(place)
        })
    }

    /// A set as the pupils of each class that it has students of.
    pub fn pupils(&self, set: usize, school: &Catalogue) -> Vec<Pupils> {
        let classes =
            self.sets[set].subgroups.iter().filter_map(|&it| school.resources[it].class.as_ref());
        let own_name = Some(self.names.name(set).to_owned());
        let pupils = |class: &String| Pupils {
            class: class.clone(),
            group: None,
            own_name: own_name.clone(),
        };
        into_set(classes.collect()).into_iter().map(pupils).collect()
    }

    /// The sets that are no class, so that a flag can name them.
    pub fn parties(&self, school: &Catalogue) -> Vec<ResourceSet> {
        let party = |(name, set): (&str, &StudentsSet)| {
            let classes = into_set(
                set.subgroups.iter().map(|&it| school.resources[it].class.as_deref()).collect(),
            );
            let kind = if set.level == 0 {
                "year"
            } else if classes.len() == 1 {
                "group"
            } else {
                "set"
            };
            let party = ResourceSet {
                kind: kind.into(),
                name: name.into(),
                members: set.subgroups.clone(),
            };
            (!classes.contains(&Some(name))).then_some(party)
        };
        self.names.names().zip(&self.sets).filter_map(party).collect()
    }
}
