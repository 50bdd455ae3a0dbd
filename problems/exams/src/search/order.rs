//! The moves that reorder whole periods: two are swapped, one moves past others, or a stretch is
//! reversed. The exams of a period stay together, so no clash can come of it.

use slotwright_anneal::Proposal;
use slotwright_common::Random;

use super::state::State;
use crate::model::{REACH, proximity};

/// The reordering that was proposed last.
#[derive(Default)]
pub struct Reordering {
    /// The swaps that make the move.
    swaps: Vec<(usize, usize)>,
    /// The periods in their new order.
    order: Vec<usize>,
    /// The soft cost after the move.
    soft: i64,
}

impl Reordering {
    pub fn propose(
        &mut self,
        state: &mut State<'_>,
        threshold: f64,
        random: &mut Random,
    ) -> Proposal {
        let periods = state.part.periods;
        let (a, b) = (random.below(periods), random.below(periods));
        if a == b {
            return Proposal::Nothing;
        }
        let (first, last) = (a.min(b), a.max(b));
        self.swaps.clear();
        match random.below(3) {
            0 => self.swaps.push((a, b)),
            1 => self.swaps.extend((first..).zip((0..=last).rev()).take_while(|(a, b)| a < b)),
            _ if a < b => self.swaps.extend((a..b).map(|at| (at, at + 1))),
            _ => self.swaps.extend((b..a).rev().map(|at| (at, at + 1))),
        }
        self.order.clear();
        self.order.extend(0..periods);
        self.swaps.iter().for_each(|&(a, b)| self.order.swap(a, b));
        let at_distance = |distance: usize| {
            let pairs = self.order.iter().zip(self.order.iter().skip(distance));
            proximity(distance) * pairs.map(|(&a, &b)| state.between(a, b)).sum::<i64>()
        };
        self.soft = (1..=REACH).map(at_distance).sum();
        state.ticks += 4 + periods as u64;
        if (self.soft - state.cost.soft) as f64 <= threshold {
            Proposal::Acceptable
        } else {
            Proposal::TooCostly
        }
    }

    pub fn commit(&self, state: &mut State<'_>) {
        self.swaps.iter().for_each(|&(a, b)| state.swap_periods(a, b));
        state.cost.soft = self.soft;
    }
}
