//! Writes a timetable as an XHSTT solution, with the `Report` of its costs.

use std::collections::BTreeMap;
use std::time::SystemTime;

use school_document::{Catalogue, Event, Piece, Point, School, Timetable, View};
use slotwright_common::{Cost, InvalidSolution};
use slotwright_input::xml::Writer;

use super::elements::point_tag;

/// A timetable that has been found to be one of the school's.
pub struct Scored<'a> {
    school: &'a School,
    view: View<'a>,
    cost: Cost,
}

impl<'a> Scored<'a> {
    pub fn new(school: &'a School, timetable: &'a Timetable) -> Result<Self, InvalidSolution> {
        Ok(Self {
            school,
            view: View::new(school, timetable)?,
            cost: school.score(timetable)?.cost,
        })
    }

    /// Writes a solution group that has this solution alone.
    pub fn write(&self, xml: &mut Writer) {
        xml.element("SolutionGroup", &[("Id", "slotwright")], |xml| {
            xml.element("MetaData", &[], metadata);
            xml.element("Solution", &[("Reference", &self.school.id)], |xml| {
                events(xml, &self.view);
                xml.element("Report", &[], |xml| report(xml, self.school, &self.view, self.cost));
            });
        });
    }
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
        let listed = points.iter().filter(|&(&point, _)| point_tag(point) == item);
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
