//! How a campaign stands, as `solve` and `campaign` print it.

use std::collections::BTreeMap;
use std::fmt::Display;

use serde::Serialize;
use serde_json::{Value, json};
use slotwright::Cost;
use slotwright::internal::PROBLEMS;
use slotwright_proto::v1::{Campaign, Contribution, Cooling, Measurement, Neighbourhood, Status};

use crate::print;

/// The JSON of `solve`.
#[derive(Serialize)]
pub struct Line<'a> {
    problem: &'a str,
    instance: &'a str,
    status: &'a str,
    hard: i64,
    soft: i64,
    bound: Option<i64>,
    seconds: f64,
    seed: u64,
    threads: u32,
    engines: Vec<Value>,
    members: Vec<Value>,
    neighbourhoods: Vec<Value>,
    measurements: Vec<Value>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    settings: &'a BTreeMap<String, f64>,
}

/// The JSON of `campaign status`.
#[derive(Serialize)]
pub struct CampaignLine<'a> {
    id: &'a str,
    state: &'a str,
    workers: u32,
    #[serde(flatten)]
    line: Line<'a>,
    warnings: &'a [String],
    caveat: Option<&'a str>,
    coolings: Vec<Value>,
    key: Option<&'a str>,
    format: &'a str,
}

pub fn line(campaign: &Campaign, seconds: f64) -> Line<'_> {
    let round = |seconds: f64| (seconds * 1000.0).round() / 1000.0;
    let engine = |Contribution { name, work, improvements, .. }: &Contribution| {
        let work = work.unwrap_or_default();
        json!({
            "name": name, "seconds": round(work.seconds), "moves": work.moves,
            "conflicts": work.conflicts, "improvements": improvements,
        })
    };
    let member = |Contribution { name, engine, work, improvements, bounds }: &Contribution| {
        json!({
            "name": name, "engine": engine, "seconds": round(work.unwrap_or_default().seconds),
            "improvements": improvements, "bounds": bounds,
        })
    };
    let neighbourhood = |(name, kind): (&String, &Neighbourhood)| {
        json!({
            "name": name, "calls": kind.calls, "solved": kind.solved,
            "improved": kind.improved, "gain": kind.gain, "effort": kind.effort,
        })
    };
    let measurement = |Measurement { member, figures }: &Measurement| {
        let figures = figures.iter().map(|figure| (figure.name.as_str(), json!(figure.value)));
        Value::from_iter(figures.chain([("member", json!(member))]))
    };
    Line {
        problem: &campaign.problem,
        instance: &campaign.instance,
        status: campaign.status().word(),
        hard: campaign.best().hard,
        soft: campaign.best().soft,
        bound: campaign.bound,
        seconds: round(seconds),
        seed: campaign.seed,
        threads: campaign.threads,
        engines: campaign.engines.iter().map(engine).collect(),
        members: campaign.members.iter().map(member).collect(),
        neighbourhoods: campaign.neighbourhoods.iter().map(neighbourhood).collect(),
        measurements: campaign.measurements.iter().map(measurement).collect(),
        settings: &campaign.settings,
    }
}

pub fn campaign_line(campaign: &Campaign) -> CampaignLine<'_> {
    let Campaign { id, workers, seconds, warnings, .. } = campaign;
    let (state, line) = (campaign.state().word(), line(campaign, *seconds));
    let caveat = Some(&*campaign.caveat).filter(|text| !text.is_empty());
    let cooling = |it: &Cooling| {
        let cost = it.cost.unwrap_or_default();
        json!({
            "member": it.member, "progress": it.progress, "temperature": it.temperature,
            "hard": cost.hard, "soft": cost.soft, "checkpoint_age_seconds": it.checkpoint_age_seconds,
            "walkers": it.walkers, "crew_threads": it.crew_threads, "crew_worth": it.crew_worth,
            "resampling_gain": it.resampling_gain,
        })
    };
    let coolings = campaign.coolings.iter().map(cooling).collect();
    let key = Some(&*campaign.key).filter(|text| !text.is_empty());
    CampaignLine {
        id,
        state,
        workers: *workers,
        line,
        warnings,
        caveat,
        coolings,
        key,
        format: usual_format(campaign),
    }
}

/// The extension of the campaign's own files with solutions. It becomes part of a path, so it is never the coordinator's text.
pub fn own_format(campaign: &Campaign) -> &'static str {
    // A newer coordinator may have a problem that this program does not know. Each can be had as a workbook.
    let usual = PROBLEMS.named(&campaign.problem).map_or("xlsx", |problem| problem.extension());
    foreign_format(campaign).unwrap_or(usual)
}

/// The extension of another program's files, if the campaign's instance was read from one.
pub fn foreign_format(campaign: &Campaign) -> Option<&'static str> {
    let mut known =
        PROBLEMS.named(&campaign.problem).into_iter().flat_map(|it| it.foreign_extensions());
    known.find(|&&it| it == campaign.own_format).copied()
}

/// The format in which the campaign's user expects its solution.
pub fn usual_format(campaign: &Campaign) -> &'static str {
    if campaign.from_workbook { "xlsx" } else { own_format(campaign) }
}

/// What has to follow the campaign's cost, if that is not simply the instance's.
pub fn caveat(campaign: &Campaign) -> String {
    match &*campaign.caveat {
        "" => String::new(),
        text => format!(" [{}]", print::plain(text)),
    }
}

/// One line for people.
pub fn brief(campaign: &Campaign) -> String {
    let state = match (campaign.is_running(), campaign.workers) {
        (true, 0) => "waiting for a worker".into(),
        (true, workers) => format!("running on {}", print::count(workers as usize, "worker")),
        (false, _) => format!("{} ({})", campaign.state().word(), print::plain(&campaign.ending)),
    };
    let status = match campaign.status() {
        Status::Optimal => "optimal",
        Status::Feasible => "valid",
        Status::Infeasible => "none can be valid",
        Status::Unknown | Status::Unspecified => "not valid",
    };
    let bound = campaign.bound.map(|bound| format!(", bound {bound}")).unwrap_or_default();
    let span =
        |seconds: f64| humantime::format_duration(slotwright_proto::duration(seconds.round()));
    let limit =
        campaign.limit_seconds.map(|limit| format!(" of {}", span(limit))).unwrap_or_default();
    let (id, instance) = (print::plain(&campaign.id), print::plain(&campaign.instance));
    let (cost, time, caveat) = (campaign.best(), span(campaign.seconds), caveat(campaign));
    format!("{id}  {instance}  best {cost} ({status}){bound}{caveat} after {time}{limit}, {state}")
}

/// One line on a running cooling.
pub fn cooling(cooling: &Cooling) -> String {
    let Cooling { progress, temperature, checkpoint_age_seconds: age, .. } = cooling;
    let (member, cost) =
        (print::plain(&cooling.member), Cost::from(cooling.cost.unwrap_or_default()));
    let (percent, walkers) = (100.0 * progress, print::count(cooling.walkers as usize, "walker"));
    format!(
        "{member} is {percent:.0}% through its cooling, with {walkers}: cost {cost} at temperature \
         {temperature:.3}, {age:.0} s ago"
    )
}

/// Tables of what each member and kind of neighbourhood earned, of what was measured, and of the
/// changed settings, each after an empty line.
pub fn contributions(campaign: &Campaign) -> Vec<String> {
    let row = |name: &str, cells: &[&dyn Display]| {
        let start = format!("{:<34}", print::plain(name));
        cells.iter().fold(start, |row, cell| format!("{row}{cell:>10}"))
    };
    let mut lines = Vec::new();
    if !campaign.members.is_empty() {
        lines.extend([String::new(), row("Who searched", &[&"Seconds", &"New bests", &"Bounds"])]);
    }
    for Contribution { name, engine, work, improvements, bounds } in &campaign.members {
        let name = if name == engine { name.clone() } else { format!("{engine} {name}") };
        let seconds = format!("{:.1}", work.unwrap_or_default().seconds);
        lines.push(row(&name, &[&seconds, improvements, bounds]));
    }
    let mut earners =
        campaign.neighbourhoods.iter().filter(|(_, kind)| kind.improved > 0).peekable();
    if earners.peek().is_some() {
        let headings =
            row("Neighbourhoods that earned", &[&"Tried", &"Solved", &"Improved", &"Gain"]);
        lines.extend([String::new(), headings]);
    }
    lines.extend(earners.map(|(name, k)| row(name, &[&k.calls, &k.solved, &k.improved, &k.gain])));
    lines.extend(measurements(&campaign.measurements));
    if !campaign.settings.is_empty() {
        lines.extend([String::new(), row("Changed settings", &[&"Value"])]);
    }
    lines.extend(campaign.settings.iter().map(|(name, value)| row(name, &[value])));
    lines
}

/// A table for each series of measurements with the same member and the same figures.
fn measurements(all: &[Measurement]) -> Vec<String> {
    let headings = |row: &Measurement| -> Vec<String> {
        row.figures.iter().map(|figure| print::plain(&figure.name).replace('_', " ")).collect()
    };
    let mut lines = Vec::new();
    for series in all.chunk_by(|a, b| a.member == b.member && headings(a) == headings(b)) {
        let (member, headings) = (print::plain(&series[0].member), headings(&series[0]));
        lines.extend([String::new(), format!("Measured by {member}"), headings.join("  ")]);
        for row in series {
            let cells = row.figures.iter().zip(&headings).map(|(figure, heading)| {
                let digits = if figure.value.fract() == 0.0 { 0 } else { 4 };
                format!("{:>width$.digits$}", figure.value, width = heading.len())
            });
            lines.push(cells.collect::<Vec<_>>().join("  "));
        }
    }
    lines
}
