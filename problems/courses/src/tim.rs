//! The competitions' `.tim` format: a stream of whole numbers, a matrix after the other.
//!
//! A file of ITC2002 ends after the events' features. A comment may give the week's Id, so that it can be
//! stored and sent without loss.

use std::fmt::Write;
use std::ops::RangeInclusive;

use index_vec::{IndexVec, index_vec};
use slotwright_common::{InputError, Source};
use slotwright_input::{Line, Lines, preview, words_by_line};

use crate::model::{ALL_SLOTS, Event, EventId, MOST_ROOMS, Room, SLOTS, StudentId, Week};

pub const ID: &str = "slotwright instance";
/// More could not all be placed.
const MOST_EVENTS: usize = SLOTS * MOST_ROOMS;
const MOST_FEATURES: usize = 1000;
const MOST_STUDENTS: usize = 100_000;

/// Four numbers on the first line, and one on each of the others.
pub fn recognises(source: &Source) -> bool {
    let text = preview(source);
    let mut lines = words_by_line(&text).take(100).enumerate().peekable();
    let fits = |(at, words): (usize, Vec<&str>)| {
        words.len() == if at == 0 { 4 } else { 1 }
            && words.iter().all(|word| word.parse::<i64>().is_ok())
    };
    source.has_extension("tim")
        || (lines.peek().is_some() && !source.has_extension("stu") && lines.all(fits))
}

struct Numbers<'a, I: Iterator> {
    file: &'a Lines,
    words: std::iter::Peekable<I>,
}

impl<'a, I: Iterator<Item = (Line<'a>, &'a str)>> Numbers<'a, I> {
    /// The next, which is `what` in the `part` of the file.
    fn next(
        &mut self,
        part: &str,
        what: &str,
        range: RangeInclusive<i64>,
    ) -> Result<i64, InputError> {
        let short = || {
            self.file.ends(format!(
                "within {part}: it is cut short, or the counts on its first line are wrong"
            ))
        };
        let (line, word) = self.words.next().ok_or_else(short)?;
        line.integer(word, what, range)
    }

    fn count(&mut self, what: &str, least: i64, most: usize) -> Result<usize, InputError> {
        self.next("the header", what, least..=most as i64).map(|count| count as usize)
    }

    fn flags(&mut self, part: &str, count: usize) -> Result<Vec<bool>, InputError> {
        let what = format!("an entry of {part}");
        (0..count).map(|_| Ok(self.next(part, &what, 0..=1)? == 1)).collect()
    }

    /// The two matrices that ITC2007 adds.
    fn extend(&mut self, events: &mut IndexVec<EventId, Event>) -> Result<(), InputError> {
        for event in events.iter_mut() {
            let allowed = self.flags("the events' slots", SLOTS)?;
            event.slots =
                allowed.iter().rev().fold(0, |set, &is_allowed| set << 1 | u64::from(is_allowed));
        }
        for a in events.indices() {
            for b in events.indices() {
                let (what, range) = if a == b {
                    ("an event's precedence over itself", 0..=0)
                } else {
                    ("a precedence", -1..=1)
                };
                match self.next("the precedences", what, range)? {
                    1 => events[a].successors.push(b),
                    -1 => events[b].successors.push(a),
                    _ => {}
                }
            }
        }
        for event in events {
            event.successors.sort_unstable();
            event.successors.dedup();
        }
        Ok(())
    }
}

/// The week, and the reader's warnings.
pub fn read(source: &Source) -> Result<(Week, Vec<String>), InputError> {
    let file = Lines::new(source)?;
    let words = file.iter().flat_map(|line| line.words().map(move |word| (line, word)));
    let mut numbers = Numbers { file: &file, words: words.peekable() };
    let events = numbers.count("the number of events", 1, MOST_EVENTS)?;
    let rooms = numbers.count("the number of rooms", 1, MOST_ROOMS)?;
    let features = numbers.count("the number of features", 0, MOST_FEATURES)?;
    let students = numbers.count("the number of students", 0, MOST_STUDENTS)?;

    let room = |_| {
        let seats = numbers.next("the rooms' sizes", "a room's size", 0..=i32::MAX.into())?;
        Ok(Room { seats: seats as usize, features: Vec::new() })
    };
    let mut rooms: IndexVec<_, _> = (0..rooms).map(room).collect::<Result<_, InputError>>()?;
    let blank = Event {
        students: Vec::new(),
        features: Vec::new(),
        slots: ALL_SLOTS,
        successors: Vec::new(),
    };
    let mut events: IndexVec<EventId, Event> = index_vec![blank; events];
    for student in (0..students).map(StudentId::new) {
        let attends = numbers.flags("the students' events", events.len())?;
        events
            .iter_mut()
            .zip(attends)
            .for_each(|(event, attends)| event.students.extend(attends.then_some(student)));
    }
    for room in &mut rooms {
        room.features = numbers.flags("the rooms' features", features)?;
    }
    for event in &mut events {
        event.features = numbers.flags("the events' features", features)?;
    }
    let is_extended = numbers.words.peek().is_some();
    if is_extended {
        numbers.extend(&mut events)?;
    }
    if let Some((line, _)) = numbers.words.next() {
        return Err(line.error("the file should have ended before this: it has more numbers than the counts on its first line call for"));
    }
    let id = file.notes(ID).next().unwrap_or_else(|| source.stem_or("courses"));
    Ok((Week::new(id, rooms, events, students, is_extended), file.warnings.clone()))
}

pub fn write(week: &Week) -> String {
    let Week { events, rooms, features, students, .. } = week;
    let mut text = format!("{} {} {features} {}\n", events.len(), rooms.len(), students.len());
    rooms.iter().for_each(|room| _ = writeln!(text, "{}", room.seats));
    let mut flag = |is_set: bool| text.push_str(if is_set { "1\n" } else { "0\n" });
    for attended in students {
        events.indices().for_each(|event| flag(attended.binary_search(&event).is_ok()));
    }
    let features =
        rooms.iter().map(|room| &room.features).chain(events.iter().map(|event| &event.features));
    features.flatten().for_each(|&has| flag(has));
    if week.is_extended {
        events
            .iter()
            .for_each(|event| (0..SLOTS).for_each(|slot| flag(event.slots >> slot & 1 == 1)));
        let precedes = |a: EventId, b: EventId| events[a].successors.contains(&b);
        for (a, b) in events.indices().flat_map(|a| events.indices().map(move |b| (a, b))) {
            text.push_str(if precedes(a, b) {
                "1\n"
            } else if precedes(b, a) {
                "-1\n"
            } else {
                "0\n"
            });
        }
    }
    text
}
