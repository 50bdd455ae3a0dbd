//! Points of application: the resources, events and groups of events at which a rule is judged.

use serde::{Deserialize, Serialize};

use crate::catalogue::{Catalogue, EventGroupId, EventId, Label, ResourceId};
use crate::cost_function::Bounds;

/// A point of application: where a rule is judged, and where its cost is reported.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Point {
    /// A teacher, class, room or the like.
    Resource(ResourceId),
    /// One event.
    Event(EventId),
    /// A group of events.
    EventGroup(EventGroupId),
}

impl Point {
    /// The resource, if the point is one.
    pub fn resource(self) -> Option<ResourceId> {
        if let Self::Resource(resource) = self { Some(resource) } else { None }
    }

    /// The point's events. A resource has none.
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

    /// What the point is called.
    pub fn label(self, school: &Catalogue) -> &Label {
        match self {
            Self::Resource(id) => &school.resources[id].label,
            Self::Event(id) => &school.events[id].label,
            Self::EventGroup(id) => &school.event_groups[id].label,
        }
    }
}

macro_rules! point_types {
    ($($variant:ident($id:ty)),*) => {$(
        impl TryFrom<Point> for $id {
            type Error = Point;

            fn try_from(point: Point) -> Result<Self, Point> {
                if let Point::$variant(id) = point { Ok(id) } else { Err(point) }
            }
        }
    )*};
}

point_types!(Resource(ResourceId), Event(EventId), EventGroup(EventGroupId));

/// Two events that should run in this order. The pair's point is its first event.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pair {
    /// The earlier event.
    pub first: EventId,
    /// The later event.
    pub second: EventId,
    /// The limits on the number of times between them.
    pub separation: Bounds,
}

/// One entry in the list of what a rule applies to.
pub(crate) trait Entry {
    /// The point at which the entry is judged.
    fn point(&self) -> Point;

    /// The events that the entry names itself, and not through a group.
    fn events_mut(&mut self) -> Vec<&mut EventId> {
        Vec::new()
    }
}

impl Entry for ResourceId {
    fn point(&self) -> Point {
        Point::Resource(*self)
    }
}

impl Entry for EventGroupId {
    fn point(&self) -> Point {
        Point::EventGroup(*self)
    }
}

impl Entry for EventId {
    fn point(&self) -> Point {
        Point::Event(*self)
    }

    fn events_mut(&mut self) -> Vec<&mut EventId> {
        vec![self]
    }
}

/// An event with something that the rule asks of it alone.
impl<T> Entry for (EventId, T) {
    fn point(&self) -> Point {
        Point::Event(self.0)
    }

    fn events_mut(&mut self) -> Vec<&mut EventId> {
        vec![&mut self.0]
    }
}

impl Entry for Pair {
    fn point(&self) -> Point {
        Point::Event(self.first)
    }

    fn events_mut(&mut self) -> Vec<&mut EventId> {
        vec![&mut self.first, &mut self.second]
    }
}

/// The list of what a rule applies to. Diagnosis takes a school apart through it, whatever the rule.
pub(crate) trait Points {
    /// Drops the entries whose points fail a test.
    fn retain_points(&mut self, keep: &mut dyn FnMut(Point) -> bool);

    /// Each event that an entry names itself, with the entry's point.
    fn events_mut(&mut self) -> Vec<(Point, &mut EventId)>;
}

impl<T: Entry> Points for Vec<T> {
    fn retain_points(&mut self, keep: &mut dyn FnMut(Point) -> bool) {
        self.retain(|entry| keep(entry.point()));
    }

    fn events_mut(&mut self) -> Vec<(Point, &mut EventId)> {
        let mut all = Vec::new();
        for entry in self {
            let point = entry.point();
            all.extend(entry.events_mut().into_iter().map(|event| (point, event)));
        }
        all
    }
}
