//! The incremental evaluator: it judges a move by the points that the move touches.
//!
//! No energy is negative. So once the old energies of all touched points have been taken off, the
//! delta can only grow as their new energies are added, and a move can be dropped as soon as the
//! running sum passes the threshold. Judging has two stages, the cheaper first:
//!
//! - [`Ledger::screen`] prices the busy times of the preassigned resources, at one table look-up a
//!   day. It drops the move if not even the *best-case gain* of all other points could save it.
//! - [`Ledger::judge`] seats the open slots, and prices the terms and the resources in those slots.
//!
//! [`Ledger::step`] is different: it only estimates, for the allowance of a chain that is still
//! being built.

use std::ops::Range;

use index_vec::{IndexVec, index_vec};
use school_document::ResourceId;
use slotwright_anneal::Memory;
use slotwright_common::{Cost, Random};

use super::accounts::{Accounts, Adjustment};
use super::guide::Guide;
use super::mask::Mask;
use super::model::{BlockId, Model, PieceId, TermId};
use super::part::Part;
use super::settings::{Settings, WeightSettings};
use super::state::{Attendance, State};
use super::temperature::Temperatures;
use super::touched::Touched;

/// The cost and the energy of a state, point by point.
pub struct Ledger<const W: usize> {
    pub terms: Accounts<TermId>,
    pub resources: Accounts<ResourceId>,
    /// The real cost at the last commit.
    total: Cost,
    guide: Guide<W>,
    weights: WeightSettings,
    pub temperature: f64,
    /// The terms that the current move may have changed.
    touched: Touched<TermId>,
    /// Room for a list of resources, which is filled without branches. Only a prefix is ever in
    /// use.
    changed: Vec<ResourceId>,
    /// For each block, the cost of the terms that depend on it. No move of the block can gain more
    /// than that in those terms.
    block_costs: IndexVec<BlockId, Cost>,
}

impl<const W: usize> Ledger<W> {
    pub fn new(state: &State<'_, W>, without: Option<Part>, settings: &Settings) -> Self {
        let model = state.model;
        let terms = model
            .terms
            .iter()
            .map(|term| (term.cost(state), Some(term.price).filter(|it| it.required)));
        let mut terms = Accounts::new(terms, &settings.weights);
        for block in &model.blocks {
            let factor = 1 + model.limited_weeks(block).min(settings.weights.escaped_weeks);
            block.on_timing.iter().for_each(|&term| terms.stress(term, factor as f32));
        }
        let resources = model.resources.iter_enumerated().map(|(id, resource)| {
            let profile = &resource.profile;
            (
                profile.cost(state.occupancy.busy(id), &model.tables, &model.below),
                profile.hard_price(),
            )
        });
        let resources = Accounts::new(resources, &settings.weights);
        let mut block_costs = index_vec![Cost::ZERO; model.blocks.len()];
        for (id, term) in model.terms.iter_enumerated() {
            term.blocks.iter().for_each(|&block| block_costs[block] += terms.cost(id));
        }
        Self {
            total: terms.total() + resources.total(),
            guide: Guide::new(model, without, settings.guide),
            weights: settings.weights,
            temperature: 0.0,
            terms,
            resources,
            touched: Touched::new(model.terms.len()),
            changed: vec![ResourceId::new(0); model.resources.len()],
            block_costs,
        }
    }

    #[inline(always)]
    pub fn total(&self) -> Cost {
        self.total
    }

    /// The real cost after a move that has been judged to the end.
    pub fn proposed(&self) -> Cost {
        self.total + self.terms.delta() + self.resources.delta()
    }

    /// Whether a move that has been judged to the end leaves the cost of every point as it is.
    #[inline(always)]
    pub fn is_level(&self) -> bool {
        self.terms.is_level() && self.resources.is_level()
    }

    /// Packs or unpacks the hard weights and the guide. The energies follow at the next adjustment.
    pub fn recall(&mut self, memory: &mut Memory) {
        self.terms.recall(memory);
        self.resources.recall(memory);
        self.guide.recall(memory);
    }

    /// Estimates the energy of leaving a piece without a time.
    #[inline(always)]
    pub fn urgency(&self, state: &State<'_, W>, piece: PieceId) -> f64 {
        let mut energy = 0.0;
        for &term in &state.block_of(piece).on_timing {
            energy += self.terms.energy_of(term, state.model.terms[term].price.cost(1));
        }
        energy * state.pieces[piece].length() as f64
    }

    /// Takes a step of the hard weights and of the guide. No move may be under way.
    pub fn adjust(
        &mut self,
        state: &State<'_, W>,
        temperatures: Temperatures,
        temperature: f64,
        progress: f64,
    ) {
        let step = Adjustment::new(&self.weights, temperatures, progress, self.has_violations());
        self.temperature = temperature;
        self.terms.adjust(step);
        self.resources.adjust(step);
        self.guide.adjust(state, &self.resources, temperature, progress);
        self.reweigh(state);
    }

    /// Brings up to date the energies of the resources that may have a surcharge.
    fn reweigh(&mut self, state: &State<'_, W>) {
        for id in [self.guide.guided(), self.resources.violated.members()].concat() {
            let (busy, cost) = (state.occupancy.busy(id), self.resources.cost(id));
            self.resources.set_energy(id, self.energy(state.model, id, busy, cost));
        }
    }

    /// Whether a hard or a firm rule is broken.
    #[inline(always)]
    pub fn has_violations(&self) -> bool {
        !(self.terms.violated.members().is_empty() && self.resources.violated.members().is_empty())
    }

    /// How many points break a hard or a firm rule.
    pub fn violations(&self) -> usize {
        self.terms.violated.members().len() + self.resources.violated.members().len()
    }

    /// Whether a hard or a firm rule on the piece's events is broken.
    #[inline(always)]
    pub fn is_at_fault(&self, state: &State<'_, W>, id: PieceId) -> bool {
        self.has_violations() && !self.block_costs[state.pieces[id].block].is_feasible()
    }

    /// Estimates the delta of moving one piece from the times `from` to the start `to`.
    ///
    /// It counts the piece's own terms, and those of its resources that are free at the new times.
    /// A resource that is busy there only trades one lesson for another. Over the pieces of a
    /// chain, the estimates add up to nearly the chain's delta. The sum is not finished once it has
    /// passed `limit`.
    #[inline(always)]
    pub fn step(
        &mut self,
        state: &mut State<'_, W>,
        id: PieceId,
        from: Range<usize>,
        to: usize,
        limit: f64,
    ) -> f64 {
        let (model, block) = (state.model, state.block_of(id));
        debug_assert!(state.journal.is_empty(), "the accounts describe the state before any edit");
        let arrival = model.span(to, from.len());
        let flipped = model.span(from.start, from.len()) ^ arrival;
        let mut count = 0;
        for &resource in block.guarded(true) {
            self.changed[count] = resource;
            count += usize::from(!state.occupancy.busy(resource).meets(arrival));
        }
        state.ticks += (3 + block.exclusive / 4) as u64;
        let (resources, terms) = (&self.changed[..count], &block.on_step);
        let mut delta = -self.resources.total_energy(resources) - self.terms.total_energy(terms);
        for &resource in resources {
            state.ticks += 3;
            delta += self.price(model, resource, state.occupancy.busy(resource) ^ flipped).1;
            if delta > limit {
                return delta;
            }
        }
        for &term in terms {
            state.ticks += 6;
            let cost = state.supposing(
                id,
                to,
                #[inline(always)]
                |state| model.terms[term].cost(state),
            );
            delta += self.terms.energy_of(term, cost);
        }
        delta
    }

    /// A resource's cost and energy with these busy times.
    #[inline(always)]
    fn price(&self, model: &Model<W>, id: ResourceId, busy: Mask<W>) -> (Cost, f64) {
        let cost = model.resources[id].profile.cost(busy, &model.tables, &model.below);
        (cost, self.energy(model, id, busy, cost))
    }

    /// The energy of a resource with these busy times, which have this cost.
    #[inline(always)]
    fn energy(&self, model: &Model<W>, id: ResourceId, busy: Mask<W>, cost: Cost) -> f64 {
        let owed = model.resources[id].profile.with_debt(busy, cost);
        let energy = self.resources.energy_of(id, owed) + self.guide.energy(id, busy, cost);
        if model.has_clearings && !cost.is_feasible() {
            energy + self.slope(model, id, busy)
        } else {
            energy
        }
    }

    /// The energy of the lessons that a resource has to move before a hard limit on its days holds.
    #[inline(never)]
    fn slope(&self, model: &Model<W>, id: ResourceId, busy: Mask<W>) -> f64 {
        let profile = &model.resources[id].profile;
        let lessons: usize = profile.clearings.iter().map(|it| it.lessons_left(busy)).sum();
        self.weights.slope
            * self.resources.energy_of(id, Cost::new(lessons as i64 * profile.copies, 0))
    }

    /// The energy of the state as it is, from all its points and with no shortcut.
    #[cfg(test)]
    pub fn energy_from_scratch(&self, state: &State<'_, W>) -> f64 {
        let model = state.model;
        let of_term = |id| self.terms.energy_of(id, model.terms[id].cost(state));
        let of_resource = |id| self.price(model, id, state.occupancy.busy(id)).1;
        model.terms.indices().map(of_term).chain(model.resources.indices().map(of_resource)).sum()
    }

    /// The first stage of judging, at which most moves end. Returns the delta in the busy times of
    /// the resources that no open slot can hold, or `None` if no gain elsewhere could bring that
    /// within the threshold.
    ///
    /// It does not count on a *windfall*: a gain at a piece or a resource that the move has not
    /// touched, and that only seating's random choices bring in. A bound on those would be the
    /// energy of nearly every open slot in the school.
    #[inline(always)]
    pub fn screen(&mut self, state: &mut State<'_, W>, threshold: f64) -> Option<f64> {
        debug_assert!(self.touched.ids().is_empty(), "a move is screened once");
        state.sync_all();
        let limit = threshold + self.best_case_gain(state);
        self.judge_busy_times(state, false, 0.0, limit)
    }

    /// The most that the second stage of judging could gain at the points which the move has
    /// touched: all the energy that they have now. A block with a broken hard rule is never pruned.
    #[inline(always)]
    fn best_case_gain(&mut self, state: &State<'_, W>) -> f64 {
        let mut cost = Cost::ZERO;
        for edit in state.journal.iter() {
            cost += self.block_costs[edit.before.block];
        }
        let mut gain = if cost.is_feasible() { cost.soft as f64 } else { f64::INFINITY };
        if state.model.minds_seats() {
            self.touch_logged(state);
            gain += self.touched_energy() + self.open_energy(state);
        }
        gain
    }

    /// The second stage of judging. Seats the edited pieces, adds all other points to the `delta`
    /// of [`Ledger::screen`], and returns whether the sum is within the threshold.
    #[inline(always)]
    pub fn judge(
        &mut self,
        state: &mut State<'_, W>,
        mut delta: f64,
        threshold: f64,
        random: &mut Random,
    ) -> bool {
        let mut limit = threshold;
        if state.model.has_slots {
            state.seat(random, |term| self.terms.cost(term) != Cost::ZERO);
            self.touch_logged(state);
        }
        if state.model.has_particular {
            limit += self.open_energy(state);
        }
        self.touch_edited(state);
        delta -= self.touched_energy();
        for &term in self.touched.ids() {
            if delta > limit {
                return false;
            }
            state.ticks += u64::from(state.model.terms[term].ticks);
            let cost = state.model.terms[term].cost(state);
            let energy = self.terms.energy_of(term, cost);
            self.terms.propose(term, cost, energy);
            delta += energy;
        }
        if state.model.has_particular {
            self.judge_busy_times(state, true, delta, threshold).is_some()
        } else {
            delta <= threshold
        }
    }

    /// Lists the terms that depend on what the journal's edits have changed.
    #[inline(always)]
    fn touch_edited(&mut self, state: &State<'_, W>) {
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

    /// Adds to `delta` the changed busy times of the resources that open slots can hold, if `open`,
    /// or else those of the other resources. Returns `None` as soon as the sum passes `limit`.
    #[inline(always)]
    fn judge_busy_times(
        &mut self,
        state: &mut State<'_, W>,
        open: bool,
        mut delta: f64,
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
            delta -= self.resources.energy(id);
        }
        for &id in &self.changed[..count] {
            if delta > limit {
                return None;
            }
            state.ticks += 4;
            let (cost, energy) = self.price(state.model, id, state.occupancy.busy(id));
            self.resources.propose(id, cost, energy);
            delta += energy;
        }
        (delta <= limit).then_some(delta)
    }

    /// Lists the terms on the clashes and workloads that the move has changed.
    #[inline(always)]
    fn touch_logged(&mut self, state: &State<'_, W>) {
        for &Attendance { resource: id, .. } in &state.occupancy.attendance_log {
            self.touched.add_all(&state.model.resources[id].on_clash);
        }
        for &(id, _) in &state.occupancy.load_log {
            self.touched.add_all(&state.model.resources[id].on_load);
        }
    }

    /// The energy that the listed terms had before the move.
    #[inline(always)]
    fn touched_energy(&self) -> f64 {
        self.terms.total_energy(self.touched.ids())
    }

    /// The energy that the touched resources had before the move, counting only those that open
    /// slots can hold.
    #[inline(always)]
    fn open_energy(&self, state: &State<'_, W>) -> f64 {
        let mut energy = 0.0;
        for &id in state.occupancy.touched.ids() {
            if state.model.resources[id].open {
                energy += self.resources.energy(id);
            }
        }
        energy
    }

    /// Keeps a move that has been judged to the end.
    #[inline(always)]
    pub fn commit(&mut self, model: &Model<W>) {
        self.total += self.resources.commit(|_, _| {});
        self.total += self.terms.commit(|term, change| {
            model.terms[term].blocks.iter().for_each(|&block| self.block_costs[block] += change);
        });
        self.touched.drain(drop);
        debug_assert!(self.total.hard >= 0 && self.total.soft >= 0);
    }

    #[inline(always)]
    pub fn undo(&mut self) {
        self.terms.undo();
        self.resources.undo();
        self.touched.drain(drop);
    }
}
