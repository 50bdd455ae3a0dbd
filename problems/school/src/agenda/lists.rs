//! The tables for looking things up that a school's timetable may come with.

use std::collections::HashSet;

use school_document::{Event, EventId, Outline};
use slotwright_common::{Agenda, Entry, RoleKind, Table, natural};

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

/// Who is in each lesson that is for single pupils, and not for whole classes.
pub fn sets(agenda: &Agenda, outline: &Outline<'_>) -> Option<Table> {
    let pupils = agenda.roles.iter().position(|role| role.kind == RoleKind::Pupil)?;
    let (school, mut rows) = (outline.school, Vec::new());
    let is_for_classes =
        |event: &Event| event.attendees(&[]).any(|it| school.resources[it].class.is_some());
    let onlooked: HashSet<EventId> = school.appearance.onlookers.iter().map(|it| it.0).collect();
    let firsts = agenda.entries.iter().filter(|entry| entry.id.piece == 0);
    for ((id, event), entry) in school.events.iter_enumerated().zip(firsts) {
        if !is_for_classes(event)
            && !entry.is_timeless
            && !onlooked.contains(&id)
            && !entry.names[pupils].is_empty()
        {
            let mut names = entry.names[pupils].clone();
            names.sort_by_cached_key(|name| natural(name));
            rows.push(vec![entry.name.clone(), entry.subject.clone(), names.join(", ")]);
        }
    }
    let headers = ["Set", "Subject", "Pupils"].map(|it| agenda.style.word(it));
    (!rows.is_empty()).then(|| Table::new(agenda.style.word("Sets"), &headers, rows))
}
