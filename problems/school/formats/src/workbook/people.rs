//! The sheets Teachers, Rooms and Classes.
//!
//! A class that is split becomes one resource for each combination of its groups. Two groups of one
//! split then share no resource, and two of different splits do.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use school_document::{Point, ResourceId, ResourceSet, into_set};
use slotwright_common::{fold, tidy, titled};
use slotwright_input::Directory;
use slotwright_input::sheets::{Cell, Finding, Findings, Place, Row};

use super::exceptions;
use super::sheets::Sheets;
use crate::xhstt::ids;

/// The most combinations of one class's groups.
const MOST_COMBINATIONS: usize = 256;
/// The sizes of classes and rooms.
pub const SIZES: RangeInclusive<u32> = 1..=ANY;
/// A number that limits nothing.
pub const ANY: u32 = 1_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum ResourceKind {
    Class,
    Teacher,
    Room,
}

impl ResourceKind {
    pub const ALL: [Self; 3] = [Self::Class, Self::Teacher, Self::Room];

    /// The name of the resource type, which is also that of the role in a lesson.
    pub fn name(self) -> &'static str {
        match self {
            Self::Class => "Class",
            Self::Teacher => "Teacher",
            Self::Room => "Room",
        }
    }
}

pub struct Resource {
    pub id: String,
    pub name: String,
    pub kind: ResourceKind,
    /// The class whose pupils it stands for.
    pub class: Option<String>,
    /// A room's seats, or the pupils that it stands for. Those of a class are spread evenly over its groups.
    pub size: Option<f64>,
    /// A room's building, as a place in [`People::parties`].
    pub building: Option<usize>,
    /// How many lessons it can be in at once. Only a hall can be in several.
    pub at_once: u32,
}

/// What a name stands for: a teacher or a team; a class, a group or a year; a room or a kind of room.
#[derive(Default)]
pub struct Party {
    pub name: String,
    /// Places in [`People::resources`].
    pub members: Vec<usize>,
    /// The classes and groups among them.
    pub pupils: Vec<Pupils>,
}

/// A class, or one group of it.
#[derive(Clone, PartialEq)]
pub struct Pupils {
    pub class: String,
    pub group: Option<String>,
    /// The band by which a lesson has named the class.
    pub band: Option<String>,
    pub home: Option<usize>,
}

/// All teachers, rooms and classes, with every name that can stand for them. The directories look
/// up places in `parties`.
pub struct People {
    pub resources: Vec<Resource>,
    pub parties: Vec<Party>,
    pub teachers: Directory<usize>,
    pub classes: Directory<usize>,
    pub rooms: Directory<usize>,
    pub everyone: Directory<usize>,
    /// The place of each party, by what it is (a team, say) and its folded name.
    known: HashMap<(&'static str, String), usize>,
    /// For each party, what it is.
    headings: Vec<(ResourceKind, &'static str)>,
    listed: HashMap<(ResourceKind, String), Place>,
}

impl Resource {
    fn new(id: String, name: String, kind: ResourceKind) -> Self {
        Self { id, name, kind, class: None, size: None, building: None, at_once: 1 }
    }

    /// What a sentence calls its teacher, class or room: `Class 7A`.
    pub fn owner(&self) -> String {
        titled(self.kind.name(), self.class.as_ref().unwrap_or(&self.name))
    }
}

impl Pupils {
    /// The pupils as the school knows them.
    pub fn in_school(&self) -> school_document::Pupils {
        school_document::Pupils {
            class: self.class.clone(),
            group: self.group.clone(),
            own_name: self.band.clone(),
        }
    }
}

/// Places in [`People::resources`] as the points of a rule.
pub fn points(resources: &[usize]) -> Vec<Point> {
    resources.iter().map(|&resource| Point::Resource(ResourceId::new(resource))).collect()
}

/// The number in a cell that may also say `any`, which is then [`ANY`].
pub fn amount(cell: &Cell<'_>) -> Result<Option<u32>, Finding> {
    if fold(cell.text) == "any" { Ok(Some(ANY)) } else { cell.number(SIZES) }
}

/// Whether a cell says `none`, and nobody is called so.
pub fn says_none(cell: &Cell<'_>, directory: &Directory<usize>) -> bool {
    fold(cell.text) == "none" && !directory.knows(cell.text)
}

/// The new names that a cell lists, such as those of teams or tags.
pub fn names_in(cell: &Cell<'_>) -> Vec<String> {
    words(cell.text, &[',', ';', '\n'])
}

fn words(text: &str, separators: &[char]) -> Vec<String> {
    text.split(separators).map(tidy).filter(|word| !word.is_empty() && word != "-").collect()
}

impl People {
    pub fn read(sheets: &Sheets<'_>, findings: &mut Findings) -> Self {
        let mut people = Self {
            resources: Vec::new(),
            parties: Vec::new(),
            teachers: Directory::new("teacher or team"),
            classes: Directory::new("class, group or year"),
            rooms: Directory::new("room or kind of room"),
            everyone: Directory::new("teacher, class or room"),
            known: HashMap::new(),
            headings: Vec::new(),
            listed: HashMap::new(),
        };
        sheets
            .teachers
            .iter()
            .for_each(|row| people.read_single(ResourceKind::Teacher, row, findings));
        sheets.rooms.iter().for_each(|row| people.read_single(ResourceKind::Room, row, findings));
        people.enter(0);
        let first_class = people.parties.len();
        sheets.classes.iter().for_each(|row| people.read_class(row, findings));
        people.enter(first_class);
        people.enter_bare_years();
        people
    }

    /// Enters the parties from this one on in the directories. The kind Gym is no second meaning of
    /// the name if its only room is called Gym.
    fn enter(&mut self, first: usize) {
        for (place, (party, &(kind, what))) in
            self.parties.iter().zip(&self.headings).enumerate().skip(first)
        {
            let room = self.known.get(&("room", fold(&party.name))).filter(|_| what == "kind");
            let place = room
                .copied()
                .filter(|&room| self.parties[room].members == party.members)
                .unwrap_or(place);
            let own = match kind {
                ResourceKind::Class => &mut self.classes,
                ResourceKind::Teacher => &mut self.teachers,
                ResourceKind::Room => &mut self.rooms,
            };
            own.add(what, &party.name, place);
            self.everyone.add(what, &party.name, place);
        }
    }

    /// The year `7` is called Year 7. Its bare name stands for it too, unless something else has that name.
    fn enter_bare_years(&mut self) {
        let mut years = Directory::new("year");
        for (place, party) in
            self.parties.iter().enumerate().filter(|it| self.headings[it.0].1 == "year")
        {
            let Some(name) = party.name.strip_prefix("Year ") else { continue };
            years.add("year", name, place);
        }
        self.classes.add_others(&years, |place| place);
        self.everyone.add_others(&years, |place| place);
    }

    /// The parties that are more or less than one teacher, class or room.
    pub fn sets(&self) -> Vec<ResourceSet> {
        let all = self.parties.iter().zip(&self.headings);
        let sets = all.filter(|(_, (_, what))| !["teacher", "class", "room"].contains(what));
        let set = |(party, &(_, what)): (&Party, &(_, &str))| ResourceSet {
            kind: what.into(),
            name: party.name.clone(),
            members: into_set(party.members.iter().copied().map(ResourceId::new).collect()),
        };
        sets.map(set).collect()
    }

    /// The resources of some parties, ascending.
    pub fn members(&self, parties: &[usize]) -> Vec<usize> {
        let mut members: Vec<usize> =
            parties.iter().flat_map(|&it| &self.parties[it].members).copied().collect();
        members.sort_unstable();
        members.dedup();
        members
    }

    /// The resources that a cell lists, without its exceptions. The cell may also say `none`.
    pub fn listed(
        &self,
        cell: &Cell<'_>,
        directory: &Directory<usize>,
        separators: &[&str],
        findings: &mut Findings,
    ) -> Vec<usize> {
        if says_none(cell, directory) {
            return Vec::new();
        }
        let [named, excepted] =
            exceptions::list(cell, directory, separators, findings).map(|it| self.members(&it));
        if !excepted.is_empty() && !excepted.iter().any(|it| named.binary_search(it).is_ok()) {
            findings.warn(cell.says("none of the exceptions is among those that are named"));
        }
        let left: Vec<usize> =
            named.iter().copied().filter(|it| excepted.binary_search(it).is_err()).collect();
        if left.is_empty() && !named.is_empty() {
            findings.error(cell.says("the exceptions leave nobody"));
        }
        left
    }

    fn read_single(&mut self, kind: ResourceKind, row: &Row<'_>, findings: &mut Findings) {
        let Some(name) = self.new_name(kind, &row.cell(kind.name()), findings) else { return };
        let (id, what, (column, set), all) = match kind {
            ResourceKind::Teacher => {
                (ids::teacher(&name), "teacher", ("Teams", "team"), "all teachers")
            }
            _ => (ids::room(&name), "room", ("Kind", "kind"), "all rooms"),
        };
        let members = [self.resources.len()];
        self.join(kind, what, &name, &members, None);
        for set_name in names_in(&row.cell(column)) {
            self.join(kind, set, &set_name, &members, None);
        }
        self.join(kind, "set", all, &members, None);
        let mut resource = Resource::new(id, name, kind);
        if kind == ResourceKind::Room {
            resource.size = findings.take(row.cell("Seats").number(SIZES)).flatten().map(f64::from);
            resource.at_once = findings.take(amount(&row.cell("At once"))).flatten().unwrap_or(1);
            let cell = row.cell("Building");
            let building = (!cell.is_empty()).then(|| findings.take(cell.name("the building")));
            resource.building =
                building.flatten().map(|it| self.join(kind, "building", &it, &members, None));
        }
        self.resources.push(resource);
    }

    fn read_class(&mut self, row: &Row<'_>, findings: &mut Findings) {
        let Some(class) = self.new_name(ResourceKind::Class, &row.cell("Class"), findings) else {
            return;
        };
        let pupils = Pupils {
            class: class.clone(),
            group: None,
            band: None,
            home: self.home(&row.cell("Home room"), findings),
        };
        let splits = splits(&row.cell("Groups"), findings);
        let mut combinations: Vec<Vec<&str>> = vec![Vec::new()];
        for split in &splits {
            let longer = |start: Vec<_>| {
                split.iter().map(move |group| [&start[..], &[group.as_str()]].concat())
            };
            combinations = combinations.into_iter().flat_map(longer).collect();
        }
        let size = findings.take(row.cell("Size").number(SIZES)).flatten();
        let size = size.map(|size| f64::from(size) / combinations.len() as f64);
        let members: Vec<usize> = (self.resources.len()..).take(combinations.len()).collect();
        self.join(ResourceKind::Class, "class", &class, &members, Some(&pupils));
        self.join(ResourceKind::Class, "set", "all classes", &members, Some(&pupils));
        for year in names_in(&row.cell("Year")) {
            self.join(ResourceKind::Class, "year", &titled("Year", &year), &members, Some(&pupils));
        }
        let bands = row.cell("Bands");
        for band in if bands.text.contains(';') {
            words(bands.text, &[';', '\n'])
        } else {
            names_in(&bands)
        } {
            let pupils = Pupils { band: Some(band.clone()), ..pupils.clone() };
            self.join(ResourceKind::Class, "band", &band, &members, Some(&pupils));
        }
        for (groups, member) in combinations.iter().zip(members) {
            for &group in groups {
                let pupils = Pupils { group: Some(group.into()), ..pupils.clone() };
                self.join(
                    ResourceKind::Class,
                    "group",
                    &pupils.in_school().name(),
                    &[member],
                    Some(&pupils),
                );
            }
            let name = if groups.is_empty() {
                class.clone()
            } else {
                format!("{class} {}", groups.join(", "))
            };
            let plain = Resource::new(ids::class(&class, groups), name, ResourceKind::Class);
            self.resources.push(Resource { class: Some(class.clone()), size, ..plain });
        }
    }

    fn home(&self, cell: &Cell<'_>, findings: &mut Findings) -> Option<usize> {
        let found = (!cell.is_empty()).then(|| self.rooms.find(cell.text))?;
        let room = found.and_then(|party| match self.parties[party].members[..] {
            [room] => Ok(room),
            _ => Err(format!("{:?} is several rooms, but a class has one home", cell.text)),
        });
        findings.take(room.map_err(|cause| cell.says(cause)))
    }

    fn new_name(
        &mut self,
        kind: ResourceKind,
        cell: &Cell<'_>,
        findings: &mut Findings,
    ) -> Option<String> {
        let name = findings.take(cell.name(&format!("the {}", kind.name().to_lowercase())))?;
        if let Some(first) = self.listed.get(&(kind, fold(&name))) {
            findings.error(cell.says(format!("{name:?} is listed twice, first in {first}")));
            return None;
        }
        if ["total", "totals", "grand total", "sum"].map(fold).contains(&fold(&name)) {
            findings.warn(cell.says("this is read as a name: delete the row if it is a sum"));
        }
        self.listed.insert((kind, fold(&name)), cell.place.clone());
        Some(name)
    }

    /// Adds members to a party, which is made if it is new, and returns its place.
    fn join(
        &mut self,
        kind: ResourceKind,
        what: &'static str,
        name: &str,
        members: &[usize],
        pupils: Option<&Pupils>,
    ) -> usize {
        let place = *self.known.entry((what, fold(name))).or_insert(self.parties.len());
        if place == self.parties.len() {
            self.parties.push(Party { name: name.into(), ..Party::default() });
            self.headings.push((kind, what));
        }
        let party = &mut self.parties[place];
        party.members.extend(members);
        party.pupils.extend(pupils.filter(|&pupils| party.pupils.last() != Some(pupils)).cloned());
        place
    }
}

/// `Boys / Girls; French / German` is two splits.
fn splits(cell: &Cell<'_>, findings: &mut Findings) -> Vec<Vec<String>> {
    let mut splits: Vec<Vec<String>> =
        cell.text.split([';', '\n']).map(|it| words(it, &['/', ','])).collect();
    splits.retain(|split| !split.is_empty());
    let combinations =
        splits.iter().fold(1usize, |product, split| product.saturating_mul(split.len()));
    let mut names: Vec<String> = splits.iter().flatten().map(|name| fold(name)).collect();
    names.sort();
    let cause = if let Some(lone) = splits.iter().find(|split| split.len() == 1) {
        format!(
            "{:?} is alone in its split: write the groups as Boys / Girls; French / German",
            lone[0]
        )
    } else if let Some(pair) = names.windows(2).find(|pair| pair[0] == pair[1]) {
        format!("the group {:?} is listed twice", pair[0])
    } else if combinations > MOST_COMBINATIONS {
        format!("the groups make more than the limit of {MOST_COMBINATIONS} combinations")
    } else {
        return splits;
    };
    findings.error(cell.says(cause));
    Vec::new()
}
