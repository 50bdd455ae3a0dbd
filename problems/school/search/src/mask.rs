//! Sets of times as bits, after Demirović and Musliu (2016). Bit `i` is time `i`.
//!
//! The number of words is a constant of the type, so a school of up to 64 times pays for one
//! machine word, and every loop over the words is unrolled.

use std::array;
use std::ops::{BitAnd, BitOr, BitOrAssign, BitXor, BitXorAssign, Not};

use school_document::TimeId;
use slotwright_common::Random;

/// A set of up to `64 × W` times.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Mask<const W: usize>([u64; W]);

impl<const W: usize> Default for Mask<W> {
    fn default() -> Self {
        Self::EMPTY
    }
}

impl<const W: usize> Mask<W> {
    pub const EMPTY: Self = Self([0; W]);

    pub fn of(times: &[TimeId]) -> Self {
        Self::from_bits(times.iter().map(|time| time.index()))
    }

    pub fn from_bits(bits: impl IntoIterator<Item = usize>) -> Self {
        let mut mask = Self::EMPTY;
        bits.into_iter().for_each(|bit| mask.set(bit, true));
        mask
    }

    #[inline(always)]
    pub fn set(&mut self, bit: usize, value: bool) {
        let word = &mut self.0[bit / 64];
        *word = *word & !(1 << (bit % 64)) | u64::from(value) << (bit % 64);
    }

    /// Whether a bit is set. One past the last word is not.
    #[inline(always)]
    pub fn has(&self, bit: usize) -> bool {
        (bit < 64 * W) & (self.0[bit / 64 % W] >> (bit % 64) & 1 == 1)
    }

    #[inline(always)]
    pub fn is_empty(self) -> bool {
        self.0.iter().fold(0, |any, word| any | word) == 0
    }

    #[inline(always)]
    pub fn meets(self, other: Self) -> bool {
        !(self & other).is_empty()
    }

    #[inline(always)]
    pub fn count(self) -> usize {
        self.0.iter().map(|word| word.count_ones() as usize).sum()
    }

    #[inline(always)]
    pub fn first(self) -> Option<usize> {
        let word = self.0.iter().position(|&word| word != 0)?;
        Some(word * 64 + self.0[word].trailing_zeros() as usize)
    }

    #[inline(always)]
    pub fn last(self) -> Option<usize> {
        let word = self.0.iter().rposition(|&word| word != 0)?;
        Some(word * 64 + self.0[word].ilog2() as usize)
    }

    /// The set bits, ascending.
    #[inline(always)]
    pub fn bits(mut self) -> impl Iterator<Item = usize> {
        std::iter::from_fn(move || {
            let bit = self.first()?;
            self.0[bit / 64] &= self.0[bit / 64] - 1;
            Some(bit)
        })
    }

    /// Draws one of the set bits, each as likely as any other, or `None` if there is none.
    #[inline(always)]
    pub fn pick(self, random: &mut Random) -> Option<usize> {
        let mut rank = random.below(self.count()) as u32;
        for (index, &word) in self.0.iter().enumerate() {
            if rank < word.count_ones() {
                return Some(index * 64 + select(word, rank));
            }
            rank -= word.count_ones();
        }
        None
    }

    /// The 64 bits from `from` on, with zeros past the last word.
    #[inline(always)]
    pub fn window(&self, from: usize) -> u64 {
        debug_assert!(from < 64 * W);
        if W == 1 {
            return self.0[0] >> (from % 64);
        }
        let word = |index: usize| u128::from(self.0.get(index).copied().unwrap_or(0));
        ((word(from / 64 + 1) << 64 | word(from / 64)) >> (from % 64)) as u64
    }

    /// The same bits, so many places lower. None may be below that.
    pub fn lowered_by(self, places: usize) -> Self {
        Self::from_bits(self.bits().map(|bit| bit - places))
    }

    /// The bits at which a run of `length` set bits starts.
    #[inline(always)]
    pub fn runs(mut self, length: usize) -> Self {
        for _ in 1..length {
            let next = |index: usize| self.0.get(index + 1).map_or(0, |word| word << 63);
            self = self & Self(array::from_fn(|index| self.0[index] >> 1 | next(index)));
        }
        self
    }
}

/// The place of the set bit that has `rank` set bits below it, found by halving without branches.
#[inline(always)]
fn select(mut word: u64, mut rank: u32) -> usize {
    debug_assert!(rank < word.count_ones());
    let mut place = 0;
    for half in [32, 16, 8, 4, 2, 1] {
        let below = (word & ((1 << half) - 1)).count_ones();
        let above = u32::from(rank >= below);
        rank -= below * above;
        word >>= half * above;
        place += half * above;
    }
    place as usize
}

macro_rules! word_by_word {
    ($($name:ident $method:ident),*) => {$(
        impl<const W: usize> $name for Mask<W> {
            type Output = Self;

            #[inline(always)]
            fn $method(mut self, other: Self) -> Self {
                for index in 0..W {
                    self.0[index] = self.0[index].$method(other.0[index]);
                }
                self
            }
        }
    )*};
}

word_by_word!(BitAnd bitand, BitOr bitor, BitXor bitxor);

impl<const W: usize> BitOrAssign for Mask<W> {
    #[inline(always)]
    fn bitor_assign(&mut self, other: Self) {
        *self = *self | other;
    }
}

impl<const W: usize> BitXorAssign for Mask<W> {
    #[inline(always)]
    fn bitxor_assign(&mut self, other: Self) {
        *self = *self ^ other;
    }
}

impl<const W: usize> Not for Mask<W> {
    type Output = Self;

    #[inline(always)]
    fn not(self) -> Self {
        self ^ Self([u64::MAX; W])
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    const BITS: [usize; 7] = [0, 5, 62, 63, 64, 65, 200];

    #[test]
    fn runs_and_windows_cross_words() {
        let mask = Mask::<4>::from_bits(BITS);
        assert_eq!(mask.runs(3).bits().collect::<Vec<_>>(), [62, 63]);
        assert_eq!(mask.window(61) & 0xff, 0b11110);
        assert_eq!((mask.first(), mask.last(), mask.count()), (Some(0), Some(200), 7));
    }

    /// Checks every operation against a plain set, on bits that cluster at the ends of words.
    fn check_against_a_set<const W: usize>() {
        let mut random = Random::new(W as u64);
        for _ in 0..40 {
            let [a, b] = [(); 2].map(|()| {
                let edges = [0, W, random.below(W + 1), random.below(W + 1)].map(|word| 64 * word);
                let near = edges.into_iter().flat_map(|edge| edge.saturating_sub(4)..edge + 4);
                near.filter(|&bit| bit < 64 * W && random.chance(0.6)).collect::<BTreeSet<_>>()
            });
            let [x, y] = [&a, &b].map(|set| Mask::<W>::from_bits(set.iter().copied()));
            let set = |mask: Mask<W>| mask.bits().collect::<BTreeSet<_>>();
            assert_eq!(
                [x & y, x | y, x ^ y, x & !y].map(set),
                [&a & &b, &a | &b, &a ^ &b, &a - &b]
            );
            assert_eq!((x.first(), x.last()), (a.first().copied(), a.last().copied()));
            assert_eq!((x.count(), x.meets(y)), (a.len(), !a.is_disjoint(&b)));
            assert!((0..64 * W + 70).all(|bit| x.has(bit) == a.contains(&bit)));
            let starts_a_run = |bit: &usize| (*bit..bit + 3).all(|it| a.contains(&it));
            assert_eq!(set(x.runs(3)), a.iter().copied().filter(starts_a_run).collect());
            for &from in &b {
                let window = a.range(from..from + 64).map(|bit| 1 << (bit - from));
                assert_eq!(x.window(from), window.sum::<u64>());
            }
            assert_eq!((0..500).filter_map(|_| x.pick(&mut random)).collect::<BTreeSet<_>>(), a);
        }
    }

    #[test]
    fn masks_of_every_width_behave_as_sets() {
        check_against_a_set::<1>();
        check_against_a_set::<4>();
        check_against_a_set::<16>();
        check_against_a_set::<64>();
    }

    #[test]
    fn picking_reaches_every_bit_and_no_other() {
        let (mask, mut random) = (Mask::<4>::from_bits(BITS), Random::new(1));
        let picked: BTreeSet<usize> = (0..200).filter_map(|_| mask.pick(&mut random)).collect();
        assert_eq!(picked, BITS.into());
        assert_eq!(Mask::<4>::EMPTY.pick(&mut random), None);
    }
}
