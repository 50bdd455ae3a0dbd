//! A made-up secondary school of any size.
//!
//! The classes' timetables are laid out first, and then just enough teachers are hired and rooms
//! built to teach them. So a valid timetable always exists, and the XHSTT file includes it.

mod book;
mod curriculum;
mod layout;
mod planted;
mod staffing;

use std::ops::RangeInclusive;

use slotwright_common::{Book, Random};
use slotwright_input::sheets::Workbook;

use self::staffing::Plan;
use crate::workbook::compile;

/// In classes.
pub const SIZES: RangeInclusive<usize> = 1..=2000;
pub const TYPICAL_SIZE: usize = 12;

fn plan(classes: usize, seed: u64) -> Plan {
    let mut random = Random::new(seed);
    let courses = layout::courses(classes, &mut random);
    staffing::staff(classes, courses, &mut random)
}

pub fn workbook(classes: usize, seed: u64) -> Book {
    book::book(&plan(classes, seed))
}

/// The same school as XHSTT.
pub fn school(classes: usize, seed: u64) -> String {
    let (plan, id) = (plan(classes, seed), format!("Example-{classes}-{seed}"));
    let compiled = compile(&Workbook::of(&id, &book::book(&plan)), &id, |xml| {
        xml.element("SolutionGroups", &[], |xml| planted::write(xml, &plan, &id));
    });
    compiled.expect("the example has no faults").xhstt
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
