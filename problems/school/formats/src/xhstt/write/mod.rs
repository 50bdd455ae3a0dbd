//! Writes the form that every XHSTT tool reads: an archive with the instance as it was given,
//! followed by the solution and its `Report`.

use std::collections::BTreeMap;
use std::time::SystemTime;

use school_document::{Catalogue, Event, Piece, Point, School, Timetable, View};
use slotwright_common::{Cost, InvalidSolution};
use slotwright_input::xml::{Element, Writer};

use super::ROOT;

/// An `Instance` element as it was written, with all that the model leaves out.
pub struct Original {
    markup: String,
    prefixes: BTreeMap<String, String>,
}

impl Original {
    pub fn of(instance: Element<'_>) -> Self {
        Self { markup: instance.markup().into(), prefixes: instance.inherited_prefixes() }
    }
}

pub fn write_archive(
    school: &School,
    original: &Original,
    timetable: Option<&Timetable>,
    more: impl FnOnce(&mut Writer),
) -> Result<String, InvalidSolution> {
    let view = timetable.map(|timetable| View::new(school, timetable)).transpose()?;
    let cost =
        timetable.map(|timetable| school.score(timetable)).transpose()?.map(|score| score.cost);
    let mut xml = Writer::default();
    let prefixes: Vec<(&str, &str)> =
        original.prefixes.iter().map(|(key, value)| (&**key, &**value)).collect();
    xml.element(ROOT, &prefixes, |xml| {
        xml.element("Instances", &[], |xml| xml.markup(&original.markup));
        xml.list("SolutionGroups", view.zip(cost), |xml, (view, cost)| {
            xml.element("SolutionGroup", &[("Id", "slotwright")], |xml| {
                xml.element("MetaData", &[], metadata);
                xml.element("Solution", &[("Reference", &school.id)], |xml| {
                    events(xml, &view);
                    xml.element("Report", &[], |xml| report(xml, school, &view, cost));
                });
            });
        });
        more(xml);
    });
    Ok(xml.finish())
}

fn metadata(xml: &mut Writer) {
    let now = humantime::format_rfc3339_seconds(SystemTime::now()).to_string();
    xml.leaf("Contributor", "slotwright");
    xml.leaf("Date", now.split('T').next().unwrap_or_default());
    xml.leaf("Description", concat!("Made by slotwright ", env!("CARGO_PKG_VERSION")));
}

pub fn events(xml: &mut Writer, view: &View<'_>) {
    let events = view.school.events.iter_enumerated();
    let pieces =
        events.flat_map(|(id, event)| view.pieces(id).iter().map(move |piece| (event, piece)));
    xml.list("Events", pieces, |xml, (event, part)| piece(xml, view.school, event, part));
}

fn piece(xml: &mut Writer, school: &Catalogue, event: &Event, piece: &Piece) {
    xml.element("Event", &[("Reference", &event.label.id)], |xml| {
        xml.leaf("Duration", piece.duration);
        if let Some(start) = piece.start {
            xml.reference("Time", &school.times[start].label.id);
        }
        let slots = event.open.iter().zip(&piece.resources);
        let filled = slots.filter_map(|(slot, &resource)| Some((slot, resource?)));
        xml.list("Resources", filled, |xml, (slot, resource)| {
            let id = &school.resources[resource].label.id;
            xml.element("Resource", &[("Reference", id)], |xml| xml.leaf("Role", &slot.role));
        });
    });
}

fn report(xml: &mut Writer, school: &School, view: &View<'_>, cost: Cost) {
    let mut points: BTreeMap<Point, BTreeMap<usize, i128>> = BTreeMap::new();
    for (index, constraint) in school.constraints.iter().enumerate() {
        for (point, cost) in constraint.charges(view) {
            *points.entry(point).or_default().entry(index).or_default() += cost;
        }
    }
    xml.leaf("InfeasibilityValue", cost.hard);
    xml.leaf("ObjectiveValue", cost.soft);
    for item in ["Resource", "Event", "EventGroup"] {
        let listed = points.iter().filter(|&(&point, _)| tag(point) == item);
        xml.list(&format!("{item}s"), listed, |xml, (point, costs)| {
            xml.element(item, &[("Reference", &point.label(school).id)], |xml| {
                for (&index, cost) in costs {
                    let id = &school.constraints[index].label.id;
                    xml.element("Constraint", &[("Reference", id)], |xml| xml.leaf("Cost", cost));
                }
            });
        });
    }
}

fn tag(point: Point) -> &'static str {
    match point {
        Point::Resource(_) => "Resource",
        Point::Event(_) => "Event",
        Point::EventGroup(_) => "EventGroup",
    }
}
