//! The cardinality network (Asín, Nieuwenhuis, Oliveras and Rodríguez-Carbonell, 2009): Batcher's
//! odd-even merge, without the comparators that only feed outputs past the limit.

use crate::{Formula, Lit};

pub fn merge(formula: &mut Formula, left: &[Lit], right: &[Lit], limit: usize) -> Vec<Lit> {
    let (left, right) = (&left[..left.len().min(limit)], &right[..right.len().min(limit)]);
    let mut outputs = Vec::new();
    match (left, right) {
        ([], only) | (only, []) => outputs.extend(only),
        (&[a], &[b]) => compare(formula, a, b, &mut outputs, limit),
        _ => {
            let alternate = |list: &[Lit], first: usize| {
                list.iter().copied().skip(first).step_by(2).collect::<Vec<_>>()
            };
            let odd = merge(formula, &alternate(left, 0), &alternate(right, 0), limit / 2 + 1);
            let even = merge(formula, &alternate(left, 1), &alternate(right, 1), limit / 2);
            outputs.push(odd[0]);
            for index in 0..even.len().max(odd.len() - 1) {
                match (even.get(index), odd.get(index + 1)) {
                    (Some(&a), Some(&b)) => compare(formula, a, b, &mut outputs, limit),
                    (a, b) => outputs.extend(a.or(b)),
                }
            }
        }
    }
    outputs.truncate(limit);
    outputs
}

fn compare(formula: &mut Formula, a: Lit, b: Lit, outputs: &mut Vec<Lit>, limit: usize) {
    outputs.push(formula.any([a, b]));
    if outputs.len() < limit {
        outputs.push(formula.all([a, b]));
    }
}
