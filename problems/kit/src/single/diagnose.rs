//! Whether all demands can be met, and which of them cannot.
//!
//! A count is tried first. Then annealing looks for a valid solution, and a SAT solver for a proof that there
//! is none, in turns of growing effort. The solver has an assumption for each demand, so that its core names a
//! conflict, which is then [shrunk](crate::shrink).

use std::cell::OnceCell;
use std::collections::HashMap;

use slotwright_common::{
    Budget, Cancellation, Conflict, Cost, Diagnosis, Limit, Muted, TASK_MEMORY, Task,
};
use slotwright_maxsat::{Answer, Encodings, Formula, Lit, satisfy};

use super::encode::Encode;
use crate::annealing;
use crate::search::{Count, Search};
use crate::shrink::{ConflictOracle, Shrunk, Verdict, shrink};
use crate::whole::Unbuilt;

/// The effort of annealing, and of the SAT solver, in the first round.
const FIRST_EFFORT: f64 = 0.25;
/// Each round has so many times the effort of the last.
const GROWTH: f64 = 4.0;

/// The hard rules make at least one part in so many of the whole formula.
const HARD_PART: usize = 15;

/// The hard rules as a formula, with an assumption for each demand that it is met.
struct Prover {
    formula: Formula,
    assumptions: Vec<Lit>,
    /// The number of each assumption's demand.
    numbers: HashMap<Lit, usize>,
}

impl Prover {
    fn new<E: Encode>(rules: &E, limit: &Limit) -> Option<Self> {
        let mut formula = Formula::new(TASK_MEMORY);
        formula.reserve(rules.formula_size() / HARD_PART);
        Unbuilt::check(&formula, limit).ok()?;
        let choices = rules.open_all(Encodings::AUTO, &mut formula);
        let demands = rules.demands(&rules.blank());
        let assumptions: Vec<Lit> = demands.iter().map(|_| formula.variable()).collect();
        for shortfall in rules.require(&choices, Encodings::AUTO, &mut formula) {
            formula.clause([!assumptions[shortfall.demand], !shortfall.lit]);
        }
        let numbers = assumptions.iter().copied().zip(0..).collect();
        (!formula.has_overflowed()).then_some(Self { formula, assumptions, numbers })
    }

    /// Tries to meet the demands of these assumptions, with at most so much effort.
    fn meet(&self, assumptions: &[Lit], effort: f64, limit: &mut Limit) -> Answer {
        if limit.is_reached() {
            return Answer::Unknown;
        }
        let mut allowance = limit.capped(effort);
        let answer = satisfy(self.formula.clone(), assumptions, &mut allowance);
        limit.spend(allowance.spent() - limit.spent());
        answer
    }

    /// The numbers of the demands that these assumptions stand for.
    fn demands(&self, assumptions: &[Lit]) -> Vec<usize> {
        assumptions.iter().filter_map(|lit| self.numbers.get(lit).copied()).collect()
    }

    /// Whether it soon meets all demands but this.
    fn meets_all_but(&self, demand: usize, limit: &mut Limit) -> bool {
        let others = [&self.assumptions[..demand], &self.assumptions[demand + 1..]].concat();
        matches!(self.meet(&others, FIRST_EFFORT, limit), Answer::Model(_))
    }
}

/// A prover with the budget that it may spend on shrinking a conflict.
struct Oracle<'a> {
    prover: &'a Prover,
    limit: &'a mut Limit,
}

impl ConflictOracle for Oracle<'_> {
    fn test(&mut self, demands: &[usize], effort: f64) -> Verdict {
        let assumptions: Vec<Lit> = demands.iter().map(|&it| self.prover.assumptions[it]).collect();
        match self.prover.meet(&assumptions, effort, self.limit) {
            Answer::Model(_) => Verdict::Holds,
            Answer::Core(core) => Verdict::Core(self.prover.demands(&core)),
            Answer::Unknown => Verdict::Unknown,
        }
    }

    fn is_spent(&self) -> bool {
        self.limit.is_reached()
    }
}

/// The diagnosis for a conflict. It also tries whether giving up any one of its demands is enough.
fn impossible<E: Encode>(
    rules: &E,
    Count { sums, demands }: Count,
    is_minimal: bool,
    prover: Option<&Prover>,
    limit: &mut Limit,
) -> Diagnosis {
    let (mut conflict, all) = (Conflict::default(), rules.demands(&rules.blank()));
    (conflict.counts, conflict.is_minimal) = (sums, is_minimal && !demands.is_empty());
    for at in demands {
        let mut demand = all[at].0.clone();
        demand.is_enough_to_relax = prover.is_some_and(|it| it.meets_all_but(at, limit));
        conflict.demands.push(demand);
    }
    Diagnosis::Impossible(conflict)
}

/// Looks for a solution that keeps the hard rules, from `start`, and for a conflict among them.
pub fn diagnose<E: Encode<Solution: Ord> + Search>(
    rules: &E,
    start: E::Solution,
    budget: Budget,
    stop: &Cancellation,
) -> Diagnosis {
    let (mut limit, prover) = (Limit::new(budget, stop.clone()), OnceCell::new());
    let prover = |limit: &Limit| prover.get_or_init(|| Prover::new(rules, limit)).as_ref();
    if let Some(count) = rules.count() {
        let prover = (!count.demands.is_empty()).then(|| prover(&limit)).flatten();
        return impossible(rules, count, true, prover, &mut limit);
    }
    let (mut best, mut effort) = ((rules.score(&start).cost, start), FIRST_EFFORT);
    while !best.0.is_feasible() && !limit.is_reached() {
        let time = budget.time.map(|time| time.mul_f64((1.0 - limit.used()).max(0.0) / 2.0));
        let task = Task::new(
            annealing::opening::<E>(),
            effort.to_bits(),
            Budget { time, effort: Some(effort) },
        );
        let task = Task { target: Cost::new(0, i64::MAX), ..task };
        let found = annealing::run(rules, best.1.clone(), &task, &mut Muted(stop.clone())).ok();
        let found: Option<E::Solution> = found.and_then(|it| it.best.solution.unpack().ok());
        best = found.map(|it| (rules.score(&it).cost, it)).into_iter().fold(best, Ord::min);
        limit.spend(effort);
        let prover = (!best.0.is_feasible()).then(|| prover(&limit)).flatten();
        match prover.map(|it| (it, it.meet(&it.assumptions, effort, &mut limit))) {
            Some((_, Answer::Model(_))) => return Diagnosis::Possible,
            Some((prover, Answer::Core(core))) => {
                let oracle = &mut Oracle { prover, limit: &mut limit };
                let Shrunk { mut demands, is_minimal } =
                    shrink(oracle, prover.demands(&core), f64::INFINITY);
                demands.sort_unstable();
                let count = Count { sums: Vec::new(), demands };
                return impossible(rules, count, is_minimal, Some(prover), &mut limit);
            }
            _ => {}
        }
        effort *= GROWTH;
    }
    if best.0.is_feasible() {
        return Diagnosis::Possible;
    }
    let unmet = rules.demands(&best.1).into_iter().filter(|(_, is_met)| !is_met);
    Diagnosis::Undecided(unmet.map(|(demand, _)| demand).collect())
}
