//! Good solutions that differ from each other.
//!
//! Handing the incumbent to every lane would turn many searches into one, so the pool keeps only
//! the better of two near-copies, and leaves room for the rest.

use slotwright_common::{Cost, Random, Solution};

/// Solutions that differ in less than this share of their decisions are near-copies.
const NEAR: f64 = 0.05;

/// A solution with the plain evaluator's cost.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Scored {
    /// The solution.
    pub solution: Solution,
    /// Its cost.
    pub cost: Cost,
}

/// At least one solution, sorted by cost.
pub struct Pool {
    members: Vec<Scored>,
    capacity: usize,
}

impl Pool {
    /// Makes a pool of `members`, which must be sorted by cost and not empty.
    pub fn new(members: Vec<Scored>, capacity: usize) -> Self {
        Self { members, capacity }
    }

    pub fn members(&self) -> &[Scored] {
        &self.members
    }

    pub fn best(&self) -> &Scored {
        &self.members[0]
    }

    /// Returns the solution of this rank. Ranks wrap around after the last solution whose hard cost
    /// equals the best one's.
    pub fn ranked(&self, rank: usize) -> &Scored {
        let peers =
            self.members.partition_point(|member| member.cost.hard == self.best().cost.hard);
        &self.members[rank % peers]
    }

    /// Whether a solution of this cost could enter.
    pub fn has_room(&self, cost: Cost) -> bool {
        self.members.get(self.capacity - 1).is_none_or(|worst| cost <= worst.cost)
    }

    /// Draws a solution other than the best, if there is one.
    pub fn other(&self, random: &mut Random) -> Option<&Scored> {
        self.members.get(1 + random.below(self.members.len() - 1))
    }

    /// Adds a candidate in place of its worse near-copies, unless it has a better near-copy or the
    /// pool is full of better solutions. With `wins_ties` it ranks above those of equal cost.
    pub fn offer(
        &mut self,
        candidate: Scored,
        wins_ties: bool,
        distance: impl Fn(&Solution, &Solution) -> f64,
    ) {
        let is_near = |member: &Scored| distance(&member.solution, &candidate.solution) < NEAR;
        let rank = self.members.partition_point(|member| {
            member.cost < candidate.cost || (member.cost == candidate.cost && !wins_ties)
        });
        if rank >= self.capacity || self.members[..rank].iter().any(is_near) {
            return;
        }
        let mut worse = self.members.split_off(rank);
        worse.retain(|member| !is_near(member));
        self.members.push(candidate);
        self.members.append(&mut worse);
        self.members.truncate(self.capacity);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn pool_of(offers: &[(f64, i64, i64)]) -> Pool {
        let scored = |&(place, hard, soft): &(f64, i64, i64)| Scored {
            solution: Solution::pack(&place),
            cost: Cost::new(hard, soft),
        };
        let mut pool = Pool::new(vec![scored(&offers[0])], 3);
        for offer in &offers[1..] {
            pool.offer(scored(offer), false, |a, b| {
                (a.unpack::<f64>().unwrap() - b.unpack::<f64>().unwrap()).abs()
            });
        }
        pool
    }

    fn soft_costs(pool: &Pool) -> Vec<i64> {
        (0..4).map(|rank| pool.ranked(rank).cost.soft).collect()
    }

    #[test]
    fn only_the_better_of_two_near_copies_stays() {
        let pool = pool_of(&[(0.0, 0, 9), (0.5, 0, 7), (0.51, 0, 5), (0.52, 0, 6)]);
        assert_eq!(soft_costs(&pool), [5, 9, 5, 9]);
    }

    #[test]
    fn the_worst_leaves_a_full_pool() {
        let pool = pool_of(&[(0.0, 0, 9), (0.2, 0, 7), (0.4, 0, 8), (0.6, 0, 1)]);
        assert_eq!(soft_costs(&pool), [1, 7, 8, 1]);
    }

    #[test]
    fn solutions_that_break_more_hard_rules_are_not_handed_out() {
        assert_eq!(soft_costs(&pool_of(&[(0.0, 1, 0), (0.5, 0, 7)])), [7, 7, 7, 7]);
    }
}
