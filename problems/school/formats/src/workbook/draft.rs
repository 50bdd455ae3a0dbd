//! The constraints of a workbook while its sheets are read. Points that ask the same under one rule
//! are gathered into one constraint.

use std::collections::BTreeMap;

use school_document::{EventId, Origin, Origins, Point, Purpose, ResourceId};
use slotwright_input::sheets::Place;

use super::lesson::{Lesson, Limits};
use super::people::{People, ResourceKind};
use super::week::Times;

/// What a constraint asks of each of its points. The school's constraints are in the order of this
/// type, which is the order of kinds that XHSTT lays down.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Body {
    AssignResource(ResourceKind),
    AssignTime,
    /// The number is the length of the longest piece.
    SplitEvents(usize),
    DistributeSplitEvents(usize, Limits),
    PreferResources(ResourceKind, Vec<usize>),
    /// The starts of pieces of one length.
    PreferTimes(usize, Times),
    AvoidSplitAssignments(ResourceKind),
    SpreadEvents(Vec<Times>, Limits),
    LinkEvents,
    /// With the names of the lessons in each pair.
    OrderEvents(Vec<(String, String)>),
    AvoidClashes,
    AvoidUnavailableTimes(Times),
    LimitIdleTimes(Vec<Times>, Limits),
    ClusterBusyTimes(Vec<Times>, Limits),
    LimitBusyTimes(Vec<Times>, Limits),
    LimitWorkload(Limits),
}

/// What the constraints that make up one rule have in common.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Family {
    pub id: String,
    pub name: String,
    /// The weight of a wish. A required rule has none.
    pub weight: Option<u32>,
    pub purpose: Purpose,
}

/// A resource that attends a set of lessons only so that a rule can speak of them.
pub struct Marker {
    /// What a sentence about those lessons begins with.
    pub name: String,
    pub lessons: Vec<EventId>,
}

pub struct Draft {
    /// Each constraint with its points.
    pub constraints: BTreeMap<(Body, Family), Vec<Point>>,
    pub origins: Origins,
    pub markers: Vec<Marker>,
    /// The points of all constraints together.
    pub size: usize,
    /// Markers are numbered after the teachers, rooms and classes.
    first_marker: usize,
}

impl Draft {
    pub fn new(people: &People) -> Self {
        Self {
            constraints: BTreeMap::new(),
            origins: Origins::default(),
            markers: Vec::new(),
            size: 0,
            first_marker: people.resources.len(),
        }
    }

    /// Makes a marker for some lessons.
    pub fn mark<'a>(
        &mut self,
        name: String,
        lessons: impl Iterator<Item = &'a Lesson<'a>>,
    ) -> Point {
        let id = ResourceId::new(self.first_marker + self.markers.len());
        let lessons: Vec<EventId> = lessons.map(|lesson| lesson.event).collect();
        self.size += lessons.len();
        self.markers.push(Marker { name, lessons });
        Point::Resource(id)
    }

    /// Asks something of some points.
    pub fn add(&mut self, family: &Family, body: Body, points: &[Point]) {
        if !points.is_empty() {
            self.size += points.len();
            self.constraints.entry((body, family.clone())).or_default().extend_from_slice(points);
        }
    }

    /// Records the cell that asks for a family: at the point with this Id, or at all its points.
    pub fn cite(&mut self, family: &Family, point: Option<&str>, place: &Place, text: String) {
        self.origins.insert(&family.id, point, Origin { place: place.to_string(), text });
    }
}
