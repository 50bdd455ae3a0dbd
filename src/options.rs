//! How to solve.

use std::num::NonZero;
use std::thread;
use std::time::Duration;

use slotwright_common::Budget;
use slotwright_coordinator::Settings;

use crate::{Cost, Error, Instance, Solution};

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
}

impl Options {
    /// The time limit when neither time nor effort is given.
    pub const DEFAULT_TIME: Duration = Duration::from_secs(60);

    /// The most threads that can be asked for.
    pub const MAX_THREADS: usize = 1024;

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

    /// Searches with these engines, and not with the problem's default portfolio. Schools have
    /// `"anneal"`, `"maxsat"` and `"lns"`.
    pub fn engines(self, engines: impl IntoIterator<Item: Into<String>>) -> Self {
        Self { engines: engines.into_iter().map(Into::into).collect(), ..self }
    }

    pub(crate) fn settings(&self, instance: &Instance) -> Result<Settings, Error> {
        let cores =
            || thread::available_parallelism().map_or(1, NonZero::get).min(Self::MAX_THREADS);
        let lanes = self.threads.unwrap_or_else(cores);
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
        let known = instance.problem.engines();
        if let Some(unknown) = self.engines.iter().find(|name| !known.contains(&name.as_str())) {
            return Err(Error::Usage(format!(
                "there is no engine {unknown:?}: choose from {}",
                known.join(", ")
            )));
        }
        let time = self.time.or(self.effort.is_none().then_some(Self::DEFAULT_TIME));
        Ok(Settings {
            budget: Budget { time, effort: self.effort },
            target: self.target.max(Cost::ZERO),
            lanes,
            engines: self.engines.clone(),
            // Short enough to type, and to survive a JSON reader that has only floats.
            seed: self.seed.unwrap_or_else(|| rand::random::<u32>().into()),
            from: self.start.as_ref().map(|start| start.packed.clone()),
        })
    }
}
