//! A school with only some units, and only the events that can matter to them.
//!
//! Every other event can stay without a time and without resources, which breaks none of those units.
//! So can most slots stay empty that no unit asks to fill. The units can hold in the school exactly if they can in the excerpt.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use index_vec::{IndexVec, index_vec};
use school_document::primitives::Measure;
use school_document::rules::PreferResources;
use school_document::{
    Catalogue, Constraint, EventId, Group, Label, Primitive, ResourceId, School, Timetable,
};

use super::units::{Part, Set, Units, is_background, required};

pub struct Excerpt {
    pub school: Arc<School>,
    /// What each of its events is in the whole school.
    pub events: IndexVec<EventId, EventId>,
}

impl Excerpt {
    pub fn new(units: &Units<'_>, set: &Set) -> Self {
        let narrowed = |(place, constraint): (usize, &Constraint)| {
            let mut constraint = constraint.clone();
            constraint
                .rule
                .retain(|point| units.at(place, point).is_none_or(|unit| set.contains(&unit)));
            constraint
        };
        let used: BTreeSet<usize> = set
            .iter()
            .flat_map(|&unit| &units.all[unit].parts)
            .map(|part| part.constraint)
            .collect();
        let constraints = required(units.school)
            .filter(|(place, _)| units.is_background(*place) || used.contains(place));
        Self::with(units, set, constraints.map(narrowed).collect())
    }

    /// Each unit has constraints of its own. Also returns the unit of each of the first constraints.
    pub fn itemised(units: &Units<'_>, set: &Set) -> (Self, Vec<Option<usize>>) {
        let background = required(units.school).filter(|&(place, _)| units.is_background(place));
        let mut all: Vec<_> =
            background.map(|(_, constraint)| (constraint.clone(), None)).collect();
        for &unit in set {
            for &Part { constraint: place, point } in &units.all[unit].parts {
                let mut constraint = units.school.constraints[place].clone();
                constraint.rule.retain(|other| other == point);
                all.push((constraint, Some(unit)));
            }
        }
        let (constraints, owners) = all.into_iter().unzip();
        (Self::with(units, set, constraints), owners)
    }

    fn with(units: &Units<'_>, set: &Set, mut constraints: Vec<Constraint>) -> Self {
        let whole = units.school;
        let needy = needy(units, set);
        let events = relevant(units, set, &needy);
        constraints.extend(idle_slots(whole, &events.raw, &constraints, &needy));
        let mut places = index_vec![None; whole.events.len()];
        events.iter_enumerated().for_each(|(place, &event)| places[event] = Some(place));
        for constraint in
            constraints.iter_mut().filter(|it| is_background(it.purpose, &it.lower(whole)))
        {
            constraint
                .rule
                .retain(|point| point.events(whole).iter().all(|&event| places[event].is_some()));
        }
        for (_, event) in constraints.iter_mut().flat_map(|constraint| constraint.rule.events_mut())
        {
            *event = places[*event].expect("a unit's events are relevant");
        }
        let group = |group: &Group<EventId>| Group {
            label: group.label.clone(),
            members: group.members.iter().filter_map(|&event| places[event]).collect(),
        };
        let catalogue = Catalogue {
            times: whole.times.clone(),
            time_groups: whole.time_groups.clone(),
            days: whole.days.clone(),
            resource_types: whole.resource_types.clone(),
            resources: whole.resources.clone(),
            event_groups: whole.event_groups.iter().map(group).collect(),
            events: events.iter().map(|&event| whole.events[event].clone()).collect(),
            workload_parts: whole.workload_parts,
            ..Catalogue::default()
        };
        Self { school: Arc::new(School { catalogue, constraints, ..School::default() }), events }
    }

    pub fn narrow(&self, whole: &Timetable) -> Timetable {
        Timetable { events: self.events.iter().map(|&event| whole.events[event].clone()).collect() }
    }

    pub fn widen(&self, own: Timetable, whole: &School) -> Timetable {
        let mut timetable = Timetable::blank(whole);
        self.events
            .iter()
            .zip(own.events)
            .for_each(|(&event, pieces)| timetable.events[event] = pieces);
        timetable
    }
}

/// The resources to which all their lessons matter.
fn needy(units: &Units<'_>, set: &Set) -> BTreeSet<ResourceId> {
    let parts = set.iter().flat_map(|&unit| &units.all[unit].parts);
    let mut needy = BTreeSet::new();
    for part in parts {
        for primitive in &units.lowered.constraints[part.constraint].primitives {
            needy.extend(part.point.resource().filter(|_| needs_all_lessons(primitive)));
            if let Primitive::Shares { share, .. } = primitive {
                needy.extend(share.team);
            }
        }
    }
    needy
}

fn relevant(
    units: &Units<'_>,
    set: &Set,
    needy: &BTreeSet<ResourceId>,
) -> IndexVec<EventId, EventId> {
    let school = units.school;
    let mut named = index_vec![false; school.events.len()];
    set.iter().flat_map(|&unit| &units.all[unit].events).for_each(|&event| named[event] = true);
    let matters = |&id: &EventId| {
        named[id]
            || school.events[id].time.is_some()
            || units.staff[id].iter().any(|resource| needy.contains(resource))
    };
    school.events.indices().filter(matters).collect()
}

/// A slot that nothing asks to fill is of use only to a needy resource.
fn idle_slots(
    school: &School,
    events: &[EventId],
    constraints: &[Constraint],
    needy: &BTreeSet<ResourceId>,
) -> Vec<Constraint> {
    let slots =
        |&event: &EventId| (0..school.events[event].open.len()).map(move |slot| (event, slot));
    let mut idle: BTreeSet<(EventId, usize)> = events.iter().flat_map(slots).collect();
    for primitive in constraints.iter().flat_map(|constraint| constraint.lower(school).primitives) {
        if let Primitive::Empty { slots } = &primitive {
            slots.iter().for_each(|slot| _ = idle.remove(slot));
        } else if let Primitive::Count { events, tallies } = &primitive {
            for &(slot, _) in tallies.iter().flat_map(|tally| &tally.holders) {
                events.iter().for_each(|&event| _ = idle.remove(&(event, slot)));
            }
        } else if let Primitive::Census { .. } | Primitive::Mismatched { .. } = &primitive {
            primitive.compared_slots().iter().for_each(|slot| _ = idle.remove(slot));
        }
    }
    let mut by_role: BTreeMap<&str, Vec<EventId>> = BTreeMap::new();
    for (event, slot) in idle {
        by_role.entry(&school.events[event].open[slot].role).or_default().push(event);
    }
    let only_the_needy = |(role, events): (&str, _)| {
        let rule = PreferResources {
            events,
            role: role.into(),
            preferred: needy.iter().copied().collect(),
        };
        Constraint::linear(Label::new(String::new()), None, rule.into())
    };
    by_role.into_iter().map(only_the_needy).collect()
}

/// Whether more lessons can help a resource to keep a primitive, or count even without a time.
fn needs_all_lessons(primitive: &Primitive<'_>) -> bool {
    let Primitive::Pattern { pattern, .. } = primitive else {
        return !matches!(primitive, Primitive::Unavailable { .. } | Primitive::Clashes { .. });
    };
    match pattern.measure {
        Measure::BusyTimesInEach => pattern.bounds.min > 1,
        Measure::UsedGroups => pattern.bounds.min > 0,
        Measure::IdleTimes => true,
    }
}
