//! What `solve` says at the end: to a teacher, or to a script.

use std::collections::{BTreeMap, HashSet};
use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;
use serde::Serialize;
use serde_json::{Value, json};
use slotwright::{ConstraintCost, Cost, EngineReport, Report, Score, Status};

use crate::{interrupt, print};

#[derive(Serialize)]
pub struct Line<'a> {
    problem: &'a str,
    instance: &'a str,
    status: String,
    hard: i64,
    soft: i64,
    bound: Option<i64>,
    seconds: f64,
    seed: u64,
    threads: usize,
    engines: Vec<Engine<'a>>,
    neighbourhoods: Vec<Value>,
}

#[derive(Serialize)]
struct Engine<'a> {
    name: &'a str,
    seconds: f64,
    moves: u64,
    conflicts: u64,
    improvements: u64,
}

pub fn json<'a>(report: &'a Report, elapsed: Duration) -> Line<'a> {
    let seconds = |time: Duration| time.as_millis() as f64 / 1000.0;
    let engine = |engine: &'a EngineReport| Engine {
        name: &engine.name,
        seconds: seconds(engine.time),
        moves: engine.moves,
        conflicts: engine.conflicts,
        improvements: engine.improvements,
    };
    Line {
        problem: report.solution.instance().problem(),
        instance: report.solution.instance().id(),
        status: report.status.to_string(),
        hard: report.solution.cost().hard,
        soft: report.solution.cost().soft,
        bound: report.bound,
        seconds: seconds(elapsed),
        seed: report.seed,
        threads: report.threads,
        engines: report.engines.iter().map(engine).collect(),
        neighbourhoods: report
            .neighbourhoods
            .iter()
            .map(|kind| {
                json!({
                    "name": kind.name, "calls": kind.calls, "solved": kind.solved,
                    "improved": kind.improved, "gain": kind.gain, "effort": kind.effort,
                })
            })
            .collect(),
    }
}

pub fn text(report: &Report, elapsed: Duration, paths: &[PathBuf]) -> Result<String> {
    let score = report.solution.check()?;
    let verdict = match report.status {
        Status::Optimal => "the timetable is valid, and none can be better.",
        Status::Infeasible => {
            "the timetable is NOT valid, and none can be: the required rules contradict each other."
        }
        Status::Feasible => "the timetable is valid: every required rule holds.",
        _ => {
            "the timetable is NOT valid. A longer --time may help, unless the rules contradict each other."
        }
    };
    let mut lines = vec![format!("{}: {verdict}", print::plain(report.solution.instance().id()))];
    lines.extend(faults(&score, true, "Required rules that are broken"));
    lines.extend(faults(&score, false, "Wishes that are not met"));
    lines.push(format!(
        "\nCost {} (required rules/wishes; lower is better) after {:.1} s on {}, seed {}{}.",
        score.cost,
        elapsed.as_secs_f64(),
        print::count(report.threads, "thread"),
        report.seed,
        if interrupt::requested() { "; stopped on request" } else { "" }
    ));
    if let Some(bound) = report.bound.filter(|&bound| bound > 0 && report.status != Status::Optimal)
    {
        lines.push(format!("No valid timetable costs less than 0/{bound}."));
    }
    lines.extend(contributions(report));
    lines.extend(paths.iter().map(|path| format!("The timetable is in {}", path.display())));
    if score.cost != Cost::ZERO {
        lines.push(
            "\"slotwright check --all\" with that file lists every rule and whom it concerns."
                .into(),
        );
    }
    Ok(lines.join("\n"))
}

/// What each engine and kind of neighbourhood earned, if there was more than annealing.
fn contributions(report: &Report) -> Vec<String> {
    if report.engines.iter().all(|engine| engine.conflicts == 0) {
        return Vec::new();
    }
    let mut lines = vec![format!("\n{:<20}{:>10}{:>14}", "Engine", "Seconds", "Improvements")];
    for engine in &report.engines {
        lines.push(format!(
            "{:<20}{:>10.1}{:>14}",
            engine.name,
            engine.time.as_secs_f64(),
            engine.improvements
        ));
    }
    if !report.neighbourhoods.is_empty() {
        lines.push(format!(
            "\n{:<20}{:>10}{:>10}{:>10}{:>10}",
            "Neighbourhood", "Tried", "Solved", "Improved", "Gain"
        ));
    }
    for kind in &report.neighbourhoods {
        let name = print::plain(&kind.name);
        lines.push(format!(
            "{name:<20}{:>10}{:>10}{:>10}{:>10}",
            kind.calls, kind.solved, kind.improved, kind.gain
        ));
    }
    lines.push(String::new());
    lines
}

/// A line for each kind of fault, the dearest first.
fn faults(score: &Score, required: bool, heading: &str) -> Vec<String> {
    let mut kinds: BTreeMap<&str, Vec<&ConstraintCost>> = BTreeMap::new();
    for constraint in score.constraints.iter().filter(|c| c.required == required && c.cost > 0) {
        kinds.entry(&constraint.meaning).or_default().push(constraint);
    }
    let mut lines: Vec<(i64, String)> =
        kinds.values().map(|constraints| fault(constraints)).collect();
    lines.sort_by_key(|&(cost, _)| -cost);
    let heading = (!lines.is_empty()).then(|| format!("\n{heading}, in penalty points:"));
    heading.into_iter().chain(lines.into_iter().map(|(_, line)| line)).collect()
}

/// The cost of some constraints of one kind, and a line on what is wrong and whom it concerns.
fn fault(constraints: &[&ConstraintCost]) -> (i64, String) {
    let cost = constraints.iter().map(|constraint| constraint.cost).sum();
    let mut seen = HashSet::new();
    let points = constraints.iter().flat_map(|constraint| &constraint.points);
    let names: Vec<&String> = points.filter(|&name| seen.insert(name)).collect();
    let rules = match constraints {
        [only] => format!("\"{}\"", print::plain(&only.name)),
        _ => print::count(constraints.len(), "rule"),
    };
    (cost, format!("{cost:>8}  {} ({rules}): {}", constraints[0].meaning, print::some_of(&names)))
}
