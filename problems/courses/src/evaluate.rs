//! The plain evaluator, which counts as the competitions' validators do.
//!
//! It lists every breach of a rule, and prices each one. The score and the sentences for people are
//! both made from that one list, so they cannot disagree.

use std::collections::BTreeMap;

use slotwright_common::{Figure, Nouns, Score};
use slotwright_kit::single::{Rule, Rules, score};

use crate::model::{DAYS, EventId, HOURS, Place, SLOTS, StudentId, Timetable, Week};

const UNPLACED: Rule = Rule::hard("unplaced", "Every event has a place", "events without a place");
const ROOMS: Rule =
    Rule::hard("unsuitable_rooms", "Rooms suit their events", "events in unsuitable rooms");
const TIMES: Rule =
    Rule::hard("unsuitable_slots", "Events keep to their slots", "events in forbidden slots");
const ORDER: Rule =
    Rule::hard("order_violations", "Events keep their order", "events out of order");
const STUDENT_CLASHES: Rule = Rule::hard(
    "student_clashes",
    "Nobody has two events at once",
    "students with two events at once",
);
const ROOM_CLASHES: Rule =
    Rule::hard("room_clashes", "A room holds one event at a time", "rooms with two events at once");
const RUNS: Rule = Rule::soft("three_in_a_row", "No three events in a row", "long runs of events");
const SINGLES: Rule =
    Rule::soft("single_event_days", "No day with a single event", "days with a single event");
const LAST: Rule =
    Rule::soft("last_slot", "Nothing in a day's last period", "events in the last period");
const RULES: [&Rule; 9] =
    [&UNPLACED, &ROOMS, &TIMES, &ORDER, &STUDENT_CLASHES, &ROOM_CLASHES, &RUNS, &SINGLES, &LAST];

/// One case of a rule that does not hold.
#[derive(Clone, Copy)]
pub enum Breach {
    Unplaced(EventId),
    UnsuitableRoom(EventId, Place),
    ForbiddenSlot(EventId, Place),
    /// The first of these events should be in an earlier slot than the second.
    OutOfOrder([(EventId, Place); 2]),
    RoomClash([EventId; 2], Place),
    /// A student has two events in one slot.
    StudentClash {
        student: StudentId,
        events: [EventId; 2],
        slot: usize,
    },
    /// A student has three or more events in a row, from the slot `first` on.
    Run {
        student: StudentId,
        first: usize,
        length: usize,
    },
    /// A student's only event of a day is in this slot.
    Single {
        student: StudentId,
        slot: usize,
    },
    /// A student has an event in this slot, which is the last of its day.
    Last {
        student: StudentId,
        slot: usize,
    },
}

/// The event or student to which a cost is put down.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Point {
    Event(EventId),
    Student(StudentId),
}

impl Week {
    pub fn breaches(&self, timetable: &Timetable) -> Vec<Breach> {
        let (mut breaches, mut held) = (Vec::new(), BTreeMap::<Place, Vec<EventId>>::new());
        for (id, event) in self.events.iter_enumerated() {
            let Some(place) = timetable[id] else {
                breaches.push(Breach::Unplaced(id));
                continue;
            };
            if self.is_too_small(id, place.room) || self.lacking(id, place.room).is_some() {
                breaches.push(Breach::UnsuitableRoom(id, place));
            }
            if event.slots >> place.slot & 1 == 0 {
                breaches.push(Breach::ForbiddenSlot(id, place));
            }
            let successors =
                event.successors.iter().filter_map(|&other| Some((other, timetable[other]?)));
            let early = successors.filter(|(_, other)| other.slot <= place.slot);
            breaches.extend(early.map(|other| Breach::OutOfOrder([(id, place), other])));
            let others = held.entry(place).or_default();
            breaches.extend(others.iter().map(|&other| Breach::RoomClash([other, id], place)));
            others.push(id);
        }
        self.students
            .indices()
            .for_each(|student| self.add_breaches_of(student, timetable, &mut breaches));
        breaches
    }

    fn add_breaches_of(
        &self,
        student: StudentId,
        timetable: &Timetable,
        breaches: &mut Vec<Breach>,
    ) {
        let placed = self.students[student]
            .iter()
            .filter_map(|&event| Some((timetable[event]?.slot, event)));
        let (placed, mut busy): (Vec<(usize, EventId)>, _) = (placed.collect(), [false; SLOTS]);
        for (at, &(slot, event)) in placed.iter().enumerate() {
            if std::mem::replace(&mut busy[slot], true) {
                let others = placed[..at].iter().filter(|(other, _)| *other == slot);
                breaches.extend(others.map(|&(_, other)| Breach::StudentClash {
                    student,
                    events: [other, event],
                    slot,
                }));
            }
        }
        for first in (0..DAYS).map(|day| day * HOURS) {
            let hours: Vec<usize> = (first..first + HOURS).filter(|&slot| busy[slot]).collect();
            let runs = hours.chunk_by(|a, b| a + 1 == *b).filter(|run| run.len() >= 3);
            breaches.extend(runs.map(|run| Breach::Run {
                student,
                first: run[0],
                length: run.len(),
            }));
            if let [only] = hours[..] {
                breaches.push(Breach::Single { student, slot: only });
            }
            if busy[first + HOURS - 1] {
                breaches.push(Breach::Last { student, slot: first + HOURS - 1 });
            }
        }
    }

    /// Returns the rule that a breach breaks, and what the breach costs.
    pub fn charge(&self, breach: Breach) -> (&'static Rule, i64) {
        match breach {
            Breach::Unplaced(_) => (&UNPLACED, 1),
            // The validator of ITC2007 counts the room again for each feature from the one at which it fails.
            Breach::UnsuitableRoom(event, Place { room, .. }) if self.is_extended => {
                let fails_at =
                    self.lacking(event, room).filter(|_| !self.is_too_small(event, room));
                (&ROOMS, (self.features - fails_at.unwrap_or(0)).max(1) as i64)
            }
            Breach::UnsuitableRoom(..) => (&ROOMS, 1),
            Breach::ForbiddenSlot(..) => (&TIMES, 1),
            Breach::OutOfOrder(_) => (&ORDER, 1),
            Breach::RoomClash(..) => (&ROOM_CLASHES, 1),
            Breach::StudentClash { .. } => (&STUDENT_CLASHES, 1),
            Breach::Run { length, .. } => (&RUNS, length as i64 - 2),
            Breach::Single { .. } => (&SINGLES, 1),
            Breach::Last { .. } => (&LAST, 1),
        }
    }
}

impl Breach {
    /// The student in whose week the breach lies, or `None` if it is a breach by events.
    pub fn student(self) -> Option<StudentId> {
        match self {
            Self::StudentClash { student, .. }
            | Self::Run { student, .. }
            | Self::Single { student, .. }
            | Self::Last { student, .. } => Some(student),
            _ => None,
        }
    }

    fn points(self) -> Vec<Point> {
        match self {
            Self::Unplaced(event)
            | Self::UnsuitableRoom(event, _)
            | Self::ForbiddenSlot(event, _) => vec![Point::Event(event)],
            Self::OutOfOrder([(a, _), (b, _)]) | Self::RoomClash([a, b], _) => {
                vec![Point::Event(a), Point::Event(b)]
            }
            _ => self.student().into_iter().map(Point::Student).collect(),
        }
    }
}

impl Rules for Week {
    type Solution = Timetable;

    const NOUNS: Nouns = Nouns { instance: "course week", entry: "event", seat: "room" };

    fn id(&self) -> &str {
        &self.id
    }

    fn blank(&self) -> Timetable {
        self.events.iter().map(|_| None).collect()
    }

    fn fits(&self, timetable: &Timetable) -> bool {
        let exists = |place: &Place| place.slot < SLOTS && place.room.index() < self.rooms.len();
        timetable.len() == self.events.len() && timetable.iter().flatten().all(exists)
    }

    fn score(&self, timetable: &Timetable) -> Score {
        let charges = self.breaches(timetable).into_iter().map(|breach| {
            let (rule, cost) = self.charge(breach);
            (rule, cost, breach.points())
        });
        let mut score = score(&RULES, charges, |point| match point {
            Point::Event(event) => format!("Event {}", event.index()),
            Point::Student(student) => format!("Student {}", student.index()),
        });
        let unplaced = self.events.iter().zip(timetable).filter(|(_, place)| place.is_none());
        let distance: usize = unplaced.map(|(event, _)| event.students.len()).sum();
        score.figures.push(Figure::new("distance_to_feasibility", distance as i64, 1));
        score
    }
}
