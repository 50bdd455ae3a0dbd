//! A school as the boards of quantum-inspired evolution: first the starts of its pieces, then their rooms and teachers.

use school_document::{ResourceId, School, Timetable};
use slotwright_common::{Cost, Solution};
use slotwright_qea::Board;

use crate::costs::Deviation;
use crate::model::{Model, PieceId, TermId};
use crate::workbench::Workbench;

/// A board of one kind of items.
pub struct Pieces<'a, const W: usize, I> {
    bench: Workbench<'a, W>,
    items: I,
}

/// What the two boards do differently.
pub trait Items<const W: usize> {
    fn choices(&self, bench: &Workbench<'_, W>) -> Vec<usize>;
    fn choice(&self, bench: &Workbench<'_, W>, item: usize) -> Option<usize>;
    fn is_free(&self, bench: &Workbench<'_, W>, item: usize, choice: usize) -> bool;
    fn rival(&self, bench: &Workbench<'_, W>, item: usize, choice: usize) -> Option<usize>;
    fn edit(&self, bench: &mut Workbench<'_, W>, item: usize, choice: Option<usize>);
    /// The terms whose soft cost is left to a later board.
    fn deferred(&self) -> &[TermId];
}

/// The movable pieces. Seating goes on beneath them, so that times which leave a piece without a room are charged.
pub struct Starts {
    pieces: Vec<PieceId>,
    /// Where each may start, ascending.
    starts: Vec<Vec<usize>>,
    seat_terms: Vec<TermId>,
}

/// The open slots of the timed pieces, ascending.
pub struct Seats(Vec<(PieceId, usize)>);

impl Starts {
    /// Without a timetable, nothing is placed.
    pub fn board<'a, const W: usize>(
        school: &'a School,
        model: &'a Model<W>,
        start: Option<&Timetable>,
    ) -> Pieces<'a, W, Self> {
        let mut bench = Workbench::new(school, model, start);
        let pieces = bench.movable();
        if start.is_none() {
            pieces.iter().for_each(|&id| bench.state.lift(id));
            bench.keep_edits();
        }
        let state = &bench.state;
        let starts =
            |&id: &PieceId| state.block_of(id).starts[state.pieces[id].length()].bits().collect();
        let is_on_seats = |&id: &TermId| {
            use Deviation::{Empty, SplitAssignment, Unpreferred};
            matches!(
                model.terms[id].deviation,
                Empty(_) | Unpreferred { .. } | SplitAssignment { .. }
            )
        };
        let seat_terms = model.terms.indices().filter(is_on_seats).collect();
        let items = Self { starts: pieces.iter().map(starts).collect(), pieces, seat_terms };
        Pieces { bench, items }
    }

    /// A resource that is busy where the piece would be, and the time.
    fn clash<const W: usize>(
        &self,
        Workbench { state, .. }: &Workbench<'_, W>,
        item: usize,
        choice: usize,
    ) -> Option<(ResourceId, usize)> {
        let id = self.pieces[item];
        let span = state.model.span(self.starts[item][choice], state.pieces[id].length());
        let mut resources = state.block_of(id).guarded(false).iter();
        resources.find_map(|&it| Some((it, (state.occupancy.busy(it) & span).first()?)))
    }
}

impl<const W: usize> Items<W> for Starts {
    fn choices(&self, _: &Workbench<'_, W>) -> Vec<usize> {
        self.starts.iter().map(Vec::len).collect()
    }

    fn choice(&self, bench: &Workbench<'_, W>, item: usize) -> Option<usize> {
        self.starts[item].binary_search(&bench.state.pieces[self.pieces[item]].start()).ok()
    }

    fn is_free(&self, bench: &Workbench<'_, W>, item: usize, choice: usize) -> bool {
        self.clash(bench, item, choice).is_none()
    }

    fn rival(&self, bench: &Workbench<'_, W>, item: usize, choice: usize) -> Option<usize> {
        let (resource, time) = self.clash(bench, item, choice)?;
        self.pieces.binary_search(&bench.state.occupancy.owner(resource, time)?).ok()
    }

    fn edit(
        &self,
        Workbench { state, .. }: &mut Workbench<'_, W>,
        item: usize,
        choice: Option<usize>,
    ) {
        state
            .shift(self.pieces[item], choice.map_or(state.model.times, |it| self.starts[item][it]));
    }

    fn deferred(&self) -> &[TermId] {
        &self.seat_terms
    }
}

impl Seats {
    pub fn board<'a, const W: usize>(
        school: &'a School,
        model: &'a Model<W>,
        start: Option<&Timetable>,
    ) -> Pieces<'a, W, Self> {
        let bench = Workbench::new(school, model, start);
        let state = &bench.state;
        let timed = state.pieces.indices().filter(|&id| state.is_timed(&state.pieces[id]));
        let seats =
            timed.flat_map(|id| (0..state.block_of(id).slots.len()).map(move |slot| (id, slot)));
        Pieces { items: Self(seats.collect()), bench }
    }

    fn domain<'a, const W: usize>(
        &self,
        bench: &Workbench<'a, W>,
        item: usize,
    ) -> &'a [ResourceId] {
        let (id, slot) = self.0[item];
        &bench.state.block_of(id).slots[slot].domain
    }
}

impl<const W: usize> Items<W> for Seats {
    fn choices(&self, bench: &Workbench<'_, W>) -> Vec<usize> {
        (0..self.0.len()).map(|item| self.domain(bench, item).len()).collect()
    }

    fn choice(&self, bench: &Workbench<'_, W>, item: usize) -> Option<usize> {
        let (state, (id, slot)) = (&bench.state, self.0[item]);
        self.domain(bench, item).binary_search(&state.held(&state.pieces[id], slot)?).ok()
    }

    fn is_free(&self, bench: &Workbench<'_, W>, item: usize, choice: usize) -> bool {
        let (state, (id, slot)) = (&bench.state, self.0[item]);
        state.can_take(
            self.domain(bench, item)[choice],
            &state.pieces[id],
            &state.block_of(id).slots[slot],
        )
    }

    fn rival(&self, bench: &Workbench<'_, W>, item: usize, choice: usize) -> Option<usize> {
        let (state, resource) = (&bench.state, self.domain(bench, item)[choice]);
        let time =
            (state.occupancy.busy(resource) & state.span(&state.pieces[self.0[item].0])).first()?;
        self.0.binary_search(&state.holder(resource, time)?).ok()
    }

    fn edit(&self, bench: &mut Workbench<'_, W>, item: usize, choice: Option<usize>) {
        let ((id, slot), domain) = (self.0[item], self.domain(bench, item));
        bench.state.wish(id, slot, choice.map(|choice| domain[choice]));
    }

    fn deferred(&self) -> &[TermId] {
        &[]
    }
}

impl<const W: usize, I: Items<W>> Board for Pieces<'_, W, I> {
    fn choices(&self) -> Vec<usize> {
        self.items.choices(&self.bench)
    }

    fn choice(&self, item: usize) -> Option<usize> {
        self.items.choice(&self.bench, item)
    }

    fn is_free(&self, item: usize, choice: usize) -> bool {
        self.items.is_free(&self.bench, item, choice)
    }

    fn rival(&self, item: usize, choice: usize) -> Option<usize> {
        self.items.rival(&self.bench, item, choice)
    }

    fn hard_cost_with(&mut self, item: usize, choice: usize) -> i64 {
        self.items.edit(&mut self.bench, item, Some(choice));
        self.bench.try_edits().hard
    }

    fn place(&mut self, item: usize, choice: usize) {
        self.items.edit(&mut self.bench, item, Some(choice));
        self.bench.keep_edits();
    }

    fn lift(&mut self, item: usize) {
        self.items.edit(&mut self.bench, item, None);
        self.bench.keep_edits();
    }

    fn fitness(&self) -> Cost {
        let deferred =
            self.items.deferred().iter().map(|&term| self.bench.ledger.terms.cost(term).soft);
        self.cost() - Cost::new(0, deferred.sum())
    }

    fn cost(&self) -> Cost {
        self.bench.ledger.total()
    }

    fn solution(&self) -> Solution {
        self.bench.solution()
    }

    fn effort(&mut self) -> f64 {
        self.bench.effort()
    }
}
