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
mod state;

use slotwright_anneal::{Cooling, Landscape, Proposal, TemperatureRange};
use slotwright_common::{Cost, Random, Solution};

use self::ejection::Ejection;
use self::exchange::Exchange;
use self::state::{State, TICKS_PER_EFFORT};
use crate::model::{EventId, SLOTS, Timetable, Week};

/// Cooling starts at this multiple of an event's mean number of students, and ends at the other temperature.
const HOT: f64 = 0.35;
const COLD: f64 = 0.3;
/// The shares of the draws that place an unplaced event, while there is one, and that eject events for a placed one.
const FOCUS: f64 = 0.5;
const EJECTING: f64 = 0.05;

pub struct Search<'a> {
    state: State<'a>,
    exchange: Exchange,
    ejection: Ejection,
    /// Whether the move that was proposed last is an ejection.
    ejects: bool,
    remembered: Timetable,
}

impl<'a> Search<'a> {
    pub fn new(week: &'a Week, start: &Timetable) -> Self {
        let state = State::new(week, start);
        Self {
            exchange: Exchange::new(),
            ejection: Ejection::new(week),
            state,
            ejects: false,
            remembered: Timetable::new(),
        }
    }

    /// The cooling that starts at `heat`, from cold (0) to hot (1).
    pub fn cooling(&self, heat: f64) -> Cooling {
        let hot = (HOT * self.state.week.mean_size()).max(2.0 * COLD);
        Cooling::from_heat(TemperatureRange::between(COLD, hot), heat)
    }
}

impl Landscape for Search<'_> {
    #[inline(always)]
    fn propose(&mut self, random: &mut Random, threshold: f64) -> Proposal {
        let state = &mut self.state;
        state.ticks += 2;
        let draw = random.unit();
        let waiting = if draw < FOCUS { random.pick(&state.unplaced) } else { None };
        let event = waiting.unwrap_or(EventId::new(random.below(state.week.events.len())));
        let slot = random.below(SLOTS);
        if (state.presolved.slots[event] >> slot & 1 == 0) | (state.slot(event) == Some(slot)) {
            return Proposal::Nothing;
        }
        self.ejects = state.slot(event).is_none() || draw > 1.0 - EJECTING;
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

    fn effort(&self) -> f64 {
        self.state.ticks as f64 / TICKS_PER_EFFORT
    }

    fn remember(&mut self) {
        self.state.save(&mut self.remembered);
    }

    fn remembered(&self) -> Solution {
        Solution::pack(&self.remembered)
    }
}
