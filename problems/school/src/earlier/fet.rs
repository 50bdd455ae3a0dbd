//! The locks of a FET file, matched to the school by the Ids of its activities and by names.

use std::collections::{BTreeMap, HashMap};

use school_document::{EventId, Outline, Piece, ResourceId, TimeId};
use school_formats::fet::{Lock, Locked};

use super::Fitting;

/// What the locks of one activity say, and the line of its first.
struct Placed {
    piece: Piece,
    line: usize,
}

struct Names<'a> {
    events: HashMap<&'a str, EventId>,
    times: HashMap<[&'a str; 2], TimeId>,
    /// The resources of the types that slots take.
    rooms: HashMap<&'a str, ResourceId>,
}

/// An activity without a lock on its time is left out, as one that the timetable does not have. Of two locks on one
/// activity, the later counts: a timetable that breaks one of the user's own has its lock after that.
pub fn fit_locks<'a>(locks: Vec<Locked>, outline: &'a Outline<'a>) -> Fitting<'a> {
    let (names, mut fitting) = (Names::of(outline), Fitting::new(outline));
    let mut all: BTreeMap<EventId, Placed> = BTreeMap::new();
    for Locked { activity, lock, line } in locks {
        let place = format!("line {line}");
        let Some(&event) = names.events.get(&*activity) else {
            fitting.misfit(&place, format!("there is no activity with the Id {activity}"));
            continue;
        };
        let blank = || Placed { piece: Piece::whole(&outline.school.events[event]), line };
        if let Err(cause) = names.apply(&lock, &mut all.entry(event).or_insert_with(blank).piece) {
            fitting.misfit(&place, format!("{} {cause}", outline.lessons[event].name));
        }
    }
    for (event, Placed { piece, line }) in
        all.into_iter().filter(|(_, it)| it.piece.start.is_some())
    {
        fitting.add(&format!("line {line}"), event, piece);
    }
    fitting
}

impl<'a> Names<'a> {
    fn of(outline: &'a Outline<'a>) -> Self {
        let school = outline.school;
        let mut times = HashMap::new();
        for day in school.days.iter().map(|&day| &school.time_groups[day]) {
            let hours = day
                .members
                .iter()
                .filter_map(|&time| Some((&school.periods[school.times[time].period?], time)));
            times.extend(hours.map(|(hour, time)| ([&*day.label.name, &*hour.name], time)));
        }
        let kind = school.events.iter().flat_map(|event| &event.open).map(|slot| slot.kind).next();
        let rooms = kind.iter().flat_map(|&kind| &school.resource_types[kind].members);
        Self {
            events: school.events.iter_enumerated().map(|(id, it)| (&*it.label.id, id)).collect(),
            rooms: rooms.map(|&id| (&*school.resources[id].label.name, id)).collect(),
            times,
        }
    }

    /// Gives a piece what a lock says. Fails with words that follow the lesson's name.
    fn apply(&self, lock: &Lock, piece: &mut Piece) -> Result<(), String> {
        match lock {
            Lock::Time([day, hour]) => {
                let start = self.times.get(&[&**day, &**hour]);
                piece.start =
                    Some(*start.ok_or(format!("starts at {day:?}, {hour:?}, which is no time"))?);
            }
            Lock::Rooms(names) => {
                for (slot, name) in names.iter().enumerate() {
                    let found = piece.resources.get_mut(slot).zip(self.rooms.get(&**name));
                    let (held, &room) = found.ok_or(format!("cannot have the room {name:?}"))?;
                    *held = Some(room);
                }
            }
        }
        Ok(())
    }
}
