//! What `solve` says at the end: to a teacher, or to a script.

use std::collections::{BTreeMap, HashSet};
use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;
use serde::Serialize;
use slotwright::{EngineReport, Report, Score, Status};

use crate::print;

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
}

#[derive(Serialize)]
struct Engine<'a> {
    name: &'a str,
    seconds: f64,
    moves: u64,
    improvements: u64,
}

pub fn json<'a>(report: &'a Report, elapsed: Duration) -> Line<'a> {
    let seconds = |time: Duration| time.as_millis() as f64 / 1000.0;
    let engine = |engine: &'a EngineReport| Engine {
        name: &engine.name,
        seconds: seconds(engine.time),
        moves: engine.moves,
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
    }
}

pub fn text(report: &Report, elapsed: Duration, paths: &[PathBuf]) -> Result<String> {
    let score = report.solution.check()?;
    let verdict = match report.status {
        Status::Optimal => "the timetable is valid, and none can be better.",
        Status::Feasible => "the timetable is valid: every required rule holds.",
        _ => {
            "the timetable is NOT valid. A longer --time may help, unless the rules contradict each other."
        }
    };
    let mut lines = vec![format!("{}: {verdict}", print::plain(report.solution.instance().id()))];
    lines.extend(faults(&score, true, "Required rules that are broken"));
    lines.extend(faults(&score, false, "Wishes that are not met"));
    lines.push(format!(
        "\nCost {} (required rules/wishes; lower is better) after {:.1} s on {}, seed {}.",
        score.cost,
        elapsed.as_secs_f64(),
        print::count(report.threads, "thread"),
        report.seed
    ));
    lines.extend(paths.iter().map(|path| format!("The timetable is in {}", path.display())));
    Ok(lines.join("\n"))
}

/// A line for each kind of fault, the dearest first, with whom it concerns.
fn faults(score: &Score, required: bool, heading: &str) -> Vec<String> {
    let mut kinds: BTreeMap<&str, (i64, Vec<&str>)> = BTreeMap::new();
    let mut named = HashSet::new();
    for constraint in score.constraints.iter().filter(|c| c.required == required && c.cost > 0) {
        let (cost, names) = kinds.entry(&constraint.meaning).or_default();
        *cost += constraint.cost;
        let points = constraint.points.iter().map(String::as_str);
        names.extend(points.filter(|&name| named.insert((&constraint.meaning, name))));
    }
    let mut kinds: Vec<_> = kinds.into_iter().collect();
    kinds.sort_by_key(|&(_, (cost, _))| -cost);
    let heading = (!kinds.is_empty()).then(|| format!("\n{heading}, in penalty points:"));
    let lines = kinds
        .iter()
        .map(|(meaning, (cost, names))| format!("{cost:>8}  {meaning}: {}", print::some_of(names)));
    heading.into_iter().chain(lines).collect()
}
