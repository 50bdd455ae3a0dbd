//! Planning again from an earlier solution, and telling what has changed.
//!
//! A [`Replan`] is the user's request, which a problem turns into added rules. Two timetables are compared by
//! their [`Booking`]s, which hold only names, so the instance may have changed between them.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::{Agenda, Solution};

/// How closely a new solution has to keep to an earlier one.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Replan {
    /// The names of what may not change.
    pub pins: Vec<String>,
    /// What any other change costs, if anything.
    pub stay: Option<Stay>,
}

impl Replan {
    /// How the costs and proofs of a search under it differ from those of the instance itself.
    pub fn caveat(&self) -> &'static str {
        match (self.pins.is_empty(), self.stay) {
            (true, _) => "counting the points for moved lessons",
            (false, None) => "with the pins as required rules",
            (false, Some(_)) => {
                "with the pins as required rules, counting the points for moved lessons"
            }
        }
    }
}

/// What moving a lesson costs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Stay {
    /// More than any one wish.
    Firmly,
    /// So many points.
    Points(u32),
}

impl Stay {
    /// The points that a move costs in an instance whose heaviest wish has this weight. `most` limits
    /// the points that the user may give.
    pub fn points(self, heaviest_wish: u32, most: u32) -> u32 {
        match self {
            Self::Firmly => 2 * heaviest_wish.max(1),
            Self::Points(points) => points.min(most),
        }
    }
}

/// A [`Replan`] whose names have been looked up in an instance. The problem turns it into rules.
#[derive(Clone, Debug)]
pub struct Restraints {
    /// What may not change. No two pins are on the same thing.
    pub pins: Vec<Pin>,
    /// What any other change costs, if anything.
    pub stay: Option<Stay>,
}

/// One thing that may not change.
#[derive(Clone, Debug)]
pub struct Pin {
    /// Its name as the user typed it, for messages.
    pub name: String,
    /// The thing.
    pub pinned: Pinned,
}

/// What a pin can be on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Pinned {
    /// The whole week of one of an agenda's owners, such as a teacher.
    Owner(usize),
    /// All that is on one of an agenda's days.
    Day(usize),
    /// Some of the things that are given a time, such as a school's events, by their places in the instance.
    Items(Vec<usize>),
}

/// A solution to an instance that may have changed since.
#[derive(Clone, Debug)]
pub struct Earlier {
    /// As much of the solution as still fits the instance.
    pub solution: Solution,
    /// A sentence on each thing that does not fit, with its place in the file.
    pub misfits: Vec<String>,
    /// What else its reader has to say.
    pub warnings: Vec<String>,
    /// All that the file holds, fitting or not.
    pub bookings: Vec<Booking>,
}

/// A lesson with its time and all who take part, by name.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Booking {
    /// The name that a course's lessons share: `Maths 7A`.
    pub lesson: String,
    /// `Monday 3-4`.
    pub when: String,
    /// Pairs of a kind, such as `Teacher`, and a name. They are sorted.
    pub people: Vec<(String, String)>,
}

/// A lesson that was moved, changed, added or dropped.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change {
    /// How it was, unless it is new.
    pub before: Option<Booking>,
    /// How it is, unless it is gone.
    pub after: Option<Booking>,
}

impl Booking {
    #[doc(hidden)]
    pub fn new(lesson: String, when: String, mut people: Vec<(String, String)>) -> Self {
        people.sort();
        people.dedup();
        Self { lesson, when, people }
    }

    fn day(&self) -> &str {
        self.when.rsplit_once(' ').map_or(&self.when, |(day, _)| day)
    }
}

impl Agenda {
    /// A booking for each entry.
    pub fn bookings(&self) -> Vec<Booking> {
        let person =
            |&owner: &usize| (self.role_of(owner).name.clone(), self.owners[owner].name.clone());
        let booking = |entry: &crate::Entry| {
            let is_told = |&&owner: &&usize| {
                entry.is_timeless || self.role_of(owner).kind != crate::RoleKind::Pupil
            };
            let people = entry.owners.iter().filter(is_told).map(person).collect();
            Booking::new(entry.name.clone(), self.when(entry.slots.clone()), people)
        };
        self.entries.iter().map(booking).collect()
    }
}

/// The differences between two timetables. Of a course's lessons, those are paired that are most alike.
pub fn changes(old: &[Booking], new: &[Booking]) -> Vec<Change> {
    let mut courses: BTreeMap<&str, [Vec<&Booking>; 2]> = BTreeMap::new();
    for (side, bookings) in [old, new].into_iter().enumerate() {
        bookings.iter().for_each(|it| courses.entry(&it.lesson).or_default()[side].push(it));
    }
    let likenesses: [fn(&Booking, &Booking) -> bool; 5] = [
        |a, b| a == b,
        |a, b| a.when == b.when,
        |a, b| a.day() == b.day(),
        |a, b| a.when.contains('-') == b.when.contains('-'),
        |_, _| true,
    ];
    let mut pairs = Vec::new();
    for [mut old, mut new] in courses.into_values() {
        for is_like in likenesses {
            old.retain(|&before| {
                let place = new.iter().position(|after| is_like(before, after));
                pairs.extend(place.map(|place| (Some(before), Some(new.remove(place)))));
                place.is_none()
            });
        }
        pairs.extend(old.into_iter().map(|before| (Some(before), None)));
        pairs.extend(new.into_iter().map(|after| (None, Some(after))));
    }
    (pairs.into_iter().filter(|(before, after)| before != after))
        .map(|(before, after)| Change { before: before.cloned(), after: after.cloned() })
        .collect()
}
