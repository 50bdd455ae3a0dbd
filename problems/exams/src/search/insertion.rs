//! An unplaced exam takes the period in which the least urgent exams are in its way, and ejects them.
//! An exam grows more urgent each time that it is found waiting, as in the breakout method (Morris, 1993).

use index_vec::IndexVec;
use slotwright_anneal::Proposal;
use slotwright_common::Random;

use super::state::State;
use crate::presolve::Node;

/// After this share of a task it settles for the fewest unplaced exams that it has seen, and cools.
const PERSISTENCE: f64 = 0.6;

pub struct Insertion {
    urgencies: IndexVec<Node, u64>,
    /// For each period, the urgency of what is in the way.
    obstacles: Vec<u64>,
    proposed: (Node, usize),
    fewest_unplaced: i64,
    settles: bool,
}

impl Insertion {
    pub fn new(state: &State<'_>) -> Self {
        Self {
            urgencies: state.part.exams.iter().map(|exams| exams.len() as u64).collect(),
            obstacles: vec![0; state.part.periods],
            proposed: (Node::new(0), 0),
            fewest_unplaced: state.cost.hard,
            settles: false,
        }
    }

    pub fn adapt(&mut self, progress: f64) {
        self.settles = progress > PERSISTENCE;
    }

    pub fn propose(&mut self, state: &mut State<'_>, random: &mut Random) -> Proposal {
        let Some(node) = random.pick(&state.unplaced) else { return Proposal::Nothing };
        self.obstacles.fill(0);
        for &(other, _) in &state.part.neighbours[node] {
            state
                .period(other)
                .into_iter()
                .for_each(|period| self.obstacles[period] += self.urgencies[other]);
        }
        state.ticks += (state.part.neighbours[node].len() + state.part.periods) as u64 / 4;
        let period = (0..state.part.periods)
            .min_by_key(|&period| (self.obstacles[period], random.bits()))
            .unwrap_or(0);
        self.proposed = (node, period);
        let may_eject = !self.settles || state.cost.hard > self.fewest_unplaced;
        let allowed = if may_eject { self.urgencies[node] } else { 0 };
        self.urgencies[node] += u64::from(may_eject);
        if self.obstacles[period] <= allowed { Proposal::Acceptable } else { Proposal::TooCostly }
    }

    pub fn commit(&mut self, state: &mut State<'_>) {
        let (node, period) = self.proposed;
        for &(other, _) in &state.part.neighbours[node] {
            if state.period(other) == Some(period) {
                state.lift(other);
            }
        }
        state.place(node, period);
        self.fewest_unplaced = self.fewest_unplaced.min(state.cost.hard);
    }
}
