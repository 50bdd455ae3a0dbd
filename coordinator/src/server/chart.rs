//! A campaign's cost and bound over time, as SVG.
//!
//! It shows the soft cost of valid solutions or, while there is none, the hard cost. Costs fall
//! by orders of magnitude, so their axis is logarithmic.

use maud::{Markup, html};
use slotwright_common::Cost;
use slotwright_proto::v1::{Campaign, Moment};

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

struct Axes {
    seconds: f64,
    /// The logarithms of the lowest and the highest value, each plus 1.
    range: (f64, f64),
}

impl Axes {
    fn x(&self, seconds: f64) -> f64 {
        PLOT[0] + (PLOT[1] - PLOT[0]) * seconds / self.seconds
    }

    fn y(&self, value: i64) -> f64 {
        let height = ((value as f64).ln_1p() - self.range.0) / (self.range.1 - self.range.0);
        PLOT[3] + (PLOT[2] - PLOT[3]) * height
    }

    /// Steps through the points, and on to the present.
    fn path(&self, points: &[(f64, i64)]) -> String {
        let mut steps = points.iter().map(|&(at, value)| (self.x(at), self.y(value)));
        let Some((x, y)) = steps.next() else { return String::new() };
        let rest: String = steps.map(|(x, y)| format!("H{x:.1}V{y:.1}")).collect();
        format!("M{x:.1} {y:.1}{rest}H{}", PLOT[1])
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
    let logarithms = || costs.iter().chain(&bounds).map(|&(_, value)| (value as f64).ln_1p());
    let (low, high) = (logarithms().fold(f64::MAX, f64::min), logarithms().fold(0.0, f64::max));
    let low = (low.min(high) - 0.05).max(0.0);
    let axes = Axes { seconds: campaign.seconds.max(0.1), range: (low, high.max(low + 0.1)) };
    let shares = || (0..=TICKS).map(|tick| f64::from(tick) / f64::from(TICKS));
    let mut levels: Vec<i64> = shares()
        .map(|share| (low + share * (axes.range.1 - low)).exp_m1().round() as i64)
        .collect();
    levels.dedup();
    levels.retain(|&level| (PLOT[2] - 1.0..=PLOT[3] + 1.0).contains(&axes.y(level)));
    let name = if is_valid { "Soft cost" } else { "Hard cost (no valid solution yet)" };
    html! {
        figure {
            svg viewBox={ "0 0 " (SIZE.0) " " (SIZE.1) } role="img" aria-label={ (name) " over time" } {
                @for level in levels {
                    @let y = axes.y(level).round();
                    path.grid d={ "M" (PLOT[0]) " " (y) "H" (PLOT[1]) } {}
                    text x=(PLOT[0] - 8.0) y=(y + 4.0) text-anchor="end" { (level) }
                }
                @for at in shares().map(|share| share * axes.seconds) {
                    text x=(axes.x(at).round()) y=(SIZE.1 - 8.0) text-anchor="middle" { (clock(at)) }
                }
                path.bound d=(axes.path(&bounds)) {}
                path.cost d=(axes.path(&costs)) {}
            }
            figcaption {
                span.cost { (name) }
                @if !bounds.is_empty() { span.bound { "Lower bound" } }
                "logarithmic, over the campaign's time"
            }
        }
    }
}
