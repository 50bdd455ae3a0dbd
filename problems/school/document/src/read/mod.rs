//! From XHSTT elements to the model. Children may come in any order, but none is skipped: an
//! element that is not known could change the cost, so it is refused.

mod annotations;
mod constraints;
mod events;
mod fields;
mod resources;
mod rules;
mod solution;
mod times;

use slotwright_common::InputError;
use slotwright_input::Ids;
use slotwright_input::xml::Element;

pub use solution::read_timetable;

use crate::catalogue::{
    Catalogue, EventGroupId, EventId, Label, ResourceGroupId, ResourceId, ResourceTypeId,
    TimeGroupId, TimeId,
};
use crate::school::School;

/// An instance's Ids, a table for each kind of thing.
#[derive(Debug)]
pub struct Names {
    pub times: Ids<TimeId>,
    pub time_groups: Ids<TimeGroupId>,
    pub resource_types: Ids<ResourceTypeId>,
    pub resource_groups: Ids<ResourceGroupId>,
    pub resources: Ids<ResourceId>,
    pub event_groups: Ids<EventGroupId>,
    pub events: Ids<EventId>,
}

struct Reader {
    school: School,
    names: Names,
    warnings: Vec<String>,
}

/// Reads an `Instance` element. The texts warn of what is allowed, but looks like a slip.
pub fn read_school(instance: Element<'_>) -> Result<(School, Names, Vec<String>), InputError> {
    instance.only(&["MetaData", "Times", "Resources", "Events", "Constraints"])?;
    let names = Names {
        times: Ids::new("time"),
        time_groups: Ids::new("time group"),
        resource_types: Ids::new("resource type"),
        resource_groups: Ids::new("resource group"),
        resources: Ids::new("resource"),
        event_groups: Ids::new("event group"),
        events: Ids::new("event"),
    };
    let id = instance.required_attribute("Id")?.into();
    let school =
        School { catalogue: Catalogue { id, ..Catalogue::default() }, ..School::default() };
    let mut reader = Reader { school, names, warnings: Vec::new() };
    reader.times(instance.required("Times")?)?;
    reader.resources(instance.required("Resources")?)?;
    reader.events(instance.required("Events")?)?;
    reader.constraints(instance.required("Constraints")?)?;
    annotations::recover(&mut reader.school);
    Ok((reader.school, reader.names, reader.warnings))
}

/// Enters the element's Id. A name is only for display, so the Id stands in for a missing one.
fn define<T: Copy>(ids: &mut Ids<T>, element: Element<'_>, value: T) -> Result<Label, InputError> {
    let id = ids.define(element, value)?;
    let name = element.optional("Name")?.map(Element::text).transpose()?;
    let name = name.filter(|name| !name.is_empty()).unwrap_or(id.trim()).to_owned();
    Ok(Label { id, name })
}
