//! A campaign's cost and bound over time, as SVG.
//!
//! It shows the soft cost of valid solutions or, while there is none, the hard cost. Costs fall
//! by orders of magnitude, so their axis is logarithmic.

use maud::{Markup, html};
use slotwright_common::Cost;
use slotwright_proto::v1::{Campaign, Moment};
use slotwright_report::chart::{Scale, steps};

const SIZE: (f64, f64) = (800.0, 250.0);
/// Left, right, top and bottom of the plot.
const PLOT: [f64; 4] = [64.0, 770.0, 12.0, 222.0];
const TICKS: u32 = 4;

/// `1:02:03`, `2:03`, or `3.4 s`.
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
    let x = Scale::linear(campaign.seconds.max(0.1), PLOT[0]..PLOT[1]);
    let y = Scale::logarithmic(values, PLOT[3]..PLOT[2]);
    let path = |points: &[(f64, i64)]| {
        steps(points.iter().map(|&(at, value)| (x.place(at), y.place(value as f64))), PLOT[1])
    };
    let name = if is_valid { "Soft cost" } else { "Hard cost (no valid solution yet)" };
    html! {
        figure {
            svg viewBox={ "0 0 " (SIZE.0) " " (SIZE.1) } role="img" aria-label={ (name) " over time" } {
                @for level in y.levels(TICKS) {
                    @let y = y.place(level).round();
                    path.grid d={ "M" (PLOT[0]) " " (y) "H" (PLOT[1]) } {}
                    text x=(PLOT[0] - 8.0) y=(y + 4.0) text-anchor="end" { (level) }
                }
                @for at in x.ticks(TICKS) {
                    text x=(x.place(at).round()) y=(SIZE.1 - 8.0) text-anchor="middle" { (clock(at)) }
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
