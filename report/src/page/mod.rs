//! An agenda as one web page: an overview, a week for each owner, and the unmet rules.
//!
//! The page holds its own style and script and loads nothing, so it can be sent by mail and opened
//! anywhere. Without the script it still shows everything.

mod gantt;
mod overview;
mod programme;
mod week;

use std::fmt::Write;

use maud::{DOCTYPE, Markup, PreEscaped, html};
use slotwright_common::{Agenda, Fault, Layout, Table, count, plural};

use crate::grid::{self, Choice, Grid};
use crate::headings;
use crate::leaves::leaves;
use crate::palette::Palette;

const POLICY: &str =
    "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";
/// The most roles that get an overview.
const MOST_OVERVIEWS: usize = 2;
/// A role with more owners than this gets no overview.
const MOST_OVERVIEW_ROWS: usize = 400;

/// Renders the page, for all owners or for `only` some.
pub fn render(agenda: &Agenda, only: Option<&[usize]>) -> String {
    let choice = Choice::new(agenda, only);
    let (roles, palette, rows) =
        (grid::grids(agenda, &choice), Palette::of(agenda), grid::rows(agenda));
    let mut colours = String::new();
    for (number, colour) in palette.colours().enumerate() {
        let _ = write!(colours, ".s{number}{{background:#{colour:06x}}}");
    }
    let surveyed = roles.values().filter(|grids| {
        only.is_none_or(|owners| owners.len() > 1) && grids.len() <= MOST_OVERVIEW_ROWS
    });
    let surveyed: Vec<&Vec<Grid<'_>>> = surveyed.take(MOST_OVERVIEWS).collect();
    let has_faults = only.is_none() && !agenda.faults.is_empty();
    let has_programme = only.is_none() && !matches!(agenda.layout, Layout::Grids);
    let lists = if only.is_none() { &agenda.lists[..] } else { &[] };
    let is_drawn = |owner: usize| roles.contains_key(&agenda.owners[owner].role);
    let (leaves, style) = (leaves(agenda), &agenda.style);
    let page = html! {
        (DOCTYPE)
        html lang=(style.own("Language").unwrap_or("en")) dir=[headings::are_right_to_left(agenda).then_some("rtl")] {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                meta http-equiv="Content-Security-Policy" content=(POLICY);
                link rel="icon" href="data:,";
                title { (style.word("Timetable")) ": " (headings::title(agenda)) }
                style { (PreEscaped(include_str!("page.css"))) (colours) }
            }
            body {
                a.skip href="#main" { "Skip to the timetables" }
                (header(agenda))
                nav aria-label="Timetables" {
                    ul.general {
                        li { a href="#all" { (style.word("Everything")) } }
                        @if has_programme { li { a href="#programme" { "All " (plural(&agenda.noun())) } } }
                        @for (at, list) in lists.iter().enumerate() { li { a href={ "#l" (at) } { (list.name) } } }
                        @if !surveyed.is_empty() { li { a href="#overview" { (style.word("Overview")) } } }
                        @if has_faults { li { a href="#faults" { "Unmet rules" } } }
                    }
                    @for (&role, grids) in &roles { (links(agenda, role, grids)) }
                }
                main #main tabindex="-1" {
                    p #found role="status" {}
                    @if let Some(note) = &choice.note { p { "Note: " (note) "." } }
                    @match &agenda.layout {
                        Layout::Gantt(chart) => (gantt::section(agenda, chart)),
                        _ => @if has_programme { (programme::section(agenda, &palette)) },
                    }
                    @for (at, table) in lists.iter().enumerate() { (list(at, table)) }
                    @for grids in &surveyed { @for leaf in &leaves { (overview::section(grids, leaf, &palette)) } }
                    @for grid in roles.values().flatten() { (week::section(grid, &rows, &leaves, &palette)) }
                    @if has_faults { (faults(agenda, is_drawn)) }
                }
                script { (PreEscaped(include_str!("page.js"))) }
            }
        }
    };
    page.into_string()
}

fn header(agenda: &Agenda) -> Markup {
    let usual = format!("Search names and {}", plural(&agenda.noun()));
    let search = agenda.style.own("Search").unwrap_or(&usual);
    html! {
        header {
            div {
                h1 { (headings::title(agenda)) }
                p.invalid[!agenda.cost.is_feasible()] { (grid::verdict(agenda)) }
            }
            form #tools role="search" hidden {
                input #search type="search" aria-label=(search) placeholder=(search) autocomplete="off";
                label { input #marks type="checkbox" checked; " Mark unmet wishes" }
                button #print type="button" { (agenda.style.word("Print")) }
            }
        }
    }
}

fn links(agenda: &Agenda, role: usize, grids: &[Grid<'_>]) -> Markup {
    let name = headings::of_role(agenda, role);
    let is_own = name != plural(&agenda.roles[role].name);
    let all = if is_own { name.clone() } else { name.to_lowercase() };
    html! {
        details open[role == 0] {
            summary { (name) }
            ul {
                li.all { a href={ "#k" (role) } { (agenda.style.word("All")) " " (all) } }
                @for grid in grids {
                    @let is_broken = grid.faults.iter().any(|fault| fault.required);
                    li { a.invalid[is_broken] href={ "#t" (grid.owner) } { (agenda.owners[grid.owner].name) } }
                }
            }
        }
    }
}

fn list(number: usize, table: &Table) -> Markup {
    html! {
        section.week.list id={ "l" (number) } {
            h2 { span { (table.name) } }
            div.scroll role="region" aria-label=(table.name) tabindex="0" {
                table {
                    thead { tr { @for column in &table.columns { th scope="col" { (column.name) } } } }
                    tbody { @for row in &table.rows { tr { @for text in row { td { div { (text) } } } } } }
                }
            }
        }
    }
}

fn faults(agenda: &Agenda, is_drawn: impl Fn(usize) -> bool) -> Markup {
    let mut all: Vec<&Fault> = agenda.faults.iter().collect();
    all.sort_by_key(|fault| (!fault.required, &fault.rule, -fault.cost));
    html! {
        section.faults #faults {
            h2 { "Unmet rules" }
            @for rule in all.chunk_by(|a, b| (a.required, &a.rule) == (b.required, &b.rule)) {
                h3.invalid[rule[0].required] {
                    @if rule[0].required { "Required: " } @else { "Wish: " }
                    (rule[0].rule)
                    small { (count(rule.iter().map(|fault| fault.cost).sum::<i64>(), "point")) }
                }
                ul {
                    @for fault in rule {
                        li {
                            (fault.sentence) ". "
                            @if let Some(owner) = fault.owners.iter().find(|&&owner| is_drawn(owner)) { a href={ "#t" (owner) } { "Show" } }
                        }
                    }
                }
            }
        }
    }
}
