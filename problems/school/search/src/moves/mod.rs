//! The moves, a file each. A move edits the state, and the ledger then completes and judges it.

mod allowance;
mod ejection;
pub mod focus;
mod handover;
mod kempe;
mod mix;
mod reassign;
mod recut;

use slotwright_common::Random;

use self::allowance::Allowance;
use self::ejection::{Attempt, Ejection};
use self::kempe::Chain;
use self::mix::{DEEP, Kind, Mix};

pub use self::recut::tidy;
use super::ledger::Ledger;
use super::model::{Model, PieceId};
use super::part::Part;
use super::settings::SETTINGS;
use super::state::{Manner, State};

/// Draws in a batch.
const BATCH: u32 = 32;

/// Why a draw did not get as far as the ledger.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dropped {
    /// It gave no move.
    Nothing,
    /// It was cut short as too costly: it pushed a piece to a start that a hard rule forbids, left
    /// one without a time, or overdrew its allowance.
    Forbidden,
}

pub struct Moves {
    mix: Mix,
    may_be_thrifty: bool,
    kind: Kind,
    /// Whether the batch aims at broken hard and firm rules, while there are any.
    mends: bool,
    /// Draws left in the batch.
    left: u32,
    seed: Option<PieceId>,
    chain: Chain,
    ejection: Ejection,
}

impl Moves {
    pub fn new<const W: usize>(model: &Model<W>, without: Option<Part>) -> Self {
        Self {
            mix: Mix::new(model, without),
            may_be_thrifty: without != Some(Part::Allowance),
            kind: Kind::Unplace,
            mends: false,
            left: 0,
            seed: None,
            chain: Chain::new(model),
            ejection: Ejection::default(),
        }
    }

    #[inline(always)]
    pub fn draw<const W: usize>(
        &mut self,
        state: &mut State<'_, W>,
        ledger: &mut Ledger<W>,
        threshold: f64,
        random: &mut Random,
    ) -> Result<(), Dropped> {
        if self.left == 0 {
            self.begin_batch(state, random);
        }
        state.ticks += 8;
        let mends = self.mends && ledger.is_strained();
        // A seed serves several draws, for which its block stays in the cache.
        if self.left.is_multiple_of(SETTINGS.draws_per_seed) || !self.kind.has_many_ends() {
            self.seed = if mends {
                focus::culprit(state, ledger, random)
            } else {
                focus::any(state, random)
            };
        }
        self.left -= 1;
        let id = self.seed.filter(|&id| state.pieces[id].is_live()).ok_or(Dropped::Nothing)?;
        let timed = state.is_timed(&state.pieces[id]);
        let allowance = Allowance::new(state, ledger, id, threshold);
        let made = match self.kind {
            Kind::Kempe { reach, longest } if timed => {
                return self.chain.make(state, id, (reach, longest), allowance, random);
            }
            Kind::Kempe { .. } | Kind::Eject(_) => {
                let depth =
                    if let Kind::Eject(depth) = self.kind { depth } else { random.below(DEEP + 1) };
                // Mending one hard rule may be worth leaving a piece out.
                let tolerance = if mends && timed { f64::INFINITY } else { threshold };
                let attempt = Attempt { seed: id, depth, tolerance };
                return self.ejection.make(state, attempt, allowance, random);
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
        self.mends = random.chance(SETTINGS.focus);
        state.manner = Manner {
            wary: random.chance(odds.wary),
            thrifty: self.may_be_thrifty && random.chance(odds.thrifty),
            trims: model.has_flexible && random.chance(odds.trims),
            joins: model.has_flexible && self.kind != Kind::Recut && random.chance(odds.joins),
            keeps_seats: model.has_particular && random.chance(odds.keeps_seats),
            follows_links: random.chance(odds.follows_links),
            tolerant: model.minds_seats() && random.chance(odds.tolerant),
        };
    }
}
