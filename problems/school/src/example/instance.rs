//! Writes the made-up school's times, resources, events and planted timetable as XHSTT.

use std::collections::BTreeSet;

use slotwright_input::xml::Writer;

use super::curriculum::{DAYS, MORNING, PERIODS, class_name, time_name};
use super::rules::{self, group};
use super::staffing::{Plan, StaffedCourse, room_name};
use crate::archive::ROOT;

pub fn write(plan: &Plan, seed: u64) -> String {
    let id = format!("Example-{}-{seed}", plan.classes);
    let mut xml = Writer::default();
    xml.element(ROOT, &[], |xml| {
        xml.element("Instances", &[], |xml| {
            xml.element("Instance", &[("Id", &id)], |xml| {
                xml.element("MetaData", &[], |xml| {
                    xml.leaf("Name", "Example school");
                    credit(xml);
                    xml.leaf("Country", "None");
                    xml.leaf(
                        "Description",
                        format!("A made-up school of {} classes", plan.classes),
                    );
                });
                xml.element("Times", &[], times);
                xml.element("Resources", &[], |xml| resources(xml, plan));
                xml.element("Events", &[], |xml| events(xml, plan));
                xml.element("Constraints", &[], |xml| rules::write(xml, plan));
            });
        });
        xml.element("SolutionGroups", &[], |xml| planted(xml, plan, &id));
    });
    xml.finish()
}

/// It has no date, so that the same size and seed always give the same file.
fn credit(xml: &mut Writer) {
    xml.leaf("Contributor", "slotwright");
    xml.leaf("Date", "None");
}

/// Defines a thing whose Id is its name.
pub fn define(xml: &mut Writer, tag: &str, name: &str, content: impl FnOnce(&mut Writer)) {
    xml.element(tag, &[("Id", name)], |xml| {
        xml.leaf("Name", name);
        content(xml);
    });
}

/// A list of references: `<Events><Event Reference="…"/>…</Events>` for the tag `Event`.
pub fn refer(xml: &mut Writer, tag: &str, ids: impl IntoIterator<Item: AsRef<str>>) {
    xml.list(&format!("{tag}s"), ids, |xml, id| xml.reference(tag, id.as_ref()));
}

fn times(xml: &mut Writer) {
    let groups = |period: usize| {
        let starts_double = period + 1 != MORNING && period + 1 != PERIODS;
        [
            (group::FIRST_PERIODS, period == 0),
            (group::MORNINGS, period < MORNING),
            (group::DOUBLE_STARTS, starts_double),
        ]
    };
    xml.element("TimeGroups", &[], |xml| {
        DAYS.iter().for_each(|day| define(xml, "Day", day, |_| {}));
        groups(0).iter().for_each(|(name, _)| define(xml, "TimeGroup", name, |_| {}));
    });
    for time in 0..DAYS.len() * PERIODS {
        define(xml, "Time", &time_name(time), |xml| {
            xml.reference("Day", DAYS[time / PERIODS]);
            refer(
                xml,
                "TimeGroup",
                groups(time % PERIODS).iter().filter_map(|&(name, member)| member.then_some(name)),
            );
        });
    }
}

fn home_room(class: usize) -> String {
    format!("Room {}", class_name(class))
}

fn resources(xml: &mut Writer, plan: &Plan) {
    let kinds = [("Teacher", group::TEACHERS), ("Class", group::CLASSES), ("Room", group::ROOMS)];
    xml.list("ResourceTypes", kinds, |xml, (kind, _)| define(xml, "ResourceType", kind, |_| {}));
    let groups = kinds
        .into_iter()
        .chain([("Teacher", group::PART_TIME)])
        .chain(plan.rooms.keys().map(|kind| ("Room", kind.0)));
    xml.list("ResourceGroups", groups, |xml, (kind, name)| {
        define(xml, "ResourceGroup", name, |xml| xml.reference("ResourceType", kind));
    });
    let mut resource = |name: &str, (kind, all): (&str, &str), extra: Option<&str>| {
        define(xml, "Resource", name, |xml| {
            xml.reference("ResourceType", kind);
            refer(xml, "ResourceGroup", [all].into_iter().chain(extra));
        });
    };
    let [teachers, classes, rooms] = kinds;
    for teacher in &plan.teachers {
        resource(&teacher.name, teachers, teacher.day_off.map(|_| group::PART_TIME));
    }
    (0..plan.classes).for_each(|class| resource(&class_name(class), classes, None));
    (0..plan.classes).for_each(|class| resource(&home_room(class), rooms, None));
    for (&kind, shared) in &plan.rooms {
        (0..shared.len()).for_each(|room| resource(&room_name(kind, room), rooms, Some(kind.0)));
    }
}

fn events(xml: &mut Writer, plan: &Plan) {
    xml.element("EventGroups", &[], |xml| {
        plan.courses.iter().for_each(|staffed| define(xml, "Course", &staffed.course.name, |_| {}));
        let groups: BTreeSet<&str> = plan.courses.iter().flat_map(event_groups).collect();
        groups.iter().for_each(|name| define(xml, "EventGroup", name, |_| {}));
    });
    for staffed in &plan.courses {
        let course = &staffed.course;
        define(xml, "Event", &course.name, |xml| {
            xml.leaf("Duration", course.subject.lessons.iter().sum::<usize>());
            xml.reference("Course", &course.name);
            xml.element("Resources", &[], |xml| {
                course
                    .classes
                    .clone()
                    .for_each(|class| xml.reference("Resource", &class_name(class)));
                xml.reference("Resource", &plan.teachers[staffed.teacher].name);
                match course.subject.room {
                    None => xml.reference("Resource", &home_room(course.classes.start)),
                    Some(_) => xml.element("Resource", &[], |xml| {
                        xml.leaf("Role", rules::ROOM_ROLE);
                        xml.reference("ResourceType", "Room");
                    }),
                }
            });
            refer(xml, "EventGroup", event_groups(staffed));
        });
    }
}

fn event_groups(staffed: &StaffedCourse) -> impl Iterator<Item = &str> {
    [group::LESSONS, staffed.course.subject.name].into_iter().chain(staffed.course.block.as_deref())
}

fn planted(xml: &mut Writer, plan: &Plan, instance: &str) {
    xml.element("SolutionGroup", &[("Id", "planted")], |xml| {
        xml.element("MetaData", &[], |xml| {
            credit(xml);
            xml.leaf(
                "Description",
                "The timetable that the school was built around: valid, but poor",
            );
        });
        xml.element("Solution", &[("Reference", instance)], |xml| {
            let lessons = plan.courses.iter().flat_map(|staffed| {
                (0..staffed.course.starts.len()).map(move |index| (staffed, index))
            });
            xml.list("Events", lessons, |xml, (staffed, index)| lesson(xml, staffed, index));
        });
    });
}

fn lesson(xml: &mut Writer, staffed: &StaffedCourse, index: usize) {
    let course = &staffed.course;
    xml.element("Event", &[("Reference", &course.name)], |xml| {
        xml.leaf("Duration", course.subject.lessons[index]);
        xml.reference("Time", &time_name(course.starts[index]));
        xml.list("Resources", course.subject.room, |xml, kind| {
            let room = room_name(kind, staffed.rooms[index]);
            xml.element("Resource", &[("Reference", &room)], |xml| {
                xml.leaf("Role", rules::ROOM_ROLE)
            });
        });
    });
}
