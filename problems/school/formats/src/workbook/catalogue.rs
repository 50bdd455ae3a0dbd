//! A workbook's week, people and lessons as a school's catalogue.

use school_document::{
    Catalogue, Event, Group, Label, OpenSlot, Period, PreassignedSlot, ResourceId, ResourceTypeId,
    Time,
};

use super::lesson::Lesson;
use super::lessons::Lessons;
use super::people::{People, ResourceKind};
use super::rooms;
use super::week::Week;
use crate::xhstt::ids;

pub fn catalogue(id: &str, week: &Week, people: &People, lessons: &Lessons<'_>) -> Catalogue {
    let mut school = Catalogue { id: id.into(), ..Catalogue::default() };
    add_week(&mut school, week);
    add_people(&mut school, people);
    add_lessons(&mut school, lessons);
    school
}

fn add_week(school: &mut Catalogue, week: &Week) {
    for name in &week.days {
        let label = Label { id: ids::day(name), name: name.clone() };
        school.days.push(school.time_groups.push(Group::empty(label)));
    }
    let stated = week.cycle.weeks.iter().filter(|_| week.cycle.is_stated);
    school.appearance.weeks =
        stated.map(|(week, _)| (week.name.clone(), week.days.len())).collect();
    let periods =
        week.periods.iter().map(|it| Period { name: it.name.clone(), pause: it.pause.clone() });
    school.periods = periods.collect();
    for slot in week.slots.iter().chain(&week.break_slots) {
        let label = Label::new(ids::time(&week.days[slot.day], &week.name_of(slot)));
        // A period may have its clock times in its name: `1 (8:00-8:45)`.
        let clock = slot.clock.or_else(|| ids::clock_in(&label.name));
        let weekday = week.weekdays[slot.day].map(|it| it.to_monday_one_offset());
        let time = school.times.push(Time {
            label,
            period: Some(slot.period),
            clock,
            weekday,
            is_break: slot.is_break,
        });
        school.time_groups[school.days[slot.day]].join(time);
    }
}

pub fn resource_type(kind: ResourceKind) -> ResourceTypeId {
    ResourceTypeId::new(kind as usize)
}

fn add_people(school: &mut Catalogue, people: &People) {
    let kinds = ResourceKind::ALL.map(|kind| Group::empty(Label::new(kind.name().into())));
    school.resource_types.extend(kinds);
    school.sets = people.sets();
    for resource in &people.resources {
        let label = Label { id: resource.id.clone(), name: resource.name.clone() };
        let id = school.add_resource(label, resource_type(resource.kind));
        school.resources[id].class.clone_from(&resource.class);
    }
}

fn add_lessons(school: &mut Catalogue, Lessons { all, blocks }: &Lessons<'_>) {
    for lesson in all {
        let label = Label { id: ids::course(&lesson.name), name: lesson.name.clone() };
        school.event_groups.push(Group { label, members: vec![lesson.event] });
        school.events.push(event(lesson));
    }
    let mut blocks: Vec<_> = blocks.iter().collect();
    blocks.sort_by_key(|block| block.group);
    school.event_groups.extend(blocks.into_iter().map(|block| Group {
        label: Label { id: block.id(), name: block.name.clone() },
        members: block.lessons.iter().map(|&lesson| all[lesson].event).collect(),
    }));
}

/// A lone room is preassigned, and a choice of rooms or teachers is an open slot.
fn event(lesson: &Lesson<'_>) -> Event {
    let room = lesson.rooms.iter().filter(|_| lesson.rooms.len() == 1);
    let attending = lesson.own_classes.iter().chain(&lesson.teachers).chain(room);
    let chosen = [
        (ResourceKind::Teacher, !lesson.teacher_choices.is_empty()),
        (ResourceKind::Room, lesson.rooms.len() > 1),
    ];
    let open = chosen.into_iter().filter(|&(_, is_open)| is_open).map(|(kind, _)| OpenSlot {
        kind: resource_type(kind),
        role: kind.name().into(),
        workload: lesson.periods,
    });
    let further = (0..lesson.more_rooms.len()).map(|place| OpenSlot {
        kind: resource_type(ResourceKind::Room),
        role: rooms::role(place),
        workload: lesson.periods,
    });
    Event {
        subject: Some(lesson.subject.clone()),
        pupils: lesson.pupils.iter().map(|pupils| pupils.in_school()).collect(),
        course: Some(lesson.course()),
        preassigned: attending.map(|&it| attendance(ResourceId::new(it), lesson.periods)).collect(),
        open: open.chain(further).collect(),
        ..Event::new(Label::new(lesson.name.clone()), lesson.periods)
    }
}

fn attendance(resource: ResourceId, periods: u32) -> PreassignedSlot {
    PreassignedSlot { resource, role: None, workload: periods }
}
