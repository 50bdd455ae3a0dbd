//! One lesson of a workbook: all periods of one subject with the same pupils.

use school_document::{Bounds, EventGroupId, EventId, Point};
use slotwright_input::sheets::Row;

use super::lengths::Lengths;
use super::people::Pupils;
use super::week::{Times, Week};

/// Inclusive limits on a number.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Limits {
    pub least: u32,
    pub most: u32,
}

impl Limits {
    pub fn up_to(most: u32) -> Self {
        Self { least: 0, most }
    }

    pub fn bounds(self) -> Bounds {
        Bounds { min: self.least.into(), max: self.most.into() }
    }
}

/// All periods of one subject with the same pupils. Resources are places in [`People::resources`](super::people::People::resources).
pub struct Lesson<'a> {
    pub row: &'a Row<'a>,
    /// Its event in the school, which is its place among the rows.
    pub event: EventId,
    pub name: String,
    pub subject: String,
    pub tags: Vec<String>,
    pub pupils: Vec<Pupils>,
    /// The resources of those pupils.
    pub classes: Vec<usize>,
    /// The resources in `classes` that no earlier lesson of its block has. Only these attend it, or
    /// the lessons of a block would clash with each other.
    pub own_classes: Vec<usize>,
    /// If it is an option, how many pupils it takes. Its classes then only say who may choose it.
    pub places: Option<u32>,
    pub teachers: Vec<usize>,
    /// The teachers of whom one more is chosen for it. The list is empty if there is no choice.
    pub teacher_choices: Vec<usize>,
    /// The rooms of which it gets one. The list is empty if it needs no room.
    pub rooms: Vec<usize>,
    /// The same for each further room that it needs at the same time.
    pub more_rooms: Vec<Vec<usize>>,
    /// How many attend, or 0 if that is not known.
    pub size: u32,
    pub periods: u32,
    pub lengths: Lengths,
    pub fixed: Option<Times>,
}

impl Lesson<'_> {
    /// The lesson as the point of a rule on events.
    pub fn point(&self) -> Point {
        Point::Event(self.event)
    }

    /// The event group that has this lesson alone. Each lesson has one, and these groups come first.
    pub fn course(&self) -> EventGroupId {
        EventGroupId::new(self.event.index())
    }

    /// The classes and groups whose weeks the lesson is part of.
    pub fn whole_classes(&self) -> &[usize] {
        if self.places.is_some() { &[] } else { &self.classes }
    }

    /// Whether a teacher, class or room takes part in all its periods, whatever the solver chooses.
    pub fn is_sure_to_have(&self, member: usize) -> bool {
        self.whole_classes().contains(&member)
            || self.teachers.contains(&member)
            || self.rooms == [member]
    }

    /// The length of its longest piece, in periods.
    pub fn longest(&self) -> usize {
        self.lengths.longest()
    }

    /// The length of each of its lessons, if it has as few long ones as it may.
    pub fn finest_cut(&self) -> Vec<u32> {
        let mut cut = vec![1; self.periods.saturating_sub(self.lengths.least_periods()) as usize];
        for (length, limits) in self.lengths.long() {
            cut.extend((0..limits.least).map(|_| length as u32));
        }
        cut
    }

    /// If only some periods are fixed, neighbouring ones are one lesson, as far as its lengths allow.
    /// It starts at the first of them.
    pub fn fixed_pieces(&self, week: &Week) -> Option<Vec<&[usize]>> {
        let times = self.fixed.as_ref().filter(|times| times.len() < self.periods as usize)?;
        Some(week.spans(times, self.longest()).flat_map(|it| it.chunks(self.longest())).collect())
    }

    /// Whether lessons of its lengths can start as [`Self::fixed_pieces`] asks.
    pub fn fits_fixed_pieces(&self, week: &Week) -> bool {
        let Some(pieces) = self.fixed_pieces(week) else { return true };
        let (all, singles) =
            (week.times(|_| true), self.periods.saturating_sub(self.lengths.least_periods()));
        let most: Vec<u32> =
            [singles].into_iter().chain(self.lengths.long().map(|it| it.1.most)).collect();
        let can_start = |piece: &&[usize]| {
            (piece.len()..=most.len())
                .any(|it| most[it - 1] > 0 && week.starts(&all, it).contains(&piece[0]))
        };
        let are_few = |length: usize| {
            let long = pieces.iter().filter(|piece| piece.len() >= length);
            long.count() as u32 <= most[length - 1..].iter().sum()
        };
        pieces.iter().all(can_start) && (2..=most.len()).all(are_few)
    }
}
