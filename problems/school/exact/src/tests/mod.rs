//! The formula against the plain evaluator and brute force.

mod public_data;
mod z3;

use school_document::generate::{self, Size};
use school_document::rules::AvoidClashes;
use school_document::{Constraint, Label, School, Timetable, brute_force};
use slotwright_common::{
    Budget, Cancellation, Cost, Found, Limit, Monitor, Random, Strategy, Task,
};
use slotwright_kit::solve_whole;
use slotwright_lns::{Aim, Repairable, Request};
use slotwright_maxsat::{
    Assignment, Backend, Configuration, Encoding, Encodings, Observer, Start, minimise,
};

use super::encode::{Encoded, encode};
use super::partial::Partial;
use super::pools::Pools;
use super::{Hints, MEMORY, WholeSchool, repairer};

fn plain_cost(school: &School, timetable: &Timetable) -> Cost {
    school.score(timetable).unwrap().cost
}

/// What the formula charges for a timetable; nothing if it does not allow it.
fn formula_cost(
    school: &School,
    partial: &Partial<'_>,
    encodings: Encodings,
    timetable: &Timetable,
) -> Option<Cost> {
    let encoded =
        encode(&school.lower(), partial, encodings, 4 * MEMORY, &mut Limit::none()).unwrap();
    charged(&encoded, timetable)
}

fn charged(encoded: &Encoded, timetable: &Timetable) -> Option<Cost> {
    let (mut values, _) = encoded.decoder.assign(timetable);
    let cost = encoded.formula.complete(&mut values)?;
    let [mut decoded, mut given] = [encoded.decoder.decode(&values), timetable.clone()];
    decoded.events.iter_mut().chain(&mut given.events).for_each(|pieces| pieces.sort());
    let [hard, soft] = [cost / encoded.hard_unit, cost % encoded.hard_unit].map(|part| part as i64);
    (decoded == given).then_some(Cost::new(hard, soft))
}

fn encodings(seed: u64) -> Encodings {
    let nth = |index: u64| Encoding::NAMES[index as usize % Encoding::NAMES.len()].1;
    Encodings { main: nth(seed / 6), other: nth(seed) }
}

#[test]
fn the_formula_charges_any_timetable_its_plain_cost() {
    for seed in 0..150 {
        let (school, mut random) =
            (generate::school(seed, Size::small(1 + seed as usize % 7)), Random::new(seed));
        let timetable = generate::timetable(&school, &mut random);
        let cost =
            formula_cost(&school, &Partial::whole(&school, false), encodings(seed), &timetable);
        assert_eq!(cost, Some(plain_cost(&school, &timetable)), "seed {seed}");
    }
}

#[test]
fn the_formula_charges_for_leaving_an_earlier_timetable() {
    for seed in 500..560 {
        let (school, mut random) = (generate::school(seed, Size::small(4)), Random::new(seed));
        let [earlier, mut later] = [(); 2].map(|()| generate::timetable(&school, &mut random));
        later.events.raw[..5].clone_from_slice(&earlier.events.raw[..5]);
        later.events.raw[..2].iter_mut().flatten().for_each(|piece| piece.resources.fill(None));
        let school = generate::replanned(&school, earlier, &mut random);
        let cost = formula_cost(&school, &Partial::whole(&school, false), encodings(seed), &later);
        assert_eq!(cost, Some(plain_cost(&school, &later)), "seed {seed}");
    }
}

#[test]
fn enforcing_the_rules_that_a_timetable_keeps_does_not_cut_it_off() {
    for seed in 200..350 {
        let (school, mut random) =
            (generate::school(seed, Size::small(1 + seed as usize % 7)), Random::new(seed));
        let timetable = generate::timetable(&school, &mut random);
        let score = school.score(&timetable).unwrap();
        let mut partial = Partial::whole(&school, true);
        partial
            .enforced
            .iter_mut()
            .zip(&score.constraints)
            .for_each(|(enforced, line)| *enforced &= line.cost == 0);
        assert_eq!(
            formula_cost(&school, &partial, encodings(seed), &timetable),
            Some(score.cost),
            "seed {seed}"
        );
    }
}

/// The bounds that it hears of, and the incumbent that it tells of.
struct Bounds(Vec<Cost>, Option<Cost>);

impl Monitor for Bounds {
    fn cancellation(&self) -> Cancellation {
        Cancellation::default()
    }

    fn improved(&mut self, _: Found) {}

    fn proved(&mut self, bound: Cost) {
        self.0.push(bound);
    }

    fn incumbent(&self) -> Option<Cost> {
        self.1
    }
}

/// Each school goes to every strategy and solver, with encodings that change with the seed.
fn check_optima(seeds: std::ops::Range<u64>) {
    let mut feasible = 0;
    for seed in seeds.clone() {
        let school = generate::school(seed, Size::tiny(seed));
        let optimum = brute_force::optimum(&school);
        feasible += usize::from(optimum.is_feasible());
        let members = slotwright_maxsat::Strategy::NAMES
            .into_iter()
            .flat_map(|(_, strategy)| Backend::NAMES.map(|(_, backend)| (strategy, backend)));
        for (turn, (strategy, backend)) in (seed..).zip(members) {
            let configuration = Configuration { encodings: encodings(turn), strategy, backend };
            let budget = Budget { time: None, effort: Some(30.0) };
            let task = Task::new(Strategy::new("maxsat", ""), seed, budget);
            // Some hear that the optimum has been found elsewhere, and only have to prove it.
            let mut bounds = Bounds(Vec::new(), (turn % 5 == 0).then_some(optimum));
            let start =
                (Timetable::blank(&school), plain_cost(&school, &Timetable::blank(&school)));
            let outcome =
                solve_whole(&WholeSchool::new(&school), configuration, start, &task, &mut bounds);
            let found = plain_cost(&school, &outcome.best.solution.unpack().unwrap());
            let proved = outcome.bound.unwrap_or_default();
            assert_eq!(found, outcome.best.claimed, "seed {seed}, {configuration}");
            assert_eq!(
                [bounds.1.unwrap_or(found), proved],
                [optimum; 2],
                "seed {seed}, {configuration}"
            );
            assert!(bounds.0.iter().all(|&bound| bound <= optimum), "seed {seed}, {configuration}");
        }
    }
    assert!(
        (seeds.clone().count() / 5..seeds.count() * 4 / 5).contains(&feasible),
        "{feasible} schools are feasible"
    );
}

#[test]
fn every_configuration_proves_the_optimum_of_brute_force() {
    check_optima(0..60);
}

#[test]
#[ignore = "takes minutes"]
fn every_configuration_proves_the_optimum_of_brute_force_on_thousands_of_schools() {
    check_optima(1000..3000);
}

struct Models(Vec<(Assignment, u128)>);

impl Observer for Models {
    fn model(&mut self, model: &Assignment, cost: u128) {
        self.0.push((model.clone(), cost));
    }
}

#[test]
fn a_neighbourhood_holds_the_timetable_and_orders_others_by_their_plain_cost() {
    let mut gains = 0;
    for seed in 400..440 {
        let school = if seed < 430 { generate::school } else { with_pools }(seed, Size::small(8));
        let mut random = Random::new(seed);
        let [mut start, other] = [(); 2].map(|()| generate::timetable(&school, &mut random));
        if seed >= 430 {
            start = Timetable::blank(&school);
        }
        let mut repairer =
            repairer(&school, start, Hints { other: Some(other), ..Hints::default() }).unwrap();
        for kind in (0..repairer.problem().kinds().len()).cycle().take(14) {
            let (before, old) = (repairer.cost(), repairer.found().solution);
            let request = Request { kind, aim: Aim::Trade, difficulty: 0.2 * random.unit() };
            let open = repairer
                .open(request, &mut Limit::none(), &mut random)
                .expect("the timetable is a model");
            let (start, mut models) = (
                Start {
                    below: Some(open.cost + 1),
                    phases: open.current,
                    seed,
                    ..Start::default()
                },
                Models(Vec::new()),
            );
            minimise(
                open.formula,
                &start,
                slotwright_maxsat::Strategy::Linear,
                Backend::Batsat,
                &mut Limit::none().capped(0.01),
                &mut models,
            );
            let Some((model, cost)) = models.0.last() else { continue };
            repairer.adopt(model);
            assert_eq!(
                repairer.cost().cmp(&before),
                cost.cmp(&open.cost),
                "seed {seed}, kind {kind}"
            );
            assert_eq!(
                repairer.cost(),
                plain_cost(&school, &repairer.found().solution.unpack().unwrap())
            );
            assert_ne!(repairer.found().solution, old);
            gains += usize::from(*cost < open.cost);
        }
    }
    assert!(gains > 100, "{gains}");
}

/// A school whose rooms mostly differ in nothing, since it has few rules on resources.
fn with_pools(seed: u64, size: Size) -> School {
    let mut school = generate::school(seed, size);
    let kinds = [
        "AssignTime",
        "AssignResource",
        "PreferResources",
        "PreferTimes",
        "SpreadEvents",
        "SplitEvents",
    ];
    school.constraints.retain(|it| kinds.contains(&it.rule.kind()));
    school.constraints.iter_mut().for_each(|it| it.required = false);
    school.events.iter_mut().for_each(|event| {
        event.preassigned.retain(|slot| slot.role.is_some() && slot.resource.index() % 3 > 0)
    });
    let kinds = school.events.iter().flat_map(|event| &event.open).map(|slot| slot.kind);
    let rooms = school
        .resources
        .indices()
        .filter(|&it| kinds.clone().any(|kind| school.resources[it].kind == kind));
    let no_clashes = AvoidClashes { resources: rooms.collect() };
    school.constraints.push(Constraint::linear(
        Label::new("rooms".into()),
        None,
        no_clashes.into(),
    ));
    school
}

#[test]
fn counting_rooms_by_pool_keeps_the_optimum_of_brute_force() {
    let mut pooled = 0;
    for seed in 0..300 {
        let school = with_pools(seed, Size::tiny(seed));
        let pools = Pools::new(&school.lower(), &Partial::whole(&school, true).enforced);
        if school.resources.indices().all(|resource| pools.size(resource) <= 1) {
            continue;
        }
        let task =
            Task::new(Strategy::new("maxsat", ""), seed, Budget { time: None, effort: Some(30.0) });
        let start = (Timetable::blank(&school), plain_cost(&school, &Timetable::blank(&school)));
        let whole = WholeSchool { has_pools: true, ..WholeSchool::new(&school) };
        let outcome = solve_whole(
            &whole,
            "auto-auto/cores/batsat".parse().unwrap(),
            start,
            &task,
            &mut Bounds(Vec::new(), None),
        );
        let found = plain_cost(&school, &outcome.best.solution.unpack().unwrap());
        assert_eq!(
            [found, outcome.best.claimed, outcome.bound.unwrap_or_default()],
            [brute_force::optimum(&school); 3],
            "seed {seed}"
        );
        pooled += 1;
    }
    assert!(pooled > 50, "{pooled}");
}
