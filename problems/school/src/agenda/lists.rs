//! The tables for looking things up that a school's timetable may come with.

use std::collections::HashSet;

use school_document::Outline;
use slotwright_common::{Agenda, Entry, RoleKind, Table};

/// Who has which duty, in the order of time.
pub fn rota(agenda: &Agenda, outline: &Outline<'_>) -> Option<Table> {
    let names: HashSet<&String> =
        outline.school.appearance.duties.iter().map(|&it| &outline.lessons[it].name).collect();
    let teachers = agenda.roles.iter().position(|role| role.kind == RoleKind::Teacher)?;
    let slot = |entry: &Entry| agenda.slots[entry.slots.clone()].first().copied();
    let duties = agenda.entries.iter().filter(|it| names.contains(&it.id.event));
    let mut duties: Vec<_> = duties.filter_map(|it| Some((slot(it)?, it))).collect();
    duties.sort_by_key(|(slot, entry)| (slot.day, slot.period, slot.is_break, &entry.title));
    let rows = duties.iter().map(|(slot, entry)| {
        let day = agenda.days[slot.day].clone();
        vec![day, agenda.period_name(slot), entry.title.clone(), entry.names[teachers].join(", ")]
    });
    let headers = ["Day", "Period", "Duty", "Teacher"].map(|it| agenda.style.word(it));
    (!duties.is_empty()).then(|| Table::new(agenda.style.word("Duties"), &headers, rows.collect()))
}
