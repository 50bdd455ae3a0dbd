//! A school as a graph to colour, for QAOA. A node is a piece, and a colour is its start.
//!
//! Linked events are one piece, and forbidden starts are no colours. Pieces clash if they overlap and share a resource
//! that may not clash. Every other hard rule is charged at a penalty, and so are rooms that cannot be found.

use school_document::{School, TimeId, Timetable};
use slotwright_common::{Cost, Random, Solution, tidy};
use slotwright_qaoa::Colourable;

use crate::mask::Mask;
use crate::model::{Block, Model, PieceId, Sharing};
use crate::moves::focus;
use crate::workbench::Workbench;

/// A unit of hard cost counts for so many of the heaviest wish.
const PENALTY: f64 = 10.0;
/// A neighbourhood has up to so many pieces of one resource.
const MOST_NODES: usize = 4;
/// A neighbourhood's colours are its pieces' starts, so many more that are free for its first piece, and "no time",
/// through which pieces can trade places in a full week.
const FREE_STARTS: usize = 2;

pub struct Colouring<'a, const W: usize> {
    bench: Workbench<'a, W>,
    nodes: Vec<PieceId>,
    colours: Vec<Vec<usize>>,
    penalty: f64,
}

impl<'a, const W: usize> Colouring<'a, W> {
    /// Every movable piece is a node.
    pub fn new(school: &'a School, model: &'a Model<W>, start: Option<&Timetable>) -> Self {
        let bench = Workbench::new(school, model, start);
        let wishes = school.constraints.iter().filter(|it| !it.required).map(|it| it.weight);
        let penalty = PENALTY * f64::from(wishes.fold(1, u32::max));
        let mut whole = Self { nodes: bench.movable(), colours: Vec::new(), bench, penalty };
        whole.find_colours(!Mask::EMPTY);
        whole
    }

    /// Offers each node those of the starts at which only other nodes can be in its way.
    fn find_colours(&mut self, starts: Mask<W>) {
        let state = &mut self.bench.state;
        self.nodes.iter().for_each(|&id| state.lift(id));
        let free =
            |&id: &PieceId| state.free_starts(state.block_of(id), state.pieces[id].length(), true);
        self.colours = self.nodes.iter().map(|id| (free(id) & starts).bits().collect()).collect();
        state.undo();
    }

    fn block(&self, node: usize) -> &'a Block<W> {
        self.bench.state.block_of(self.nodes[node])
    }

    /// Those that stay are edited too, so that they let go of rooms which another node needs.
    fn edit(&mut self, colours: &[Option<usize>]) {
        let state = &mut self.bench.state;
        for (&id, colour) in self.nodes.iter().zip(colours) {
            state.shift(id, colour.unwrap_or(state.model.times));
        }
    }

    /// A movable piece, and others of one of its resources.
    fn choose_nodes(&self, random: &mut Random) -> Option<Vec<PieceId>> {
        let Workbench { state, ledger, .. } = &self.bench;
        let is_focused = ledger.has_violations() && random.chance(0.5);
        let seed = if is_focused {
            focus::culprit(state, ledger, random)
        } else {
            focus::any(state, random)
        };
        let seed = seed.filter(|&id| self.bench.is_movable(id))?;
        let resource = random.pick(state.block_of(seed).guarded(false));
        let blocks = resource.iter().flat_map(|&it| &state.model.resources[it].blocks);
        let mut others: Vec<PieceId> =
            blocks.flat_map(|&it| state.model.blocks[it].piece_ids()).collect();
        others.sort_unstable();
        others.dedup();
        others.retain(|&id| id != seed && self.bench.is_movable(id));
        random.shuffle(&mut others);
        Some([seed].into_iter().chain(others).take(MOST_NODES).collect())
    }
}

impl<const W: usize> Colourable for Colouring<'_, W> {
    fn colours(&self) -> &[Vec<usize>] {
        &self.colours
    }

    fn clash(&self, a: (usize, usize), b: (usize, usize)) -> bool {
        let state = &self.bench.state;
        let [ours, theirs] = [a, b]
            .map(|(node, start)| state.model.span(start, state.pieces[self.nodes[node]].length()));
        let others = self.block(b.0).guarded(true);
        ours.meets(theirs) && self.block(a.0).guarded(true).iter().any(|it| others.contains(it))
    }

    fn interact(&self, a: usize, b: usize) -> bool {
        let (resources, a, b) = (&self.bench.state.model.resources, self.block(a), self.block(b));
        let has_seats = |block: &Block<W>| {
            !block.slots.is_empty() || block.resources.iter().any(|&it| resources[it].open)
        };
        let terms = |block: &Block<W>| [&block.on_start[..], &block.on_timing].concat();
        let mut shared =
            a.resources.iter().filter(|it| b.resources.contains(it)).map(|&it| &resources[it]);
        (has_seats(a) && has_seats(b))
            || shared.any(|it| !it.profile.is_free() || it.sharing == Sharing::Priced)
            || terms(a).iter().any(|term| terms(b).contains(term))
    }

    fn colour(&self, node: usize) -> Option<usize> {
        Some(self.bench.state.pieces[self.nodes[node]].start())
            .filter(|it| self.colours[node].contains(it))
    }

    fn price(&mut self, colours: &[Option<usize>]) -> Cost {
        self.edit(colours);
        self.bench.try_edits()
    }

    fn penalty(&self) -> f64 {
        self.penalty
    }

    fn adopt(&mut self, colours: &[Option<usize>]) {
        self.edit(colours);
        self.bench.keep_edits();
    }

    fn narrow(&mut self, random: &mut Random) {
        self.nodes = self.choose_nodes(random).unwrap_or_default();
        let state = &self.bench.state;
        let (no_time, pieces) = (state.model.times, self.nodes.iter().map(|&id| &state.pieces[id]));
        let mut starts = Mask::from_bits(pieces.map(|it| it.start()).filter(|&it| it < no_time));
        for &seed in self.nodes.iter().take(1) {
            let free = state.free_starts(state.block_of(seed), state.pieces[seed].length(), false);
            starts |= Mask::from_bits((0..FREE_STARTS).filter_map(|_| free.pick(random)));
        }
        self.find_colours(starts);
        self.colours.iter_mut().for_each(|own| own.push(no_time));
    }

    fn describe(&self, node: usize, colour: usize) -> String {
        let school = self.bench.school;
        let time = school.times.get(TimeId::new(colour)).map_or("no time", |time| &time.label.name);
        tidy(&format!("{} at {time}", school.events[self.block(node).events[0]].label.name))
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
