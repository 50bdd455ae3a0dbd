//! The gain criterion of Lin and Kernighan (1973), for chains of pieces.
//!
//! A chain's delta is about the sum of its pieces' steps. So a chain that passes has a piece whose
//! own step passes, and it can still be found if every chain that begins worse is given up at once.
//! Most draws end there, before anything is edited. The steps are estimates, so some batches do
//! without the allowance.

use std::ops::Range;

use super::dropped::Dropped;
use crate::ledger::Ledger;
use crate::model::PieceId;
use crate::settings::AllowanceSettings;
use crate::state::State;

/// What the steps of a chain may still cost.
pub struct Allowance<'a, const W: usize> {
    pub ledger: &'a mut Ledger<W>,
    left: f64,
    /// What the steps after the first may overdraw, since later ones may gain it back.
    credit: f64,
}

impl<'a, const W: usize> Allowance<'a, W> {
    /// The allowance of a chain that begins at `seed`. It is unlimited if the batch's style says
    /// so, and for a seed that breaks a hard rule of its own, because no step shows what a new room
    /// or a restored link gains.
    #[inline(always)]
    pub fn new(
        state: &State<'_, W>,
        ledger: &'a mut Ledger<W>,
        seed: PieceId,
        threshold: f64,
        settings: &AllowanceSettings,
    ) -> Self {
        let is_limited = state.style.uses_allowance && !ledger.is_at_fault(state, seed);
        let first = settings.first_credit * ledger.temperature;
        let credit = settings.later_credit * ledger.temperature;
        let left = if is_limited { threshold + first } else { f64::INFINITY };
        Self { ledger, left, credit }
    }

    /// Pays for a piece's step from the times `from` to the start `to`, and fails if that overdraws
    /// the allowance.
    #[inline(always)]
    pub fn step(
        &mut self,
        state: &mut State<'_, W>,
        id: PieceId,
        from: Range<usize>,
        to: usize,
    ) -> Result<(), Dropped> {
        if self.left == f64::INFINITY {
            return Ok(());
        }
        self.left -= self.ledger.step(state, id, from, to, self.left);
        if self.left < 0.0 {
            return Err(Dropped::TooCostly);
        }
        self.left += std::mem::take(&mut self.credit);
        Ok(())
    }
}
