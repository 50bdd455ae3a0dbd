//! Counting true literals, an encoding to a file.

mod adder;
mod combinatorial;
mod network;
mod product;
mod sequential;
mod totalizer;

use std::ops::RangeInclusive;

pub use adder::Binary;

use crate::sharing::Shared;
use crate::{Formula, Lit};

/// A way to count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    /// A clause for each forbidden subset. Where those are too many, the adder stands in.
    Combinatorial,
    /// The sequential counter.
    Sequential,
    /// The cardinality network.
    Network,
    /// The bit adder.
    Adder,
    /// The totalizer.
    Totalizer,
    /// One of these, by the number of literals and the bound.
    Auto,
}

impl Encoding {
    /// All, with their names.
    pub const NAMES: [(&str, Self); 6] = [
        ("C", Self::Combinatorial),
        ("S", Self::Sequential),
        ("CN", Self::Network),
        ("A", Self::Adder),
        ("T", Self::Totalizer),
        ("auto", Self::Auto),
    ];

    /// The counter that is about the smallest of those that propagate fully.
    fn counter(self, literals: usize, limit: usize) -> Self {
        match self {
            Self::Auto if limit <= 2 => Self::Sequential,
            Self::Auto if limit <= 64 => Self::Totalizer,
            Self::Auto => Self::Network,
            Self::Combinatorial if literals > combinatorial::MOST_COUNTED => Self::Adder,
            other => other,
        }
    }

    /// About the least that a counter takes for each input.
    fn least_literals(self, limit: usize) -> usize {
        match self {
            Self::Network | Self::Adder => limit.min(64),
            _ => 4 * limit,
        }
    }

    /// The most subsets that it would list for a hard bound on so many literals.
    fn patience(self, literals: usize) -> usize {
        match self {
            Self::Combinatorial => combinatorial::MOST_SUBSETS,
            Self::Auto => 3 * literals,
            _ => literals,
        }
    }
}

/// How many of some literals are true, in unary.
#[derive(Clone, Debug)]
pub struct Count {
    /// How many are the constant true.
    fixed: i64,
    /// How many are not constant.
    free: i64,
    /// Whether at least 1, 2, … of the free ones are true, up to the limit.
    outputs: Vec<Lit>,
}

impl Count {
    /// Whether the count is `least` or more. That must not be above the limit that it was made with.
    pub fn at_least(&self, least: i64) -> Lit {
        match least - self.fixed {
            ..=0 => Lit::TRUE,
            needed if needed > self.free => Lit::FALSE,
            needed => self.outputs[needed as usize - 1],
        }
    }
}

/// The number of true constants, and the literals that are not constant.
fn split(literals: &[Lit]) -> (i64, Vec<Lit>) {
    let fixed = literals.iter().filter(|&&lit| lit == Lit::TRUE).count();
    (fixed as i64, literals.iter().copied().filter(|lit| !lit.is_constant()).collect())
}

impl Formula {
    /// Counts up to `limit`. A literal may be listed several times.
    pub fn count(&mut self, literals: &[Lit], limit: i64, encoding: Encoding) -> Count {
        let (fixed, free) = split(literals);
        let limit = (limit - fixed).clamp(0, free.len() as i64) as usize;
        let key = self.key(&free).map(|key| (key, limit));
        let known = key.as_ref().and_then(|key| self.shared.as_ref()?.counters.get(key).cloned());
        let outputs = known.unwrap_or_else(|| self.counter(&free, limit, encoding));
        if let (Some(key), Some(shared)) = (key, &mut self.shared) {
            shared.counters.entry(key).or_insert_with(|| outputs.clone());
        }
        Count { fixed, free: free.len() as i64, outputs }
    }

    fn counter(&mut self, free: &[Lit], limit: usize, encoding: Encoding) -> Vec<Lit> {
        match encoding.counter(free.len(), limit) {
            _ if limit == 0 => Vec::new(),
            _ if limit == 1 => vec![self.any(free.iter().copied())],
            counter if !self.reserve(free.len() * counter.least_literals(limit)) => {
                vec![Lit::FALSE; limit]
            }
            Encoding::Combinatorial => combinatorial::count(self, free, limit),
            Encoding::Sequential => sequential::count(self, free, limit),
            Encoding::Network => by_halves(self, free, limit, network::merge),
            Encoding::Totalizer | Encoding::Auto => by_halves(self, free, limit, totalizer::merge),
            Encoding::Adder => {
                let sum = self.sum(free.iter().map(|&lit| (lit, 1)));
                (1..=limit as u128).map(|least| sum.at_least(self, least)).collect()
            }
        }
    }

    /// For each unit by which the number of true literals can leave a range, whether it does. Units past the
    /// first `most` on either side may be left out.
    pub fn deviation(
        &mut self,
        literals: &[Lit],
        range: RangeInclusive<i64>,
        most: i64,
        encoding: Encoding,
    ) -> Vec<Lit> {
        let (min, max) = range.into_inner();
        let possible: Vec<Lit> =
            literals.iter().copied().filter(|&lit| lit != Lit::FALSE).collect();
        if (min, max) == (0, 0) {
            return possible;
        }
        let highest = (possible.len() as i64).min(max.saturating_add(most));
        let count = self.count(&possible, if highest > max { highest } else { min }, encoding);
        let too_few = (1..=min).rev().take(most as usize).map(|least| !count.at_least(least));
        too_few.chain((max + 1..=highest).map(|least| count.at_least(least))).collect()
    }

    /// Requires from `min` to `max` of the literals to be true.
    pub fn require(&mut self, literals: &[Lit], min: i64, max: i64, encoding: Encoding) {
        let (fixed, mut free) = split(literals);
        let size = free.len() as i64;
        let (mut min, mut max) = ((min - fixed).max(0), (max - fixed).min(size));
        if min > max {
            return self.clause([]);
        }
        let is_new = |(key, shared): (_, &mut Shared)| shared.requirements.insert((key, min, max));
        if (min, max) == (0, size) || !self.key(&free).zip(self.shared.as_mut()).is_none_or(is_new)
        {
            return;
        }
        // The counter only has to reach the bounds that bite, and may count from the other end.
        if (if max < size { max + 1 } else { min })
            > (if min > 0 { size - min + 1 } else { size - max })
        {
            free.iter_mut().for_each(|lit| *lit = !*lit);
            (min, max) = (size - max, size - min);
        }
        let patience = encoding.patience(free.len());
        if combinatorial::forbid_more_than(
            self,
            free.iter().map(|&lit| !lit),
            (size - min) as usize,
            patience,
        ) {
            min = 0;
        }
        if combinatorial::forbid_more_than(self, free.iter().copied(), max as usize, patience) {
            max = size;
        }
        if max == 1 && max < size && matches!(encoding, Encoding::Sequential | Encoding::Auto) {
            match encoding {
                Encoding::Sequential => sequential::at_most_one(self, &free),
                _ => product::at_most_one(self, &free),
            }
            max = size;
        }
        let count = self.count(&free, if max < size { max + 1 } else { min }, encoding);
        self.clause([count.at_least(min)]);
        self.clause([!count.at_least(max + 1)]);
    }
}

/// Merges two unary counts into one, up to a limit.
type Merge = fn(&mut Formula, &[Lit], &[Lit], usize) -> Vec<Lit>;

fn by_halves(formula: &mut Formula, literals: &[Lit], limit: usize, merge: Merge) -> Vec<Lit> {
    if literals.len() <= 1 {
        return literals.to_vec();
    }
    let (left, right) = literals.split_at(literals.len() / 2);
    let [left, right] = [left, right].map(|half| by_halves(formula, half, limit, merge));
    merge(formula, &left, &right, limit)
}

/// Whether a unary count is at least `least`, as far as it was counted.
fn unary(outputs: &[Lit], least: usize) -> Lit {
    least
        .checked_sub(1)
        .map_or(Lit::TRUE, |index| outputs.get(index).copied().unwrap_or(Lit::FALSE))
}
