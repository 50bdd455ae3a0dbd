//! One thread's search, in the terms that the annealer asks for.
//!
//! This is where the stages of a step meet: draw a move, screen it, join the pieces that it has
//! made touch, and judge it in full. The state and the ledger are always committed or undone
//! together.

use school_document::{School, Timetable};
use slotwright_anneal::{Landscape, Memory, Proposal};
use slotwright_common::{Cost, Random, Solution};

use super::ledger::Ledger;
use super::model::Model;
use super::moves::{self, Aim, Dropped, Moves};
use super::part::Part;
use super::settings::Settings;
use super::state::{Snapshot, State, TICKS_PER_EFFORT};
use super::temperature::Temperatures;

/// A timetable that is being annealed.
pub struct Search<'a, const W: usize> {
    school: &'a School,
    pub temperatures: Temperatures,
    state: State<'a, W>,
    ledger: Ledger<W>,
    moves: Moves,
    /// The best timetable so far.
    remembered: Snapshot,
}

impl<'a, const W: usize> Search<'a, W> {
    /// Starts from a timetable or, without one, from random free times.
    pub fn new(
        school: &'a School,
        model: &'a Model<W>,
        start: Option<&Timetable>,
        without: Option<Part>,
        settings: &Settings,
        random: &mut Random,
    ) -> Self {
        let state = State::new(model, start, settings.seating, random);
        Self {
            school,
            temperatures: Temperatures::of(model, &settings.temperature),
            ledger: Ledger::new(&state, without, settings),
            state,
            moves: Moves::new(model, without, settings),
            remembered: Snapshot::default(),
        }
    }
}

impl<const W: usize> Landscape for Search<'_, W> {
    type Aim = Aim;

    const TICKS_PER_EFFORT: f64 = TICKS_PER_EFFORT;

    #[inline(always)]
    fn aim(&mut self, random: &mut Random) -> Self::Aim {
        self.moves.aim(&self.state, &self.ledger, random)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn propose(&mut self, aim: Self::Aim, random: &mut Random, threshold: f64) -> Proposal {
        let Self { state, ledger, moves, .. } = self;
        debug_assert!(state.journal.is_empty(), "the last move was committed or undone");
        debug_assert!(threshold >= 0.0);
        match moves.make(aim, state, ledger, threshold, random) {
            Ok(()) => {}
            Err(Dropped::Nothing) => return Proposal::Nothing,
            Err(Dropped::TooCostly) => return Proposal::TooCostly,
        }
        let Some(delta) = ledger.screen(state, threshold) else { return Proposal::TooCostly };
        moves::tidy(state);
        if ledger.judge(state, delta, threshold, random) {
            Proposal::Acceptable
        } else {
            Proposal::TooCostly
        }
    }

    #[inline(always)]
    fn commit(&mut self) {
        let before = self.cost();
        self.state.commit();
        self.ledger.commit(self.state.model);
        if self.cost() != before {
            self.moves.reward();
        }
    }

    #[inline(always)]
    fn undo(&mut self) {
        if !self.state.journal.is_empty() {
            self.state.undo();
            self.ledger.undo();
        }
    }

    #[inline(always)]
    fn cost(&self) -> Cost {
        self.ledger.total()
    }

    #[inline(always)]
    fn is_idle(&self) -> bool {
        self.ledger.is_level()
    }

    #[inline(always)]
    fn for_replay(aim: Aim) -> Aim {
        aim.without_allowance()
    }

    fn join_crew(&mut self, lanes: usize) {
        self.moves.lanes = lanes;
    }

    fn adapt(&mut self, progress: f64, temperature: f64) {
        self.ledger.adjust(&self.state, self.temperatures, temperature, progress);
    }

    #[inline(always)]
    fn ticks(&self) -> u64 {
        self.state.ticks
    }

    fn recall(&mut self, memory: &mut Memory) {
        self.ledger.recall(memory);
        self.moves.recall(memory);
    }

    fn remember(&mut self) {
        self.state.save(&mut self.remembered);
    }

    fn remembered(&self) -> Solution {
        Solution::pack(&self.remembered.timetable(self.school, self.state.model))
    }
}
