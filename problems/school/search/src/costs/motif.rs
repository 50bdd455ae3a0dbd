//! An arrangement of busy and free times, on masks.

use school_document::primitives;

use crate::mask::Mask;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Motif<const W: usize> {
    /// The times whose state is prescribed, and those of them that are busy.
    fixed: Mask<W>,
    busy: Mask<W>,
    /// Sets of times that each have a busy one.
    used: Vec<Mask<W>>,
}

impl<const W: usize> Motif<W> {
    /// Returns `None` for a motif that can never show.
    pub fn new(motif: &primitives::Motif) -> Option<Self> {
        let (single, used): (Vec<Mask<W>>, Vec<Mask<W>>) =
            motif.busy.iter().map(|times| Mask::of(times)).partition(|times| times.count() == 1);
        let (busy, free) =
            (single.into_iter().fold(Mask::EMPTY, |all, it| all | it), Mask::of(&motif.free));
        (!busy.meets(free) && !used.contains(&Mask::EMPTY)).then_some(Self {
            fixed: busy | free,
            busy,
            used,
        })
    }

    /// Its sets of times, if it asks only that each of those has a busy one.
    pub fn groups_alone(&self) -> Option<&[Mask<W>]> {
        self.fixed.is_empty().then_some(&self.used)
    }

    /// All the times that it speaks of.
    pub fn times(&self) -> Mask<W> {
        self.used.iter().fold(self.fixed, |all, &times| all | times)
    }

    #[inline(always)]
    pub fn shows_in(&self, busy: Mask<W>) -> bool {
        busy & self.fixed == self.busy && self.used.iter().all(|times| times.meets(busy))
    }

    /// The same motif, so many times earlier.
    pub fn lowered_by(&self, times: usize) -> Self {
        let used = self.used.iter().map(|it| it.lowered_by(times)).collect();
        Self { fixed: self.fixed.lowered_by(times), busy: self.busy.lowered_by(times), used }
    }
}
