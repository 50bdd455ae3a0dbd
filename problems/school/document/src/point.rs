//! Points of application: the resources, events and groups of events at which a rule is judged.

use crate::catalogue::{Catalogue, EventGroupId, EventId, Label, ResourceId};
use crate::cost_function::Bounds;

/// Where a cost arises, as a `Report` lists it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Point {
    Resource(ResourceId),
    Event(EventId),
    EventGroup(EventGroupId),
}

impl Point {
    pub fn resource(self) -> Option<ResourceId> {
        if let Self::Resource(resource) = self { Some(resource) } else { None }
    }

    /// None, for a resource.
    pub fn events<'a>(&'a self, school: &'a Catalogue) -> &'a [EventId] {
        match self {
            Self::Resource(_) => &[],
            Self::Event(id) => std::slice::from_ref(id),
            Self::EventGroup(id) => &school.event_groups[*id].members,
        }
    }

    /// A group of one event stands for that event.
    pub fn simplified(self, school: &Catalogue) -> Self {
        if let [only] = self.events(school) { Self::Event(*only) } else { self }
    }

    pub fn label(self, school: &Catalogue) -> &Label {
        match self {
            Self::Resource(id) => &school.resources[id].label,
            Self::Event(id) => &school.events[id].label,
            Self::EventGroup(id) => &school.event_groups[id].label,
        }
    }
}

/// Two events that should run in this order. The pair's point is its first event.
#[derive(Clone, Debug, PartialEq)]
pub struct Pair {
    /// The earlier event.
    pub first: EventId,
    /// The later event.
    pub second: EventId,
    /// The limits on the number of times between them.
    pub separation: Bounds,
}
