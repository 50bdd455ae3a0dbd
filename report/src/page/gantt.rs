//! A Gantt chart in SVG: entries as bars under the curve of capacity.
//!
//! What runs after its due time is red. The chart grows wider with the number of bars, so that a
//! bar of the mean length has room for its label.

use maud::{Markup, html};
use slotwright_common::{Agenda, Bar, Entry, Gantt, count, plural};

use crate::chart::{Scale, steps};

/// The pixels beside the plot, above it and below it.
const SIDE_MARGIN: f64 = 40.0;
const TOP_MARGIN: f64 = 10.0;
const BOTTOM_MARGIN: f64 = 26.0;
/// The width of a bar of the mean length, as far as the limits on the plot's width allow.
const BAR_WIDTH: f64 = 38.0;
const NARROWEST_PLOT: f64 = 900.0;
const WIDEST_PLOT: f64 = 30_000.0;
/// The height of all lanes together, as far as the limits on one lane's height allow.
const HEIGHT: f64 = 520.0;
const THINNEST_LANE: f64 = 13.0;
const THICKEST_LANE: f64 = 36.0;
/// The approximate width of a digit in a bar's label.
const DIGIT_WIDTH: f64 = 6.0;
/// The least distance between two marks on the line of time.
const MARK_WIDTH: f64 = 70.0;

struct Plot {
    time: Scale,
    /// The last time that is shown.
    end: i64,
    /// The pixel of that time.
    right: f64,
    lanes: usize,
    lane_height: f64,
}

impl Plot {
    fn new(chart: &Gantt) -> Self {
        let end = chart.bars.iter().map(|bar| bar.time.end).max().unwrap_or(1);
        let busy: i64 = chart.bars.iter().map(|bar| bar.time.end - bar.time.start).sum();
        let width = BAR_WIDTH * end as f64 * chart.bars.len() as f64 / busy.max(1) as f64;
        let right = SIDE_MARGIN + width.clamp(NARROWEST_PLOT, WIDEST_PLOT);
        let offered = chart.capacity.iter().filter(|step| step.from < end).map(|step| step.lanes);
        let lanes = offered.chain(chart.bars.iter().map(|bar| bar.lane + 1)).fold(1, usize::max);
        Self {
            time: Scale::linear(end as f64, SIDE_MARGIN..right),
            end,
            right,
            lanes,
            lane_height: (HEIGHT / lanes as f64).clamp(THINNEST_LANE, THICKEST_LANE).round(),
        }
    }

    fn x(&self, time: i64) -> f64 {
        (10.0 * self.time.place(time as f64)).round() / 10.0
    }

    /// The pixel of the top edge of the lowest `lanes` lanes.
    fn y(&self, lanes: usize) -> f64 {
        TOP_MARGIN + self.lane_height * (self.lanes - lanes) as f64
    }

    /// Returns round times that are far enough apart to be labelled.
    fn marks(&self) -> impl Iterator<Item = i64> {
        let round = (0..10).flat_map(|power| [1, 2, 5].map(|digit| digit * 10i64.pow(power)));
        let step = round.into_iter().find(|&step| self.x(step) - self.x(0) >= MARK_WIDTH);
        (0..=self.end).step_by(step.unwrap_or(self.end) as usize)
    }

    fn rectangle(&self, class: &str, lane: usize, from: i64, to: i64) -> Markup {
        let width = format!("{:.1}", self.x(to) - self.x(from));
        html! { rect class=(class) x=(self.x(from)) y=(self.y(lane + 1)) width=(width) height=(self.lane_height) {} }
    }

    fn bar(&self, bar: &Bar, entry: &Entry) -> Markup {
        let (from, to) = (bar.time.start, bar.time.end);
        let has_room = self.x(to) - self.x(from) > DIGIT_WIDTH * entry.id.event.len() as f64;
        html! {
            g {
                title { (entry.title) @for fact in &entry.facts { ", " (fact.header.to_lowercase()) " " (fact.value) } }
                (self.rectangle("bar", bar.lane, from, to))
                @if bar.due < to { (self.rectangle("late", bar.lane, bar.due.max(from), to)) }
                @if has_room {
                    text x=(self.x(from).midpoint(self.x(to))) y=(self.y(bar.lane) - self.lane_height / 2.0) { (entry.id.event) }
                }
            }
        }
    }
}

pub fn section(agenda: &Agenda, chart: &Gantt) -> Markup {
    let plot = Plot::new(chart);
    let shown = chart.capacity.iter().filter(|step| step.from < plot.end);
    let curve = steps(shown.map(|step| (plot.x(step.from), plot.y(step.lanes))), plot.right);
    let (heading, floor) = (format!("All {}", plural(&agenda.noun())), plot.y(0));
    let (width, height) = (plot.right + SIDE_MARGIN, floor + BOTTOM_MARGIN);
    html! {
        section.gantt #programme {
            h2 { span { (heading) } small { (count(agenda.entries.len(), &agenda.noun())) " · " (agenda.title) } }
            p { "Time runs to the right, and the line is the capacity. Red is what runs after its due time. Where a lane closes, its bar goes on in a lower one, without a break." }
            div.scroll role="region" aria-label=(heading) tabindex="0" {
                svg role="img" aria-label="Gantt chart" width=(width) height=(height) viewBox={ "0 0 " (width) " " (height) } {
                    path.room d={ (curve) "V" (floor) "H" (SIDE_MARGIN) "Z" } {}
                    @for bar in &chart.bars { (plot.bar(bar, &agenda.entries[bar.entry])) }
                    path.capacity d=(curve) {}
                    @for time in plot.marks() {
                        path.mark d={ "M" (plot.x(time)) " " (floor) "v5" } {}
                        text x=(plot.x(time)) y=(floor + 14.0) { (time) }
                    }
                    @for lanes in (0..=plot.lanes).step_by(plot.lanes.div_ceil(20)) {
                        text x=(SIDE_MARGIN / 2.0) y=(plot.y(lanes)) { (lanes) }
                    }
                }
            }
        }
    }
}
