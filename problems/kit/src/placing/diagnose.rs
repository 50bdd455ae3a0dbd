//! Whether all items can be placed, and which of them cannot: by counting, by annealing, and by a SAT
//! solver that assumes a place for each.

use index_vec::Idx;
use slotwright_common::{
    Budget, Cancellation, Conflict, Cost, Demand, Diagnosis, Muted, Strategy, TASK_MEMORY, Task,
    titled,
};
use slotwright_maxsat::{Answer, Encodings, Formula, Limit, Lit, satisfy};

use super::choices::open_all;
use super::{COOL, Encode, Placement, Rules, Search};
use crate::{ANNEAL, Unbuilt};

/// The effort of the first round of annealing and of SAT. It grows by the factor in each round.
const EFFORT: (f64, f64) = (0.25, 4.0);

/// The hard rules make at least one part in so many of the whole formula.
const HARD_PART: usize = 15;

/// The demands that these items have places.
pub fn needs_places<R: Rules>(rules: &R, items: impl IntoIterator<Item = R::Item>) -> Vec<Demand> {
    let frame = rules.agenda(&rules.blank());
    let demand = |item: R::Item| {
        let mut demand = Demand::default();
        demand.about = titled(frame.columns[0], &frame.entries[item.index()].lesson);
        demand.text = "needs a place in the timetable".into();
        demand.source = "unplaced".into();
        demand
    };
    items.into_iter().map(demand).collect()
}

pub(super) fn diagnose<R: Encode + Search>(
    rules: &R,
    start: Placement<R>,
    budget: Budget,
    stop: &Cancellation,
) -> Diagnosis {
    if let Some(conflict) = rules.count() {
        return Diagnosis::Impossible(conflict);
    }
    let mut limit = Limit::new(budget, stop.clone());
    let (mut best, mut effort) = ((rules.score(&start).cost, start), EFFORT.0);
    while !best.0.is_feasible() && !limit.is_reached() {
        let time = budget.time.map(|time| time.mul_f64((1.0 - limit.used()).max(0.0) / 2.0));
        let task = Task::new(
            Strategy::new(ANNEAL, COOL),
            effort.to_bits(),
            Budget { time, effort: Some(effort) },
        );
        let task = Task { target: Cost::new(0, i64::MAX), ..task };
        let found = rules.run(best.1.clone(), &task, &mut Muted(stop.clone())).ok();
        let found: Option<Placement<R>> = found.and_then(|it| it.best.solution.unpack().ok());
        best = found.map(|it| (rules.score(&it).cost, it)).into_iter().fold(best, Ord::min);
        limit.spend(effort);
        if !best.0.is_feasible()
            && let Some(verdict) = decide(rules, effort, &mut limit)
        {
            return verdict;
        }
        effort *= EFFORT.1;
    }
    if best.0.is_feasible() {
        return Diagnosis::Possible;
    }
    let unplaced = best.1.iter_enumerated().filter(|(_, place)| place.is_none());
    Diagnosis::Undecided(needs_places(rules, unplaced.map(|(item, _)| item)))
}

/// Asks the SAT solver, for so much effort. Shrinking its proof may take all that is left.
fn decide<R: Encode>(rules: &R, effort: f64, limit: &mut Limit) -> Option<Diagnosis> {
    let mut formula = Formula::new(TASK_MEMORY);
    formula.reserve(rules.formula_size() / HARD_PART);
    Unbuilt::check(&formula, limit).ok()?;
    let choices = open_all(rules, Encodings::AUTO, &mut formula);
    let mut assume = |&item: &R::Item| {
        let assumption = formula.variable();
        formula.clause(choices.literals(item).chain([!assumption]));
        assumption
    };
    let placed: Vec<Lit> = choices.open().iter().map(&mut assume).collect();
    let answer = satisfy(formula.clone(), &placed, &mut limit.capped(effort));
    limit.spend(effort);
    let mut doubtful = match answer {
        Answer::Model(_) => return Some(Diagnosis::Possible),
        Answer::Unknown => return None,
        Answer::Core(core) => core,
    };
    let (mut needed, mut conflict) = (Vec::new(), Conflict::default());
    conflict.is_minimal = true;
    while let Some(candidate) = doubtful.pop() {
        let others = [&needed[..], &doubtful[..]].concat();
        let answer = if limit.is_reached() {
            Answer::Unknown
        } else {
            satisfy(formula.clone(), &others, limit)
        };
        conflict.is_minimal &= !matches!(answer, Answer::Unknown);
        match answer {
            Answer::Core(core) => doubtful.retain(|lit| core.contains(lit)),
            Answer::Model(_) | Answer::Unknown => needed.push(candidate),
        }
    }
    let items = choices.open().iter().zip(&placed).filter(|(_, lit)| needed.contains(lit));
    conflict.demands = needs_places(rules, items.map(|(&item, _)| item));
    Some(Diagnosis::Impossible(conflict))
}
