//! What a school has: its times, resources and events, and the groups of them. Rules refer to these
//! by index, and a timetable gives each event its times and resources.

use std::ops::Range;

use index_vec::{IndexVec, define_index_type};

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
#[derive(Clone, Debug, Default)]
pub struct Catalogue {
    /// The Id by which files and timetables refer to the school.
    pub id: String,
    pub times: IndexVec<TimeId, Label>,
    pub time_groups: IndexVec<TimeGroupId, Group<TimeId>>,
    /// The time groups that are marked as days.
    pub days: Vec<TimeGroupId>,
    pub resource_types: IndexVec<ResourceTypeId, Group<ResourceId>>,
    pub resource_groups: IndexVec<ResourceGroupId, Group<ResourceId>>,
    pub resources: IndexVec<ResourceId, Resource>,
    pub event_groups: IndexVec<EventGroupId, Group<EventId>>,
    pub events: IndexVec<EventId, Event>,

    /// Workloads are counted in parts of this many to the unit, in which every share is whole.
    pub workload_parts: i128,
}

/// What a thing is called: `id` in files, `name` for people.
#[derive(Clone, Debug)]
pub struct Label {
    pub id: String,
    pub name: String,
}

/// A named set.
#[derive(Clone, Debug)]
pub struct Group<T> {
    pub label: Label,
    /// Ascending, without repeats.
    pub members: Vec<T>,
}

#[derive(Clone, Debug)]
pub struct Resource {
    pub label: Label,
    pub kind: ResourceTypeId,
}

#[derive(Clone, Debug)]
pub struct Event {
    pub label: Label,
    pub duration: u32,
    pub course: Option<EventGroupId>,
    /// Its preassigned start.
    pub time: Option<TimeId>,
    pub preassigned: Vec<PreassignedSlot>,
    pub open: Vec<OpenSlot>,
}

/// A resource that attends every piece of an event.
#[derive(Clone, Debug)]
pub struct PreassignedSlot {
    pub resource: ResourceId,
    pub role: Option<String>,
    /// For the whole event.
    pub workload: u32,
}

/// A place that each piece of an event may fill with a resource of its own.
#[derive(Clone, Debug)]
pub struct OpenSlot {
    pub kind: ResourceTypeId,
    pub role: String,
    /// For the whole event.
    pub workload: u32,
}

/// An event, and the index of one of its open slots.
pub type EventSlot = (EventId, usize);

/// What a role names in an event.
#[derive(Clone, Copy, Debug)]
pub enum Slot {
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

impl Event {
    /// An event that has no slots yet, and nothing preassigned.
    pub fn new(label: Label, duration: u32) -> Self {
        Self {
            label,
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
        let id = self.resources.push(Resource { label, kind });
        self.resource_types[kind].join(id);
        id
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
