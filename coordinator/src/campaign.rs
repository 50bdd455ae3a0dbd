//! The state machine of one campaign.
//!
//! Under a time limit alone, a lane that comes free gets its next task at once, and whatever a task
//! finds counts at once. Under a limit on effort, the campaign runs on a counted clock: outcomes are
//! merged in the order in which their budgets end, and only then are the next tasks made. With no
//! time limit it so repeats exactly, and what running tasks send is only shown.

use std::collections::{BTreeMap, VecDeque};
use std::sync::Arc;
use std::time::Duration;

use slotwright_common::{
    Budget, Cost, Found, Instance, InvalidSolution, Member, Message, Outcome, Random, Share,
    Solution, Start, Task, TaskId,
};

use crate::Statistics;
use crate::knowledge::Knowledge;
use crate::pool::Scored;
use crate::schedule::{Schedule, Situation, Turn};

/// The pool holds one solution for each lane, within these limits.
const POOL_SIZE: (usize, usize) = (4, 32);
/// A batch takes a second, or longer if more than so many would end in one.
const BATCHES_PER_SECOND: f64 = 20.0;

/// What the user asked for.
#[derive(Clone, Debug)]
pub struct Settings {
    /// For all lanes together. At least one of its limits is set.
    pub budget: Budget,
    /// The cost that is good enough.
    pub target: Cost,
    /// How many tasks run at once; at least 1.
    pub lanes: usize,
    /// Gives the seeds of the tasks.
    pub seed: u64,
    /// The solution to start from.
    pub from: Option<Solution>,
    /// Who searches. Not empty.
    pub portfolio: Vec<Share>,
}

impl Settings {
    /// About how long a lane searches.
    fn seconds(&self) -> f64 {
        let time = self.budget.time.map_or(f64::INFINITY, |time| time.as_secs_f64());
        self.budget.effort.map_or(time, |effort| time.min(effort / self.lanes as f64))
    }
}

struct Running {
    member: Member,
    /// The progress at which its budget ends.
    until: f64,
    /// Its start, if its result is a patch to that.
    base: Option<Scored>,
    /// Whether it has improved the best solution or the bound.
    earned: bool,
    ended: Option<Result<Outcome, String>>,
}

/// The search for one instance's best solution.
pub struct Campaign {
    settings: Settings,
    schedule: Schedule,
    random: Random,
    known: Knowledge,
    running: BTreeMap<TaskId, Running>,
    next_id: u64,
    /// The progress by the counted clock.
    counted: f64,
    /// On the counted clock: the lanes that wait for others whose budgets end with theirs.
    waiting_lanes: usize,
    /// On the counted clock: the tasks that are made, and not yet handed out.
    ready: VecDeque<Task>,
    stopping: bool,
}

impl Campaign {
    /// A campaign that has not started. Its incumbent is the user's solution, or a blank one.
    pub fn new(instance: Arc<dyn Instance>, settings: Settings) -> Result<Self, InvalidSolution> {
        let plan = instance.plan(&settings.portfolio, settings.seconds());
        let first = settings.from.clone().unwrap_or_else(|| instance.blank());
        let mut known =
            Knowledge::new(instance, first, settings.lanes.clamp(POOL_SIZE.0, POOL_SIZE.1))?;
        known.statistics.notes = plan.notes;
        let mut campaign = Self {
            schedule: Schedule::new(plan.stages),
            random: Random::new(settings.seed),
            known,
            running: BTreeMap::new(),
            next_id: 0,
            counted: 0.0,
            waiting_lanes: settings.lanes,
            ready: VecDeque::new(),
            stopping: false,
            settings,
        };
        campaign.tick(Duration::ZERO);
        Ok(campaign)
    }

    /// The best solution so far; once the campaign is finished, its result.
    pub fn incumbent(&self) -> &Scored {
        &self.known.incumbent
    }

    /// What has been proved: no solution costs less, hard cost first.
    pub fn bound(&self) -> Option<Cost> {
        self.known.bound
    }

    /// The cost that running tasks may be told of.
    pub fn news(&self) -> Option<Cost> {
        (!self.is_repeatable()).then_some(self.known.incumbent.cost)
    }

    /// What it has done so far.
    pub fn statistics(&self) -> &Statistics {
        &self.known.statistics
    }

    /// Whether its running tasks should hand in their best.
    pub fn is_stopping(&self) -> bool {
        self.stopping
    }

    /// Whether it has stopped, and has heard from all its tasks.
    pub fn is_finished(&self) -> bool {
        self.stopping && self.running.is_empty()
    }

    /// How far it has come, from 0 to 1. `now` is counted from the campaign's start.
    pub fn progress(&self, now: Duration) -> f64 {
        let time = Budget { effort: None, ..self.settings.budget };
        time.used(now, 0.0).max(self.counted).min(1.0)
    }

    /// A task for a free lane, if there is one to run. A lane may have a maxSAT program.
    pub fn next_task(&mut self, now: Duration, has_program: bool) -> Option<Task> {
        self.tick(now);
        if self.stopping || self.is_counted() {
            return self.ready.pop_front();
        }
        let task = self.make_task(now, has_program);
        self.stopping = self.running.is_empty();
        task
    }

    /// Takes what a worker says.
    pub fn handle(&mut self, now: Duration, message: Message) {
        match message {
            Message::Improved(id, found) => self.improved(now, id, found),
            Message::Proved(id, bound) => {
                let counts = !self.is_repeatable();
                if let Some(task) = self.running.get_mut(&id).filter(|_| counts) {
                    task.earned |= self.known.prove(&task.member.strategy, bound);
                }
            }
            Message::Ended(id, outcome) => {
                if let Some(task) = self.running.get_mut(&id) {
                    task.ended.get_or_insert(outcome);
                }
            }
        }
        self.tick(now);
    }

    /// Lets time pass.
    pub fn tick(&mut self, now: Duration) {
        loop {
            let out_of_time = self.settings.budget.time.is_some_and(|time| now >= time);
            if out_of_time || self.is_satisfied() {
                self.stop();
            }
            if self.is_counted() && !self.stopping {
                self.refill(now);
            }
            let Some(task) = self.take_ended() else { break };
            self.merge(now, task);
        }
        // Which of two equal solutions was shown first depends on timing; the pool's order does not.
        if self.is_finished() && self.is_repeatable() {
            let best = self.known.pool.best();
            if best.cost <= self.known.incumbent.cost.max(self.good_enough()) {
                self.known.incumbent = best.clone();
            }
        }
    }

    /// Hands out no more tasks.
    pub fn stop(&mut self) {
        self.stopping = true;
        for task in self.ready.drain(..) {
            self.running.remove(&task.id);
        }
    }

    fn is_counted(&self) -> bool {
        self.settings.budget.effort.is_some()
    }

    fn is_repeatable(&self) -> bool {
        self.settings.budget.time.is_none()
    }

    fn is_satisfied(&self) -> bool {
        let best =
            if self.is_repeatable() { self.known.pool.best() } else { &self.known.incumbent };
        best.cost <= self.good_enough()
    }

    fn good_enough(&self) -> Cost {
        self.settings.target.max(self.known.bound.unwrap_or_default())
    }

    /// Makes the waiting lanes' tasks, once all that end at the counted time are merged.
    fn refill(&mut self, now: Duration) {
        if self.running.values().all(|task| task.until > self.counted) {
            for _ in 0..std::mem::take(&mut self.waiting_lanes) {
                let task = self.make_task(now, false);
                self.ready.extend(task);
            }
            self.stopping = self.running.is_empty();
        }
    }

    /// The next task whose outcome may be merged.
    fn take_ended(&mut self) -> Option<Running> {
        let mut tasks = self.running.iter();
        let (&id, task) = if self.is_counted() {
            tasks.min_by(|a, b| a.1.until.total_cmp(&b.1.until))?
        } else {
            tasks.find(|(_, task)| task.ended.is_some())?
        };
        task.ended.as_ref()?;
        if self.is_counted() {
            (self.counted, self.waiting_lanes) = (task.until, self.waiting_lanes + 1);
        }
        self.running.remove(&id)
    }

    fn improved(&mut self, now: Duration, id: TaskId, found: Found) {
        let counts = !self.is_repeatable();
        let is_news = found.claimed < self.known.incumbent.cost;
        let Some(task) = self.running.get_mut(&id).filter(|_| is_news) else { return };
        let scored = self.known.show(now, &task.member.strategy, found.solution);
        if let Some(scored) = scored.filter(|_| counts) {
            task.earned |= self.known.keep(scored, false);
        }
    }

    fn merge(&mut self, now: Duration, task: Running) {
        let (strategy, mut earned) = (&task.member.strategy, task.earned);
        let outcome = match task.ended {
            Some(Ok(outcome)) => outcome,
            Some(Err(reason)) => return self.known.statistics.failure(strategy, reason),
            None => return,
        };
        self.known.statistics.record(strategy, &outcome);
        // How far the later tasks got before the target cancelled them depends on timing.
        if self.is_repeatable() && self.is_satisfied() {
            return;
        }
        let (Found { solution, claimed }, best) = (outcome.best, self.known.pool.best());
        let is_stale = |base: &&Scored| claimed < base.cost && base.solution != best.solution;
        let replayed = (task.base.as_ref().filter(is_stale))
            .and_then(|base| self.known.instance.replay(&base.solution, &solution, &best.solution));
        // With no task to come, only a new best is of use.
        let own = (!self.stopping || claimed < best.cost).then_some(solution);
        for solution in own.into_iter().chain(replayed) {
            if let Some(scored) = self.known.show(now, strategy, solution) {
                // A patch of equal cost is a step across a plateau.
                earned |= self.known.keep(scored, task.base.is_some());
            }
        }
        earned |= outcome.bound.is_some_and(|bound| self.known.prove(strategy, bound));
        self.schedule.learn(strategy, earned);
    }

    fn make_task(&mut self, now: Duration, has_program: bool) -> Option<Task> {
        let (progress, lanes) = (self.progress(now), self.settings.lanes);
        let Knowledge { pool, statistics, .. } = &self.known;
        let is_eligible = |member: &Member| {
            member.while_feasible.is_none_or(|wanted| wanted == pool.best().cost.is_feasible())
                && (has_program || !member.strategy.is_outside())
                && !statistics.is_benched(&member.strategy)
        };
        let batch = (lanes as f64 / BATCHES_PER_SECOND).max(1.0) / self.settings.seconds();
        let situation = Situation { progress, lanes, batch, is_eligible: &is_eligible };
        let Turn { member, until } = self.schedule.next(&situation)?;

        let Budget { time, effort } = self.settings.budget;
        let share = until - progress;
        let budget = Budget {
            time: time.map(|time| {
                Duration::try_from_secs_f64(time.as_secs_f64() * share).unwrap_or(time)
            }),
            effort: effort.map(|effort| effort * share / lanes as f64),
        };
        let pooled = self.running.values().filter(|task| task.member.start == Start::Pool);
        let start = match member.start {
            Start::Fresh => self.settings.from.as_ref(),
            Start::Best | Start::Patch => Some(&pool.best().solution),
            Start::Pool => Some(&pool.ranked(pooled.count()).solution),
        };
        let base = (member.start == Start::Patch).then(|| pool.best().clone());
        let other = base.as_ref().and_then(|_| pool.other(&mut self.random));
        let id = TaskId(self.next_id);
        let task = Task {
            target: self.settings.target,
            start: start.cloned(),
            other: other.map(|other| other.solution.clone()),
            kinds: statistics.kinds.clone(),
            ..Task::new(id, member.strategy.clone(), self.random.bits(), budget)
        };
        self.next_id += 1;
        self.running.insert(id, Running { member, until, base, earned: false, ended: None });
        Some(task)
    }
}
