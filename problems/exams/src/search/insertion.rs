//! The move that places an unplaced exam: it takes the period in which the least urgent exams are
//! in its way, and ejects them.
//!
//! An exam grows more urgent each time that it is found waiting, as in the breakout method (Morris,
//! 1993), so the exams that are hard to place end up displacing the easy ones.

use index_vec::IndexVec;
use slotwright_anneal::Memory;
use slotwright_common::Random;

use super::settings::InsertionSettings;
use super::state::State;
use crate::presolve::Node;

/// An unplaced node, and the period that it takes.
#[derive(Clone, Copy)]
pub struct Place {
    pub node: Node,
    period: usize,
}

/// The urgencies of the exams.
pub struct Insertion {
    settings: InsertionSettings,
    urgencies: IndexVec<Node, usize>,
    /// For each period, the total urgency of the exams that are in the way there.
    obstacles: Vec<usize>,
    fewest_unplaced: i64,
    /// Whether ejections stop as soon as no more exams are unplaced than ever before.
    settles: bool,
}

impl Insertion {
    pub fn new(state: &State<'_>, settings: InsertionSettings) -> Self {
        Self {
            settings,
            urgencies: state.part.exams.iter().map(Vec::len).collect(),
            obstacles: vec![0; state.part.periods],
            fewest_unplaced: state.cost.hard,
            settles: false,
        }
    }

    pub fn adapt(&mut self, progress: f64) {
        self.settles = progress > self.settings.persistence;
    }

    /// Packs or unpacks the urgencies, and the fewest unplaced exams so far.
    pub fn recall(&mut self, memory: &mut Memory) {
        let mut fewest = self.fewest_unplaced as usize;
        memory.count(&mut fewest);
        self.fewest_unplaced = self.fewest_unplaced.min(fewest as i64);
        self.urgencies.iter_mut().for_each(|urgency| memory.count(urgency));
    }

    /// Draws an unplaced node, and returns its place if it is urgent enough to take one.
    pub fn choose(&mut self, state: &mut State<'_>, random: &mut Random) -> Option<Place> {
        let node = random.pick(&state.unplaced)?;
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
        let may_eject = !self.settles || state.cost.hard > self.fewest_unplaced;
        let allowed = if may_eject { self.urgencies[node] } else { 0 };
        self.urgencies[node] += usize::from(may_eject);
        (self.obstacles[period] <= allowed).then_some(Place { node, period })
    }

    pub fn commit(&mut self, Place { node, period }: Place, state: &mut State<'_>) {
        for &(other, _) in &state.part.neighbours[node] {
            if state.period(other) == Some(period) {
                state.lift(other);
            }
        }
        state.place(node, period);
        self.fewest_unplaced = self.fewest_unplaced.min(state.cost.hard);
    }
}
