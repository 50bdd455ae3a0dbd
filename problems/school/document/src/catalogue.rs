//! What a school has: its times, resources and events, and the groups of them. Rules refer to these
//! by index, and a timetable gives each event its times and resources.

use std::collections::BTreeMap;
use std::ops::Range;

use index_vec::{IndexVec, define_index_type};
use serde::{Deserialize, Serialize};
use slotwright_common::Clock;

use crate::appearance::Appearance;

define_index_type! {
    /// A time. Ids follow the order of time.
    pub struct TimeId = u32;
    DISABLE_MAX_INDEX_CHECK = true;
}
define_index_type! {
    /// A week, a day or another group of times.
    pub struct TimeGroupId = u32;
    DISABLE_MAX_INDEX_CHECK = true;
}
define_index_type! {
    /// A type of resource.
    pub struct ResourceTypeId = u32;
    DISABLE_MAX_INDEX_CHECK = true;
}
define_index_type! {
    /// A teacher, class, student, room or the like.
    pub struct ResourceId = u32;
    DISABLE_MAX_INDEX_CHECK = true;
}
define_index_type! {
    /// A group of resources.
    pub struct ResourceGroupId = u32;
    DISABLE_MAX_INDEX_CHECK = true;
}
define_index_type! {
    /// A lesson, or all the lessons of a course.
    pub struct EventId = u32;
    DISABLE_MAX_INDEX_CHECK = true;
}
define_index_type! {
    /// A course or another group of events.
    pub struct EventGroupId = u32;
    DISABLE_MAX_INDEX_CHECK = true;
}

/// A school without its constraints, with every reference resolved and every default filled in.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Catalogue {
    /// The Id by which files and timetables refer to the school.
    pub id: String,
    /// The times at which events can be held, in their order.
    pub times: IndexVec<TimeId, Time>,
    /// The days, and all other groups of times that constraints refer to.
    pub time_groups: IndexVec<TimeGroupId, Group<TimeId>>,
    /// The time groups that are days.
    pub days: Vec<TimeGroupId>,
    /// The periods of a day, in their order, if the school names them.
    pub periods: Vec<Period>,
    /// The types of resource, such as teachers and rooms. Every resource is of exactly one.
    pub resource_types: IndexVec<ResourceTypeId, Group<ResourceId>>,
    /// The type of the markers, if there are any. A marker is a resource that attends a set of
    /// events only so that a rule on resources can speak of that set. People never see markers.
    pub markers: Option<ResourceTypeId>,
    /// Other groups of resources, each within one type.
    pub resource_groups: IndexVec<ResourceGroupId, Group<ResourceId>>,
    /// The years, teams and other sets that a workbook names. They only give names to resources, so they are
    /// neither packed nor exported.
    #[serde(skip)]
    pub sets: Vec<ResourceSet>,
    /// The teachers, classes, students, rooms and so on.
    pub resources: IndexVec<ResourceId, Resource>,
    /// The courses, and all other groups of events that constraints refer to.
    pub event_groups: IndexVec<EventGroupId, Group<EventId>>,
    /// What is to be timetabled.
    pub events: IndexVec<EventId, Event>,
    /// What is only shown.
    #[serde(default, skip_serializing_if = "Appearance::is_plain")]
    pub appearance: Appearance,
    /// Workloads are counted in parts, so many to the unit, so that every piece's share is whole.
    #[serde(skip)]
    pub workload_parts: i128,
}

/// What a thing is called.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Label {
    /// The Id by which files refer to it. It stays the same when the school is read again, so that
    /// an earlier timetable still fits.
    pub id: String,
    /// Its name for people.
    pub name: String,
}

/// A named set.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Group<T> {
    /// What it is called.
    pub label: Label,
    /// Its members, ascending and without repeats.
    pub members: Vec<T>,
}

/// One period of one day.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Time {
    /// What it is called.
    pub label: Label,
    /// Its place in [`Catalogue::periods`].
    pub period: Option<usize>,
    /// When it starts and ends.
    pub clock: Option<Clock>,
    /// Its weekday from 1 for Monday, if the school says that apart from the name of its day.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub weekday: Option<i8>,
    /// Whether it is not its period, but the break that follows that. Such times come after all others.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_break: bool,
}

/// A period that the days have in common, such as the third.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Period {
    /// What it is called.
    pub name: String,
    /// The name of the break that follows it.
    pub pause: Option<String>,
}

/// Someone or something that attends events.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Resource {
    /// What it is called.
    pub label: Label,
    /// Its type.
    pub kind: ResourceTypeId,
    /// The name of the class whose pupils it stands for. A class that is split into groups is
    /// several resources, one for each combination of groups that a pupil can be in.
    pub class: Option<String>,
}

/// Resources that people call by one name.
#[derive(Clone, Debug, PartialEq)]
pub struct ResourceSet {
    /// What it is: `year`, `team`, `group`.
    pub kind: String,
    /// What it is called.
    pub name: String,
    /// Its resources, ascending.
    pub members: Vec<ResourceId>,
}

/// A class, or one group of it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pupils {
    /// The name of the class.
    pub class: String,
    /// The name of the group, unless the whole class is meant.
    pub group: Option<String>,
    /// What they are called, if the school has a name for them that is not made of those two.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub own_name: Option<String>,
}

/// A lesson, or all the lessons of a course, which a timetable cuts into pieces.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Event {
    /// What it is called.
    pub label: Label,
    /// What is taught in it.
    pub subject: Option<String>,
    /// Whom it is for. This is for display: where the pupils of a class choose between events that
    /// run together, all of those are for the class, but only the first has it as a resource.
    pub pupils: Vec<Pupils>,
    /// The number of times that its pieces add up to.
    pub duration: u32,
    /// The event group that is its course.
    pub course: Option<EventGroupId>,
    /// Its preassigned start.
    pub time: Option<TimeId>,
    /// The resources that attend all its pieces.
    pub preassigned: Vec<PreassignedSlot>,
    /// The places that a timetable fills.
    pub open: Vec<OpenSlot>,
}

/// A resource that attends every piece of an event.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PreassignedSlot {
    /// The resource.
    pub resource: ResourceId,
    /// The name by which rules refer to the slot.
    pub role: Option<String>,
    /// The work that the whole event gives to the resource.
    pub workload: u32,
}

/// A place that each piece of an event may fill with a resource of its own.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OpenSlot {
    /// The type of resource that it takes.
    pub kind: ResourceTypeId,
    /// The name by which rules and timetables refer to the slot.
    pub role: String,
    /// The work that the whole event gives. Each piece gives its share to the resource that it holds.
    pub workload: u32,
}

/// An event, and the index of one of its open slots.
pub type EventSlot = (EventId, usize);

/// What a role names in an event.
#[derive(Clone, Copy, Debug)]
pub enum Slot {
    /// A slot that always holds this resource.
    Preassigned(ResourceId),
    /// The index into [`Event::open`].
    Open(usize),
}

impl Label {
    /// A label whose name is its Id.
    pub fn new(id: String) -> Self {
        Self { name: id.clone(), id }
    }
}

impl<T: PartialEq> Group<T> {
    /// A group without members.
    pub fn empty(label: Label) -> Self {
        Self { label, members: Vec::new() }
    }

    /// Adds a member. Members have to join in ascending order, so a repeat is always the last one.
    pub fn join(&mut self, member: T) {
        if self.members.last() != Some(&member) {
            self.members.push(member);
        }
    }
}

impl Time {
    /// A time of which nothing is known but its label.
    pub fn new(label: Label) -> Self {
        Self { label, period: None, clock: None, weekday: None, is_break: false }
    }
}

impl Pupils {
    /// What they are called: `7A`, or `7A French`.
    pub fn name(&self) -> String {
        let of_group = || self.group.as_ref().map(|group| format!("{} {group}", self.class));
        self.own_name.clone().or_else(of_group).unwrap_or_else(|| self.class.clone())
    }
}

impl Event {
    /// An event that has no slots yet, and nothing preassigned.
    pub fn new(label: Label, duration: u32) -> Self {
        Self {
            label,
            subject: None,
            pupils: Vec::new(),
            duration,
            course: None,
            time: None,
            preassigned: Vec::new(),
            open: Vec::new(),
        }
    }

    /// The numbers of the times that it covers by preassignment.
    pub fn preassigned_times(&self) -> Range<usize> {
        self.time.map_or(0..0, |start| start.index()..start.index() + self.duration as usize)
    }

    /// All who take part in one of its pieces, given what the open slots hold.
    pub fn attendees(&self, held: &[Option<ResourceId>]) -> impl Iterator<Item = ResourceId> {
        self.preassigned.iter().map(|slot| slot.resource).chain(held.iter().flatten().copied())
    }

    /// The index into [`Event::open`] of the slot with this role.
    pub fn open_slot(&self, role: &str) -> Option<usize> {
        self.open.iter().position(|slot| slot.role == role)
    }

    /// The slot with this role, open or preassigned.
    pub fn slot(&self, role: &str) -> Option<Slot> {
        let open = self.open_slot(role).map(Slot::Open);
        open.or_else(|| {
            let slot = self.preassigned.iter().find(|slot| slot.role.as_deref() == Some(role))?;
            Some(Slot::Preassigned(slot.resource))
        })
    }
}

/// Sorts a list and drops its repeats.
pub fn into_set<T: Ord>(mut items: Vec<T>) -> Vec<T> {
    items.sort_unstable();
    items.dedup();
    items
}

impl Catalogue {
    /// Adds a resource, and makes it a member of its type.
    pub fn add_resource(&mut self, label: Label, kind: ResourceTypeId) -> ResourceId {
        let id = self.resources.push(Resource { label, kind, class: None });
        self.resource_types[kind].join(id);
        id
    }

    /// Whether each of the events has an open slot with this role.
    pub(crate) fn have_open_slot(&self, events: &[EventId], role: &str) -> bool {
        events.iter().all(|&event| self.events[event].open_slot(role).is_some())
    }

    /// For each of some resources, the events that it is preassigned to.
    pub fn events_of(&self, resources: &[ResourceId]) -> BTreeMap<ResourceId, Vec<EventId>> {
        let mut events: BTreeMap<_, _> = resources.iter().map(|&it| (it, Vec::new())).collect();
        for (id, event) in self.events.iter_enumerated() {
            for slot in &event.preassigned {
                events.get_mut(&slot.resource).into_iter().for_each(|own| own.push(id));
            }
        }
        events
    }

    /// The open slots that have this role in these events.
    pub fn open_slots(&self, events: &[EventId], role: &str) -> Vec<EventSlot> {
        events.iter().filter_map(|&id| Some((id, self.events[id].open_slot(role)?))).collect()
    }

    /// The workload, in parts, that one time of an event gives to the holder of an open slot.
    pub fn workload_rate(&self, event: EventId, slot: usize) -> i128 {
        let event = &self.events[event];
        i128::from(event.open[slot].workload) * self.workload_parts / i128::from(event.duration)
    }
}
