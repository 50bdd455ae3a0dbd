//! The kinds on the rooms of activities. Those that limit the week of a room, as others do a person's, are with
//! [the people's](super::people).

use std::collections::HashMap;

use school_document::primitives::{Counted, Relation};
use school_document::rules::{CountEvents, CountedSet, RelateEvents};
use school_document::{Bounds, EventId, ResourceId, TimeId, into_set};
use slotwright_input::xml::Element;

use super::Table;
use crate::fet::Result;
use crate::fet::reading::{Reading, all_pairs, at_most};
use crate::fet::real_rooms::deal;
use crate::fet::rooming::{Preference, ROOM};
use crate::fet::week::Window;

pub const PREFERRING: Table = &[
    ("ActivityPreferredRoom", activity_room),
    ("ActivityPreferredRooms", |it| {
        prefer(it, it.activity("Activity_Id")?.into_iter().collect(), listed(it)?, false)
    }),
    ("SubjectPreferredRoom", |it| prefer(it, of_subject(it)?, vec![it.room()?], false)),
    ("SubjectPreferredRooms", |it| prefer(it, of_subject(it)?, listed(it)?, false)),
    ("ActivityTagPreferredRoom", |it| {
        prefer(it, with_tag(it, it.data.events_where(|_| true))?, vec![it.room()?], false)
    }),
    ("ActivityTagPreferredRooms", |it| {
        prefer(it, with_tag(it, it.data.events_where(|_| true))?, listed(it)?, false)
    }),
    ("SubjectActivityTagPreferredRoom", |it| {
        prefer(it, with_tag(it, of_subject(it)?)?, vec![it.room()?], false)
    }),
    ("SubjectActivityTagPreferredRooms", |it| {
        prefer(it, with_tag(it, of_subject(it)?)?, listed(it)?, false)
    }),
    ("TeacherHomeRoom", |it| prefer(it, of_sole_teacher(it)?, vec![it.room()?], true)),
    ("TeacherHomeRooms", |it| prefer(it, of_sole_teacher(it)?, listed(it)?, true)),
    ("StudentsSetHomeRoom", |it| prefer(it, of_sole_set(it)?, vec![it.room()?], true)),
    ("StudentsSetHomeRooms", |it| prefer(it, of_sole_set(it)?, listed(it)?, true)),
];

pub const KINDS: Table = &[
    ("ActivitiesOccupyMaxDifferentRooms", max_different_rooms),
    ("ActivitiesSameRoomIfConsecutive", same_room_if_consecutive),
    ("TeacherRoomNotAvailableTimes", closed_to_teacher),
    ("TeacherMaxActivitiesInRoom", |it| {
        per_teacher(it, vec![it.teacher()?], Some(it.room()?), "Max_Activities_In_Room")
    }),
    ("RoomMaxActivitiesPerTeacher", |it| {
        per_teacher(
            it,
            it.data.teachers.things().collect(),
            Some(it.room()?),
            "Max_Activities_Per_Teacher",
        )
    }),
    ("RoomsMaxActivitiesPerTeacher", |it| {
        per_teacher(it, it.data.teachers.things().collect(), None, "Max_Activities_Per_Teacher")
    }),
    ("BuildingMinOneActivityInEachAvailableTimeSlot", |it| {
        never_empty(it, it.data.buildings.find(it.fields.required("Building")?)?);
        Ok(())
    }),
    ("BuildingsMinOneActivityInEachAvailableTimeSlot", |it| {
        it.data.buildings.things().for_each(|building| never_empty(it, building));
        Ok(())
    }),
];

fn listed(it: &Reading<'_, '_>) -> Result<Vec<ResourceId>> {
    let names = it.fields.list("Preferred_Room", "Number_of_Preferred_Rooms")?;
    names.into_iter().map(|name| it.data.room_names.find(name)).collect::<Result<_>>().map(into_set)
}

fn of_subject(it: &Reading<'_, '_>) -> Result<Vec<EventId>> {
    let subject = it.data.subjects.find(it.fields.required("Subject")?)?;
    Ok(it.data.events_where(|activity| activity.subject == subject))
}

fn with_tag(it: &Reading<'_, '_>, mut events: Vec<EventId>) -> Result<Vec<EventId>> {
    let tag = it.tag("Activity_Tag")?;
    events.retain(|&event| it.data.activities[event].tags.contains(&tag));
    Ok(events)
}

fn of_sole_teacher(it: &Reading<'_, '_>) -> Result<Vec<EventId>> {
    it.teacher().map(|teacher| it.data.events_where(|activity| activity.teachers == [teacher]))
}

fn of_sole_set(it: &Reading<'_, '_>) -> Result<Vec<EventId>> {
    let set = it.data.students.names.find(it.fields.required("Students")?)?;
    Ok(it.data.events_where(|activity| activity.sets == [set]))
}

fn prefer(
    it: &mut Reading<'_, '_>,
    events: Vec<EventId>,
    rooms: Vec<ResourceId>,
    is_home: bool,
) -> Result<()> {
    let (heading, real_rooms) = (it.heading.clone(), Vec::new());
    it.builder.rooming.preferences.push(Preference {
        heading,
        line: it.fields.element.line(),
        events,
        rooms,
        is_home,
        real_rooms,
    });
    Ok(())
}

/// This kind alone may prescribe the real rooms of a virtual one.
fn activity_room(it: &mut Reading<'_, '_>) -> Result<()> {
    let (events, room): (Vec<EventId>, _) =
        (it.activity("Activity_Id")?.into_iter().collect(), it.room()?);
    let names = it.fields.list("Real_Room", "Number_of_Real_Rooms")?;
    let found = |name: Element<'_>| Ok((name.verbatim()?, it.data.room_names.find(name)?));
    let listed = names.into_iter().map(found).collect::<Result<Vec<_>>>()?;
    let ids: HashMap<&str, ResourceId> = listed.iter().map(|(name, id)| (&**name, *id)).collect();
    let has = |set: usize, name: &str| {
        it.data.rooms[&room].sets.get(set).is_some_and(|set| set.contains(&ids[name]))
    };
    let names = deal(listed.iter().map(|it| it.0.clone()).collect(), has);
    let real_rooms: Vec<ResourceId> = names.iter().map(|name| ids[&**name]).collect();
    let sets = it.data.rooms[&room].sets.len();
    if !real_rooms.is_empty() && (real_rooms.len() != sets || !it.is_hard()) {
        let cause =
            format!("real rooms need the weight 100, and one for each of the room's {sets} sets");
        return Err(it.fields.element.error(cause));
    }
    if !it.is_repeat((&events, room, &real_rooms)) {
        let heading = it.heading.clone();
        it.builder.rooming.preferences.push(Preference {
            heading,
            line: it.fields.element.line(),
            events,
            rooms: vec![room],
            is_home: false,
            real_rooms,
        });
    }
    Ok(())
}

/// Those of the events that may have one of the rooms.
pub fn able_to_use(
    it: &Reading<'_, '_>,
    events: impl IntoIterator<Item = EventId>,
    rooms: &[ResourceId],
) -> Vec<EventId> {
    let may_use = |&event: &EventId| {
        it.builder.rooming.allowed[event].iter().any(|room| rooms.contains(room))
    };
    events.into_iter().filter(may_use).collect()
}

/// The rule with each of its stretches once for each of these sets of rooms.
pub fn in_rooms(mut rule: CountEvents, sets: &[Vec<ResourceId>]) -> CountEvents {
    let each = rule
        .windows
        .iter()
        .flat_map(|&(times, _)| sets.iter().map(move |rooms| (times, Some(rooms.clone()))));
    rule.windows = each.collect();
    rule
}

fn different_rooms(
    it: &mut Reading<'_, '_>,
    sets: Vec<CountedSet>,
    bounds: Bounds,
) -> Result<CountEvents> {
    let rule = it.counting(sets, it.stretches(Window::Week)?, bounds);
    Ok(CountEvents { counted: Counted::Holders, noun: "different room".into(), ..rule })
}

fn max_different_rooms(it: &mut Reading<'_, '_>) -> Result<()> {
    let set = it.counted(None, &it.activities()?);
    different_rooms(it, vec![set], it.at_most("Max_Number_of_Different_Rooms")?)
        .map(|rule| it.add(rule))
}

fn same_room_if_consecutive(it: &mut Reading<'_, '_>) -> Result<()> {
    let mut events = it.activities()?;
    events.retain(|&event| !it.builder.rooming.allowed[event].is_empty());
    let rule = it.relating(&events, all_pairs(&events), Relation::NotAdjacent, Window::Day)?;
    it.add(RelateEvents { unless_sharing: Some(ROOM.into()), ..rule });
    Ok(())
}

/// The lessons that a teacher may give in these rooms.
fn lessons_of(it: &mut Reading<'_, '_>, teacher: ResourceId, rooms: &[ResourceId]) -> CountedSet {
    let events = able_to_use(it, it.builder.lessons[teacher].iter().copied(), rooms);
    it.counted(Some(it.builder.heading_of(teacher)), &events)
}

fn closed_to_teacher(it: &mut Reading<'_, '_>) -> Result<()> {
    let (teacher, room, times) = (it.teacher()?, it.room()?, it.slots("Not_Available_Time")?);
    let set = lessons_of(it, teacher, &[room]);
    let rule =
        it.counting(vec![set], times.into_iter().map(|time| vec![time]).collect(), Bounds::NONE);
    it.add(in_rooms(rule, &[vec![room]]));
    Ok(())
}

fn rooms_of(it: &Reading<'_, '_>, building: usize) -> Vec<ResourceId> {
    it.data
        .rooms
        .iter()
        .filter(|(_, room)| room.building == Some(building))
        .map(|(&id, _)| id)
        .collect()
}

/// Limits the lessons of each teacher in one room, or in each. A teacher who uses such a room may also have to keep to
/// it within its building.
fn per_teacher(
    it: &mut Reading<'_, '_>,
    teachers: Vec<ResourceId>,
    room: Option<ResourceId>,
    field: &str,
) -> Result<()> {
    let all: Vec<ResourceId> = it.data.room_names.things().collect();
    let sets: Vec<CountedSet> =
        teachers.into_iter().map(|teacher| lessons_of(it, teacher, &all)).collect();
    let each: Vec<Vec<ResourceId>> =
        room.map_or(all, |room| vec![room]).into_iter().map(|room| vec![room]).collect();
    let rule = it.counting(sets.clone(), it.stretches(Window::Week)?, it.at_most(field)?);
    it.add(in_rooms(rule, &each));
    if it.fields.flag_or("Keep_Same_Room_In_A_Building", false)? {
        let rivals: Vec<Vec<ResourceId>> = match room {
            Some(room) => {
                let others = it.data.rooms[&room]
                    .building
                    .into_iter()
                    .flat_map(|building| rooms_of(it, building));
                others.map(|other| into_set(vec![room, other])).collect()
            }
            None => it.data.buildings.things().map(|building| rooms_of(it, building)).collect(),
        };
        let rule = different_rooms(it, sets, at_most(1))?;
        it.add(in_rooms(rule, &rivals));
    }
    Ok(())
}

/// A building has an activity at each time at which any of its rooms is open.
fn never_empty(it: &mut Reading<'_, '_>, building: usize) {
    let (rooms, builder) = (rooms_of(it, building), &it.builder);
    let is_open = |time: &TimeId| {
        !builder.breaks.contains(time)
            && rooms.iter().any(|&it| !builder.unavailable[it].contains(time))
    };
    let times = it.data.week.times().filter(is_open).map(|time| vec![time]).collect();
    let events = able_to_use(it, it.data.activities.indices(), &rooms);
    let set =
        it.counted(Some(format!("Building {}", it.data.buildings.name(building).trim())), &events);
    let rule = it.counting(vec![set], times, Bounds::AT_LEAST_ONE);
    it.add(in_rooms(rule, &[rooms]));
}
