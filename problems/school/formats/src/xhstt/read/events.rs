//! The `Events` of an instance.

use std::collections::HashSet;

use school_document::{Event, Group, OpenSlot, PreassignedSlot, limits};
use slotwright_common::InputError;
use slotwright_input::xml::Element;

use super::reader::{Reader, define, enforce};

const CHILDREN: &[&str] = &[
    "Name",
    "Duration",
    "Workload",
    "Course",
    "Time",
    "Resources",
    "ResourceGroups",
    "EventGroups",
];

impl Reader {
    pub(super) fn events(&mut self, events: Element<'_>) -> Result<(), InputError> {
        events.only(&["EventGroups", "Event"])?;
        for group in events.list("EventGroups", &["Course", "EventGroup"])? {
            let id = self.school.event_groups.next_idx();
            let label = define(&mut self.names.event_groups, group.only(&["Name"])?, id)?;
            self.school.event_groups.push(Group::empty(label));
        }
        let (mut duration, mut attendances) = (0, 0);
        for element in events.all("Event") {
            let event = self.event(element.only(CHILDREN)?)?;
            duration += event.duration as usize;
            attendances += event.duration as usize * (event.preassigned.len() + event.open.len());
            let id = self.school.events.push(event);
            enforce(element, self.school.events.len(), limits::EVENTS, "events")?;
            enforce(element, duration, limits::TOTAL_DURATION, "times of all events")?;
            enforce(element, attendances, limits::ATTENDANCES, "attendances")?;
            let groups = element.list("EventGroups", &["EventGroup"])?;
            for group in groups.chain(element.optional("Course")?) {
                self.school.event_groups[self.names.event_groups.resolve(group)?].join(id);
            }
        }
        Ok(())
    }

    fn event(&mut self, element: Element<'_>) -> Result<Event, InputError> {
        let label = define(&mut self.names.events, element, self.school.events.next_idx())?;
        let duration = element.required("Duration")?.number(1..=limits::TIMES)?;
        let workload = element.optional_number("Workload", 0..=limits::AMOUNT)?.unwrap_or(duration);
        let course = element
            .optional("Course")?
            .map(|it| self.names.event_groups.resolve(it))
            .transpose()?;
        let mut event = Event { course, ..Event::new(label, duration) };
        if let Some(time) = element.optional("Time")? {
            let start = self.names.times.resolve(time)?;
            if start.index() + duration as usize > self.school.times.len() {
                return Err(time.error(format!("{} would run past the last time", time.owner())));
            }
            event.time = Some(start);
        }
        let mut roles = HashSet::new();
        for slot in element.list("Resources", &["Resource"])? {
            slot.only(&["Role", "ResourceType", "Workload"])?;
            let role = slot.optional("Role")?.map(Element::text).transpose()?;
            if let Some(role) = role.filter(|&role| !roles.insert(role)) {
                return Err(slot.error(format!("{} has the role {role:?} twice", slot.owner())));
            }
            let workload =
                slot.optional_number("Workload", 0..=limits::AMOUNT)?.unwrap_or(workload);
            if slot.attribute("Reference").is_some() {
                event.preassigned.push(self.preassigned_slot(slot, role, workload)?);
            } else {
                let kind = self.names.resource_types.resolve(slot.required("ResourceType")?)?;
                event.open.push(OpenSlot {
                    kind,
                    role: slot.required("Role")?.text()?.into(),
                    workload,
                });
            }
        }
        for group in
            self.names.resource_groups.resolve_list(element, "ResourceGroups", "ResourceGroup")?
        {
            let members = self.school.resource_groups[group].members.iter();
            event.preassigned.extend(members.map(|&resource| PreassignedSlot {
                resource,
                role: None,
                workload,
            }));
            enforce(element, event.preassigned.len(), limits::ATTENDANCES, "attendances")?;
        }
        Ok(event)
    }

    fn preassigned_slot(
        &self,
        slot: Element<'_>,
        role: Option<&str>,
        workload: u32,
    ) -> Result<PreassignedSlot, InputError> {
        let resource = self.names.resources.resolve(slot)?;
        if let Some(reference) = slot.optional("ResourceType")? {
            let kind = self.names.resource_types.resolve(reference)?;
            if kind != self.school.resources[resource].kind {
                return Err(reference.error(format!(
                    "{} needs the type {:?}, which resource {:?} is not",
                    slot.owner(),
                    self.school.resource_types[kind].label.id,
                    self.school.resources[resource].label.id
                )));
            }
        }
        Ok(PreassignedSlot { resource, role: role.map(String::from), workload })
    }
}
