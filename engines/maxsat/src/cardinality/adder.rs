//! Weighted sums in binary, from full adders (Warners, 1998). They are small whatever the weights,
//! but propagate poorly.

use std::collections::VecDeque;

use crate::{Formula, Lit, Term};

/// A number, lowest bit first.
#[derive(Clone, Debug)]
pub struct Binary(Vec<Lit>);

impl Formula {
    /// The total weight of the true literals.
    pub fn sum(&mut self, terms: impl IntoIterator<Item = Term>) -> Binary {
        let mut columns: Vec<VecDeque<Lit>> = Vec::new();
        for (lit, weight) in
            terms.into_iter().filter(|&(lit, weight)| lit != Lit::FALSE && weight > 0)
        {
            let width = weight.ilog2() as usize + 1;
            columns.resize(columns.len().max(width), VecDeque::new());
            (0..width)
                .filter(|bit| weight >> bit & 1 == 1)
                .for_each(|bit| columns[bit].push_back(lit));
        }
        let mut bits = Vec::new();
        while let Some(mut column) = columns.get_mut(bits.len()).map(std::mem::take) {
            while column.len() > 1 {
                let (sum, carry) =
                    self.add([(); 3].map(|()| column.pop_front().unwrap_or(Lit::FALSE)));
                column.push_back(sum);
                columns.resize(columns.len().max(bits.len() + 2), VecDeque::new());
                columns[bits.len() + 1].push_back(carry);
            }
            bits.push(column.pop_front().unwrap_or(Lit::FALSE));
        }
        Binary(bits)
    }

    fn add(&mut self, [a, b, c]: [Lit; 3]) -> (Lit, Lit) {
        let (sum, carry) = (self.variable(), self.variable());
        for pattern in 0..8u8 {
            let differs = |lit: Lit, bit: u8| lit.is(pattern >> bit & 1 == 0);
            self.clause([
                differs(a, 0),
                differs(b, 1),
                differs(c, 2),
                sum.is(pattern.count_ones() % 2 == 1),
            ]);
        }
        for (x, y) in [(a, b), (a, c), (b, c)] {
            self.clause([!x, !y, carry]);
            self.clause([x, y, !carry]);
        }
        (sum, carry)
    }
}

impl Binary {
    /// Whether the number is `least` or more.
    pub fn at_least(&self, formula: &mut Formula, least: u128) -> Lit {
        if least.unbounded_shr(self.0.len() as u32) > 0 {
            return Lit::FALSE;
        }
        (0..).zip(&self.0).fold(Lit::TRUE, |lower, (place, &bit)| {
            if least.unbounded_shr(place) & 1 == 1 {
                formula.all([bit, lower])
            } else {
                formula.any([bit, lower])
            }
        })
    }
}
