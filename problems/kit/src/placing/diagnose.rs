//! Whether all items can be placed, and which of them cannot: by counting, by annealing, and by a SAT
//! solver that assumes a place for each.

use std::cell::OnceCell;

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

/// What shows by counting that not all items can be placed.
pub struct Count<I> {
    /// The sums, as sentences.
    pub sums: Vec<String>,
    /// Items that cannot all be placed, though any fewer of them can. There may be none.
    pub items: Vec<I>,
}

/// The hard rules as a formula, with an assumption for each item that it has a place.
struct Placer {
    formula: Formula,
    placed: Vec<Lit>,
}

impl Placer {
    fn new<R: Encode>(rules: &R, limit: &Limit) -> Option<Self> {
        let mut formula = Formula::new(TASK_MEMORY);
        formula.reserve(rules.formula_size() / HARD_PART);
        Unbuilt::check(&formula, limit).ok()?;
        let choices = open_all(rules, Encodings::AUTO, &mut formula);
        let assume = |&item: &R::Item| {
            let assumption = formula.variable();
            formula.clause(choices.literals(item).chain([!assumption]));
            assumption
        };
        let placed = choices.open().iter().map(assume).collect();
        Some(Self { formula, placed })
    }

    /// Tries to place the items of these assumptions, with at most so much effort.
    fn place(&self, assumptions: &[Lit], effort: f64, limit: &mut Limit) -> Answer {
        if limit.is_reached() {
            return Answer::Unknown;
        }
        let mut allowance = limit.capped(effort);
        let answer = satisfy(self.formula.clone(), assumptions, &mut allowance);
        limit.spend(allowance.spent() - limit.spent());
        answer
    }

    /// The items of a core that it needs, and whether each was shown to be needed.
    fn shrink<I: Idx>(&self, mut doubtful: Vec<Lit>, limit: &mut Limit) -> (Vec<I>, bool) {
        let (mut needed, mut is_minimal) = (Vec::new(), true);
        while let Some(candidate) = doubtful.pop() {
            let answer = self.place(&[&needed[..], &doubtful[..]].concat(), f64::INFINITY, limit);
            is_minimal &= !matches!(answer, Answer::Unknown);
            match answer {
                Answer::Core(core) => doubtful.retain(|lit| core.contains(lit)),
                Answer::Model(_) | Answer::Unknown => needed.push(candidate),
            }
        }
        let items = (0..self.placed.len()).filter(|&item| needed.contains(&self.placed[item]));
        (items.map(I::from_usize).collect(), is_minimal)
    }

    /// Whether it soon finds places for all items but this.
    fn places_all_but(&self, item: usize, limit: &mut Limit) -> bool {
        let others = [&self.placed[..item], &self.placed[item + 1..]].concat();
        matches!(self.place(&others, EFFORT.0, limit), Answer::Model(_))
    }
}

/// The demands that these items have places.
fn needs_places<R: Rules>(rules: &R, items: &[R::Item]) -> Vec<Demand> {
    let frame = rules.agenda(&rules.blank());
    let demand = |item: &R::Item| {
        let mut demand = Demand::default();
        demand.about = titled(frame.columns[0], &frame.entries[item.index()].lesson);
        demand.text = "needs a place in the timetable".into();
        demand.source = "unplaced".into();
        demand
    };
    items.iter().map(demand).collect()
}

fn impossible<R: Rules>(
    rules: &R,
    Count { sums, items }: Count<R::Item>,
    is_minimal: bool,
    placer: Option<&Placer>,
    limit: &mut Limit,
) -> Diagnosis {
    let mut conflict = Conflict::default();
    (conflict.counts, conflict.demands) = (sums, needs_places(rules, &items));
    conflict.is_minimal = is_minimal && !items.is_empty();
    for (demand, item) in conflict.demands.iter_mut().zip(items) {
        demand.is_enough_to_relax = placer.is_some_and(|it| it.places_all_but(item.index(), limit));
    }
    Diagnosis::Impossible(conflict)
}

pub(super) fn diagnose<R: Encode + Search>(
    rules: &R,
    start: Placement<R>,
    budget: Budget,
    stop: &Cancellation,
) -> Diagnosis {
    let (mut limit, placer) = (Limit::new(budget, stop.clone()), OnceCell::new());
    let placer = |limit: &Limit| placer.get_or_init(|| Placer::new(rules, limit)).as_ref();
    if let Some(count) = rules.count() {
        let placer = (!count.items.is_empty()).then(|| placer(&limit)).flatten();
        return impossible(rules, count, true, placer, &mut limit);
    }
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
        let placer = (!best.0.is_feasible()).then(|| placer(&limit)).flatten();
        match placer.map(|placer| (placer, placer.place(&placer.placed, effort, &mut limit))) {
            Some((_, Answer::Model(_))) => return Diagnosis::Possible,
            Some((placer, Answer::Core(core))) => {
                let (items, is_minimal) = placer.shrink(core, &mut limit);
                let count = Count { sums: Vec::new(), items };
                return impossible(rules, count, is_minimal, Some(placer), &mut limit);
            }
            _ => {}
        }
        effort *= EFFORT.1;
    }
    if best.0.is_feasible() {
        return Diagnosis::Possible;
    }
    let unplaced: Vec<R::Item> = best.1.indices().filter(|&item| best.1[item].is_none()).collect();
    Diagnosis::Undecided(needs_places(rules, &unplaced))
}
