//! What `solve` says at the end: to a teacher, or to a script.

use std::collections::{BTreeMap, HashSet};
use std::fmt::Display;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;
use serde::Serialize;
use serde_json::{Value, json};
use slotwright::{ConstraintCost, Cost, EngineReport, MemberReport, Report, Score, Status};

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
    members: Vec<Value>,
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
    let member = |member: &MemberReport| {
        json!({
            "name": member.name, "engine": member.engine, "seconds": seconds(member.time),
            "improvements": member.improvements, "bounds": member.bounds,
        })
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
        members: report.members.iter().map(member).collect(),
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

/// What each member and kind of neighbourhood earned.
fn contributions(report: &Report) -> Vec<String> {
    let row = |name: &str, cells: &[&dyn Display]| {
        cells
            .iter()
            .fold(format!("{:<34}", print::plain(name)), |row, cell| format!("{row}{cell:>10}"))
    };
    let mut lines = vec![String::new()];
    lines.push(row("Who searched", &[&"Seconds", &"New bests", &"Bounds"]));
    for MemberReport { name, engine, time, improvements, bounds, .. } in &report.members {
        let name = if name == engine { name.clone() } else { format!("{engine} {name}") };
        lines.push(row(&name, &[&format!("{:.1}", time.as_secs_f64()), improvements, bounds]));
    }
    let earners: Vec<_> = report.neighbourhoods.iter().filter(|kind| kind.improved > 0).collect();
    if !earners.is_empty() {
        lines.push(String::new());
        lines.push(row("Neighbourhoods that earned", &[&"Tried", &"Solved", &"Improved", &"Gain"]));
    }
    lines
        .extend(earners.iter().map(|k| row(&k.name, &[&k.calls, &k.solved, &k.improved, &k.gain])));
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
