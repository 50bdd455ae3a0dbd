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

use slotwright_anneal::Memory;
use slotwright_common::Random;

use self::allowance::Allowance;
pub use self::dropped::Dropped;
use self::ejection::{Attempt, Ejection};
use self::kempe::Chain;
use self::mix::{ArmId, Mix, MoveKind};

pub use self::recut::tidy;
use super::ledger::Ledger;
use super::model::{Model, PieceId};
use super::part::Part;
use super::settings::Settings;
use super::state::{MoveStyle, State};

/// The choices with which a move begins.
#[derive(Clone, Copy, Default)]
pub struct Aim {
    /// The kind of move.
    arm: ArmId,
    style: MoveStyle,
    /// Whether the seed has a part in a broken hard or firm rule.
    is_focused: bool,
    /// The piece that the move begins from.
    seed: Option<PieceId>,
}

impl Aim {
    /// The same move, if its steps are not priced one by one.
    #[inline(always)]
    pub fn without_allowance(self) -> Self {
        Self { style: MoveStyle { uses_allowance: false, ..self.style }, ..self }
    }
}

/// Draws moves, and holds the memory in which they are built.
pub struct Moves {
    settings: Settings,
    mix: Mix,
    /// The lanes that draw moves for this timetable.
    pub lanes: usize,
    may_use_allowance: bool,
    /// The aim that was chosen last. The next has the same kind and style, if the batch goes on.
    next: Aim,
    /// The kind of the move that was made last.
    made: ArmId,
    /// Whether the batch aims at broken hard and firm rules, while there are any.
    is_focused: bool,
    /// The draws that are left in the batch.
    left: u32,
    /// The draws that may still begin from the last seed.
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
            lanes: 1,
            may_use_allowance: without != Some(Part::Allowance),
            next: Aim::default(),
            made: ArmId::default(),
            is_focused: false,
            left: 0,
            left_for_seed: 0,
            chain: Chain::new(model, settings.kempe),
            ejection: Ejection::new(settings.ejection),
        }
    }

    /// Chooses the kind, the style and the seed of the next move.
    #[inline(always)]
    pub fn aim<const W: usize>(
        &mut self,
        state: &State<'_, W>,
        ledger: &Ledger<W>,
        random: &mut Random,
    ) -> Aim {
        if self.left == 0 {
            self.begin_batch(state, ledger, random);
        }
        self.next.is_focused = self.is_focused && ledger.has_violations();
        // A seed serves several draws, for which its block stays in the cache.
        if self.left_for_seed == 0 || !self.mix.kind(self.next.arm).has_many_ends() {
            self.left_for_seed = self.settings.batch.draws_per_seed;
            self.next.seed = if self.next.is_focused {
                focus::culprit(state, ledger, random)
            } else {
                focus::any(state, random)
            };
        }
        self.left -= 1;
        self.left_for_seed -= 1;
        self.next
    }

    /// Draws the rest of a move, and makes its edits. A chain may give up early, at a cost that the
    /// threshold does not allow.
    #[inline(always)]
    pub fn make<const W: usize>(
        &mut self,
        Aim { arm, style, is_focused, seed }: Aim,
        state: &mut State<'_, W>,
        ledger: &mut Ledger<W>,
        threshold: f64,
        random: &mut Random,
    ) -> Result<(), Dropped> {
        (self.made, state.style) = (arm, style);
        state.ticks += 8;
        let id = seed.filter(|&id| state.pieces[id].is_live()).ok_or(Dropped::Nothing)?;
        let kind = self.mix.kind(arm);
        let timed = state.is_timed(&state.pieces[id]);
        let allowance = Allowance::new(state, ledger, id, threshold, &self.settings.allowance);
        let made = match kind {
            MoveKind::Kempe(shape) if timed => {
                return self.chain.make(state, id, shape, allowance, random);
            }
            MoveKind::Kempe(_) | MoveKind::Ejection { .. } => {
                let depth = if let MoveKind::Ejection { depth } = kind {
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
        self.mix.reward(self.made);
    }

    /// Packs or unpacks what each kind of move has earned.
    pub fn recall(&mut self, memory: &mut Memory) {
        self.mix.recall(memory);
    }

    fn begin_batch<const W: usize>(
        &mut self,
        state: &State<'_, W>,
        ledger: &Ledger<W>,
        random: &mut Random,
    ) {
        let (model, odds) = (state.model, &self.settings.style);
        (self.left, self.left_for_seed) = (self.settings.batch.draws, 0);
        self.next.arm = self.mix.next(state.ticks, random);
        let kind = self.mix.kind(self.next.arm);
        // A broken rule gets at most one lane's attention. More would only find the same repair.
        let attention = (ledger.violations().max(1) as f64 / self.lanes as f64).min(1.0);
        self.is_focused = random.chance(self.settings.batch.focus * attention);
        self.next.style = MoveStyle {
            avoids_crowding: random.chance(odds.avoids_crowding),
            uses_allowance: self.may_use_allowance && random.chance(odds.uses_allowance),
            cuts_to_fit: model.has_flexible && random.chance(odds.cuts_to_fit),
            joins: model.has_flexible && kind != MoveKind::Recut && random.chance(odds.joins),
            keeps_seats: model.has_particular && random.chance(odds.keeps_seats),
            follows_links: random.chance(odds.follows_links),
            allows_clashes: model.minds_seats() && random.chance(odds.allows_clashes),
        };
    }
}
