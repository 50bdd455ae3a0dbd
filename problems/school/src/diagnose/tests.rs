//! Diagnoses against brute force, and against timetables that are known to be valid.

use school_document::generate::{self, Size};
use school_document::{View, brute_force};
use slotwright_common::Random;

use super::units::Set;
use super::*;

const BUDGET: Budget = Budget { time: None, effort: Some(20.0) };

/// By trying every timetable of the whole school.
fn can_hold(units: &Units<'_>, set: &Set) -> bool {
    let mut school = units.school.clone();
    for (place, constraint) in school.constraints.iter_mut().enumerate() {
        constraint
            .rule
            .retain(|point| units.at(place, point).is_none_or(|unit| set.contains(&unit)));
    }
    school.constraints.retain(|constraint| constraint.required);
    brute_force::optimum(&school).is_feasible()
}

#[test]
fn a_conflict_is_impossible_and_minimal_by_brute_force() {
    let mut sizes = Vec::new();
    for seed in 0..160 {
        let school = generate::school(seed, Size::tiny(seed));
        let units = Units::new(&school, &Outline::new(&school));
        let mut oracle = Oracle::new(&units, BUDGET, &Cancellation::default());
        let set = match locate(&mut oracle) {
            Located::Conflict(set) => set,
            Located::Possible if can_hold(&units, &units.everything()) => continue,
            _ => panic!("seed {seed}"),
        };
        let (set, is_minimal) = shrink(&mut oracle, set, false);
        assert!(is_minimal && !can_hold(&units, &set), "seed {seed}");
        let without =
            |set: &Set, unit| set.iter().copied().filter(|&other| other != unit).collect();
        assert!(set.iter().all(|&unit| can_hold(&units, &without(&set, unit))), "seed {seed}");
        let (alone, _) = remedies(&mut oracle, &Vec::from_iter(set.clone()));
        assert!(
            alone.iter().all(|&unit| can_hold(&units, &without(&units.everything(), unit))),
            "seed {seed}"
        );
        sizes.push(set.len());
    }
    assert!((40..140).contains(&sizes.len()) && sizes.iter().any(|&size| size > 1), "{sizes:?}");
}

/// Every constraint is made required, wherever one random timetable keeps it.
fn possible_school(seed: u64) -> School {
    let mut school = generate::school(seed, Size::small(6 + seed as usize % 30));
    let (timetable, copy) = (generate::timetable(&school, &mut Random::new(seed)), school.clone());
    let view = View::new(&copy, &timetable).unwrap();
    for constraint in &mut school.constraints {
        (constraint.required, constraint.weight) = (true, 1);
        let broken = constraint.charges(&view);
        constraint.rule.retain(|point| broken.iter().all(|it| it.0 != point));
    }
    school
}

#[test]
fn no_sum_rules_out_a_school_that_has_a_valid_timetable() {
    for seed in 0..3000 {
        assert!(shortages(&possible_school(seed)).is_empty(), "seed {seed}");
    }
}

#[test]
fn a_school_that_has_a_valid_timetable_is_found_possible() {
    for seed in 0..60 {
        let diagnosis = diagnose(&possible_school(seed), None, BUDGET, &Cancellation::default());
        assert_eq!(diagnosis, Diagnosis::Possible, "seed {seed}");
    }
}
