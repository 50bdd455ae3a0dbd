//! Cost over time, as SVG: a panel for each instance and solver, and a line for each run.
//!
//! A line begins when its run reaches the least hard cost of the panel. Both axes are logarithmic.

use maud::{Markup, html};
use slotwright::Cost;
use slotwright_report::chart::{Scale, steps};

use super::journal::Measurement;
use super::table::Row;
use crate::print;

const COLUMNS: usize = 4;
const PANEL: (usize, usize) = (240, 170);
/// Left, right, top and bottom of the plot within its panel.
const PLOT: [f64; 4] = [48.0, 226.0, 28.0, 144.0];
/// The axis of time counts in these parts of a second, and so is nearly even below one of them.
const PARTS: f64 = 10.0;
/// The axis of cost ends at this multiple of the worst result, plus this much.
const HEADROOM: f64 = 10.0;
const STYLE: &str = "text{font:11px sans-serif;fill:#333}.name{font-weight:bold}path{fill:none}\
    .grid{stroke:#ddd}.run{stroke:#1f6fb2;stroke-width:1.3}.known{stroke:#b2401f;stroke-dasharray:4 3}";

pub fn svg(rows: &[Row]) -> String {
    let is_alone = rows.iter().all(|row| row.solver == rows[0].solver);
    let width = PANEL.0 * rows.len().clamp(3, COLUMNS);
    let height = PANEL.1 * rows.len().div_ceil(COLUMNS) + 20;
    let chart = html! {
        svg xmlns="http://www.w3.org/2000/svg" viewBox={ "0 0 " (width) " " (height) } width=(width) {
            style { (STYLE) }
            rect width=(width) height=(height) fill="#fff" {}
            @for (place, row) in rows.iter().enumerate() {
                g transform={ "translate(" (place % COLUMNS * PANEL.0) " " (place / COLUMNS * PANEL.1) ")" } {
                    (panel(row, is_alone))
                }
            }
            text x=(PLOT[0]) y=(height - 8) {
                "Soft cost over time, both logarithmic. Each line is a run; the dashed one is the best known cost."
            }
        }
    };
    chart.into_string() + "\n"
}

fn panel(row: &Row, is_alone: bool) -> Markup {
    let hard = row.best.map_or(0, |best| best.hard);
    let soft = |cost: Cost| (cost.hard == hard).then_some(cost.soft as f64);
    let known = row.best_known.and_then(soft);
    let results = row.measurements.iter().filter_map(|run| soft(run.cost?));
    let top = HEADROOM * (results.clone().fold(0.0, f64::max) + 1.0);
    let longest = row.measurements.iter().map(|run| run.seconds).fold(0.1, f64::max);
    let x = Scale::logarithmic([0.0, PARTS * longest].into_iter(), PLOT[0]..PLOT[1]);
    let y = Scale::logarithmic(results.chain(known).chain([top]), PLOT[3]..PLOT[2]);
    let line = |run: &Measurement| {
        let moments = run.history.iter().copied().chain(run.cost.map(|cost| (run.seconds, cost)));
        let point = |(at, cost): (f64, Cost)| Some((x.place(PARTS * at), y.place(soft(cost)?)));
        steps(moments.filter_map(point), x.place(PARTS * run.seconds) + 2.0)
    };
    let across = |value: f64| format!("M{} {:.1}H{}", PLOT[0], y.place(value), PLOT[1]);
    html! {
        text.name x=(PLOT[0]) y="16" {
            (print::plain(&row.instance))
            @if !is_alone { ", " (print::plain(&row.solver)) }
            @if hard > 0 { ", at hard cost " (hard) }
        }
        @for level in y.levels(3) {
            path.grid d=(across(level)) {}
            text x=(PLOT[0] - 6.0) y=(y.place(level).round() + 4.0) text-anchor="end" { (level) }
        }
        @for at in (0..).map(|power| 10f64.powi(power) / PARTS).take_while(|&at| at <= longest) {
            @let x = x.place(PARTS * at).round();
            path.grid d={ "M" (x) " " (PLOT[2]) "V" (PLOT[3]) } {}
            text x=(x) y=(PLOT[3] + 14.0) text-anchor="middle" { (at) " s" }
        }
        @if let Some(known) = known { path.known d=(across(known)) {} }
        @for run in &row.measurements { path.run d=(line(run)) {} }
    }
}
