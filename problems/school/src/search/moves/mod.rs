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
use self::mix::{DEEP, Kind, Mix};
pub use self::recut::tidy;
use super::ledger::Ledger;
use super::model::Model;
use super::settings::SETTINGS;
use super::state::{Manner, State};

/// Draws in a batch.
const BATCH: u32 = 16;

/// Why a draw did not get as far as the ledger.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dropped {
    /// It gave no move.
    Nothing,
    /// It was cut short as too costly: it pushed a piece to a start that a hard rule forbids, left
    /// one without a time, or began with a step that nothing could make up for.
    Forbidden,
}

pub struct Moves {
    mix: Mix,
    kind: Kind,
    focused: bool,
    /// Draws left in the batch.
    left: u32,
    chain: Chain,
    ejection: Ejection,
}

impl Moves {
    pub fn new<const W: usize>(model: &Model<W>) -> Self {
        let (mix, chain) = (Mix::new(model), Chain::new(model));
        Self {
            mix,
            kind: Kind::Unplace,
            focused: false,
            left: 0,
            chain,
            ejection: Ejection::default(),
        }
    }

    #[inline(always)]
    pub fn draw<const W: usize>(
        &mut self,
        state: &mut State<'_, W>,
        ledger: &Ledger,
        threshold: f64,
        random: &mut Random,
    ) -> Result<(), Dropped> {
        if self.left == 0 {
            self.begin_batch(state, random);
        }
        self.left -= 1;
        state.ticks += 10;
        let repairs = self.focused && !ledger.total().is_feasible();
        let id =
            if repairs { focus::culprit(state, ledger, random) } else { focus::any(state, random) };
        let id = id.ok_or(Dropped::Nothing)?;
        let timed = state.is_timed(&state.pieces[id]);
        let made = match self.kind {
            Kind::Kempe { reach, longest } if timed => {
                let is_hopeless = |state: &State<'_, W>, from, to| {
                    ledger.is_hopeless(state, id, from, to, threshold)
                };
                return self.chain.make(state, id, (reach, longest), is_hopeless, random);
            }
            Kind::Kempe { .. } | Kind::Eject(_) => {
                let depth =
                    if let Kind::Eject(depth) = self.kind { depth } else { random.below(DEEP + 1) };
                // Mending one hard rule may be worth leaving a piece out.
                let allowance = if repairs && timed { f64::INFINITY } else { threshold };
                return self.ejection.make(
                    state,
                    ledger,
                    Attempt { seed: id, depth, allowance },
                    random,
                );
            }
            Kind::Unplace => ejection::unplace(state, id),
            Kind::Recut => recut::make(state, id, random),
            Kind::Reassign => focus::slot(state, id, random)
                .and_then(|place| reassign::make(state, id, place, random)),
            Kind::Handover => focus::slot(state, id, random)
                .and_then(|place| handover::make(state, id, place, random)),
        };
        made.ok_or(Dropped::Nothing)
    }

    /// Credits the last move with having changed the cost.
    #[inline(always)]
    pub fn reward(&mut self) {
        self.mix.reward();
    }

    fn begin_batch<const W: usize>(&mut self, state: &mut State<'_, W>, random: &mut Random) {
        let (model, odds) = (state.model, &SETTINGS.manner);
        self.left = BATCH;
        self.kind = self.mix.next(state.ticks, random);
        self.focused = random.chance(SETTINGS.focus);
        state.manner = Manner {
            wary: random.chance(odds.wary),
            trims: model.has_flexible && random.chance(odds.trims),
            joins: model.has_flexible && self.kind != Kind::Recut && random.chance(odds.joins),
            keeps_seats: model.has_slots && random.chance(odds.keeps_seats),
            follows_links: random.chance(odds.follows_links),
            tolerant: (model.prices_clashes || model.has_slots) && random.chance(odds.tolerant),
        };
    }
}
