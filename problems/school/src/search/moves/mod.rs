//! The moves, a file each. A move edits the state, and the ledger then completes and judges it.

mod ejection;
mod focus;
mod handover;
mod kempe;
mod mix;
mod reassign;
mod recut;

use slotwright_common::Random;

use self::ejection::{Attempt, Ejection};
use self::kempe::Chain;
use self::mix::{Kind, Mix};
pub use self::recut::tidy;
use super::ledger::Ledger;
use super::model::Model;
use super::settings::Settings;
use super::state::{Manner, State};

/// Draws in a batch.
const BATCH: u32 = 16;

/// Why a draw did not get as far as the ledger.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dropped {
    /// It gave no move.
    Nothing,
    /// It was cut short as too costly: it pushed a piece to a start that a hard rule forbids, or
    /// left one without a time.
    Forbidden,
}

pub struct Moves {
    pub mix: Mix,
    kind: Kind,
    focused: bool,
    /// Draws left in the batch.
    left: u32,
    chain: Chain,
    ejection: Ejection,
}

impl Moves {
    pub fn new<const W: usize>(model: &Model<W>, settings: &Settings) -> Self {
        let (mix, chain) = (Mix::new(model, settings), Chain::new(model));
        Self { mix, kind: Kind::Unplace, focused: false, left: 0, chain, ejection: Ejection::default() }
    }

    #[inline(always)]
    pub fn draw<const W: usize>(&mut self, state: &mut State<'_, W>, ledger: &Ledger, settings: &Settings, threshold: f64, random: &mut Random) -> Result<(), Dropped> {
        if self.left == 0 {
            self.begin_batch(state, settings, random);
        }
        self.left -= 1;
        state.ticks += 10;
        let id = if self.focused && !ledger.total().is_feasible() { focus::culprit(state, ledger, random) } else { focus::any(state, random) };
        let id = id.ok_or(Dropped::Nothing)?;
        let made = match self.kind {
            Kind::Kempe { reach, longest } if state.is_timed(&state.pieces[id]) => {
                state.kind = 2;
                return self.chain.make(state, id, reach, longest, random);
            }
            Kind::Kempe { .. } | Kind::Eject(_) => {
                state.kind = 1;
                let depth = if let Kind::Eject(depth) = self.kind { depth } else { random.below(settings.deepest_ejection + 1) };
                let repairs = self.focused && !ledger.total().is_feasible() && state.is_timed(&state.pieces[id]);
                let allowance = if repairs { f64::INFINITY } else { threshold };
                return self.ejection.make(state, ledger, Attempt { seed: id, depth, allowance }, settings, random);
            }
            Kind::Unplace => {state.kind = 0; ejection::unplace(state, id)},
            Kind::Recut => {state.kind = 0; recut::make(state, id, random)},
            Kind::Reassign => {state.kind = 0; focus::slot(state, id, random).and_then(|place| reassign::make(state, id, place, random))},
            Kind::Handover => {state.kind = 0; focus::slot(state, id, random).and_then(|place| handover::make(state, id, place, random))},
        };
        made.ok_or(Dropped::Nothing)
    }

    fn begin_batch<const W: usize>(&mut self, state: &mut State<'_, W>, settings: &Settings, random: &mut Random) {
        self.left = BATCH;
        self.kind = self.mix.next(state.ticks, settings, random);
        self.focused = random.chance(settings.focus);
        state.manner = Manner {
            wary: random.chance(settings.wary),
            trims: state.model.has_flexible && random.chance(settings.trim),
            joins: state.model.has_flexible && self.kind != Kind::Recut && random.chance(settings.join),
            keeps_seats: state.model.has_slots && random.chance(settings.keep_seats),
            follows_links: random.chance(settings.follow_links),
            tolerates_clashes: random.chance(if state.model.prices_clashes { settings.tolerate_clashes } else if state.model.has_slots { settings.overload } else { 0.0 }),
        };
    }
}
