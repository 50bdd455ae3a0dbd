//! Simulated annealing on groups of bits, in ever longer coolings.
//!
//! A model's penalties dwarf its costs, so at any temperature that feels the costs no single bit would
//! flip. A move therefore sets a bit in place of its group's other one. A set bit that then costs more than
//! it gains gives way to the best other bit of its own group, and so on.

use slotwright_anneal::{Cooling, Landscape, Memory, Proposal, TemperatureRange, walk};
use slotwright_common::{Cost, Monitor, Outcome, Random, Solution, Task};

use crate::groups::Groups;
use crate::{Qubo, SamplerSettings};

/// Bits and couplings that are visited in a unit of effort.
const TICKS_PER_EFFORT: f64 = 7e8;

/// What a model's states stand for.
pub trait Meaning: Sync {
    /// The cost of a state with this energy. It may not fall as the energy rises.
    fn cost(&self, energy: i64) -> Cost;

    /// A state's solution.
    fn solution(&self, state: &[bool]) -> Solution;
}

struct Sampler<'a, M> {
    qubo: &'a Qubo,
    meaning: &'a M,
    groups: Groups,
    /// Each group's set bit.
    chosen: Vec<Option<usize>>,
    /// What each bit adds to the energy if it is its group's set one.
    fields: Vec<i64>,
    energy: i64,
    /// The groups that the current move has changed, each with the bit that it had.
    journal: Vec<(usize, Option<usize>)>,
    temperature: f64,
    /// The moves that the current cooling has made.
    moves: f64,
    /// The moves that the current cooling has in all.
    length: f64,
    settings: SamplerSettings,
    remembered: Vec<Option<usize>>,
    ticks: u64,
}

/// Searches for low energies until the task's budget is spent, its target is met or it is cancelled.
pub fn sample(
    qubo: &Qubo,
    meaning: &impl Meaning,
    task: &Task,
    monitor: &mut dyn Monitor,
) -> Outcome {
    let settings = SamplerSettings::new(&task.overrides);
    // The walk's thresholds are in units of the sampler's own temperature.
    walk(|_| (Sampler::new(qubo, meaning, settings), Cooling::new(1.0, 1.0)), task, monitor)
}

impl<'a, M> Sampler<'a, M> {
    fn new(qubo: &'a Qubo, meaning: &'a M, settings: SamplerSettings) -> Self {
        let groups = Groups::new(qubo);
        Self {
            qubo,
            meaning,
            chosen: vec![None; groups.bits.len()],
            fields: qubo.biases.clone(),
            energy: 0,
            journal: Vec::new(),
            temperature: settings.hot * groups.scale,
            moves: 0.0,
            length: settings.first_cooling * qubo.bits() as f64,
            settings,
            remembered: Vec::new(),
            ticks: 0,
            groups,
        }
    }

    #[inline(always)]
    fn field(&self, bit: Option<usize>) -> i64 {
        bit.map_or(0, |bit| self.fields[bit])
    }

    /// Makes a bit its group's set one, or leaves the group without.
    #[inline(always)]
    fn choose(&mut self, group: usize, bit: Option<usize>) {
        let before = std::mem::replace(&mut self.chosen[group], bit);
        self.energy += self.field(bit) - self.field(before);
        for (bit, sign) in [(before, -1), (bit, 1)] {
            let couplings = bit.map_or(&[][..], |bit| &self.qubo.couplings[bit]);
            for &(other, energy) in couplings {
                self.fields[other as usize] +=
                    sign * energy * i64::from(self.groups.of[other as usize] != group);
            }
            self.ticks += 2 * couplings.len() as u64;
        }
    }

    /// Moves on the groups whose bits the move has made costly, until there is none or the move is too long.
    #[inline(always)]
    fn make_way(&mut self, random: &mut Random) {
        let mut next = 0;
        while let Some(&(moved, _)) = self.journal.get(next) {
            next += 1;
            for &(other, _) in self.chosen[moved].map_or(&[][..], |bit| &self.qubo.couplings[bit]) {
                let (other, group) = (other as usize, self.groups.of[other as usize]);
                let is_costly = (self.fields[other] > 0) & (self.chosen[group] == Some(other));
                if is_costly
                    && self.journal.len() < self.settings.longest_chain
                    && self.journal.iter().all(|&(changed, _)| changed != group)
                {
                    let blurred = |bit: &usize| {
                        self.fields[*bit]
                            + (self.settings.blur * self.temperature * random.unit()) as i64
                    };
                    let best = self.groups.bits[group]
                        .clone()
                        .filter(|&bit| bit != other)
                        .min_by_key(blurred);
                    self.journal.push((group, Some(other)));
                    self.choose(group, best);
                }
            }
        }
    }

    fn state(&self, chosen: &[Option<usize>]) -> Vec<bool> {
        let mut state = vec![false; self.qubo.bits()];
        chosen.iter().flatten().for_each(|&bit| state[bit] = true);
        state
    }
}

impl<M: Meaning> Landscape for Sampler<'_, M> {
    type Aim = usize;

    const TICKS_PER_EFFORT: f64 = TICKS_PER_EFFORT;

    #[inline(always)]
    fn aim(&mut self, random: &mut Random) -> Self::Aim {
        random.below(self.qubo.bits())
    }

    #[inline(always)]
    fn propose(&mut self, drawn: Self::Aim, random: &mut Random, threshold: f64) -> Proposal {
        self.ticks += 10;
        self.moves += 1.0;
        let Some(&group) = self.groups.of.get(drawn) else { return Proposal::Nothing };
        let (before, energy) = (self.chosen[group], self.energy);
        let (bit, allowed) =
            (Some(drawn).filter(|_| before != Some(drawn)), (threshold * self.temperature) as i64);
        let displaces = self.field(bit) > 0;
        if !displaces && self.field(bit) - self.field(before) > allowed {
            return Proposal::TooCostly;
        }
        self.journal.push((group, before));
        self.choose(group, bit);
        if displaces {
            self.make_way(random);
        }
        if self.energy - energy <= allowed { Proposal::Acceptable } else { Proposal::TooCostly }
    }

    #[inline(always)]
    fn commit(&mut self) {
        self.journal.clear();
    }

    #[inline(always)]
    fn undo(&mut self) {
        while let Some((group, bit)) = self.journal.pop() {
            self.choose(group, bit);
        }
    }

    #[inline(always)]
    fn cost(&self) -> Cost {
        self.meaning.cost(self.energy)
    }

    fn adapt(&mut self, _progress: f64, _temperature: f64) {
        if self.moves >= self.length {
            (self.moves, self.length) = (0.0, self.length * self.settings.cooling_growth);
        }
        let SamplerSettings { hot, cold, .. } = self.settings;
        let range = TemperatureRange::between(hot, cold).in_units_of(self.groups.scale);
        self.temperature = range.at(self.moves / self.length);
    }

    #[inline(always)]
    fn ticks(&self) -> u64 {
        self.ticks
    }

    /// A sampler is never cut into legs.
    fn recall(&mut self, _: &mut Memory) {}

    fn remember(&mut self) {
        self.remembered.clone_from(&self.chosen);
    }

    fn remembered(&self) -> Solution {
        self.meaning.solution(&self.state(&self.remembered))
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
        let mut grouped = 0;
        for seed in 0..20 {
            let mut random = Random::new(seed);
            let mut draw = || random.below(41) as i64 - 20;
            let mut qubo = Qubo::new((0..10).map(|_| draw()).collect());
            let excludes = |a: usize, b: usize| seed % 2 == 0 && a / 3 == b / 3;
            (0..10).for_each(|a| {
                (0..a).for_each(|b| qubo.couple(a, b, if excludes(a, b) { 500 } else { draw() }))
            });
            let state = |bits: u32| (0..10).map(|bit| bits >> bit & 1 == 1).collect::<Vec<_>>();
            let optimum = (0..1 << 10).map(|bits| qubo.energy(&state(bits))).min();
            let mut sampler = Sampler::new(&qubo, &Plain, SamplerSettings::default());
            grouped += usize::from(sampler.groups.bits.len() == 4);
            let energies = (0..3000).map(|_| {
                sampler.adapt(0.0, 0.0);
                let threshold = -random.unit().ln();
                let aim = sampler.aim(&mut random);
                match sampler.propose(aim, &mut random, threshold) {
                    Proposal::Acceptable => sampler.commit(),
                    _ => sampler.undo(),
                }
                assert_eq!(
                    sampler.energy,
                    qubo.energy(&sampler.state(&sampler.chosen)),
                    "seed {seed}"
                );
                sampler.energy
            });
            assert_eq!(energies.min(), optimum, "seed {seed}");
        }
        assert_eq!(grouped, 10);
    }
}
