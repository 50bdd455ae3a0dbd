//! A workbook's draft as a school's constraints.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use school_document::rules::*;
use school_document::{
    Bounds, Constraint, EventId, Group, Label, Pair, Point, TimeGroupId, limits,
};

use super::draft::{Body, Draft, resources, times};
use super::lesson::Limits;
use super::week::Times;

/// What the bodies of constraints refer to.
struct References<'a> {
    time_groups: BTreeMap<&'a Times, TimeGroupId>,
    lessons: HashMap<&'a str, EventId>,
    wholes: &'a [Rule],
}

/// Adds the time groups that the constraints need to the catalogue, and returns the constraints.
pub fn constraints(draft: &mut Draft) -> Vec<Constraint> {
    let school = &mut draft.school;
    let sets: BTreeSet<&Times> =
        draft.constraints.keys().flat_map(|(body, _)| time_sets(body)).collect();
    let groups = (1..).zip(sets).map(|(number, set)| {
        let group = Group { label: Label::new(format!("times:{number}")), members: times(set) };
        (set, school.time_groups.push(group))
    });
    let references = References {
        time_groups: groups.collect(),
        wholes: &draft.wholes,
        lessons: school.events.iter_enumerated().map(|(id, it)| (&*it.label.name, id)).collect(),
    };
    let (mut constraints, mut sizes) = (Vec::new(), HashMap::<&str, usize>::new());
    for ((body, family), points) in &draft.constraints {
        let number = sizes.entry(&family.id).and_modify(|size| *size += 1).or_insert(1);
        let label = Label { id: format!("{}#{number}", family.id), name: family.name.clone() };
        let linear = Constraint::linear(label, family.weight, references.rule(body, points));
        constraints.push(Constraint {
            family: family.id.clone(),
            purpose: family.purpose,
            ..linear
        });
    }
    constraints
}

/// The sets of times that a body needs as time groups.
fn time_sets(body: &Body) -> &[Times] {
    match body {
        Body::SpreadEvents(sets, _)
        | Body::LimitIdleTimes(sets, _)
        | Body::ClusterBusyTimes(sets, _)
        | Body::LimitBusyTimes(sets, _) => sets,
        _ => &[],
    }
}

/// The points in the type that their rule takes.
fn ids<T: TryFrom<Point>>(points: &[Point]) -> Vec<T> {
    points
        .iter()
        .map(|&point| point.try_into().ok().expect("a body has points of its own kind"))
        .collect()
}

impl References<'_> {
    fn rule(&self, body: &Body, points: &[Point]) -> Rule {
        let limit = |sets: &[Times], limits: Limits| TimeGroupLimit {
            resources: ids(points),
            groups: sets.iter().map(|set| self.time_groups[set]).collect(),
            bounds: limits.bounds(),
        };
        match body {
            Body::AssignResource(kind) => {
                AssignResource { events: ids(points), role: kind.name().into() }.into()
            }
            Body::AssignTime => AssignTime { events: ids(points) }.into(),
            Body::SplitEvents(longest) => {
                let duration = Bounds { min: 1, max: *longest as i64 };
                let amount = Bounds { min: 1, max: limits::TIMES.into() };
                SplitEvents { events: ids(points), duration, amount }.into()
            }
            Body::DistributeSplitEvents(length, amount) => {
                let (duration, amount) = (*length as u32, amount.bounds());
                DistributeSplitEvents { events: ids(points), duration, amount }.into()
            }
            Body::PreferResources(kind, members) => {
                let preferred = resources(members);
                PreferResources { events: ids(points), role: kind.name().into(), preferred }.into()
            }
            Body::PreferTimes(length, starts) => {
                let (preferred, duration) = (times(starts), Some(*length as u32));
                PreferTimes { events: ids(points), preferred, duration }.into()
            }
            Body::AvoidSplitAssignments(kind) => {
                AvoidSplitAssignments { groups: ids(points), role: kind.name().into() }.into()
            }
            Body::SpreadEvents(sets, amount) => {
                let limits = sets.iter().map(|set| (self.time_groups[set], amount.bounds()));
                SpreadEvents { groups: ids(points), limits: limits.collect() }.into()
            }
            Body::LinkEvents => LinkEvents { groups: ids(points) }.into(),
            Body::OrderEvents(pairs) => {
                OrderEvents { pairs: pairs.iter().map(|it| self.pair(it)).collect() }.into()
            }
            Body::AvoidClashes => AvoidClashes { resources: ids(points) }.into(),
            Body::AvoidUnavailableTimes(set) => {
                AvoidUnavailableTimes { resources: ids(points), times: times(set) }.into()
            }
            Body::LimitIdleTimes(sets, amount) => LimitIdleTimes(limit(sets, *amount)).into(),
            Body::ClusterBusyTimes(sets, amount) => ClusterBusyTimes(limit(sets, *amount)).into(),
            Body::LimitBusyTimes(sets, amount) => LimitBusyTimes(limit(sets, *amount)).into(),
            Body::LimitWorkload(amount) => {
                LimitWorkload { resources: ids(points), bounds: amount.bounds() }.into()
            }
            Body::Whole(place) => self.wholes[*place].clone(),
        }
    }

    fn pair(&self, (first, second): &(String, String)) -> Pair {
        let [first, second] = [first, second].map(|name| self.lessons[name.as_str()]);
        Pair { first, second, separation: Bounds::ANY }
    }
}
