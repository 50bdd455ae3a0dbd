//! Writes the form that every XHSTT tool reads: an archive with the instance, followed by the
//! solution. An instance that was read from XHSTT is written back exactly as it was given.

mod constraints;
mod elements;
mod instance;
mod solution;

use std::collections::BTreeMap;

use school_document::{School, Timetable};
use slotwright_input::xml::{Element, Writer};

pub use self::constraints::{check, keeps_all, objection};
pub use self::instance::credit;
use self::solution::Scored;
pub use self::solution::events;
use super::ids::ROOT;

/// An `Instance` element as it was written, with all that the model leaves out.
pub struct Original {
    markup: String,
    prefixes: BTreeMap<String, String>,
}

impl Original {
    /// Keeps the markup of an element, and the namespaces that it needs.
    pub fn of(instance: Element<'_>) -> Self {
        Self { markup: instance.markup().into(), prefixes: instance.inherited_prefixes() }
    }
}

/// An archive with the school and the timetable, or why XHSTT cannot say them. `more` may add
/// elements at its end.
pub fn write_archive(
    school: &School,
    original: Option<&Original>,
    timetable: Option<&Timetable>,
    more: impl FnOnce(&mut Writer),
) -> Result<String, String> {
    check(school)?;
    let scored =
        timetable.map(|it| Scored::new(school, it)).transpose().map_err(|fault| fault.0)?;
    let prefixes = original.iter().flat_map(|original| &original.prefixes);
    let prefixes: Vec<(&str, &str)> = prefixes.map(|(key, value)| (&**key, &**value)).collect();
    let mut xml = Writer::default();
    xml.element(ROOT, &prefixes, |xml| {
        xml.element("Instances", &[], |xml| match original {
            Some(original) => xml.markup(&original.markup),
            None => instance::write(xml, school),
        });
        xml.list("SolutionGroups", scored, |xml, scored| scored.write(xml));
        more(xml);
    });
    Ok(xml.finish())
}
