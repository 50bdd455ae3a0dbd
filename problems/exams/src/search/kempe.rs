//! Kempe chains: an exam changes its period, those that it then clashes with go the other way, and so on.
//!
//! A chain's rise is exactly the sum of its exams' steps. So one that passes has an exam whose own step
//! passes, and is still found if every chain that begins worse is given up at once (Lin and Kernighan, 1973).

use slotwright_anneal::Proposal;
use slotwright_common::Random;

use super::state::State;
use crate::model::proximity;
use crate::presolve::{Node, Part};

/// By how many temperatures a chain may pass the threshold before it is given up: in its first step, and later.
const FIRST_CREDIT: f64 = 1.0;
const CREDIT: f64 = 12.0;

/// Working memory.
pub struct Chain {
    nodes: Vec<Node>,
    periods: [usize; 2],
    /// Sets of nodes: the chain, and the neighbours of its newest nodes.
    seen: Vec<u64>,
    reached: Vec<u64>,
}

/// What a node adds to the rise of a chain. Those that it meets leave, and so stay as far from it as they are.
#[inline(always)]
fn step(state: &State<'_>, node: Node, from: usize, to: usize) -> i64 {
    i64::from(state.price(node, to) - state.price(node, from))
        + proximity(from.abs_diff(to)) * i64::from(state.shared(node, to))
}

impl Chain {
    pub fn new(part: &Part) -> Self {
        Self {
            nodes: Vec::new(),
            periods: [0; 2],
            seen: vec![0; part.words],
            reached: vec![0; part.words],
        }
    }

    #[inline(always)]
    pub fn propose(
        &mut self,
        state: &mut State<'_>,
        threshold: f64,
        temperature: f64,
        random: &mut Random,
    ) -> Proposal {
        let part = state.part;
        let seed = Node::new(random.below(part.len()));
        let Some(from) =
            state.periods.get(seed).and_then(|&it| State::placed(it)).filter(|_| part.periods > 1)
        else {
            return Proposal::Nothing;
        };
        let other = random.below(part.periods - 1);
        let to = other + usize::from(other >= from);
        let mut rise = step(state, seed, from, to);
        if rise as f64 > threshold + FIRST_CREDIT * temperature {
            return Proposal::TooCostly;
        }
        self.nodes.clear();
        self.nodes.push(seed);
        self.periods = [from, to];
        if state.shared(seed, to) > 0 {
            rise = self.grow(state, rise, (threshold + CREDIT * temperature) as i64);
        }
        if rise as f64 <= threshold { Proposal::Acceptable } else { Proposal::TooCostly }
    }

    /// Completes the chain and returns its rise, unless that passes the limit on the way.
    #[inline(always)]
    fn grow(&mut self, state: &mut State<'_>, mut rise: i64, limit: i64) -> i64 {
        let ([mut from, mut to], seed) = (self.periods, self.nodes[0].index());
        self.seen.fill(0);
        self.seen[seed / 64] = 1 << (seed % 64);
        let mut newest = 0;
        while newest < self.nodes.len() {
            self.reached.copy_from_slice(state.part.adjacent(self.nodes[newest]));
            for &node in &self.nodes[newest + 1..] {
                self.reached
                    .iter_mut()
                    .zip(state.part.adjacent(node))
                    .for_each(|(all, word)| *all |= word);
            }
            state.ticks += (3 + (self.nodes.len() - newest) * (2 + self.seen.len() / 8)) as u64;
            newest = self.nodes.len();
            let words = self.reached.iter().zip(state.members(to)).zip(&mut self.seen);
            for (word, ((reached, there), seen)) in words.enumerate() {
                let mut met = reached & there & !*seen;
                *seen |= met;
                while met != 0 {
                    let node = Node::new(64 * word + met.trailing_zeros() as usize);
                    met &= met - 1;
                    rise += step(state, node, to, from);
                    self.nodes.push(node);
                }
            }
            if rise > limit {
                break;
            }
            (from, to) = (to, from);
        }
        rise
    }

    #[inline(always)]
    pub fn commit(&self, state: &mut State<'_>) {
        let both = self.periods[0] ^ self.periods[1];
        for &node in &self.nodes {
            state.shift(node, usize::from(state.periods[node]) ^ both);
        }
    }
}
