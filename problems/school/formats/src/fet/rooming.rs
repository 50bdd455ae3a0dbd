//! Which rooms an activity may have, from all the constraints on preferred and home rooms together.
//!
//! An activity that none of them mentions has no room. Any other takes one of its preferred rooms, which switches its
//! home rooms off, or else one that is in all its lists of home rooms. It may go without only if all are wishes.

use std::collections::BTreeMap;

use index_vec::{IndexVec, index_vec};
use school_document::rules::{AssignResource, MatchResources, PreferResources};
use school_document::{CostFunction, EventId, OpenSlot, ResourceId, into_set};

use super::builder::{Builder, Heading};
use super::data::{Activity, Data, ROOMS};

/// The role of the slot that holds an activity's room.
pub const ROOM: &str = "Room";

/// One constraint on preferred or home rooms.
pub struct Preference {
    pub heading: Heading,
    pub line: usize,
    pub events: Vec<EventId>,
    /// Ascending.
    pub rooms: Vec<ResourceId>,
    pub is_home: bool,
    /// The real rooms that it prescribes for a virtual one, set by set.
    pub real_rooms: Vec<ResourceId>,
}

pub struct Rooming {
    pub preferences: Vec<Preference>,
    /// The rooms that each event may have, ascending. They are known after [`add_slots`].
    pub allowed: IndexVec<EventId, Vec<ResourceId>>,
}

impl Preference {
    /// A warning with its line, if the constraint is required and none of its rooms can hold the activity.
    fn too_small_for(&self, event: EventId, data: &Data) -> Option<(usize, String)> {
        let Activity { id, size, .. } = data.activities[event];
        let capacity = self.rooms.iter().map(|room| data.rooms[room].capacity).max()?;
        let cause = format!(
            "the activity with the Id {id} has {size} students, but the greatest capacity among these rooms is {capacity}"
        );
        (self.heading.weight.is_hard() && capacity < size).then_some((self.line, cause))
    }
}

impl Rooming {
    pub fn new(events: usize) -> Self {
        Self { preferences: Vec::new(), allowed: index_vec![Vec::new(); events] }
    }
}

/// The role of the slot for the real room that a virtual one takes from one of its sets.
fn real_role(set: usize) -> String {
    format!("Real room {}", set + 1)
}

/// Gives the events their slots, and the school the rules on them.
pub fn add_slots(builder: &mut Builder<'_>) {
    let preferences = std::mem::take(&mut builder.rooming.preferences);
    let mut own: BTreeMap<EventId, Vec<&Preference>> = BTreeMap::new();
    for preference in &preferences {
        preference.events.iter().for_each(|&event| own.entry(event).or_default().push(preference));
    }
    let is_needed = |event: &EventId| own[event].iter().any(|it| it.heading.weight.is_hard());
    let mut offers: BTreeMap<EventId, Vec<ResourceId>> = BTreeMap::new();
    let mut alike: BTreeMap<_, Vec<EventId>> = BTreeMap::new();
    for (&event, preferences) in &own {
        let offered = offered(preferences, builder.data.activities[event].size, builder.data);
        let required = preferences.iter().filter(|it| !it.is_home && it.heading.weight.is_hard());
        let mut allowed = offered.clone();
        required.for_each(|it| allowed.retain(|room| it.rooms.contains(room)));
        builder.rooming.allowed[event].clone_from(&allowed);
        offers.insert(event, offered.clone());
        alike.entry((allowed, offered, is_needed(&event))).or_default().push(event);
    }
    for preference in &preferences {
        let mut roomless =
            preference.events.iter().filter(|&&it| builder.rooming.allowed[it].is_empty());
        builder
            .warnings
            .extend(roomless.find_map(|&it| preference.too_small_for(it, builder.data)));
    }
    for ((allowed, offered, is_needed), events) in alike {
        open(builder, &events, ROOM, offered);
        add_real_rooms(builder, &events, &allowed, is_needed);
    }
    for Preference { heading, events, rooms, is_home, real_rooms, .. } in &preferences {
        let (mut roomless, mut astray) = (events.clone(), events.clone());
        roomless.retain(|event| heading.weight.is_hard() || !is_needed(event));
        astray.retain(|&event| {
            let is_hard = heading.weight.is_hard();
            let choices = if is_hard { &offers[&event] } else { &builder.rooming.allowed[event] };
            !is_home && choices.iter().any(|it| !rooms.contains(it))
        });
        if !roomless.is_empty() {
            builder.add_with(
                heading,
                CostFunction::Step,
                AssignResource { events: roomless, role: ROOM.into() },
            );
        }
        if !astray.is_empty() {
            let rule =
                PreferResources { events: astray, role: ROOM.into(), preferred: rooms.clone() };
            builder.add_with(heading, CostFunction::Step, rule);
        }
        for (role, &room) in (0..).map(real_role).zip(real_rooms) {
            let events = builder
                .school
                .open_slots(events, &role)
                .into_iter()
                .map(|(event, _)| event)
                .collect();
            builder.add(heading, PreferResources { events, role, preferred: vec![room] });
        }
    }
}

/// The rooms that an activity could have if its preferred rooms were all wishes. Each required list narrows them by a rule
/// of its own, which an explanation can name.
fn offered(preferences: &[&Preference], size: u32, data: &Data) -> Vec<ResourceId> {
    let (homes, preferred): (Vec<&Preference>, Vec<&Preference>) =
        preferences.iter().partition(|it| it.is_home);
    let mut rooms = into_set(preferences.iter().flat_map(|it| &it.rooms).copied().collect());
    rooms.retain(|room| {
        let has = |preference: &&Preference| preference.rooms.contains(room);
        (preferred.iter().any(has) || homes.iter().all(has)) && data.rooms[room].capacity >= size
    });
    rooms
}

/// Gives each event a slot that takes only these rooms.
fn open(builder: &mut Builder<'_>, events: &[EventId], role: &str, preferred: Vec<ResourceId>) {
    for &event in events {
        builder.school.events[event].open.push(OpenSlot {
            kind: ROOMS,
            role: role.into(),
            workload: 0,
        });
    }
    let heading =
        Heading::implied("An activity has only its preferred or home rooms, where it fits");
    builder.add(&heading, PreferResources { events: events.into(), role: role.into(), preferred });
}

/// Adds a slot for each set of real rooms that one of these rooms may have.
fn add_real_rooms(
    builder: &mut Builder<'_>,
    events: &[EventId],
    rooms: &[ResourceId],
    is_needed: bool,
) {
    let (data, heading) =
        (builder.data, Heading::implied("A virtual room takes a real room from each of its sets"));
    for set in 0..rooms.iter().map(|room| data.rooms[room].sets.len()).max().unwrap_or(0) {
        let option = |room: &ResourceId| Some((*room, data.rooms[room].sets.get(set)?.clone()));
        let (options, follower): (Vec<_>, _) =
            (rooms.iter().filter_map(option).collect(), real_role(set));
        open(
            builder,
            events,
            &follower,
            into_set(options.iter().flat_map(|it| &it.1).copied().collect()),
        );
        if is_needed && rooms.len() == 1 {
            builder.add(&heading, AssignResource { events: events.into(), role: follower });
        } else {
            builder.add(
                &heading,
                MatchResources { events: events.into(), lead: ROOM.into(), follower, options },
            );
        }
    }
}
