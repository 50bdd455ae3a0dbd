//! The state of reading one instance, and what all its parts have in common.

use school_document::{Label, School};
use slotwright_common::InputError;
use slotwright_input::Ids;
use slotwright_input::xml::Element;

use crate::xhstt::names::Names;

/// The school as far as it has been read.
pub struct Reader {
    pub school: School,
    pub names: Names,
    pub warnings: Vec<String>,
}

/// Enters the element's Id. A name is only for display, so the Id stands in for a missing one.
pub fn define<T: Copy>(
    ids: &mut Ids<T>,
    element: Element<'_>,
    value: T,
) -> Result<Label, InputError> {
    let id = ids.define(element, value)?;
    let name = element.optional("Name")?.map(Element::text).transpose()?;
    let name = name.filter(|name| !name.is_empty()).unwrap_or(id.trim()).to_owned();
    Ok(Label { id, name })
}

/// Refuses a school at the element that takes a count past its limit.
pub fn enforce(at: Element<'_>, count: usize, limit: usize, what: &str) -> Result<(), InputError> {
    if count <= limit {
        return Ok(());
    }
    Err(at.error(format!("{} takes the school past the limit of {limit} {what}", at.owner())))
}
