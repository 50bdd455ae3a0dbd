//! A made-up week of any size, built around a timetable that costs nothing.

use std::ops::RangeInclusive;

use index_vec::IndexVec;
use slotwright_common::Random;

use crate::model::{
    ALL_SLOTS, DAYS, Event, EventId, HOURS, Place, Room, RoomId, SLOTS, StudentId, Timetable, Week,
};

pub const SIZES: RangeInclusive<usize> = 10..=2000;
const TYPICAL_SIZE: usize = 200;
const FEATURES: usize = 6;
/// The events for each room, of the 40 that it could hold outside the last periods.
const LOAD: usize = 34;
/// A student chooses from the events of so many rooms, as if they were a department's.
const DEPARTMENT: usize = 4;

/// The week, and the timetable that it was built around.
pub fn week(size: Option<usize>, seed: u64) -> (Week, Timetable) {
    let (size, random) = (size.unwrap_or(TYPICAL_SIZE), &mut Random::new(seed));
    let room = |_| Room { seats: 0, features: (0..FEATURES).map(|_| random.chance(0.6)).collect() };
    let mut rooms: IndexVec<RoomId, Room> = (0..size.div_ceil(LOAD)).map(room).collect();
    let early = (0..SLOTS).filter(|slot| slot % HOURS < HOURS - 1);
    let mut places: Vec<Place> =
        early.flat_map(|slot| rooms.indices().map(move |room| Place { slot, room })).collect();
    random.shuffle(&mut places);
    let places: IndexVec<EventId, Place> = places[..size].iter().copied().collect();

    let event = |&Place { slot, room }: &Place| {
        let features = rooms[room].features.iter().map(|&has| has && random.chance(0.3)).collect();
        let days_off = (0..DAYS).filter(|&day| day != slot / HOURS && random.chance(0.2));
        let slots =
            days_off.fold(ALL_SLOTS, |set, day| set & !(((1 << HOURS) - 1) << (day * HOURS)));
        Event { students: Vec::new(), features, slots, successors: Vec::new() }
    };
    let mut events: IndexVec<EventId, Event> = places.iter().map(event).collect();
    for (earlier, later) in
        (0..size / 10).map(|pair| (EventId::new(2 * pair), EventId::new(2 * pair + 1)))
    {
        events[earlier]
            .successors
            .extend((places[earlier].slot < places[later].slot).then_some(later));
    }
    for student in (0..size).map(StudentId::new) {
        let first = random.below(rooms.len());
        let offered: Vec<EventId> = places
            .indices()
            .filter(|&it| {
                (places[it].room.index() + rooms.len() - first) % rooms.len() < DEPARTMENT
            })
            .collect();
        (0..DAYS)
            .flat_map(|day| choose(day, &offered, &places, random))
            .for_each(|event| events[event].students.push(student));
    }
    for (event, place) in events.iter().zip(&places) {
        rooms[place.room].seats =
            rooms[place.room].seats.max(event.students.len().next_multiple_of(5));
    }
    (
        Week::new(format!("Example-{size}-{seed}"), rooms, events, size, true),
        places.into_iter().map(Some).collect(),
    )
}

/// A student's events on a day: none, or two or more with no three in a row.
fn choose(
    day: usize,
    offered: &[EventId],
    places: &IndexVec<EventId, Place>,
    random: &mut Random,
) -> Vec<EventId> {
    let (mut chosen, mut run) = (Vec::new(), 0);
    for slot in day * HOURS..(day + 1) * HOURS {
        let events: Vec<EventId> =
            offered.iter().copied().filter(|&event| places[event].slot == slot).collect();
        let event = random.pick(&events).filter(|_| run < 2 && random.chance(0.5));
        run = if event.is_some() { run + 1 } else { 0 };
        chosen.extend(event);
    }
    if chosen.len() > 1 { chosen } else { Vec::new() }
}
