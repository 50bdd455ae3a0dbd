//! One thread's search, in the terms that the annealer asks for.

use slotwright_anneal::{Landscape, Proposal};
use slotwright_common::{Cost, Random, Solution};

use super::accounts::Adjustment;
use super::ledger::Ledger;
use super::model::Model;
use super::moves::{self, Dropped, Moves};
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
    dbg: f64, hot: f64, st: [[u64;6];6],
}

impl<'a, const W: usize> Search<'a, W> {
    pub fn new(school: &'a School, model: &'a Model<W>, start: Option<&Timetable>, random: &mut Random) -> Self {
        let settings = Settings::default();
        let state = State::new(model, start, random);
        let ledger = Ledger::new(&state, &settings);
        let moves = Moves::new(model, &settings);
        let least_hard = ledger.total().hard;
        Self { school, settings, state, ledger, moves, best: Snapshot::default(), least_hard, hot: super::Temperatures::of(model).hot, st: Default::default(), dbg: if std::env::var("V").is_ok() {0.0} else {9.0} }
    }
}

impl<const W: usize> Landscape for Search<'_, W> {
    #[inline(always)]
    fn propose(&mut self, random: &mut Random, threshold: f64) -> Proposal {
        match self.moves.draw(&mut self.state, &self.ledger, &self.settings, threshold, random) {
            Ok(()) => {}
            Err(Dropped::Nothing) => { self.st[self.state.kind][0] += 1; return Proposal::Nothing }
            Err(Dropped::Forbidden) => { self.st[self.state.kind][5] += 1; return Proposal::TooCostly }
        }
        let Some(rise) = self.ledger.screen(&mut self.state, threshold) else {
            self.st[self.state.kind][1] += 1;
            return Proposal::TooCostly;
        };
        moves::tidy(&mut self.state);
        let r = self.ledger.judge(&mut self.state, rise, threshold, random);
        self.st[self.state.kind][match r { None => 2, Some(0.0) => 3, _ => 4 }] += 1;
        r.map_or(Proposal::TooCostly, Proposal::Acceptable)
    }

    #[inline(always)]
    fn commit(&mut self) {
        self.state.commit();
        let before = self.cost();
        self.ledger.commit(self.state.model);
        if self.cost() != before {
 self.moves.mix.reward();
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

    fn adapt(&mut self, temperature: f64, progress: f64) {
        let settings = &self.settings;
        let hard = self.cost().hard;
        if progress >= self.dbg { self.dbg += 0.1; eprint!("{:?} {}", &std::mem::take(&mut self.st)[1..3], self.moves.mix.dump()); eprintln!("{progress:.2} T {temperature:.3} {} least {} ticks {} viol {} {}", self.cost(), self.least_hard, self.state.ticks, self.ledger.terms.violated.members().len(), self.ledger.resources.violated.members().len()); }
        self.least_hard = self.least_hard.min(hard);
        let fade = if hard == 0 { settings.fade_feasible } else { settings.fade } * (1.0 - progress).powf(settings.fade_power);
        let unit = temperature.powf(settings.tpow) * self.hot.powf(1.0 - settings.tpow);
        let floor = settings.floor_from * (settings.floor_to / settings.floor_from).powf(progress);
        let step = Adjustment {
            floor: (floor * unit) as f32,
            ceiling: (settings.ceiling * unit) as f32,
            growth: (settings.growth * unit) as f32,
            rate: 1.0 + settings.rate as f32,
            retention: (1.0 - fade) as f32,
        };
        self.ledger.adjust(step);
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
