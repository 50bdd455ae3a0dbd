//! The move in which an event takes a slot, and the events in its way become unplaced.
//!
//! This is how unplaced events get in, and it leads between timetables that no exchange joins.

use slotwright_anneal::Proposal;
use slotwright_common::Random;

use super::prices::Prices;
use super::rooms::Rooms;
use super::state::State;
use crate::model::EventId;

/// The ejection that was proposed last, and the prices by which ejections are judged.
pub struct Ejection {
    pub prices: Prices,
    event: EventId,
    slot: usize,
    victims: Vec<EventId>,
    /// The slot's rooms after the move.
    rooms: Rooms,
}

impl Ejection {
    pub fn new(prices: Prices) -> Self {
        let event = EventId::new(0);
        Self { prices, event, slot: 0, victims: Vec::new(), rooms: Rooms::EMPTY }
    }

    /// Judges sending an event, placed or not, to a slot other than its own.
    #[inline(always)]
    pub fn propose(
        &mut self,
        state: &mut State<'_>,
        event: EventId,
        slot: usize,
        threshold: f64,
        random: &mut Random,
    ) -> Proposal {
        let (seats, from) = (state.blockers(slot, event), state.slot(event));
        debug_assert_ne!(from, Some(slot));
        // The soft cost seldom falls by more than 1 for each of the event's students.
        let likely_gain = state.students(event).len() as f64;
        let mut delta = if from.is_none() { -self.prices.of(event) } else { 0.0 };
        delta += state.events(slot, seats).map(|victim| self.prices.of(victim)).sum::<f64>();
        if delta - likely_gain > threshold {
            return Proposal::TooCostly;
        }
        self.victims.clear();
        self.victims.extend(state.events(slot, seats));
        let blockers = self.victims.len();
        self.victims.extend(state.disordered(event, slot, |other| state.slot(other)));
        self.rooms = state.rooms_without(slot, seats);
        while let Err(wanted) = self.rooms.admit(event, &state.presolved.rooms) {
            let Some(room) = random.member(wanted) else {
                return Proposal::Nothing;
            };
            self.rooms.taken &= !(1 << room);
            self.victims.push(self.rooms.holders[room]);
        }
        delta += self.victims[blockers..].iter().map(|&victim| self.prices.of(victim)).sum::<f64>();
        state.ticks += 6;
        if delta - likely_gain > threshold {
            return Proposal::TooCostly;
        }
        // Changes within one day are priced one by one, so this delta is an estimate.
        let held = |event| {
            state.slot(event).map_or(0, |slot| state.days.margin(state.students(event), slot))
        };
        let soft = state.days.margin(state.students(event), slot)
            - held(event)
            - self.victims.iter().map(|&it| held(it)).sum::<i32>();
        state.ticks += (3 + self.victims.len() * state.students(event).len() / 4) as u64;
        (self.event, self.slot) = (event, slot);
        if delta + f64::from(soft) <= threshold {
            Proposal::Acceptable
        } else {
            Proposal::TooCostly
        }
    }

    #[inline(always)]
    pub fn commit(&self, state: &mut State<'_>) {
        match state.slot(self.event) {
            Some(_) => state.leave(self.event),
            None => state.unplaced.retain(|&other| other != self.event),
        }
        for &victim in &self.victims {
            state.leave(victim);
            state.unplaced.push(victim);
        }
        state.enter(self.event, self.slot);
        state.set_rooms(self.slot, self.rooms);
    }
}
