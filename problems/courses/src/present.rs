//! A timetable in people's terms: a week for each room and student, and a sentence for each breach.
//!
//! The format has no names, so events, rooms and students go by their numbers in the files, from 0.

use slotwright_common::{
    Agenda, Dates, Entry, Fault, Field, Layout, Mark, Owner, Period, Role, RoleKind, Slot, count,
};
use slotwright_kit::single::Rules;

use crate::evaluate::Breach;
use crate::model::{DAYS, EventId, HOURS, Place, SLOTS, StudentId, Timetable, Week};

/// The indices of the roles. Rooms come first, so that a room's number is also its index as an owner.
pub const ROOM: usize = 0;
const STUDENT: usize = 1;
const WEEKDAYS: [&str; DAYS] = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday"];

pub fn agenda(week: &Week, timetable: &Timetable) -> Agenda {
    let owners =
        |role, count| (0..count).map(move |number: usize| Owner { name: number.to_string(), role });
    let days = WEEKDAYS.map(String::from);
    let mut agenda = Agenda {
        title: week.id.clone(),
        cost: week.score(timetable).cost,
        dates: Dates::repeating(&days, &[]),
        days: days.into(),
        periods: (1..=HOURS).map(|hour| Period { name: hour.to_string(), pause: None }).collect(),
        slots: (0..SLOTS).map(|slot| Slot::new(slot / HOURS, slot % HOURS, None)).collect(),
        roles: vec![Role::new("Room", RoleKind::Room), Role::crowd("Student")],
        entry_header: "Event",
        fields: &[Field::Day, Field::Period],
        owners: owners(ROOM, week.rooms.len())
            .chain(owners(STUDENT, week.students.len()))
            .collect(),
        entries: timetable
            .iter_enumerated()
            .map(|(event, &place)| entry(week, event, place))
            .collect(),
        layout: Layout::Programme,
        ..Agenda::default()
    };
    agenda.faults =
        week.breaches(timetable).into_iter().map(|breach| fault(week, &agenda, breach)).collect();
    agenda
}

fn owner(week: &Week, student: StudentId) -> usize {
    week.rooms.len() + student.index()
}

fn entry(week: &Week, event: EventId, place: Option<Place>) -> Entry {
    let (room, students) = (place.map(|place| place.room.index()), &week.events[event].students);
    let number = event.index().to_string();
    Entry {
        subject: number.clone(),
        owners: room
            .into_iter()
            .chain(students.iter().map(|&student| owner(week, student)))
            .collect(),
        names: vec![
            room.iter().map(usize::to_string).collect(),
            students.iter().map(|it| it.index().to_string()).collect(),
        ],
        ..Entry::single(number, format!("Event {}", event.index()), place.map(|it| it.slot))
    }
}

fn fault(week: &Week, agenda: &Agenda, breach: Breach) -> Fault {
    let in_room = |place: Place| Mark { owner: place.room.index(), slot: place.slot };
    let marks = match breach {
        Breach::Unplaced(_) => Vec::new(),
        Breach::UnsuitableRoom(_, place)
        | Breach::ForbiddenSlot(_, place)
        | Breach::RoomClash(_, place) => vec![in_room(place)],
        Breach::OutOfOrder(events) => events.map(|(_, place)| in_room(place)).into(),
        Breach::StudentClash { student, slot, .. }
        | Breach::Single { student, slot }
        | Breach::Last { student, slot } => vec![Mark { owner: owner(week, student), slot }],
        Breach::Run { student, first, length } => {
            (first..first + length).map(|slot| Mark { owner: owner(week, student), slot }).collect()
        }
    };
    let mut owners: Vec<usize> = marks.iter().map(|mark| mark.owner).collect();
    owners.sort_unstable();
    owners.dedup();
    let (rule, cost) = week.charge(breach);
    Fault { owners, marks, ..rule.fault(cost, sentence(week, agenda, breach)) }
}

fn sentence(week: &Week, agenda: &Agenda, breach: Breach) -> String {
    let when = |slot: usize| agenda.when(slot..slot + 1);
    let day = |slot: usize| WEEKDAYS[slot / HOURS];
    let student =
        breach.student().map(|student| format!("Student {}", student.index())).unwrap_or_default();
    match breach {
        Breach::Unplaced(event) => format!("Event {} has no place", event.index()),
        Breach::UnsuitableRoom(event, Place { room, .. }) => {
            let (students, seats) = (week.events[event].students.len(), week.rooms[room].seats);
            let cause = match week.lacking(event, room) {
                Some(feature) if students <= seats => format!("lacks feature {feature}"),
                _ => format!("has {} for its {}", count(seats, "seat"), count(students, "student")),
            };
            format!("Event {} is in room {}, which {cause}", event.index(), room.index())
        }
        Breach::ForbiddenSlot(event, place) => {
            format!("Event {} may not be on {}", event.index(), when(place.slot))
        }
        Breach::OutOfOrder([(a, first), (b, second)]) => {
            format!(
                "Event {} on {} has to be before event {} on {}",
                a.index(),
                when(first.slot),
                b.index(),
                when(second.slot)
            )
        }
        Breach::RoomClash([a, b], Place { slot, room }) => {
            format!(
                "Room {} has events {} and {} on {}",
                room.index(),
                a.index(),
                b.index(),
                when(slot)
            )
        }
        Breach::StudentClash { events: [a, b], slot, .. } => {
            format!("{student} has events {} and {} on {}", a.index(), b.index(), when(slot))
        }
        Breach::Run { first, length, .. } => format!(
            "{student} has {length} events in a row, on {}",
            agenda.when(first..first + length)
        ),
        Breach::Single { slot, .. } => format!("{student} has only one event on {}", day(slot)),
        Breach::Last { slot, .. } => {
            format!("{student} has an event in the last period on {}", day(slot))
        }
    }
}
