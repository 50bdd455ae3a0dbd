//! `slotwright bench`: instances × seeds, ours beside a peer's, in one table.

mod best_known;
mod chart;
mod format;
mod journal;
mod peer;
mod ranking;
mod runner;
mod scaling;
mod table;

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use slotwright::{Archive, Error, Instance, Portfolio};
use slotwright_common::{check_writable, would_overwrite, write_atomically};

use self::best_known::BestKnown;
use self::format::{Format, Results};
use self::peer::Peer;
use self::ranking::{MOST_SOLVERS, Ranking};
use self::runner::{Runner, Size};
use self::table::Row;
use crate::flags::{Limits, Output, Selection};
use crate::{Verdict, interrupt, print, values};

#[derive(clap::Args)]
pub struct Arguments {
    /// Files with instances
    #[arg(required = true, value_name = "INPUT")]
    inputs: Vec<PathBuf>,
    /// Also write the table to this .md or .csv file, or a chart to this .svg file; may be repeated
    #[arg(short, long = "output", value_name = "FILE")]
    outputs: Vec<PathBuf>,
    /// Runs of each instance, with the seeds 1 to N
    #[arg(long, value_name = "N", default_value_t = 3, value_parser = clap::value_parser!(u64).range(1..))]
    seeds: u64,
    #[command(flatten)]
    limits: Limits,
    /// A TSV file with the columns instance and best_known, or file, best_hard and best_soft
    #[arg(long, value_name = "TSV")]
    best_known: Option<PathBuf>,
    /// End a run when it reaches its best known cost
    #[arg(long, requires = "best_known", conflicts_with = "target")]
    until_best_known: bool,
    /// Where finished runs are kept; the same command resumes from there
    #[arg(long, value_name = "FILE", default_value = "slotwright-bench.jsonl")]
    runs: PathBuf,
    /// Keep the solution of each of slotwright's runs in this folder, named by its instance and its cost
    #[arg(long, value_name = "DIR")]
    solutions: Option<PathBuf>,
    /// Run each of these members alone, rank them, and pick the sets that complement each other
    /// [default: the problem's maxSAT configurations]
    #[arg(long, value_name = "A,B", value_delimiter = ',', num_args = 0..=1, require_equals = true)]
    #[arg(conflicts_with_all = ["portfolio", "engines", "maxsat_program"])]
    rank: Option<Vec<String>>,
    /// Measure the speed-up at each of these numbers of threads. --time or --effort is then each thread's budget
    #[arg(long, value_name = "N,N", value_delimiter = ',', value_parser = values::positive)]
    #[arg(conflicts_with_all = ["threads", "rank", "peer", "stall", "target", "best_known"])]
    scaling: Vec<usize>,
    /// Also run this solver; {input}, {output}, {seconds}, {seed} and {threads} are filled in
    #[arg(long, value_name = "COMMAND")]
    peer: Option<Peer>,
    /// What the table calls the peer
    #[arg(long, value_name = "NAME", default_value = "peer", requires = "peer")]
    peer_name: String,
    /// When to kill a peer that has not ended [default: twice the time, plus a minute]
    #[arg(long, value_name = "TIME", value_parser = values::duration, requires = "peer")]
    peer_timeout: Option<Duration>,
    #[command(flatten)]
    selection: Selection,
}

/// One instance of one input.
struct Case<'a> {
    path: &'a Path,
    archive: &'a Archive,
    instance: Instance,
}

/// Whoever has a row in the table.
struct Solver<'a> {
    name: String,
    kind: SolverKind<'a>,
}

enum SolverKind<'a> {
    Ours(Option<Portfolio>),
    Peer(&'a Peer),
}

pub fn run(arguments: &Arguments, output: Output) -> Result<Verdict> {
    let best_known =
        arguments.best_known.as_deref().map(BestKnown::read).transpose()?.unwrap_or_default();
    let formats: Vec<Format> = arguments
        .outputs
        .iter()
        .map(|path| check_output(path, arguments))
        .collect::<Result<_>>()?;
    // A faulty input is found now, and not after hours.
    let mut solvers = Vec::new();
    for path in &arguments.inputs {
        for_each_case(path, arguments, |case| {
            if solvers.is_empty() {
                solvers = self::solvers(arguments, &case.instance)?;
            }
            // Each problem has its own engines and settings.
            for solver in &solvers {
                if let SolverKind::Ours(portfolio) = &solver.kind {
                    let largest = arguments.scaling.iter().max();
                    let limits = &arguments.limits;
                    let size =
                        largest.map_or(Size::of(limits), |&it| scaling::together(limits, it));
                    let options = size.limits(limits).options(portfolio.clone(), Instant::now());
                    options.check(&case.instance)?;
                }
            }
            Ok(())
        })?;
    }
    if let Some(folder) = &arguments.solutions {
        std::fs::create_dir_all(folder).with_context(|| unwritable(folder))?;
    }
    let mut runner = Runner::new(arguments, output)?;
    interrupt::listen()?;

    let mut rows = Vec::new();
    let mut speed_ups = Vec::new();
    for path in &arguments.inputs {
        for_each_case(path, arguments, |case| {
            if !arguments.scaling.is_empty() {
                speed_ups.push(scaling::measure(&mut runner, case, &solvers[0], arguments)?);
                return Ok(());
            }
            let best = best_known.get(case.path, case.instance.id());
            for solver in &solvers {
                let target =
                    best.filter(|_| arguments.until_best_known).or(arguments.limits.target);
                let runs = runner.runs(case, solver, target, Size::of(&arguments.limits))?;
                rows.push(Row::new(case.instance.id(), &solver.name, best, &runs));
            }
            Ok(())
        })?;
    }
    if runner.reused > 0 && !output.quiet {
        print::note(format_args!(
            "{} taken from {}",
            print::count(runner.reused, "run"),
            arguments.runs.display()
        ));
    }
    let ranking = arguments.rank.as_ref().map(|_| Ranking::new(&rows, solvers.len()));
    let results = match speed_ups.is_empty() {
        true => Results::Costs(rows, ranking),
        false => Results::SpeedUps(speed_ups),
    };
    if output.json {
        results.print_json()?;
    } else {
        print::result(results.render(Format::Markdown)?.trim_end())?;
    }
    for (path, format) in arguments.outputs.iter().zip(formats) {
        let text = results.render(format)?;
        write_atomically(path, text.as_bytes()).with_context(|| unwritable(path))?;
    }
    Ok(Verdict::Done)
}

fn solvers<'a>(arguments: &'a Arguments, instance: &Instance) -> Result<Vec<Solver<'a>>, Error> {
    let ours =
        |name: &str, portfolio| Solver { name: name.into(), kind: SolverKind::Ours(portfolio) };
    let alone = |name: &str| ours(name, Some(Portfolio::default().with(name, 1.0)));
    let mut solvers = match arguments.rank.as_deref() {
        None => vec![ours("slotwright", arguments.limits.portfolio()?)],
        Some([]) => instance.candidates().iter().copied().map(alone).collect(),
        Some(names) => names.iter().map(|name| alone(name.trim())).collect(),
    };
    let name = arguments.peer_name.clone();
    solvers
        .extend(arguments.peer.as_ref().map(|peer| Solver { name, kind: SolverKind::Peer(peer) }));
    if solvers.len() > MOST_SOLVERS {
        return Err(Error::Usage(format!("at most {MOST_SOLVERS} solvers can be ranked")));
    }
    Ok(solvers)
}

fn unwritable(path: &Path) -> String {
    format!("{}: cannot be written", path.display())
}

fn check_output(path: &Path, arguments: &Arguments) -> Result<Format> {
    let mut inputs = arguments.inputs.iter().chain(&arguments.best_known).chain([&arguments.runs]);
    let is_input = inputs.any(|input| input == path || would_overwrite(path, input));
    ensure!(!is_input, "{}: it is an input, which is never overwritten", unwritable(path));
    check_writable(path).with_context(|| unwritable(path))?;
    Format::of(path)
        .with_context(|| format!("{}: its name must end in .md, .csv or .svg", unwritable(path)))
}

fn for_each_case(
    path: &Path,
    arguments: &Arguments,
    mut each: impl FnMut(&Case<'_>) -> Result<()>,
) -> Result<()> {
    let archive = &arguments.selection.open(path)?;
    let ids =
        arguments.selection.instance.clone().map_or_else(|| archive.instance_ids(), |id| vec![id]);
    ensure!(!ids.is_empty(), "{}: holds no instance", path.display());
    ids.iter()
        .try_for_each(|id| each(&Case { path, archive, instance: archive.instance(Some(id))? }))
}
