//! The programme: a table of all that takes place, with a row for each slot.
//!
//! It opens the page of a problem in which people ask "what is on when?" before "what is my week?".

use maud::{Markup, html};
use slotwright_common::{Agenda, Entry, count, plural, titled};

use crate::grid;
use crate::palette::Palette;

pub fn section(agenda: &Agenda, palette: &Palette<'_>) -> Markup {
    // The last row is for what has no time.
    let mut rows = vec![Vec::new(); agenda.slots.len() + 1];
    for entry in &agenda.entries {
        rows[entry.slots.clone().next().unwrap_or(agenda.slots.len())].push(entry);
    }
    let unplaced = rows.pop().unwrap_or_default();
    let heading = format!("All {}", plural(&agenda.noun()));
    html! {
        section.week.programme #programme {
            h2 { span { (heading) } small { (count(agenda.entries.len(), &agenda.noun())) " · " (agenda.title) } }
            table {
                tbody {
                    @for (slot, entries) in rows.iter().enumerate() {
                        tr { th scope="row" { (agenda.when(slot..slot + 1)) } (cell(agenda, entries, palette)) }
                    }
                    @if !unplaced.is_empty() {
                        tr { th.invalid scope="row" { "Without a time" } (cell(agenda, &unplaced, palette)) }
                    }
                }
            }
            @if let Some(role) = grid::left_out(agenda) {
                p { "For one " (agenda.roles[role].noun()) "'s own timetable, export with " code { "--for NAME" } "." }
            }
        }
    }
}

fn cell(agenda: &Agenda, entries: &[&Entry], palette: &Palette<'_>) -> Markup {
    let has_crowd = agenda.roles.iter().any(|role| role.is_crowd);
    html! {
        td.several {
            @for entry in entries {
                @let is_long = !has_crowd && entry.names.iter().any(|names| names.len() > 1);
                div class={ "s" (palette.number(entry)) @if is_long { " long" } } {
                    b { (entry.title) }
                    @if let Some(clock) = agenda.clock(entry) { " " span { (clock) } }
                    @for (role, names) in agenda.roles.iter().zip(&entry.names) {
                        @if role.is_crowd {
                            " " span { (count(names.len(), &role.noun())) }
                        } @else if !names.is_empty() {
                            @let noun = role.noun();
                            " " span { (if let [only] = &names[..] { titled(&noun, only) } else { format!("{}: {}", plural(&noun), names.join(", ")) }) }
                        }
                    }
                }
            }
        }
    }
}
