//! A made-up university department that uses all 17 rules of Chaturvedi (2013). `docs/workbook.md` lists them.
//!
//! A degree programme has three years, each a group of students with 28 to 31 of the week's 48 periods. Each programme brings its
//! own lecturers and rooms, but rooms are open to all.

use school_formats::workbook::Template;
use slotwright_common::{Book, Random};

const DAYS: [&str; 6] = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];
const BELLS: [(&str, &str, &str); 9] = [
    ("1", "08:30", "09:20"),
    ("2", "09:30", "10:20"),
    ("3", "10:30", "11:20"),
    ("4", "11:30", "12:20"),
    ("Lunch", "12:20", "13:20"),
    ("5", "13:20", "14:10"),
    ("6", "14:20", "15:10"),
    ("7", "15:20", "16:10"),
    ("8", "16:20", "17:10"),
];
const PROGRAMMES: [&str; 6] = ["Physics", "Chemistry", "Botany", "Zoology", "Geology", "Computing"];
/// Each year has them all. The first three have 4 or 5 credits, and a credit is a period a week.
const SUBJECTS: [(&str, usize); 6] = [
    ("Theory", 4),
    ("Methods", 4),
    ("Mathematics", 4),
    ("Statistics", 3),
    ("Elective", 3),
    (CORE, 2),
];
const CORE: &str = "Ethics";
const LABS: [&str; 2] = ["Practical", "Project"];
const LECTURERS: usize = 7;
const YEARS: usize = 3;
/// The rooms of a programme: their kind and their seats.
const ROOMS: [(&str, usize); 6] =
    [(LECTURE, 30), (LECTURE, 45), (LECTURE, 60), (LECTURE, 150), ("Lab", 60), ("Lab", 45)];
const LECTURE: &str = "Lecture room";

/// Rule, For, When, At least, At most, Before and Importance.
const RULES: [[&str; 7]; 9] = [
    ["days a week", "all classes", "", "6", "", "", "must"],
    ["preferred times", CORE, "first; last", "", "", "", "must"],
    ["spread", "all lessons", "", "", "2", "", "must"],
    ["gaps a week", "all classes", "", "", "0", "", "1"],
    ["rest between lessons", "all teachers", "", "", "", "", "1"],
    ["preferred times", "Practical, Project", "second half", "", "", "", "1"],
    ["best-fitting room", "all lessons", "", "", "", "", "1"],
    ["same room", "all lessons", "", "", "", "", "1"],
    ["same period", "all lessons", "", "", "", "", "1"],
];

pub fn book(programmes: usize, seed: u64) -> Book {
    let (mut book, mut random) = (Template::default(), Random::new(seed));
    book.add_week(&DAYS, &BELLS);
    RULES.iter().for_each(|rule| book.add_row("Rules", rule));
    for number in 0..programmes {
        let (subject, round) = (PROGRAMMES[number % PROGRAMMES.len()], number / PROGRAMMES.len());
        let name = if round == 0 { subject.into() } else { format!("{subject} {}", round + 1) };
        for ((kind, seats), letter) in ROOMS.into_iter().zip('A'..) {
            book.add_row(
                "Rooms",
                &[&format!("{kind} {}{letter}", number + 1), kind, &seats.to_string()],
            );
        }
        let lecturers = hire(&mut book, &name, &mut random);
        teach(&mut book, &name, &lecturers, &mut random);
    }
    book.0
}

/// Each lecturer is away for half a day, and would like another half free.
fn hire(book: &mut Template, programme: &str, random: &mut Random) -> Vec<String> {
    let names: Vec<String> =
        ('A'..).take(LECTURERS).map(|it| format!("{programme} lecturer {it}")).collect();
    for name in &names {
        book.add_row("Teachers", &[name]);
        let day = random.below(DAYS.len());
        for (day, importance) in [(day, "must"), (day + 1 + random.below(DAYS.len() - 1), "1")] {
            let half = if random.chance(0.5) { "morning" } else { "afternoon" };
            let when = format!("{} {half}", DAYS[day % DAYS.len()]);
            book.add_row("Rules", &["unavailable", name, &when, "", "", "", importance]);
        }
    }
    names
}

fn teach(book: &mut Template, programme: &str, lecturers: &[String], random: &mut Random) {
    let groups: Vec<String> = (1..=YEARS).map(|year| format!("{programme} Y{year}")).collect();
    let mut lecturers = lecturers.iter().cycle().skip(random.below(LECTURERS));
    let mut lesson = |book: &mut Template, subject, classes: &str, periods: usize, room| {
        let teacher = lecturers.next().map_or("", String::as_str);
        let (periods, triples) = (periods.to_string(), if room == LECTURE { "" } else { "1" });
        book.add_row("Lessons", &[subject, classes, teacher, "", &periods, "", triples, room]);
    };
    for (year, group) in groups.iter().enumerate() {
        let size = (44 - 12 * year + random.below(15)).to_string();
        book.add("Classes", &[("Class", group), ("Size", &size)]);
        for (place, (subject, credits)) in SUBJECTS.into_iter().enumerate() {
            lesson(
                book,
                subject,
                group,
                credits + usize::from(place < 3 && random.chance(0.5)),
                LECTURE,
            );
        }
        LABS.into_iter().for_each(|subject| lesson(book, subject, group, 3, "Lab"));
    }
    lesson(book, "Colloquium", &groups.join(", "), 2, LECTURE);
    // A student may take another year's elective.
    let electives: Vec<String> = groups.iter().map(|group| format!("Elective {group}")).collect();
    book.add_row("Rules", &["never in parallel", &electives.join(", "), "", "", "", "", "must"]);
}
