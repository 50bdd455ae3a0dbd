//! Finds the events that a hard link lets the search treat as one.

use std::collections::HashSet;

use index_vec::IndexVec;
use school_document::{EventId, Lowered, Primitive, ResourceId};
use slotwright_common::Cost;

use super::cuts::{CutRules, Cutter};
use super::index::{RuleIndex, is_built_in};
use super::resources::Resources;
use crate::model::Sharing;

/// In multiples of the lightest hard rule.
const HEAVY_LINK: u32 = 100;

/// Events that run together, and are cut alike.
#[derive(Default)]
pub struct Linked {
    pub events: Vec<EventId>,
    pub cut_rules: CutRules,
    exclusive: HashSet<ResourceId>,
}

/// All events, in groups. Linked events stay apart where one cut and one start cannot suit both;
/// their link is then priced like any other rule.
pub fn linked_groups<const W: usize>(
    school: &Lowered<'_>,
    index: &RuleIndex<'_>,
    resources: &Resources<W>,
    cutter: &mut Cutter,
) -> Vec<Linked> {
    let alone = |id: EventId| {
        let attending = school.events[id].preassigned.iter().map(|slot| slot.resource);
        Linked {
            events: vec![id],
            cut_rules: index.events[id].cuts.iter().copied().collect(),
            exclusive: attending
                .filter(|&id| resources[id].sharing == Sharing::Exclusive)
                .collect(),
        }
    };
    let mut groups: IndexVec<EventId, Linked> = school.events.indices().map(alone).collect();
    let mut leaders: IndexVec<EventId, EventId> = school.events.indices().collect();
    // Even a relaxed model keeps a link that costs as much as many other faults.
    let hard = school.constraints.iter().filter(|it| it.required && it.weight > 0);
    let lightest = hard.clone().map(|it| it.weight).min().unwrap_or(1);
    let kept = hard.filter(|it| is_built_in(it, index.mode) || it.weight / lightest >= HEAVY_LINK);
    for primitive in kept.flat_map(|constraint| &constraint.primitives) {
        let Primitive::Link { groups: linked } = primitive else { continue };
        for pair in linked.iter().flat_map(|events| events.windows(2)) {
            // The smaller group joins the larger, so that no event moves often.
            let mut both = [leaders[pair[1]], leaders[pair[0]]];
            both.sort_by_key(|&leader| groups[leader].events.len());
            let [joining, kept] = both;
            if kept != joining && groups[kept].can_take(&groups[joining], school, cutter) {
                let Linked { events, cut_rules, exclusive } = std::mem::take(&mut groups[joining]);
                events.iter().for_each(|&event| leaders[event] = kept);
                groups[kept].events.extend(events);
                groups[kept].cut_rules = groups[kept].cut_rules.and(&cut_rules);
                groups[kept].exclusive.extend(exclusive);
            }
        }
    }
    groups.into_iter().filter(|group| !group.events.is_empty()).collect()
}

impl Linked {
    fn can_take(&self, other: &Self, school: &Lowered<'_>, cutter: &mut Cutter) -> bool {
        let (ours, theirs) = (&school.events[self.events[0]], &school.events[other.events[0]]);
        if (ours.duration, ours.time) != (theirs.duration, theirs.time)
            || !self.exclusive.is_disjoint(&other.exclusive)
        {
            return false;
        }
        let apart: Cost =
            [self, other].iter().map(|group| cutter.cuts(ours, &group.cut_rules).cost).sum();
        cutter.cuts(ours, &self.cut_rules.and(&other.cut_rules)).cost <= apart
    }
}
