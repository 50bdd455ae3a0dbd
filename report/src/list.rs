//! The table with a row for each entry, which people can edit.
//!
//! It is the only part of a workbook that is read back, so its rows say all that a solution
//! decides.

use slotwright_common::{Agenda, Entry, Field, Role, RoleKind, Table};

use crate::is_for;

/// Makes the table of all entries, or of those of `only` some owners.
pub fn table(agenda: &Agenda, only: Option<&[usize]>) -> Table {
    let is_wanted = |entry: &&Entry| only.is_none_or(|owners| is_for(entry, owners));
    let rows = agenda.entries.iter().filter(is_wanted).map(|entry| row(agenda, entry));
    Table::new(Agenda::SHEET, &agenda.headers(), rows.collect())
}

fn row(agenda: &Agenda, entry: &Entry) -> Vec<String> {
    let (slot, clock) = (agenda.slots[entry.slots.clone()].first(), agenda.clock(entry));
    let cell = |&field: &Field| match field {
        Field::Subject => Some(entry.subject.clone()),
        Field::Day | Field::Date => slot.map(|slot| agenda.days[slot.day].clone()),
        Field::Period => slot.map(|slot| agenda.period_name(slot)),
        Field::Length => Some(entry.length.to_string()),
        Field::Starts => clock.map(|clock| clock.start.to_string()),
        Field::Ends => clock.map(|clock| clock.end.to_string()),
        Field::Fact(header) => {
            entry.facts.iter().find(|fact| fact.header == header).map(|fact| fact.value.clone())
        }
    };
    let who = |(role, names): (&Role, &Vec<String>)| {
        // The pupils who are listed one by one are only some of a school's, so a lesson without any is not empty.
        let is_unknown = role.kind == RoleKind::Pupil && names.is_empty();
        if role.is_crowd && !is_unknown { names.len().to_string() } else { names.join(", ") }
    };
    let mut cells = vec![entry.id.event.clone()];
    cells.extend(agenda.fields.iter().map(cell).map(Option::unwrap_or_default));
    cells.extend(agenda.roles.iter().zip(&entry.names).map(who));
    cells
}
