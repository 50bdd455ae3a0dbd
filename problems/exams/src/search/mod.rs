//! A part of an exam session as a landscape for the annealer.
//!
//! The timetable never has a clash: an exam that does not fit stays unplaced, and counts as hard
//! cost. A move is judged from the tables of the [`state`] and changes nothing until it is
//! accepted, so there is never anything to undo.

mod insertion;
mod kempe;
mod order;
mod settings;
mod state;

use index_vec::IndexVec;
use slotwright_anneal::{Cooling, Landscape, Memory, Proposal, TemperatureRange};
use slotwright_common::{Cost, Overrides, Random, Solution};

use self::insertion::{Insertion, Place};
use self::kempe::Chain;
use self::order::Reordering;
pub use self::settings::Settings;
use self::settings::TemperatureSettings;
use self::state::State;
use crate::model::{Session, Timetable};
use crate::presolve::{Node, Part};

/// The kinds of move, a file each.
#[derive(Clone, Copy)]
pub enum MoveKind {
    Chain,
    Reordering,
    /// The urgencies are a lane's own, so an insertion is judged while it is aimed. It has no place if
    /// it has failed.
    Insertion(Option<Place>),
}

pub struct Search<'a> {
    session: &'a Session,
    /// The timetable of the exams outside the part, which do not move.
    rest: Timetable,
    rest_cost: Cost,
    settings: Settings,
    state: State<'a>,
    chain: Chain,
    reordering: Reordering,
    insertion: Insertion,
    /// The kind of the move that was proposed last.
    proposed: MoveKind,
    temperature: f64,
    /// The work that reordering has taken.
    reordering_ticks: u64,
    remembered: IndexVec<Node, u16>,
}

impl<'a> Search<'a> {
    /// The exams outside the part stay as they are in `start`.
    pub fn new(
        session: &'a Session,
        part: &'a Part,
        mut start: Timetable,
        overrides: &Overrides,
        random: &mut Random,
    ) -> Self {
        let settings = Settings::new(overrides);
        let state = State::new(part, &start, random);
        part.exams.indices().for_each(|node| part.set(node, None, &mut start));
        session.presolved().put_back(session, &mut start);
        let own = part.exams.iter().map(Vec::len).sum::<usize>() as i64;
        let rest_cost = session.cost(session.exams.indices(), &start) - Cost::new(own, 0);
        Self {
            session,
            settings,
            rest: start,
            rest_cost,
            chain: Chain::new(part, settings.kempe),
            reordering: Reordering::default(),
            insertion: Insertion::new(&state, settings.insertion),
            state,
            proposed: MoveKind::Chain,
            temperature: 0.0,
            reordering_ticks: 0,
            remembered: IndexVec::new(),
        }
    }

    /// The cooling that starts at `heat`, from cold (0) to hot (1).
    pub fn cooling(&self, heat: f64) -> Cooling {
        let rows = &self.state.part.neighbours;
        let shared = |row: &'a Vec<(Node, i32)>| row.iter().map(|&(_, shared)| f64::from(shared));
        let fewest = rows.iter().flat_map(shared).reduce(f64::min).unwrap_or(1.0);
        let most: Vec<f64> = rows.iter().filter_map(|row| shared(row).reduce(f64::max)).collect();
        // The mean is weighted by its own terms, because large exams freeze first and matter most.
        let typical =
            (most.iter().map(|it| it * it).sum::<f64>() + 1.0) / (most.iter().sum::<f64>() + 1.0);
        let TemperatureSettings { hot, cold } = self.settings.temperature;
        Cooling::from_heat(TemperatureRange::between(cold * fewest, hot * typical), heat)
    }
}

impl Landscape for Search<'_> {
    type Aim = MoveKind;

    const TICKS_PER_EFFORT: f64 = 1e8;

    #[inline(always)]
    fn aim(&mut self, random: &mut Random) -> Self::Aim {
        let state = &mut self.state;
        state.ticks += 1;
        if !state.unplaced.is_empty() && random.chance(self.settings.mix.insertion) {
            MoveKind::Insertion(self.insertion.choose(state, random))
        } else if (self.reordering_ticks as f64) < self.settings.mix.reordering * state.ticks as f64
        {
            MoveKind::Reordering
        } else {
            MoveKind::Chain
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn propose(&mut self, kind: Self::Aim, random: &mut Random, threshold: f64) -> Proposal {
        let state = &mut self.state;
        self.proposed = kind;
        match kind {
            MoveKind::Chain => self.chain.propose(state, threshold, self.temperature, random),
            MoveKind::Reordering => {
                let before = state.ticks;
                let proposal = self.reordering.propose(state, threshold, random);
                self.reordering_ticks += 1 + state.ticks - before;
                proposal
            }
            MoveKind::Insertion(Some(place)) if state.period(place.node).is_none() => {
                Proposal::Acceptable
            }
            MoveKind::Insertion(_) => Proposal::TooCostly,
        }
    }

    #[inline(always)]
    fn commit(&mut self) {
        match self.proposed {
            MoveKind::Chain => self.chain.commit(&mut self.state),
            MoveKind::Reordering => self.reordering.commit(&mut self.state),
            MoveKind::Insertion(place) => {
                place.into_iter().for_each(|place| self.insertion.commit(place, &mut self.state))
            }
        }
    }

    #[inline(always)]
    fn undo(&mut self) {}

    #[inline(always)]
    fn cost(&self) -> Cost {
        self.rest_cost + self.state.cost
    }

    fn adapt(&mut self, progress: f64, temperature: f64) {
        self.temperature = temperature;
        self.insertion.adapt(progress);
    }

    #[inline(always)]
    fn ticks(&self) -> u64 {
        self.state.ticks
    }

    fn recall(&mut self, memory: &mut Memory) {
        self.insertion.recall(memory);
    }

    fn remember(&mut self) {
        self.remembered.clone_from(&self.state.periods);
    }

    fn remembered(&self) -> Solution {
        let mut timetable = self.rest.clone();
        for (node, &period) in self.remembered.iter_enumerated() {
            self.state.part.set(node, State::placed(period), &mut timetable);
        }
        self.session.presolved().put_back(self.session, &mut timetable);
        Solution::pack(&timetable)
    }
}
