//! The move that places an unplaced exam: it takes the period in which the least urgent exams are
//! in its way, and ejects them.
//!
//! An exam grows more urgent each time that it is found waiting, as in the breakout method (Morris,
//! 1993), so the exams that are hard to place end up displacing the easy ones.

use index_vec::IndexVec;
use slotwright_anneal::Proposal;
use slotwright_common::Random;

use super::settings::InsertionSettings;
use super::state::State;
use crate::presolve::Node;

/// The urgencies of the exams, and the insertion that was proposed last.
pub struct Insertion {
    settings: InsertionSettings,
    urgencies: IndexVec<Node, u64>,
    /// For each period, the total urgency of the exams that are in the way there.
    obstacles: Vec<u64>,
    node: Node,
    period: usize,
    fewest_unplaced: i64,
    /// Whether ejections stop as soon as no more exams are unplaced than ever before.
    settles: bool,
}

impl Insertion {
    pub fn new(state: &State<'_>, settings: InsertionSettings) -> Self {
        Self {
            settings,
            urgencies: state.part.exams.iter().map(|exams| exams.len() as u64).collect(),
            obstacles: vec![0; state.part.periods],
            node: Node::new(0),
            period: 0,
            fewest_unplaced: state.cost.hard,
            settles: false,
        }
    }

    pub fn adapt(&mut self, progress: f64) {
        self.settles = progress > self.settings.persistence;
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
        (self.node, self.period) = (node, period);
        let may_eject = !self.settles || state.cost.hard > self.fewest_unplaced;
        let allowed = if may_eject { self.urgencies[node] } else { 0 };
        self.urgencies[node] += u64::from(may_eject);
        if self.obstacles[period] <= allowed { Proposal::Acceptable } else { Proposal::TooCostly }
    }

    pub fn commit(&mut self, state: &mut State<'_>) {
        let (node, period) = (self.node, self.period);
        for &(other, _) in &state.part.neighbours[node] {
            if state.period(other) == Some(period) {
                state.lift(other);
            }
        }
        state.place(node, period);
        self.fewest_unplaced = self.fewest_unplaced.min(state.cost.hard);
    }
}
