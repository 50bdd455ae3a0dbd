//! Runs of bits that exclude each other, found from the model's numbers alone.
//!
//! Two bits exclude each other if their coupling is as high as what either could gain. A lowest state then
//! has at most one bit of each run set, and a search can go from one to another without climbing between.

use std::ops::Range;

use crate::Qubo;

pub struct Groups {
    pub bits: Vec<Range<usize>>,
    /// For each bit, its group.
    pub of: Vec<usize>,
    /// The mean size of the couplings that exclude nothing.
    pub scale: f64,
}

impl Groups {
    pub fn new(qubo: &Qubo) -> Self {
        let gain = |(bias, couplings): (&i64, &Vec<(u32, i64)>)| {
            -bias - couplings.iter().map(|&(_, energy)| energy.min(0)).sum::<i64>()
        };
        let gains: Vec<i64> = qubo.biases.iter().zip(&qubo.couplings).map(gain).collect();
        let excludes = |bit: usize, (other, energy): (u32, i64)| {
            energy >= gains[bit].max(gains[other as usize]).max(1)
        };
        let (mut bits, mut of) = (Vec::<Range<usize>>::new(), Vec::new());
        let (mut sum, mut count) = (1.0, 1.0);
        for (bit, couplings) in qubo.couplings.iter().enumerate() {
            let joins = |group: &&mut Range<usize>| {
                (group.start..group.end).all(|member| {
                    couplings.iter().any(|&it| it.0 as usize == member && excludes(bit, it))
                })
            };
            match bits.last_mut().filter(joins) {
                Some(group) => group.end += 1,
                None => bits.push(bit..bit + 1),
            }
            of.push(bits.len() - 1);
            for &(_, energy) in couplings.iter().filter(|&&it| !excludes(bit, it)) {
                (sum, count) = (sum + energy.abs() as f64, count + 1.0);
            }
        }
        Self { bits, of, scale: sum / count }
    }
}
