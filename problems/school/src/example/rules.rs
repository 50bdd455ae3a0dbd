//! The made-up school's constraints, in the order of kinds that XHSTT lays down.

use std::collections::{BTreeMap, BTreeSet};

use slotwright_input::xml::Writer;

use super::curriculum::{DAYS, Subject};
use super::instance::{define, refer};
use super::staffing::Plan;

pub const ROOM_ROLE: &str = "Room";

/// The groups that the constraints refer to.
pub mod group {
    pub const FIRST_PERIODS: &str = "First periods";
    pub const MORNINGS: &str = "Mornings";
    pub const DOUBLE_STARTS: &str = "Starts of double lessons";
    pub const TEACHERS: &str = "Teachers";
    pub const PART_TIME: &str = "Part-time teachers";
    pub const CLASSES: &str = "Classes";
    pub const ROOMS: &str = "Rooms";
    pub const LESSONS: &str = "Lessons";
}

#[derive(Clone, Copy)]
enum Need {
    Must,
    Wish(u32),
}

use Need::{Must, Wish};

/// What a constraint applies to: a tag, and the Ids that it refers to.
type Points<'a> = (&'a str, &'a [&'a str]);

const LESSONS: Points<'_> = ("EventGroup", &[group::LESSONS]);
const CLASSES: Points<'_> = ("ResourceGroup", &[group::CLASSES]);
const TEACHERS: Points<'_> = ("ResourceGroup", &[group::TEACHERS]);

/// Writes nothing without points, because other programs refuse such a constraint.
fn constraint(
    xml: &mut Writer,
    kind: &str,
    name: &str,
    need: Need,
    (tag, ids): Points<'_>,
    rest: impl FnOnce(&mut Writer),
) {
    if ids.is_empty() {
        return;
    }
    define(xml, &format!("{kind}Constraint"), name, |xml| {
        xml.leaf("Required", matches!(need, Must));
        xml.leaf("Weight", if let Wish(weight) = need { weight } else { 1 });
        xml.leaf("CostFunction", "Linear");
        xml.element("AppliesTo", &[], |xml| refer(xml, tag, ids));
        rest(xml);
    });
}

fn limits(xml: &mut Writer, min: usize, max: usize) {
    xml.leaf("Minimum", min);
    xml.leaf("Maximum", max);
}

/// The children of a constraint that limits something in these time groups.
fn within(groups: &[&str], min: usize, max: usize) -> impl FnOnce(&mut Writer) {
    move |xml| {
        refer(xml, "TimeGroup", groups);
        limits(xml, min, max);
    }
}

pub fn write(xml: &mut Writer, plan: &Plan) {
    lesson_rules(xml, plan);
    course_rules(xml, plan);
    resource_rules(xml, plan);
}

fn lesson_rules(xml: &mut Writer, plan: &Plan) {
    let taught: BTreeMap<&str, &Subject> = plan
        .courses
        .iter()
        .map(|staffed| (staffed.course.subject.name, staffed.course.subject))
        .collect();
    let subjects = |test: &dyn Fn(&Subject) -> bool| -> Vec<&str> {
        taught.values().filter(|s| test(s)).map(|s| s.name).collect()
    };
    let role = |xml: &mut Writer| xml.leaf("Role", ROOM_ROLE);
    let doubles = |count| {
        move |xml: &mut Writer| {
            xml.leaf("Duration", 2);
            limits(xml, count, count);
        }
    };

    constraint(
        xml,
        "AssignResource",
        "Lessons need rooms",
        Must,
        ("EventGroup", &subjects(&|s| s.room.is_some())),
        role,
    );
    constraint(xml, "AssignTime", "Lessons need times", Must, LESSONS, |_| {});
    constraint(xml, "SplitEvents", "Single or double lessons", Must, LESSONS, |xml| {
        for (tag, value) in [
            ("MinimumDuration", 1),
            ("MaximumDuration", 2),
            ("MinimumAmount", 1),
            ("MaximumAmount", 5),
        ] {
            xml.leaf(tag, value);
        }
    });
    let practical = subjects(&|s| s.lessons[0] == 2 && s.room.is_some());
    constraint(
        xml,
        "DistributeSplitEvents",
        "A double lesson for practical work",
        Must,
        ("EventGroup", &practical),
        doubles(1),
    );
    let essays = subjects(&|s| s.lessons[0] == 2 && s.room.is_none());
    constraint(
        xml,
        "DistributeSplitEvents",
        "A double lesson for essays",
        Wish(2),
        ("EventGroup", &essays),
        doubles(1),
    );
    let singles = subjects(&|s| s.lessons[0] == 1);
    constraint(
        xml,
        "DistributeSplitEvents",
        "Single lessons only",
        Must,
        ("EventGroup", &singles),
        doubles(0),
    );
    for &kind in plan.rooms.keys() {
        let users = subjects(&|s| s.room == Some(kind));
        constraint(
            xml,
            "PreferResources",
            &format!("{} needed", kind.0),
            Must,
            ("EventGroup", &users),
            |xml| {
                refer(xml, "ResourceGroup", [kind.0]);
                role(xml);
            },
        );
    }
    constraint(
        xml,
        "PreferTimes",
        "No double lesson across lunch or a night",
        Must,
        LESSONS,
        |xml| {
            refer(xml, "TimeGroup", [group::DOUBLE_STARTS]);
            xml.leaf("Duration", 2);
        },
    );
    let demanding = subjects(&|s| s.demanding);
    constraint(
        xml,
        "PreferTimes",
        "Demanding subjects in the morning",
        Wish(1),
        ("EventGroup", &demanding),
        |xml| {
            refer(xml, "TimeGroup", [group::MORNINGS]);
        },
    );
}

fn course_rules(xml: &mut Writer, plan: &Plan) {
    let courses: Vec<&str> =
        plan.courses.iter().map(|staffed| staffed.course.name.as_str()).collect();
    constraint(
        xml,
        "SpreadEvents",
        "A subject at most once a day",
        Must,
        ("EventGroup", &courses),
        |xml| {
            xml.list("TimeGroups", DAYS, |xml, day| {
                xml.element("TimeGroup", &[("Reference", day)], |xml| limits(xml, 0, 1))
            });
        },
    );
    let blocks: BTreeSet<&str> =
        plan.courses.iter().filter_map(|staffed| staffed.course.block.as_deref()).collect();
    constraint(
        xml,
        "LinkEvents",
        "Options run together",
        Must,
        ("EventGroup", &Vec::from_iter(blocks)),
        |_| {},
    );
}

fn resource_rules(xml: &mut Writer, plan: &Plan) {
    let everyone = [group::TEACHERS, group::CLASSES, group::ROOMS];
    constraint(xml, "AvoidClashes", "No clashes", Must, ("ResourceGroup", &everyone), |_| {});
    for (index, day) in DAYS.iter().enumerate() {
        let away = plan.teachers.iter().filter(|teacher| teacher.day_off == Some(index));
        let away: Vec<&str> = away.map(|teacher| teacher.name.as_str()).collect();
        constraint(
            xml,
            "AvoidUnavailableTimes",
            &format!("{day} off"),
            Must,
            ("Resource", &away),
            |xml| {
                refer(xml, "TimeGroup", [day]);
            },
        );
    }
    constraint(xml, "LimitIdleTimes", "No gaps for classes", Must, CLASSES, within(&DAYS, 0, 0));
    constraint(
        xml,
        "LimitIdleTimes",
        "Few gaps for teachers",
        Wish(3),
        TEACHERS,
        within(&DAYS, 0, 0),
    );
    let part_time = ("ResourceGroup", &[group::PART_TIME][..]);
    constraint(
        xml,
        "ClusterBusyTimes",
        "Part-time teachers come in on three days",
        Wish(9),
        part_time,
        within(&DAYS, 0, 3),
    );
    let every_day = within(&[group::FIRST_PERIODS], DAYS.len(), DAYS.len());
    constraint(
        xml,
        "LimitBusyTimes",
        "Classes start in the first period",
        Must,
        CLASSES,
        every_day,
    );
    constraint(
        xml,
        "LimitBusyTimes",
        "Five to seven lessons a day for classes",
        Must,
        CLASSES,
        within(&DAYS, 5, 7),
    );
    constraint(
        xml,
        "LimitBusyTimes",
        "Two to six lessons a day for teachers",
        Wish(2),
        TEACHERS,
        within(&DAYS, 2, 6),
    );
}
