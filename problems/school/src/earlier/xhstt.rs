//! An XHSTT solution, matched to the school by its Ids.

use school_document::{EventId, Outline, Piece, Slot, limits};
use school_formats::xhstt::Names;
use slotwright_common::InputError;
use slotwright_input::xml::Element;

use super::Fitting;

pub fn read_solution<'a>(
    solution: Element<'_>,
    outline: &'a Outline<'a>,
) -> Result<Fitting<'a>, InputError> {
    let names = &Names::of(outline.school);
    let mut fitting = Fitting::new(outline);
    solution.only(&["Description", "RunningTime", "Events", "Report"])?;
    for element in solution.list("Events", &["Event"])? {
        let (id, place) =
            (element.required_attribute("Reference")?.trim(), format!("line {}", element.line()));
        match names.events.get(id) {
            Some(event) => {
                let piece = read_piece(element, event, names, &mut fitting)?;
                fitting.add(&place, event, piece);
            }
            None => fitting.misfit(&place, format!("there is no lesson {id:?}")),
        }
    }
    // A solution may leave out what it assigns nothing to.
    let is_blank = solution.list("Events", &["Event"])?.next().is_none();
    for (pieces, event) in fitting.events.iter_mut().zip(&outline.school.events) {
        if pieces.is_empty() && (is_blank || event.time.is_some()) {
            pieces.push(Piece::whole(event));
        }
    }
    Ok(fitting)
}

fn read_piece(
    element: Element<'_>,
    id: EventId,
    names: &Names,
    fitting: &mut Fitting<'_>,
) -> Result<Piece, InputError> {
    let (outline, place) = (fitting.outline, format!("line {}", element.line()));
    let (event, name) = (&outline.school.events[id], &outline.lessons[id].name);
    let mut piece = Piece::whole(event);
    element.only(&["Duration", "Time", "Resources"])?;
    piece.duration =
        element.optional_number("Duration", 1..=limits::TIMES)?.unwrap_or(event.duration);
    if let Some(time) = element.optional("Time")? {
        let time = time.required_attribute("Reference")?;
        match names.times.get(time) {
            Some(start) => piece.start = Some(start),
            None => fitting.misfit(&place, format!("there is no time {time:?}")),
        }
    }
    for assignment in element.list("Resources", &["Resource"])? {
        let (holder, role) =
            (assignment.required_attribute("Reference")?, assignment.required("Role")?.text()?);
        let resource = names.resources.get(holder);
        match (event.slot(role), resource) {
            (Some(Slot::Open(slot)), Some(it))
                if outline.school.resources[it].kind == event.open[slot].kind =>
            {
                piece.resources[slot] = resource;
            }
            (_, Some(it)) if event.attendees(&[]).any(|own| own == it) => {}
            _ => fitting.misfit(&place, format!("{name} cannot have {holder:?} as its {role}")),
        }
    }
    Ok(piece)
}
