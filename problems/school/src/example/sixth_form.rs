//! The sixth form of the made-up secondary school: pupils who choose three subjects, and the sets that teach those.
//!
//! The sets of a year are in four columns, whose sets run together. Each pupil is first given a subject in three of the
//! columns, and then enough sets are opened. So all pupils can be placed, but the workbook does not say where.

use std::collections::BTreeMap;

use school_formats::workbook::Template;
use slotwright_common::Random;

use super::secondary::SITES;

/// Each subject, with the columns in which it is offered.
const OPTIONS: [(&str, &str); 9] = [
    ("Pure Maths", "ABC"),
    ("Biology", "BD"),
    ("Chemistry", "AC"),
    ("Physics", "D"),
    ("Literature", "AD"),
    ("Economics", "BC"),
    ("Psychology", "CD"),
    ("Politics", "A"),
    ("Design", "B"),
];
const COLUMNS: [char; 4] = ['A', 'B', 'C', 'D'];
const CHOICES: usize = 3;
const FORM_SIZE: usize = 20;
/// The places of a set, and the pupils for whom one is opened.
const PLACES: usize = 20;
const PLANNED: usize = 18;

pub fn add(book: &mut Template, pupils: usize, random: &mut Random) {
    for (year, pupils) in [(12, pupils.div_ceil(2)), (13, pupils / 2)] {
        let takers = add_pupils(book, year, pupils, random);
        let rooms = add_sets(book, year, &takers);
        for number in 1..=rooms {
            let (room, kind) =
                (format!("Seminar {year}.{number}"), format!("Seminar rooms {year}"));
            book.add("Rooms", &[("Room", &room), ("Kind", &kind), ("Building", SITES[1])]);
        }
    }
}

/// Adds a year's forms and pupils, and returns how many take each subject in each column.
fn add_pupils(
    book: &mut Template,
    year: usize,
    pupils: usize,
    random: &mut Random,
) -> BTreeMap<(&'static str, char), usize> {
    let mut takers = BTreeMap::new();
    for pupil in 0..pupils {
        let form = format!("{year}.{}", pupil / FORM_SIZE + 1);
        if pupil % FORM_SIZE == 0 {
            let (tutor, room) = (format!("Tutor {form}"), format!("Base {form}"));
            book.add_row("Classes", &[&form, &format!("{year}, Sixth form"), &room]);
            book.add("Rooms", &[("Room", &room), ("Building", SITES[1])]);
            book.add_row("Teachers", &[&tutor]);
            book.add_row("Lessons", &["Tutorial", &form, &tutor, "", "4"]);
        }
        let (mut columns, mut chosen) = (COLUMNS, Vec::new());
        random.shuffle(&mut columns);
        for column in columns.into_iter().take(CHOICES) {
            let offered = OPTIONS
                .iter()
                .filter(|(subject, columns)| columns.contains(column) && !chosen.contains(subject));
            let subject = random
                .pick(&offered.map(|it| it.0).collect::<Vec<_>>())
                .expect("a column has four subjects");
            *takers.entry((subject, column)).or_default() += 1;
            chosen.push(subject);
        }
        book.add_row(
            "Pupils",
            &[&format!("Pupil {year}-{}", pupil + 1), &form, &chosen.join(", ")],
        );
    }
    takers
}

/// Opens a year's sets, and returns how many the fullest column has. A teacher has one set in each column.
fn add_sets(book: &mut Template, year: usize, takers: &BTreeMap<(&str, char), usize>) -> usize {
    let (mut teachers, mut sizes) = (BTreeMap::new(), BTreeMap::<char, usize>::new());
    for (&(subject, column), pupils) in takers {
        for set in 1..=pupils.div_ceil(PLANNED) {
            let teacher = format!("{subject} teacher {year}.{set}");
            teachers
                .entry(teacher.clone())
                .or_insert_with(|| book.add_row("Teachers", &[&teacher, "Sixth-form teachers"]));
            *sizes.entry(column).or_default() += 1;
            book.add(
                "Lessons",
                &[
                    ("Subject", subject),
                    ("Classes", &format!("Year {year}")),
                    ("Teacher", &teacher),
                    ("Periods", "8"),
                    ("Room", &format!("Seminar rooms {year}")),
                    ("Together", &format!("Column {year}{column}")),
                    ("Name", &format!("{subject} {year}{column}{set}")),
                    ("Places", &PLACES.to_string()),
                ],
            );
        }
    }
    sizes.into_values().max().unwrap_or(0)
}
