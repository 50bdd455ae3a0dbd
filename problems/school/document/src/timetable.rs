//! A solution in full generality, as files, the pool and the plain evaluator hold it.

use index_vec::IndexVec;
use serde::{Deserialize, Serialize};

use crate::catalogue::{Catalogue, Event, EventId, ResourceId, Slot, TimeId, into_set};

/// A school's timetable. Its fields are a stored format: campaign stores hold them, packed in order.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Timetable {
    /// The pieces of each event, whose durations add up to its own.
    pub events: IndexVec<EventId, Vec<Piece>>,
}

/// A part of an event that runs without a break.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Piece {
    /// Its first time, unless it has none yet.
    pub start: Option<TimeId>,
    /// The number of times that it lasts.
    pub duration: u32,
    /// What each of the event's open slots holds.
    pub resources: Vec<Option<ResourceId>>,
}

impl Piece {
    /// The whole of an event, with nothing but what is preassigned.
    pub fn whole(event: &Event) -> Self {
        Self {
            start: event.time,
            duration: event.duration,
            resources: vec![None; event.open.len()],
        }
    }

    /// The times that it covers.
    pub fn times(&self) -> impl Iterator<Item = TimeId> + use<> {
        let duration = self.duration as usize;
        self.start.into_iter().flat_map(move |start| (0..duration).map(move |step| start + step))
    }

    /// The slots that are filled, each by its index and with the resource that it holds.
    pub fn holders(&self) -> impl Iterator<Item = (usize, ResourceId)> {
        self.resources.iter().enumerate().filter_map(|(slot, &held)| Some((slot, held?)))
    }

    /// Why this cannot be a piece of the event, if it cannot.
    pub fn check(&self, school: &Catalogue, event: &Event) -> Result<(), String> {
        if self.duration == 0 || self.resources.len() != event.open.len() {
            return Err("has a malformed piece".into());
        }
        if self
            .start
            .is_some_and(|start| start.index() + self.duration as usize > school.times.len())
        {
            return Err("has a piece that runs past the last time".into());
        }
        if let Some(time) = event.time.filter(|&time| self.start != Some(time)) {
            return Err(format!("is preassigned to start at {:?}", school.times[time].label.id));
        }
        for (slot, resource) in event.open.iter().zip(&self.resources) {
            let Some(resource) = resource else { continue };
            let resource = school.resources.get(*resource).ok_or("has an unknown resource")?;
            if resource.kind != slot.kind {
                let kind = &school.resource_types[slot.kind].label.id;
                let (role, id) = (&slot.role, &resource.label.id);
                return Err(format!("needs the type {kind:?} as {role:?}, which {id:?} is not"));
            }
        }
        Ok(())
    }
}

/// The times that any of the pieces covers, ascending.
pub fn covered<'a>(pieces: impl IntoIterator<Item = &'a Piece>) -> Vec<TimeId> {
    into_set(pieces.into_iter().flat_map(Piece::times).collect())
}

impl Slot {
    /// What it holds in a piece.
    pub fn holder(self, piece: &Piece) -> Option<ResourceId> {
        match self {
            Self::Preassigned(resource) => Some(resource),
            Self::Open(index) => piece.resources[index],
        }
    }
}

/// Why these cannot be all the pieces of the event, if they cannot.
pub fn check_total(pieces: &[Piece], event: &Event) -> Result<(), String> {
    let total: u64 = pieces.iter().map(|piece| u64::from(piece.duration)).sum();
    if total == u64::from(event.duration) {
        return Ok(());
    }
    Err(format!("has the duration {}, but its pieces add up to {total}", event.duration))
}

impl Timetable {
    /// The timetable that assigns nothing.
    pub fn blank(school: &Catalogue) -> Self {
        Self { events: school.events.iter().map(|event| vec![Piece::whole(event)]).collect() }
    }

    /// Why this is no timetable of the school, if it is not.
    pub fn check(&self, school: &Catalogue) -> Result<(), String> {
        if self.events.len() != school.events.len() {
            return Err("the timetable is for another school".into());
        }
        school.events.iter().zip(&self.events).try_for_each(|(event, pieces)| {
            (pieces.iter().try_for_each(|piece| piece.check(school, event)))
                .and_then(|()| check_total(pieces, event))
                .map_err(|cause| format!("event {:?} {cause}", event.label.id))
        })
    }

    /// This timetable, with the events that differ from `base` to `changed` as they are there.
    pub fn patched(mut self, base: &Self, changed: &Self) -> Self {
        for (pieces, (old, new)) in
            self.events.iter_mut().zip(base.events.iter().zip(&changed.events))
        {
            if old != new {
                pieces.clone_from(new);
            }
        }
        self
    }

    /// The share of this timetable's pieces that the other has at no such time.
    pub fn distance(&self, other: &Self) -> f64 {
        let (mut moved, mut all) = (0, 0);
        for (ours, theirs) in self.events.iter().zip(&other.events) {
            all += ours.len();
            moved += ours.iter().filter(|a| theirs.iter().all(|b| a.start != b.start)).count();
        }
        moved as f64 / all.max(1) as f64
    }
}
