//! The moves, a file each, and the draw between them. A move edits the state and returns `None`
//! if it came to nothing; the ledger then completes and judges it.

mod ejection;
mod focus;
mod handover;
mod kempe;
mod reassign;
mod recut;

use slotwright_common::Random;

use self::ejection::Ejection;
use self::kempe::Chain;
use super::ledger::Ledger;
use super::model::Model;
use super::settings::Settings;
use super::state::State;

pub struct Moves {
    chain: Chain,
    ejection: Ejection,
}

impl Moves {
    pub fn new<const W: usize>(model: &Model<W>) -> Self {
        Self { chain: Chain::new(model.pieces), ejection: Ejection::default() }
    }

    /// Draws a piece, then a move that suits it.
    #[inline(always)]
    pub fn draw<const W: usize>(&mut self, state: &mut State<'_, W>, ledger: &Ledger, settings: &Settings, random: &mut Random) -> Option<()> {
        state.ticks += 10;
        state.tolerates_clashes = state.model.prices_clashes && random.chance(settings.tolerate_clashes);
        let id = focus::piece(state, ledger, settings, random)?;
        let (piece, block) = (state.pieces[id], state.block_of(id));
        if !block.slots.is_empty() {
            let place = random.below(block.slots.len());
            let slot = &block.slots[place];
            let matters = slot.particular || (slot.wanted && state.held(&piece, place).is_none());
            if random.chance(if matters { settings.reassign } else { settings.reassign_plain }) {
                let whole_course = slot.particular && random.chance(settings.handover);
                return if whole_course { handover::make(state, id, place, random) } else { reassign::make(state, id, place, random) };
            }
        }
        let draw = random.unit();
        if draw < settings.unplace {
            ejection::unplace(state, id)
        } else if block.flexible && draw < settings.unplace + settings.recut {
            recut::make(state, id, random)
        } else if !state.is_timed(&piece) || draw > 1.0 - settings.eject {
            self.ejection.make(state, ledger, id, settings, random)
        } else {
            self.chain.make(state, id, settings, random)
        }
    }
}
