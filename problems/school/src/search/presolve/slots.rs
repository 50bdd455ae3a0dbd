//! Builds the open slots, with the resources that they may hold.

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use super::Homes;
use super::blocks::Blocks;
use super::index::{RuleIndex, is_built_in};
use super::resources::Resources;
use crate::model::{ResourceId, ResourceTypeId, School};
use crate::rules::Rule;
use crate::search::costs::Deviation;
use crate::search::model::{Model, Slot, SlotRef};

/// A domain and its favourites.
type Choice = (Arc<[ResourceId]>, Arc<[ResourceId]>);

pub fn add<const W: usize>(
    school: &School,
    index: &RuleIndex,
    homes: &Homes,
    blocks: &mut Blocks<W>,
    resources: &mut Resources<W>,
) {
    let mut choices: BTreeMap<(ResourceTypeId, &[usize]), Choice> = BTreeMap::new();
    for block in blocks {
        for &event in &block.events {
            for (place, open) in school.events[event].open.iter().enumerate() {
                let preferences = index.events[event].preferences[place].as_slice();
                let entry = choices.entry((open.kind, preferences));
                let (domain, favourites) =
                    entry.or_insert_with(|| choice(school, index, open.kind, preferences)).clone();
                block.slots.push(Slot {
                    domain,
                    favourites,
                    wanted: false,
                    particular: false,
                    course: [SlotRef { block: homes[event].block, index: block.slots.len() }]
                        .into(),
                    rate: school.workload_rate(event, place),
                    on_assign: Vec::new(),
                });
            }
        }
    }
    for &resource in choices.values().flat_map(|(domain, _)| domain.iter()) {
        resources[resource].open = true;
    }
}

fn choice(
    school: &School,
    index: &RuleIndex,
    kind: ResourceTypeId,
    preferences: &[usize],
) -> Choice {
    let mut domain = school.resource_types[kind].members.clone();
    let mut favourites = domain.clone();
    for constraint in preferences.iter().map(|&place| &school.constraints[place]) {
        let Rule::PreferResources(rule) = &constraint.rule else { continue };
        let is_preferred = |resource: &ResourceId| rule.preferred.binary_search(resource).is_ok();
        favourites.retain(is_preferred);
        if is_built_in(constraint, index.mode) {
            domain.retain(is_preferred);
        }
    }
    if favourites == domain {
        favourites.clear();
    }
    (domain.into(), favourites.into())
}

/// Needs the terms and the profiles.
pub fn mark_particular<const W: usize>(model: &mut Model<W>) {
    let Model { blocks, resources, terms, .. } = model;
    let has_costs =
        |&id: &ResourceId| !resources[id].profile.is_free() || !resources[id].on_load.is_empty();
    let mut costly_domains = HashMap::new();
    for slot in blocks.iter_mut().flat_map(|block| &mut block.slots) {
        let costly = costly_domains
            .entry(slot.domain.as_ptr())
            .or_insert_with(|| slot.domain.iter().any(has_costs));
        let choosy = slot
            .on_assign
            .iter()
            .any(|&term| !matches!(terms[term].deviation, Deviation::Empty(_)));
        slot.particular = *costly || choosy;
    }
}
