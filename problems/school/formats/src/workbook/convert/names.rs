//! A school's resources as teachers, classes and rooms, and lists of them as cells.
//!
//! Any resource that is no teacher and no room becomes a class. A set of students by which a lesson is called becomes a band.

use std::collections::{BTreeMap, HashMap, HashSet};

use index_vec::{IndexVec, index_vec};
use school_document::rules::{Rule, Sites};
use school_document::{Event, EventId, Outline, Primitive, ResourceId, School, into_set};
use slotwright_common::{RoleKind, fold, tidy};

use crate::workbook::Template;
use crate::workbook::people::ResourceKind;

pub struct Names {
    /// The kind and the name of each resource that is no marker.
    all: IndexVec<ResourceId, Option<(ResourceKind, String)>>,
    /// The classes of each band, ascending, by its name.
    bands: BTreeMap<String, Vec<ResourceId>>,
    /// How many things go by each folded name.
    uses: HashMap<String, usize>,
    /// The number of each room's building, if a rule looks at buildings.
    pub buildings: Vec<(ResourceId, u32)>,
}

impl Names {
    pub fn new(school: &School, outline: &Outline<'_>) -> Self {
        let mut taken = HashSet::new();
        let name = |id: ResourceId| {
            let (owner, label) = (outline.owner(id)?, &school.resources[id].label);
            let kind = match outline.frame.role_of(owner).kind {
                RoleKind::Teacher => ResourceKind::Teacher,
                RoleKind::Room => ResourceKind::Room,
                _ => ResourceKind::Class,
            };
            let own = if school.resources[id].class.is_some() {
                tidy(&label.name)
            } else {
                outline.frame.owners[owner].name.clone()
            };
            let own = readable(kind.name(), own);
            let numbered = (2..).map(|number| format!("{own} ({number})"));
            Some((
                kind,
                [own.clone()]
                    .into_iter()
                    .chain(numbered)
                    .find(|it| taken.insert((kind, fold(it))))?,
            ))
        };
        let all = school.resources.indices().map(name).collect();
        let buildings = school.constraints.iter().find_map(|it| match &it.rule {
            Rule::LimitChanges(rule) if rule.noun == "building" => match &rule.sites {
                Sites::OfHolders(_, sites) => Some(sites.clone()),
                Sites::Groups(_) => None,
            },
            _ => None,
        });
        let mut names = Self {
            all,
            bands: BTreeMap::new(),
            uses: HashMap::new(),
            buildings: buildings.unwrap_or_default(),
        };
        names.find_bands(school, &taken);
        let buildings = into_set(names.buildings.iter().map(|it| building(school, *it)).collect());
        for name in
            names.all.iter().flatten().map(|it| &it.1).chain(names.bands.keys()).chain(&buildings)
        {
            *names.uses.entry(fold(name)).or_default() += 1;
        }
        names
    }

    /// A band has the classes that all lessons which are called by it have in common.
    fn find_bands(&mut self, school: &School, taken: &HashSet<(ResourceKind, String)>) {
        for event in &school.events {
            let classes = self.attending(event, ResourceKind::Class);
            for name in band_names(event)
                .into_iter()
                .filter(|it| !it.contains(';') && !taken.contains(&(ResourceKind::Class, fold(it))))
            {
                self.bands
                    .entry(name)
                    .or_insert_with(|| classes.clone())
                    .retain(|it| classes.binary_search(it).is_ok());
            }
        }
        let mut seen = HashSet::new();
        self.bands.retain(|name, classes| !classes.is_empty() && seen.insert(fold(name)));
    }

    /// A marker has none.
    pub fn kind(&self, resource: ResourceId) -> Option<ResourceKind> {
        self.all[resource].as_ref().map(|it| it.0)
    }

    /// The resources of a kind that are preassigned to an event, ascending.
    pub fn attending(&self, event: &Event, kind: ResourceKind) -> Vec<ResourceId> {
        into_set(event.attendees(&[]).filter(|&it| self.kind(it) == Some(kind)).collect())
    }

    /// A name, with its kind if something else has it too.
    fn qualified(&self, kind: &str, name: &str) -> String {
        if self.uses[&fold(name)] > 1 {
            format!("{}: {name}", kind.to_lowercase())
        } else {
            name.into()
        }
    }

    /// The names of some resources, with a word between them.
    pub fn list(&self, resources: &[ResourceId], joint: &str) -> String {
        let named = resources.iter().filter_map(|&it| self.all[it].as_ref());
        named.map(|(kind, name)| self.qualified(kind.name(), name)).collect::<Vec<_>>().join(joint)
    }

    /// The cell For of a rule for these people, who ascend.
    pub fn people(&self, people: &[ResourceId]) -> String {
        let all = [
            ("all classes", ResourceKind::Class),
            ("all teachers", ResourceKind::Teacher),
            ("all rooms", ResourceKind::Room),
        ];
        let is_all = |kind| {
            self.all.indices().filter(|&it| self.kind(it) == Some(kind)).eq(people.iter().copied())
        };
        let band =
            || self.bands.iter().find(|it| it.1 == people).map(|it| self.qualified("band", it.0));
        let whole = all.iter().find(|it| is_all(it.1)).map(|it| it.0.into()).or_else(band);
        whole.filter(|_| people.len() > 1).unwrap_or_else(|| self.list(people, "; "))
    }

    /// The cell Classes of an event: its bands, and the classes that are in none of those.
    pub fn classes(&self, event: &Event) -> String {
        let (mut left, names) = (self.attending(event, ResourceKind::Class), band_names(event));
        let mut parts = Vec::new();
        for (name, classes) in names.iter().filter_map(|name| self.bands.get_key_value(name)) {
            left.retain(|class| {
                classes.binary_search(class).is_err()
                    || self.all[*class].iter().any(|it| names.contains(&it.1))
            });
            parts.push(self.qualified("band", name));
        }
        parts.extend((!left.is_empty()).then(|| self.list(&left, "; ")));
        if parts.is_empty() { "none".into() } else { parts.join("; ") }
    }

    /// Adds the sheets Teachers, Classes and Rooms. A room that no rule keeps from clashing holds any number of lessons.
    pub fn add(&self, school: &School, book: &mut Template) {
        let (mut is_shared, mut bands) =
            (index_vec![true; self.all.len()], index_vec![String::new(); self.all.len()]);
        for (_, primitive) in school.lower().weighted() {
            if let Primitive::Clashes { resources } = primitive {
                resources.iter().for_each(|&it| is_shared[it] = false);
            }
        }
        for (name, classes) in &self.bands {
            classes.iter().for_each(|&class| bands[class] += &format!("{name}; "));
        }
        for (id, (kind, name)) in
            self.all.iter_enumerated().filter_map(|(id, it)| Some((id, it.as_ref()?)))
        {
            let site = self
                .buildings
                .iter()
                .find(|it| it.0 == id)
                .map(|&it| building(school, it))
                .unwrap_or_default();
            let at_once = if is_shared[id] { "any" } else { "" };
            let cells = [
                (kind.name(), &**name),
                ("Bands", bands[id].trim_end()),
                ("Building", &site),
                ("At once", at_once),
            ];
            book.add(&slotwright_common::plural(kind.name()), &cells);
        }
        if self.all.iter().flatten().all(|it| it.0 != ResourceKind::Class) {
            book.add("Classes", &[("Class", "No class")]);
        }
    }
}

/// A name of dashes or the like would be read as an empty cell or as a line, and so gets its kind in front.
fn readable(kind: &str, name: String) -> String {
    if name.chars().all(|it| "-–—=_*~`".contains(it)) {
        format!("{kind} {name}").trim().into()
    } else {
        name
    }
}

/// The subject of an event, which is empty if it has none.
pub fn subject(outline: &Outline<'_>, event: EventId) -> String {
    let name = tidy(&outline.lessons[event].subject);
    if name.is_empty() { name } else { readable("Subject", name) }
}

fn band_names(event: &Event) -> Vec<String> {
    into_set(
        event
            .pupils
            .iter()
            .filter_map(|it| Some(readable("Class", tidy(it.own_name.as_ref()?))))
            .collect(),
    )
}

/// The name of a room's building, which has this number.
fn building(school: &School, (room, number): (ResourceId, u32)) -> String {
    let named =
        school.sets.iter().find(|set| set.kind == "building" && set.members.contains(&room));
    named
        .map(|set| tidy(&set.name))
        .filter(|it| !it.is_empty())
        .unwrap_or_else(|| format!("Building {}", number + 1))
}
