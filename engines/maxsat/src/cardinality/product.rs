//! At most one, by the product encoding (Chen, 2010): with the literals laid out in a square, at
//! most one row and one column may hold a true one. It takes two clauses a literal.

use super::Encoding;
use crate::{Formula, Lit};

pub fn at_most_one(formula: &mut Formula, literals: &[Lit]) {
    let width = literals.len().isqrt().max(2);
    let rows: Vec<Lit> =
        literals.chunks(width).map(|row| formula.any(row.iter().copied())).collect();
    let column = |first: usize| formula.any(literals.iter().copied().skip(first).step_by(width));
    let columns: Vec<Lit> = (0..width).map(column).collect();
    formula.require(&rows, 0, 1, Encoding::Auto);
    formula.require(&columns, 0, 1, Encoding::Auto);
}
