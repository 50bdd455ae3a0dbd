//! Finds the events that a hard LinkEvents lets the search treat as one.

use std::collections::HashSet;

use index_vec::IndexVec;

use super::cuts::Cutter;
use super::index::{RuleIndex, is_built_in, weighted};
use super::resources::Resources;
use crate::model::{EventId, School};
use crate::rules::Rule;
use crate::search::model::Sharing;

/// All events, in groups that run together. Linked events stay apart where one cut and one start
/// cannot suit both; their link is then priced like any other rule.
pub fn linked_groups<const W: usize>(
    school: &School,
    index: &RuleIndex,
    resources: &Resources<W>,
) -> Vec<Vec<EventId>> {
    let mut groups: IndexVec<EventId, Vec<EventId>> =
        school.events.indices().map(|event| vec![event]).collect();
    let mut leaders: IndexVec<EventId, EventId> = school.events.indices().collect();
    let mut cutter = Cutter::new(index);
    for (_, constraint) in
        weighted(school).filter(|(_, constraint)| is_built_in(constraint, index.mode))
    {
        let Rule::LinkEvents(rule) = &constraint.rule else { continue };
        for pair in
            rule.groups.iter().flat_map(|&group| school.event_groups[group].members.windows(2))
        {
            let (kept, joining) = (leaders[pair[0]], leaders[pair[1]]);
            if kept == joining || !can_merge(school, resources, &groups[kept], &groups[joining]) {
                continue;
            }
            let merged = [groups[kept].as_slice(), &groups[joining]].concat();
            if cutter.cuts(school, &merged).breaks_hard_rules {
                continue;
            }
            for event in std::mem::take(&mut groups[joining]) {
                leaders[event] = kept;
            }
            groups[kept] = merged;
        }
    }
    groups.into_iter().filter(|group| !group.is_empty()).collect()
}

fn can_merge<const W: usize>(
    school: &School,
    resources: &Resources<W>,
    a: &[EventId],
    b: &[EventId],
) -> bool {
    let (first, second) = (&school.events[a[0]], &school.events[b[0]]);
    let exclusive = |events: &[EventId]| {
        let slots = events.iter().flat_map(|&event| &school.events[event].preassigned);
        slots
            .map(|slot| slot.resource)
            .filter(|&id| resources[id].sharing == Sharing::Exclusive)
            .collect()
    };
    let (ours, theirs): (HashSet<_>, _) = (exclusive(a), exclusive(b));
    first.duration == second.duration && first.time == second.time && ours.is_disjoint(&theirs)
}
