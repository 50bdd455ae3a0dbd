//! Builds the open slots, with the resources that they may hold.

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use school_document::{Lowered, ResourceId, ResourceTypeId};

use super::Homes;
use super::blocks::Blocks;
use super::index::RuleIndex;
use super::resources::Resources;
use crate::costs::Deviation;
use crate::model::{Model, Slot, SlotRef};

pub fn add<const W: usize>(
    school: &Lowered<'_>,
    index: &RuleIndex<'_>,
    homes: &Homes,
    blocks: &mut Blocks<W>,
    resources: &mut Resources<W>,
) {
    let mut sets = Sets { school, index, known: BTreeMap::new() };
    for block in blocks {
        for &event in &block.events {
            for (place, open) in school.events[event].open.iter().enumerate() {
                let all = &index.events[event].preferences[place];
                let built_in =
                    all.iter().copied().filter(|&place| index.preferences[place].is_built_in);
                let domain = sets.allowed(open.kind, built_in.collect());
                let favourites = sets.allowed(open.kind, all.clone());
                block.slots.push(Slot {
                    favourites: if favourites.len() < domain.len() {
                        favourites
                    } else {
                        Arc::default()
                    },
                    domain,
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
    for &resource in sets.known.values().flat_map(|set| set.iter()) {
        resources[resource].open = true;
    }
}

/// Sets of resources, which the slots under the same preferences share.
struct Sets<'a> {
    school: &'a Lowered<'a>,
    index: &'a RuleIndex<'a>,
    known: BTreeMap<(ResourceTypeId, Vec<usize>), Arc<[ResourceId]>>,
}

impl Sets<'_> {
    /// The resources of a type that suit all the preferences at these places.
    fn allowed(&mut self, kind: ResourceTypeId, places: Vec<usize>) -> Arc<[ResourceId]> {
        let Self { school, index, .. } = *self;
        let entry = self.known.entry((kind, places)).or_insert_with_key(|(_, places)| {
            let mut sets = vec![&school.resource_types[kind].members[..]];
            sets.extend(places.iter().map(|&place| index.preferences[place].suitable));
            sets.sort_by_key(|set| set.len());
            sets[0]
                .iter()
                .copied()
                .filter(|id| sets[1..].iter().all(|set| set.binary_search(id).is_ok()))
                .collect()
        });
        entry.clone()
    }
}

/// Needs the terms and the profiles.
pub fn mark_particular<const W: usize>(model: &mut Model<W>) {
    let Model { blocks, resources, terms, has_particular, .. } = model;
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
        *has_particular |= slot.particular;
    }
}
