//! Recovers what a file that we wrote says beyond XHSTT: periods, breaks, clock times, classes,
//! subjects, markers, and the user's rules that the constraints make up. See [`super::ids`].

use std::collections::BTreeMap;

use school_document::{Catalogue, Period, Pupils, ResourceId, ResourceSet, School};
use slotwright_common::tidy;

use crate::xhstt::ids;

pub fn recover(school: &mut School) {
    recover_week(school);
    recover_people(school);
    recover_groups(school);
    recover_lessons(school);
    for constraint in &mut school.constraints {
        let id = &constraint.label.id;
        (constraint.family, constraint.purpose) =
            (ids::family(id).into(), ids::purpose(&constraint.label));
    }
}

fn recover_week(Catalogue { times, time_groups, periods, .. }: &mut Catalogue) {
    let groups = |prefix| time_groups.iter().filter(move |it| it.label.id.starts_with(prefix));
    for group in groups(ids::PERIOD) {
        group.members.iter().for_each(|&time| times[time].period = Some(periods.len()));
        periods.push(Period { name: group.label.name.clone(), pause: None });
    }
    for group in groups(ids::BREAK) {
        if let Some(period) = group.members.first().and_then(|&time| times[time].period) {
            periods[period].pause = Some(tidy(&group.label.name));
        }
    }
    for group in groups(ids::WEEKDAY) {
        let weekday = group.label.id[ids::WEEKDAY.len()..].parse().ok();
        group.members.iter().for_each(|&time| times[time].weekday = weekday);
    }
    times.iter_mut().for_each(|time| time.clock = ids::clock_in(&time.label.name));
}

fn recover_people(school: &mut Catalogue) {
    school
        .resources
        .iter_mut()
        .for_each(|it| it.class = ids::pupils_in(&it.label.id).map(|it| it.class));
    let mut slots = school.events.iter().flat_map(|event| &event.open);
    let markers = school.resource_types.position(|kind| kind.label.id == ids::MARKER);
    school.markers = markers.filter(|&markers| slots.all(|slot| slot.kind != markers));
}

/// A class's groups are in the Ids of its resources. Years and teams are not exported.
fn recover_groups(school: &mut Catalogue) {
    let mut groups: BTreeMap<String, Vec<ResourceId>> = BTreeMap::new();
    for (id, resource) in school.resources.iter_enumerated() {
        let Some(Pupils { class, group: Some(all), .. }) = ids::pupils_in(&resource.label.id)
        else {
            continue;
        };
        for group in all.split(", ") {
            groups.entry(format!("{class} {group}")).or_default().push(id);
        }
    }
    let set = |(name, members)| ResourceSet { kind: "group".into(), name, members };
    school.sets = groups.into_iter().map(set).collect();
}

fn recover_lessons(Catalogue { event_groups, events, .. }: &mut Catalogue) {
    for group in event_groups {
        let pupils = ids::pupils_in(&group.label.id);
        for &event in &group.members {
            events[event].pupils.extend(pupils.clone());
            if group.label.id.starts_with(ids::SUBJECT) {
                events[event].subject = Some(tidy(&group.label.name));
            }
        }
    }
}
