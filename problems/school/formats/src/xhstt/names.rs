//! The tables that resolve an XHSTT file's references.

use index_vec::{Idx, IndexVec};
use school_document::{
    Catalogue, EventGroupId, EventId, Label, ResourceGroupId, ResourceId, ResourceTypeId,
    TimeGroupId, TimeId,
};
use slotwright_input::Ids;

/// A school's Ids, with a table for each kind of thing.
#[derive(Debug)]
#[expect(missing_docs, reason = "each table is named for its things")]
pub struct Names {
    pub times: Ids<TimeId>,
    pub time_groups: Ids<TimeGroupId>,
    pub resource_types: Ids<ResourceTypeId>,
    pub resource_groups: Ids<ResourceGroupId>,
    pub resources: Ids<ResourceId>,
    pub event_groups: Ids<EventGroupId>,
    pub events: Ids<EventId>,
}

impl Names {
    /// The Ids of all that a school has.
    pub fn of(school: &Catalogue) -> Self {
        Self {
            times: table("time", &school.times, |it| &it.label),
            time_groups: table("time group", &school.time_groups, |it| &it.label),
            resource_types: table("resource type", &school.resource_types, |it| &it.label),
            resource_groups: table("resource group", &school.resource_groups, |it| &it.label),
            resources: table("resource", &school.resources, |it| &it.label),
            event_groups: table("event group", &school.event_groups, |it| &it.label),
            events: table("event", &school.events, |it| &it.label),
        }
    }
}

fn table<I: Idx, T>(kind: &'static str, all: &IndexVec<I, T>, label: fn(&T) -> &Label) -> Ids<I> {
    Ids::of(kind, all.iter_enumerated().map(|(index, it)| (label(it).id.as_str(), index)))
}
