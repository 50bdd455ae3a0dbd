//! One thread's search, in the terms that the annealer asks for.

use slotwright_anneal::{Landscape, Proposal};
use slotwright_common::{Cost, Random, Solution};

use super::accounts::Adjustment;
use super::ledger::Ledger;
use super::model::Model;
use super::moves::Moves;
use super::settings::Settings;
use super::state::{Snapshot, State};
use crate::model::School;
use crate::timetable::Timetable;

/// About a second's worth, on a laptop of 2022.
const TICKS_PER_EFFORT: f64 = 2e8;

pub struct Search<'a, const W: usize> {
    school: &'a School,
    settings: Settings,
    state: State<'a, W>,
    ledger: Ledger,
    moves: Moves,
    best: Snapshot,
    /// The least hard cost that it has seen.
    least_hard: i64,
    dbg: f64,
}

impl<'a, const W: usize> Search<'a, W> {
    pub fn new(school: &'a School, model: &'a Model<W>, start: Option<&Timetable>, random: &mut Random) -> Self {
        let settings = Settings::default();
        let state = State::new(model, start, random);
        let ledger = Ledger::new(&state, &settings);
        let least_hard = ledger.total().hard;
        Self { school, settings, state, ledger, moves: Moves::new(model), best: Snapshot::default(), least_hard, dbg: if std::env::var("V").is_ok() {0.0} else {9.0} }
    }
}

impl<const W: usize> Landscape for Search<'_, W> {
    #[inline(always)]
    fn propose(&mut self, random: &mut Random, threshold: f64) -> Proposal {
        if self.moves.draw(&mut self.state, &self.ledger, &self.settings, random).is_none() {
            return Proposal::Nothing;
        }
        self.ledger.judge(&mut self.state, random, threshold).map_or(Proposal::TooCostly, Proposal::Acceptable)
    }

    #[inline(always)]
    fn commit(&mut self) {
        self.state.commit();
        self.ledger.commit();
    }

    #[inline(always)]
    fn undo(&mut self) {
        self.state.undo();
        self.ledger.undo();
    }

    #[inline(always)]
    fn cost(&self) -> Cost {
        self.ledger.total()
    }

    fn adapt(&mut self, temperature: f64, progress: f64) {
        let settings = &self.settings;
        let hard = self.cost().hard;
        if progress >= self.dbg { self.dbg += 0.05; eprintln!("{progress:.2} T {temperature:.3} {} least {} ticks {} viol {} {}", self.cost(), self.least_hard, self.state.ticks, self.ledger.terms.violated.members().len(), self.ledger.resources.violated.members().len()); }
        self.least_hard = self.least_hard.min(hard);
        let fade = if hard == 0 { settings.fade_feasible } else { settings.fade };
        let floor = settings.floor_from * (settings.floor_to / settings.floor_from).powf(progress);
        let step = Adjustment {
            floor: (floor * temperature) as f32,
            ceiling: (settings.ceiling * temperature) as f32,
            growth: (settings.growth * temperature) as f32,
            retention: (1.0 - fade) as f32,
        };
        self.ledger.adjust(&self.state, step);
    }

    fn effort(&self) -> f64 {
        self.state.ticks as f64 / TICKS_PER_EFFORT
    }

    fn remember(&mut self) {
        self.state.save(&mut self.best);
    }

    fn remembered(&self) -> Solution {
        Solution::pack(&self.best.timetable(self.school, self.state.model))
    }
}
