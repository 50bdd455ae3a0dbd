//! Makes a benchmark's runs, unless the journal has them.

use std::path::Path;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail};
use slotwright::{Archive, Cost, Error, Options, Portfolio, Solution, internal};
use xxhash_rust::xxh3::xxh3_64;

use super::journal::{Journal, Key, Measurement};
use super::peer::{self, Peer};
use super::{Arguments, Case, Solver, SolverKind};
use crate::flags::{Limits, Output};
use crate::{interrupt, print};

/// The threads and the budget of a run.
#[derive(Clone, Copy)]
pub struct Size {
    pub threads: usize,
    pub simulated_workers: Option<usize>,
    pub time: Option<Duration>,
    /// That of all threads together.
    pub effort: Option<f64>,
}

impl Size {
    /// The size that the flags ask for.
    pub fn of(limits: &Limits) -> Self {
        Self {
            threads: limits.threads.unwrap_or_else(Options::default_threads),
            simulated_workers: limits.simulate_workers,
            time: limits.time(),
            effort: limits.effort,
        }
    }

    /// The flags with this size in place of their own.
    pub fn limits(self, limits: &Limits) -> Limits {
        let Self { threads, simulated_workers, time, effort } = self;
        let (threads, simulate_workers) = (Some(threads), simulated_workers);
        Limits { threads, simulate_workers, time, effort, ..limits.clone() }
    }
}

pub(super) struct Runner<'a> {
    arguments: &'a Arguments,
    output: Output,
    journal: Journal,
    /// Identifies this build, so that another build's runs are not taken for its own.
    build: u64,
    /// How many runs came from the journal.
    pub reused: usize,
}

impl<'a> Runner<'a> {
    pub fn new(arguments: &'a Arguments, output: Output) -> Result<Self> {
        let program = std::env::current_exe()
            .and_then(std::fs::read)
            .context("cannot identify this build")?;
        Ok(Self {
            arguments,
            output,
            journal: Journal::open(&arguments.runs)?,
            build: xxh3_64(&program),
            reused: 0,
        })
    }

    /// One solver's runs of a case, from the journal where it has them.
    pub fn runs(
        &mut self,
        case: &Case<'_>,
        solver: &Solver<'_>,
        target: Option<Cost>,
        size: Size,
    ) -> Result<Vec<Measurement>> {
        let limits = &self.arguments.limits;
        let content = format!("{:016x}", xxh3_64(&case.instance.to_bytes()?));
        let mut runs = Vec::new();
        for seed in 1..=self.arguments.seeds {
            let mut key = Key {
                instance: case.instance.id().into(),
                content: content.clone(),
                seed,
                threads: size.threads,
                simulated_workers: size.simulated_workers,
                time: size.time.map(|time| time.as_secs_f64()),
                effort: size.effort,
                stall: limits.stall.map(|time| time.as_secs_f64()),
                target,
                ..Key::default()
            };
            match &solver.kind {
                SolverKind::Peer(peer) => key.solver = peer.to_string(),
                SolverKind::Ours(portfolio) => {
                    let members = portfolio.iter().flat_map(Portfolio::members);
                    key.solver = format!("slotwright {:016x}", self.build);
                    key.engines.clone_from(&limits.engines);
                    key.portfolio = members.map(|(name, share)| (name.into(), share)).collect();
                    key.maxsat_program.clone_from(&limits.maxsat_program);
                    key.settings = limits.settings.iter().cloned().collect();
                }
            }
            runs.push(match self.journal.find(&key) {
                Some(kept) => {
                    self.reused += 1;
                    kept
                }
                None => self.measure(case, solver, key, size)?,
            });
        }
        Ok(runs)
    }

    fn measure(
        &mut self,
        case: &Case<'_>,
        solver: &Solver<'_>,
        key: Key,
        size: Size,
    ) -> Result<Measurement> {
        let measurement = match &solver.kind {
            SolverKind::Peer(peer) => self.run_peer(case, peer, key.seed, size.threads)?,
            SolverKind::Ours(portfolio) => self.solve(case, portfolio.clone(), &key, size)?,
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
        size: Size,
    ) -> Result<Measurement> {
        // Read again, so that reading and presolve count as they do in `solve`.
        let started = Instant::now();
        let reading = self.arguments.selection.reading().problem(case.instance.problem());
        let instance =
            Archive::open_with(case.path, &reading)?.instance(Some(case.instance.id()))?;
        let options = size.limits(&self.arguments.limits).options(portfolio, started);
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

    fn run_peer(
        &self,
        case: &Case<'_>,
        peer: &Peer,
        seed: u64,
        threads: usize,
    ) -> Result<Measurement> {
        let limits = &self.arguments.limits;
        let by_effort = || {
            let stall = limits.stall.unwrap_or_default().as_secs_f64();
            limits.effort.map_or(stall, |effort| effort / threads as f64)
        };
        let seconds = limits.time().map_or_else(by_effort, |time| time.as_secs_f64());
        let timeout =
            self.arguments.peer_timeout.map_or(2.0 * seconds + 60.0, |time| time.as_secs_f64());
        peer.run(case, &peer::Terms { seconds, seed, threads, timeout })
    }
}

/// Writes it as `ID.HARD-SOFT.EXTENSION`, unless there is such a file.
fn keep(solution: &Solution, folder: &Path) -> Result<(), Error> {
    let (instance, Cost { hard, soft }) = (solution.instance(), solution.cost());
    let id = instance.id().replace(|c: char| !(c.is_alphanumeric() || c == '-'), "_");
    let (id, extension) = (&id[..id.floor_char_boundary(100)], internal::own_formats(instance)[0]);
    let path = folder.join(format!("{id}.{hard}-{soft}.{extension}"));
    if path.exists() { Ok(()) } else { solution.write(path) }
}
