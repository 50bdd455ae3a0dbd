//! Core-guided search: OLL (Morgado, Dodaro and Marques-Silva, 2014).
//!
//! Assume that no term is true. Where some cannot all be false, their least weight goes into the
//! lower bound, and a counter over them charges for each true one after the first. Heavy terms are
//! assumed first (stratification), and one that would pass the best model is ruled out (hardening).
//!
//! With all terms assumed, a solver may find neither a core nor a model. The search then goes by
//! topics: first each alone, which finds the local cores, and then one on top of another, leaving
//! out those that take too long, which finds ever better models.

use std::collections::BTreeMap;

use crate::session::{End, Session};
use crate::solvers::Answer;
use crate::{Count, Encoding, Formula, Lit, Term};

/// The most topics that a counter takes over from its core.
const MOST_TOPICS: usize = 8;

pub struct Oll {
    /// What is left of each term's weight.
    weights: BTreeMap<Lit, u128>,
    bound: u128,
    /// By the highest of its outputs that is a term yet.
    counters: BTreeMap<Lit, Vec<Counter>>,
    /// Counters wait until the assumed terms have no more cores, which keeps cores apart.
    waiting: Vec<Counter>,
    /// Each term has at least one.
    topics: BTreeMap<Lit, Vec<usize>>,
    /// For each topic, the least weight of its terms that are assumed.
    least: Vec<u128>,
    /// The share of the budget at which it gives up.
    until: f64,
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
    pub fn new(formula: &Formula, until: f64) -> Self {
        let (mut weights, mut topics) = (BTreeMap::new(), BTreeMap::<Lit, Vec<usize>>::new());
        for (place, &(lit, weight)) in formula.objective.iter().enumerate() {
            *weights.entry(lit).or_default() += weight;
            let known = formula.topics.partition_point(|&(first, _)| first <= place);
            let own = formula.topics[..known].last().map_or(&[][..], |(_, topics)| topics);
            topics.entry(lit).or_default().extend(if own.is_empty() { &[0] } else { own });
        }
        let least = vec![u128::MAX; topics.values().flatten().max().map_or(0, |last| last + 1)];
        let (counters, waiting) = Default::default();
        Self { weights, bound: formula.offset, counters, waiting, topics, least, until }
    }

    /// Returns when its share of the budget is used.
    pub fn run(&mut self, session: &mut Session<'_>) -> Result<(), End> {
        while session.upper.is_none() && self.has_time(session) {
            self.settle(session, session.settings.patience)?;
        }
        let mut patience = session.settings.topic_patience;
        while self.has_time(session) {
            self.all_at_once(session, 8 * patience)?;
            self.each_alone(session, patience)?;
            self.one_on_another(session, patience)?;
            patience = (patience * 4).min(u32::MAX.into());
        }
        Ok(())
    }

    fn has_time(&self, session: &Session<'_>) -> bool {
        session.limit.used() < self.until
    }

    fn all_at_once(&mut self, session: &mut Session<'_>, patience: u64) -> Result<(), End> {
        let mut least = u128::MAX;
        loop {
            least = self.next_stratum(least);
            self.least.fill(least);
            if !self.settle(session, patience)? {
                return Ok(());
            }
        }
    }

    fn each_alone(&mut self, session: &mut Session<'_>, patience: u64) -> Result<(), End> {
        for topic in 0..self.least.len() {
            self.least.fill(u128::MAX);
            let mut least = u128::MAX;
            while least > 1 && self.has_time(session) {
                least = self.next_stratum(least);
                self.widen(topic, least, session, patience)?;
            }
        }
        Ok(())
    }

    fn one_on_another(&mut self, session: &mut Session<'_>, patience: u64) -> Result<(), End> {
        self.least.fill(u128::MAX);
        let mut least = u128::MAX;
        while least > 1 {
            least = self.next_stratum(least);
            for topic in 0..self.least.len() {
                self.widen(topic, least, session, patience)?;
            }
        }
        Ok(())
    }

    /// Assumes a topic's terms down to this weight too, unless that takes too long.
    fn widen(
        &mut self,
        topic: usize,
        least: u128,
        session: &mut Session<'_>,
        patience: u64,
    ) -> Result<(), End> {
        if !self.has_time(session) {
            return Ok(());
        }
        let (count, before) = (self.assumed().len(), self.least[topic]);
        self.least[topic] = least;
        if self.assumed().len() > count && !self.settle(session, patience)? {
            self.least[topic] = before;
        }
        Ok(())
    }

    fn assumed(&self) -> Vec<Lit> {
        let is_assumed = |&(lit, &weight): &(&Lit, &u128)| {
            self.topics[lit].iter().any(|&topic| weight >= self.least[topic])
        };
        self.weights.iter().filter(is_assumed).map(|(&lit, _)| !lit).collect()
    }

    /// Relaxes the assumed terms until they can all be false. Whether it got that far.
    fn settle(&mut self, session: &mut Session<'_>, patience: u64) -> Result<bool, End> {
        let mut left = patience;
        let is_settled = loop {
            if left == 0 || !self.has_time(session) {
                break false;
            }
            session.listen()?;
            self.harden(session);
            match session.solve(&self.assumed(), left.min(session.settings.patience))? {
                Answer::Core(core) => {
                    let core = shrink(session, core)?;
                    self.relax(&core, &mut session.formula);
                    session.raise(self.bound)?;
                    left = patience;
                }
                Answer::Model(model) => {
                    session.offer(&model)?;
                    if self.waiting.is_empty() {
                        break true;
                    }
                    self.release(&mut session.formula);
                }
                Answer::Unknown => left = left.saturating_sub(session.settings.patience),
            }
        };
        self.release(&mut session.formula);
        Ok(is_settled)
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
    fn relax(&mut self, core: &[Lit], formula: &mut Formula) {
        let core: Vec<Lit> = core.iter().map(|&lit| !lit).collect();
        let weight = core.iter().map(|lit| self.weights[lit]).min().unwrap_or(0);
        self.bound += weight;
        for lit in &core {
            self.weights.entry(*lit).and_modify(|left| *left -= weight);
            self.waiting.extend(self.counters.remove(lit).into_iter().flatten());
        }
        self.weights.retain(|_, left| *left > 0);
        formula.clause(core.iter().copied());
        self.waiting.push(Counter { core, weight, charged: 1, count: None });
    }

    /// Makes terms of the waiting counters' next outputs.
    fn release(&mut self, formula: &mut Formula) {
        for mut counter in std::mem::take(&mut self.waiting) {
            let Some(lit) = counter.next(formula) else { continue };
            let mut topics: Vec<usize> =
                counter.core.iter().flat_map(|lit| &self.topics[lit]).copied().collect();
            topics.sort_unstable();
            let mut runs: Vec<&[usize]> = topics.chunk_by(|a, b| a == b).collect();
            runs.sort_by_key(|run| std::cmp::Reverse(run.len()));
            let commonest = runs.iter().take(MOST_TOPICS).map(|run| run[0]);
            self.topics.entry(lit).or_default().extend(commonest);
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
    while needed < core.len() && (2..=session.settings.largest_shrunk).contains(&core.len()) {
        let without = [&core[..needed], &core[needed + 1..]].concat();
        match session.solve(&without, session.settings.shrinking)? {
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
