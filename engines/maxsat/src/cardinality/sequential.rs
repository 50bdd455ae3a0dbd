//! The sequential counter (Sinz, 2005): the unary count of each prefix, from that of the one before.

use super::unary;
use crate::{Formula, Lit};

pub fn count(formula: &mut Formula, literals: &[Lit], limit: usize) -> Vec<Lit> {
    let mut before: Vec<Lit> = literals.first().copied().into_iter().collect();
    for &lit in literals.iter().skip(1) {
        let output = |least: usize| {
            let (already, one_short) = (unary(&before, least), unary(&before, least - 1));
            let output = formula.variable();
            formula.clause([!already, output]);
            formula.clause([!lit, !one_short, output]);
            formula.clause([!output, one_short]);
            formula.clause([!output, already, lit]);
            output
        };
        before = (1..=limit.min(before.len() + 1)).map(output).collect();
    }
    before
}

/// The commonest bound needs only the counter's first column.
pub fn at_most_one(formula: &mut Formula, literals: &[Lit]) {
    let earlier =
        formula.running_any(literals.iter().copied().take(literals.len().saturating_sub(1)));
    earlier
        .iter()
        .zip(literals.iter().skip(1))
        .for_each(|(&earlier, &lit)| formula.clause([!earlier, !lit]));
}
