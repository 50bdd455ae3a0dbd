//! The totalizer (Bailleux and Boufkhad, 2003): two counts merge by a clause for each pair of values.

use super::unary;
use crate::{Formula, Lit};

pub fn merge(formula: &mut Formula, left: &[Lit], right: &[Lit], limit: usize) -> Vec<Lit> {
    let outputs: Vec<Lit> =
        (0..limit.min(left.len() + right.len())).map(|_| formula.variable()).collect();
    for a in 0..=left.len() {
        for b in 0..=right.len().min(outputs.len() - a) {
            formula.clause([!unary(left, a), !unary(right, b), unary(&outputs, a + b)]);
            formula.clause([unary(left, a + 1), unary(right, b + 1), !unary(&outputs, a + b + 1)]);
        }
    }
    outputs
}
