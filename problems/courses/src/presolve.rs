//! What follows from a week's rules for every valid timetable.
//!
//! The engines look these facts up instead of going through students and features. If the week has
//! a valid timetable, presolve rules none out.

use index_vec::{IndexVec, index_vec};

use crate::model::{EventId, Week};

pub struct Presolved {
    /// For each event, the set of rooms that suit it.
    pub rooms: IndexVec<EventId, u64>,
    /// For each event, the set of slots that it may use and that leave time for the events before
    /// and after it.
    pub slots: IndexVec<EventId, u64>,
    /// For each event, the others that cannot share its slot: those with a common student, those
    /// that it is ordered with, and those that can only use the one room that it can use.
    pub conflicts: IndexVec<EventId, Vec<EventId>>,
    /// For each event, the others that it is ordered with, each with whether the other is the
    /// later.
    pub ordered: IndexVec<EventId, Vec<(EventId, bool)>>,
}

impl Week {
    /// Returns the week's presolve, which the first caller works out.
    pub fn presolved(&self) -> &Presolved {
        self.derived.get(|| Presolved::new(self))
    }
}

impl Presolved {
    fn new(week: &Week) -> Self {
        let rooms: IndexVec<EventId, u64> =
            week.events.indices().map(|event| week.suitable_rooms(event)).collect();
        let mut ordered: IndexVec<EventId, Vec<(EventId, bool)>> =
            index_vec![Vec::new(); week.events.len()];
        for (earlier, later) in precedences(week) {
            ordered[earlier].push((later, true));
            ordered[later].push((earlier, false));
        }
        let conflicts_of = |event: EventId| {
            let needs_its_room = |&other: &u64| other == rooms[event] && other.count_ones() == 1;
            let mut conflicts: IndexVec<EventId, bool> = rooms.iter().map(needs_its_room).collect();
            let fellows =
                week.events[event].students.iter().flat_map(|&student| &week.students[student]);
            fellows
                .chain(ordered[event].iter().map(|(other, _)| other))
                .for_each(|&other| conflicts[other] = true);
            conflicts.indices().filter(|&other| conflicts[other] && other != event).collect()
        };
        let conflicts = week.events.indices().map(conflicts_of).collect();
        let given = week.events.iter().map(|event| event.slots).collect();
        // If the precedences cannot all hold, the slots stay as given, so that the search still
        // finds the best that there is.
        Self { slots: narrowed(week, &given).unwrap_or(given), rooms, conflicts, ordered }
    }
}

fn precedences(week: &Week) -> impl Iterator<Item = (EventId, EventId)> {
    week.events
        .iter_enumerated()
        .flat_map(|(id, event)| event.successors.iter().map(move |&later| (id, later)))
}

/// Propagates the precedences through the events' slots until nothing changes. Returns `None` if an
/// event is left without a slot.
fn narrowed(week: &Week, given: &IndexVec<EventId, u64>) -> Option<IndexVec<EventId, u64>> {
    let mut slots = given.clone();
    loop {
        let before = slots.clone();
        for (earlier, later) in precedences(week) {
            slots[earlier] &= (1 << slots[later].checked_ilog2()?) - 1;
            slots[later] &= (!1u64).checked_shl(slots[earlier].trailing_zeros())?;
        }
        if slots == before {
            return Some(slots);
        }
    }
}
