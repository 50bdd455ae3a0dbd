//! The table with a row for each lesson, which can be edited and read back.

use slotwright_common::{Agenda, Entry, Table};

pub fn table(agenda: &Agenda, owner: Option<usize>) -> Table {
    let is_wanted = |entry: &&Entry| owner.is_none_or(|owner| entry.owners.contains(&owner));
    let rows = agenda.entries.iter().filter(is_wanted).map(|entry| row(agenda, entry));
    Table::new(Agenda::SHEET, &agenda.headers(), rows.collect())
}

fn row(agenda: &Agenda, entry: &Entry) -> Vec<String> {
    let (slot, clock) = (agenda.slots[entry.slots.clone()].first(), agenda.clock(entry));
    let cell = |&column: &&str| match column {
        "Subject" => Some(entry.subject.clone()),
        "Day" | "Date" => slot.map(|slot| agenda.days[slot.day].clone()),
        "Period" => slot.map(|slot| agenda.periods[slot.period].name.clone()),
        "Length" => Some(entry.length.to_string()),
        "Starts" => clock.map(|clock| clock.start.to_string()),
        "Ends" => clock.map(|clock| clock.end.to_string()),
        own if own == agenda.columns[0] => Some(entry.lesson.clone()),
        own => entry.facts.iter().find(|(name, _)| *name == own).map(|(_, cell)| cell.clone()),
    };
    let who = |(kind, names): (usize, &Vec<String>)| {
        if agenda.crowd == Some(kind) { names.len().to_string() } else { names.join(", ") }
    };
    let cells = agenda.columns.iter().map(cell).map(Option::unwrap_or_default);
    cells.chain(entry.names.iter().enumerate().map(who)).collect()
}
