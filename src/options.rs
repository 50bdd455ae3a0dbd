//! How to solve.

use std::num::NonZero;
use std::thread;
use std::time::Duration;

use slotwright_common::{Budget, Problem, Share};
use slotwright_coordinator::Settings;
use slotwright_worker::MaxsatProgram;

use crate::{Cost, Error, Instance, Portfolio, Solution};

/// The options of [`solve`](crate::solve()). The default is a minute on all cores, with a random seed.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Options {
    time: Option<Duration>,
    effort: Option<f64>,
    target: Cost,
    threads: Option<usize>,
    seed: Option<u64>,
    start: Option<Solution>,
    engines: Vec<String>,
    portfolio: Option<Portfolio>,
    maxsat_program: Option<String>,
}

impl Options {
    /// The time limit when neither time nor effort is given.
    pub const DEFAULT_TIME: Duration = Duration::from_secs(60);

    /// The most threads that can be asked for.
    pub const MAX_THREADS: usize = 1024;

    /// The number of threads when none is given: all the cores that the process may use.
    pub fn default_threads() -> usize {
        thread::available_parallelism().map_or(1, NonZero::get).min(Self::MAX_THREADS)
    }

    /// Limits the wall-clock time.
    pub fn time(self, time: Duration) -> Self {
        Self { time: Some(time), ..self }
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

    /// Fixes the random choices.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed: Some(seed), ..self }
    }

    /// Starts from a solution. The result is never worse.
    pub fn start_from(self, solution: Solution) -> Self {
        Self { start: Some(solution), ..self }
    }

    /// Searches only with the portfolio's members of these engines. Schools have `"anneal"`,
    /// `"maxsat"` and `"lns"`.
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

    /// Fails if [`solve`](crate::solve()) would refuse these options for the instance.
    pub fn check(&self, instance: &Instance) -> Result<(), Error> {
        self.program(&self.settings(instance)?).map(drop)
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

    fn shares(&self, problem: &dyn Problem) -> Result<Vec<Share>, Error> {
        let known = problem.engines();
        if let Some(unknown) = self.engines.iter().find(|name| !known.contains(&name.as_str())) {
            let known = known.join(", ");
            return Err(Error::Usage(format!(
                "there is no engine {unknown:?}: choose from {known}"
            )));
        }
        let mut shares = match &self.portfolio {
            Some(portfolio) => portfolio.resolve(problem)?,
            None => problem.portfolio(),
        };
        shares
            .retain(|line| self.engines.is_empty() || self.engines.contains(&line.strategy.engine));
        if shares.is_empty() {
            return Err(Error::Usage("the portfolio has no member of the chosen engines".into()));
        }
        Ok(shares)
    }

    pub(crate) fn settings(&self, instance: &Instance) -> Result<Settings, Error> {
        let lanes = self.threads.unwrap_or_else(Self::default_threads);
        if !(1..=Self::MAX_THREADS).contains(&lanes) {
            return Err(Error::Usage(format!("threads must be from 1 to {}", Self::MAX_THREADS)));
        }
        if self.effort.is_some_and(|units| !(units.is_finite() && units >= 0.0)) {
            return Err(Error::Usage("the effort must be a number, 0 or more".into()));
        }
        if let Some(other) =
            self.start.as_ref().map(Solution::instance).filter(|other| other.id() != instance.id())
        {
            return Err(Error::Usage(format!("the starting solution is for {:?}", other.id())));
        }
        let time = self.time.or(self.effort.is_none().then_some(Self::DEFAULT_TIME));
        Ok(Settings {
            budget: Budget { time, effort: self.effort },
            target: self.target.max(Cost::ZERO),
            lanes,
            portfolio: self.shares(instance.problem)?,
            // Short enough to type, and to survive a JSON reader that has only floats.
            seed: self.seed.unwrap_or_else(|| rand::random::<u32>().into()),
            from: self.start.as_ref().map(|start| start.packed.clone()),
        })
    }
}
