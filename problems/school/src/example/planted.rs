//! The timetable that the made-up school was built around, as an XHSTT solution.

use school_formats::xhstt::{credit, ids};
use slotwright_input::xml::Writer;

use super::curriculum::{CHOSEN, DAYS, PERIODS};
use super::staffing::{Plan, StaffedCourse, room_name};

pub fn write(xml: &mut Writer, plan: &Plan, instance: &str) {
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
            xml.list("Events", lessons, |xml, (staffed, index)| lesson(xml, plan, staffed, index));
        });
    });
}

fn lesson(xml: &mut Writer, plan: &Plan, staffed: &StaffedCourse, index: usize) {
    let (course, start) = (&staffed.course, staffed.course.starts[index]);
    let teacher =
        (course.subject.name == CHOSEN).then(|| ids::teacher(&plan.teachers[staffed.teacher].name));
    let room = course.subject.room.filter(|kind| plan.rooms[kind].len() > 1);
    let room = room.map(|kind| ids::room(&room_name(kind, staffed.rooms[index])));
    let chosen = [("Teacher", teacher), ("Room", room)]
        .into_iter()
        .filter_map(|(role, id)| Some((role, id?)));
    xml.element("Event", &[("Reference", &course.name)], |xml| {
        xml.leaf("Duration", course.subject.lessons[index]);
        xml.reference(
            "Time",
            &ids::time(DAYS[start / PERIODS], &(start % PERIODS + 1).to_string()),
        );
        xml.list("Resources", chosen, |xml, (role, id)| {
            xml.element("Resource", &[("Reference", &id)], |xml| xml.leaf("Role", role));
        });
    });
}
