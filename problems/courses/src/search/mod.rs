//! A week of courses as a landscape for the annealer.
//!
//! The timetable breaks no hard rule, except that events may be unplaced. A move is judged from the
//! tables of the [`state`] and changes nothing until it is accepted, so there is never anything to
//! undo.

mod days;
mod ejection;
mod exchange;
mod prices;
pub mod qea;
mod rooms;
mod settings;
mod state;

use slotwright_anneal::{Cooling, Landscape, Memory, Proposal, TemperatureRange};
use slotwright_common::{Cost, Overrides, Random, Solution};

use self::ejection::Ejection;
use self::exchange::Exchange;
use self::prices::Prices;
pub use self::settings::Settings;
use self::settings::TemperatureSettings;
use self::state::{State, TICKS_PER_EFFORT};
use crate::model::{EventId, SLOTS, Timetable, Week};

/// An event, and the slot that a move sends it to.
#[derive(Clone, Copy)]
pub struct Aim {
    event: EventId,
    slot: usize,
    /// Whether it ejects what is in its way even if it has a slot to give in exchange.
    ejects: bool,
}

pub struct Search<'a> {
    settings: Settings,
    state: State<'a>,
    exchange: Exchange,
    ejection: Ejection,
    /// Whether the move that was proposed last is an ejection.
    ejects: bool,
    remembered: Timetable,
}

impl<'a> Search<'a> {
    pub fn new(week: &'a Week, start: &Timetable, overrides: &Overrides) -> Self {
        let settings = Settings::new(overrides);
        Self {
            settings,
            exchange: Exchange::new(settings.exchange),
            ejection: Ejection::new(Prices::new(week, overrides)),
            state: State::new(week, start),
            ejects: false,
            remembered: Timetable::new(),
        }
    }

    /// The cooling that starts at `heat`, from cold (0) to hot (1).
    pub fn cooling(&self, heat: f64) -> Cooling {
        let TemperatureSettings { hot, cold } = self.settings.temperature;
        let hot = (hot * self.state.week.mean_size()).max(2.0 * cold);
        Cooling::from_heat(TemperatureRange::between(cold, hot), heat)
    }
}

impl Landscape for Search<'_> {
    type Aim = Aim;

    const TICKS_PER_EFFORT: f64 = TICKS_PER_EFFORT;

    #[inline(always)]
    fn aim(&mut self, random: &mut Random) -> Self::Aim {
        let (state, draw) = (&self.state, random.unit());
        let waiting =
            if draw < self.settings.mix.focus { random.pick(&state.unplaced) } else { None };
        let event = waiting.unwrap_or(EventId::new(random.below(state.week.events.len())));
        Aim { event, slot: random.below(SLOTS), ejects: draw > 1.0 - self.settings.mix.ejection }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn propose(
        &mut self,
        Aim { event, slot, ejects }: Self::Aim,
        random: &mut Random,
        threshold: f64,
    ) -> Proposal {
        let state = &mut self.state;
        state.ticks += 2;
        if (state.presolved.slots[event] >> slot & 1 == 0) | (state.slot(event) == Some(slot)) {
            return Proposal::Nothing;
        }
        self.ejects = state.slot(event).is_none() || ejects;
        if self.ejects {
            self.ejection.propose(state, event, slot, threshold, random)
        } else {
            self.exchange.propose(state, event, slot, threshold, random)
        }
    }

    #[inline(always)]
    fn commit(&mut self) {
        if self.ejects {
            self.ejection.commit(&mut self.state)
        } else {
            self.exchange.commit(&mut self.state)
        }
    }

    #[inline(always)]
    fn undo(&mut self) {}

    #[inline(always)]
    fn cost(&self) -> Cost {
        self.state.cost()
    }

    fn adapt(&mut self, progress: f64, _temperature: f64) {
        self.ejection.prices.adjust(&self.state.unplaced, progress);
    }

    #[inline(always)]
    fn ticks(&self) -> u64 {
        self.state.ticks
    }

    fn recall(&mut self, memory: &mut Memory) {
        self.ejection.prices.recall(memory);
    }

    fn remember(&mut self) {
        self.state.save(&mut self.remembered);
    }

    fn remembered(&self) -> Solution {
        Solution::pack(&self.remembered)
    }
}
