//! What a landscape has learnt, on its way into a checkpoint or out of one.
//!
//! A landscape has one function for both directions, [`recall`](crate::Landscape::recall), which
//! shows each of its numbers to the memory in turn. A memory that is being packed copies the number,
//! and one that is being unpacked overwrites it. So the two cannot disagree about the order.

use crate::Landscape;

/// No weight is greater, so that sums of weighted costs stay finite.
const HEAVIEST: f32 = 1e30;

/// A list of words. Neighbouring weights are mostly equal, so it is kept as runs.
pub struct Memory {
    /// Each run's length and word. While unpacking, the next run is the last.
    runs: Vec<(u32, u32)>,
    is_unpacking: bool,
    is_damaged: bool,
}

impl Memory {
    /// What a landscape has learnt.
    pub fn pack(landscape: &mut impl Landscape) -> Vec<(u32, u32)> {
        let mut memory = Self { runs: Vec::new(), is_unpacking: false, is_damaged: false };
        landscape.recall(&mut memory);
        memory.runs
    }

    /// Teaches a landscape what another has learnt. After an error the landscape is of no use.
    pub fn unpack(runs: &[(u32, u32)], landscape: &mut impl Landscape) -> Result<(), String> {
        let runs = runs.iter().rev().copied().collect();
        let mut memory = Self { runs, is_unpacking: true, is_damaged: false };
        landscape.recall(&mut memory);
        let fits = memory.runs.is_empty() && !memory.is_damaged;
        if fits { Ok(()) } else { Err("what it has learnt does not fit the instance".into()) }
    }

    /// Whether numbers are being overwritten.
    pub fn is_unpacking(&self) -> bool {
        self.is_unpacking
    }

    /// Says that the numbers which were unpacked make no sense together.
    pub fn refuse(&mut self) {
        self.is_damaged = true;
    }

    /// Packs or unpacks any word.
    #[inline]
    pub fn word(&mut self, word: &mut u32) {
        match self.runs.last_mut() {
            Some((length @ 1.., next)) if self.is_unpacking => {
                (*length, *word) = (*length - 1, *next);
                self.runs.pop_if(|(length, _)| *length == 0);
            }
            _ if self.is_unpacking => self.refuse(),
            Some((length, last)) if last == word => *length += 1,
            _ => self.runs.push((1, *word)),
        }
    }

    /// Packs or unpacks a count. One that does not fit a word comes back as the largest that does.
    #[inline]
    pub fn count(&mut self, count: &mut usize) {
        let mut word = u32::try_from(*count).unwrap_or(u32::MAX);
        self.word(&mut word);
        if self.is_unpacking {
            *count = word as usize;
        }
    }

    /// Packs or unpacks a weight, which is finite and not negative.
    #[inline]
    pub fn weight(&mut self, weight: &mut f32) {
        let mut word = weight.min(HEAVIEST).to_bits();
        self.word(&mut word);
        match f32::from_bits(word) {
            unpacked @ 0.0..=HEAVIEST if self.is_unpacking => *weight = unpacked,
            0.0..=HEAVIEST => {}
            _ => self.refuse(),
        }
    }

    /// Packs or unpacks an amount, as a weight.
    pub fn amount(&mut self, amount: &mut f64) {
        let mut weight = *amount as f32;
        self.weight(&mut weight);
        if self.is_unpacking {
            *amount = weight.into();
        }
    }
}
