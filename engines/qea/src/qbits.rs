//! A string of Q-bits: observation, and the rotation gate.
//!
//! A Q-bit is an angle φ, and reads 1 with probability sin²φ. An item's Q-bits spell a code in binary: 0 for no
//! choice, and otherwise one more than its choice.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, PI};

use slotwright_common::{Random, bits};

use crate::settings::QeaSettings;

/// Each item's choice.
pub type Sample = Vec<Option<usize>>;

#[derive(Clone)]
pub struct QBits {
    genes: Vec<Gene>,
    angles: Vec<f64>,
    /// sin²φ, as a share of 2^64.
    odds: Vec<u64>,
    /// No angle comes closer than this to 0 or to π/2.
    margin: f64,
    /// The angle of the rotation gate.
    gate: f64,
}

/// An item's Q-bits.
#[derive(Clone, Copy)]
struct Gene {
    first: usize,
    width: usize,
    codes: usize,
}

fn code(choice: Option<usize>) -> u64 {
    choice.map_or(0, |choice| choice as u64 + 1)
}

impl QBits {
    /// For items with so many choices. Every amplitude is 1/√2.
    pub fn new(choices: &[usize], settings: &QeaSettings) -> Self {
        let mut length = 0;
        let gene = |&choices: &usize| {
            let (first, width) = (length, (usize::BITS - choices.leading_zeros()) as usize);
            length += width;
            Gene { first, width, codes: choices + 1 }
        };
        let genes = choices.iter().map(gene).collect();
        let margin = settings.most_doubt.min(1.0 / length as f64).sqrt().asin();
        Self {
            genes,
            angles: vec![FRAC_PI_4; length],
            odds: vec![1 << 63; length],
            margin,
            gate: settings.turn * PI,
        }
    }

    pub fn length(&self) -> usize {
        self.angles.len()
    }

    /// Draws every bit. A code past the last choice wraps round.
    pub fn observe(&self, sample: &mut Sample, random: &mut Random) {
        sample.clear();
        sample.extend(self.genes.iter().map(|gene| {
            let odds = self.odds[gene.first..][..gene.width].iter().rev();
            let code = odds.fold(0, |code, &odds| code << 1 | usize::from(random.bits() < odds));
            (if code < gene.codes { code } else { code - gene.codes }).checked_sub(1)
        }));
    }

    /// The gate for a sample that is less fit than the best: each bit in which they differ turns towards the best.
    pub fn rotate(&mut self, sample: &Sample, best: &Sample) {
        for (item, (&seen, &wanted)) in sample.iter().zip(best).enumerate() {
            self.turn(item, code(seen) ^ code(wanted), code(wanted), self.gate);
        }
    }

    /// Turns the bits of a sample's placed items as far towards it as rotations ever would.
    pub fn converge(&mut self, best: &Sample) {
        for (item, &wanted) in best.iter().enumerate().filter(|(_, wanted)| wanted.is_some()) {
            self.turn(item, (1 << self.genes[item].width) - 1, code(wanted), FRAC_PI_2);
        }
    }

    /// Turns a set of an item's bits towards those of a code.
    fn turn(&mut self, item: usize, which: u64, code: u64, angle: f64) {
        for bit in bits(which) {
            let at = self.genes[item].first + bit;
            let turned = self.angles[at] + if code >> bit & 1 == 1 { angle } else { -angle };
            self.angles[at] = turned.clamp(self.margin, FRAC_PI_2 - self.margin);
            self.odds[at] = (self.angles[at].sin().powi(2) * u64::MAX as f64) as u64;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn share_of(wanted: Option<usize>, qbits: &QBits) -> f64 {
        let (mut random, mut sample) = (Random::new(1), Sample::new());
        let is_wanted = |_: &usize| {
            qbits.observe(&mut sample, &mut random);
            sample[0] == wanted
        };
        (0..20_000).filter(is_wanted).count() as f64 / 20_000.0
    }

    #[test]
    fn at_first_every_code_is_as_likely_and_spare_ones_wrap_round() {
        let qbits = QBits::new(&[2], &QeaSettings::default());
        for (choice, share) in [(None, 0.5), (Some(0), 0.25), (Some(1), 0.25)] {
            assert!((share_of(choice, &qbits) - share).abs() < 0.01, "{choice:?}");
        }
    }

    #[test]
    fn the_gate_turns_only_the_bits_that_differ_and_towards_the_best() {
        let mut qbits = QBits::new(&[7], &QeaSettings::default());
        // The codes 011 and 110.
        qbits.rotate(&vec![Some(2)], &vec![Some(5)]);
        assert_eq!(qbits.angles, [FRAC_PI_4 - 0.01 * PI, FRAC_PI_4, FRAC_PI_4 + 0.01 * PI]);
    }

    #[test]
    fn no_bit_freezes() {
        let mut qbits = QBits::new(&[1], &QeaSettings::default());
        (0..1000).for_each(|_| qbits.rotate(&vec![None], &vec![Some(0)]));
        assert!((share_of(None, &qbits) - QeaSettings::default().most_doubt).abs() < 0.003);
    }
}
