//! The ledger's shortcuts against a judgement that takes none.
//!
//! Two walks with the same seed make the same moves. The first judges each without a threshold, and
//! works out its delta from all points of the school. The second gets the lowest threshold that
//! this delta meets, at which pruning is keenest, and has to accept the move.
//!
//! The one exception is a *windfall*, which [`Ledger::screen`] describes. It is allowed only where
//! seating has really reached beyond the move, and has to stay rare.

use school_document::School;
use school_document::generate::{self, Size};
use slotwright_common::Random;

use super::weighed;
use crate::ledger::Ledger;
use crate::model::{Mode, Model};
use crate::moves::{self, Moves};
use crate::presolve::presolve;
use crate::settings::{FirmSettings, Settings};
use crate::state::State;
use crate::temperature::Temperatures;

/// The stages of a search, to be taken one by one.
struct Walk<'a> {
    state: State<'a, 1>,
    ledger: Ledger<1>,
    moves: Moves,
    random: Random,
}

/// The stage of judging at which a move ended.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Verdict {
    ScreenedOut,
    Rejected,
    Accepted,
}

impl<'a> Walk<'a> {
    fn new(model: &'a Model<1>, seed: u64) -> Self {
        let mut random = Random::new(seed);
        let settings = &Settings::default();
        let state = State::new(model, None, settings.seating, &mut random);
        Self {
            ledger: Ledger::new(&state, None, settings),
            moves: Moves::new(model, None, settings),
            state,
            random,
        }
    }

    /// Draws a move with no limit on its allowance, and returns whether it is complete.
    fn draw(&mut self) -> bool {
        let aim = self.moves.aim(&self.state, &self.ledger, &mut self.random);
        self.moves
            .make(aim, &mut self.state, &mut self.ledger, f64::INFINITY, &mut self.random)
            .is_ok()
    }

    fn judge(&mut self, threshold: f64) -> Verdict {
        let Self { state, ledger, random, .. } = self;
        let Some(delta) = ledger.screen(state, threshold) else { return Verdict::ScreenedOut };
        moves::tidy(state);
        let is_accepted = ledger.judge(state, delta, threshold, random);
        if is_accepted { Verdict::Accepted } else { Verdict::Rejected }
    }

    /// How many pieces and resources the move has changed so far.
    fn reach(&self) -> [usize; 2] {
        [self.state.journal.len(), self.state.occupancy.touched.ids().len()]
    }

    fn finish(&mut self, keep: bool) {
        if keep {
            self.state.commit();
            self.ledger.commit(self.state.model);
        } else {
            self.state.undo();
            self.ledger.undo();
        }
    }
}

/// How many moves a check has met.
#[derive(Debug, Default)]
struct Counts {
    moves: usize,
    /// The moves that were screened out, though a windfall of seating would have saved them.
    windfalls: usize,
}

/// Walks downhill with some noise, so that many points cost nothing and leave little to gain.
fn check_pruning(school: &School, mode: Mode, seed: u64, counts: &mut Counts) {
    let model = presolve::<1>(school, mode);
    let temperatures = Temperatures::of(&model, &Settings::default().temperature);
    let mut walks = [Walk::new(&model, seed), Walk::new(&model, seed)];
    for step in 0..1500 {
        for Walk { state, ledger, .. } in walks.iter_mut().filter(|_| step % 50 == 0) {
            ledger.adjust(state, temperatures, 1.0, 0.3);
        }
        let [full, pruned] = &mut walks;
        let before = full.ledger.energy_from_scratch(&full.state);
        let mut keep = full.draw();
        assert_eq!(pruned.draw(), keep, "the walks are in step");
        if keep {
            full.state.sync_all();
            let reach = full.reach();
            assert_eq!(full.judge(f64::INFINITY), Verdict::Accepted);
            let after = full.ledger.energy_from_scratch(&full.state);
            let (delta, rounding) = (after - before, 1e-12 * before.max(after));
            let mut verdict = pruned.judge(delta.max(0.0) + rounding);
            if verdict == Verdict::ScreenedOut && model.minds_seats() && full.reach() != reach {
                counts.windfalls += 1;
                pruned.ledger.undo();
                verdict = pruned.judge(f64::INFINITY);
                pruned.state.ticks = full.state.ticks;
            }
            assert_eq!(verdict, Verdict::Accepted, "seed {seed}, {mode:?}, step {step}: {delta}");
            counts.moves += 1;
            keep = delta <= 2.0 || step % 100 == 0;
        }
        walks.iter_mut().for_each(|walk| walk.finish(keep));
    }
}

#[test]
fn pruning_never_rejects_a_move_that_the_full_judgement_accepts_but_for_a_windfall() {
    let counts = &mut Counts::default();
    for (seed, times) in (700..724).zip([6, 12, 15, 24].into_iter().cycle()) {
        let school = generate::school(seed, Size::small(times));
        check_pruning(&school, Mode::Strict, seed, counts);
        check_pruning(&school, Mode::Relaxed, seed, counts);
        let firm = Mode::Firm(FirmSettings::default());
        check_pruning(&weighed(seed, &[100, 3, 150]), firm, seed, counts);
    }
    assert!(counts.moves > 30_000 && counts.windfalls < counts.moves / 10_000, "{counts:?}");
}
