//! A timetable for the engines that place pieces themselves, and only ask what that costs.
//!
//! An engine edits the state, and then either tries the edits or keeps them. Nothing is pruned, and
//! pieces keep their lengths.

use school_document::{School, Timetable};
use slotwright_common::{Cost, Random, Solution};

use super::ledger::Ledger;
use super::model::{Model, PieceId};
use super::part::Part;
use super::settings::Settings;
use super::state::{MoveStyle, Snapshot, State, TICKS_PER_EFFORT};

pub struct Workbench<'a, const W: usize> {
    pub school: &'a School,
    pub state: State<'a, W>,
    pub ledger: Ledger<W>,
}

impl<'a, const W: usize> Workbench<'a, W> {
    /// Without a timetable, pieces have times at random, but always the same ones.
    pub fn new(school: &'a School, model: &'a Model<W>, start: Option<&Timetable>) -> Self {
        // The settings are the annealer's, and do not apply here.
        let settings = Settings::default();
        let mut state = State::new(model, start, settings.seating, &mut Random::new(0));
        state.style = MoveStyle::default();
        Self { school, ledger: Ledger::new(&state, Some(Part::Guide), &settings), state }
    }

    pub fn is_movable(&self, id: PieceId) -> bool {
        self.state.pieces[id].is_live() && self.state.block_of(id).pinned.is_none()
    }

    pub fn movable(&self) -> Vec<PieceId> {
        self.state.pieces.indices().filter(|&id| self.is_movable(id)).collect()
    }

    /// Returns the cost that the timetable would have with the state's edits, and takes the edits
    /// back.
    pub fn try_edits(&mut self) -> Cost {
        self.judge();
        let cost = self.ledger.proposed();
        self.state.undo();
        self.ledger.undo();
        cost
    }

    pub fn keep_edits(&mut self) {
        self.judge();
        self.state.commit();
        self.ledger.commit(self.state.model);
    }

    /// Judges the edits in full. The same edits are always seated alike, so that what was tried
    /// costs the same when it is kept.
    fn judge(&mut self) {
        self.state.ticks += 6;
        if let Some(delta) = self.ledger.screen(&mut self.state, f64::INFINITY) {
            self.ledger.judge(&mut self.state, delta, f64::INFINITY, &mut Random::new(0));
        }
    }

    pub fn solution(&self) -> Solution {
        let mut snapshot = Snapshot::default();
        self.state.save(&mut snapshot);
        Solution::pack(&snapshot.timetable(self.school, self.state.model))
    }

    /// The effort spent since this was last called.
    pub fn effort(&mut self) -> f64 {
        std::mem::take(&mut self.state.ticks) as f64 / TICKS_PER_EFFORT
    }
}
