//! The parts that several kinds of constraint are made of.

use std::cell::{Cell, RefCell};

use index_vec::{Idx, IndexVec};
use school_document::{
    Bounds, EventGroupId, EventId, Group, ResourceId, School, TimeGroupId, TimeId, into_set, limits,
};
use slotwright_common::InputError;
use slotwright_input::xml::Element;

use super::reader::enforce;
use crate::xhstt::names::Names;

/// A constraint's element, with the school that it refers to.
///
/// A rule reads its time groups before its points, so that each point counts towards
/// [`limits::CONSTRAINT_SIZE`] with all that is looked at there.
pub struct Fields<'a> {
    pub element: Element<'a>,
    pub school: &'a School,
    pub names: &'a Names,
    /// Of all constraints so far.
    size: &'a Cell<usize>,
    point_size: Cell<usize>,
    warnings: RefCell<Vec<String>>,
}

impl<'a> Fields<'a> {
    pub fn new(
        element: Element<'a>,
        school: &'a School,
        names: &'a Names,
        size: &'a Cell<usize>,
    ) -> Self {
        Self {
            element,
            school,
            names,
            size,
            point_size: Cell::new(1),
            warnings: RefCell::default(),
        }
    }

    pub fn into_warnings(self) -> Vec<String> {
        self.warnings.into_inner()
    }

    fn warn(&self, at: Element<'_>, cause: &str) {
        self.warnings.borrow_mut().push(at.error(format!("{} {cause}", at.owner())).to_string());
    }

    /// Refuses children other than the common ones and these.
    pub fn only(&self, own: &[&str]) -> Result<&Self, InputError> {
        let common = ["Name", "Required", "Weight", "CostFunction", "AppliesTo"];
        self.element.only(&[&common, own].concat()).map(|_| self)
    }

    pub fn applies_to(&self, lists: &[&str]) -> Result<Element<'a>, InputError> {
        self.element.required("AppliesTo")?.only(lists)
    }

    /// The events that it applies to. One that is reached twice is two points.
    pub fn events(&self) -> Result<Vec<EventId>, InputError> {
        let parent = self.applies_to(&["EventGroups", "Events"])?;
        let groups = self.names.event_groups.resolve_list(parent, "EventGroups", "EventGroup")?;
        let singles = self.names.events.resolve_list(parent, "Events", "Event")?;
        self.expand(&self.school.event_groups, &groups, singles)
    }

    /// Its `Role`, and those of its events that have an open slot with that role.
    pub fn open_slots(&self) -> Result<(Vec<EventId>, String), InputError> {
        let role = self.element.required("Role")?.text()?;
        let mut events = self.events()?;
        if !events.is_empty()
            && events.iter().all(|&event| self.school.events[event].slot(role).is_none())
        {
            self.warn(
                self.element,
                &format!("has no effect: none of its events has the role {role:?}"),
            );
        }
        events.retain(|&event| self.school.events[event].open_slot(role).is_some());
        Ok((events, role.into()))
    }

    /// The event groups that it applies to, with repeats.
    pub fn event_groups(&self) -> Result<Vec<EventGroupId>, InputError> {
        let parent = self.applies_to(&["EventGroups"])?;
        let groups = self.names.event_groups.resolve_list(parent, "EventGroups", "EventGroup")?;
        self.grow(
            groups.iter().map(|&group| 1 + self.school.event_groups[group].members.len()).sum(),
        )?;
        Ok(groups)
    }

    /// The resources that it applies to, with repeats.
    pub fn resources(&self) -> Result<Vec<ResourceId>, InputError> {
        self.resources_under(self.applies_to(&["ResourceGroups", "Resources"])?)
    }

    /// Its own resources, ascending.
    pub fn resource_set(&self) -> Result<Vec<ResourceId>, InputError> {
        self.resources_under(self.element).map(into_set)
    }

    /// Its own times, ascending.
    pub fn time_set(&self) -> Result<Vec<TimeId>, InputError> {
        let groups =
            self.names.time_groups.resolve_list(self.element, "TimeGroups", "TimeGroup")?;
        let singles = self.names.times.resolve_list(self.element, "Times", "Time")?;
        self.expand(&self.school.time_groups, &groups, singles).map(into_set)
    }

    /// Its list of time groups.
    pub fn time_groups(&self) -> Result<Vec<TimeGroupId>, InputError> {
        self.element.required("TimeGroups")?;
        let groups =
            self.names.time_groups.resolve_list(self.element, "TimeGroups", "TimeGroup")?;
        self.point_size.set(groups.len().max(1));
        Ok(groups)
    }

    /// Its list of time groups that each have their own limits.
    pub fn limited_time_groups(&self) -> Result<Vec<(TimeGroupId, Bounds)>, InputError> {
        let mut entries = Vec::new();
        for entry in self.element.required("TimeGroups")?.only(&["TimeGroup"])?.children() {
            let limits =
                self.bounds_in(entry.only(&["Minimum", "Maximum"])?, "Minimum", "Maximum")?;
            entries.push((self.names.time_groups.resolve(entry)?, limits));
        }
        self.point_size.set(entries.len().max(1));
        Ok(entries)
    }

    pub fn bounds(&self, min: &str, max: &str) -> Result<Bounds, InputError> {
        self.bounds_in(self.element, min, max)
    }

    fn bounds_in(&self, parent: Element<'_>, min: &str, max: &str) -> Result<Bounds, InputError> {
        let bounds = Bounds {
            min: parent.required(min)?.number(0..=limits::AMOUNT)?.into(),
            max: parent.required(max)?.number(0..=u32::MAX)?.into(),
        };
        if bounds.min > bounds.max {
            self.warn(parent, &format!("has a {min} above its {max}"));
        }
        Ok(bounds)
    }

    fn resources_under(&self, parent: Element<'_>) -> Result<Vec<ResourceId>, InputError> {
        let groups =
            self.names.resource_groups.resolve_list(parent, "ResourceGroups", "ResourceGroup")?;
        let singles = self.names.resources.resolve_list(parent, "Resources", "Resource")?;
        self.expand(&self.school.resource_groups, &groups, singles)
    }

    fn expand<G: Idx, T: Copy>(
        &self,
        all: &IndexVec<G, Group<T>>,
        groups: &[G],
        singles: Vec<T>,
    ) -> Result<Vec<T>, InputError> {
        let members = groups.iter().map(|&group| &all[group].members);
        self.grow(members.clone().map(Vec::len).sum::<usize>() + singles.len())?;
        Ok(members.flatten().copied().chain(singles).collect())
    }

    fn grow(&self, points: usize) -> Result<(), InputError> {
        self.size.set(self.size.get().saturating_add(points.saturating_mul(self.point_size.get())));
        enforce(self.element, self.size.get(), limits::CONSTRAINT_SIZE, "constraint terms")
    }
}
