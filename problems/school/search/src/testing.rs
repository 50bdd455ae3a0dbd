//! Random walks that compare the search's cost with the plain evaluator's after every step.
//!
//! The walks in wide masks are run by the tests of the school's top crate, through the feature
//! `testing`. They then share this crate's code for those widths, which is slow to compile.

use std::collections::BTreeSet;
use std::ops::Range;

use school_document::generate::{self, Size};
use school_document::{School, Timetable};
use slotwright_anneal::{Landscape, Proposal};
use slotwright_common::Random;

use crate::landscape::Search;
use crate::model::Mode;
use crate::presolve::presolve;
use crate::settings::Settings;

/// Checks walks in masks of 4, 16 or 64 words, on schools that have each of these numbers of times in
/// turn. Returns the kinds of rule whose cost changed on the way.
pub fn check_wide_masks(words: usize, seeds: Range<u64>, times: &[usize]) -> BTreeSet<String> {
    match words {
        4 => check_schools::<4>(seeds, times),
        16 => check_schools::<16>(seeds, times),
        64 => check_schools::<64>(seeds, times),
        _ => panic!("no wide mask has {words} words"),
    }
}

pub(crate) fn timetable(search: &mut impl Landscape) -> Timetable {
    search.remember();
    search.remembered().unpack().unwrap()
}

/// Walks at random, undoing a third of the acceptable moves, and checks every step. Returns the
/// last timetable, and notes the kinds of rule whose cost changed on the way.
pub(crate) fn checked_walk<const W: usize>(
    school: &School,
    mode: Mode,
    start: Option<&Timetable>,
    seed: u64,
    changed: &mut BTreeSet<String>,
) -> Timetable {
    let (model, mut random) = (presolve::<W>(school, mode), Random::new(seed));
    let mut search = Search::new(school, &model, start, None, &Settings::default(), &mut random);
    let mut before = timetable(&mut search);
    let mut costs = school.score(&before).unwrap();
    assert_eq!(search.cost(), costs.cost, "seed {seed}, {mode:?}, at the start");
    for step in 0..400 {
        search.adapt(0.5, 1.0);
        let threshold = random.pick(&[0.0, 20.0, f64::INFINITY]).unwrap();
        let aim = search.aim(&mut random);
        let proposal = search.propose(aim, &mut random, threshold);
        let keep = proposal == Proposal::Acceptable && random.chance(0.67);
        if keep {
            search.commit()
        } else {
            search.undo()
        }
        let after = timetable(&mut search);
        assert!(keep || after == before, "seed {seed}, {mode:?}, step {step}: undo left a trace");
        let score = school.score(&after).unwrap();
        assert_eq!(search.cost(), score.cost, "seed {seed}, {mode:?}, step {step}");
        let lines = score.constraints.iter().zip(&costs.constraints);
        changed.extend(
            lines.filter(|(new, old)| new.cost != old.cost).map(|(new, _)| new.kind.clone()),
        );
        (before, costs) = (after, score);
    }
    before
}

pub(crate) fn check_schools<const W: usize>(
    seeds: Range<u64>,
    times: &[usize],
) -> BTreeSet<String> {
    let mut changed = BTreeSet::new();
    for (seed, &times) in seeds.zip(times.iter().cycle()) {
        let school = generate::school(seed, Size::small(times));
        let strict = checked_walk::<W>(&school, Mode::Strict, None, seed, &mut changed);
        let relaxed = checked_walk::<W>(&school, Mode::Relaxed, Some(&strict), seed, &mut changed);
        checked_walk::<W>(&school, Mode::Strict, Some(&relaxed), seed, &mut changed);
    }
    changed
}
