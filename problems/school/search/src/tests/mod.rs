//! The search against the plain evaluator.

mod pruning;

use std::collections::BTreeSet;

use school_document::generate::{self, Size};
use school_document::rules::Rule;
use school_document::{School, Timetable};
use slotwright_anneal::Landscape;
use slotwright_common::{Cost, Random};

use crate::landscape::Search;
use crate::model::Mode;
use crate::presolve::{has_firm_rules, presolve};
use crate::settings::{FirmSettings, Settings};
use crate::testing::{check_schools, checked_walk, timetable};

pub fn plain_cost(school: &School, timetable: &Timetable) -> Cost {
    school.score(timetable).unwrap().cost
}

#[test]
fn incremental_costs_match_plain_ones_after_every_move_and_undo() {
    let changed = check_schools::<1>(0..120, &[1, 6, 12, 15, 24, 40, 64]);
    assert_eq!(
        changed.len(),
        Rule::KINDS.len(),
        "some rules never came into play: only {changed:?}"
    );
}

#[test]
fn incremental_costs_match_plain_ones_under_pins_and_a_cost_for_moving() {
    let mut changed = BTreeSet::new();
    for (seed, mode) in (400..440).zip([Mode::Strict, Mode::Relaxed].into_iter().cycle()) {
        let school = generate::school(seed, Size::small(12));
        let earlier = checked_walk::<1>(&school, mode, None, seed, &mut changed);
        let school = generate::replanned(&school, earlier.clone(), &mut Random::new(seed));
        checked_walk::<1>(&school, mode, Some(&earlier), seed, &mut changed);
    }
    assert!(changed.contains("KeepPieces"));
}

/// Without a rule on which room a slot holds, rooms are let go of late.
#[test]
fn rooms_that_are_all_alike_are_never_booked_twice() {
    for seed in 600..760 {
        let mut school = generate::school(seed, Size::small(6));
        school.constraints.retain_mut(|it| {
            it.required = true;
            matches!(it.rule, Rule::AssignTime(_) | Rule::AssignResource(_) | Rule::AvoidClashes(_))
        });
        checked_walk::<1>(&school, Mode::Strict, None, seed, &mut BTreeSet::new());
    }
}

/// A school whose wishes have these weights in turn.
fn weighed(seed: u64, weights: &[u32]) -> School {
    let mut school = generate::school(seed, Size::small(15));
    let wishes = school.constraints.iter_mut().filter(|it| !it.required);
    wishes.zip(weights.iter().cycle()).for_each(|(wish, &weight)| wish.weight = weight);
    school
}

#[test]
fn firm_rules_cost_what_the_school_says() {
    let mut changed = BTreeSet::new();
    for seed in 500..560 {
        let school = weighed(seed, &[100, 3, 150]);
        assert!(has_firm_rules(&school, FirmSettings::default()), "seed {seed}");
        checked_walk::<1>(&school, Mode::Firm(FirmSettings::default()), None, seed, &mut changed);
    }
    assert!(changed.len() > 12, "{changed:?}");
}

#[test]
fn only_one_class_of_far_heavier_wishes_is_firm() {
    let is_firm = |weights: &[u32]| has_firm_rules(&weighed(500, weights), FirmSettings::default());
    assert!(is_firm(&[1, 10]) && is_firm(&[1, 50, 1000]));
    assert!(!is_firm(&[7]) && !is_firm(&[1, 3, 9, 27]) && !is_firm(&[1, 10, 50]));
}

#[test]
fn a_search_resumes_exactly_from_its_own_timetable() {
    for (seed, mode) in (300..340).zip([Mode::Strict, Mode::Relaxed].into_iter().cycle()) {
        let school = generate::school(seed, Size::small(15));
        let start = checked_walk::<1>(&school, mode, None, seed, &mut BTreeSet::new());
        let model = presolve::<1>(&school, mode);
        let mut resumed = Search::new(
            &school,
            &model,
            Some(&start),
            None,
            &Settings::default(),
            &mut Random::new(seed),
        );
        assert_eq!(timetable(&mut resumed), start, "seed {seed}, {mode:?}");
        assert_eq!(resumed.cost(), plain_cost(&school, &start), "seed {seed}, {mode:?}");
    }
}
