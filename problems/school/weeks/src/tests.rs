//! The relaxation against brute force and the plain evaluator, on random schools.

use school_document::generate::{self, Size};
use school_document::{Constraint, Label, School, Timetable, brute_force, rules};
use slotwright_bound::{Decomposition, Outset, PARTS, Prices, search};
use slotwright_common::{Budget, Cost, Limit, Muted, Random, Strategy, Task};

use crate::{Assembler, Guidance, Relaxation};

/// Few random schools forbid clashes and untimed pieces everywhere, as real ones do.
fn realistic(mut school: School) -> School {
    let untimed = school.events.iter_enumerated().filter(|(_, it)| it.time.is_none());
    let rules = [
        rules::AssignTime { events: untimed.map(|(id, _)| id).collect() }.into(),
        rules::AvoidClashes { resources: school.resources.indices().collect() }.into(),
    ];
    school
        .constraints
        .extend(rules.map(|rule| Constraint::linear(Label::new("basic".into()), None, rule)));
    school
}

/// The school with those required constraints turned into wishes that the timetable breaks.
fn lenient(mut school: School, timetable: &Timetable) -> School {
    let score = school.score(timetable).unwrap();
    let broken: Vec<&String> =
        score.constraints.iter().filter(|it| it.cost > 0).map(|it| &it.id).collect();
    school.constraints.iter_mut().for_each(|it| it.required &= !broken.contains(&&it.label.id));
    school
}

/// A tiny school with a few of its rules, so that those which are relaxed seldom hide a bound that is too high.
fn tiny(seed: u64) -> School {
    let (mut school, mut random) = (generate::school(seed, Size::tiny(seed)), Random::new(!seed));
    let is_relaxed = |kind| {
        ["AvoidSplitAssignments", "OrderEvents", "LimitWorkload", "KeepPieces"].contains(&kind)
    };
    school
        .constraints
        .retain(|it| random.chance(if is_relaxed(it.rule.kind()) { 0.03 } else { 0.25 }));
    // Its events seldom fit so short a week if they all share a resource.
    school.events.iter_mut().for_each(|event| {
        event.preassigned.retain(|slot| slot.role.is_some() || random.chance(0.5))
    });
    if seed.is_multiple_of(8) { school } else { realistic(school) }
}

fn prices(relaxation: &Relaxation, outset: Outset<'_>, lanes: usize, effort: f64) -> Prices {
    let budget = Budget { time: None, effort: Some(effort) };
    let task = Task { lanes, ..Task::new(Strategy::new("bound", "bound"), 1, budget) };
    let mut limit = Limit::new(budget, Default::default());
    search(relaxation, outset, &task, &mut limit, &mut Muted(Default::default())).best.unwrap()
}

#[test]
fn no_bound_exceeds_brute_force() {
    check_bounds(0..250);
}

#[test]
#[ignore = "takes minutes"]
fn no_bound_exceeds_brute_force_on_thousands_of_schools() {
    check_bounds(1000..11000);
}

fn check_bounds(seeds: std::ops::Range<u64>) {
    let (mut costly, mut met) = (0, 0);
    for seed in seeds.clone() {
        let school = tiny(seed);
        let (optimum, timetable) = brute_force::best(&school);
        if !optimum.is_feasible() {
            continue;
        }
        let relaxation = Relaxation::new(&school).unwrap();
        let prices = prices(&relaxation, Outset::default(), 1, 0.002);
        assert_eq!(prices.verify(&relaxation), Ok(prices.bound), "seed {seed}");
        assert!(Cost::new(0, prices.bound) <= optimum, "seed {seed}: {} > {optimum}", prices.bound);
        costly += usize::from(optimum.soft > 0);
        met += usize::from(optimum.soft > 0 && prices.bound == optimum.soft);

        let hopeless =
            Guidance::new(&relaxation, prices).unwrap().hopeless_pieces(&school, optimum.soft);
        for (pieces, hopeless) in timetable.events.iter().zip(&hopeless) {
            let mut timed =
                pieces.iter().filter_map(|it| Some((it.start?.index(), it.duration as usize)));
            assert!(timed.all(|piece| !hopeless.contains(&piece)), "seed {seed}");
        }
    }
    assert!(costly > seeds.count() / 5 && met > costly / 6, "{met} of {costly}");
}

/// A small school with a timetable that has no clash of preassigned resources, if chance finds one.
fn small(seed: u64) -> Option<(School, Timetable)> {
    let (school, mut random) =
        (realistic(generate::school(seed, Size::small(40))), Random::new(seed));
    let basic = |timetable: &Timetable| {
        let score = school.score(timetable).unwrap();
        score.constraints.iter().filter(|it| it.id == "basic").map(|it| it.cost).sum::<i64>()
    };
    let mut timetable = generate::timetable(&school, &mut random);
    for _ in 0..400 {
        let (event, mut next) = (random.below(school.events.len()), timetable.clone());
        next.events[event].clone_from(&generate::timetable(&school, &mut random).events[event]);
        if basic(&next) <= basic(&timetable) {
            timetable = next;
        }
        if basic(&timetable) == 0 {
            return Some((lenient(school, &timetable), timetable));
        }
    }
    None
}

#[test]
fn a_valid_timetable_gives_every_week_a_column_and_pays_for_all() {
    let mut tried = 0;
    for (seed, (school, timetable)) in (0..150).filter_map(|seed| Some((seed, small(seed)?))) {
        let (relaxation, cost) =
            (Relaxation::new(&school).unwrap(), school.score(&timetable).unwrap().cost);
        let columns = relaxation.columns(&school, &timetable);
        assert_eq!(columns.len(), relaxation.layout.weeks.len(), "seed {seed}");
        assert!(
            columns.iter().map(|(_, column)| column.cost).sum::<i64>() <= cost.soft * PARTS,
            "seed {seed}"
        );
        let prices = prices(&relaxation, Outset { columns, ..Outset::default() }, 1, 0.01);
        assert!(prices.verify(&relaxation).unwrap() <= cost.soft, "seed {seed}");
        for (block, _, cost) in relaxation.weeks_in(&school, &timetable, &prices.prices) {
            assert!(cost >= prices.blocks[block].least, "seed {seed}");
        }
        tried += 1;
    }
    assert!(tried > 50, "{tried}");
}

#[test]
fn a_changed_certificate_is_rejected_or_still_true() {
    let (mut rejected, mut random) = (0, Random::new(1));
    for seed in 0..160 {
        let school = tiny(seed);
        let (relaxation, optimum) =
            (Relaxation::new(&school).unwrap(), brute_force::optimum(&school));
        let honest = prices(&relaxation, Outset::default(), 1, 0.002);
        if !optimum.is_feasible() {
            continue;
        }
        let mut boast = honest.clone();
        boast.bound = optimum.soft + 1;
        assert!(boast.verify(&relaxation).is_err(), "seed {seed}");
        for _ in 0..20 {
            let (mut prices, mut floors) = (honest.prices.clone(), honest.blocks.clone());
            let mut numbers: Vec<&mut i64> = prices.iter_mut().collect();
            floors
                .iter_mut()
                .for_each(|it| numbers.extend(it.multipliers.iter_mut().chain([&mut it.least])));
            let (place, change) = (random.below(numbers.len().max(1)), 1i64 << random.below(62));
            numbers
                .get_mut(place)
                .into_iter()
                .for_each(|it| **it += if random.chance(0.5) { change } else { -change });
            let changed = Prices::new(&relaxation, prices, floors);
            if changed.bound > optimum.soft {
                assert!(changed.verify(&relaxation).is_err(), "seed {seed}");
                rejected += 1;
            }
        }
    }
    assert!(rejected > 40, "{rejected}");
}

#[test]
fn more_lanes_find_the_same_prices() {
    for (school, _) in (0..20).filter_map(small) {
        let relaxation = Relaxation::new(&school).unwrap();
        let bound = prices(&relaxation, Outset::default(), 1, 0.005).bound;
        let [one, three] = [1, 3].map(|lanes| {
            prices(&relaxation, Outset { upper: Some(bound), ..Outset::default() }, lanes, 1.0)
        });
        assert_eq!((&one, one.prices.len()), (&three, relaxation.rows().len()));
    }
}

#[test]
fn rounding_reaches_optima_of_brute_force() {
    let (mut tight, mut reached) = (0, 0);
    for seed in 0..600 {
        let school = tiny(seed);
        let relaxation = Relaxation::new(&school).unwrap();
        let start = (Timetable::blank(&school), Cost::new(i64::MAX, 0));
        let Some(mut assembler) = Assembler::new(&relaxation, &school, start, &|it, _| it) else {
            continue;
        };
        let outset = Outset { rounder: Some(&mut assembler), ..Outset::default() };
        let bound = Cost::new(0, prices(&relaxation, outset, 1, 0.005).bound);
        if brute_force::optimum(&school) == bound {
            tight += 1;
            reached += usize::from(school.score(&assembler.best.0).unwrap().cost == bound);
        }
    }
    assert!(tight > 8 && 4 * reached >= 3 * tight, "{reached} of {tight}");
}
