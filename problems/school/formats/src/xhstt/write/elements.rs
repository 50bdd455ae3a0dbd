//! The shapes of element that an instance is mostly made of.

use school_document::{Label, Point};
use slotwright_input::xml::Writer;

/// An element that defines a thing: its Id, its name, and whatever `content` adds.
pub fn define(xml: &mut Writer, tag: &str, label: &Label, content: impl FnOnce(&mut Writer)) {
    xml.element(tag, &[("Id", &label.id)], |xml| {
        xml.leaf("Name", &label.name);
        content(xml);
    });
}

/// A list of references, or nothing if there are none.
pub fn refer<'a>(xml: &mut Writer, tag: &str, labels: impl IntoIterator<Item = &'a Label>) {
    xml.references(tag, labels.into_iter().map(|label| &label.id));
}

/// The name of the elements that refer to points of this kind.
pub fn point_tag(point: Point) -> &'static str {
    match point {
        Point::Resource(_) => "Resource",
        Point::Event(_) => "Event",
        Point::EventGroup(_) => "EventGroup",
    }
}
