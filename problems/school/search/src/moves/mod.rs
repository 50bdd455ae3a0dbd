//! The moves, a file each.
//!
//! A move only edits the state, and has to leave every exclusive resource without a clash. The
//! ledger then seats and judges it. Moves come in *batches* of one kind and one style, because the
//! processor can then predict the branches on both.

mod allowance;
mod dropped;
mod ejection;
pub mod focus;
mod handover;
mod kempe;
mod mix;
mod reassign;
mod recut;

use slotwright_common::Random;

use self::allowance::Allowance;
pub use self::dropped::Dropped;
use self::ejection::{Attempt, Ejection};
use self::kempe::Chain;
use self::mix::{Mix, MoveKind};

pub use self::recut::tidy;
use super::ledger::Ledger;
use super::model::{Model, PieceId};
use super::part::Part;
use super::settings::Settings;
use super::state::{MoveStyle, State};

/// Draws moves, and holds the memory in which they are built.
pub struct Moves {
    settings: Settings,
    mix: Mix,
    may_use_allowance: bool,
    kind: MoveKind,
    /// Whether the batch aims at broken hard and firm rules, while there are any.
    is_focused: bool,
    /// The draws that are left in the batch.
    left: u32,
    /// The piece that the last draw began from.
    seed: Option<PieceId>,
    /// The draws that may still begin from that piece.
    left_for_seed: u32,
    chain: Chain,
    ejection: Ejection,
}

impl Moves {
    pub fn new<const W: usize>(
        model: &Model<W>,
        without: Option<Part>,
        settings: &Settings,
    ) -> Self {
        Self {
            settings: *settings,
            mix: Mix::new(model, without, settings),
            may_use_allowance: without != Some(Part::Allowance),
            kind: MoveKind::Unplace,
            is_focused: false,
            left: 0,
            seed: None,
            left_for_seed: 0,
            chain: Chain::new(model, settings.kempe),
            ejection: Ejection::new(settings.ejection),
        }
    }

    /// Draws a move, and makes its edits. A chain may give up early, at a cost that the threshold
    /// does not allow.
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
        let is_focused = self.is_focused && ledger.has_violations();
        // A seed serves several draws, for which its block stays in the cache.
        if self.left_for_seed == 0 || !self.kind.has_many_ends() {
            self.left_for_seed = self.settings.batch.draws_per_seed;
            self.seed = if is_focused {
                focus::culprit(state, ledger, random)
            } else {
                focus::any(state, random)
            };
        }
        self.left -= 1;
        self.left_for_seed -= 1;
        let id = self.seed.filter(|&id| state.pieces[id].is_live()).ok_or(Dropped::Nothing)?;
        let timed = state.is_timed(&state.pieces[id]);
        let allowance = Allowance::new(state, ledger, id, threshold, &self.settings.allowance);
        let made = match self.kind {
            MoveKind::Kempe(shape) if timed => {
                return self.chain.make(state, id, shape, allowance, random);
            }
            MoveKind::Kempe(_) | MoveKind::Ejection { .. } => {
                let depth = if let MoveKind::Ejection { depth } = self.kind {
                    depth
                } else {
                    random.below(self.settings.ejection.depth + 1)
                };
                // Mending one hard rule may be worth leaving a piece out.
                let tolerance = if is_focused && timed { f64::INFINITY } else { threshold };
                let attempt = Attempt { seed: id, depth, tolerance };
                return self.ejection.make(state, attempt, allowance, random);
            }
            MoveKind::Unplace => ejection::unplace(state, id),
            MoveKind::Recut => recut::make(state, id, random),
            MoveKind::Reassign => focus::slot(state, id, random)
                .and_then(|place| reassign::make(state, id, place, &self.settings.seating, random)),
            MoveKind::Handover => focus::slot(state, id, random)
                .and_then(|place| handover::make(state, id, place, &self.settings.seating, random)),
        };
        made.ok_or(Dropped::Nothing)
    }

    /// Credits the last move with having changed the cost.
    #[inline(always)]
    pub fn reward(&mut self) {
        self.mix.reward();
    }

    fn begin_batch<const W: usize>(&mut self, state: &mut State<'_, W>, random: &mut Random) {
        let (model, odds) = (state.model, &self.settings.style);
        (self.left, self.left_for_seed) = (self.settings.batch.draws, 0);
        self.kind = self.mix.next(state.ticks, random);
        self.is_focused = random.chance(self.settings.batch.focus);
        state.style = MoveStyle {
            avoids_crowding: random.chance(odds.avoids_crowding),
            uses_allowance: self.may_use_allowance && random.chance(odds.uses_allowance),
            cuts_to_fit: model.has_flexible && random.chance(odds.cuts_to_fit),
            joins: model.has_flexible && self.kind != MoveKind::Recut && random.chance(odds.joins),
            keeps_seats: model.has_particular && random.chance(odds.keeps_seats),
            follows_links: random.chance(odds.follows_links),
            allows_clashes: model.minds_seats() && random.chance(odds.allows_clashes),
        };
    }
}
