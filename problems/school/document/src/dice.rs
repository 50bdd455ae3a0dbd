//! Random parts of rules, from which each kind makes up a rule for the property tests.

use index_vec::Idx;
use slotwright_common::Random;

use crate::catalogue::{
    Catalogue, Event, EventGroupId, EventId, ResourceId, TimeGroupId, TimeId, into_set,
};
use crate::cost_function::Bounds;
use crate::primitives::Tolerance;
use crate::timetable::Piece;

/// Draws from a generated school. A list that may have repeats has one now and then.
pub struct Dice<'a> {
    pub random: &'a mut Random,
    pub school: &'a Catalogue,
}

impl Dice<'_> {
    /// Every generated event has a slot with this role.
    pub const COMMON_ROLE: &'static str = "A";
    /// Some generated events also have a slot with this role.
    pub const RARE_ROLE: &'static str = "B";
    /// These two resources mostly attend together and have the same rules, as students do, so that
    /// presolve can merge them. A tiny school has only the first.
    pub const TWINS: [usize; 2] = [2, 5];

    /// About a share of the numbers below `count`.
    pub fn some<I: Idx>(&mut self, count: usize, share: f64) -> Vec<I> {
        let mut ids: Vec<I> =
            (0..count).filter(|_| self.random.chance(share)).map(I::from_usize).collect();
        if self.random.chance(0.2) {
            ids.extend(ids.first().copied());
        }
        ids
    }

    pub fn event(&mut self) -> EventId {
        EventId::new(self.random.below(self.school.events.len()))
    }

    pub fn events(&mut self, share: f64) -> Vec<EventId> {
        self.some(self.school.events.len(), share)
    }

    /// A role, and about a share of the events in which its slot is open.
    pub fn open_slots(&mut self, share: f64) -> (Vec<EventId>, String) {
        let role = [Self::COMMON_ROLE, Self::RARE_ROLE][self.random.below(2)];
        let mut events = self.events(share);
        events.retain(|&event| self.school.events[event].open_slot(role).is_some());
        (events, role.into())
    }

    pub fn event_groups(&mut self) -> Vec<EventGroupId> {
        self.some(self.school.event_groups.len(), 0.4)
    }

    /// About a share of the resources, with both twins or neither.
    pub fn resources(&mut self, share: f64) -> Vec<ResourceId> {
        let (count, [first, second]) =
            (self.school.resources.len(), Self::TWINS.map(ResourceId::new));
        let mut resources = self.some(count, share);
        resources.retain(|&resource| resource != second);
        resources.extend((resources.contains(&first) && second < count).then_some(second));
        resources
    }

    /// About a share of the times, ascending and without repeats.
    pub fn times(&mut self, share: f64) -> Vec<TimeId> {
        into_set(self.some(self.school.times.len(), share))
    }

    pub fn time_groups(&mut self) -> Vec<TimeGroupId> {
        self.some(self.school.time_groups.len(), 0.7)
    }

    /// One or two times, ascending.
    pub fn few_times(&mut self) -> Vec<TimeId> {
        let first = self.random.below(self.school.times.len());
        let second = (first + self.random.below(3)).min(self.school.times.len() - 1);
        into_set(vec![TimeId::new(first), TimeId::new(second)])
    }

    /// One of some choices, of which there has to be at least one.
    pub fn one_of<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.random.below(choices.len())]
    }

    pub fn tolerance(&mut self) -> Tolerance {
        Tolerance { each: self.one_of(&[0, 0, 1]), spare: self.one_of(&[0, 0, 1, 2]) }
    }

    /// The length of a piece.
    pub fn duration(&mut self) -> u32 {
        1 + self.random.below(3) as u32
    }

    /// Small limits, which cross now and then.
    pub fn bounds(&mut self) -> Bounds {
        let min = self.random.below(3);
        let max = (min + self.random.below(4)).saturating_sub(self.random.chance(0.1).into());
        Bounds { min: min as i64, max: max as i64 }
    }

    /// Pieces that make up an event. They may overlap, lack a time, or leave slots empty.
    pub fn pieces(&mut self, event: EventId) -> Vec<Piece> {
        let (Self { random, school }, mut pieces) = (self, Vec::new());
        let Event { duration, time, open, .. } = &school.events[event];
        let mut left = *duration as usize;
        while left > 0 {
            let duration = 1 + random.below(left);
            let starts = (school.times.len() + 1).saturating_sub(duration);
            let start =
                (starts > 0 && random.chance(0.9)).then(|| TimeId::new(random.below(starts)));
            let held = open.iter().map(|slot| {
                random
                    .pick(&school.resource_types[slot.kind].members)
                    .filter(|_| random.chance(0.8))
            });
            pieces.push(Piece {
                start: time.or(start),
                duration: duration as u32,
                resources: held.collect(),
            });
            left -= duration;
        }
        pieces
    }
}
