//! The timetable as other programs import it: with a row for each class and period, and codes in place of names.

use std::collections::HashMap;
use std::fmt::Write;

use slotwright_common::{Agenda, Dates, Entry, RoleKind, Slot, Table, guard_cell, plain};

use crate::is_for;

/// One period of one entry, for one of its classes if it has any.
struct Period<'a> {
    entry: &'a Entry,
    slot: &'a Slot,
    class: Option<usize>,
}

/// The periods of all entries, or of those of `only` some owners, by class and time.
fn periods<'a>(agenda: &'a Agenda, only: Option<&[usize]>) -> Result<Vec<Period<'a>>, String> {
    if !agenda.dates.repeat() || agenda.roles.iter().all(|role| role.kind != RoleKind::Teacher) {
        return Err("this layout is for the timetable of a school with teachers".into());
    }
    let mut all = Vec::new();
    for entry in agenda.entries.iter().filter(|it| only.is_none_or(|owners| is_for(it, owners))) {
        let classes = owners(agenda, entry, RoleKind::Class);
        for slot in &agenda.slots[entry.slots.clone()] {
            all.extend(classes.iter().map(|&class| Period { entry, slot, class }));
        }
    }
    all.sort_by_key(|it| {
        (it.class.is_none(), it.class, it.slot.day, it.slot.period, it.slot.is_break)
    });
    Ok(all)
}

/// An entry's owners in one kind of role. If it has none, the list has one `None`.
fn owners(agenda: &Agenda, entry: &Entry, kind: RoleKind) -> Vec<Option<usize>> {
    let own = entry.owners.iter().copied().filter(|&owner| agenda.role_of(owner).kind == kind);
    let own: Vec<Option<usize>> = own.map(Some).collect();
    if own.is_empty() { vec![None] } else { own }
}

/// An owner's code, or else its name.
fn code(agenda: &Agenda, owner: Option<usize>) -> &str {
    owner.map_or("", |owner| {
        agenda.style.owner_codes.get(&owner).unwrap_or(&agenda.owners[owner].name)
    })
}

fn subject<'a>(agenda: &'a Agenda, entry: &'a Entry) -> &'a str {
    agenda.style.subject_codes.get(&entry.subject).unwrap_or(&entry.subject)
}

/// The table for a school's information system.
pub fn table(agenda: &Agenda, only: Option<&[usize]>) -> Result<Table, String> {
    let row = |Period { entry, slot, class }: Period<'_>| {
        let week = agenda.weeks.iter().find(|week| week.days.contains(&slot.day));
        let [teachers, rooms] = [RoleKind::Teacher, RoleKind::Room].map(|kind| {
            owners(agenda, entry, kind)
                .into_iter()
                .map(|it| code(agenda, it))
                .collect::<Vec<_>>()
                .join("; ")
        });
        let [starts, ends] =
            slot.clock.map(|it| [it.start, it.end].map(|it| it.to_string())).unwrap_or_default();
        vec![
            code(agenda, class).into(),
            week.map_or(String::new(), |week| week.name.clone()),
            agenda.days[slot.day].clone(),
            agenda.period_name(slot),
            starts,
            ends,
            subject(agenda, entry).into(),
            teachers,
            rooms,
            entry.name.clone(),
        ]
    };
    let headers = [
        "Class", "Week", "Day", "Period", "Starts", "Ends", "Subject", "Teacher", "Room", "Lesson",
    ];
    let rows = periods(agenda, only)?.into_iter().map(row).collect();
    Ok(Table::new(Agenda::SHEET, &headers.map(|it| agenda.style.word(it)), rows))
}

/// Untis's file GPU001, which has a line for each class, teacher and room of each period. It has no place for breaks.
pub fn untis(agenda: &Agenda, only: Option<&[usize]>) -> Result<String, String> {
    let (mut text, mut numbers) = (String::new(), HashMap::new());
    for entry in &agenda.entries {
        let next = numbers.len() + 1;
        numbers.entry(&entry.id.event).or_insert(next);
    }
    let mut all = periods(agenda, only)?;
    all.sort_by_key(|it| numbers[&it.entry.id.event]);
    let quoted = |text: &str| match text {
        "" => String::new(),
        _ => format!("\"{}\"", guard_cell(&plain(text)).replace('"', "\"\"")),
    };
    for Period { entry, slot, class } in all.into_iter().filter(|it| !it.slot.is_break) {
        let [teachers, rooms] =
            [RoleKind::Teacher, RoleKind::Room].map(|it| owners(agenda, entry, it));
        let (number, day, period) =
            (numbers[&entry.id.event], day_number(agenda, slot.day), slot.period + 1);
        for line in 0..teachers.len().max(rooms.len()) {
            let [teacher, room] =
                [&teachers, &rooms].map(|all| code(agenda, all[line.min(all.len() - 1)]));
            let names =
                [code(agenda, class), teacher, subject(agenda, entry), room].map(quoted).join(",");
            let _ = write!(text, "{number},{names},{day},{period},,\r\n");
        }
    }
    Ok(text)
}

/// Monday is 1. The days of a longer cycle are numbered through.
fn day_number(agenda: &Agenda, day: usize) -> usize {
    match &agenda.dates {
        Dates::Weekly(weekdays) => weekdays[day].to_monday_one_offset() as usize,
        _ => day + 1,
    }
}
