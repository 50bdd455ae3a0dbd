//! The plain evaluator. It follows the format line by line, and is the truth against which the
//! search's incremental costs are tested.

use std::collections::HashSet;

use index_vec::{IndexVec, index_vec};
use slotwright_common::{ConstraintCost, InvalidSolution, Score};

use crate::model::{EventGroupId, EventId, Label, ResourceId, School, TimeId};
use crate::rules::Constraint;
use crate::timetable::{Piece, Timetable};

/// Where a cost arises, as a `Report` lists it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Point {
    Resource(ResourceId),
    Event(EventId),
    EventGroup(EventGroupId),
}

/// A valid timetable with what follows from it, for the rules to look at.
pub struct View<'a> {
    pub school: &'a School,
    timetable: &'a Timetable,
    attendance: Vec<u32>,
    workload: IndexVec<ResourceId, i128>,
}

impl<'a> View<'a> {
    pub fn new(school: &'a School, timetable: &'a Timetable) -> Result<Self, InvalidSolution> {
        timetable.check(school).map_err(InvalidSolution)?;
        let attendance = vec![0; school.resources.len() * school.times.len()];
        let workload = index_vec![0; school.resources.len()];
        let mut view = Self { school, timetable, attendance, workload };
        for (id, event) in school.events.iter_enumerated() {
            let pieces = &timetable.events[id];
            for slot in &event.preassigned {
                view.workload[slot.resource] += i128::from(slot.workload) * school.workload_parts;
                pieces.iter().for_each(|piece| view.attend(slot.resource, piece));
            }
            for piece in pieces {
                for (slot, &resource) in piece.resources.iter().enumerate() {
                    let Some(resource) = resource else { continue };
                    view.workload[resource] +=
                        school.workload_rate(id, slot) * i128::from(piece.duration);
                    view.attend(resource, piece);
                }
            }
        }
        Ok(view)
    }

    fn attend(&mut self, resource: ResourceId, piece: &Piece) {
        for time in piece.times() {
            self.attendance[resource.index() * self.school.times.len() + time.index()] += 1;
        }
    }

    pub fn pieces(&self, event: EventId) -> &'a [Piece] {
        &self.timetable.events[event]
    }

    /// The total duration of those of an event's pieces that pass a test.
    pub fn duration_where(&self, event: EventId, test: impl Fn(&Piece) -> bool) -> i64 {
        self.pieces(event)
            .iter()
            .filter(|piece| test(piece))
            .map(|piece| i64::from(piece.duration))
            .sum()
    }

    /// How many slots hold the resource at the time.
    pub fn attendance(&self, resource: ResourceId, time: TimeId) -> u32 {
        self.attendance[resource.index() * self.school.times.len() + time.index()]
    }

    pub fn is_busy(&self, resource: ResourceId, time: TimeId) -> bool {
        self.attendance(resource, time) > 0
    }

    /// At how many of the times the resource is busy.
    pub fn busy_count(&self, resource: ResourceId, times: &[TimeId]) -> i64 {
        times.iter().filter(|&&time| self.is_busy(resource, time)).count() as i64
    }

    /// Those of the times at which the resource is free, between two at which it is busy.
    pub fn idle_times(
        &self,
        resource: ResourceId,
        times: &[TimeId],
    ) -> impl Iterator<Item = TimeId> {
        let is_busy = move |time: &TimeId| self.is_busy(resource, *time);
        let ends = times.iter().position(is_busy).zip(times.iter().rposition(is_busy));
        times[ends.map_or(0..0, |(first, last)| first..last)]
            .iter()
            .copied()
            .filter(move |time| !is_busy(time))
    }

    /// In [`School::workload_parts`].
    pub fn workload(&self, resource: ResourceId) -> i128 {
        self.workload[resource]
    }

    /// The points at which a constraint costs something, with repeats.
    pub fn charges(&self, constraint: &Constraint) -> Vec<(Point, i128)> {
        let mut charges = Vec::new();
        constraint.rule.judge(self, &mut |point, deviations| {
            let cost =
                constraint.function.apply(deviations).saturating_mul(constraint.weight.into());
            if cost > 0 {
                charges.push((point, cost));
            }
        });
        charges
    }

    pub fn score(&self) -> Result<Score, InvalidSolution> {
        let constraints = self.school.constraints.iter().map(|c| self.constraint_cost(c));
        (constraints.collect::<Option<_>>().and_then(Score::total)).ok_or_else(|| {
            InvalidSolution("the cost does not fit 64 bits: use smaller weights or minimums".into())
        })
    }

    fn constraint_cost(&self, constraint: &Constraint) -> Option<ConstraintCost> {
        let mut line = ConstraintCost::default();
        line.id = constraint.label.id.clone();
        line.name = constraint.label.name.clone();
        line.kind = constraint.rule.kind().into();
        line.meaning = constraint.rule.meaning().into();
        line.required = constraint.required;
        let mut seen = HashSet::new();
        for (point, cost) in self.charges(constraint) {
            line.cost = line.cost.checked_add(cost.try_into().ok()?)?;
            if seen.insert(point) {
                line.points.push(point.label(self.school).name.clone());
            }
        }
        Some(line)
    }
}

impl Point {
    pub fn resource(self) -> Option<ResourceId> {
        if let Self::Resource(resource) = self { Some(resource) } else { None }
    }

    /// None, for a resource.
    pub fn events<'a>(&'a self, school: &'a School) -> &'a [EventId] {
        match self {
            Self::Resource(_) => &[],
            Self::Event(id) => std::slice::from_ref(id),
            Self::EventGroup(id) => &school.event_groups[*id].members,
        }
    }

    /// A group of one event stands for that event.
    pub fn simplified(self, school: &School) -> Self {
        if let [only] = self.events(school) { Self::Event(*only) } else { self }
    }

    pub fn label(self, school: &School) -> &Label {
        match self {
            Self::Resource(id) => &school.resources[id].label,
            Self::Event(id) => &school.events[id].label,
            Self::EventGroup(id) => &school.event_groups[id].label,
        }
    }
}
