//! A clause for each subset that must not be all true. It needs no counter, and grows binomially.

use crate::{Formula, Lit};

/// The most clauses for one hard bound.
pub const MOST_SUBSETS: usize = 20_000;
/// The most literals that are counted this way, which takes two clauses for each of their subsets.
pub const MOST_COUNTED: usize = 10;

/// Allows at most `most` of the literals, unless that takes more than `patience` clauses.
pub fn forbid_more_than(
    formula: &mut Formula,
    literals: impl Iterator<Item = Lit>,
    most: usize,
    patience: usize,
) -> bool {
    let negated: Vec<Lit> = literals.map(|lit| !lit).collect();
    if most >= negated.len() {
        return true;
    }
    let size = (most + 1).min(negated.len() - most - 1);
    let subsets = (0..size).try_fold(1, |subsets, index| {
        Some(subsets * (negated.len() - index) / (index + 1)).filter(|&n| n <= patience)
    });
    subsets.inspect(|_| clauses(formula, &negated, most + 1, Lit::FALSE)).is_some()
}

pub fn count(formula: &mut Formula, literals: &[Lit], limit: usize) -> Vec<Lit> {
    let negated: Vec<Lit> = literals.iter().map(|&lit| !lit).collect();
    let output = |least: usize| {
        let output = formula.variable();
        clauses(formula, &negated, least, output);
        clauses(formula, literals, literals.len() - least + 1, !output);
        output
    };
    (1..=limit).map(output).collect()
}

/// A clause for each subset of this size, with one more literal.
fn clauses(formula: &mut Formula, literals: &[Lit], size: usize, extra: Lit) {
    let mut chosen: Vec<usize> = (0..size).collect();
    loop {
        formula.clause(chosen.iter().map(|&index| literals[index]).chain([extra]));
        let Some(place) = (0..size).rfind(|&place| chosen[place] + size - place < literals.len())
        else {
            return;
        };
        let next = chosen[place] + 1;
        chosen[place..].iter_mut().zip(next..).for_each(|(index, value)| *index = value);
    }
}
