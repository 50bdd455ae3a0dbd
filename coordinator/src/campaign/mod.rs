//! The state machine of one campaign.
//!
//! A lane that comes free gets its next task at once, and whatever a task finds counts at once.
//!
//! A campaign with a limit on effort in one process is different: it runs on a *counted clock*.
//! Outcomes are merged in the order in which their budgets end, and only then are the next tasks
//! made. Without a time limit such a campaign repeats exactly, because what running tasks send is
//! shown but decides nothing. On a cluster, where lanes come and go, a unit of effort is a second
//! of one lane.

mod contest;
mod cooling;
mod history;
mod knowledge;
mod legs;
mod outcomes;
mod pool;
mod population;
mod retime;
mod schedule;
mod snapshot;
mod statistics;
mod tasks;

use std::collections::{BTreeMap, VecDeque};
use std::sync::Arc;
use std::time::Duration;

use slotwright_common::{CooperationSettings, Cost, Instance, Outcome, Random, Solution, Task};

use self::contest::Trial;
use self::cooling::Cooling;
pub use self::cooling::CoolingRecord;
pub use self::history::Moment;
use self::knowledge::Knowledge;
use self::legs::Round;
use self::pool::Pool;
pub use self::pool::Scored;
use self::schedule::Schedule;
pub use self::snapshot::{Ending, Snapshot};
pub use self::statistics::{MOST_FAILURES, MemberStatistics, Statistics};
pub use self::tasks::{FreeLane, Offer};
use crate::Settings;

/// The pool holds one solution for each lane, within these limits.
const SMALLEST_POOL: usize = 4;
const LARGEST_POOL: usize = 32;

/// A task's number within its campaign, in the order of making.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TaskId(u64);

/// A task whose outcome has not been merged.
struct OpenTask {
    task: Task,
    /// The campaign's progress at which the task's budget ends.
    until: f64,
    /// On the counted clock, the number of the worker that the task is for.
    worker: usize,
    /// The task's starting solution, if its result is a patch that can be replayed on another.
    base: Option<Scored>,
    /// Whether the task has improved the best solution or the bound.
    has_gained: bool,
    /// How many workers have died while they held the task.
    deaths: u32,
    /// The task's outcome or failure, while that waits for its turn on the counted clock.
    ended: Option<Result<Outcome, String>>,
}

/// The search for one instance's best solution.
pub struct Campaign {
    settings: Settings,
    /// The solution that the user gave to start from.
    from: Option<Solution>,
    /// Whether the campaign runs on the counted clock.
    is_counted: bool,
    /// Whether the same seed has to give the same result, so that timing may decide nothing.
    is_repeatable: bool,
    schedule: Schedule,
    cooperation: CooperationSettings,
    /// Up to so many walkers of a cooling stay independent. It is at least 1.
    independent_walkers: usize,
    /// The coolings that have begun and not ended.
    coolings: Vec<Cooling>,
    /// The last cooling of each annealer that has ended one.
    trials: Vec<Trial>,
    /// The round that new legs belong to.
    round: Option<Round>,
    /// How many legs the last round had.
    last_legs: usize,
    random: Random,
    knowledge: Knowledge,
    open: BTreeMap<TaskId, OpenTask>,
    /// The open tasks that wait for a lane.
    unassigned: VecDeque<TaskId>,
    /// How many tasks have been made.
    tasks: u64,
    /// The rank of the solution for the next task that starts from the pool.
    next_rank: usize,
    /// The share of the campaign's effort that is used, from 0 to 1.
    effort_used: f64,
    /// On the counted clock, how many lanes of each worker wait for others whose budgets end with theirs.
    waiting_lanes: Vec<usize>,
    ending: Option<Ending>,
}

impl Campaign {
    /// Continues a campaign from a snapshot. Only a campaign whose workers are `in_process` can
    /// repeat exactly.
    pub fn new(
        instance: Arc<dyn Instance>,
        from: Option<Solution>,
        snapshot: Snapshot,
        in_process: bool,
    ) -> Self {
        let Snapshot { settings, ending, elapsed, last_gain, effort_used, tasks, .. } = snapshot;
        let Snapshot {
            bound, certificate, mut statistics, history, pool, coolings, trials, ..
        } = snapshot;
        let plan = instance.solving().plan(
            &settings.portfolio,
            &settings.overrides,
            settings.seconds_of_plan(),
        );
        if tasks == 0 || statistics.notes.is_empty() {
            statistics.notes = plan.notes;
        }
        let incumbent = pool[0].clone();
        let pool = Pool::new(
            pool,
            settings.lanes.unwrap_or(usize::MAX).clamp(SMALLEST_POOL, LARGEST_POOL),
        );
        let is_timed = settings.budget.time.is_some() || settings.stall.is_some();
        let mut campaign = Self {
            from,
            is_counted: in_process && settings.budget.effort.is_some(),
            is_repeatable: in_process && !is_timed,
            schedule: Schedule::new(plan.stages, settings.passes().count),
            cooperation: plan.cooperation,
            independent_walkers: plan.independent_walkers.max(1),
            coolings: Vec::new(),
            trials,
            round: None,
            last_legs: 0,
            random: Random::new(settings.seed ^ tasks.rotate_right(24)),
            knowledge: Knowledge {
                instance,
                pool,
                incumbent,
                bound,
                certificate,
                statistics,
                history,
                now: elapsed,
                last_gain,
            },
            open: BTreeMap::new(),
            unassigned: VecDeque::new(),
            tasks,
            next_rank: 0,
            effort_used,
            waiting_lanes: settings.lanes_by_worker(),
            ending,
            settings,
        };
        for record in coolings {
            let strategy = record.strategy.clone();
            let (cooling, fault) = Cooling::new(record);
            campaign.coolings.push(cooling);
            fault.into_iter().for_each(|reason| campaign.note_bad_checkpoint(&strategy, &reason));
        }
        campaign.check_limits_and_merge();
        campaign
    }

    /// Returns the state that the campaign would continue from after a crash.
    pub fn snapshot(&self) -> Snapshot {
        let Knowledge { incumbent, bound, statistics, history, now, last_gain, .. } =
            &self.knowledge;
        let others = self.knowledge.pool.members().iter().filter(|&member| member != incumbent);
        let may_go_on = self.ending.is_none_or(|ending| ending == Ending::Request);
        Snapshot {
            settings: self.settings.clone(),
            ending: self.ending,
            is_over: self.is_over(),
            elapsed: *now,
            last_gain: *last_gain,
            effort_used: self.effort_used,
            tasks: self.tasks,
            bound: *bound,
            certificate: self.knowledge.certificate.clone(),
            statistics: statistics.clone(),
            history: history.clone(),
            coolings: self.coolings.iter().filter(|_| may_go_on).map(Cooling::record).collect(),
            trials: self.trials.clone(),
            pool: [incumbent].into_iter().chain(others).cloned().collect(),
        }
    }

    /// Whether the campaign has a solution, bound or ending that the snapshot lacks.
    pub fn is_ahead_of(&self, snapshot: &Snapshot) -> bool {
        self.knowledge.incumbent != *snapshot.best()
            || self.knowledge.certificate != snapshot.certificate
            || (self.knowledge.bound, self.ending, self.is_over())
                != (snapshot.bound, snapshot.ending, snapshot.is_over)
    }

    /// The instance that the campaign solves.
    pub fn instance(&self) -> &Arc<dyn Instance> {
        &self.knowledge.instance
    }

    /// The solution that the user gave to start from.
    pub fn from(&self) -> Option<&Solution> {
        self.from.as_ref()
    }

    /// What the user asked for.
    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// The time that the campaign has run.
    pub fn elapsed(&self) -> Duration {
        self.knowledge.now
    }

    /// The reasons why tasks failed or had their results refused.
    pub fn faults(&self) -> &[String] {
        &self.knowledge.statistics.faults
    }

    /// Whether running tasks may be told the campaign's best cost.
    pub fn shares_news(&self) -> bool {
        !self.is_repeatable
    }

    /// Whether the campaign hands out no more tasks, so that running ones should hand in their
    /// best.
    pub fn is_ending(&self) -> bool {
        self.ending.is_some()
    }

    /// Whether the campaign is ending, and has heard from all its tasks.
    pub fn is_over(&self) -> bool {
        self.is_ending() && self.open.is_empty()
    }

    /// Advances the campaign's clock by a time during which `lanes` lanes have worked for it.
    pub fn advance(&mut self, by: Duration, lanes: usize) {
        if !self.is_over() {
            self.knowledge.now += by;
            if let Some(effort) = self.settings.budget.effort.filter(|_| !self.is_counted) {
                self.effort_used =
                    (self.effort_used + by.as_secs_f64() * lanes as f64 / effort).min(1.0);
            }
            self.knowledge.statistics.most_lanes = self.knowledge.statistics.most_lanes.max(lanes);
            self.check_limits();
        }
    }

    /// Stops handing out tasks. If the campaign is ending already, its first reason stands.
    pub fn end(&mut self, ending: Ending) {
        self.ending.get_or_insert(ending);
        for id in self.unassigned.drain(..) {
            self.open.remove(&id);
        }
        self.merge_in_order();
    }

    /// Ends the campaign if it has a proof, or has reached its target, budget or stall.
    fn check_limits(&mut self) {
        let (Settings { budget, stall, target, .. }, now) = (&self.settings, self.knowledge.now);
        let ending = if self.is_ending() {
            None
        } else if self.best_cost() <= self.knowledge.bound.unwrap_or_default() {
            Some(Ending::Proof)
        } else if self.best_cost() <= *target {
            Some(Ending::Target)
        } else if budget.time.is_some_and(|time| now >= time)
            || (!self.is_counted && self.effort_used >= 1.0)
        {
            Some(Ending::Budget)
        } else {
            let idle = now.saturating_sub(self.knowledge.last_gain);
            stall.is_some_and(|stall| idle >= stall).then_some(Ending::Stall)
        };
        ending.into_iter().for_each(|ending| self.end(ending));
    }

    /// Brings the campaign up to date after any news of a task.
    fn check_limits_and_merge(&mut self) {
        self.check_limits();
        self.merge_in_order();
    }

    /// The cost on which decisions rest. A repeatable campaign counts only merged outcomes.
    fn best_cost(&self) -> Cost {
        if self.is_repeatable {
            self.knowledge.pool.best().cost
        } else {
            self.knowledge.incumbent.cost
        }
    }

    /// The cost at which a task may stop: the target, or the bound if that is higher.
    fn good_enough(&self) -> Cost {
        self.settings.target.max(self.knowledge.bound.unwrap_or_default())
    }
}
