//! What follows from a required spread such as "at most one piece a day".
//!
//! A course of five periods, in pieces of at most two, then needs three days, and has to have begun by
//! Wednesday. The search would find that out by itself, but only after trying nearly everything else.

use school_document::Bounds;
use school_document::primitives::Measure;

use crate::automaton::BusyRule;
use crate::lessons::{Lesson, Spread};

/// A required spread whose lists of times, here called days, do not overlap and hold every start of some lessons.
pub struct Ration<'a> {
    spread: &'a Spread,
    /// For each day on which a piece can start: the last such start, and the most pieces.
    days: Vec<(usize, usize)>,
}

impl<'a> Ration<'a> {
    /// The ration that a spread sets for these of its lessons, if it sets one.
    pub fn new(spread: &'a Spread, lessons: &[&Lesson], times: usize) -> Option<Self> {
        let mut day_of = vec![None; times];
        for (day, (times, _)) in spread.limits.iter().enumerate() {
            if !spread.tariff.required || times.iter().any(|&it| day_of[it].replace(day).is_some())
            {
                return None;
            }
        }
        let mut last_starts = vec![None; spread.limits.len()];
        for shape in lessons.iter().flat_map(|lesson| &lesson.traits.shapes) {
            let last = &mut last_starts[day_of[shape.start]?];
            *last = Some(shape.start).max(*last);
        }
        let day = |(last, (times, bounds)): (Option<usize>, &(Vec<usize>, Bounds))| {
            Some((last?, (times.len() * lessons.len()).min(bounds.max.max(0) as usize)))
        };
        Some(Self {
            spread,
            days: last_starts.into_iter().zip(&spread.limits).filter_map(day).collect(),
        })
    }

    /// The rule that so many pieces need a number of days.
    pub fn least_days(&self, pieces: usize) -> BusyRule {
        let most = self.days.iter().map(|&(_, most)| most).max().unwrap_or(1);
        BusyRule {
            tariff: self.spread.tariff,
            measure: Measure::UsedGroups,
            groups: self.spread.limits.iter().map(|(times, _)| times.clone()).collect(),
            bounds: Bounds { min: pieces.div_ceil(most.max(1)) as i64, ..Bounds::ANY },
        }
    }

    /// Times, each with the least count after the pieces that start then, if the count has to reach `total` and
    /// a piece adds at most `each`.
    pub fn deadlines(&self, total: usize, each: usize) -> Vec<(usize, usize)> {
        let later =
            |time| self.days.iter().filter(|day| day.0 > time).map(|day| day.1 * each).sum();
        let deadlines =
            self.days.iter().map(|&(time, _)| (time, total.saturating_sub(later(time))));
        deadlines.filter(|&(_, least)| least > 0).collect()
    }
}
