//! Literals, numbered as in DIMACS.

use std::ops::Not;

/// A variable or its negation. Variable 1 is always true, so that constants are literals too.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Lit(pub(crate) i32);

impl Lit {
    /// The constant true.
    pub const TRUE: Self = Self(1);
    /// The constant false.
    pub const FALSE: Self = Self(-1);

    /// Whether it is true or false whatever is decided.
    pub fn is_constant(self) -> bool {
        self.variable() == 1
    }

    /// This literal if `value` is true, and otherwise its negation.
    pub fn is(self, value: bool) -> Self {
        if value { self } else { !self }
    }

    pub(crate) fn variable(self) -> usize {
        self.0.unsigned_abs() as usize
    }

    pub(crate) fn is_positive(self) -> bool {
        self.0 > 0
    }
}

impl From<bool> for Lit {
    fn from(value: bool) -> Self {
        Self::TRUE.is(value)
    }
}

impl Not for Lit {
    type Output = Self;

    fn not(self) -> Self {
        Self(-self.0)
    }
}

/// A literal with a weight.
pub type Term = (Lit, u128);
