//! The rules on a resource's busy times, as an automaton that reads the week from its first time to its last.
//!
//! At each time the resource is free or busy, and each of the two steps has a cost. The costs along a path
//! add up to at most what the rules charge for those busy times: exactly that, unless a quadratic rule is
//! badly broken or a rule had to be left out to keep the automaton small.

use rustc_hash::FxHashMap;
use school_document::Bounds;
use school_document::primitives::Measure;
use slotwright_bound::NEVER;

use crate::tariff::{Tariff, add, plus, repeated};

/// The attempts at an automaton: how many units of a quadratic rule's deviation it tells apart, and the most
/// states that it may then have at one time. If the last fails too, the cheapest rule is left out.
const ATTEMPTS: [(i64, usize); 3] = [(10, 500), (3, 1000), (1, 1500)];

/// A [`Pattern`](school_document::primitives::Pattern) with its price.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct BusyRule {
    pub tariff: Tariff,
    pub measure: Measure,
    pub groups: Vec<Vec<usize>>,
    pub bounds: Bounds,
}

/// A step from one time to the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Step {
    /// The state that it leads to.
    pub to: u32,
    /// It is [`NEVER`] for a step that is forbidden.
    pub cost: i64,
}

/// The state 0 is the end of the week, and the last state is its beginning. Every step leads to a lower state.
pub struct Automaton {
    /// For each state, the step of a free time and that of a busy one.
    pub steps: Vec<[Step; 2]>,
    /// The states at each time.
    pub states: Vec<std::ops::Range<usize>>,
}

const FORBIDDEN: Step = Step { to: 0, cost: NEVER };

impl Automaton {
    pub fn new(mut rules: Vec<BusyRule>, times: usize) -> Self {
        rules.sort_by_key(|rule| std::cmp::Reverse(rule.tariff.cost(1)));
        loop {
            if let Some(layers) =
                ATTEMPTS.iter().find_map(|&attempt| unfold(&rules, times, attempt))
            {
                return Self::minimal(&layers);
            }
            rules.pop();
        }
    }

    /// The state at the first time.
    pub fn start(&self) -> usize {
        self.steps.len() - 1
    }

    /// Merges the states that have the same future. Each cost is first moved to the earliest step at which
    /// it is certain, so that futures that differ only by a constant are the same.
    fn minimal(layers: &[Vec<[Step; 2]>]) -> Self {
        let (mut steps, mut states) = (vec![[FORBIDDEN; 2]], vec![0..0; layers.len()]);
        // For each state of the later layer: its merged state, and the cost that is certain from there on.
        let mut later: Vec<(u32, i64)> = Vec::new();
        for (time, layer) in layers.iter().enumerate().rev() {
            let (first, mut known) = (steps.len(), FxHashMap::default());
            let merge = |pair: &[Step; 2]| {
                let pair = pair.map(|step| {
                    let (to, certain) = later.get(step.to as usize).copied().unwrap_or((0, 0));
                    Step { to, cost: plus(step.cost, certain) }
                });
                let certain = if time == 0 { 0 } else { pair[0].cost.min(pair[1].cost) };
                let pair = pair.map(|step| match step.cost {
                    NEVER => FORBIDDEN,
                    cost => Step { cost: cost - certain, ..step },
                });
                let state = *known.entry(pair).or_insert_with(|| {
                    steps.push(pair);
                    steps.len() as u32 - 1
                });
                (state, certain)
            };
            later = layer.iter().map(merge).collect();
            states[time] = first..steps.len();
        }
        Self { steps, states }
    }
}

/// All that the rules have to remember, time by time, unless that is too much. A step leads to a place in
/// the next layer.
fn unfold(
    rules: &[BusyRule],
    times: usize,
    (depth, most_states): (i64, usize),
) -> Option<Vec<Vec<[Step; 2]>>> {
    let mut cells = 0;
    let readers: Vec<Reader<'_>> =
        rules.iter().map(|rule| Reader::new(rule, times, depth, &mut cells)).collect();
    let (mut layers, mut memories) = (Vec::new(), vec![vec![0u32; cells]]);
    for time in 0..times {
        let (mut known, mut next) = (FxHashMap::default(), Vec::new());
        let mut step = |memory: &Vec<u32>, is_busy: bool| {
            let mut memory = memory.clone();
            let cost = readers.iter().map(|it| it.read(time, is_busy, &mut memory)).fold(0, add);
            if cost == NEVER {
                return FORBIDDEN;
            }
            let to = *known.entry(memory).or_insert_with_key(|memory| {
                next.push(memory.clone());
                next.len() as u32 - 1
            });
            Step { to, cost }
        };
        layers.push(memories.iter().map(|it| [step(it, false), step(it, true)]).collect());
        memories = next;
        if memories.len() > most_states {
            return None;
        }
    }
    Some(layers)
}

/// Follows one rule through the week. It has a cell of the memory for its total, and one for each group.
struct Reader<'a> {
    rule: &'a BusyRule,
    total: usize,
    /// For each time, the cells of the groups that have it, and whether it is their last.
    groups: Vec<Vec<(usize, bool)>>,
    /// The last time of any group.
    last: usize,
    /// The total is counted up to `cap`, and each further unit costs `rate`.
    cap: i64,
    rate: i64,
}

impl<'a> Reader<'a> {
    fn new(rule: &'a BusyRule, times: usize, depth: i64, cells: &mut usize) -> Self {
        let (total, mut groups) = (*cells, vec![Vec::new(); times]);
        for (cell, group) in (total + 1..).zip(&rule.groups) {
            group.iter().for_each(|&time| groups[time].push((cell, Some(&time) == group.last())));
        }
        *cells += 1 + rule.groups.len();
        let BusyRule { tariff, bounds, .. } = *rule;
        let size =
            |group: &Vec<usize>| if rule.measure == Measure::UsedGroups { 1 } else { group.len() };
        let most = rule.groups.iter().map(size).sum::<usize>() as i64;
        let cap = match bounds.max >= most {
            true => bounds.min,
            false => bounds.min.max(bounds.max) + tariff.distinct_units(depth),
        };
        let [at_cap, beyond] = [cap, cap + 1].map(|count| tariff.cost(bounds.deviation(count)));
        let rate = if beyond == NEVER { NEVER } else { beyond - at_cap };
        let last = groups.iter().rposition(|groups| !groups.is_empty()).unwrap_or(0);
        Self { rule, total, groups, last, cap, rate }
    }

    /// Takes in one time, and returns the cost that this makes certain.
    fn read(&self, time: usize, is_busy: bool, memory: &mut [u32]) -> i64 {
        let BusyRule { tariff, bounds, measure, .. } = *self.rule;
        let (mut total, mut cost) = (i64::from(memory[self.total]), 0);
        for &(cell, is_last) in &self.groups[time] {
            let seen = &mut memory[cell];
            match measure {
                // The cell is 0 before the first busy time, and then 1 more than the free times since the last.
                Measure::IdleTimes if is_busy => {
                    total += i64::from(std::mem::replace(seen, 1).max(1) - 1)
                }
                Measure::IdleTimes => *seen += u32::from(*seen > 0),
                Measure::UsedGroups if is_busy => {
                    total += i64::from(1 - std::mem::replace(seen, 1))
                }
                Measure::UsedGroups => {}
                Measure::BusyTimesInEach => *seen += u32::from(is_busy),
            }
            let count = if is_last { std::mem::take(seen) } else { 0 };
            if measure == Measure::BusyTimesInEach && count > 0 {
                cost = add(cost, tariff.cost(bounds.deviation(count.into())));
            }
        }
        if measure != Measure::BusyTimesInEach {
            cost = add(cost, repeated(self.rate, (total - self.cap).max(0)));
            total = total.min(self.cap);
            if time == self.last {
                cost = add(cost, tariff.cost(bounds.deviation(std::mem::take(&mut total))));
            }
            memory[self.total] = total as u32;
        }
        cost
    }
}
