//! How to solve.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use slotwright_common::{Replan, Share, Stay, earlier_choices};
use slotwright_coordinator::Settings;
use slotwright_proto::v1;
use slotwright_worker::{MaxsatProgram, Size};

use crate::{Cluster, Cost, Error, Instance, Portfolio, Solution};

/// The options of [`solve`](crate::solve()). The default is a minute on all cores, with a random seed.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Options {
    pub(crate) time: Option<Duration>,
    effort: Option<f64>,
    target: Cost,
    stall: Option<Duration>,
    pub(crate) threads: Option<usize>,
    pub(crate) memory: Option<u64>,
    simulated_workers: Option<usize>,
    pub(crate) seed: Option<u64>,
    pub(crate) start: Option<Solution>,
    pub(crate) started: Option<Instant>,
    pub(crate) state: Option<PathBuf>,
    pub(crate) cluster: Option<Cluster>,
    pub(crate) replan: Replan,
    engines: Vec<String>,
    portfolio: Option<Portfolio>,
    maxsat_program: Option<String>,
    overrides: BTreeMap<String, f64>,
}

impl Options {
    /// The time limit when no time, effort or stall is given.
    pub const DEFAULT_TIME: Duration = slotwright_coordinator::DEFAULT_TIME;

    /// The most threads that can be asked for.
    pub const MAX_THREADS: usize = slotwright_proto::MAX_THREADS;

    /// The number of threads when none is given: all the cores that the process may use, as far as
    /// its memory allows.
    pub fn default_threads() -> usize {
        Size::new(None, None).threads
    }

    /// Limits the wall-clock time.
    pub fn time(self, time: Duration) -> Self {
        Self { time: Some(time), ..self }
    }

    /// Counts the time limit from this moment, and not from the start of the search. That does not
    /// apply on a cluster, or to a search that is resumed.
    pub fn started(self, started: Instant) -> Self {
        Self { started: Some(started), ..self }
    }

    /// Stops after so long, a second or more, without a better solution or bound.
    pub fn stall(self, stall: Duration) -> Self {
        Self { stall: Some(stall), ..self }
    }

    /// Keeps the search in this folder. A later search of the same instance, with options that
    /// differ at most in the time and the threads, goes on from there for what is left of its time.
    pub fn state(self, folder: impl Into<PathBuf>) -> Self {
        Self { state: Some(folder.into()), ..self }
    }

    /// Searches on a cluster. The threads are then the most that it takes there.
    pub fn cluster(self, cluster: Cluster) -> Self {
        Self { cluster: Some(cluster), ..self }
    }

    /// Limits the work of all threads together. A unit is about a second of one thread, but is
    /// counted, not timed: with no time limit, the same instance, seed, threads and effort give
    /// the same solution.
    pub fn effort(self, units: f64) -> Self {
        Self { effort: Some(units), ..self }
    }

    /// Stops at this cost or better.
    pub fn target(self, target: Cost) -> Self {
        Self { target, ..self }
    }

    /// Searches on so many threads. The default is all the cores that the process may use.
    pub fn threads(self, threads: usize) -> Self {
        Self { threads: Some(threads), ..self }
    }

    /// Shares so many bytes out to the threads, as a worker does. A member whose model needs more than its share
    /// sits out, and there are fewer threads unless their number is given. The default is the process's own limit.
    pub fn memory(self, bytes: u64) -> Self {
        Self { memory: Some(bytes), ..self }
    }

    /// Deals the threads out to so many simulated workers, to measure what a cluster would gain. They
    /// hear of each other only as real ones would, and are charged for it. This needs a limit on
    /// effort and no other, and the search then repeats exactly.
    pub fn simulate_workers(self, workers: usize) -> Self {
        Self { simulated_workers: Some(workers), ..self }
    }

    /// Fixes the random choices.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed: Some(seed), ..self }
    }

    /// Starts from a solution. The result is never worse.
    pub fn start_from(self, solution: Solution) -> Self {
        Self { start: Some(solution), ..self }
    }

    /// Freezes a teacher, class, room, year, team, group, day, lesson or subject as it is in the starting solution.
    pub fn pin(mut self, name: impl Into<String>) -> Self {
        self.replan.pins.push(name.into());
        self
    }

    /// Makes it cost so many points to move a lesson of the starting solution: by default, twice the
    /// heaviest wish. The search and its target count those points; the costs that are reported do not.
    pub fn stay(mut self, points: Option<u32>) -> Self {
        self.replan.stay = Some(points.map_or(Stay::Firmly, Stay::Points));
        self
    }

    /// Searches only with the portfolio's members of these engines. All problems have `"anneal"`, `"maxsat"`
    /// and `"lns"`, and `slotwright solve --help` lists the others. A name may also be that of a single
    /// member, such as `"S-C/linear/cadical"`.
    pub fn engines(self, engines: impl IntoIterator<Item: Into<String>>) -> Self {
        Self { engines: engines.into_iter().map(Into::into).collect(), ..self }
    }

    /// Searches with these members, and not with the problem's default ones.
    pub fn portfolio(self, portfolio: Portfolio) -> Self {
        Self { portfolio: Some(portfolio), ..self }
    }

    /// Names the maxSAT program that the member `"outside"` runs. The command is split into words
    /// as a shell would, and `{input}`, `{seconds}` and `{seed}` are filled in.
    pub fn maxsat_program(self, command: impl Into<String>) -> Self {
        Self { maxsat_program: Some(command.into()), ..self }
    }

    /// Changes one of the tunable numbers that [`settings`](crate::settings()) lists. An unknown name or a
    /// value out of range is refused when the search starts. The names are for study, and may change
    /// in any release.
    pub fn set(mut self, name: impl Into<String>, value: f64) -> Self {
        self.overrides.insert(name.into(), value);
        self
    }

    /// Fails if [`solve`](crate::solve()) would refuse these options for the instance.
    pub fn check(&self, instance: &Instance) -> Result<(), Error> {
        let instance = &self.searched(instance)?;
        match self.cluster {
            Some(_) => self.request(instance).map(drop),
            None => self.program(&self.settings(instance)?).map(drop),
        }
    }

    pub(crate) fn replans(&self) -> bool {
        self.replan != Replan::default()
    }

    /// The instance with the rules that the pins and the staying add.
    pub(crate) fn searched(&self, instance: &Instance) -> Result<Instance, Error> {
        if !self.replans() {
            return Ok(instance.clone());
        }
        let start = self
            .start
            .as_ref()
            .ok_or_else(|| Error::Usage("pins and staying need a starting solution".into()))?;
        let replanning = instance.inner.replanning().ok_or_else(|| {
            let noun = instance.problem.nouns().instance;
            Error::Usage(format!(
                "--pin and --stay are not offered for this problem: the {noun} can only start --from a timetable"
            ))
        })?;
        let inner = replanning.replan(&start.packed, &self.replan).map_err(Error::Usage)?;
        Ok(Instance { inner, ..instance.clone() })
    }

    /// The portfolios that earlier releases made of these options.
    pub(crate) fn earlier_choices(&self, instance: &Instance) -> Vec<Vec<Share>> {
        match self.portfolio {
            Some(_) => Vec::new(),
            None => earlier_choices(instance.problem.roster(), &self.engines),
        }
    }

    /// The program, if there is one. A search in this process has no other place to find it.
    pub(crate) fn program(&self, settings: &Settings) -> Result<Option<MaxsatProgram>, Error> {
        let refuse = |cause: &str| Err(Error::Usage(cause.into()));
        let is_member = settings.portfolio.iter().any(|line| line.strategy.is_outside());
        match &self.maxsat_program {
            None if is_member && self.portfolio.is_some() => refuse(
                "the member \"outside\" needs a maxSAT program: name it with --maxsat-program",
            ),
            None => Ok(None),
            Some(_) if !is_member => refuse(
                "a maxSAT program needs the engine \"maxsat\" and, in a portfolio, the member \"outside\"",
            ),
            Some(_) if self.effort.is_some() => {
                refuse("a maxSAT program's work cannot be counted: limit the time, not the effort")
            }
            Some(command) => (command.parse().map(Some))
                .map_err(|cause| Error::Usage(format!("the maxSAT program: {cause}"))),
        }
    }

    fn message(&self) -> v1::Options {
        let members = self.portfolio.iter().flat_map(Portfolio::members);
        v1::Options {
            seconds: self.time.map(|time| time.as_secs_f64()),
            effort: self.effort,
            stall_seconds: self.stall.map(|time| time.as_secs_f64()),
            target: Some(self.target.into()),
            threads: self.threads.map(|threads| threads.try_into().unwrap_or(u32::MAX)),
            seed: self.seed,
            engines: self.engines.clone(),
            settings: self.overrides.clone(),
            portfolio: members
                .map(|(name, share)| v1::Share { name: name.into(), share })
                .collect(),
        }
    }

    pub(crate) fn settings(&self, instance: &Instance) -> Result<Settings, Error> {
        if self.cluster.is_none() && self.threads.is_some_and(|threads| threads > Self::MAX_THREADS)
        {
            return Err(Error::Usage(format!("threads must be from 1 to {}", Self::MAX_THREADS)));
        }
        if let Some(other) =
            self.start.as_ref().map(Solution::instance).filter(|other| other.id() != instance.id())
        {
            return Err(Error::Usage(format!("the starting solution is for {:?}", other.id())));
        }
        self.check_simulation().map_err(Error::Usage)?;
        let settings = Settings::new(&self.message(), instance.problem, rand::random());
        let settings =
            settings.map(|it| Settings { simulated_workers: self.simulated_workers, ..it });
        settings.map_err(|(member, cause)| match self.portfolio.as_ref().zip(member) {
            Some((portfolio, member)) => portfolio.blame(member, cause),
            None => Error::Usage(cause),
        })
    }

    fn check_simulation(&self) -> Result<(), String> {
        let Some(workers) = self.simulated_workers else { return Ok(()) };
        let threads = Size::new(self.threads, self.memory).threads;
        if self.cluster.is_some() {
            Err("a cluster has real workers: leave out --simulate-workers".into())
        } else if self.effort.is_none() || self.time.is_some() || self.stall.is_some() {
            Err("--simulate-workers needs --effort, and neither --time nor --stall".into())
        } else if !(1..=threads).contains(&workers) {
            Err(format!(
                "{threads} threads cannot be dealt out to {workers} workers: raise --threads"
            ))
        } else {
            Ok(())
        }
    }

    /// What a coordinator is sent. The request has a new key, so that it can be sent again.
    pub(crate) fn request(&self, instance: &Instance) -> Result<v1::SubmitRequest, Error> {
        let changed = self.settings(instance)?.overrides;
        let refuse = |cause: &str| Err(Error::Usage(cause.into()));
        if self.maxsat_program.is_some() {
            return refuse(
                "a command is never sent to a cluster: give --maxsat-program to the workers",
            );
        }
        if self.memory.is_some() {
            return refuse(
                "a search on a cluster has no --memory of its own: give it to the workers",
            );
        }
        if self.state.is_some() {
            return refuse(
                "a search on a cluster has no --state of its own: the coordinator keeps it",
            );
        }
        let start = self.start.as_ref().map(|start| instance.inner.write(Some(&start.packed)));
        Ok(v1::SubmitRequest {
            file: instance.inner.pack().map_err(|fault| Error::invalid(&instance.path, fault))?,
            file_name: instance.path.to_string_lossy().into(),
            problem: instance.problem().into(),
            instance: String::new(),
            options: Some(v1::Options { settings: changed.0, ..self.message() }),
            start: start.transpose().map_err(|fault| Error::Failed(fault.0))?.unwrap_or_default(),
            key: format!("{:032x}", rand::random::<u128>()),
            from_workbook: instance.is_workbook,
        })
    }
}
