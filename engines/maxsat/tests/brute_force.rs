//! Encodings and strategies against trying every assignment.

use slotwright_common::{Budget, Cancellation, Limit, Random};
use slotwright_maxsat::*;

fn assignments(variables: &[Lit]) -> impl Iterator<Item = Assignment> {
    (0..1u32 << variables.len()).map(|bits| {
        let mut assignment = Assignment::default();
        variables
            .iter()
            .enumerate()
            .for_each(|(index, lit)| assignment.set(lit.is(bits >> index & 1 == 1)));
        assignment
    })
}

fn formula_with(variables: usize) -> (Formula, Vec<Lit>) {
    let mut formula = Formula::new(1 << 30);
    let variables = (0..variables).map(|_| formula.variable()).collect();
    (formula, variables)
}

/// With repeats, negations and constants.
fn some(variables: &[Lit], count: usize, random: &mut Random) -> Vec<Lit> {
    let pick = |_| {
        random
            .pick(variables)
            .filter(|_| random.chance(0.9))
            .unwrap_or(Lit::TRUE)
            .is(random.chance(0.7))
    };
    (0..count).map(pick).collect()
}

fn true_among(literals: &[Lit], assignment: &Assignment) -> i64 {
    literals.iter().filter(|&&lit| assignment.holds(lit)).count() as i64
}

#[test]
fn every_encoding_counts_exactly() {
    let mut random = Random::new(1);
    for (size, (name, encoding)) in
        (0..14).flat_map(|size| Encoding::NAMES.map(|named| (size, named)))
    {
        for limit in 0..=size as i64 + 1 {
            let (mut formula, variables) = formula_with(6);
            let literals = some(&variables, size, &mut random);
            let count = formula.count(&literals, limit, encoding);
            for mut assignment in assignments(&variables) {
                assert_eq!(formula.complete(&mut assignment), Some(0), "{name}");
                let found: Vec<bool> =
                    (0..=limit).map(|least| assignment.holds(count.at_least(least))).collect();
                let expected: Vec<bool> =
                    (0..=limit).map(|least| true_among(&literals, &assignment) >= least).collect();
                assert_eq!(found, expected, "{name}, {size} literals");
            }
        }
    }
}

#[test]
fn every_encoding_allows_exactly_the_counts_within_its_bounds() {
    let mut random = Random::new(2);
    for (name, encoding) in Encoding::NAMES.into_iter().cycle().take(1800) {
        let (mut formula, variables) = formula_with(6);
        let literals = some(&variables, random.below(13), &mut random);
        let min = random.below(literals.len() + 2) as i64;
        let max = min - 1 + random.below(6) as i64;
        formula.require(&literals, min, max, encoding);
        for mut assignment in assignments(&variables) {
            let allowed = (min..=max).contains(&true_among(&literals, &assignment));
            assert_eq!(
                formula.complete(&mut assignment).is_some(),
                allowed,
                "{name}: {min} to {max} of {literals:?}"
            );
        }
    }
}

#[derive(Default)]
struct Record {
    cost: Option<u128>,
    bound: u128,
}

impl Observer for Record {
    fn model(&mut self, _: &Assignment, cost: u128) {
        self.cost = Some(cost);
    }

    fn bound(&mut self, bound: u128) {
        self.bound = bound;
    }
}

fn random_formula(random: &mut Random) -> (Formula, Vec<Lit>) {
    let (mut formula, variables) = formula_with(9);
    for _ in 0..random.below(25) {
        formula.clause(some(&variables, 3, random));
    }
    let heaviest = random.pick(&[1, 5, 1 << 40]).unwrap();
    for _ in 0..random.below(30) {
        let mark = formula.open_soft_rule();
        let broken = formula.all(some(&variables, 1 + random.below(2), random));
        formula.penalise(broken, 1 + random.below(heaviest) as u128);
        if random.chance(0.8) {
            formula.close_soft_rule(mark);
        }
    }
    (formula, variables)
}

fn solve(
    formula: &Formula,
    below: Option<u128>,
    strategy: Strategy,
    backend: Backend,
    effort: f64,
) -> (Verdict, Record) {
    let mut limit =
        Limit::new(Budget { time: None, effort: Some(effort) }, Cancellation::default());
    let mut record = Record::default();
    let start = Start { below, ..Start::default() };
    (minimise(formula.clone(), &start, strategy, backend, &mut limit, &mut record), record)
}

#[test]
fn every_strategy_and_solver_proves_the_true_optimum() {
    for seed in 0..300 {
        let mut random = Random::new(seed);
        let (formula, variables) = random_formula(&mut random);
        let optimum = assignments(&variables)
            .filter_map(|mut assignment| formula.complete(&mut assignment))
            .min();
        let below =
            optimum.filter(|_| random.chance(0.5)).map(|optimum| optimum + random.below(4) as u128);
        for ((name, strategy), (_, backend)) in
            Strategy::NAMES.into_iter().flat_map(|s| Backend::NAMES.map(|b| (s, b)))
        {
            let (verdict, record) = solve(&formula, below, strategy, backend, 10.0);
            assert!(verdict.exhausted, "seed {seed}, {name}");
            assert_eq!(record.cost.or(below), optimum, "seed {seed}, {name}, {backend:?}");
            assert!(optimum.is_none_or(|optimum| record.bound == optimum), "seed {seed}, {name}");
        }
    }
}

/// Budgets this small stop the search, or switch it from cores to linear, at every stage.
#[test]
fn a_search_that_is_cut_short_claims_nothing_false() {
    let mut outcomes = [0, 0];
    for seed in 0..300 {
        let mut random = Random::new(seed);
        let (formula, variables) = random_formula(&mut random);
        let Some(optimum) = assignments(&variables)
            .filter_map(|mut assignment| formula.complete(&mut assignment))
            .min()
        else {
            continue;
        };
        for (name, strategy) in Strategy::NAMES {
            let (verdict, record) =
                solve(&formula, None, strategy, Backend::Cadical, 1e-3 * random.unit());
            assert!(
                record.bound <= optimum && (!verdict.exhausted || record.cost == Some(optimum)),
                "seed {seed}, {name}"
            );
            outcomes[usize::from(verdict.exhausted)] += 1;
        }
    }
    assert!(outcomes.iter().all(|&count| count > 50), "{outcomes:?}");
}

#[test]
fn a_formula_that_outgrew_its_memory_proves_nothing() {
    let mut formula = Formula::new(10_000);
    let variables: Vec<Lit> = (0..100).map(|_| formula.variable()).collect();
    formula.require(&variables, 50, 50, Encoding::Sequential);
    assert!(formula.has_overflowed());
    let (verdict, record) = solve(&formula, None, Strategy::Linear, Backend::Batsat, 1.0);
    assert!(verdict.overflowed && !verdict.exhausted && record.cost.is_none());
}

/// No solver shows that 30 pigeons do not fit 29 holes, so the time always runs out within one of its calls.
#[test]
fn a_search_that_runs_out_of_time_has_proved_nothing() {
    let (mut formula, variables) = formula_with(30 * 29);
    variables.chunks(29).for_each(|holes| formula.clause(holes.iter().copied()));
    for hole in 0..29 {
        let pigeons: Vec<Lit> = variables.iter().copied().skip(hole).step_by(29).collect();
        formula.require(&pigeons, 0, 1, Encoding::Combinatorial);
    }
    for (name, strategy) in Strategy::NAMES {
        for (_, backend) in Backend::NAMES {
            let budget = Budget { time: Some(std::time::Duration::from_millis(100)), effort: None };
            let (limit, record) =
                (&mut Limit::new(budget, Cancellation::default()), &mut Record::default());
            let verdict =
                minimise(formula.clone(), &Start::default(), strategy, backend, limit, record);
            assert!(!verdict.exhausted, "{name}, {backend:?}");
        }
    }
}

#[test]
fn a_model_is_read_in_both_notations_and_the_last_counts() {
    let (formula, variables) = formula_with(3);
    for answer in
        ["c x\no 5\nv 1 2 3 4\no 3\nv 1 -2\nv 3 -4 0\ns OPTIMUM FOUND", "s SATISFIABLE\nv 1010"]
    {
        let model = wcnf::read_model(&formula, answer).unwrap();
        assert_eq!(
            variables.iter().map(|&lit| model.get(lit).unwrap()).collect::<Vec<_>>(),
            [false, true, false]
        );
    }
    assert_eq!(wcnf::read_model(&formula, "c\nv 1 9").unwrap_err().0, 2);
}

#[test]
fn a_configuration_is_known_by_its_name() {
    assert_eq!(
        "s-c/linear/CaDiCaL".parse::<Configuration>().unwrap().to_string(),
        "S-C/linear/cadical"
    );
    assert!(
        "S-X/linear/cadical"
            .parse::<Configuration>()
            .unwrap_err()
            .contains("\"X\" is not one of C, S, CN")
    );
}
