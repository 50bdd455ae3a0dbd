//! The made-up school as a workbook.

use school_formats::workbook::Template;
use slotwright_common::Book;

use super::curriculum::{BAND, BELLS, CHOSEN, DAYS, OPTION_BLOCKS, class_name, year};
use super::staffing::{Plan, StaffedCourse, room_name};

const PART_TIME: &str = "Part-time";

/// Rule, For, When, At least, At most, Before and Importance.
const RULES: [[&str; 7]; 13] = [
    ["gaps a week", "all classes", "", "", "0", "", "must"],
    ["days a week", "all classes", "1", "5", "", "", "must"],
    ["lessons a day", "all classes", "", "5", "7", "", "must"],
    ["spread", "all lessons", "", "", "1", "", "must"],
    ["days a week", PART_TIME, "", "", "3", "", "9"],
    ["gaps a week", "all teachers", "", "", "0", "", "3"],
    ["lessons a day", "all teachers", "", "2", "6", "", "2"],
    ["doubles", "English", "", "1", "", "", "2"],
    ["preferred times", "Maths", "morning", "", "", "", "1"],
    ["lessons in a row", "all teachers", "", "", "3", "", "off"],
    ["lunch break", "all teachers", "4-5", "1", "", "", "off"],
    ["same room", "all lessons", "", "", "", "", "off"],
    ["before", "Music", "", "", "", "Art", "off"],
];

pub fn book(plan: &Plan) -> Book {
    let mut book = Template::default();
    book.add_week(&DAYS, &BELLS);
    for teacher in &plan.teachers {
        let teams =
            [teacher.day_off.map(|_| PART_TIME.into()), (teacher.subject == CHOSEN).then(team)];
        let teams: Vec<String> = teams.into_iter().flatten().collect();
        book.add("Teachers", &[("Teacher", &teacher.name), ("Teams", &teams.join(", "))]);
    }
    let languages = OPTION_BLOCKS[0].iter().take(plan.classes.max(2)).map(|subject| subject.name);
    let languages = languages.collect::<Vec<_>>().join(" / ");
    for class in 0..plan.classes {
        let (name, groups) = (class_name(class), if class < BAND { &languages } else { "" });
        let (year, room) = (year(class).to_string(), format!("Room {name}"));
        book.add(
            "Classes",
            &[("Class", &name), ("Year", &year), ("Home room", &room), ("Groups", groups)],
        );
        book.add("Rooms", &[("Room", &room)]);
    }
    for (&kind, rooms) in &plan.rooms {
        (0..rooms.len()).for_each(|room| {
            book.add("Rooms", &[("Room", &room_name(kind, room)), ("Kind", kind.0)])
        });
    }
    plan.courses.iter().for_each(|staffed| lesson(&mut book, plan, staffed));
    RULES.iter().for_each(|rule| book.add_row("Rules", rule));
    for (teacher, day) in plan.teachers.iter().filter_map(|it| Some((&it.name, DAYS[it.day_off?])))
    {
        book.add_row("Rules", &["unavailable", teacher, day, "", "", "", "must"]);
    }
    book.0
}

fn team() -> String {
    format!("{CHOSEN} teachers")
}

/// The first band's languages are for groups; other options name whole classes, as an example of both.
fn lesson(book: &mut Template, plan: &Plan, staffed: &StaffedCourse) {
    let (course, subject) = (&staffed.course, staffed.course.subject);
    let is_for_groups =
        course.classes.start == 0 && OPTION_BLOCKS[0].iter().any(|it| it.name == subject.name);
    let pupils = |class| {
        if is_for_groups {
            format!("{} {}", class_name(class), subject.name)
        } else {
            class_name(class)
        }
    };
    let teacher = match subject.name {
        CHOSEN => ("Choice of teachers", team()),
        _ => ("Teacher", plan.teachers[staffed.teacher].name.clone()),
    };
    let doubles = match (subject.lessons[0], subject.room) {
        (1, _) => "",
        (_, Some(_)) => "1",
        (_, None) => "any",
    };
    book.add(
        "Lessons",
        &[
            ("Subject", subject.name),
            ("Classes", &course.classes.clone().map(pupils).collect::<Vec<_>>().join(", ")),
            (teacher.0, &teacher.1),
            ("Periods", &subject.lessons.iter().sum::<usize>().to_string()),
            ("Doubles", doubles),
            ("Room", subject.room.map_or("", |kind| kind.0)),
            ("Together", course.block.as_deref().unwrap_or_default()),
        ],
    );
}
