//! Values of variables.

use std::ops::Range;

use crate::literal::{Lit, Term};

/// A value, or none yet, for each variable.
#[derive(Clone, Debug)]
pub struct Assignment(Vec<Option<bool>>);

impl Default for Assignment {
    fn default() -> Self {
        Self(vec![None, Some(true)])
    }
}

impl Assignment {
    /// The literal's value, if it has one.
    pub fn get(&self, lit: Lit) -> Option<bool> {
        self.0.get(lit.variable()).copied().flatten().map(|value| value == lit.is_positive())
    }

    /// Whether the literal is known to be true.
    pub fn holds(&self, lit: Lit) -> bool {
        self.get(lit) == Some(true)
    }

    /// Makes the literal true. A constant stays as it is.
    pub fn set(&mut self, lit: Lit) {
        if !lit.is_constant() {
            self.0.resize(self.0.len().max(lit.variable() + 1), None);
            self.0[lit.variable()] = Some(lit.is_positive());
        }
    }

    pub(crate) fn forget(&mut self, variables: Range<usize>) {
        self.0.iter_mut().take(variables.end).skip(variables.start).for_each(|value| *value = None);
    }

    /// The true literals.
    pub(crate) fn literals(&self) -> impl Iterator<Item = Lit> {
        self.0
            .iter()
            .enumerate()
            .filter_map(|(variable, value)| Some(Lit(variable as i32).is((*value)?)))
    }

    pub(crate) fn weight(&self, terms: &[Term]) -> u128 {
        terms.iter().filter(|&&(lit, _)| self.holds(lit)).map(|&(_, weight)| weight).sum()
    }
}
