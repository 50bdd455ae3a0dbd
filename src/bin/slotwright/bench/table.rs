//! The results of a benchmark: a row for each instance and solver.

use std::cmp::Ordering;

use anyhow::Result;
use serde::Serialize;
use slotwright::Cost;

use super::journal::Measurement;
use crate::print;

#[derive(Serialize)]
pub struct Row {
    pub instance: String,
    pub solver: String,
    pub best_known: Option<Cost>,
    runs: usize,
    valid_runs: usize,
    pub median: Option<Cost>,
    pub best: Option<Cost>,
    pub bound: Option<i64>,
    first_valid_seconds: Option<f64>,
    moves_per_second: Option<f64>,
    seconds: Option<f64>,
    #[serde(skip)]
    pub measurements: Vec<Measurement>,
}

impl Row {
    pub fn new(
        instance: &str,
        solver: &str,
        best_known: Option<Cost>,
        runs: &[Measurement],
    ) -> Self {
        let costs = runs.iter().map(|run| run.cost);
        Self {
            instance: instance.into(),
            solver: solver.into(),
            best_known,
            runs: runs.len(),
            valid_runs: costs.clone().flatten().filter(|cost| cost.is_feasible()).count(),
            median: median(costs.clone()),
            best: costs.flatten().min(),
            bound: runs.iter().filter_map(|run| run.bound).max(),
            first_valid_seconds: median(runs.iter().map(|run| run.first_valid)),
            moves_per_second: median(runs.iter().map(|run| run.moves_per_second)),
            seconds: median(runs.iter().map(|run| Some(run.seconds))),
            measurements: runs.to_vec(),
        }
    }
}

/// The middle value, or the higher of the middle two. A missing value is higher than all others.
pub fn median<T: Copy + PartialOrd>(values: impl ExactSizeIterator<Item = Option<T>>) -> Option<T> {
    let middle = values.len() / 2;
    let mut present: Vec<T> = values.flatten().collect();
    present.sort_by(|a, b| a.partial_cmp(b).unwrap_or(Ordering::Equal));
    present.get(middle).copied()
}

pub fn markdown(rows: &[Row]) -> String {
    let mut text = String::from(
        "| Instance | Solver | Best known | Median | Best | Bound | Valid runs | First valid (s) | Moves/s a thread | Time (s) |\n\
         | --- | --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: |\n",
    );
    for row in rows {
        let cells = [
            Some(markdown_text(&row.instance)),
            Some(markdown_text(&row.solver)),
            row.best_known.map(|cost| cost.to_string()),
            row.median.map(|cost| cost.to_string()),
            row.best.map(|cost| cost.to_string()),
            row.bound.map(|bound| bound.to_string()),
            Some(format!("{} of {}", row.valid_runs, row.runs)),
            row.first_valid_seconds.map(|seconds| format!("{seconds:.2}")),
            row.moves_per_second.map(|rate| format!("{:.2} M", rate / 1e6)),
            row.seconds.map(|seconds| format!("{seconds:.1}")),
        ];
        text +=
            &format!("| {} |\n", cells.map(|cell| cell.unwrap_or_else(|| "-".into())).join(" | "));
    }
    text
}

pub fn markdown_text(text: &str) -> String {
    let mut escaped = String::new();
    for c in print::plain(text).chars() {
        if "\\`*_[]<>|&~$".contains(c) {
            escaped.push('\\');
        }
        escaped.push(c);
    }
    escaped
}

/// Hard and soft costs have a column each, because a spreadsheet reads `3/12` as a date.
pub fn csv(rows: &[Row]) -> Result<String> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    let header = "instance,solver,runs,valid_runs,best_known_hard,best_known_soft,median_hard,\
                  median_soft,best_hard,best_soft,first_valid_seconds,moves_per_second,seconds,bound";
    writer.write_record(header.split(','))?;
    for row in rows {
        let costs = [row.best_known, row.median, row.best]
            .map(|cost| (cost.map(|c| c.hard), cost.map(|c| c.soft)));
        let seconds = |seconds: Option<f64>| seconds.map(|seconds| format!("{seconds:.3}"));
        writer.serialize((
            (csv_text(&row.instance), csv_text(&row.solver), row.runs, row.valid_runs),
            costs,
            (
                seconds(row.first_valid_seconds),
                row.moves_per_second.map(|rate| rate as u64),
                seconds(row.seconds),
                row.bound,
            ),
        ))?;
    }
    Ok(String::from_utf8(writer.into_inner()?)?)
}

/// Keeps a spreadsheet from running a name as a formula.
pub fn csv_text(text: &str) -> String {
    let text = print::plain(text);
    if text.trim_start().starts_with(['=', '+', '-', '@']) { format!("'{text}") } else { text }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn row(name: &str, costs: &[Option<(i64, i64)>]) -> Row {
        let run = |cost: &Option<(i64, i64)>| Measurement {
            cost: cost.map(|(hard, soft)| Cost::new(hard, soft)),
            ..Default::default()
        };
        Row::new(name, "s", None, &costs.iter().map(run).collect::<Vec<_>>())
    }

    #[test]
    fn a_run_without_an_answer_counts_as_the_worst() {
        let row = row("a", &[None, Some((0, 9)), Some((1, 0))]);
        assert_eq!((row.median, row.best), (Some(Cost::new(1, 0)), Some(Cost::new(0, 9))));
        assert_eq!((row.valid_runs, row.runs), (1, 3));
    }

    #[test]
    fn a_name_stays_text_in_both_formats() {
        let rows = [row("=A1|<b>,\"x\"", &[Some((0, 1))])];
        assert!(markdown(&rows).contains(r#"| =A1\|\<b\>,"x" | s | - | 0/1 |"#));
        assert!(
            csv(&rows).unwrap().contains("\n\"'=A1|<b>,\"\"x\"\"\",s,1,1,,,0,1,0,1,,,0.000,\n")
        );
    }
}
