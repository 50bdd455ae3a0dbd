//! The constraints of a workbook, before they are written, and the cells that they come from.

use std::collections::{BTreeMap, HashMap};

use school_document::ids;
use slotwright_input::sheets::Place;

use super::lessons::{Lesson, Limits};
use super::people::Kind;
use super::week::Times;

/// What a constraint asks, in the order of kinds that XHSTT lays down.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Body {
    AssignResource(Kind),
    AssignTime,
    /// With the longest piece.
    SplitEvents(usize),
    DistributeSplitEvents(usize, Limits),
    PreferResources(Kind, Vec<usize>),
    /// The starts of pieces of one length.
    PreferTimes(usize, Times),
    AvoidSplitAssignments(Kind),
    SpreadEvents(Vec<Times>, Limits),
    LinkEvents,
    /// With the Ids of each pair.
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
    /// A required rule has none.
    pub weight: Option<u32>,
}

/// Where the user asked for something, and in what words.
#[derive(Clone, Debug)]
pub struct Origin {
    pub place: Place,
    /// What follows the name of the person or lesson: `is not available: Friday`.
    pub text: String,
}

/// By a family's Id and, where each point has its own cell, the Id of the event or group.
#[derive(Debug, Default)]
pub struct Origins(HashMap<(String, Option<String>), Origin>);

impl Origins {
    pub fn insert(&mut self, family: &Family, point: Option<&str>, place: Place, text: String) {
        self.0.insert((family.id.clone(), point.map(String::from)), Origin { place, text });
    }

    pub fn get(&self, family: &str, point: &str) -> Option<&Origin> {
        [Some(point.into()), None].into_iter().find_map(|point| self.0.get(&(family.into(), point)))
    }
}

/// A resource that attends a set of lessons only so that a rule can speak of them.
pub struct Marker {
    pub id: String,
    /// What a sentence about those lessons begins with.
    pub name: String,
    /// Their names.
    pub lessons: Vec<String>,
}

#[derive(Default)]
pub struct Draft {
    /// The Ids of each constraint's points.
    pub constraints: BTreeMap<(Body, Family), Vec<String>>,
    pub origins: Origins,
    pub markers: Vec<Marker>,
    /// The points of all constraints together.
    pub size: usize,
}

impl Draft {
    /// Makes a marker, and returns its Id.
    pub fn mark<'a>(
        &mut self,
        name: String,
        lessons: impl Iterator<Item = &'a Lesson<'a>>,
    ) -> String {
        let id = format!("{}:{}", ids::MARKER, self.markers.len() + 1);
        let lessons: Vec<String> = lessons.map(|lesson| lesson.name.clone()).collect();
        self.size += lessons.len();
        self.markers.push(Marker { id: id.clone(), name, lessons });
        id
    }

    /// Points that ask the same under one rule share a constraint.
    pub fn add(&mut self, family: &Family, body: Body, points: &[String]) {
        if !points.is_empty() {
            self.size += points.len();
            self.constraints.entry((body, family.clone())).or_default().extend_from_slice(points);
        }
    }
}
