//! Judges a move by the points that it touches.
//!
//! No cost is negative. So once the old energy of all touched points is taken off, the rise can
//! only grow as their new energies are added, and the move is dropped when it passes the threshold.

use index_vec::{IndexVec, index_vec};
use slotwright_common::{Cost, Random};

use super::accounts::{Accounts, Adjustment};
use super::mask::Mask;
use super::model::{BlockId, Model, PieceId, TermId};
use super::settings::SETTINGS;
use super::state::State;
use super::touched::Touched;
use crate::model::ResourceId;

pub struct Ledger {
    pub terms: Accounts<TermId>,
    pub resources: Accounts<ResourceId>,
    total: Cost,
    /// The terms' part of the soft cost.
    terms_soft: i64,
    /// The largest weight of a soft rule on busy times.
    heaviest: i64,
    touched: Touched<TermId>,
    /// Resources whose busy times differ; only a prefix is in use.
    changed: Vec<ResourceId>,
    /// For each block, the cost of the terms that depend on it: the most that moving it can gain there.
    burdens: IndexVec<BlockId, Cost>,
}

impl Ledger {
    pub fn new<const W: usize>(state: &State<'_, W>) -> Self {
        let model = state.model;
        let scale = |weight: i64| (weight.max(1) as f32).powf(-SETTINGS.weights.levelling);
        let terms = Accounts::new(
            model.terms.iter().map(|term| (term.cost(state), scale(term.price.weight))),
        );
        let resources = Accounts::new(model.resources.indices().map(|id| {
            let profile = &model.resources[id].profile;
            (busy_cost(state, id), scale(profile.hard_weight * profile.copies))
        }));
        let mut burdens = index_vec![Cost::ZERO; model.blocks.len()];
        for (id, term) in model.terms.iter_enumerated() {
            term.blocks.iter().for_each(|&block| burdens[block] += terms.cost(id));
        }
        Self {
            total: terms.total() + resources.total(),
            terms_soft: terms.total().soft,
            heaviest: model
                .resources
                .iter()
                .flat_map(|resource| &resource.profile.soft_prices)
                .map(|price| price.weight)
                .max()
                .unwrap_or(-1),
            terms,
            resources,
            touched: Touched::new(model.terms.len()),
            changed: vec![ResourceId::new(0); model.resources.len()],
            burdens,
        }
    }

    #[inline(always)]
    pub fn total(&self) -> Cost {
        self.total
    }

    /// About the energy of leaving the piece without a time.
    #[inline(always)]
    pub fn urgency<const W: usize>(&self, state: &State<'_, W>, piece: PieceId) -> f64 {
        let mut energy = 0.0;
        for &term in &state.block_of(piece).on_timing {
            energy += self.terms.energy_of(term, state.model.terms[term].price.cost(1));
        }
        energy * state.pieces[piece].length() as f64
    }

    pub fn adjust(&mut self, step: Adjustment) {
        self.terms.adjust(step);
        self.resources.adjust(step);
    }

    /// Whether a piece's step costs those of its resources that are free at the new times more than
    /// the rest of a chain could gain: all the soft cost of resources, and half that of the terms.
    /// It is only worked out for timetables so good that one step can cost that much.
    #[inline(always)]
    pub fn is_hopeless<const W: usize>(
        &self,
        state: &State<'_, W>,
        id: PieceId,
        from: Mask<W>,
        to: Mask<W>,
        threshold: f64,
    ) -> bool {
        let hope = self.total.soft - self.terms_soft / 2;
        let has_hard_cost = !self.resources.violated.members().is_empty()
            || !self.burdens[state.pieces[id].block].is_feasible();
        if hope > 2 * self.heaviest || has_hard_cost {
            return false;
        }
        let (model, mut rise) = (state.model, 0.0);
        for &resource in state.block_of(id).guarded(true) {
            let busy = state.occupancy.busy(resource);
            if !busy.meets(to) {
                let cost = model.resources[resource].profile.cost(
                    busy ^ from ^ to,
                    &model.tables,
                    &model.below,
                );
                rise += self.resources.energy_of(resource, cost);
            }
        }
        rise > threshold + hope as f64
    }

    /// The first half of judging, where most moves end: the rise in the profiles of the resources
    /// that no open slot can hold, unless nothing else could make up for it.
    #[inline(always)]
    pub fn screen<const W: usize>(
        &mut self,
        state: &mut State<'_, W>,
        threshold: f64,
    ) -> Option<f64> {
        state.sync_all();
        let burden: Cost = state.journal.iter().map(|edit| self.burdens[edit.before.block]).sum();
        let mut hope = if burden.is_feasible() { burden.soft as f64 } else { f64::INFINITY };
        if state.model.has_slots || state.model.prices_clashes {
            self.touch_logged(state);
            hope += self.touched_energy() + self.open_energy(state);
        }
        self.judge_busy_times(state, false, 0.0, threshold + hope)
    }

    /// The second half: seats the edited pieces, and adds all other points to the `rise`.
    #[inline(always)]
    pub fn judge<const W: usize>(
        &mut self,
        state: &mut State<'_, W>,
        mut rise: f64,
        threshold: f64,
        random: &mut Random,
    ) -> Option<f64> {
        let mut limit = threshold;
        if state.model.has_slots {
            state.seat(random, |term| self.terms.cost(term) != Cost::ZERO);
            self.touch_logged(state);
            limit += self.open_energy(state);
        }
        self.touch_edited(state);
        rise -= self.touched_energy();
        for &term in self.touched.ids() {
            if rise > limit {
                return None;
            }
            state.ticks += 5;
            rise += self.terms.propose(term, state.model.terms[term].cost(state));
        }
        if state.model.has_slots {
            self.judge_busy_times(state, true, rise, threshold)
        } else {
            (rise <= threshold).then_some(rise)
        }
    }

    #[inline(always)]
    fn touch_edited<const W: usize>(&mut self, state: &State<'_, W>) {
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
            for (place, slot) in block.slots.iter().enumerate() {
                if recut || state.held(piece, place) != state.held_before(edit, place) {
                    self.touched.add_all(&slot.on_assign);
                }
            }
        }
    }

    /// Adds the rise in the profiles of the open resources, or of the others.
    #[inline(always)]
    fn judge_busy_times<const W: usize>(
        &mut self,
        state: &mut State<'_, W>,
        open: bool,
        mut rise: f64,
        limit: f64,
    ) -> Option<f64> {
        let mut count = 0;
        for &id in state.occupancy.touched.ids() {
            self.changed[count] = id;
            count += usize::from(
                state.occupancy.has_changed(id) & (state.model.resources[id].open == open),
            );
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

    /// Before the move.
    #[inline(always)]
    fn touched_energy(&self) -> f64 {
        self.touched.ids().iter().map(|&term| self.terms.energy(term)).sum()
    }

    /// Of the touched resources that open slots can hold, before the move.
    #[inline(always)]
    fn open_energy<const W: usize>(&self, state: &State<'_, W>) -> f64 {
        let open =
            state.occupancy.touched.ids().iter().filter(|&&id| state.model.resources[id].open);
        open.map(|&id| self.resources.energy(id)).sum()
    }

    #[inline(always)]
    pub fn commit<const W: usize>(&mut self, model: &Model<W>) {
        self.resources.commit(|_, change| self.total += change);
        self.terms.commit(|term, change| {
            self.total += change;
            self.terms_soft += change.soft;
            model.terms[term].blocks.iter().for_each(|&block| self.burdens[block] += change);
        });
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
