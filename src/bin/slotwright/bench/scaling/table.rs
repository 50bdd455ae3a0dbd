//! The speed-ups as tables.

use anyhow::Result;

use super::{Curve, Point, Reading};
use crate::bench::table::{csv_text, markdown_text, median};

/// The median over the instances of the speed-up at one place of their curves.
pub(super) fn median_speed_up(curves: &[Curve], place: usize) -> f64 {
    median(curves.iter().map(|curve| Some(curve.points[place].speed_up))).unwrap_or(1.0)
}

pub fn markdown(curves: &[Curve]) -> String {
    let mut text = String::from(
        "| Instance | Threads | Workers | Median | Speed-up |\n| --- | ---: | ---: | ---: | ---: |\n",
    );
    for Curve { instance, points, .. } in curves {
        for Point { threads, workers, median, speed_up, reading } in points {
            let sign = match reading {
                Reading::LessThan => "below ",
                Reading::About => "",
                Reading::AtLeast => "at least ",
            };
            let instance = markdown_text(instance);
            text += &format!(
                "| {instance} | {threads} | {workers} | {median} | {sign}{speed_up:.1} |\n"
            );
        }
    }
    if let [first, _, ..] = curves {
        for (place, Point { threads, workers, .. }) in first.points.iter().enumerate() {
            let speed_up = median_speed_up(curves, place);
            text += &format!("| Median | {threads} | {workers} | | {speed_up:.1} |\n");
        }
    }
    text += "\n| Instance | One thread's median, by its multiple of the budget |\n| --- | --- |\n";
    for Curve { instance, ladder, .. } in curves {
        let rungs: Vec<String> =
            ladder.iter().map(|it| format!("{}×: {}", it.budgets, it.median)).collect();
        text += &format!("| {} | {} |\n", markdown_text(instance), rungs.join(", "));
    }
    if curves.iter().any(|curve| curve.simulated) {
        text +=
            "\nThese speed-ups are simulated: work is counted, and cooperation is charged for.\n";
    }
    text
}

pub fn csv(curves: &[Curve]) -> Result<String> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    let header = "instance,simulated,threads,workers,median_hard,median_soft,speed_up,reading";
    writer.write_record(header.split(','))?;
    for Curve { instance, simulated, points, .. } in curves {
        for Point { threads, workers, median, speed_up, reading } in points {
            let (cost, speed_up) = ((median.hard, median.soft), format!("{speed_up:.2}"));
            writer.serialize((
                csv_text(instance),
                simulated,
                threads,
                workers,
                cost,
                speed_up,
                reading,
            ))?;
        }
    }
    Ok(String::from_utf8(writer.into_inner()?)?)
}
