//! A made-up secondary school of any size.
//!
//! The classes' timetables are laid out first, and then just enough teachers are hired and rooms
//! built to teach them. So a valid timetable always exists, and the file includes it.

mod curriculum;
mod instance;
mod layout;
mod rules;
mod staffing;

use std::ops::RangeInclusive;

use slotwright_common::Random;

/// In classes.
pub const SIZES: RangeInclusive<usize> = 1..=2000;
pub const TYPICAL_SIZE: usize = 12;

/// The XHSTT file.
pub fn school(classes: usize, seed: u64) -> String {
    let mut random = Random::new(seed);
    let courses = layout::courses(classes, &mut random);
    instance::write(&staffing::staff(classes, courses, &mut random), seed)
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
