//! All of a FET file but its constraints: the week, the people, the rooms and the activities.

use std::collections::{BTreeMap, HashMap, HashSet};

use index_vec::IndexVec;
use school_document::{
    Event, EventId, Group, Label, PreassignedSlot, ResourceId, ResourceSet, ResourceTypeId, School,
    into_set, limits,
};
use slotwright_input::xml::Element;

use super::Result;
use super::fields::Fields;
use super::names::Names;
use super::students::Students;
use super::week::{Mode, Week, variant};

pub const CLASSES: ResourceTypeId = ResourceTypeId::from_usize_unchecked(0);
pub const TEACHERS: ResourceTypeId = ResourceTypeId::from_usize_unchecked(1);
pub const ROOMS: ResourceTypeId = ResourceTypeId::from_usize_unchecked(2);
pub const MARKERS: ResourceTypeId = ResourceTypeId::from_usize_unchecked(3);

/// The real days on which a teacher may work both in the morning and in the afternoon, if that is limited.
const BEHAVIOURS: &[(&str, Option<u32>)] = &[
    ("Unrestricted", None),
    ("Exclusive", Some(0)),
    ("One day exception", Some(1)),
    ("Two days exception", Some(2)),
    ("Three days exception", Some(3)),
    ("Four days exception", Some(4)),
    ("Five days exception", Some(5)),
];

/// An activity that is active.
pub struct Activity {
    pub id: u32,
    /// Its place among the activities of its course, from 1.
    pub component: u32,
    pub subject: usize,
    pub tags: Vec<usize>,
    pub teachers: Vec<ResourceId>,
    /// The students sets as it names them.
    pub sets: Vec<usize>,
    pub subgroups: Vec<ResourceId>,
    pub duration: u32,
    /// Its number of students.
    pub size: u32,
}

pub struct Room {
    pub building: Option<usize>,
    pub capacity: u32,
    /// For a virtual room, the sets from each of which it takes a real one.
    pub sets: Vec<Vec<ResourceId>>,
}

/// A teacher who may work both halves of only so many real days.
pub struct Behaviour {
    pub teacher: ResourceId,
    pub long_days: u32,
    pub line: usize,
}

pub struct Data {
    pub week: Week,
    pub subjects: Names<usize>,
    pub tags: Names<usize>,
    pub teachers: Names<ResourceId>,
    pub behaviours: Vec<Behaviour>,
    pub students: Students,
    pub buildings: Names<usize>,
    pub room_names: Names<ResourceId>,
    pub rooms: BTreeMap<ResourceId, Room>,
    pub activities: IndexVec<EventId, Activity>,
    /// The event of each Id, unless that activity is inactive.
    events: HashMap<u32, Option<EventId>>,
}

/// A school that is being given its resources.
struct Registry {
    school: School,
    ids: HashSet<String>,
}

impl Data {
    /// Also returns the school, which has no constraints yet.
    pub fn read(root: Element<'_>) -> Result<(Self, School)> {
        if root.name() != "fet" {
            return Err(root.error(format!(
                "the outermost element is <{}>, and not FET's <fet>",
                root.name()
            )));
        }
        let root = &Fields::of(root);
        let (week, mut registry) = (Week::read(root)?, Registry::new());
        week.lay_out(&mut registry.school);
        let add_subgroup = |name: &str, class: &str| {
            let id = registry.add(name, CLASSES);
            registry.school.resources[id].class = Some(class.into());
            id
        };
        let mut data = Self {
            subjects: numbered(root, "Subject", "subject")?,
            tags: numbered(root, "Activity_Tag", "activity tag")?,
            buildings: numbered(root, "Building", "building")?,
            students: Students::read(items(root, "Students_List", "Year")?, add_subgroup)?,
            teachers: Names::new("teacher"),
            behaviours: Vec::new(),
            room_names: Names::new("room"),
            rooms: BTreeMap::new(),
            activities: IndexVec::new(),
            events: HashMap::new(),
            week,
        };
        data.read_teachers(root, &mut registry)?;
        data.read_rooms(root, &mut registry)?;
        let mut school = registry.school;
        school.sets = data.students.parties(&school);
        school.sets.extend(data.buildings.things().map(|building| {
            ResourceSet {
                kind: "building".into(),
                name: data.buildings.name(building).into(),
                members: data
                    .rooms
                    .iter()
                    .filter(|it| it.1.building == Some(building))
                    .map(|it| *it.0)
                    .collect(),
            }
        }));
        for activity in items(root, "Activities_List", "Activity")? {
            Fields::read(activity, |fields| data.read_activity(fields, &mut school))?;
        }
        school.description =
            root.optional("Institution_Name")?.map_or(Ok(""), Element::text)?.into();
        root.ignore(&["Real_Days_List", "Real_Hours_List", "Timetable_Generation_Options_List"]);
        root.ignore(&["Time_Constraints_List", "Space_Constraints_List"]);
        root.finish().map(|()| (data, school))
    }

    /// The event of the activity whose Id an element holds, unless it is inactive.
    pub fn event(&self, element: Element<'_>) -> Result<Option<EventId>> {
        let id = element.number(0..=u32::MAX)?;
        self.events
            .get(&id)
            .copied()
            .ok_or_else(|| element.error(format!("there is no activity with the Id {id}")))
    }

    /// The events of the activities that pass a test.
    pub fn events_where(&self, test: impl Fn(&Activity) -> bool) -> Vec<EventId> {
        self.activities
            .iter_enumerated()
            .filter(|(_, it)| test(it))
            .map(|(event, _)| event)
            .collect()
    }

    fn read_teachers(&mut self, root: &Fields<'_>, registry: &mut Registry) -> Result<()> {
        let mut behaviours = BTreeMap::new();
        let usual = (variant(root.element) == "morocco").then_some(0);
        for teacher in items(root, "Teachers_List", "Teacher")? {
            Fields::read(teacher, |fields| {
                fields.ignore(&["Target_Number_of_Hours", "Qualified_Subjects"]);
                let name = fields.required("Name")?;
                let id = registry.add(&name.verbatim()?, TEACHERS);
                let own = fields.optional("Mornings_Afternoons_Behavior")?;
                let long_days = own.map_or(Ok(usual), |it| it.keyword(BEHAVIOURS))?;
                behaviours.insert(id, (long_days, own.unwrap_or(teacher).line()));
                self.teachers.define(name, id)
            })?;
        }
        for (days, words) in
            (1..).zip(["One_Day", "Two_Days", "Three_Days", "Four_Days", "Five_Days"])
        {
            for name in items(root, &format!("Exception_Teachers_{words}_List"), "Teacher")? {
                behaviours.insert(self.teachers.find(name)?, (Some(days), name.line()));
            }
        }
        let limited = |(teacher, (days, line)): (_, (Option<u32>, _))| {
            Some(Behaviour { teacher, long_days: days?, line })
        };
        if self.week.mode == Mode::Halves {
            self.behaviours = behaviours.into_iter().filter_map(limited).collect();
        }
        Ok(())
    }

    /// A virtual room may name real rooms that come after it.
    fn read_rooms(&mut self, root: &Fields<'_>, registry: &mut Registry) -> Result<()> {
        let all: Vec<Fields<'_>> =
            items(root, "Rooms_List", "Room")?.into_iter().map(Fields::of).collect();
        for fields in &all {
            let name = fields.required("Name")?;
            self.room_names.define(name, registry.add(&name.verbatim()?, ROOMS))?;
        }
        for (fields, id) in all.iter().zip(self.room_names.things()) {
            let real_rooms = |set: &Fields<'_>| {
                let names = set.list("Real_Room", "Number_of_Real_Rooms")?;
                names
                    .into_iter()
                    .map(|name| self.room_names.find(name))
                    .collect::<Result<_>>()
                    .map(into_set)
            };
            let sets = fields.list("Set_of_Real_Rooms", "Number_of_Sets_of_Real_Rooms")?;
            let is_virtual = fields.flag_or("Virtual", false)?;
            let sets =
                sets.into_iter().filter(|_| is_virtual).map(|set| Fields::read(set, real_rooms));
            let building =
                fields.optional("Building")?.map(|it| self.buildings.find_unless_blank(it));
            let room = Room {
                building: building.transpose()?.flatten(),
                capacity: fields.number_or("Capacity", limits::AMOUNT)?,
                sets: sets.collect::<Result<_>>()?,
            };
            self.rooms.insert(id, room);
            fields.finish()?;
        }
        Ok(())
    }

    fn read_activity(&mut self, fields: &Fields<'_>, school: &mut School) -> Result<()> {
        fields.ignore(&["Total_Duration"]);
        let (id, course) = (fields.required("Id")?, fields.optional("Activity_Group_Id")?);
        let course = course.map_or(Ok(0), |it| it.number(0..=u32::MAX))?;
        let (number, sets) =
            (id.number(0..=u32::MAX)?, named(fields, "Students", &self.students.names)?);
        let of_sets = sets.iter().map(|&set| &self.students.sets[set]);
        let size = of_sets.clone().fold(0, |sum, set| (sum + set.size).min(limits::AMOUNT));
        let activity = Activity {
            id: number,
            component: if course == 0 { 1 } else { number.wrapping_sub(course).wrapping_add(1) },
            subject: self.subjects.find(fields.required("Subject")?)?,
            tags: named(fields, "Activity_Tag", &self.tags)?,
            teachers: named(fields, "Teacher", &self.teachers)?,
            subgroups: into_set(of_sets.flat_map(|set| &set.subgroups).copied().collect()),
            duration: fields.required("Duration")?.number(1..=limits::TIMES)?,
            size: fields.number_or("Number_of_Students", size)?,
            sets,
        };
        let event = fields.flag_or("Active", true)?.then(|| {
            let event = self.event_of(&activity, school);
            school.events.push(event);
            self.activities.push(activity)
        });
        match self.events.insert(number, event) {
            Some(_) => Err(id.error(format!("two activities have the Id {number}"))),
            None => Ok(()),
        }
    }

    /// The activity's Id is the event's, and also tells its name from those of the other lessons of its course.
    fn event_of(&self, activity: &Activity, school: &School) -> Event {
        let (subject, id) = (self.subjects.name(activity.subject).trim(), activity.id.to_string());
        let sets = activity.sets.iter().map(|&set| self.students.names.name(set));
        let teachers = activity.teachers.iter().map(|&it| school.resources[it].label.name.as_str());
        let whose =
            sets.chain(teachers).next().map_or(String::new(), |name| format!(" {}", name.trim()));
        let slot = |&resource: &ResourceId| PreassignedSlot {
            resource,
            role: None,
            workload: activity.duration,
        };
        Event {
            subject: Some(subject.into()),
            pupils: activity
                .sets
                .iter()
                .flat_map(|&set| self.students.pupils(set, school))
                .collect(),
            preassigned: activity.subgroups.iter().chain(&activity.teachers).map(slot).collect(),
            ..Event::new(Label { name: format!("{subject}{whose} ({id})"), id }, activity.duration)
        }
    }
}

impl Registry {
    fn new() -> Self {
        let mut school = School::default();
        let kinds = ["Class", "Teacher", "Room", "Marker"];
        school.resource_types =
            kinds.map(|name| Group::empty(Label::new(name.into()))).into_iter().collect();
        school.markers = Some(MARKERS);
        Self { school, ids: HashSet::new() }
    }

    /// A resource's Id is its name, with a number if another has that too.
    fn add(&mut self, name: &str, kind: ResourceTypeId) -> ResourceId {
        let (mut id, mut number) = (name.trim().to_owned(), 1);
        while id.is_empty() || !self.ids.insert(id.clone()) {
            number += 1;
            id = format!("{} ({number})", name.trim()).trim().into();
        }
        self.school.add_resource(Label { id, name: name.into() }, kind)
    }
}

/// The elements of a list, which may be absent.
fn items<'a>(root: &Fields<'a>, list: &str, tag: &str) -> Result<Vec<Element<'a>>> {
    root.optional(list)?
        .map_or(Ok(Vec::new()), |list| Fields::read(list, |fields| Ok(fields.all(tag))))
}

/// The things of a list that have only names.
fn numbered(root: &Fields<'_>, tag: &str, noun: &'static str) -> Result<Names<usize>> {
    let mut names = Names::new(noun);
    for (number, item) in items(root, &format!("{tag}s_List"), tag)?.into_iter().enumerate() {
        Fields::read(item, |fields| {
            fields.ignore(&["Printable"]);
            names.define(fields.required("Name")?, number)
        })?;
    }
    Ok(names)
}

/// The things that the children with this name refer to, each once.
fn named<T: Copy + PartialEq>(fields: &Fields<'_>, name: &str, names: &Names<T>) -> Result<Vec<T>> {
    let mut things = Vec::new();
    for element in fields.all(name) {
        things.extend(names.find_unless_blank(element)?.filter(|thing| !things.contains(thing)));
    }
    Ok(things)
}
