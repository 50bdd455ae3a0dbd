//! The state machine of one campaign.
//!
//! A lane that comes free gets its next task at once, and whatever a task finds counts at once.
//!
//! A limit on effort in one process is different: the campaign runs on a counted clock. Outcomes are
//! merged in the order in which their budgets end, and only then are the next tasks made. With no
//! time limit it so repeats exactly, and what running tasks send is only shown. On a cluster, where
//! lanes come and go, a unit of effort is a second of one lane.

mod history;
mod knowledge;
mod outcomes;
mod pool;
mod schedule;
mod snapshot;
mod statistics;
mod tasks;

use std::collections::{BTreeMap, VecDeque};
use std::sync::Arc;
use std::time::Duration;

use slotwright_common::{Cost, Instance, Outcome, Random, Solution, Task};

pub use self::history::Moment;
use self::knowledge::Knowledge;
use self::pool::Pool;
pub use self::pool::Scored;
use self::schedule::Schedule;
pub use self::snapshot::{Ending, Snapshot};
pub use self::statistics::{MOST_FAILURES, MemberStatistics, Statistics};
pub use self::tasks::FreeLane;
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
    /// The progress at which its budget ends.
    until: f64,
    /// Its start, if its result is a patch to that.
    base: Option<Scored>,
    /// Whether it has improved the best solution or the bound.
    has_gained: bool,
    /// How many workers have died while they held it.
    deaths: u32,
    ended: Option<Result<Outcome, String>>,
}

/// The search for one instance's best solution.
pub struct Campaign {
    settings: Settings,
    /// The user's solution.
    from: Option<Solution>,
    /// Whether it runs on the counted clock.
    is_counted: bool,
    is_repeatable: bool,
    schedule: Schedule,
    random: Random,
    knowledge: Knowledge,
    open: BTreeMap<TaskId, OpenTask>,
    /// Open tasks that no lane has.
    unassigned: VecDeque<TaskId>,
    tasks: u64,
    /// The rank in the pool that the next task gets, of those that start there.
    next_rank: usize,
    /// The share of its effort that is used.
    effort_used: f64,
    /// On the counted clock: the lanes that wait for others whose budgets end with theirs.
    waiting_lanes: usize,
    ending: Option<Ending>,
}

impl Campaign {
    /// Goes on from a snapshot. Only a campaign whose workers are `in_process` can repeat exactly.
    pub fn new(
        instance: Arc<dyn Instance>,
        from: Option<Solution>,
        snapshot: Snapshot,
        in_process: bool,
    ) -> Self {
        let Snapshot { settings, ending, elapsed, last_gain, effort_used, tasks, .. } = snapshot;
        let Snapshot { bound, mut statistics, history, pool, .. } = snapshot;
        let plan =
            instance.plan(&settings.portfolio, settings.seconds(settings.lanes.unwrap_or(1)));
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
            random: Random::new(settings.seed ^ tasks.rotate_right(24)),
            knowledge: Knowledge {
                instance,
                pool,
                incumbent,
                bound,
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
            waiting_lanes: settings.lanes.unwrap_or(1),
            ending,
            settings,
        };
        campaign.check_limits_and_merge();
        campaign
    }

    /// What it would go on from after a crash.
    pub fn snapshot(&self) -> Snapshot {
        let Knowledge { incumbent, bound, statistics, history, now, last_gain, .. } =
            &self.knowledge;
        let others = self.knowledge.pool.members().iter().filter(|&member| member != incumbent);
        Snapshot {
            settings: self.settings.clone(),
            ending: self.ending,
            is_over: self.is_over(),
            elapsed: *now,
            last_gain: *last_gain,
            effort_used: self.effort_used,
            tasks: self.tasks,
            bound: *bound,
            statistics: statistics.clone(),
            history: history.clone(),
            pool: [incumbent].into_iter().chain(others).cloned().collect(),
        }
    }

    /// Whether it has something to show that the snapshot lacks.
    pub fn is_ahead_of(&self, snapshot: &Snapshot) -> bool {
        self.knowledge.incumbent != *snapshot.best()
            || (self.knowledge.bound, self.ending, self.is_over())
                != (snapshot.bound, snapshot.ending, snapshot.is_over)
    }

    /// What it solves.
    pub fn instance(&self) -> &Arc<dyn Instance> {
        &self.knowledge.instance
    }

    /// The user's solution.
    pub fn from(&self) -> Option<&Solution> {
        self.from.as_ref()
    }

    /// What the user asked for.
    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// The time that it has run.
    pub fn elapsed(&self) -> Duration {
        self.knowledge.now
    }

    /// Why parts of its search have failed.
    pub fn faults(&self) -> &[String] {
        &self.knowledge.statistics.faults
    }

    /// Whether running tasks may be told of its best cost.
    pub fn shares_news(&self) -> bool {
        !self.is_repeatable
    }

    /// Whether its running tasks should hand in their best.
    pub fn is_ending(&self) -> bool {
        self.ending.is_some()
    }

    /// Whether it has ended, and has heard from all its tasks.
    pub fn is_over(&self) -> bool {
        self.is_ending() && self.open.is_empty()
    }

    /// Lets time pass, in which it has had so many lanes.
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

    /// Hands out no more tasks.
    pub fn end(&mut self, ending: Ending) {
        self.ending.get_or_insert(ending);
        for id in self.unassigned.drain(..) {
            self.open.remove(&id);
        }
        self.merge_in_order();
    }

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

    /// Draws the consequences of news.
    fn check_limits_and_merge(&mut self) {
        self.check_limits();
        self.merge_in_order();
    }

    /// The cost by which it decides.
    fn best_cost(&self) -> Cost {
        if self.is_repeatable {
            self.knowledge.pool.best().cost
        } else {
            self.knowledge.incumbent.cost
        }
    }

    fn good_enough(&self) -> Cost {
        self.settings.target.max(self.knowledge.bound.unwrap_or_default())
    }
}
