//! The walkers of one cooling, and which of them go on.
//!
//! In each round, every crew takes up a *parent* and hands in an *arrival*. Between rounds the
//! arrivals are resampled, as in population annealing (Hukushima and Iba, 2003): the better a walker
//! ranks, the more crews go on from it. Weights follow ranks and not energies, so they need no scale,
//! and a walker that lies about its cost gains no more than the first rank.

use slotwright_common::{Checkpoint, Random, Reading};

/// The most walkers that are kept from one round, and the most bytes. The worst are dropped.
const MOST_WALKERS: usize = 256;
const MOST_BYTES: usize = 64 << 20;

/// A checkpoint, with the reading that it holds.
#[derive(Clone, Debug)]
pub struct Walker {
    pub reading: Reading,
    pub checkpoint: Checkpoint,
}

#[derive(Default)]
pub struct Population {
    /// The walkers that this round's legs take up, the best first.
    parents: Vec<Walker>,
    /// The ranks of the parents, in the order in which they are dealt out, round and round.
    deck: Vec<usize>,
    dealt: usize,
    /// The walkers that have been handed in since, the best first.
    arrivals: Vec<Walker>,
    /// A walker from outside the cooling, which takes the place of the worst arrival if it ranks higher.
    graft: Option<Walker>,
    /// The last checkpoint that a worker has taken up. It serves if all parents turn out false.
    proven: Option<Checkpoint>,
}

impl Population {
    pub fn add(&mut self, walker: Walker) {
        let is_ahead = |other: &Walker| other.reading.mean_cost <= walker.reading.mean_cost;
        self.arrivals.insert(self.arrivals.partition_point(is_ahead), walker);
        let mut bytes = 0;
        let fits = |walker: &&Walker| {
            let is_within = bytes < MOST_BYTES;
            bytes += walker.checkpoint.bytes().len();
            is_within
        };
        let kept = self.arrivals.iter().take(MOST_WALKERS).take_while(fits).count();
        self.arrivals.truncate(kept);
    }

    /// Offers a walker that no leg has handed in. It competes with this round's arrivals.
    pub fn graft(&mut self, walker: Walker) {
        self.graft = Some(walker);
    }

    /// Makes the arrivals the parents of a new round, if there are any. The best is copied e to the
    /// power of `selection` times as often as the worst. Returns by how much that lowers the mean cost.
    pub fn resample(&mut self, selection: f64, random: &mut Random) -> f64 {
        if self.arrivals.is_empty() {
            return 0.0;
        }
        if let Some(graft) = self.graft.take() {
            self.add(graft);
            self.arrivals.pop();
        }
        self.parents = std::mem::take(&mut self.arrivals);
        let count = self.parents.len();
        let mut total = 0.0;
        let up_to = |rank: usize| {
            total += (-selection * rank as f64 / (count - 1).max(1) as f64).exp();
            total
        };
        let sums: Vec<f64> = (0..count).map(up_to).collect();
        // One draw places evenly spaced points on the weights, so that no walker is lost by mere chance.
        let offset = 1.0 - random.unit();
        let rank_at = |place: usize| {
            let point = (place as f64 + offset) / count as f64 * total;
            sums.partition_point(|&sum| sum <= point).min(count - 1)
        };
        (self.deck, self.dealt) = ((0..count).map(rank_at).collect(), 0);
        let cost = |rank: usize| self.parents[rank].reading.mean_cost;
        let gain = |(place, &rank): (usize, &usize)| cost(place) - cost(rank);
        self.deck.iter().enumerate().map(gain).sum::<f64>() / count as f64
    }

    /// The checkpoint for the next leg of this round, if the cooling has any.
    pub fn deal(&mut self) -> Option<Checkpoint> {
        self.dealt += 1;
        let rank = self.deck.get((self.dealt - 1) % self.deck.len().max(1)).copied();
        let parent = rank.and_then(|rank| self.parents.get(rank)).or(self.parents.first());
        parent.map(|parent| parent.checkpoint.clone()).or_else(|| self.proven.clone())
    }

    /// The best of the newest walkers.
    pub fn leader(&self) -> Option<&Walker> {
        self.arrivals.first().or(self.parents.first())
    }

    /// How many walkers the last round had.
    pub fn size(&self) -> usize {
        self.parents.len().max(self.arrivals.len())
    }

    /// Notes that a worker has taken a checkpoint up.
    pub fn confirm(&mut self, checkpoint: Checkpoint) {
        self.proven = Some(checkpoint);
    }

    /// Deals a checkpoint out no more.
    pub fn discard(&mut self, checkpoint: &Checkpoint) {
        self.parents.retain(|parent| parent.checkpoint != *checkpoint);
        self.proven.take_if(|proven| proven == checkpoint);
    }
}

#[cfg(test)]
mod tests {
    use slotwright_common::Cost;

    use super::*;

    fn walker(mean_cost: u8) -> Walker {
        let reading = Reading {
            progress: 0.5,
            temperature: 1.0,
            cost: Cost::ZERO,
            mean_cost: mean_cost.into(),
            accepting: 0.0,
            lanes: 1,
            worth: 1.0,
        };
        Walker { reading, checkpoint: Checkpoint::from_bytes(vec![mean_cost]) }
    }

    /// The costs of the walkers that a round deals out, and what resampling has gained.
    fn dealt(selection: f64) -> (Vec<u8>, f64) {
        let mut population = Population::default();
        [30, 10, 40, 20].into_iter().for_each(|cost| population.add(walker(cost)));
        let gain = population.resample(selection, &mut Random::new(1));
        ((0..4).map(|_| population.deal().unwrap().bytes()[0]).collect(), gain)
    }

    #[test]
    fn without_selection_every_walker_goes_on_and_with_much_only_the_best() {
        assert_eq!(dealt(0.0), (vec![10, 20, 30, 40], 0.0));
        assert_eq!(dealt(100.0), (vec![10; 4], 15.0));
    }

    #[test]
    fn a_graft_takes_the_place_of_the_worst_walker_only_if_it_is_better() {
        for (graft, expected) in [(15, [10, 15]), (25, [10, 20])] {
            let mut population = Population::default();
            population.graft(walker(graft));
            [20, 10].into_iter().for_each(|cost| population.add(walker(cost)));
            population.resample(0.0, &mut Random::new(1));
            assert_eq!([(); 2].map(|()| population.deal().unwrap().bytes()[0]), expected);
        }
    }

    #[test]
    fn the_worst_of_very_many_walkers_are_dropped() {
        let mut population = Population::default();
        (0..=255).rev().cycle().take(1000).for_each(|cost| population.add(walker(cost)));
        assert_eq!(population.size(), MOST_WALKERS);
        assert_eq!(population.leader().unwrap().reading.mean_cost, 0.0);
    }
}
