//! The element that tells workers about pins and an earlier timetable, beside the instances of an XHSTT file.

use school_document::{Replanning, School, View, limits};
use slotwright_common::{InputError, Replan, Stay};
use slotwright_input::xml::{Element, Writer};

use super::read::read_timetable;

/// The name of the element.
pub const TAG: &str = "Replanning";

/// Reads the element, for the school that it stands beside.
pub fn read(element: Element<'_>, own: &School) -> Result<Replanning, InputError> {
    element.only(&["Pin", "Stay", "Solution"])?;
    let pins =
        element.all("Pin").map(|pin| pin.text().map(String::from)).collect::<Result<_, _>>()?;
    let stay = |stay: Element<'_>| match stay.text()? {
        "" => Ok(Stay::Firmly),
        _ => stay.number(0..=limits::WEIGHT).map(Stay::Points),
    };
    let replan = Replan { pins, stay: element.optional("Stay")?.map(stay).transpose()? };
    let earlier = read_timetable(element.required("Solution")?, own)?;
    Ok(Replanning { earlier, replan })
}

/// Writes the element, for the school that it stands beside.
pub fn write(replanning: &Replanning, own: &School, xml: &mut Writer) {
    xml.element(TAG, &[], |xml| {
        replanning.replan.pins.iter().for_each(|pin| xml.leaf("Pin", slotwright_common::tidy(pin)));
        match replanning.replan.stay {
            Some(Stay::Points(points)) => xml.leaf("Stay", points.min(limits::WEIGHT)),
            Some(Stay::Firmly) => xml.leaf("Stay", ""),
            None => {}
        }
        if let Ok(view) = View::new(own, &replanning.earlier) {
            xml.element("Solution", &[], |xml| super::write::events(xml, &view));
        }
    });
}
