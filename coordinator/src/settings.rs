//! What the user asked of a campaign.
//!
//! Options are checked once, here, whether they come from the command line or over gRPC. The rest
//! of the coordinator relies on what the fields promise. Settings are stored with the campaign, so
//! their serial form is part of the store's format.

use std::time::Duration;

use serde::{Deserialize, Serialize};
use slotwright_common::{
    Abilities, Ability, Budget, Cost, Overrides, Problem, Share, choose_portfolio,
};
use slotwright_proto::{duration, v1};

/// The time limit when no limit is given.
pub const DEFAULT_TIME: Duration = Duration::from_secs(60);
/// The time within which a campaign finishes, if the request names none.
pub const FINISHING_TIME: Duration = Duration::from_secs(60);
/// The shortest stall, in seconds. A shorter one would leave no time for a task.
const LEAST_STALL: f64 = 1.0;

/// A campaign's options, checked and with the defaults filled in.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Settings {
    /// The budget of all lanes together. If it has no limit, `stall` is set.
    pub budget: Budget,
    /// The campaign's time at which its plan begins. Adding time to a campaign moves this forward.
    pub began: Duration,
    /// The share of the plan that was behind it at that time. It is above 0 if the campaign has kept
    /// its place while its time limit was changed.
    #[serde(default)]
    pub head_start: f64,
    /// In that case, the seconds that its plan was laid out for. Another plan would have other stages.
    #[serde(default)]
    pub planned_seconds: Option<f64>,
    /// How long the campaign may go without a better solution or bound.
    pub stall: Option<Duration>,
    /// The cost that is good enough.
    pub target: Cost,
    /// The most tasks that may run at once, which is at least 1.
    pub lanes: Option<usize>,
    /// The seed from which the tasks' seeds are drawn.
    pub seed: u64,
    /// The members that search, with their shares. There is at least one.
    pub portfolio: Vec<Share>,
    /// The tunable numbers that the user has changed.
    #[serde(default, skip_serializing_if = "Overrides::is_empty")]
    pub overrides: Overrides,
    /// On the counted clock, how many simulated workers the lanes are dealt out to. It is from 1 to
    /// the number of lanes.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub simulated_workers: Option<usize>,
}

/// How a campaign's time is divided into passes through its plan. Either field may be infinite.
pub(crate) struct Passes {
    /// The length of one pass.
    pub seconds: f64,
    pub count: f64,
}

impl Settings {
    /// Checks the options and fills in the defaults. The seed comes from `drawn` if the options
    /// have none. An error about a member of the portfolio carries that member's index.
    pub fn new(
        options: &v1::Options,
        problem: &dyn Problem,
        drawn: u64,
    ) -> Result<Self, (Option<usize>, String)> {
        let at_least = |value: Option<f64>, least: f64, name: &str| match value {
            Some(value) if !(value.is_finite() && value >= least) => {
                Err((None, format!("{name} must be a number, {least} or more")))
            }
            _ => Ok(value),
        };
        let time = at_least(options.seconds, 0.0, "the time")?.map(duration);
        let effort = at_least(options.effort, 0.0, "the effort")?;
        let stall =
            at_least(options.stall_seconds, LEAST_STALL, "the stall, in seconds,")?.map(duration);
        let lanes = options.threads.map(|threads| threads as usize);
        if lanes == Some(0) {
            return Err((None, "threads must be 1 or more".into()));
        }
        let overrides = Overrides::checked(&options.settings, &problem.roster().settings())
            .map_err(|cause| {
                (None, format!("{cause}: see `slotwright settings {}`", problem.name()))
            })?;
        let members = options.portfolio.iter().map(|line| (line.name.as_str(), line.share));
        let time = time.or((effort.is_none() && stall.is_none()).then_some(DEFAULT_TIME));
        Ok(Self {
            budget: Budget { time, effort },
            began: Duration::ZERO,
            head_start: 0.0,
            planned_seconds: None,
            stall,
            target: options.target.unwrap_or_default().into(),
            lanes,
            // Short enough to type, and to survive a JSON reader that has only floats.
            seed: options.seed.unwrap_or(drawn >> 32),
            portfolio: choose_portfolio(problem.roster(), members, &options.engines)?,
            overrides,
            simulated_workers: None,
        })
    }

    /// The lanes of each worker of a search in one process. They differ by one at most.
    pub fn lanes_by_worker(&self) -> Vec<usize> {
        let (lanes, workers) = (self.lanes.unwrap_or(1), self.simulated_workers.unwrap_or(1));
        (0..workers).map(|worker| (lanes + workers - 1 - worker) / workers).collect()
    }

    /// The abilities without which a worker is of no use to a campaign with these options.
    pub(crate) fn needs(&self) -> Abilities {
        let is_all_outside = self.portfolio.iter().all(|line| line.strategy.is_outside());
        let program = is_all_outside.then_some(Ability::MaxsatProgram);
        let settings = (!self.overrides.is_empty()).then_some(Ability::Settings);
        program.into_iter().chain(settings).collect()
    }

    /// Divides the campaign's time into passes through the plan.
    ///
    /// A cooling finds nothing for most of its time. So that this does not count as a stall, the
    /// plan is repeated in passes of at most half the stall.
    pub(crate) fn passes(&self) -> Passes {
        let time = self.budget.time.map(|time| time.saturating_sub(self.began).as_secs_f64());
        let longest = self.stall.filter(|_| self.budget.effort.is_none());
        match (time, longest.map(|stall| stall.as_secs_f64() / 2.0)) {
            (Some(time), Some(longest)) if time > longest => {
                let count = (time / longest).ceil();
                Passes { seconds: time / count, count }
            }
            (Some(time), _) => Passes { seconds: time / (1.0 - self.head_start), count: 1.0 },
            (None, Some(longest)) => Passes { seconds: longest, count: f64::INFINITY },
            (None, None) => Passes { seconds: f64::INFINITY, count: 1.0 },
        }
    }

    /// The seconds that the campaign's plan is laid out for.
    pub(crate) fn seconds_of_plan(&self) -> f64 {
        self.planned_seconds.unwrap_or_else(|| self.seconds(self.lanes.unwrap_or(1)))
    }

    /// Makes the campaign go on with the same plan from this share of it, whatever its limits become.
    pub(crate) fn keep_place(&mut self, now: Duration, share: f64) {
        self.planned_seconds = Some(self.seconds_of_plan());
        (self.began, self.head_start) = (now, share);
    }

    /// Makes the campaign begin a new pass through a new plan.
    pub(crate) fn begin_pass(&mut self, now: Duration) {
        (self.began, self.head_start, self.planned_seconds) = (now, 0.0, None);
    }

    /// Estimates how many seconds each lane searches in one pass, if there are `lanes` of them.
    pub(crate) fn seconds(&self, lanes: usize) -> f64 {
        let counted = self.budget.effort.map(|effort| effort / lanes as f64);
        self.passes().seconds.min(counted.unwrap_or(f64::INFINITY))
    }
}
