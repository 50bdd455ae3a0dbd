//! Which resources are kept free of clashes, and what they are preassigned to.

use std::collections::HashSet;

use index_vec::{IndexVec, index_vec};
use school_document::{Lowered, ResourceId};

use super::Homes;
use super::index::{ResourceRules, RuleIndex};
use crate::costs::Profile;
use crate::mask::Mask;
use crate::model::{Resource, Sharing};

pub type Resources<const W: usize> = IndexVec<ResourceId, Resource<W>>;

pub fn classify<const W: usize>(school: &Lowered<'_>, index: &RuleIndex<'_>) -> Resources<W> {
    let doomed = doomed_to_clash::<W>(school);
    let classify = |(id, rules): (ResourceId, &ResourceRules<'_>)| {
        let sharing = if rules.bans_clashes && !doomed.contains(&id) {
            Sharing::Exclusive
        } else if rules.minds_clashes {
            Sharing::Priced
        } else {
            Sharing::Free
        };
        let unavailable =
            rules.built_in_unavailable.iter().fold(Mask::EMPTY, |all, times| all | Mask::of(times));
        Resource {
            sharing,
            open: false,
            unavailable,
            profile: Profile::default(),
            blocks: Vec::new(),
            base_load: 0,
            load_limit: None,
            on_load: Vec::new(),
            on_clash: Vec::new(),
        }
    };
    index.resources.iter_enumerated().map(classify).collect()
}

/// The resources that attend one event twice, or two events with overlapping preassigned times.
fn doomed_to_clash<const W: usize>(school: &Lowered<'_>) -> HashSet<ResourceId> {
    let mut doomed = HashSet::new();
    let mut pinned: IndexVec<ResourceId, Mask<W>> = index_vec![Mask::EMPTY; school.resources.len()];
    let mut last_event: IndexVec<ResourceId, _> = index_vec![None; school.resources.len()];
    for (id, event) in school.events.iter_enumerated() {
        let span = Mask::from_bits(event.preassigned_times());
        for resource in event.preassigned.iter().map(|slot| slot.resource) {
            if last_event[resource].replace(id) == Some(id) || pinned[resource].meets(span) {
                doomed.insert(resource);
            }
            pinned[resource] |= span;
        }
    }
    doomed
}

/// Gives each resource its preassigned blocks and workload.
pub fn attend<const W: usize>(school: &Lowered<'_>, homes: &Homes, resources: &mut Resources<W>) {
    for (event, home) in school.events.iter().zip(homes) {
        for slot in &event.preassigned {
            let resource = &mut resources[slot.resource];
            resource.blocks.push(home.block);
            resource.base_load += i128::from(slot.workload) * school.workload_parts;
        }
    }
    resources.iter_mut().for_each(|resource| resource.blocks.sort_unstable());
}
