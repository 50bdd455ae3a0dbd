//! Judges a move by the points that it touches.
//!
//! No cost is negative. So once the old energy of all touched points is taken off, the rise can
//! only grow as their new energies are added, and the move is dropped when it passes the threshold.

use slotwright_common::{Cost, Random};

use super::accounts::{Accounts, Adjustment};
use super::costs::Deviation;
use super::model::{Block, TermId};
use super::settings::Settings;
use super::state::State;
use super::touched::Touched;
use crate::model::ResourceId;

pub struct Ledger {
    pub terms: Accounts<TermId>,
    pub resources: Accounts<ResourceId>,
    total: Cost,
    touched: Touched<TermId>,
    /// Resources whose busy times differ; only a prefix is in use.
    changed: Vec<ResourceId>,
    /// How much hard energy a move might remove outside the terms on starts and cuts.
    relief: f64,
}

impl Ledger {
    pub fn new<const W: usize>(state: &State<'_, W>, settings: &Settings) -> Self {
        let model = state.model;
        let scale = |weight: i64| (weight.max(1) as f32).powf(-settings.hard_levelling);
        let terms = Accounts::new(model.terms.iter().map(|term| (term.cost(state), scale(term.price.weight))));
        let resources = Accounts::new(model.resources.indices().map(|id| {
            let profile = &model.resources[id].profile;
            (busy_cost(state, id), scale(profile.hard_weight * profile.copies))
        }));
        Self {
            total: terms.total() + resources.total(),
            terms,
            resources,
            touched: Touched::new(model.terms.len()),
            changed: vec![ResourceId::new(0); model.resources.len()],
            relief: 0.0,
        }
    }

    #[inline(always)]
    pub fn total(&self) -> Cost {
        self.total
    }

    /// The energy of leaving one time of the block unplaced.
    #[inline(always)]
    pub fn urgency<const W: usize>(&self, state: &State<'_, W>, block: &Block<W>) -> f64 {
        block.on_timing.iter().map(|&term| self.terms.energy_of(term, state.model.terms[term].price.cost(1))).sum()
    }

    pub fn adjust<const W: usize>(&mut self, state: &State<'_, W>, step: Adjustment) {
        self.terms.adjust(step);
        self.resources.adjust(step);
        let is_late = |&&term: &&TermId| {
            use Deviation::{Clashes, Empty, SplitAssignment, Unpreferred, Workload};
            matches!(state.model.terms[term].deviation, Empty(_) | Unpreferred { .. } | SplitAssignment { .. } | Clashes(_) | Workload(..))
        };
        let late = self.terms.violated.members().iter().filter(is_late).map(|&term| self.terms.energy(term));
        let busy = self.resources.violated.members().iter().map(|&id| self.resources.energy(id));
        self.relief = late.chain(busy).fold(0.0, f64::max);
    }

    /// Completes the edited move, and returns its rise in energy unless that passes the threshold.
    #[inline(always)]
    pub fn judge<const W: usize>(&mut self, state: &mut State<'_, W>, random: &mut Random, threshold: f64) -> Option<f64> {
        let mut rise = self.judge_pieces(state, threshold + self.relief)?;
        state.sync_all();
        let model = state.model;
        if !model.has_slots && !model.prices_clashes {
            return self.judge_busy_times(state, false, rise, threshold);
        }

        let judged = self.touched.ids().len();
        for edit in &state.journal {
            for slot in &model.blocks[edit.before.block].slots {
                self.touched.add_all(&slot.on_assign);
            }
        }
        self.touch_logged(state);
        let open = state.occupancy.touched.ids().iter().filter(|&&id| model.resources[id].open);
        let hope = self.old_energy(judged) + open.map(|&id| self.resources.energy(id)).sum::<f64>();
        rise = self.judge_busy_times(state, false, rise, threshold + hope)?;

        let edited = state.journal.len();
        state.seat(random, |term| self.terms.cost(term) != Cost::ZERO);
        for edit in &state.journal[edited..] {
            for slot in &model.blocks[edit.before.block].slots {
                self.touched.add_all(&slot.on_assign);
            }
        }
        self.touch_logged(state);
        rise -= self.old_energy(judged);
        for &term in &self.touched.ids()[judged..] {
            state.ticks += 4;
            rise += self.terms.propose(term, model.terms[term].cost(state));
        }
        self.judge_busy_times(state, true, rise, threshold)
    }

    /// The rise in the terms on starts and cuts. Most moves end here, by a rule of thumb: no gain
    /// in resources' soft costs is expected to pay for new hard cost in these terms.
    #[inline(always)]
    fn judge_pieces<const W: usize>(&mut self, state: &mut State<'_, W>, limit: f64) -> Option<f64> {
        for edit in &state.journal {
            let (piece, block) = (&state.pieces[edit.id], &state.model.blocks[edit.before.block]);
            let recut = piece.length() != edit.before.length();
            if recut || state.is_timed(piece) != state.is_timed(&edit.before) {
                self.touched.add_all(&block.on_timing);
            }
            if recut || piece.start() != edit.before.start() {
                self.touched.add_all(&block.on_start);
            }
            if recut {
                self.touched.add_all(&block.on_cut);
            }
        }
        state.ticks += 3 * state.journal.len() as u64;
        let mut rise = -self.old_energy(0);
        let mut hard_rise = rise;
        for &id in self.touched.ids() {
            let term = &state.model.terms[id];
            let energy = self.terms.propose(id, term.cost(state));
            state.ticks += 5;
            rise += energy;
            hard_rise += if term.price.required { energy } else { 0.0 };
            if hard_rise > limit {
                return None;
            }
        }
        Some(rise)
    }

    /// Adds the rise in the profiles of the open resources, or of the others.
    #[inline(always)]
    fn judge_busy_times<const W: usize>(&mut self, state: &mut State<'_, W>, open: bool, mut rise: f64, limit: f64) -> Option<f64> {
        let mut count = 0;
        for &id in state.occupancy.touched.ids() {
            self.changed[count] = id;
            count += usize::from(state.occupancy.has_changed(id) & (state.model.resources[id].open == open));
        }
        for &id in &self.changed[..count] {
            rise -= self.resources.energy(id);
        }
        for &id in &self.changed[..count] {
            if rise > limit {
                return None;
            }
            state.ticks += 4;
            rise += self.resources.propose(id, busy_cost(state, id));
        }
        (rise <= limit).then_some(rise)
    }

    #[inline(always)]
    fn touch_logged<const W: usize>(&mut self, state: &State<'_, W>) {
        for &(id, ..) in &state.occupancy.attendance_log {
            self.touched.add_all(&state.model.resources[id].on_clash);
        }
        for &(id, _) in &state.occupancy.load_log {
            self.touched.add_all(&state.model.resources[id].on_load);
        }
    }

    /// Of the touched terms, after the first so many.
    #[inline(always)]
    fn old_energy(&self, skipped: usize) -> f64 {
        self.touched.ids()[skipped..].iter().map(|&term| self.terms.energy(term)).sum()
    }

    #[inline(always)]
    pub fn commit(&mut self) {
        self.total += self.terms.commit() + self.resources.commit();
        self.touched.drain(drop);
    }

    #[inline(always)]
    pub fn undo(&mut self) {
        self.terms.undo();
        self.resources.undo();
        self.touched.drain(drop);
    }
}

#[inline(always)]
fn busy_cost<const W: usize>(state: &State<'_, W>, id: ResourceId) -> Cost {
    let model = state.model;
    model.resources[id].profile.cost(state.occupancy.busy(id), &model.tables, &model.below)
}
