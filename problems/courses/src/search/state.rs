//! A timetable of a week, with the tables that moves are judged from.
//!
//! An event has a *seat* in its slot: a small number that, unlike its room, it keeps while it is
//! there. So a set of a slot's events is one word. Between moves, no slot holds two events that
//! conflict, and each placed event has a room of its own.

use index_vec::{IndexVec, index_vec};
use slotwright_common::{Cost, bits};

use super::days::Days;
use super::rooms::Rooms;
use crate::model::{EventId, MOST_ROOMS, Place, RoomId, SLOTS, StudentId, Timetable, Week};
use crate::presolve::Presolved;

/// The ticks of work in a unit of effort, which is about a second on the machine of
/// `docs/benchmarks.md`.
pub const TICKS_PER_EFFORT: f64 = 1e8;
const UNPLACED: u8 = u8::MAX;

/// Where an event is. The seat and the room of an unplaced event mean nothing.
#[derive(Clone, Copy)]
pub struct Position {
    slot: u8,
    pub seat: u8,
    pub room: u8,
}

#[derive(Clone, Copy)]
pub struct Slot {
    /// The seats that are in use, as a set of bits.
    pub seats: u64,
    /// The event in each of those seats.
    pub events: [EventId; MOST_ROOMS],
    pub rooms: Rooms,
}

pub struct State<'a> {
    pub week: &'a Week,
    pub presolved: &'a Presolved,
    pub positions: IndexVec<EventId, Position>,
    pub slots: Vec<Slot>,
    pub unplaced: Vec<EventId>,
    pub days: Days,
    /// For each slot and event, the seats of the events there that it conflicts with.
    blockers: Vec<u64>,
    /// The work done so far.
    pub ticks: u64,
}

impl<'a> State<'a> {
    /// The events keep their places of `start` as far as that breaks no rule. The others are
    /// unplaced.
    pub fn new(week: &'a Week, start: &Timetable) -> Self {
        let (presolved, events) = (week.presolved(), week.events.len());
        let mut state = Self {
            week,
            presolved,
            positions: index_vec![Position { slot: UNPLACED, seat: 0, room: 0 }; events],
            slots: vec![
                Slot { seats: 0, events: Rooms::EMPTY.holders, rooms: Rooms::EMPTY };
                SLOTS
            ],
            unplaced: Vec::new(),
            days: Days::new(week.students.len()),
            blockers: vec![0; SLOTS * events],
            ticks: 0,
        };
        for (event, &place) in start.iter_enumerated() {
            let fits = |place: &Place| {
                presolved.slots[event] >> place.slot & 1 == 1
                    && state.opponent(event, place.slot).is_none()
            };
            let seated = place.filter(fits).and_then(|Place { slot, room }| {
                let mut rooms = state.slots[slot].rooms;
                let keeps = rooms.take_free(event, presolved.rooms[event] & 1 << room.index());
                (keeps || rooms.admit(event, &presolved.rooms).is_ok()).then_some((slot, rooms))
            });
            match seated {
                Some((slot, rooms)) => {
                    state.enter(event, slot);
                    state.set_rooms(slot, rooms);
                }
                None => state.unplaced.push(event),
            }
        }
        state
    }

    #[inline(always)]
    pub fn cost(&self) -> Cost {
        Cost::new(self.unplaced.len() as i64, self.days.cost)
    }

    #[inline(always)]
    pub fn slot(&self, event: EventId) -> Option<usize> {
        Some(self.positions[event].slot).filter(|&slot| slot != UNPLACED).map(usize::from)
    }

    #[inline(always)]
    pub fn students(&self, event: EventId) -> &'a [StudentId] {
        &self.week.events[event].students
    }

    /// The seats of the events in a slot that conflict with this event.
    #[inline(always)]
    pub fn blockers(&self, slot: usize, event: EventId) -> u64 {
        self.blockers[slot * self.positions.len() + event.index()]
    }

    /// The events in some seats of a slot.
    #[inline(always)]
    pub fn events(&self, slot: usize, seats: u64) -> impl Iterator<Item = EventId> {
        let events = &self.slots[slot].events;
        bits(seats).map(move |seat| events[seat % MOST_ROOMS])
    }

    /// A slot's rooms once the events in some of its seats have left.
    #[inline(always)]
    pub fn rooms_without(&self, slot: usize, seats: u64) -> Rooms {
        let mut rooms = self.slots[slot].rooms;
        self.events(slot, seats)
            .for_each(|event| rooms.taken &= !(1 << self.positions[event].room));
        rooms
    }

    /// The events in other slots that would be on the wrong side of this one, if it were in `slot`.
    #[inline(always)]
    pub fn disordered(
        &self,
        event: EventId,
        slot: usize,
        slot_of: impl Fn(EventId) -> Option<usize>,
    ) -> impl Iterator<Item = EventId> {
        let is_wrong = move |&&(other, is_later): &&(EventId, bool)| {
            slot_of(other).is_some_and(|its| its != slot && (its > slot) != is_later)
        };
        self.presolved.ordered[event].iter().filter(is_wrong).map(|&(other, _)| other)
    }

    /// An event that keeps an unplaced one out of a slot, whatever the rooms are.
    pub fn opponent(&self, event: EventId, slot: usize) -> Option<EventId> {
        let blocker = self.events(slot, self.blockers(slot, event)).next();
        blocker.or_else(|| self.disordered(event, slot, |other| self.slot(other)).next())
    }

    /// Gives an event a seat. Its room is left to [`State::set_rooms`].
    #[inline(always)]
    pub fn enter(&mut self, event: EventId, slot: usize) {
        debug_assert!(self.slot(event).is_none() && self.blockers(slot, event) == 0);
        let seat = self.slots[slot].seats.trailing_ones() as usize;
        self.slots[slot].events[seat] = event;
        self.positions[event] = Position { slot: slot as u8, seat: seat as u8, room: 0 };
        self.flip(event, slot, seat);
    }

    /// Takes a placed event's seat and room away.
    #[inline(always)]
    pub fn leave(&mut self, event: EventId) {
        let Position { slot, seat, room } = self.positions[event];
        debug_assert!(
            slot != UNPLACED && self.slots[usize::from(slot)].events[usize::from(seat)] == event
        );
        self.positions[event].slot = UNPLACED;
        self.slots[usize::from(slot)].rooms.taken &= !(1 << room);
        self.flip(event, slot.into(), seat.into());
    }

    /// Enters an event in the tables of a slot if it is not there, and takes it out if it is.
    #[inline(always)]
    fn flip(&mut self, event: EventId, slot: usize, seat: usize) {
        let (conflicts, students) = (&self.presolved.conflicts[event], self.students(event));
        self.slots[slot].seats ^= 1 << seat;
        self.days.flip(students, slot);
        let blockers = &mut self.blockers[slot * self.positions.len()..];
        conflicts.iter().for_each(|other| blockers[other.index()] ^= 1 << seat);
        self.ticks += (2 + conflicts.len() / 12 + students.len() / 6) as u64;
    }

    /// Gives a slot a matching that has a room for each of its events.
    #[inline(always)]
    pub fn set_rooms(&mut self, slot: usize, rooms: Rooms) {
        debug_assert_eq!(rooms.taken.count_ones(), self.slots[slot].seats.count_ones());
        self.slots[slot].rooms = rooms;
        bits(rooms.taken).for_each(|room| self.positions[rooms.holders[room]].room = room as u8);
    }

    pub fn save(&self, timetable: &mut Timetable) {
        let place = |event| {
            self.slot(event)
                .map(|slot| Place { slot, room: RoomId::from_raw(self.positions[event].room) })
        };
        timetable.clear();
        timetable.extend(self.positions.indices().map(place));
    }
}
