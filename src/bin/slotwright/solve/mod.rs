//! `slotwright solve`: searches, and writes the best solution.

mod checkpoint;
mod progress;
mod summary;

use std::path::PathBuf;
use std::time::Instant;

use anyhow::Result;
use slotwright::{Instance, Solution};

use self::checkpoint::Checkpoint;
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
    let (instance, from) = read(arguments)?;
    let mut paths = arguments.outputs.clone();
    if paths.is_empty() {
        paths.push(instance.default_output());
    }
    paths.iter().try_for_each(|path| instance.check_output(path))?;
    interrupt::listen()?;

    let mut options = arguments.limits.options(started.elapsed());
    if let Some(seed) = arguments.seed {
        options = options.seed(seed);
    }
    if let Some(from) = from {
        options = options.start_from(from);
    }
    let mut display = Display::new(output.quiet, started);
    let mut checkpoint = Checkpoint::new(&paths);
    let report = slotwright::solve(&instance, &options, |progress| {
        display.update(progress);
        if let Err(fault) = checkpoint.offer(&progress.best) {
            display.warn(&format!("{fault}; the search goes on"));
        }
        interrupt::flow()
    })?;
    drop(display);
    report.warnings.iter().for_each(print::warning);
    checkpoint.finish(&report.solution)?;

    if output.json {
        print::json(&summary::json(&report, started.elapsed()))?;
    } else {
        print::result(summary::text(&report, started.elapsed(), &paths)?)?;
    }
    Ok(if report.solution.cost().is_feasible() { Verdict::Done } else { Verdict::HardRulesBroken })
}

fn read(arguments: &Arguments) -> Result<(Instance, Option<Solution>)> {
    let archive = arguments.selection.open(&arguments.input)?;
    let instance = archive.instance(arguments.selection.instance.as_deref())?;
    let from = arguments.from.as_ref().map(|path| archive.best_solution_in(path, instance.id()));
    Ok((instance, from.transpose()?))
}
