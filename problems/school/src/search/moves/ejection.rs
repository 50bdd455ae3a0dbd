//! Ejection chains: a piece takes a time and ejects what is in its way. Each ejected piece goes
//! to a free time if it has one, ejects others in turn if the chain may grow, or stays unplaced.
//!
//! This is how unplaced pieces get in, and it makes the cycles over three or more times that no
//! Kempe chain can.

use slotwright_common::Random;

use super::Dropped::{self, Forbidden, Nothing};
use crate::search::ledger::Ledger;
use crate::search::mask::Mask;
use crate::search::model::PieceId;
use crate::search::settings::SETTINGS;
use crate::search::state::State;

pub struct Attempt {
    pub seed: PieceId,
    /// How many ejected pieces may eject others.
    pub depth: usize,
    /// By how much the energy of what is unplaced may rise. Gains elsewhere are not counted on.
    pub allowance: f64,
}

/// Working memory.
#[derive(Default)]
pub struct Ejection {
    waiting: Vec<PieceId>,
    victims: Vec<PieceId>,
}

impl Ejection {
    #[inline(always)]
    pub fn make<const W: usize>(
        &mut self,
        state: &mut State<'_, W>,
        ledger: &Ledger,
        attempt: Attempt,
        random: &mut Random,
    ) -> Result<(), Dropped> {
        let Attempt { seed, mut depth, mut allowance } = attempt;
        let was_timed = state.is_timed(&state.pieces[seed]);
        let start = self.first_start(state, ledger, seed, random).ok_or(Nothing)?;
        if !was_timed {
            allowance += ledger.urgency(state, seed);
        }
        self.waiting.clear();
        self.place(state, seed, start);
        while let Some(id) = self.waiting.pop() {
            let (length, block) = (state.pieces[id].length(), state.block_of(id));
            state.ticks += 8 + block.contested as u64;
            let welcome = !state.crowded(block, state.before(id).start());
            let mut start =
                (state.free_starts(block, length, state.manner.tolerant) & welcome).pick(random);
            if start.is_none() && depth > 0 {
                depth -= 1;
                start = self.cheapest_start(
                    state,
                    ledger,
                    id,
                    block.starts[length] & welcome,
                    1,
                    random,
                );
            }
            match start {
                Some(start) => self.place(state, id, start),
                None => allowance -= ledger.urgency(state, id),
            }
            if allowance < 0.0 {
                return Err(Forbidden);
            }
        }
        Ok(())
    }

    /// Lifts the seed, or a part of an untimed one, and finds it a start. Leaves its victims listed.
    #[inline(always)]
    fn first_start<const W: usize>(
        &mut self,
        state: &mut State<'_, W>,
        ledger: &Ledger,
        seed: PieceId,
        random: &mut Random,
    ) -> Option<usize> {
        let (piece, block) = (state.pieces[seed], state.block_of(seed));
        if block.pinned.is_some() {
            return None;
        }
        let was_timed = state.is_timed(&piece);
        if !was_timed && block.flexible && piece.length() > 1 && random.chance(0.5) {
            let length = 1 + random.below(piece.length() - 1);
            if block.lengths.contains(&length) && block.lengths.contains(&(piece.length() - length))
            {
                state.cut(seed, length);
            }
        }
        lift(state, seed);
        let starts = block.starts[state.pieces[seed].length()]
            & !state.model.span(piece.start(), 1)
            & !state.crowded(block, piece.start());
        if was_timed || random.chance(SETTINGS.blind_insertion) {
            let start = starts.pick(random)?;
            let most = if was_timed { SETTINGS.most_victims } else { usize::MAX };
            self.find_victims(state, seed, start, |_, count| count <= most).map(|()| start)
        } else {
            self.cheapest_start(state, ledger, seed, starts, usize::MAX, random)
        }
    }

    /// Ejects the victims, and puts the piece in their place.
    #[inline(always)]
    fn place<const W: usize>(&mut self, state: &mut State<'_, W>, id: PieceId, start: usize) {
        for victim in self.victims.drain(..) {
            lift(state, victim);
            self.waiting.push(victim);
        }
        state.shift(id, start);
        state.sync(id);
    }

    /// The start whose victims, of which there may be `most`, are the least urgent. Some noise
    /// varies the choice. Leaves its victims listed.
    #[inline(always)]
    fn cheapest_start<const W: usize>(
        &mut self,
        state: &mut State<'_, W>,
        ledger: &Ledger,
        id: PieceId,
        starts: Mask<W>,
        most: usize,
        random: &mut Random,
    ) -> Option<usize> {
        let (mut best, mut least) = (None, f64::INFINITY);
        for start in starts.bits() {
            let noise = 1.0 + random.unit();
            let mut urgency = noise * f64::from(f32::MIN_POSITIVE);
            let found = self.find_victims(state, id, start, |(state, victim), count| {
                urgency += noise * ledger.urgency(state, victim);
                count <= most && urgency < least
            });
            if found.is_some() && urgency < least {
                (best, least) = (Some(start), urgency);
            }
        }
        self.victims.clear();
        self.find_victims(state, id, best?, |_, _| true).and(best)
    }

    /// Lists the pieces that are in the way of a start, while `goes_on` agrees to each and to
    /// their number. It fails at one that is pinned, or that this move has placed.
    #[inline(always)]
    fn find_victims<'m, const W: usize>(
        &mut self,
        state: &mut State<'m, W>,
        id: PieceId,
        start: usize,
        mut goes_on: impl FnMut((&State<'m, W>, PieceId), usize) -> bool,
    ) -> Option<()> {
        self.victims.clear();
        let span = state.model.span(start, state.pieces[id].length());
        for &resource in state.block_of(id).guarded(state.manner.tolerant) {
            state.ticks += 2;
            for time in (state.occupancy.busy(resource) & span).bits() {
                let victim = state.occupancy.owner(resource, time)?;
                if self.victims.contains(&victim) {
                    continue;
                }
                self.victims.push(victim);
                let is_fixed =
                    state.pieces[victim].is_edited() || state.block_of(victim).pinned.is_some();
                if is_fixed || !goes_on((state, victim), self.victims.len()) {
                    return None;
                }
            }
        }
        Some(())
    }
}

fn lift<const W: usize>(state: &mut State<'_, W>, id: PieceId) {
    state.shift(id, state.model.times);
    state.sync(id);
}

/// Takes a piece's time away, which pays where being unplaced is cheap.
pub fn unplace<const W: usize>(state: &mut State<'_, W>, id: PieceId) -> Option<()> {
    (state.is_timed(&state.pieces[id]) && state.block_of(id).pinned.is_none())
        .then(|| lift(state, id))
}
