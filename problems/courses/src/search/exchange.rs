//! The move in which two slots exchange events: one event goes, those that it conflicts with go the
//! other way, and so on.
//!
//! With one event that is a transfer, with two a swap, and with more a Kempe chain. If an event
//! then finds no room, one of the events that could make way for it goes the other way too.

use slotwright_anneal::Proposal;
use slotwright_common::Random;

use super::rooms::Rooms;
use super::settings::ExchangeSettings;
use super::state::State;
use crate::model::EventId;

/// The exchange that was proposed last. Each array has an entry for each of its two sides.
pub struct Exchange {
    settings: ExchangeSettings,
    slots: [usize; 2],
    /// The seats whose events go to the other side.
    leaving: [u64; 2],
    rooms: [Rooms; 2],
    /// Each event that moves, with its new slot.
    moved: Vec<(EventId, usize)>,
}

/// Some of the events on one side of an exchange.
#[derive(Clone, Copy)]
struct Group {
    side: usize,
    seats: u64,
}

impl Exchange {
    pub fn new(settings: ExchangeSettings) -> Self {
        Self {
            settings,
            slots: [0; 2],
            leaving: [0; 2],
            rooms: [Rooms::EMPTY; 2],
            moved: Vec::new(),
        }
    }

    /// Judges sending a placed event to another slot.
    #[inline(always)]
    pub fn propose(
        &mut self,
        state: &mut State<'_>,
        event: EventId,
        to: usize,
        threshold: f64,
        random: &mut Random,
    ) -> Proposal {
        (self.slots, self.leaving) = ([state.slot(event).unwrap_or(to), to], [0; 2]);
        debug_assert_ne!(self.slots[0], to, "the event is placed, and in another slot");
        let mut next = Group { side: 0, seats: 1 << state.positions[event].seat };
        for _ in 0..=self.settings.evictions {
            if !self.close(state, next) {
                break;
            }
            state.ticks += 5;
            match self.find_rooms(state, random) {
                Ok(()) => return self.judge(state, threshold),
                Err(Some(evicted)) => next = evicted,
                Err(None) => break,
            }
        }
        Proposal::TooCostly
    }

    /// Adds a group to the chain, then all events that it meets on the other side, and so on.
    /// Returns false if one of them may not go, or if the chain grows too long.
    #[inline(always)]
    fn close(&mut self, state: &State<'_>, group: Group) -> bool {
        let Group { mut side, seats: mut fresh } = group;
        while fresh != 0 {
            self.leaving[side] |= fresh;
            if self.leaving[0].count_ones() + self.leaving[1].count_ones() > self.settings.longest {
                return false;
            }
            let (there, mut allowed, mut met) = (self.slots[1 - side], u64::MAX, 0);
            for event in state.events(self.slots[side], fresh) {
                allowed &= state.presolved.slots[event];
                met |= state.blockers(there, event);
            }
            if allowed >> there & 1 == 0 {
                return false;
            }
            side = 1 - side;
            fresh = met & !self.leaving[side];
        }
        true
    }

    /// Finds rooms on both sides. If an event gets none, the error holds an event that could make
    /// way for it, if there is one.
    #[inline(always)]
    fn find_rooms(&mut self, state: &State<'_>, random: &mut Random) -> Result<(), Option<Group>> {
        for side in [1, 0] {
            let rooms = &mut self.rooms[side];
            *rooms = state.rooms_without(self.slots[side], self.leaving[side]);
            for event in state.events(self.slots[1 - side], self.leaving[1 - side]) {
                if let Err(wanted) = rooms.admit(event, &state.presolved.rooms) {
                    let room = random.member(wanted);
                    let holder = room
                        .map(|room| rooms.holders[room])
                        .filter(|&it| state.slot(it) == Some(self.slots[side]));
                    let seats = holder.map(|holder| 1 << state.positions[holder].seat);
                    return Err(seats.map(|seats| Group { side, seats }));
                }
            }
        }
        Ok(())
    }

    /// Judges a closed chain that has its rooms: by its delta, and then by the order of events.
    #[inline(always)]
    fn judge(&mut self, state: &mut State<'_>, threshold: f64) -> Proposal {
        let (mut delta, mut students) = (0, 0);
        for side in [0, 1] {
            let (from, to) = (self.slots[side], self.slots[1 - side]);
            for event in state.events(from, self.leaving[side]) {
                delta += state.days.step(state.students(event), from, to);
                students += state.students(event).len();
            }
        }
        state.ticks += 4 + students as u64 / 5;
        if f64::from(delta) > threshold {
            return Proposal::TooCostly;
        }
        self.moved.clear();
        for side in [0, 1] {
            self.moved.extend(
                state
                    .events(self.slots[side], self.leaving[side])
                    .map(|event| (event, self.slots[1 - side])),
            );
        }
        let slot_of = |event| {
            let moved = self.moved.iter().find(|&&(other, _)| other == event);
            moved.map(|&(_, slot)| slot).or(state.slot(event))
        };
        let keeps_order = self
            .moved
            .iter()
            .all(|&(event, slot)| state.disordered(event, slot, slot_of).next().is_none());
        if keeps_order { Proposal::Acceptable } else { Proposal::TooCostly }
    }

    #[inline(always)]
    pub fn commit(&self, state: &mut State<'_>) {
        for &(event, _) in &self.moved {
            state.leave(event);
        }
        for &(event, slot) in &self.moved {
            state.enter(event, slot);
        }
        for (slot, rooms) in self.slots.into_iter().zip(self.rooms) {
            state.set_rooms(slot, rooms);
        }
    }
}
