//! The table with a row for each lesson, which can be edited and read back.

use slotwright_common::{Agenda, Column, Entry, Table};

pub fn table(agenda: &Agenda, owner: Option<usize>) -> Table {
    let names = Agenda::COLUMNS.into_iter().chain(agenda.kinds.iter().map(String::as_str));
    let is_wanted = |entry: &&Entry| owner.is_none_or(|owner| entry.owners.contains(&owner));
    Table {
        name: Agenda::SHEET.into(),
        columns: names.map(|name| Column { name: name.into(), ..Column::default() }).collect(),
        rows: agenda.entries.iter().filter(is_wanted).map(|entry| row(agenda, entry)).collect(),
    }
}

fn row(agenda: &Agenda, entry: &Entry) -> Vec<String> {
    let (slot, clock) = (agenda.slots[entry.slots.clone()].first(), agenda.clock(entry));
    let mut row = vec![entry.lesson.clone(), entry.subject.clone()];
    let times = [
        slot.map(|slot| agenda.days[slot.day].clone()),
        slot.map(|slot| agenda.periods[slot.period].name.clone()),
        Some(entry.length.to_string()),
        clock.map(|clock| clock.start.to_string()),
        clock.map(|clock| clock.end.to_string()),
    ];
    row.extend(times.map(Option::unwrap_or_default));
    row.extend(entry.names.iter().map(|names| names.join(", ")));
    row
}
