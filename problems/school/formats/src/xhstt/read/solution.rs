//! A `Solution` element. Its `Report` is only its author's claim, and is not read.

use index_vec::{IndexVec, index_vec};
use school_document::{Event, EventId, Piece, School, Slot, Timetable, check_total, limits};
use slotwright_common::InputError;
use slotwright_input::xml::Element;

use crate::xhstt::names::Names;

/// Reads a `Solution` element, which has to fit the school in every way.
pub fn read_timetable(solution: Element<'_>, school: &School) -> Result<Timetable, InputError> {
    let names = &Names::of(school);
    solution.only(&["Description", "RunningTime", "Events", "Report"])?;
    let mut events: IndexVec<EventId, Vec<Piece>> = index_vec![Vec::new(); school.events.len()];
    let mut last_piece: IndexVec<EventId, _> = index_vec![None; school.events.len()];
    for element in solution.list("Events", &["Event"])? {
        let id = names.events.resolve(element)?;
        let event = &school.events[id];
        let piece = read_piece(element.only(&["Duration", "Time", "Resources"])?, event, names)?;
        piece.check(school, event).map_err(|cause| fault(element, event, &cause))?;
        events[id].push(piece);
        last_piece[id] = Some(element);
    }
    for (id, event) in school.events.iter_enumerated() {
        match last_piece[id] {
            Some(element) => {
                check_total(&events[id], event).map_err(|cause| fault(element, event, &cause))?;
            }
            None => events[id].push(Piece::whole(event)),
        }
    }
    Ok(Timetable { events })
}

fn read_piece(element: Element<'_>, event: &Event, names: &Names) -> Result<Piece, InputError> {
    let mut piece = Piece::whole(event);
    piece.duration =
        element.optional_number("Duration", 1..=limits::TIMES)?.unwrap_or(event.duration);
    if let Some(time) = element.optional("Time")? {
        piece.start = Some(names.times.resolve(time)?);
    }
    let mut roles = Vec::new();
    for assignment in element.list("Resources", &["Resource"])? {
        let resource = names.resources.resolve(assignment.only(&["Role"])?)?;
        let role = assignment.required("Role")?.text()?;
        let refuse = |cause: String| Err(fault(assignment, event, &cause));
        if roles.contains(&role) {
            return refuse(format!("has a piece that fills the role {role:?} twice"));
        }
        roles.push(role);
        match event.slot(role) {
            Some(Slot::Open(index)) => piece.resources[index] = Some(resource),
            Some(Slot::Preassigned(preassigned)) if preassigned == resource => {}
            Some(Slot::Preassigned(_)) => {
                return refuse(format!("has another resource preassigned as {role:?}"));
            }
            None => return refuse(format!("has no role {role:?}")),
        }
    }
    Ok(piece)
}

fn fault(element: Element<'_>, event: &Event, cause: &str) -> InputError {
    element.error(format!("event {:?} {cause}", event.label.id))
}
