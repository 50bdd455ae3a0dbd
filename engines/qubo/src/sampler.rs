//! Tabu search on single bits, with restarts (Glover, Kochenberger and Alidaee, 1998).
//!
//! A model's penalties dwarf its costs, so at any temperature that feels the costs no bit would flip.
//! Tabu search takes the best flip however steep it is, and does not take it back for a while.

use slotwright_anneal::{Cooling, Landscape, Proposal, walk};
use slotwright_common::{Cost, Monitor, Outcome, Random, Solution, Task};

use crate::Qubo;

/// A flipped bit stays for at least so many steps, and for a random number below the other more.
const TENURE: (u64, usize) = (2, 12);
/// Steps for each bit without a better state, after which the search begins anew.
const PATIENCE: u64 = 10;
/// Bits and couplings that are visited in a unit of effort.
const TICKS_PER_EFFORT: f64 = 1e9;

/// What a model's states stand for.
pub trait Meaning {
    /// The cost of a state with this energy. It may not fall as the energy rises.
    fn cost(&self, energy: i64) -> Cost;

    /// A state's solution.
    fn solution(&self, state: &[bool]) -> Solution;
}

struct Sampler<'a, M> {
    qubo: &'a Qubo,
    meaning: &'a M,
    state: Vec<bool>,
    energy: i64,
    /// What flipping each bit would add to the energy.
    rises: Vec<i64>,
    /// The step at which each bit may flip again.
    free_at: Vec<u64>,
    steps: u64,
    /// The lowest energy since the last restart, and the step that reached it.
    lowest: (i64, u64),
    remembered: Vec<bool>,
    ticks: u64,
}

/// Searches for low energies until the task's budget is spent, its target is met or it is cancelled.
pub fn sample(
    qubo: &Qubo,
    meaning: &impl Meaning,
    task: &Task,
    monitor: &mut dyn Monitor,
) -> Outcome {
    // The walk keeps the time and reports. Its temperature plays no part.
    walk(|_| (Sampler::new(qubo, meaning), Cooling::new(1.0, 1.0)), task, monitor)
}

impl<'a, M> Sampler<'a, M> {
    fn new(qubo: &'a Qubo, meaning: &'a M) -> Self {
        let state = vec![false; qubo.bits()];
        let (rises, free_at, remembered) =
            (qubo.biases.clone(), vec![0; qubo.bits()], state.clone());
        Self {
            qubo,
            meaning,
            state,
            energy: 0,
            rises,
            free_at,
            steps: 0,
            lowest: (0, 0),
            remembered,
            ticks: 0,
        }
    }

    #[inline(always)]
    fn flip(&mut self, bit: usize) {
        self.energy += self.rises[bit];
        self.rises[bit] = -self.rises[bit];
        self.state[bit] ^= true;
        for &(other, energy) in &self.qubo.couplings[bit] {
            let agrees = self.state[other as usize] == self.state[bit];
            self.rises[other as usize] += if agrees { -energy } else { energy };
        }
        self.ticks += 2 * self.qubo.couplings[bit].len() as u64;
    }

    /// Clears all bits, and then sets in a random order each that lowers the energy.
    fn restart(&mut self, random: &mut Random) {
        let mut order: Vec<usize> = (0..self.state.len()).collect();
        random.shuffle(&mut order);
        self.state.fill(false);
        self.rises.clone_from(&self.qubo.biases);
        self.energy = 0;
        for bit in order {
            if self.rises[bit] < 0 {
                self.flip(bit);
            }
        }
        self.lowest = (self.energy, self.steps);
    }

    /// The best flip that is not tabu, or that beats all since the restart. Of equals, a random one is first.
    #[inline(always)]
    fn best_flip(&self, random: &mut Random) -> Option<usize> {
        let record = self.lowest.0 - self.energy;
        let allowed = |(&rise, &free_at): (&i64, &u64)| {
            if (free_at <= self.steps) | (rise < record) { rise } else { i64::MAX }
        };
        let least = self.rises.iter().zip(&self.free_at).map(allowed).min()?;
        let first = random.below(self.rises.len());
        let mut bits = (first..self.rises.len()).chain(0..first);
        bits.find(|&bit| allowed((&self.rises[bit], &self.free_at[bit])) == least)
    }
}

impl<M: Meaning> Landscape for Sampler<'_, M> {
    #[inline(always)]
    fn propose(&mut self, random: &mut Random, _threshold: f64) -> Proposal {
        self.steps += 1;
        self.ticks += 20 + self.state.len() as u64;
        if self.steps == 1 || self.steps - self.lowest.1 > PATIENCE * self.state.len() as u64 {
            self.restart(random);
        } else if let Some(bit) = self.best_flip(random) {
            self.flip(bit);
            self.free_at[bit] = self.steps + TENURE.0 + random.below(TENURE.1) as u64;
            self.lowest = self.lowest.min((self.energy, self.steps));
        }
        Proposal::Acceptable
    }

    #[inline(always)]
    fn commit(&mut self) {}

    #[inline(always)]
    fn undo(&mut self) {}

    #[inline(always)]
    fn cost(&self) -> Cost {
        self.meaning.cost(self.energy)
    }

    fn adapt(&mut self, _progress: f64, _temperature: f64) {}

    fn effort(&self) -> f64 {
        self.ticks as f64 / TICKS_PER_EFFORT
    }

    fn remember(&mut self) {
        self.remembered.clone_from(&self.state);
    }

    fn remembered(&self) -> Solution {
        self.meaning.solution(&self.remembered)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_energy_is_kept_exactly_and_reaches_the_lowest_of_all_states() {
        struct Plain;
        impl Meaning for Plain {
            fn cost(&self, energy: i64) -> Cost {
                Cost::new(0, energy)
            }

            fn solution(&self, state: &[bool]) -> Solution {
                Solution::pack(&state)
            }
        }
        for seed in 0..20 {
            let mut random = Random::new(seed);
            let mut draw = || random.below(41) as i64 - 20;
            let mut qubo = Qubo::new((0..10).map(|_| draw()).collect());
            (0..10).for_each(|a| (0..a).for_each(|b| qubo.couple(a, b, draw())));
            let state = |bits: u32| (0..10).map(|bit| bits >> bit & 1 == 1).collect::<Vec<_>>();
            let optimum = (0..1 << 10).map(|bits| qubo.energy(&state(bits))).min();
            let mut sampler = Sampler::new(&qubo, &Plain);
            let energies = (0..1000).map(|_| {
                sampler.propose(&mut random, 0.0);
                assert_eq!(sampler.energy, qubo.energy(&sampler.state), "seed {seed}");
                sampler.energy
            });
            assert_eq!(energies.min(), optimum, "seed {seed}");
        }
    }
}
