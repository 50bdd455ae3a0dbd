//! A campaign's cost and bound over time, as SVG.
//!
//! The chart shows the soft cost of valid solutions or, while there is none, the hard cost. Costs
//! fall by orders of magnitude, so their axis is logarithmic.

use maud::{Markup, html};
use slotwright_common::Cost;
use slotwright_proto::v1::{Campaign, Moment};
use slotwright_report::chart::{Scale, steps};

const WIDTH: f64 = 800.0;
const HEIGHT: f64 = 250.0;
/// The edges of the plot. The labels of the axes lie outside them.
const LEFT: f64 = 64.0;
const RIGHT: f64 = 770.0;
const TOP: f64 = 12.0;
const BOTTOM: f64 = 222.0;
const TICKS: u32 = 4;

/// Formats a duration as `1:02:03`, `2:03` or `3.4 s`.
pub fn clock(seconds: f64) -> String {
    match seconds.round() as u64 {
        ..10 => format!("{seconds:.1} s"),
        whole @ ..60 => format!("{whole} s"),
        whole @ ..3600 => format!("{}:{:02}", whole / 60, whole % 60),
        whole => format!("{}:{:02}:{:02}", whole / 3600, whole / 60 % 60, whole % 60),
    }
}

pub fn chart(campaign: &Campaign) -> Markup {
    let is_valid = campaign.best().is_feasible();
    let series = |value: &dyn Fn(&Moment, Cost) -> Option<i64>| -> Vec<(f64, i64)> {
        let point = |it: &Moment| Some((it.seconds, value(it, it.cost?.into())?));
        campaign.history.iter().filter_map(point).collect()
    };
    let costs = series(&|_, cost| {
        if is_valid { cost.is_feasible().then_some(cost.soft) } else { Some(cost.hard) }
    });
    let bounds = series(&|moment, _| moment.bound.filter(|_| is_valid));
    let values = costs.iter().chain(&bounds).map(|&(_, value)| value as f64);
    let x = Scale::linear(campaign.seconds.max(0.1), LEFT..RIGHT);
    let y = Scale::logarithmic(values, BOTTOM..TOP);
    let path = |points: &[(f64, i64)]| {
        steps(points.iter().map(|&(at, value)| (x.place(at), y.place(value as f64))), RIGHT)
    };
    let name = if is_valid { "Soft cost" } else { "Hard cost (no valid solution yet)" };
    html! {
        figure {
            svg viewBox={ "0 0 " (WIDTH) " " (HEIGHT) } role="img" aria-label={ (name) " over time" } {
                @for level in y.levels(TICKS) {
                    @let y = y.place(level).round();
                    path.grid d={ "M" (LEFT) " " (y) "H" (RIGHT) } {}
                    text x=(LEFT - 8.0) y=(y + 4.0) text-anchor="end" { (level) }
                }
                @for at in x.ticks(TICKS) {
                    text x=(x.place(at).round()) y=(HEIGHT - 8.0) text-anchor="middle" { (clock(at)) }
                }
                path.bound d=(path(&bounds)) {}
                path.cost d=(path(&costs)) {}
            }
            figcaption {
                span.cost { (name) }
                @if !bounds.is_empty() { span.bound { "Lower bound" } }
                "logarithmic, over the campaign's time"
            }
        }
    }
}
