//! `slotwright bench`: instances × seeds, ours beside a peer's, in one table.

mod best_known;
mod chart;
mod journal;
mod peer;
mod ranking;
mod table;

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail, ensure};
use slotwright::{Archive, Cost, Error, Instance, Options, Portfolio, Solution, internal};
use slotwright_common::{check_writable, would_overwrite, write_atomically};
use xxhash_rust::xxh3::xxh3_64;

use self::best_known::BestKnown;
use self::journal::{Journal, Key, Measurement};
use self::peer::Peer;
use self::ranking::{MOST_SOLVERS, Ranking};
use self::table::{Format, Row};
use crate::flags::{self, Limits, Output, Selection};
use crate::{Verdict, interrupt, print};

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
    /// Also run this solver; {input}, {output}, {seconds}, {seed} and {threads} are filled in
    #[arg(long, value_name = "COMMAND")]
    peer: Option<Peer>,
    /// What the table calls the peer
    #[arg(long, value_name = "NAME", default_value = "peer", requires = "peer")]
    peer_name: String,
    /// When to kill a peer that has not ended [default: twice the time, plus a minute]
    #[arg(long, value_name = "TIME", value_parser = flags::duration, requires = "peer")]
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
    kind: Kind<'a>,
}

enum Kind<'a> {
    Ours(Option<Portfolio>),
    Peer(&'a Peer),
}

struct Bench<'a> {
    arguments: &'a Arguments,
    output: Output,
    journal: Journal,
    /// Identifies this build, so that another build's runs are not taken for its own.
    build: u64,
    threads: usize,
    /// How many runs came from the journal.
    reused: usize,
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
            Ok(())
        })?;
    }
    if let Some(folder) = &arguments.solutions {
        std::fs::create_dir_all(folder).with_context(|| unwritable(folder))?;
    }
    let program =
        std::env::current_exe().and_then(std::fs::read).context("cannot identify this build")?;
    let mut bench = Bench {
        arguments,
        output,
        journal: Journal::open(&arguments.runs)?,
        build: xxh3_64(&program),
        threads: arguments.limits.threads.unwrap_or_else(Options::default_threads),
        reused: 0,
    };
    interrupt::listen()?;

    let mut rows = Vec::new();
    for path in &arguments.inputs {
        for_each_case(path, arguments, |case| {
            let best = best_known.get(case.path, case.instance.id());
            for solver in &solvers {
                let target =
                    best.filter(|_| arguments.until_best_known).or(arguments.limits.target);
                let runs = bench.runs(case, solver, target)?;
                rows.push(Row::new(case.instance.id(), &solver.name, best, &runs));
            }
            Ok(())
        })?;
    }
    if bench.reused > 0 && !output.quiet {
        print::note(format_args!(
            "{} taken from {}",
            print::count(bench.reused, "run"),
            arguments.runs.display()
        ));
    }
    let ranking = arguments.rank.as_ref().map(|_| Ranking::new(&rows, solvers.len()));
    let render = |format: Format| {
        let ranking = ranking.as_ref().filter(|_| matches!(format, Format::Markdown));
        let ranking = ranking.map(|ranking| format!("\n{}", ranking.markdown()));
        format.render(&rows).map(|table| table + &ranking.unwrap_or_default())
    };
    if output.json {
        rows.iter().try_for_each(print::json)?;
        ranking.iter().try_for_each(print::json)?;
    } else {
        print::result(render(Format::Markdown)?.trim_end())?;
    }
    for (path, format) in arguments.outputs.iter().zip(formats) {
        write_atomically(path, render(format)?.as_bytes()).with_context(|| unwritable(path))?;
    }
    Ok(Verdict::Done)
}

fn solvers<'a>(arguments: &'a Arguments, instance: &Instance) -> Result<Vec<Solver<'a>>, Error> {
    let ours = |name: &str, portfolio| Solver { name: name.into(), kind: Kind::Ours(portfolio) };
    let alone = |name: &str| ours(name, Some(Portfolio::default().with(name, 1.0)));
    let mut solvers = match arguments.rank.as_deref() {
        None => vec![ours("slotwright", arguments.limits.portfolio()?)],
        Some([]) => instance.candidates().iter().copied().map(alone).collect(),
        Some(names) => names.iter().map(|name| alone(name.trim())).collect(),
    };
    for solver in &solvers {
        if let Kind::Ours(portfolio) = &solver.kind {
            arguments.limits.options(portfolio.clone(), Instant::now()).check(instance)?;
        }
    }
    let name = arguments.peer_name.clone();
    solvers.extend(arguments.peer.as_ref().map(|peer| Solver { name, kind: Kind::Peer(peer) }));
    if solvers.len() > MOST_SOLVERS {
        return Err(Error::Usage(format!("at most {MOST_SOLVERS} solvers can be ranked")));
    }
    Ok(solvers)
}

/// Writes it as `ID.HARD-SOFT.EXTENSION`, unless there is such a file.
fn keep(solution: &Solution, folder: &Path) -> Result<(), Error> {
    let (instance, Cost { hard, soft }) = (solution.instance(), solution.cost());
    let id = instance.id().replace(|c: char| !(c.is_alphanumeric() || c == '-'), "_");
    let (id, extension) =
        (&id[..id.floor_char_boundary(100)], internal::problem(instance).extension());
    let path = folder.join(format!("{id}.{hard}-{soft}.{extension}"));
    if path.exists() { Ok(()) } else { solution.write(path) }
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

impl Bench<'_> {
    /// One solver's runs of a case, from the journal where it has them.
    fn runs(
        &mut self,
        case: &Case<'_>,
        solver: &Solver<'_>,
        target: Option<Cost>,
    ) -> Result<Vec<Measurement>> {
        let limits = &self.arguments.limits;
        let content = format!("{:016x}", xxh3_64(&case.instance.to_bytes()?));
        let mut runs = Vec::new();
        for seed in 1..=self.arguments.seeds {
            let mut key = Key {
                instance: case.instance.id().into(),
                content: content.clone(),
                seed,
                threads: self.threads,
                time: limits.time().map(|time| time.as_secs_f64()),
                effort: limits.effort,
                stall: limits.stall.map(|time| time.as_secs_f64()),
                target,
                ..Key::default()
            };
            match &solver.kind {
                Kind::Peer(peer) => key.solver = peer.to_string(),
                Kind::Ours(portfolio) => {
                    let members = portfolio.iter().flat_map(Portfolio::members);
                    key.solver = format!("slotwright {:016x}", self.build);
                    key.engines.clone_from(&limits.engines);
                    key.portfolio = members.map(|(name, share)| (name.into(), share)).collect();
                    key.maxsat_program.clone_from(&limits.maxsat_program);
                }
            }
            runs.push(match self.journal.find(&key) {
                Some(kept) => {
                    self.reused += 1;
                    kept
                }
                None => self.measure(case, solver, key)?,
            });
        }
        Ok(runs)
    }

    fn measure(&mut self, case: &Case<'_>, solver: &Solver<'_>, key: Key) -> Result<Measurement> {
        let measurement = match &solver.kind {
            Kind::Peer(peer) => self.run_peer(case, peer, key.seed)?,
            Kind::Ours(portfolio) => self.solve(case, portfolio.clone(), &key)?,
        };
        if interrupt::requested() {
            bail!("interrupted; the same command resumes from {}", self.arguments.runs.display());
        }
        if !self.output.quiet {
            let solver = print::plain(&solver.name);
            let cost = measurement.cost.map_or("no answer".into(), |cost| cost.to_string());
            let (id, seed, seconds) = (print::plain(&key.instance), key.seed, measurement.seconds);
            print::note(format_args!("{id}, {solver}, seed {seed}: {cost} in {seconds:.1} s"));
        }
        // A peer that gave no answer may only have been set up wrongly, and gets another try.
        if measurement.cost.is_some() {
            self.journal.keep(key, measurement.clone())?;
        }
        Ok(measurement)
    }

    fn solve(
        &self,
        case: &Case<'_>,
        portfolio: Option<Portfolio>,
        key: &Key,
    ) -> Result<Measurement> {
        // Read again, so that reading and presolve count as they do in `solve`.
        let started = Instant::now();
        let reading = self.arguments.selection.reading().problem(case.instance.problem());
        let instance =
            Archive::open_with(case.path, &reading)?.instance(Some(case.instance.id()))?;
        let options = self.arguments.limits.options(portfolio, started);
        let options = options.seed(key.seed).target(key.target.unwrap_or_default());
        let mut history: Vec<(f64, Cost)> = Vec::new();
        let report = slotwright::solve(&instance, &options, |progress| {
            if history.last().is_none_or(|&(_, cost)| progress.best.cost() < cost) {
                history.push((progress.elapsed.as_secs_f64(), progress.best.cost()));
            }
            interrupt::flow()
        })?;
        report.warnings.iter().for_each(print::warning);
        let seconds = started.elapsed().as_secs_f64();
        self.arguments.solutions.iter().try_for_each(|folder| keep(&report.solution, folder))?;
        let moving = report.engines.iter().filter(|engine| engine.moves > 0);
        let moves: u64 = moving.clone().map(|engine| engine.moves).sum();
        let time: f64 = moving.map(|engine| engine.time.as_secs_f64()).sum();
        Ok(Measurement {
            cost: Some(report.solution.cost()),
            bound: report.bound,
            seconds,
            first_valid: report.first_feasible.map(|time| time.as_secs_f64()),
            moves_per_second: (time > 0.0).then(|| moves as f64 / time),
            history,
        })
    }

    fn run_peer(&self, case: &Case<'_>, peer: &Peer, seed: u64) -> Result<Measurement> {
        let limits = &self.arguments.limits;
        let by_effort = || {
            let stall = limits.stall.unwrap_or_default().as_secs_f64();
            limits.effort.map_or(stall, |effort| effort / self.threads as f64)
        };
        let seconds = limits.time().map_or_else(by_effort, |time| time.as_secs_f64());
        let timeout =
            self.arguments.peer_timeout.map_or(2.0 * seconds + 60.0, |time| time.as_secs_f64());
        peer.run(case, &peer::Terms { seconds, seed, threads: self.threads, timeout })
    }
}
