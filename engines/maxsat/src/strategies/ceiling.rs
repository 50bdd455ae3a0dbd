//! "These terms weigh less than k", for ever smaller k.
//!
//! The generalised totalizer (Joshi, Martins and Manquinho, 2015) propagates best, but grows with
//! the number of different sums. Where it would be too large, a binary adder stands in.

use std::collections::{BTreeMap, BTreeSet};

use crate::{Binary, Formula, Lit, Term};

/// The most clauses of a totalizer: so many for each term, within a range. Building one cannot be
/// interrupted.
const CLAUSES_PER_TERM: usize = 300;
/// Whatever the number of terms, that allowance is at least this and at most the next.
const FEWEST_CLAUSES: usize = 50_000;
const MOST_CLAUSES: usize = 2_000_000;

pub enum Ceiling {
    /// For each sum, a literal that it implies. The last stands for all larger sums too.
    Unary(BTreeMap<u128, Lit>),
    Binary(Binary),
}

impl Ceiling {
    /// For any k up to `highest`.
    pub fn new(formula: &mut Formula, terms: &[Term], highest: u128) -> Self {
        let mut merged = BTreeMap::new();
        terms.iter().for_each(|&(lit, weight)| *merged.entry(lit).or_default() += weight);
        let mut terms: Vec<Term> = merged.into_iter().collect();
        terms.sort_by_key(|&(_, weight)| weight);
        // A clause takes four literals, and half of what is left stays free for later ceilings.
        let mut room = (CLAUSES_PER_TERM * terms.len())
            .clamp(FEWEST_CLAUSES, MOST_CLAUSES)
            .min(formula.room() / 8);
        match sums(&terms, highest, &mut room) {
            Some(_) => Self::Unary(totalize(formula, &terms, highest)),
            None => Self::Binary(formula.sum(terms)),
        }
    }

    /// A literal that implies that the terms weigh less than `k`, which is at least 1.
    pub fn below(&self, formula: &mut Formula, k: u128) -> Lit {
        match self {
            Self::Unary(outputs) => formula.all(outputs.range(k..).map(|(_, &output)| !output)),
            Self::Binary(sum) => !sum.at_least(formula, k),
        }
    }
}

/// The sums that the terms can have, unless their totalizer takes more clauses than there is room.
fn sums(terms: &[Term], highest: u128, room: &mut usize) -> Option<BTreeSet<u128>> {
    if terms.len() <= 1 {
        return Some(terms.iter().map(|&(_, weight)| weight.min(highest)).chain([0]).collect());
    }
    let (left, right) = terms.split_at(terms.len() / 2);
    let (left, right) = (sums(left, highest, room)?, sums(right, highest, room)?);
    *room = room.checked_sub(left.len() * right.len())?;
    Some(left.iter().flat_map(|a| right.iter().map(move |b| (a + b).min(highest))).collect())
}

fn totalize(formula: &mut Formula, terms: &[Term], highest: u128) -> BTreeMap<u128, Lit> {
    let mut outputs = BTreeMap::from([(0, Lit::TRUE)]);
    if terms.len() <= 1 {
        outputs.extend(terms.iter().map(|&(lit, weight)| (weight.min(highest), lit)));
        return outputs;
    }
    let (left, right) = terms.split_at(terms.len() / 2);
    let [left, right] = [left, right].map(|half| totalize(formula, half, highest));
    for (a, &from_left) in &left {
        for (b, &from_right) in &right {
            let output = *outputs.entry((a + b).min(highest)).or_insert_with(|| formula.variable());
            formula.clause([!from_left, !from_right, output]);
        }
    }
    outputs
}
