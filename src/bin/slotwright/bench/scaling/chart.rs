//! The speed-ups as SVG: a line for each instance, and one for their median. Both axes are logarithmic.

use maud::html;

use super::table::median_speed_up;
use super::{Curve, Point, Reading};
use crate::print;

const SIZE: (usize, usize) = (640, 400);
/// The left and the bottom of the plot, and its width and height.
const CORNER: (f64, f64) = (56.0, 350.0);
const PLOT: (f64, f64) = (400.0, 320.0);
const COLOURS: [&str; 6] = ["#1f6fb2", "#b2401f", "#2e8540", "#8a4fb0", "#b08400", "#008c99"];
const STYLE: &str =
    "text{font:12px sans-serif}path{fill:none;stroke-width:1.5}.grid{stroke:#ddd;stroke-width:1}";

pub fn svg(curves: &[Curve]) -> String {
    let threads: Vec<usize> = curves[0].points.iter().map(|point| point.threads).collect();
    let doublings = threads.last().map_or(1, |most| most.next_power_of_two().ilog2().max(1));
    let share = |value: f64| value.log2() / f64::from(doublings);
    let x = |threads: f64| (CORNER.0 + PLOT.0 * share(threads)).round();
    let y = |speed_up: f64| (CORNER.1 - PLOT.1 * share(speed_up)).round();
    let path = |speed_up: &dyn Fn(usize) -> f64| {
        let step = |(place, &count): (usize, &usize)| {
            format!("L{} {}", x(count as f64), y(speed_up(place)))
        };
        format!(
            "M{} {}{}",
            x(1.0),
            y(1.0),
            threads.iter().enumerate().map(step).collect::<String>()
        )
    };
    let of_curve =
        |curve: &Curve| (print::plain(&curve.instance), path(&|at| curve.points[at].speed_up));
    let mut lines: Vec<_> = curves.iter().map(of_curve).zip(COLOURS.into_iter().cycle()).collect();
    lines.push((("ideal".into(), path(&|at| threads[at] as f64)), "#999"));
    if curves.len() > 1 {
        lines.push((("median".into(), path(&|at| median_speed_up(curves, at))), "#000"));
    }
    // A speed-up beyond either end of the ladder is drawn at that end, with an arrow that points on.
    let arrow = |point: &Point| {
        let tip = match point.reading {
            Reading::LessThan => 8,
            Reading::About => return None,
            Reading::AtLeast => -8,
        };
        Some(format!("M{} {}m-4 0l4 {tip}l4 {}z", x(point.threads as f64), y(point.speed_up), -tip))
    };
    let height = SIZE.1.max(40 + 18 * lines.len());
    let chart = html! {
        svg xmlns="http://www.w3.org/2000/svg" viewBox={ "0 0 " (SIZE.0) " " (height) } width=(SIZE.0) {
            style { (STYLE) }
            rect width=(SIZE.0) height=(height) fill="#fff" {}
            @for level in (0..=doublings).map(|power| f64::from(power).exp2()) {
                path.grid d={ "M" (CORNER.0) " " (y(level)) "h" (PLOT.0) "M" (x(level)) " " (CORNER.1) "v-" (PLOT.1) } {}
                text x=(CORNER.0 - 8.0) y=(y(level) + 4.0) text-anchor="end" { (level) }
                text x=(x(level)) y=(CORNER.1 + 16.0) text-anchor="middle" { (level) }
            }
            text x=(CORNER.0) y="18" { "Speed-up" @if curves[0].simulated { " (simulated)" } }
            text x=(CORNER.0 + PLOT.0 / 2.0) y=(CORNER.1 + 36.0) text-anchor="middle" { "Threads" }
            @for (place, ((name, path), colour)) in lines.iter().enumerate() {
                path d=(path) stroke=(colour) {}
                @for arrow in curves.get(place).iter().flat_map(|curve| &curve.points).filter_map(arrow) {
                    path.limit d=(arrow) stroke=(colour) {}
                }
                text x=(CORNER.0 + PLOT.0 + 16.0) y=(40 + 18 * place) fill=(colour) { (name) }
            }
        }
    };
    chart.into_string() + "\n"
}

#[cfg(test)]
mod tests {
    use slotwright::Cost;

    use super::*;

    #[test]
    fn only_a_speed_up_that_is_a_limit_has_an_arrow() {
        for (reading, arrows) in
            [(Reading::About, 0), (Reading::LessThan, 1), (Reading::AtLeast, 1)]
        {
            let point =
                Point { threads: 2, workers: 1, median: Cost::ZERO, speed_up: 1.0, reading };
            let curve = Curve {
                instance: "a".into(),
                simulated: true,
                ladder: Vec::new(),
                points: vec![point],
            };
            assert_eq!(svg(&[curve]).matches("class=\"limit\"").count(), arrows, "{reading:?}");
        }
    }
}
