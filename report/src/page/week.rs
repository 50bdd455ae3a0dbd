//! One owner's week on the page.
//!
//! Each week has to print on one sheet, so its lines of text are estimated here, and the style sheet
//! sizes the type to fit them.

use maud::{Markup, html};
use slotwright_common::{Clock, count};

use crate::grid::{Grid, Row};
use crate::headings;
use crate::leaves::Leaf;
use crate::palette::Palette;

/// The most faults that are spelt out under a printed week.
const PRINTED_FAULTS: usize = 6;

pub fn section(
    grid: &Grid<'_>,
    rows: &[Row<'_>],
    leaves: &[Leaf],
    palette: &Palette<'_>,
) -> Markup {
    let agenda = grid.agenda;
    let style = format!(
        "--lines:{};--rows:{};--days:{}",
        leaves.iter().map(|leaf| lines(grid, rows, leaf)).max().unwrap_or(0),
        agenda.periods.len(),
        leaves.iter().map(|leaf| leaf.days.len()).max().unwrap_or(0)
    );
    html! {
        section.week id={ "t" (grid.owner) } data-group={ "k" (agenda.owners[grid.owner].role) } style=(style) {
            @for leaf in leaves { (table(grid, rows, leaf, palette)) }
            @if !grid.unplaced.is_empty() {
                @let names: Vec<&str> = grid.unplaced.iter().map(|entry| &*entry.id.event).collect();
                p.invalid { "Without a time: " (names.join(", ")) }
            }
            @if !grid.faults.is_empty() {
                ol.notes {
                    @for (rank, fault) in grid.faults.iter().enumerate() {
                        li.invalid[fault.required].wish[!fault.required].more[rank >= PRINTED_FAULTS] {
                            (fault.sentence) "."
                        }
                    }
                }
                @if grid.faults.len() > PRINTED_FAULTS {
                    p.rest.wish { "And " (grid.faults.len() - PRINTED_FAULTS) " more, under Unmet rules." }
                }
            }
        }
    }
}

fn table(grid: &Grid<'_>, rows: &[Row<'_>], leaf: &Leaf, palette: &Palette<'_>) -> Markup {
    let (agenda, heading) =
        (grid.agenda, leaf.heading(&headings::of_owner(grid.agenda, grid.owner)));
    let busy =
        leaf.slots(agenda).into_iter().filter(|&slot| !grid.cells[slot].entries.is_empty()).count();
    let is_week = leaf.name.is_none() && agenda.days.len() > 1 && agenda.dates.repeat();
    let periods = match agenda.style.own("periods") {
        Some(own) => format!("{busy} {own}"),
        None => count(busy, "period") + if is_week { " a week" } else { "" },
    };
    html! {
        h2 { span { (heading) } small { bdi { (periods) } " · " bdi { (headings::title(agenda)) } } }
        div.scroll role="region" aria-label=(heading) {
            table {
                thead { tr { td {} @for day in &agenda.days[leaf.days.clone()] { th scope="col" { (day) } } } }
                tbody { @for row in rows { (table_row(grid, row, leaf, palette)) } }
            }
        }
    }
}

fn table_row(grid: &Grid<'_>, row: &Row<'_>, leaf: &Leaf, palette: &Palette<'_>) -> Markup {
    match row {
        Row::Break { name, slots } if grid.is_busy_in(&slots[leaf.days.clone()]) => html! {
            tr.duty {
                th scope="row" { (name) }
                @for slot in &slots[leaf.days.clone()] {
                    @match slot {
                        Some(slot) => (cell(grid, *slot, grid.agenda.slots[*slot].clock, palette)),
                        None => td.free {},
                    }
                }
            }
        },
        Row::Break { name, .. } => {
            html! { tr.pause { td colspan=(leaf.days.len() + 1) { (name) } } }
        }
        Row::Period { name, clock, slots } => html! {
            tr {
                th scope="row" { (name) @if let Some(clock) = clock { (times(*clock)) } }
                @for slot in &slots[leaf.days.clone()] {
                    @match slot {
                        Some(slot) => (cell(grid, *slot, *clock, palette)),
                        None => td.closed {},
                    }
                }
            }
        },
    }
}

fn times(clock: Clock) -> Markup {
    html! { small dir="ltr" { (clock.start) "–" wbr; (clock.end) } }
}

fn cell(grid: &Grid<'_>, slot: usize, usual: Option<Clock>, palette: &Palette<'_>) -> Markup {
    let cell = &grid.cells[slot];
    let colour = match cell.entries[..] {
        [only] => format!("s{}", palette.number(only)),
        [] if cell.is_lunch => "free lunch".into(),
        [] => "free".into(),
        // The last lesson's colour fills the rest of the cell.
        [.., last] => format!("several s{}", palette.number(last)),
    };
    let state = match (grid.is_broken(cell), cell.marks.is_empty()) {
        (true, _) => " broken",
        (_, false) => " unmet",
        _ => "",
    };
    html! {
        @if cell.span > 0 {
            td class={ (colour) (state) } rowspan=[(cell.span > 1).then_some(cell.span)] {
                @for &mark in &cell.marks {
                    @let fault = grid.faults[mark];
                    sup.wish[!fault.required] title=(fault.sentence) { (mark + 1) }
                }
                @if cell.is_lunch { (grid.agenda.style.word("Lunch")) }
                @for entry in &cell.entries {
                    div class=[(cell.entries.len() > 1).then(|| format!("s{}", palette.number(entry)))] {
                        b { (entry.title) }
                        @for line in grid.details(entry, cell) { " " span { (line) } }
                        @if let Some(clock) = grid.own_clock(entry, slot, usual) { " " (times(clock)) }
                    }
                }
            }
        }
    }
}

/// Estimates how many lines of text the printed week has.
fn lines(grid: &Grid<'_>, rows: &[Row<'_>], leaf: &Leaf) -> usize {
    /// The characters in a line across all days.
    const WIDTH: usize = 150;
    let width = (WIDTH / leaf.days.len().max(1)).max(1);
    let of_cell = |&slot: &usize| {
        let cell = &grid.cells[slot];
        let of_entry = |entry: &&slotwright_common::Entry| {
            let lengths = grid
                .details(entry, cell)
                .into_iter()
                .chain([entry.title.clone()])
                .map(|it| it.chars().count() + 1);
            match cell.entries.len() {
                1 => lengths.map(|length| length.div_ceil(width)).sum(),
                _ => lengths.sum::<usize>().div_ceil(width),
            }
        };
        cell.entries.iter().map(of_entry).sum::<usize>().div_ceil(cell.span.max(1))
            * usize::from(cell.span > 0)
    };
    let of_row = |row: &Row<'_>| match row {
        Row::Period { slots, .. } => {
            slots[leaf.days.clone()].iter().flatten().map(of_cell).max().unwrap_or(0).max(2) + 1
        }
        Row::Break { slots, .. } => 1 + usize::from(grid.is_busy_in(slots)),
    };
    rows.iter().map(of_row).sum::<usize>()
        + grid.faults.len().min(PRINTED_FAULTS + 1)
        + 2 * grid.unplaced.len().min(2)
}
