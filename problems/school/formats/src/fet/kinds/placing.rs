//! The kinds that say when single activities, people and rooms may be.

use school_document::primitives::Relation;
use school_document::rules::AvoidUnavailableTimes;
use school_document::{CostFunction, EventId, ResourceId, TimeId, into_set};

use super::Table;
use crate::fet::Result;
use crate::fet::data::Activity;
use crate::fet::names::Names;
use crate::fet::reading::{Reading, pairs_between};
use crate::fet::week::Window;

pub const CLOSING: Table = &[
    ("BasicCompulsoryTime", |_| Ok(())),
    ("BasicCompulsorySpace", |_| Ok(())),
    ("BreakTimes", breaks),
    ("TeacherNotAvailableTimes", |it| unavailable(it, vec![it.teacher()?])),
    ("RoomNotAvailableTimes", |it| unavailable(it, vec![it.room()?])),
    ("StudentsSetNotAvailableTimes", |it| {
        let set = it.data.students.names.find(it.fields.required("Students")?)?;
        unavailable(it, it.data.students.sets[set].subgroups.clone())
    }),
];

pub const KINDS: Table = &[
    ("ActivityPreferredStartingTime", day_and_hour),
    ("ActivityPreferredDay", day_and_hour),
    ("ActivityPreferredStartingTimes", |it| starts(it, named(it)?)),
    ("ActivitiesPreferredStartingTimes", |it| starts(it, filtered(it)?)),
    ("SubactivitiesPreferredStartingTimes", |it| starts(it, components(it)?)),
    ("ActivityPreferredTimeSlots", |it| slots(it, named(it)?)),
    ("ActivitiesPreferredTimeSlots", |it| slots(it, filtered(it)?)),
    ("SubactivitiesPreferredTimeSlots", |it| slots(it, components(it)?)),
    ("ActivityBeginsStudentsDay", |it| at_edge(it, named(it)?, STUDENTS, BEGINS)),
    ("ActivityBeginsTeachersDay", |it| at_edge(it, named(it)?, TEACHERS, BEGINS)),
    ("ActivityEndsStudentsDay", |it| at_edge(it, named(it)?, STUDENTS, ENDS)),
    ("ActivityEndsTeachersDay", |it| at_edge(it, named(it)?, TEACHERS, ENDS)),
    ("ActivityBeginsOrEndsStudentsDay", |it| at_edge(it, named(it)?, STUDENTS, EITHER)),
    ("ActivityBeginsOrEndsTeachersDay", |it| at_edge(it, named(it)?, TEACHERS, EITHER)),
    ("ActivitiesBeginStudentsDay", |it| at_edge(it, filtered(it)?, STUDENTS, BEGINS)),
    ("ActivitiesBeginTeachersDay", |it| at_edge(it, filtered(it)?, TEACHERS, BEGINS)),
    ("ActivitiesEndStudentsDay", |it| at_edge(it, filtered(it)?, STUDENTS, ENDS)),
    ("ActivitiesEndTeachersDay", |it| at_edge(it, filtered(it)?, TEACHERS, ENDS)),
    ("ActivitiesBeginOrEndStudentsDay", |it| at_edge(it, filtered(it)?, STUDENTS, EITHER)),
    ("ActivitiesBeginOrEndTeachersDay", |it| at_edge(it, filtered(it)?, TEACHERS, EITHER)),
];

/// Whose day an activity begins or ends.
type People = fn(&Activity) -> &[ResourceId];
const STUDENTS: People = |activity| &activity.subgroups;
const TEACHERS: People = |activity| &activity.teachers;

/// The relation of an activity to the others of its people, and another that will do in its place.
type Edge = (Relation, Option<Relation>);
const BEGINS: Edge = (Relation::StartsFirst, None);
const ENDS: Edge = (Relation::EndsLast, None);
const EITHER: Edge = (Relation::EndsLast, Some(Relation::StartsFirst));

fn breaks(it: &mut Reading<'_, '_>) -> Result<()> {
    let times = it.slots("Break_Time")?;
    if it.is_hard() {
        it.builder.breaks.extend(&times);
    }
    let is_clear = |span: &[TimeId]| span.iter().all(|time| times.binary_search(time).is_err());
    it.builder.allow_spans(&it.heading, &it.data.events_where(|_| true), is_clear);
    Ok(())
}

fn unavailable(it: &mut Reading<'_, '_>, resources: Vec<ResourceId>) -> Result<()> {
    let times = it.slots("Not_Available_Time")?;
    if it.is_hard() {
        resources.iter().for_each(|&resource| it.builder.unavailable[resource].extend(&times));
    }
    it.add(AvoidUnavailableTimes { resources, times });
    Ok(())
}

/// The activity with the constraint's Id.
fn named(it: &Reading<'_, '_>) -> Result<Vec<EventId>> {
    Ok(it.activity("Activity_Id")?.into_iter().collect())
}

/// The thing that a field names, unless it is absent or empty.
fn optional<T: Copy>(it: &Reading<'_, '_>, field: &str, names: &Names<T>) -> Result<Option<T>> {
    it.fields.optional(field)?.map_or(Ok(None), |name| names.find_unless_blank(name))
}

/// The activities that match the constraint's fields. A students set matches those that share a subgroup with it.
fn filtered(it: &Reading<'_, '_>) -> Result<Vec<EventId>> {
    let data = it.data;
    let (teacher, set) =
        (optional(it, "Teacher", &data.teachers)?, optional(it, "Students", &data.students.names)?);
    let (subject, tag) =
        (optional(it, "Subject", &data.subjects)?, optional(it, "Activity_Tag", &data.tags)?);
    let duration =
        it.fields.optional("Duration")?.filter(|field| !matches!(field.text(), Ok("" | "-1")));
    let duration = duration.map(|field| field.number(1..=u32::MAX)).transpose()?;
    let subgroups = set.map(|set| &data.students.sets[set].subgroups);
    Ok(data.events_where(|activity| {
        teacher.is_none_or(|teacher| activity.teachers.contains(&teacher))
            && subject.is_none_or(|subject| activity.subject == subject)
            && tag.is_none_or(|tag| activity.tags.contains(&tag))
            && duration.is_none_or(|duration| activity.duration == duration)
            && subgroups
                .is_none_or(|all| activity.subgroups.iter().any(|it| all.binary_search(it).is_ok()))
    }))
}

/// Those of them that have a certain place in their courses.
fn components(it: &Reading<'_, '_>) -> Result<Vec<EventId>> {
    let (mut events, component) = (filtered(it)?, it.fields.number("Component_Number")?);
    events.retain(|&event| it.data.activities[event].component == component);
    Ok(events)
}

fn day_and_hour(it: &mut Reading<'_, '_>) -> Result<()> {
    let (events, week) = (named(it)?, &it.data.week);
    let (day, hour) = (optional(it, "Day", &week.days)?, optional(it, "Hour", &week.hours)?);
    let starts_there = |span: &[TimeId]| {
        day.is_none_or(|day| week.day_of(span[0]) == day)
            && hour.is_none_or(|hour| week.hour_of(span[0]) == hour)
    };
    if hour.is_none() || !it.is_repeat((&events, day, hour)) {
        it.builder.allow_spans(&it.heading, &events, starts_there);
    }
    Ok(())
}

fn starts(it: &mut Reading<'_, '_>, events: Vec<EventId>) -> Result<()> {
    let starts = it.slots("Preferred_Starting_Time")?;
    it.builder.allow_spans(&it.heading, &events, |span| starts.binary_search(&span[0]).is_ok());
    Ok(())
}

/// An activity deviates by each of its hours outside the list, so a wish takes a rule for each such number.
fn slots(it: &mut Reading<'_, '_>, events: Vec<EventId>) -> Result<()> {
    let slots = it.slots("Preferred_Time_Slot")?;
    let longest = events.iter().map(|&event| it.data.activities[event].duration as usize).max();
    for most in
        0..if it.is_hard() { 1 } else { longest.unwrap_or(0).min(it.data.week.hours.count()) }
    {
        let outside =
            |span: &[TimeId]| span.iter().filter(|time| slots.binary_search(time).is_err()).count();
        it.builder.allow_spans(&it.heading, &events, |span| outside(span) <= most);
    }
    Ok(())
}

fn at_edge(
    it: &mut Reading<'_, '_>,
    events: Vec<EventId>,
    people: People,
    (relation, other): Edge,
) -> Result<()> {
    let mut rule = it.relating(&[], Vec::new(), relation, Window::Day)?;
    for event in events {
        let lessons = people(&it.data.activities[event])
            .iter()
            .flat_map(|&person| &it.builder.lessons[person]);
        let pairs = pairs_between(&[event], &into_set(lessons.copied().collect()));
        for mut set in it.relating(&[event], pairs, relation, Window::Day)?.sets {
            set.provided = other.map(|other| (other, set.pairs.clone()));
            rule.sets.push(set);
        }
    }
    it.add_with(CostFunction::Step, rule);
    Ok(())
}
