//! The sixteen kinds of constraint that XHSTT has, each read into its rule.

use school_document::rules::*;
use school_document::{Bounds, Pair, limits};
use slotwright_common::InputError;

use super::fields::Fields;

/// How one kind of constraint is read.
pub struct ConstraintKind {
    /// The name of its element.
    pub tag: &'static str,
    /// The children that it may have after `AppliesTo`.
    pub children: &'static [&'static str],
    pub read: fn(&Fields<'_>) -> Result<Rule, InputError>,
}

const LIMITED_GROUPS: &[&str] = &["TimeGroups", "Minimum", "Maximum"];

/// The kinds, in the order that XHSTT lays down.
pub const KINDS: [ConstraintKind; 16] = [
    ConstraintKind {
        tag: "AssignResourceConstraint",
        children: &["Role"],
        read: |fields| {
            let (events, role) = fields.open_slots()?;
            Ok(AssignResource { events, role }.into())
        },
    },
    ConstraintKind {
        tag: "AssignTimeConstraint",
        children: &[],
        read: |fields| Ok(AssignTime { events: fields.events()? }.into()),
    },
    ConstraintKind {
        tag: "SplitEventsConstraint",
        children: &["MinimumDuration", "MaximumDuration", "MinimumAmount", "MaximumAmount"],
        read: split_events,
    },
    ConstraintKind {
        tag: "DistributeSplitEventsConstraint",
        children: &["Duration", "Minimum", "Maximum"],
        read: distribute_split_events,
    },
    ConstraintKind {
        tag: "PreferResourcesConstraint",
        children: &["ResourceGroups", "Resources", "Role"],
        read: |fields| {
            let (events, role) = fields.open_slots()?;
            Ok(PreferResources { events, role, preferred: fields.resource_set()? }.into())
        },
    },
    ConstraintKind {
        tag: "PreferTimesConstraint",
        children: &["TimeGroups", "Times", "Duration"],
        read: prefer_times,
    },
    ConstraintKind {
        tag: "AvoidSplitAssignmentsConstraint",
        children: &["Role"],
        read: avoid_split_assignments,
    },
    ConstraintKind {
        tag: "SpreadEventsConstraint",
        children: &["TimeGroups"],
        read: |fields| {
            let limits = fields.limited_time_groups()?;
            Ok(SpreadEvents { groups: fields.event_groups()?, limits }.into())
        },
    },
    ConstraintKind {
        tag: "LinkEventsConstraint",
        children: &[],
        read: |fields| Ok(LinkEvents { groups: fields.event_groups()? }.into()),
    },
    ConstraintKind { tag: "OrderEventsConstraint", children: &[], read: order_events },
    ConstraintKind {
        tag: "AvoidClashesConstraint",
        children: &[],
        read: |fields| Ok(AvoidClashes { resources: fields.resources()? }.into()),
    },
    ConstraintKind {
        tag: "AvoidUnavailableTimesConstraint",
        children: &["TimeGroups", "Times"],
        read: |fields| {
            let (resources, times) = (fields.resources()?, fields.time_set()?);
            Ok(AvoidUnavailableTimes { resources, times }.into())
        },
    },
    ConstraintKind {
        tag: "LimitIdleTimesConstraint",
        children: LIMITED_GROUPS,
        read: |fields| Ok(LimitIdleTimes(time_group_limit(fields)?).into()),
    },
    ConstraintKind {
        tag: "ClusterBusyTimesConstraint",
        children: LIMITED_GROUPS,
        read: |fields| Ok(ClusterBusyTimes(time_group_limit(fields)?).into()),
    },
    ConstraintKind {
        tag: "LimitBusyTimesConstraint",
        children: LIMITED_GROUPS,
        read: |fields| Ok(LimitBusyTimes(time_group_limit(fields)?).into()),
    },
    ConstraintKind {
        tag: "LimitWorkloadConstraint",
        children: &["Minimum", "Maximum"],
        read: |fields| {
            let (resources, bounds) = (fields.resources()?, fields.bounds("Minimum", "Maximum")?);
            Ok(LimitWorkload { resources, bounds }.into())
        },
    },
];

fn split_events(fields: &Fields<'_>) -> Result<Rule, InputError> {
    let events = fields.events()?;
    let duration = fields.bounds("MinimumDuration", "MaximumDuration")?;
    let amount = fields.bounds("MinimumAmount", "MaximumAmount")?;
    Ok(SplitEvents { events, duration, amount }.into())
}

fn distribute_split_events(fields: &Fields<'_>) -> Result<Rule, InputError> {
    let events = fields.events()?;
    let duration = fields.element.required("Duration")?.number(1..=u32::MAX)?;
    let amount = fields.bounds("Minimum", "Maximum")?;
    Ok(DistributeSplitEvents { events, duration, amount }.into())
}

/// XHSTT exempts the events that have a preassigned time.
fn prefer_times(fields: &Fields<'_>) -> Result<Rule, InputError> {
    let mut events = fields.events()?;
    events.retain(|&event| fields.school.events[event].time.is_none());
    let duration = fields.element.optional_number("Duration", 1..=u32::MAX)?;
    Ok(PreferTimes { events, preferred: fields.time_set()?, duration }.into())
}

fn avoid_split_assignments(fields: &Fields<'_>) -> Result<Rule, InputError> {
    let (element, school) = (fields.element.required("Role")?, fields.school);
    let (role, groups) = (element.text()?, fields.event_groups()?);
    let events = groups.iter().flat_map(|&group| &school.event_groups[group].members);
    if let Some(event) = events.map(|&id| &school.events[id]).find(|it| it.slot(role).is_none()) {
        let (owner, event) = (element.owner(), &event.label.id);
        return Err(
            element.error(format!("{owner} needs the role {role:?}, which event {event:?} lacks"))
        );
    }
    Ok(AvoidSplitAssignments { groups, role: role.into() }.into())
}

fn order_events(fields: &Fields<'_>) -> Result<Rule, InputError> {
    let mut pairs = Vec::new();
    for pair in fields.applies_to(&["EventPairs"])?.list("EventPairs", &["EventPair"])? {
        pair.only(&["FirstEvent", "SecondEvent", "MinSeparation", "MaxSeparation"])?;
        let min = pair.optional_number("MinSeparation", 0..=limits::AMOUNT)?.unwrap_or(0);
        let max = pair.optional_number("MaxSeparation", 0..=u32::MAX)?.unwrap_or(u32::MAX);
        pairs.push(Pair {
            first: fields.names.events.resolve(pair.required("FirstEvent")?)?,
            second: fields.names.events.resolve(pair.required("SecondEvent")?)?,
            separation: Bounds { min: min.into(), max: max.into() },
        });
    }
    Ok(OrderEvents { pairs }.into())
}

fn time_group_limit(fields: &Fields<'_>) -> Result<TimeGroupLimit, InputError> {
    let groups = fields.time_groups()?;
    Ok(TimeGroupLimit {
        resources: fields.resources()?,
        groups,
        bounds: fields.bounds("Minimum", "Maximum")?,
    })
}
