//! The rules that look only at the lengths of an event's pieces.

use school_document::Bounds;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum CutRule {
    Split { duration: Bounds, amount: Bounds },
    Distribute { duration: usize, amount: Bounds },
}

impl CutRule {
    /// How far pieces of these lengths are from keeping the rule. A length of 0 stands for no
    /// piece.
    #[inline(always)]
    pub fn deviation(self, lengths: impl Iterator<Item = usize>) -> i64 {
        match self {
            Self::Split { duration, amount } => {
                let (mut count, mut wrong) = (0, 0);
                for length in lengths {
                    count += i64::from(length > 0);
                    wrong += i64::from(length > 0 && duration.deviation(length as i64) > 0);
                }
                amount.deviation(count) + wrong
            }
            Self::Distribute { duration, amount } => {
                amount.deviation(lengths.map(|length| i64::from(length == duration)).sum())
            }
        }
    }
}
