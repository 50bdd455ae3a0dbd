//! `slotwright solve`: searches, and writes the best solution.

mod checkpoint;
mod progress;
mod summary;

use std::path::PathBuf;
use std::time::Instant;

use anyhow::{Result, ensure};
use slotwright::{Archive, Instance, Solution};
use slotwright_common::would_overwrite;

use self::checkpoint::{Checkpoint, Destination};
use self::progress::Display;
use crate::flags::{Limits, Output, Selection};
use crate::{Verdict, interrupt, print};

#[derive(clap::Args)]
pub struct Arguments {
    /// The file with the instance
    input: PathBuf,
    /// Where the result goes; may be repeated [default: <INPUT's stem>.solution.xml]
    #[arg(short, long = "output", value_name = "FILE")]
    outputs: Vec<PathBuf>,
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

pub fn run(arguments: &Arguments, output: Output) -> Result<Verdict> {
    let started = Instant::now();
    interrupt::listen()?;
    let Job { instance, from, destinations } = prepare(arguments)?;
    let paths: Vec<PathBuf> =
        destinations.iter().map(|destination| destination.path.clone()).collect();

    let mut options = arguments.limits.options(arguments.limits.portfolio()?, started.elapsed());
    if let Some(seed) = arguments.seed {
        options = options.seed(seed);
    }
    let mut checkpoint = Checkpoint::new(destinations, from.is_some());
    if let Some(from) = from {
        options = options.start_from(from);
    }
    let mut display = Display::new(output.quiet, started);
    let report = slotwright::solve(&instance, &options, |progress| {
        display.update(progress);
        if let Err(fault) = checkpoint.offer(&progress.best) {
            display.warn(&format!("{fault}; the search goes on"));
        }
        interrupt::flow()
    })?;
    drop(display);
    for note in report.notes.iter().filter(|_| !output.quiet) {
        print::note(format_args!("note: {note}"));
    }
    report.warnings.iter().for_each(print::warning);
    checkpoint.finish(&report.solution)?;

    if output.json {
        print::json(&summary::json(&report, started.elapsed()))?;
    } else {
        print::result(summary::text(&report, started.elapsed(), &paths)?)?;
    }
    Ok(if report.solution.cost().is_feasible() { Verdict::Done } else { Verdict::HardRulesBroken })
}

struct Job {
    instance: Instance,
    from: Option<Solution>,
    destinations: Vec<Destination>,
}

/// Reads the inputs and checks the outputs, so that nothing fails after the search.
fn prepare(arguments: &Arguments) -> Result<Job> {
    let archive = arguments.selection.open(&arguments.input)?;
    let instance = archive.instance(arguments.selection.instance.as_deref())?;
    instance.warnings().iter().for_each(print::warning);
    let from = arguments
        .from
        .as_ref()
        .map(|path| archive.best_solution_in(path, instance.id()))
        .transpose()?;
    let default = [instance.default_output()];
    let mut destinations = Vec::new();
    for path in if arguments.outputs.is_empty() { &default[..] } else { &arguments.outputs } {
        instance.check_output(path)?;
        if arguments.from.as_ref().is_some_and(|from| would_overwrite(path, from)) {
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
    Ok(Job { instance, from, destinations })
}
