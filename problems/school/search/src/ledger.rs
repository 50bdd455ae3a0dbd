//! Judges a move by the points that it touches.
//!
//! No cost is negative. So once the old energy of all touched points is taken off, the rise can
//! only grow as their new energies are added, and the move is dropped when it passes the threshold.

use std::ops::Range;

use index_vec::{IndexVec, index_vec};
use school_document::ResourceId;
use slotwright_common::{Cost, Random};

use super::accounts::{Accounts, Adjustment};
use super::guide::Guide;
use super::mask::Mask;
use super::model::{BlockId, Model, PieceId, TermId};
use super::part::Part;
use super::state::State;
use super::temperature::Temperatures;
use super::touched::Touched;

pub struct Ledger<const W: usize> {
    pub terms: Accounts<TermId>,
    pub resources: Accounts<ResourceId>,
    total: Cost,
    guide: Guide<W>,
    pub temperature: f64,
    touched: Touched<TermId>,
    /// Resources whose busy times differ; only a prefix is in use.
    changed: Vec<ResourceId>,
    /// For each block, the cost of the terms that depend on it: the most that moving it can gain there.
    burdens: IndexVec<BlockId, Cost>,
}

impl<const W: usize> Ledger<W> {
    pub fn new(state: &State<'_, W>, without: Option<Part>) -> Self {
        let model = state.model;
        let terms = model
            .terms
            .iter()
            .map(|term| (term.cost(state), Some(term.price).filter(|it| it.required)));
        let terms = Accounts::new(terms);
        let resources = Accounts::new(model.resources.iter_enumerated().map(|(id, resource)| {
            let profile = &resource.profile;
            (
                profile.cost(state.occupancy.busy(id), &model.tables, &model.below),
                profile.hard_price(),
            )
        }));
        let mut burdens = index_vec![Cost::ZERO; model.blocks.len()];
        for (id, term) in model.terms.iter_enumerated() {
            term.blocks.iter().for_each(|&block| burdens[block] += terms.cost(id));
        }
        Self {
            total: terms.total() + resources.total(),
            guide: Guide::new(model, without),
            temperature: 0.0,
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

    /// The total after a move that has been judged to the end.
    pub fn proposed(&self) -> Cost {
        self.total + self.terms.rise() + self.resources.rise()
    }

    /// About the energy of leaving the piece without a time.
    #[inline(always)]
    pub fn urgency(&self, state: &State<'_, W>, piece: PieceId) -> f64 {
        let mut energy = 0.0;
        for &term in &state.block_of(piece).on_timing {
            energy += self.terms.energy_of(term, state.model.terms[term].price.cost(1));
        }
        energy * state.pieces[piece].length() as f64
    }

    pub fn adjust(
        &mut self,
        state: &State<'_, W>,
        temperatures: Temperatures,
        temperature: f64,
        progress: f64,
    ) {
        let step = Adjustment::new(temperatures, progress, self.is_strained());
        self.temperature = temperature;
        self.terms.adjust(step);
        self.resources.adjust(step);
        self.guide.adjust(state, &self.resources, temperature, progress);
        self.reweigh(state);
    }

    /// Brings up to date the energies of the resources that weigh more than their cost.
    fn reweigh(&mut self, state: &State<'_, W>) {
        for id in [self.guide.guided(), self.resources.violated.members()].concat() {
            let (busy, cost) = (state.occupancy.busy(id), self.resources.cost(id));
            self.resources.set_energy(id, self.energy(state.model, id, busy, cost));
        }
    }

    /// Whether a hard or a firm rule is broken.
    #[inline(always)]
    pub fn is_strained(&self) -> bool {
        !(self.terms.violated.members().is_empty() && self.resources.violated.members().is_empty())
    }

    /// Whether a hard or a firm rule on the piece's events is broken.
    #[inline(always)]
    pub fn is_at_fault(&self, state: &State<'_, W>, id: PieceId) -> bool {
        self.is_strained() && !self.burdens[state.pieces[id].block].is_feasible()
    }

    /// About the rise that one piece brings by going from some times to a start: in its own terms,
    /// and in those of its resources that are free there. The others trade one lesson for another.
    /// Over the pieces of a chain, this adds up to nearly the chain's rise. It is not worked out
    /// further once it passes the `limit`. Nothing may be edited yet.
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
        let arrival = model.span(to, from.len());
        let flipped = model.span(from.start, from.len()) ^ arrival;
        let mut count = 0;
        for &resource in block.guarded(true) {
            self.changed[count] = resource;
            count += usize::from(!state.occupancy.busy(resource).meets(arrival));
        }
        state.ticks += (3 + block.exclusive / 4) as u64;
        let (resources, terms) = (&self.changed[..count], &block.on_step);
        let mut rise = -resources.iter().map(|&id| self.resources.energy(id)).sum::<f64>()
            - terms.iter().map(|&id| self.terms.energy(id)).sum::<f64>();
        for &resource in resources {
            state.ticks += 3;
            rise += self.price(model, resource, state.occupancy.busy(resource) ^ flipped).1;
            if rise > limit {
                return rise;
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
            rise += self.terms.energy_of(term, cost);
        }
        rise
    }

    /// A resource's cost and energy with these busy times.
    #[inline(always)]
    fn price(&self, model: &Model<W>, id: ResourceId, busy: Mask<W>) -> (Cost, f64) {
        let cost = model.resources[id].profile.cost(busy, &model.tables, &model.below);
        (cost, self.energy(model, id, busy, cost))
    }

    #[inline(always)]
    fn energy(&self, model: &Model<W>, id: ResourceId, busy: Mask<W>, cost: Cost) -> f64 {
        let owed = model.resources[id].profile.with_debt(busy, cost);
        self.resources.energy_of(id, owed) + self.guide.energy(id, busy, cost)
    }

    /// The first half of judging, where most moves end: the rise in the profiles of the resources
    /// that no open slot can hold, unless nothing else could make up for it.
    #[inline(always)]
    pub fn screen(&mut self, state: &mut State<'_, W>, threshold: f64) -> Option<f64> {
        state.sync_all();
        let burden: Cost = state.journal.iter().map(|edit| self.burdens[edit.before.block]).sum();
        let mut hope = if burden.is_feasible() { burden.soft as f64 } else { f64::INFINITY };
        if state.model.minds_seats() {
            self.touch_logged(state);
            hope += self.touched_energy() + self.open_energy(state);
        }
        self.judge_busy_times(state, false, 0.0, threshold + hope)
    }

    /// The second half: seats the edited pieces, and tells whether the `rise` stays within the
    /// threshold when all other points are added.
    #[inline(always)]
    pub fn judge(
        &mut self,
        state: &mut State<'_, W>,
        mut rise: f64,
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
        rise -= self.touched_energy();
        for &term in self.touched.ids() {
            if rise > limit {
                return false;
            }
            state.ticks += 5;
            let cost = state.model.terms[term].cost(state);
            let energy = self.terms.energy_of(term, cost);
            self.terms.propose(term, cost, energy);
            rise += energy;
        }
        if state.model.has_particular {
            self.judge_busy_times(state, true, rise, threshold).is_some()
        } else {
            rise <= threshold
        }
    }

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

    /// Adds the rise in the profiles of the open resources, or of the others.
    #[inline(always)]
    fn judge_busy_times(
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
            let (cost, energy) = self.price(state.model, id, state.occupancy.busy(id));
            self.resources.propose(id, cost, energy);
            rise += energy;
        }
        (rise <= limit).then_some(rise)
    }

    #[inline(always)]
    fn touch_logged(&mut self, state: &State<'_, W>) {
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
    fn open_energy(&self, state: &State<'_, W>) -> f64 {
        let open =
            state.occupancy.touched.ids().iter().filter(|&&id| state.model.resources[id].open);
        open.map(|&id| self.resources.energy(id)).sum()
    }

    #[inline(always)]
    pub fn commit(&mut self, model: &Model<W>) {
        self.total += self.resources.commit(|_, _| {});
        self.total += self.terms.commit(|term, change| {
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
