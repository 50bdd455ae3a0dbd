//! Kempe chains: an exam changes its period, the exams that it then clashes with go the other way,
//! and so on. A complete chain leaves no clash.
//!
//! A chain's delta is exactly the sum of the deltas of its exams' steps. So a chain that passes has
//! an exam whose own step passes, and it can still be found if every chain that begins worse is
//! given up at once. This is the gain criterion of Lin and Kernighan (1973).

use slotwright_anneal::Proposal;
use slotwright_common::Random;

use super::settings::KempeSettings;
use super::state::State;
use crate::model::proximity;
use crate::presolve::{Node, Part};

/// The chain that was proposed last, and the memory for building one.
pub struct Chain {
    settings: KempeSettings,
    nodes: Vec<Node>,
    /// The two periods between which its nodes move.
    periods: [usize; 2],
    /// The chain's nodes, as a set of bits.
    seen: Vec<u64>,
    /// The neighbours of the nodes that joined last, as a set of bits.
    reached: Vec<u64>,
}

/// What one node's step adds to the delta of a chain. The nodes that it meets in its new period go
/// to its old one, and so stay as far from it as they are.
#[inline(always)]
fn step(state: &State<'_>, node: Node, from: usize, to: usize) -> i64 {
    i64::from(state.price(node, to) - state.price(node, from))
        + proximity(from.abs_diff(to)) * i64::from(state.shared(node, to))
}

impl Chain {
    pub fn new(part: &Part, settings: KempeSettings) -> Self {
        Self {
            settings,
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
        let mut delta = step(state, seed, from, to);
        if delta as f64 > threshold + self.settings.first_credit * temperature {
            return Proposal::TooCostly;
        }
        self.nodes.clear();
        self.nodes.push(seed);
        self.periods = [from, to];
        if state.shared(seed, to) > 0 {
            let limit = threshold + self.settings.later_credit * temperature;
            delta = self.grow(state, delta, limit as i64);
        }
        if delta as f64 <= threshold { Proposal::Acceptable } else { Proposal::TooCostly }
    }

    /// Completes the chain and returns its delta. It stops early once the delta passes `limit`.
    #[inline(always)]
    fn grow(&mut self, state: &mut State<'_>, mut delta: i64, limit: i64) -> i64 {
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
                    delta += step(state, node, to, from);
                    self.nodes.push(node);
                }
            }
            if delta > limit {
                break;
            }
            (from, to) = (to, from);
        }
        delta
    }

    #[inline(always)]
    pub fn commit(&self, state: &mut State<'_>) {
        let both = self.periods[0] ^ self.periods[1];
        for &node in &self.nodes {
            debug_assert!(self.periods.contains(&state.periods[node].into()));
            state.shift(node, usize::from(state.periods[node]) ^ both);
        }
        debug_assert!(self.nodes.iter().all(|&node| !state.clashes(node)), "the chain is closed");
    }
}
