//! Core-guided search: OLL (Morgado, Dodaro and Marques-Silva, 2014).
//!
//! Assume that no term is true. Where some cannot all be false, their least weight goes into the
//! lower bound, and a counter over them charges for each true one after the first. Heavy terms are
//! assumed first (stratification), and one that would pass the best model is ruled out (hardening).

use std::collections::BTreeMap;

use crate::session::{End, Session};
use crate::solvers::Answer;
use crate::{Count, Encoding, Formula, Lit, Term};

/// The conflicts that may go into showing that a core does not need one of its literals.
const SHRINKING: u64 = 200;
/// Larger cores are not shrunk.
const LARGEST_SHRUNK: usize = 200;
/// The conflicts after which it looks whether its share of the budget is over.
const PATIENCE: u64 = 20_000;

pub struct Oll {
    /// What is left of each term's weight.
    weights: BTreeMap<Lit, u128>,
    bound: u128,
    /// By the highest of its outputs that is a term yet.
    counters: BTreeMap<Lit, Vec<Counter>>,
}

/// Each true literal of a core after the first costs `weight`.
struct Counter {
    core: Vec<Lit>,
    weight: u128,
    /// The terms so far charge for counts up to this.
    charged: i64,
    count: Option<(i64, Count)>,
}

impl Counter {
    /// The term for the next higher count, if there is one.
    fn next(&mut self, formula: &mut Formula) -> Option<Lit> {
        self.charged += 1;
        if self.charged > self.core.len() as i64 {
            return None;
        }
        self.count.take_if(|(limit, _)| *limit < self.charged);
        let limit = 2 * self.charged;
        let (_, count) = self
            .count
            .get_or_insert_with(|| (limit, formula.count(&self.core, limit, Encoding::Totalizer)));
        Some(count.at_least(self.charged))
    }
}

impl Oll {
    pub fn new(formula: &Formula) -> Self {
        let mut weights = BTreeMap::new();
        formula
            .objective
            .iter()
            .for_each(|&(lit, weight)| *weights.entry(lit).or_default() += weight);
        Self { weights, bound: formula.offset, counters: BTreeMap::new() }
    }

    /// Returns when the share `until` of the budget is used.
    pub fn run(&mut self, session: &mut Session<'_>, until: f64) -> Result<(), End> {
        // Without a model to show yet, the first stratum is empty.
        let mut least =
            if session.upper.is_none() { u128::MAX } else { self.next_stratum(u128::MAX) };
        // Counters wait until the stratum has no more cores without them, which keeps cores apart.
        let mut waiting = Vec::new();
        while session.limit.used() < until {
            self.harden(session);
            let assumed: Vec<Lit> = self
                .weights
                .iter()
                .filter(|&(_, &weight)| weight >= least)
                .map(|(&lit, _)| !lit)
                .collect();
            match session.solve(&assumed, PATIENCE)? {
                Answer::Core(core) => {
                    let core = shrink(session, core)?;
                    self.relax(&core, &mut waiting, &mut session.formula);
                    session.raise(self.bound)?;
                }
                Answer::Model(model) => {
                    session.offer(&model)?;
                    if waiting.is_empty() {
                        least = self.next_stratum(least);
                    }
                    waiting
                        .drain(..)
                        .for_each(|counter| self.extend(counter, &mut session.formula));
                }
                Answer::Unknown => {}
            }
        }
        waiting.into_iter().for_each(|counter| self.extend(counter, &mut session.formula));
        Ok(())
    }

    /// Down to half of the heaviest weight that is below `least`.
    fn next_stratum(&self, least: u128) -> u128 {
        self.weights
            .values()
            .filter(|&&weight| weight < least)
            .max()
            .map_or(1, |&weight| weight / 2 + 1)
    }

    fn harden(&mut self, session: &mut Session<'_>) {
        let Some(upper) = session.upper else { return };
        self.weights.retain(|&lit, &mut weight| {
            let affordable = self.bound + weight < upper;
            if !affordable {
                session.formula.clause([!lit]);
            }
            affordable
        });
    }

    /// `core` holds the negations of terms.
    fn relax(&mut self, core: &[Lit], waiting: &mut Vec<Counter>, formula: &mut Formula) {
        let core: Vec<Lit> = core.iter().map(|&lit| !lit).collect();
        let weight = core.iter().map(|lit| self.weights[lit]).min().unwrap_or(0);
        self.bound += weight;
        for lit in &core {
            self.weights.entry(*lit).and_modify(|left| *left -= weight);
            waiting.extend(self.counters.remove(lit).into_iter().flatten());
        }
        self.weights.retain(|_, left| *left > 0);
        formula.clause(core.iter().copied());
        waiting.push(Counter { core, weight, charged: 1, count: None });
    }

    fn extend(&mut self, mut counter: Counter, formula: &mut Formula) {
        if let Some(lit) = counter.next(formula) {
            *self.weights.entry(lit).or_default() += counter.weight;
            self.counters.entry(lit).or_default().push(counter);
        }
    }

    /// The terms and the offset that are the whole objective now.
    pub fn remainder(self, formula: &mut Formula) -> (Vec<Term>, u128) {
        let mut terms: Vec<Term> = self.weights.into_iter().collect();
        for mut counter in self.counters.into_values().flatten() {
            while let Some(lit) = counter.next(formula) {
                terms.push((lit, counter.weight));
            }
        }
        (terms, self.bound)
    }
}

/// Drops the literals that a core can quickly be shown not to need.
fn shrink(session: &mut Session<'_>, mut core: Vec<Lit>) -> Result<Vec<Lit>, End> {
    let mut needed = 0;
    while needed < core.len() && (2..=LARGEST_SHRUNK).contains(&core.len()) {
        let without = [&core[..needed], &core[needed + 1..]].concat();
        match session.solve(&without, SHRINKING)? {
            Answer::Core(smaller) => {
                needed = core[..needed].iter().filter(|lit| smaller.contains(lit)).count();
                core = smaller;
            }
            Answer::Model(model) => needed += session.offer(&model).map(|_| 1)?,
            Answer::Unknown => needed += 1,
        }
    }
    Ok(core)
}
