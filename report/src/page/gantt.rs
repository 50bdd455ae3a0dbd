//! Entries as bars under the curve of capacity. What runs after its due time is red.

use maud::{Markup, html};
use slotwright_common::{Agenda, Bar, Entry, Gantt, count, plural};

use crate::chart::{Scale, steps};

/// The pixels left of the plot, and above and below it.
const MARGINS: (f64, f64, f64) = (40.0, 10.0, 26.0);
/// The width of a bar of the mean length, and the range of the plot's.
const BAR_WIDTH: f64 = 38.0;
const WIDTHS: (f64, f64) = (900.0, 30_000.0);
/// The height of all lanes, and the range of each one's.
const HEIGHT: f64 = 520.0;
const LANE_HEIGHTS: (f64, f64) = (13.0, 36.0);
/// About the width of a digit, and the least room between the marks on the line of time.
const DIGIT_WIDTH: f64 = 6.0;
const MARK_WIDTH: f64 = 70.0;

struct Plot {
    time: Scale,
    /// The last time that is shown, and its pixel.
    end: (i64, f64),
    lanes: usize,
    lane_height: f64,
}

impl Plot {
    fn new(chart: &Gantt) -> Self {
        let end = chart.bars.iter().map(|bar| bar.time.end).max().unwrap_or(1);
        let busy: i64 = chart.bars.iter().map(|bar| bar.time.end - bar.time.start).sum();
        let width = BAR_WIDTH * end as f64 * chart.bars.len() as f64 / busy.max(1) as f64;
        let right = MARGINS.0 + width.clamp(WIDTHS.0, WIDTHS.1);
        let offered = chart.capacity.iter().filter(|step| step.from < end).map(|step| step.lanes);
        let lanes = offered.chain(chart.bars.iter().map(|bar| bar.lane + 1)).fold(1, usize::max);
        Self {
            time: Scale::linear(end as f64, MARGINS.0..right),
            end: (end, right),
            lanes,
            lane_height: (HEIGHT / lanes as f64).clamp(LANE_HEIGHTS.0, LANE_HEIGHTS.1).round(),
        }
    }

    fn x(&self, time: i64) -> f64 {
        (10.0 * self.time.place(time as f64)).round() / 10.0
    }

    /// The top of so many lanes.
    fn y(&self, lanes: usize) -> f64 {
        MARGINS.1 + self.lane_height * (self.lanes - lanes) as f64
    }

    /// Round times, far enough apart to be labelled.
    fn marks(&self) -> impl Iterator<Item = i64> {
        let round = (0..10).flat_map(|power| [1, 2, 5].map(|digit| digit * 10i64.pow(power)));
        let step = round.into_iter().find(|&step| self.x(step) - self.x(0) >= MARK_WIDTH);
        (0..=self.end.0).step_by(step.unwrap_or(self.end.0) as usize)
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
    let shown = chart.capacity.iter().filter(|step| step.from < plot.end.0);
    let curve = steps(shown.map(|step| (plot.x(step.from), plot.y(step.lanes))), plot.end.1);
    let (heading, floor) = (format!("All {}", plural(&agenda.noun())), plot.y(0));
    let (width, height) = (plot.end.1 + MARGINS.0, floor + MARGINS.2);
    html! {
        section.gantt #programme {
            h2 { span { (heading) } small { (count(agenda.entries.len(), &agenda.noun())) " · " (agenda.title) } }
            p { "Time runs to the right, and the line is the capacity. Red is what runs after its due time. Where a lane closes, its bar goes on in a lower one, without a break." }
            div.scroll role="region" aria-label=(heading) tabindex="0" {
                svg role="img" aria-label="Gantt chart" width=(width) height=(height) viewBox={ "0 0 " (width) " " (height) } {
                    path.room d={ (curve) "V" (floor) "H" (MARGINS.0) "Z" } {}
                    @for bar in &chart.bars { (plot.bar(bar, &agenda.entries[bar.entry])) }
                    path.capacity d=(curve) {}
                    @for time in plot.marks() {
                        path.mark d={ "M" (plot.x(time)) " " (floor) "v5" } {}
                        text x=(plot.x(time)) y=(floor + 14.0) { (time) }
                    }
                    @for lanes in (0..=plot.lanes).step_by(plot.lanes.div_ceil(20)) {
                        text x=(MARGINS.0 / 2.0) y=(plot.y(lanes)) { (lanes) }
                    }
                }
            }
        }
    }
}
