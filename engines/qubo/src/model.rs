//! The energy of some bits: a bias for each that is set, and a coupling for each pair that is.

use std::fmt::Write;

/// A model, with whole numbers.
pub struct Qubo {
    pub(crate) biases: Vec<i64>,
    /// Each pair is listed under both its bits.
    pub(crate) couplings: Vec<Vec<(u32, i64)>>,
}

impl Qubo {
    /// What a coupling takes.
    pub const BYTES_PER_COUPLING: usize = 2 * size_of::<(u32, i64)>();

    /// A model with a bit for each bias, and no couplings.
    pub fn new(biases: Vec<i64>) -> Self {
        Self { couplings: vec![Vec::new(); biases.len()], biases }
    }

    /// The number of its bits.
    pub fn bits(&self) -> usize {
        self.biases.len()
    }

    /// Adds to the energy of the states in which two different bits are both set.
    pub fn couple(&mut self, a: usize, b: usize, energy: i64) {
        if energy != 0 {
            self.couplings[a].push((b as u32, energy));
            self.couplings[b].push((a as u32, energy));
        }
    }

    /// A bit's couplings to later bits.
    fn later(&self, bit: usize) -> impl Iterator<Item = (usize, i64)> {
        let all = self.couplings[bit].iter().map(|&(other, energy)| (other as usize, energy));
        all.filter(move |&(other, _)| other > bit)
    }

    /// The energy of a state.
    pub fn energy(&self, state: &[bool]) -> i64 {
        let of_bit = |bit: usize| {
            let coupled = self.later(bit).filter(|&(other, _)| state[other]);
            self.biases[bit] + coupled.map(|(_, energy)| energy).sum::<i64>()
        };
        (0..self.bits()).filter(|&bit| state[bit]).map(of_bit).sum()
    }

    /// The upper triangle as a coordinate list, which `dimod.serialization.coo.load` reads.
    pub fn to_coo(&self, comment: &str) -> String {
        let mut text = String::from("# vartype=BINARY\n");
        comment.lines().for_each(|line| _ = writeln!(text, "# {line}"));
        for (bit, &bias) in self.biases.iter().enumerate() {
            for (other, energy) in [(bit, bias)].into_iter().chain(self.later(bit)) {
                let _ = writeln!(text, "{bit} {other} {energy}");
            }
        }
        text
    }
}
