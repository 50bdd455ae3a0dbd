//! Made-up instances of any size: a plain school, a university [`department`], and a [`secondary`] school with all
//! that a workbook can say.
//!
//! The plain school's timetables are laid out first, and then just enough teachers are hired and rooms
//! built to teach them. So a valid timetable always exists, and the XHSTT file includes it.

mod book;
mod curriculum;
mod department;
mod layout;
mod planted;
mod secondary;
mod sixth_form;
mod staffing;

use school_formats::workbook::read_school;
use school_formats::xhstt::write_archive;
use slotwright_common::{Book, Example, Random};
use slotwright_input::sheets::Workbook;
use slotwright_input::xml::Writer;

use self::staffing::Plan;

const CLASSES: usize = 12;
const PROGRAMMES: usize = 3;
const SIXTH_FORMERS: usize = 120;

pub const SCHOOL: Example = Example {
    name: "school",
    noun: "school",
    sizes: 1..=2000,
    file: |classes, seed| Some(school(classes.unwrap_or(CLASSES), seed).into_bytes()),
    book: |classes, seed| Some(book::book(&plan(classes.unwrap_or(CLASSES), seed))),
};

pub const DEPARTMENT: Example = Example {
    name: "department",
    noun: "department",
    sizes: 1..=100,
    file: |programmes, seed| {
        let programmes = programmes.unwrap_or(PROGRAMMES);
        let id = format!("Department-{programmes}-{seed}");
        Some(xhstt(&department::book(programmes, seed), &id, |_| {}).into_bytes())
    },
    book: |programmes, seed| Some(department::book(programmes.unwrap_or(PROGRAMMES), seed)),
};

pub const SECONDARY: Example = Example {
    name: "secondary",
    noun: "secondary school",
    sizes: 20..=5000,
    file: |_, _| None,
    book: |pupils, seed| Some(secondary::book(pupils.unwrap_or(SIXTH_FORMERS), seed)),
};

fn plan(classes: usize, seed: u64) -> Plan {
    let mut random = Random::new(seed);
    let courses = layout::courses(classes, &mut random);
    staffing::staff(classes, courses, &mut random)
}

/// As XHSTT.
pub fn school(classes: usize, seed: u64) -> String {
    let (plan, id) = (plan(classes, seed), format!("Example-{classes}-{seed}"));
    xhstt(&book::book(&plan), &id, |xml| {
        xml.element("SolutionGroups", &[], |xml| planted::write(xml, &plan, &id));
    })
}

/// As a document.
#[cfg(test)]
pub fn document(classes: usize, seed: u64) -> school_document::School {
    let book = book::book(&plan(classes, seed));
    read_school(&Workbook::of("Example", &book), "Example").expect("an example has no faults").0
}

fn xhstt(book: &Book, id: &str, solutions: impl FnOnce(&mut Writer)) -> String {
    let (school, _) = read_school(&Workbook::of(id, book), id).expect("an example has no faults");
    write_archive(&school, None, None, solutions).expect("XHSTT can say an example")
}

#[cfg(test)]
mod tests {
    use slotwright_common::{Problem, Source};

    use crate::Schools;

    #[test]
    fn the_planted_timetable_is_valid_at_any_size() {
        for (classes, seed) in (1..=20).chain([47, 150]).zip(1..) {
            let source = Source::from_text("example.xml", &super::school(classes, seed));
            let stored = Schools.open(&source).unwrap().solutions(None).unwrap();
            let score = stored[0].instance.score(&stored[0].solution).unwrap();
            assert_eq!(score.cost.hard, 0, "{classes} classes");
        }
    }
}
