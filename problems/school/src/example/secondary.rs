//! A made-up secondary school on two sites, with a fortnight's timetable, a staggered lunch, duties and a
//! [sixth form](super::sixth_form).

use school_formats::workbook::Template;
use slotwright_common::{Book, Random};

use super::sixth_form;

const DAYS: [&str; 5] = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday"];
const BELLS: [(&str, &str, &str); 8] = [
    ("1", "08:50", "09:40"),
    ("2", "09:40", "10:30"),
    ("Break", "10:30", "10:50"),
    ("3", "10:50", "11:40"),
    ("4", "11:40", "12:30"),
    ("5", "12:30", "13:20"),
    ("6", "13:20", "14:10"),
    ("7", "14:10", "15:00"),
];
pub const SITES: [&str; 2] = ["Hill", "River"];
/// Each year, with its number of classes and its site.
const YEARS: [(usize, usize, usize); 5] = [(7, 4, 0), (8, 4, 0), (9, 4, 0), (10, 3, 1), (11, 3, 1)];
/// The shared rooms: their kind, and how many there are for six classes.
const ROOMS: [(&str, usize); 6] = [
    ("Lab", 1),
    ("Prep room", 1),
    ("Workshop", 1),
    ("Studio", 1),
    ("IT room", 1),
    ("Language room", 1),
];
/// The periods that a teacher gives in a fortnight, at most.
const LOAD: usize = 32;
/// A teacher of Religion gives fewer, since each lesson has to be at an end of its class's day.
const RELIGION_LOAD: usize = 12;

/// A subject's name, code and tags, the periods of a fortnight or their lengths, and the kinds of room that it needs.
type Subject = (&'static str, &'static str, &'static str, &'static str, &'static [&'static str]);

const SUBJECTS: [Subject; 13] = [
    ("English", "En", "", "8", &[]),
    ("Maths", "Ma", "Heavy", "8", &[]),
    ("Science", "Sc", "Heavy", "6", &[]),
    ("Practical", "Pr", "", "2+2", &["Lab", "Prep room"]),
    ("History", "Hi", "Heavy", "4", &[]),
    ("Geography", "Gg", "", "4", &[]),
    ("PE", "Pe", "", "2+1+1", &["Sports hall"]),
    ("Technology", "Te", "", "4", &["Workshop"]),
    ("Art", "Ar", "", "2", &["Studio"]),
    ("Music", "Mu", "", "2", &[]),
    ("Drama", "Dr", "", "2", &[]),
    ("Computing", "Co", "", "2", &["IT room"]),
    ("Religion", "Re", "", "2", &[]),
];

/// Each rule with its Importance, For, and its other cells.
type Rule = (&'static str, &'static str, &'static str, &'static [(&'static str, &'static str)]);

const MAIN_SCHOOL: &str = "all classes except Sixth form";
const RULES: [Rule; 28] = [
    ("lunch break", "must", "all classes", &[("When", "4-5")]),
    ("lunch break", "must", "all teachers", &[("When", "4-5")]),
    ("avoided times", "must", "Sixth form", &[("When", "5")]),
    ("late starts a day", "must", MAIN_SCHOOL, &[("At most", "0")]),
    ("gaps a day", "10", MAIN_SCHOOL, &[("At most", "1")]),
    ("lessons a day", "must", "all other teachers", &[("At most", "5")]),
    ("lessons a day", "must", "PE teacher 1", &[("At most", "6")]),
    ("unavailable", "must", "Part-time", &[("When", "Friday")]),
    ("days a week", "3", "Part-time", &[("At most", "3")]),
    ("time to travel", "must", "all teachers except Citizenship teachers", &[]),
    (
        "changes of building a day",
        "must",
        "all teachers except Citizenship teachers",
        &[("At most", "1")],
    ),
    ("spread", "must", "all lessons", &[("Per", "subject")]),
    // These two make up for Technology, which is all in one week.
    ("balanced weeks", "must", "all lessons except Art, Computing", &[]),
    ("same every week", "must", "Assembly", &[]),
    ("preferred times", "must", "Technology 7A, Technology 7B", &[("When", "Week B")]),
    ("days apart", "must", "PE", &[("At least", "2")]),
    ("days apart", "2", "Science", &[("At most", "2")]),
    ("different days", "must", "Art, Music", &[]),
    ("same day", "must", "Drama, History", &[]),
    ("directly after", "5", "Practical", &[("After", "Science")]),
    ("never directly after", "must", "Maths", &[("After", "PE")]),
    ("first or last of the day", "must", "Religion", &[]),
    ("subjects a day", "3", "Heavy", &[("At most", "2")]),
    ("at once", "must", "Computing", &[("At most", "2")]),
    ("fair share", "2", "Maths teachers", &[("When", "last")]),
    ("fair share of gaps", "1", "English teachers", &[("At most", "2")]),
    ("duties a week", "must", "all teachers", &[("At most", "2")]),
    ("duty beside a lesson", "2", "all teachers", &[]),
];

struct Class {
    name: String,
    site: &'static str,
}

/// The teachers of one subject so far. Each is given classes in turn until their load is full.
struct Department<'a> {
    subject: &'a str,
    code: &'a str,
    teachers: usize,
    load: usize,
}

impl Department<'_> {
    fn teacher(&mut self, book: &mut Template, periods: usize, site: &str) -> String {
        let most = if self.subject == "Religion" { RELIGION_LOAD } else { LOAD };
        let is_new = self.teachers == 0 || self.load + periods > most;
        (self.teachers, self.load) = if is_new {
            (self.teachers + 1, periods)
        } else {
            (self.teachers, self.load + periods)
        };
        let name = format!("{} teacher {}", self.subject, self.teachers);
        if is_new {
            let (teams, code) = (
                format!("{} teachers, {site} staff", self.subject),
                format!("{}{}", self.code.to_uppercase(), self.teachers),
            );
            book.add("Teachers", &[("Teacher", &name), ("Teams", &teams), ("Code", &code)]);
        }
        name
    }
}

pub fn book(sixth_formers: usize, seed: u64) -> Book {
    let (mut book, mut random) = (Template::default(), Random::new(seed));
    for (week, day) in ["A", "B"].into_iter().flat_map(|week| DAYS.map(|day| (week, day))) {
        book.add("Days", &[("Day", day), ("Week", week)]);
    }
    book.add_week(&[], &BELLS);
    let classes = add_classes(&mut book, &mut random);
    add_rooms(&mut book, &classes);
    SUBJECTS.iter().for_each(|subject| add_subject(&mut book, subject, &classes));
    add_other_lessons(&mut book, &classes);
    sixth_form::add(&mut book, sixth_formers, &mut random);
    for (rule, importance, whom, cells) in RULES {
        book.add(
            "Rules",
            &[&[("Rule", rule), ("For", whom), ("Importance", importance)], cells].concat(),
        );
    }
    for site in SITES {
        book.add_row("Duties", &[&format!("{site} yard"), "Break", &format!("{site} staff")]);
    }
    book.add_row("Duties", &["Library", "Mon-Thu 7", "English teachers, History teachers"]);
    for [word, own] in [["Title", "Hill and River School"], ["Class", "Form"], ["Classes", "Forms"]]
    {
        book.add_row("Wording", &[word, own]);
    }
    book.0
}

fn add_classes(book: &mut Template, random: &mut Random) -> Vec<Class> {
    let mut classes = Vec::new();
    for (year, number, site) in YEARS {
        for name in ('A'..).take(number).map(|letter| format!("{year}{letter}")) {
            let (room, size, site) =
                (format!("Room {name}"), (26 + random.below(5)).to_string(), SITES[site]);
            book.add_row("Classes", &[&name, &year.to_string(), &room, "French / German", &size]);
            book.add(
                "Rooms",
                &[
                    ("Room", &room),
                    ("Seats", "32"),
                    ("Building", site),
                    ("Code", &format!("R{name}")),
                ],
            );
            classes.push(Class { name, site });
        }
    }
    classes
}

fn add_rooms(book: &mut Template, classes: &[Class]) {
    for site in SITES {
        let sixes = classes.iter().filter(|class| class.site == site).count() / 6;
        for (kind, number) in ROOMS.map(|(kind, number)| (format!("{site} {kind}"), number * sixes))
        {
            for room in 1..=number {
                book.add(
                    "Rooms",
                    &[("Room", &format!("{kind} {room}")), ("Kind", &kind), ("Building", site)],
                );
            }
        }
        book.add(
            "Rooms",
            &[
                ("Room", &format!("{site} Sports hall")),
                ("Seats", "65"),
                ("Building", site),
                ("At once", "3"),
            ],
        );
        book.add(
            "Rooms",
            &[("Room", &format!("{site} Hall")), ("Seats", "130"), ("Building", site)],
        );
    }
}

/// A part-time teacher shares the first class's English.
fn add_subject(
    book: &mut Template,
    &(subject, code, tags, periods, rooms): &Subject,
    classes: &[Class],
) {
    book.add_row("Subjects", &[subject, tags, code]);
    let mut department = Department { subject, code, teachers: 0, load: 0 };
    let total: usize = periods.split('+').filter_map(|it| it.parse::<usize>().ok()).sum();
    let lengths = if periods.contains('+') || subject == "Technology" { periods } else { "" };
    for (place, Class { name, site }) in classes.iter().enumerate() {
        let room =
            rooms.iter().map(|kind| format!("{site} {kind}")).collect::<Vec<_>>().join(" + ");
        let mut teachers = Vec::new();
        if (subject, place) == ("English", 0) {
            book.add(
                "Teachers",
                &[("Teacher", "Job-share teacher"), ("Teams", "Part-time"), ("Code", "JS1")],
            );
            teachers.push("Job-share teacher".into());
        }
        let share = total / (teachers.len() + 1);
        teachers.insert(0, department.teacher(book, share, site));
        for teacher in &teachers {
            let cells = [
                ("Subject", subject),
                ("Classes", name),
                ("Teacher", teacher),
                ("Room", &room),
                ("Lengths", lengths),
            ];
            book.add("Lessons", &[&cells[..], &[("Periods", &share.to_string())]].concat());
        }
    }
}

/// Languages for the groups of each class, lessons whose teacher is chosen, and an assembly for each year.
fn add_other_lessons(book: &mut Template, classes: &[Class]) {
    for (subject, code, room) in [("French", "Fr", ""), ("German", "Ge", "Language room")] {
        book.add_row("Subjects", &[subject, "", code]);
        let mut department = Department { subject, code, teachers: 0, load: 0 };
        for Class { name, site } in classes {
            let (teacher, room) = (
                department.teacher(book, 4, site),
                if room.is_empty() { room.into() } else { format!("{site} {room}") },
            );
            let (group, block) = (format!("{name} {subject}"), format!("Languages {name}"));
            book.add_row("Lessons", &[subject, &group, &teacher, "", "4", "", "", &room, &block]);
        }
    }
    for number in 1..=2 {
        book.add_row(
            "Teachers",
            &[
                &format!("Citizenship teacher {number}"),
                "Citizenship teachers",
                &format!("CI{number}"),
            ],
        );
        book.add(
            "Rules",
            &[
                ("Rule", "periods a week"),
                ("For", &format!("Citizenship teacher {number}")),
                ("At most", "12"),
                ("Importance", "must"),
            ],
        );
    }
    classes.iter().for_each(|class| {
        book.add_row("Lessons", &["Citizenship", &class.name, "", "Citizenship teachers", "2"])
    });
    book.add_row("Teachers", &["Head teacher", "", "HT"]);
    for (year, _, site) in YEARS {
        let hall = format!("{} Hall", SITES[site]);
        book.add_row(
            "Lessons",
            &["Assembly", &format!("Year {year}"), "Head teacher", "", "2", "", "", &hall],
        );
    }
}
