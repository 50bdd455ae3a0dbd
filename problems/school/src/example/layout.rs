//! Lays out each class's week: six periods a day without a gap, and no subject twice in a day.

use std::cmp::Reverse;
use std::ops::Range;

use slotwright_common::Random;

use super::curriculum::{BAND, CORE, DAYS, OPTION_BLOCKS, PERIODS, Subject, class_name};

const TAUGHT_PERIODS: usize = 6;

pub struct Course {
    pub name: String,
    pub subject: &'static Subject,
    pub classes: Range<usize>,
    /// The option block that it is in.
    pub block: Option<String>,
    /// The start of each of the subject's lessons.
    pub starts: Vec<usize>,
}

impl Course {
    /// The times of each lesson, a bit each.
    pub fn lessons(&self) -> impl Iterator<Item = u64> {
        self.starts.iter().zip(self.subject.lessons).map(|(&start, &length)| span(start, length))
    }

    pub fn times(&self) -> u64 {
        self.lessons().sum()
    }
}

fn span(start: usize, length: usize) -> u64 {
    ((1 << length) - 1) << start
}

/// The times of a day, a bit each.
pub fn day_times(day: usize) -> u64 {
    span(day * PERIODS, PERIODS)
}

pub fn courses(classes: usize, random: &mut Random) -> Vec<Course> {
    let mut courses = Vec::new();
    for first in (0..classes).step_by(BAND) {
        let band = first..classes.min(first + BAND);
        // A random layout now and then leaves a subject no day; another try soon succeeds.
        courses.extend(
            std::iter::repeat_with(|| band_courses(band.clone(), random))
                .flatten()
                .next()
                .into_iter()
                .flatten(),
        );
    }
    courses
}

fn band_courses(band: Range<usize>, random: &mut Random) -> Option<Vec<Course>> {
    let mut courses = Vec::new();
    let mut shared = 0;
    let band_name = band.clone().map(class_name).collect::<Vec<_>>().join("+");
    for (number, subjects) in (1..).zip(&OPTION_BLOCKS) {
        let starts = place(&subjects[0], &mut shared, random)?;
        for subject in subjects.iter().take(band.len().max(2)) {
            courses.push(Course {
                name: format!("{} {band_name}", subject.name),
                subject,
                classes: band.clone(),
                block: Some(format!("Options {number} of {band_name}")),
                starts: starts.clone(),
            });
        }
    }
    let mut subjects: Vec<&Subject> = CORE.iter().collect();
    subjects.sort_by_key(|subject| Reverse(subject.lessons[0]));
    for class in band {
        let mut busy = shared;
        for &subject in &subjects {
            let (name, starts) = (
                format!("{} {}", subject.name, class_name(class)),
                place(subject, &mut busy, random)?,
            );
            courses.push(Course { name, subject, classes: class..class + 1, block: None, starts });
        }
    }
    Some(courses)
}

/// Puts each lesson on the emptiest day that the subject has not used. Doubles start at even
/// periods, and so stay clear of the breaks.
fn place(subject: &Subject, busy: &mut u64, random: &mut Random) -> Option<Vec<usize>> {
    let mut starts: Vec<usize> = Vec::new();
    for &length in subject.lessons {
        let days = (0..DAYS.len()).filter(|&day| starts.iter().all(|start| start / PERIODS != day));
        let all = days.flat_map(|day| {
            (0..TAUGHT_PERIODS).step_by(length).map(move |period| day * PERIODS + period)
        });
        let mut free: Vec<usize> = all.filter(|&start| *busy & span(start, length) == 0).collect();
        random.shuffle(&mut free);
        let start = free
            .into_iter()
            .min_by_key(|start| (*busy & day_times(start / PERIODS)).count_ones())?;
        *busy |= span(start, length);
        starts.push(start);
    }
    Some(starts)
}
