//! `slotwright solve`: searches, and writes the best solution.

mod checkpoint;
mod progress;
mod summary;

use std::path::PathBuf;
use std::time::Instant;

use anyhow::{Result, ensure};
use slotwright::{Archive, Instance, Options, internal};
use slotwright_common::would_overwrite;

use self::checkpoint::{Checkpoint, Destination};
use self::progress::Display;
use crate::connection::Connection;
use crate::flags::{Limits, Output, Selection};
use crate::{Verdict, interrupt, print, standing};

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    search: Search,
    /// Where the result goes; may be repeated [default: <INPUT's stem>.solution.xml]
    #[arg(short, long = "output", value_name = "FILE")]
    outputs: Vec<PathBuf>,
    /// Keep the search in this folder; the same command resumes it
    #[arg(long, value_name = "DIR")]
    state: Option<PathBuf>,
    #[command(flatten)]
    connection: Connection,
}

/// What to solve, and how: here, or as a campaign.
#[derive(clap::Args)]
pub struct Search {
    /// The file with the instance
    input: PathBuf,
    #[command(flatten)]
    limits: Limits,
    /// Fixes the random choices [default: random, and printed]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// Start from the best solution in this file; the result is never worse
    #[arg(long, value_name = "SOLUTION")]
    from: Option<PathBuf>,
    #[command(flatten)]
    selection: Selection,
}

impl Search {
    /// Reads the inputs, for a search whose time began at `started`.
    pub fn read(&self, started: Instant) -> Result<(Archive, Instance, Options)> {
        let archive = self.selection.open(&self.input)?;
        let instance = archive.instance(self.selection.instance.as_deref())?;
        instance.warnings().iter().for_each(print::warning);
        let mut options = self.limits.options(self.limits.portfolio()?, started);
        if let Some(seed) = self.seed {
            options = options.seed(seed);
        }
        if let Some(path) = &self.from {
            options = options.start_from(archive.best_solution_in(path, instance.id())?);
        }
        Ok((archive, instance, options))
    }
}

pub fn run(arguments: &Arguments, output: Output) -> Result<Verdict> {
    let started = Instant::now();
    interrupt::listen()?;
    let (archive, instance, mut options) = arguments.search.read(started)?;
    let destinations = destinations(arguments, &archive, &instance)?;
    drop(archive);
    let paths: Vec<PathBuf> =
        destinations.iter().map(|destination| destination.path.clone()).collect();

    if let Some(folder) = &arguments.state {
        options = options.state(folder);
    }
    if let Some(cluster) = arguments.connection.cluster()? {
        options = options.cluster(cluster);
    }
    let has_start = arguments.search.from.is_some();
    let mut checkpoint = Checkpoint::new(destinations, has_start);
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
    if output.json {
        print::json(&standing::line(internal::campaign(&report), elapsed.as_secs_f64()))?;
    } else {
        print::result(summary::text(&report, elapsed, &paths)?)?;
    }
    Ok(if report.solution.cost().is_feasible() { Verdict::Done } else { Verdict::HardRulesBroken })
}

/// Checks the outputs, so that nothing fails after the search.
fn destinations(
    arguments: &Arguments,
    archive: &Archive,
    instance: &Instance,
) -> Result<Vec<Destination>> {
    let default = [instance.default_output()];
    let mut destinations = Vec::new();
    for path in if arguments.outputs.is_empty() { &default[..] } else { &arguments.outputs } {
        instance.check_output(path)?;
        if arguments.search.from.as_ref().is_some_and(|from| would_overwrite(path, from)) {
            let alone = archive.solutions_in(path, None).is_ok_and(|all| all.len() == 1)
                && Archive::open(path)?.instance_ids().len() <= 1;
            ensure!(
                alone,
                "{}: cannot be written: it is the --from file, and its other content would be lost",
                path.display()
            );
        }
        let earlier =
            path.is_file().then(|| archive.best_solution_in(path, instance.id()).ok()).flatten();
        destinations.push(Destination {
            path: path.clone(),
            earlier: earlier.map(|solution| solution.cost()),
        });
    }
    Ok(destinations)
}
