//! The constraints of a workbook while its sheets are read. Points that ask the same under one rule
//! are gathered into one constraint.

use std::collections::{BTreeMap, HashMap};

use school_document::rules::Rule;
use school_document::*;
use slotwright_input::sheets::Place;

use super::lesson::{Lesson, Limits};
use super::people::ResourceKind;
use super::week::Times;
use crate::xhstt::ids;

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
    /// A rule that is never gathered with another, by its place in [`Draft::wholes`].
    Whole(usize),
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

pub struct Draft {
    /// The catalogue so far. Rules add markers and groups to it.
    pub school: Catalogue,
    /// Each constraint with its points.
    pub constraints: BTreeMap<(Body, Family), Vec<Point>>,
    pub wholes: Vec<Rule>,
    pub origins: Origins,
    /// The points of all constraints together.
    pub size: usize,
    /// The teachers whom a rule allows no duty, and who so have no share in the rota.
    pub off_duty: Vec<usize>,
    /// The periods in which the required rules so far make somebody unavailable, if there are duties in breaks.
    pub away: HashMap<ResourceId, Times>,
    /// The time groups of the wholes.
    time_groups: HashMap<Times, TimeGroupId>,
}

/// Places in the week as the school's times.
pub fn times(set: &[usize]) -> Vec<TimeId> {
    set.iter().copied().map(TimeId::new).collect()
}

/// Places among the people as the school's resources.
pub fn resources(members: &[usize]) -> Vec<ResourceId> {
    members.iter().copied().map(ResourceId::new).collect()
}

impl Draft {
    pub fn new(school: Catalogue) -> Self {
        Self {
            school,
            constraints: BTreeMap::new(),
            wholes: Vec::new(),
            origins: Origins::default(),
            size: 0,
            off_duty: Vec::new(),
            away: HashMap::new(),
            time_groups: HashMap::new(),
        }
    }

    /// Makes a marker: a resource that attends some lessons only so that a rule can speak of them. A sentence about
    /// those lessons begins with its name.
    pub fn mark(&mut self, name: String, lessons: &[&Lesson<'_>]) -> ResourceId {
        let school = &mut self.school;
        let kind = *school.markers.get_or_insert_with(|| {
            school.resource_types.push(Group::empty(Label::new(ids::MARKER.into())))
        });
        let id = format!("{}:{}", ids::MARKER, school.resource_types[kind].members.len() + 1);
        let resource = school.add_resource(Label { id, name }, kind);
        for lesson in lessons {
            let slot = PreassignedSlot { resource, role: None, workload: lesson.periods };
            school.events[lesson.event].preassigned.push(slot);
        }
        self.size += lessons.len();
        resource
    }

    /// Gives a lesson's lone room the role by which rules refer to a room that is chosen.
    pub fn name_room(&mut self, lesson: &Lesson<'_>) {
        let mut slots = self.school.events[lesson.event].preassigned.iter_mut();
        if let Some(slot) = slots.find(|slot| lesson.rooms == [slot.resource.index()]) {
            slot.role = Some(ResourceKind::Room.name().into());
        }
    }

    /// Makes a group of events, with which a sentence about them begins.
    pub fn group(&mut self, name: String, events: impl Iterator<Item = EventId>) -> EventGroupId {
        let label = Label { id: format!("set:{}", self.school.event_groups.len()), name };
        let members = into_set(events.collect());
        self.size += members.len();
        self.school.event_groups.push(Group { label, members })
    }

    /// The time groups of these sets of times, for a whole rule.
    pub fn time_groups(&mut self, sets: impl IntoIterator<Item = Times>) -> Vec<TimeGroupId> {
        let groups = &mut self.school.time_groups;
        let group = |set: Times| {
            *self.time_groups.entry(set).or_insert_with_key(|set| {
                let label = Label::new(format!("window:{}", groups.len()));
                groups.push(Group { label, members: times(set) })
            })
        };
        sets.into_iter().map(group).collect()
    }

    /// Keeps a rule, and returns the body and the points that ask for it.
    pub fn whole(&mut self, rule: impl Into<Rule>) -> (Body, Vec<Point>) {
        let mut rule = rule.into();
        self.size += rule.events_mut().len();
        let points = rule.points();
        self.wholes.push(rule);
        (Body::Whole(self.wholes.len() - 1), points)
    }

    /// Asks for a whole rule.
    pub fn add_whole(&mut self, family: &Family, rule: impl Into<Rule>) {
        let (body, points) = self.whole(rule);
        self.add(family, body, &points);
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
