//! What `solve` says to a teacher at the end.

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;
use slotwright::{Conflict, ConstraintCost, Cost, Report, Score, Status, internal};
use slotwright_common::extension;

use crate::explain::conflict::reasons;
use crate::{interrupt, print, standing};

/// So many broken rules are spelt out.
const SENTENCES: usize = 10;

pub fn text(
    report: &Report,
    conflict: Option<&Conflict>,
    elapsed: Duration,
    changes: Option<String>,
    input: &[String],
    paths: &[PathBuf],
    is_by_period: bool,
) -> Result<String> {
    let score = report.solution.check()?;
    let verdict = match conflict.map_or(report.status, |_| Status::Infeasible) {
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
    match conflict {
        Some(conflict) => lines[0] += &reasons(conflict),
        None => lines.extend(faults(&score, true, "Required rules that are broken")),
    }
    if !score.cost.is_feasible() {
        let broken = report.solution.faults()?.into_iter().filter(|fault| fault.required);
        lines.push(format!(
            "\n{}:{}",
            if conflict.is_some() {
                "Something had to give way, so in this timetable"
            } else {
                "In particular"
            },
            print::indented(&broken.map(|it| it.sentence + ".").collect::<Vec<_>>(), SENTENCES)
        ));
    }
    lines.extend(faults(&score, false, "Wishes that are not met"));
    lines.push(format!(
        "\nCost {} (required rules/wishes; lower is better){} after {:.1} s on {}, seed {}{}.",
        score.cost,
        print::figures(&score),
        elapsed.as_secs_f64(),
        print::count(report.threads, "thread"),
        report.seed,
        if interrupt::requested() { "; stopped on request" } else { "" }
    ));
    if let Some(bound) = report.bound.filter(|&bound| bound > 0 && report.status != Status::Optimal)
    {
        lines.push(format!("No valid timetable costs less than 0/{bound}."));
    }
    lines.extend(standing::contributions(internal::campaign(report)));
    lines.push(String::new());
    lines.extend(changes);
    lines.extend(paths.iter().map(|path| format!("The timetable is in {}", path.display())));
    let quoted = |word: &str| shlex::try_quote(word).unwrap_or_default().into_owned();
    let input = input.iter().map(|word| quoted(word)).collect::<Vec<_>>().join(" ");
    let [own, _] = internal::own_formats(report.solution.instance());
    let readable: &[&str] = if is_by_period { &[own, "xlsx"] } else { &[own, "xlsx", "csv"] };
    let is_read_back = |path: &&PathBuf| readable.contains(&&*extension(path));
    if conflict.is_some() {
        lines.push(format!("To look at the contradiction for longer: slotwright explain {input}"));
    } else if !score.cost.is_feasible() {
        lines.push(format!(
            "To learn whether the rules contradict each other, and which: slotwright explain {input}"
        ));
    } else if let Some(path) = paths.iter().find(is_read_back).filter(|_| score.cost != Cost::ZERO)
    {
        lines.push(format!(
            "To see what costs what: slotwright explain {input} {}",
            quoted(&path.to_string_lossy())
        ));
    }
    Ok(lines.join("\n"))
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
    let rules: BTreeSet<&String> = constraints.iter().map(|constraint| &constraint.name).collect();
    let rules = match Vec::from_iter(rules)[..] {
        [only] => format!("\"{}\"", print::plain(only)),
        ref several => print::count(several.len(), "rule"),
    };
    let whom =
        if names.is_empty() { String::new() } else { format!(": {}", print::some_of(&names)) };
    (cost, format!("{cost:>8}  {} ({rules}){whom}", constraints[0].meaning))
}
