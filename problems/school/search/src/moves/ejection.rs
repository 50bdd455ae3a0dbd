//! Ejection chains: a piece takes a time and ejects what is in its way. Each ejected piece goes
//! to a free time if it has one, ejects others in turn if the chain may grow, or stays unplaced.
//!
//! This is how unplaced pieces get in, and it makes the cycles over three or more times that no
//! Kempe chain can.

use slotwright_common::Random;

use super::allowance::Allowance;
use super::dropped::Dropped::{self, Nothing, TooCostly};
use crate::ledger::Ledger;
use crate::mask::Mask;
use crate::model::PieceId;
use crate::settings::EjectionSettings;
use crate::state::State;

/// Where an ejection chain begins, and how far it may go.
pub struct Attempt {
    pub seed: PieceId,
    /// How many ejected pieces may eject others.
    pub depth: usize,
    /// By how much the energy of what is unplaced may rise. Gains elsewhere are not counted on.
    pub tolerance: f64,
}

/// The memory in which ejection chains are built.
pub struct Ejection {
    settings: EjectionSettings,
    /// The victims in the way of the start that was last looked at.
    found: Vec<PieceId>,
    /// The pieces that have been ejected, and have no new time yet.
    waiting: Vec<PieceId>,
}

impl Ejection {
    pub fn new(settings: EjectionSettings) -> Self {
        Self { settings, found: Vec::new(), waiting: Vec::new() }
    }

    /// Makes an ejection chain from the attempt's seed, which may be timed or not.
    #[inline(always)]
    pub fn make<const W: usize>(
        &mut self,
        state: &mut State<'_, W>,
        attempt: Attempt,
        mut allowance: Allowance<'_, W>,
        random: &mut Random,
    ) -> Result<(), Dropped> {
        let Attempt { seed, mut depth, mut tolerance } = attempt;
        let (piece, block) = (state.pieces[seed], state.block_of(seed));
        if block.pinned.is_some() {
            return Err(Nothing);
        }
        let start = if state.is_timed(&piece) {
            let start = state.other_starts(seed).pick(random).ok_or(Nothing)?;
            allowance.step(state, seed, piece.start()..piece.end(), start)?;
            state.lift(seed);
            let most = self.settings.most_victims;
            self.find(state, seed, start, |_, _, count| count <= most).map(|()| start)
        } else {
            let start = self.entry(state, allowance.ledger, seed, random);
            tolerance += allowance.ledger.urgency(state, seed);
            start
        };
        self.waiting.clear();
        self.eject(state, seed, start.ok_or(Nothing)?);
        while let Some(id) = self.waiting.pop() {
            let (length, block) = (state.pieces[id].length(), state.block_of(id));
            state.ticks += 8 + block.contested as u64;
            let welcome = !state.crowded(block, state.before(id).start());
            let mut start = (state.free_starts(block, length, state.style.allows_clashes)
                & welcome)
                .pick(random);
            if start.is_none() && depth > 0 {
                depth -= 1;
                let starts = state.least_crossed(block, block.starts[length] & welcome);
                start = self.cheapest_start(state, allowance.ledger, id, starts, 1, random);
            }
            match start {
                Some(start) => self.eject(state, id, start),
                None => tolerance -= allowance.ledger.urgency(state, id),
            }
            if tolerance < 0.0 {
                return Err(TooCostly);
            }
        }
        Ok(())
    }

    /// Finds a start for an untimed piece, or for a part of it, and leaves the victims there in
    /// `found`.
    #[inline(always)]
    fn entry<const W: usize>(
        &mut self,
        state: &mut State<'_, W>,
        ledger: &Ledger<W>,
        id: PieceId,
        random: &mut Random,
    ) -> Option<usize> {
        let (piece, block) = (state.pieces[id], state.block_of(id));
        if block.flexible && piece.length() > 1 && random.chance(0.5) {
            let length = 1 + random.below(piece.length() - 1);
            if block.lengths.contains(&length) && block.lengths.contains(&(piece.length() - length))
            {
                state.cut(id, length);
            }
        }
        state.lift(id);
        let starts = state.other_starts(id);
        if random.chance(self.settings.blind_insertion) {
            let start = starts.pick(random)?;
            self.find(state, id, start, |_, _, _| true).map(|()| start)
        } else {
            self.cheapest_start(state, ledger, id, starts, usize::MAX, random)
        }
    }

    /// Compares a few of the starts, and returns the one whose victims are the least urgent. A
    /// start with more than `most` victims is ruled out, and some noise varies the choice. The
    /// victims are left in `found`.
    #[inline(always)]
    fn cheapest_start<const W: usize>(
        &mut self,
        state: &mut State<'_, W>,
        ledger: &Ledger<W>,
        id: PieceId,
        mut starts: Mask<W>,
        most: usize,
        random: &mut Random,
    ) -> Option<usize> {
        let (mut best, mut least) = (None, f64::INFINITY);
        for _ in 0..self.settings.starts_tried {
            let Some(start) = starts.pick(random) else { break };
            starts.set(start, false);
            let noise = 1.0 + random.unit();
            let mut urgency = noise * f64::from(f32::MIN_POSITIVE);
            let found = self.find(state, id, start, |state, victim, count| {
                count <= most && {
                    urgency += noise * ledger.urgency(state, victim);
                    urgency < least
                }
            });
            if found.is_some() && urgency < least {
                (best, least) = (Some(start), urgency);
            }
        }
        self.found.clear();
        self.find(state, id, best?, |_, _, _| true).and(best)
    }

    /// Lists in `found` the pieces that are in the way of a start. It fails if `goes_on` refuses
    /// one of them or their number, and at a piece that is pinned or that this move has placed.
    #[inline(always)]
    fn find<'m, const W: usize>(
        &mut self,
        state: &mut State<'m, W>,
        id: PieceId,
        start: usize,
        mut goes_on: impl FnMut(&State<'m, W>, PieceId, usize) -> bool,
    ) -> Option<()> {
        self.found.clear();
        let span = state.model.span(start, state.pieces[id].length());
        for &resource in state.block_of(id).guarded(state.style.allows_clashes) {
            state.ticks += 2;
            for time in (state.occupancy.busy(resource) & span).bits() {
                let victim = state.occupancy.owner(resource, time)?;
                if self.found.contains(&victim) {
                    continue;
                }
                self.found.push(victim);
                let is_fixed =
                    state.pieces[victim].is_edited() || state.block_of(victim).pinned.is_some();
                if is_fixed || !goes_on(state, victim, self.found.len()) {
                    return None;
                }
            }
        }
        Some(())
    }

    /// Ejects the pieces in `found`, and puts the piece in their place.
    #[inline(always)]
    fn eject<const W: usize>(&mut self, state: &mut State<'_, W>, id: PieceId, start: usize) {
        for victim in self.found.drain(..) {
            state.lift(victim);
            self.waiting.push(victim);
        }
        debug_assert!(
            state.free_starts(state.block_of(id), state.pieces[id].length(), true).has(start)
        );
        state.place(id, start);
    }
}

/// Takes a piece's time away, which pays where being unplaced is cheap.
pub fn unplace<const W: usize>(state: &mut State<'_, W>, id: PieceId) -> Option<()> {
    (state.is_timed(&state.pieces[id]) && state.block_of(id).pinned.is_none())
        .then(|| state.lift(id))
}
