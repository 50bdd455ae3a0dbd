//! `slotwright solve`: searches, and writes the best solution.

mod checkpoint;
mod progress;
mod proof;
mod schedule;
mod search;
mod summary;

use std::path::PathBuf;
use std::time::Instant;

use anyhow::{Result, ensure};
use serde::Serialize;
use slotwright::{Archive, Conflict, Diagnosis, Options, Presentation, Report, internal};
use slotwright_common::would_overwrite;

use self::checkpoint::{Checkpoint, Destination};
use self::progress::Display;
pub use self::proof::check_is_certificate;
use self::proof::{Proof, ProofFiles};
use self::schedule::Schedule;
pub use self::search::{Inputs, Search};
use crate::connection::Connection;
use crate::flags::{self, Looks, Output};
use crate::pipe::Piping;
use crate::{Verdict, diff, interrupt, previous, print, standing, values};

#[derive(clap::Args)]
pub struct Arguments {
    /// Where the result goes, as .xlsx, .html, .csv, .ics or the problem's own .xml, .fet, .sol or .sln, or - for
    /// standard output; may be repeated [default: <INPUT's stem>.solution.xlsx for a workbook, else the problem's own]
    #[arg(short, long = "output", value_name = "FILE")]
    outputs: Vec<PathBuf>,
    #[command(flatten)]
    piping: Piping,
    /// Write the certificate of a school's bound, which `check --proof` verifies. What only maxSAT proves goes to FILE.cnf and FILE.drat
    #[arg(long, value_name = "FILE")]
    proof: Option<PathBuf>,
    /// Keep the search in this folder; the same command resumes it
    #[arg(long, value_name = "DIR")]
    state: Option<PathBuf>,
    /// The memory for all threads, such as 4GiB [default: the container's or the machine's]
    #[arg(long, value_name = "SIZE", value_parser = values::bytes)]
    memory: Option<u64>,
    #[command(flatten)]
    search: Search,
    #[command(flatten)]
    looks: Looks,
    #[command(flatten)]
    connection: Connection,
}

#[derive(Serialize)]
struct Line<'a> {
    #[serde(flatten)]
    line: standing::Line<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    from: Option<Replanned>,
    #[serde(skip_serializing_if = "Option::is_none")]
    fet_conflicts: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    proof: Option<&'a Proof>,
}

/// What became of the starting timetable's lessons.
#[derive(Serialize)]
struct Replanned {
    lessons: usize,
    moved: usize,
    changed: usize,
}

pub fn run(arguments: &Arguments, output: Output) -> Result<Verdict> {
    let started = Instant::now();
    let claim = arguments.piping.claim(&arguments.outputs, output)?;
    interrupt::listen()?;
    let (inputs, presentation) = (arguments.search.read(started)?, arguments.looks.presentation());
    let pipe = claim.map(|claim| claim.for_solution(&inputs.instance)).transpose()?;
    let piping_time =
        pipe.as_ref().map(|pipe| pipe.check(&inputs.instance, &presentation)).transpose()?;
    let destinations = destinations(arguments, &inputs, &presentation)?;
    let Inputs { archive, instance, mut options, earlier } = inputs;
    drop(archive);
    let paths: Vec<PathBuf> =
        destinations.iter().map(|destination| destination.path.clone()).collect();
    let proof_files = |path| ProofFiles::new(path, &instance, arguments.search.replans(), &paths);
    let proof_files = arguments.proof.as_deref().map(proof_files).transpose()?;

    if let Some(folder) = &arguments.state {
        options = options.state(folder);
    }
    if let Some(bytes) = arguments.memory {
        options = options.memory(bytes);
    }
    let cluster = arguments.connection.cluster()?;
    let is_local = cluster.is_none();
    if let Some(cluster) = cluster {
        options = options.cluster(cluster);
    }
    let writing =
        destinations.iter().map(|destination| destination.writing_time).chain(piping_time).sum();
    let schedule = Schedule::new(started, arguments.search.time(), writing);
    // A cluster's time is its own, and does not count reading and writing.
    if let Some(time) = schedule.search_time().filter(|_| is_local) {
        options = options.time(time);
        schedule.shortage().iter().for_each(print::warning);
    }
    let mut checkpoint =
        Checkpoint::new(destinations, pipe, presentation, earlier.is_some(), schedule);
    let mut display = Display::new(output.quiet, started);
    let report = slotwright::solve(&instance, &options, |progress| {
        display.update(progress);
        if let Err(fault) = checkpoint.offer(&progress.best) {
            display.say(&format!("warning: {fault}; the search goes on"));
        }
        interrupt::flow()
    })?;
    drop(display);
    for note in report.notes.iter().filter(|_| !output.quiet) {
        print::note(format_args!("note: {note}"));
    }
    report.warnings.iter().for_each(print::warning);
    checkpoint.finish(&report.solution)?;

    // A search that was resumed has run for longer than this command.
    let elapsed = started.elapsed().max(report.elapsed);
    let proof =
        proof_files.map(|files| files.write(&report, arguments.search.time())).transpose()?;
    let changes = match &earlier {
        Some(earlier) => {
            Some((earlier.changes(&report.solution.bookings()?), earlier.bookings.len()))
        }
        None => None,
    };
    if output.json {
        let replanned = changes.map(|(changes, lessons)| Replanned {
            lessons,
            moved: diff::moved(&changes),
            changed: changes.len(),
        });
        let figures = report.solution.check()?.figures;
        print::json(&Line {
            line: standing::line(internal::campaign(&report), elapsed.as_secs_f64()),
            from: replanned,
            proof: proof.as_ref(),
            fet_conflicts: figures
                .iter()
                .find(|it| it.id() == "fet_conflicts")
                .map(|it| it.value()),
        })?;
        proof.iter().flat_map(|it| &it.lines).filter(|_| !output.quiet).for_each(print::note);
    } else {
        let changes = changes.map(|(changes, lessons)| diff::summary(&instance, &changes, lessons));
        let input = arguments.search.selection.arguments(&arguments.search.input);
        let conflict = conflict(&report, &schedule);
        print::result(summary::text(
            &report,
            conflict.as_ref(),
            elapsed,
            changes,
            &input,
            &paths,
            arguments.looks.by_period,
        )?)?;
        proof.iter().flat_map(|it| &it.lines).try_for_each(print::result)?;
    }
    Ok(if report.solution.cost().is_feasible() { Verdict::Done } else { Verdict::HardRulesBroken })
}

/// The rules that contradict each other, if the timetable is not valid and they are quickly found. The search breaks
/// whichever rule is cheapest to break, which need not be one that is at fault.
fn conflict(report: &Report, schedule: &Schedule) -> Option<Conflict> {
    let time = schedule.diagnosis_time().filter(|_| !report.solution.cost().is_feasible())?;
    let options = Options::default().time(time).start_from(report.solution.clone());
    match internal::diagnose_until(report.solution.instance(), &options, &interrupt::STOP) {
        Ok(Diagnosis::Impossible(conflict)) => Some(conflict),
        _ => None,
    }
}

/// Checks the outputs, so that nothing fails after the search, and keeps what they would lose.
fn destinations(
    arguments: &Arguments,
    inputs: &Inputs,
    presentation: &Presentation,
) -> Result<Vec<Destination>> {
    let (Inputs { archive, instance, earlier, .. }, search) = (inputs, &arguments.search);
    let paths: Vec<PathBuf> = match &arguments.outputs[..] {
        [] => vec![instance.default_output()],
        named => named.iter().filter(|path| !internal::is_stream(path)).cloned().collect(),
    };
    let times = paths.iter().map(|path| flags::check_output(instance, path, presentation));
    let times = times.collect::<Result<Vec<_>, _>>()?;
    let is_new_plan =
        search.replans() || earlier.as_ref().is_some_and(|earlier| !earlier.misfits.is_empty());
    let mut destinations = Vec::new();
    for (path, writing_time) in paths.iter().zip(times) {
        let is_start = search.start.from.as_ref().is_some_and(|from| would_overwrite(path, from));
        let holder = is_start.then(|| Archive::open(path).ok()).flatten();
        let held = (path.is_file() && !(is_start && is_new_plan))
            .then(|| archive.best_solution_in(path, instance.id()).ok())
            .flatten();
        if holder.is_some() && is_new_plan {
            previous::keep(path)?;
        } else if let Some(holder) = holder {
            ensure!(
                archive.solutions_in(path, None).is_ok_and(|all| all.len() == 1)
                    && holder.instance_ids().len() <= 1,
                "{}: cannot be written: it is the --from file, and its other content would be lost",
                path.display()
            );
        } else if !(previous::is_bare_solution(path)
            && held.as_ref().is_some_and(|it| it.cost().is_feasible()))
        {
            previous::make_way(path, instance.id())?;
        }
        destinations.push(Destination {
            path: path.clone(),
            writing_time,
            earlier: held.map(|solution| solution.cost()),
        });
    }
    Ok(destinations)
}
