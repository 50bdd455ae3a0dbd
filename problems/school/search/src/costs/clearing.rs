//! A slope for the hard rules that only an emptied day or half day can mend.
//!
//! A teacher who may not work both halves of a day breaks that rule as much with one lesson in the afternoon as with
//! four. So each lesson that would still have to leave adds to the energy, though not to the cost.

use smallvec::SmallVec;

use super::pattern::{Measure, Pattern};
use crate::mask::Mask;

/// A hard limit on the groups of times that are used, or on combinations of such groups.
#[derive(Clone)]
pub struct Clearing<const W: usize> {
    /// Each case counts while all its groups of times are used.
    cases: Vec<SmallVec<[Mask<W>; 2]>>,
    /// How many cases are allowed.
    most: usize,
}

impl<const W: usize> Clearing<W> {
    /// The pattern as such a limit, if it is one.
    pub fn of(pattern: &Pattern<W>) -> Option<Self> {
        let (counter, most) = (&pattern.counter, usize::try_from(pattern.bounds.max).ok()?);
        let cases: Vec<SmallVec<_>> = match counter.measure {
            Measure::Used => counter.groups.iter().map(|&times| [times][..].into()).collect(),
            Measure::Motifs(0) => counter
                .motifs
                .iter()
                .map(|all| only(all)?.groups_alone().map(SmallVec::from))
                .collect::<Option<_>>()?,
            _ => return None,
        };
        (pattern.price.required && pattern.price.worth == 0 && most < cases.len())
            .then_some(Self { cases, most })
    }

    /// The lessons that have to leave, beyond the first of each case that is too many.
    #[inline]
    pub fn lessons_left(&self, busy: Mask<W>) -> usize {
        let lightest = |groups: &SmallVec<[Mask<W>; 2]>| {
            groups.iter().map(|&it| (it & busy).count()).min()?.checked_sub(1)
        };
        let mut loads: SmallVec<[usize; 16]> = self.cases.iter().filter_map(lightest).collect();
        match loads.len().saturating_sub(self.most) {
            0 => 0,
            1 => loads.into_iter().min().unwrap_or(0),
            excess => {
                loads.sort_unstable();
                loads[..excess].iter().sum()
            }
        }
    }
}

fn only<T>(items: &[T]) -> Option<&T> {
    items.first().filter(|_| items.len() == 1)
}
