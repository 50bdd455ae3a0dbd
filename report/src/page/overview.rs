//! The overview: a whole week of all owners in one role, with a row for each owner.

use maud::{Markup, html};

use crate::grid::Grid;
use crate::headings;
use crate::leaves::Leaf;
use crate::palette::Palette;

/// Renders the overview of one or more grids, whose owners all have the same role.
pub fn section(grids: &[Grid<'_>], leaf: &Leaf, palette: &Palette<'_>) -> Markup {
    let agenda = grids[0].agenda;
    let role = headings::of_role(agenda, agenda.owners[grids[0].owner].role);
    let heading = leaf.heading(&format!("{role} {}", agenda.style.word("at a glance")));
    let slots = leaf.slots(agenda);
    let day = |slot: &usize| agenda.slots[*slot].day;
    let cells =
        grids.iter().flat_map(|grid| slots.iter().map(move |&slot| (grid, &grid.cells[slot])));
    let letters = cells
        .filter(|(_, cell)| cell.span == 1)
        .filter_map(|(grid, cell)| Some(label(&grid.brief(cell.entries.first()?), 1, false)));
    let width = format!(
        "{:.1}",
        0.47 * letters.map(|it| it.chars().count()).max().unwrap_or(0).clamp(4, 9) as f64
    );
    html! {
        section.overview data-group="overview" style={ "--slots:" (slots.len()) ";--slot:" (width) "rem" } {
            h2 { span { (heading) } small { (headings::title(agenda)) } }
            div.scroll role="region" aria-label=(heading) tabindex="0" {
                table {
                    thead {
                        tr {
                            td rowspan="2" {}
                            @for own in slots.chunk_by(|a, b| day(a) == day(b)) {
                                th.first scope="col" colspan=(own.len()) { (agenda.days[day(&own[0])]) }
                            }
                        }
                        tr { @for &slot in &slots { th scope="col" { (agenda.period_name(&agenda.slots[slot])) } } }
                    }
                    tbody {
                        @for grid in grids {
                            tr {
                                th scope="row" { a href={ "#t" (grid.owner) } tabindex="-1" { (agenda.owners[grid.owner].name) } }
                                @for &slot in &slots { (cell(grid, slot, palette)) }
                            }
                        }
                    }
                }
            }
        }
    }
}

fn cell(grid: &Grid<'_>, slot: usize, palette: &Palette<'_>) -> Markup {
    let (cell, slots) = (&grid.cells[slot], &grid.agenda.slots);
    let classes = [
        cell.entries.first().map(|entry| format!("s{}", palette.number(entry))),
        grid.is_broken(cell).then(|| "broken".into()),
        (slot == 0 || slots[slot - 1].day != slots[slot].day).then(|| "first".into()),
    ];
    let classes = classes.into_iter().flatten().reduce(|all, next| format!("{all} {next}"));
    let lessons = cell
        .entries
        .iter()
        .map(|it| it.id.event.clone())
        .reduce(|all, next| format!("{all}, {next}"));
    html! {
        @if cell.span > 0 {
            td class=[classes] colspan=[(cell.span > 1).then_some(cell.span)] title=[lessons] {
                @if let Some(entry) = cell.entries.first() {
                    (label(&grid.brief(entry), cell.span, cell.entries.len() > 1))
                }
            }
        }
    }
}

/// Shortens a text to what fits in a cell of so many periods. A final plus says that there is more.
fn label(text: &str, periods: usize, has_more: bool) -> String {
    let room = 5 * periods - 1;
    let (first, has_more) = match text.split_once('+') {
        Some((first, _)) if text.chars().count() > room => (first, true),
        _ => (text, has_more),
    };
    // A number that is cut short would be another number.
    let is_word = !first.contains(|c: char| c.is_ascii_digit());
    let shown = first.chars().take(if is_word { room - usize::from(has_more) } else { usize::MAX });
    shown.chain(has_more.then_some('+')).collect()
}
