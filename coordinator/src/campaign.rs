//! The state machine of one campaign.
//!
//! A campaign runs in rounds, each with one task for every lane. Without a time limit it repeats
//! exactly: outcomes enter the pool in task order, and what running tasks send is only shown.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::Duration;

use slotwright_common::{
    Budget, Cost, Found, Instance, InvalidSolution, Message, Outcome, Random, Solution, Start,
    Task, TaskId,
};

use crate::Statistics;
use crate::pool::{Pool, Scored};
use crate::rounds::Rounds;

/// The pool holds one solution for each lane, within these limits.
const POOL_SIZE: (usize, usize) = (4, 32);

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
    /// The engines to use; none for the problem's default.
    pub engines: Vec<String>,
}

/// What can happen to a campaign.
#[derive(Clone, Debug)]
pub enum Event {
    /// Time has passed. The first event starts the campaign.
    Tick,
    /// A worker has something to say.
    Worker(Message),
    /// The user wants the best so far.
    Stop,
}

/// What a campaign wants done.
#[derive(Clone, Debug)]
pub enum Command {
    /// Start this task.
    Run(Task),
    /// Have all running tasks hand in their best.
    Cancel,
}

struct Running {
    engine: String,
    /// Its start, if its result is a patch to that.
    base: Option<Scored>,
    ended: Option<Result<Outcome, String>>,
}

/// The search for one instance's best solution.
pub struct Campaign {
    instance: Arc<dyn Instance>,
    settings: Settings,
    rounds: Rounds,
    random: Random,
    pool: Pool,
    /// The best seen, which may come from a task that is still running.
    incumbent: Scored,
    /// No solution costs less, if the workers are to be trusted.
    bound: Option<Cost>,
    running: BTreeMap<TaskId, Running>,
    next_task: u64,
    stopping: bool,
    statistics: Statistics,
}

impl Campaign {
    /// A campaign that has not started. Its incumbent is the user's solution, or a blank one.
    pub fn new(instance: Arc<dyn Instance>, settings: Settings) -> Result<Self, InvalidSolution> {
        let solution = settings.from.clone().unwrap_or_else(|| instance.blank());
        let incumbent = Scored { cost: instance.score(&solution)?.cost, solution };
        let first_feasible = incumbent.cost.is_feasible().then_some(Duration::ZERO);
        Ok(Self {
            rounds: Rounds::new(instance.plan(&settings.engines), settings.budget, settings.lanes),
            random: Random::new(settings.seed),
            pool: Pool::new(incumbent.clone(), settings.lanes.clamp(POOL_SIZE.0, POOL_SIZE.1)),
            incumbent,
            bound: None,
            running: BTreeMap::new(),
            next_task: 0,
            stopping: false,
            statistics: Statistics { first_feasible, ..Statistics::default() },
            instance,
            settings,
        })
    }

    /// The best solution so far; once the campaign is finished, its result.
    pub fn incumbent(&self) -> &Scored {
        &self.incumbent
    }

    /// What has been proved: no solution costs less, hard cost first.
    pub fn bound(&self) -> Option<Cost> {
        self.bound
    }

    /// What it has done so far.
    pub fn statistics(&self) -> &Statistics {
        &self.statistics
    }

    /// Whether it has stopped, and has heard from all its tasks.
    pub fn is_finished(&self) -> bool {
        self.stopping && self.running.is_empty()
    }

    /// How far it has come, from 0 to 1. Without a time limit this advances a round at a time.
    pub fn progress(&self, now: Duration) -> f64 {
        match self.settings.budget.time {
            Some(_) => self.settings.budget.used(now, 0.0).min(1.0),
            None => self.rounds.handed_out(),
        }
    }

    /// Takes an event that happened `now`, counted from the campaign's start.
    pub fn handle(&mut self, now: Duration, event: Event) -> Vec<Command> {
        let stopped = matches!(event, Event::Stop);
        match event {
            Event::Tick | Event::Stop => {}
            Event::Worker(Message::Improved(id, found)) => self.improved(now, id, found),
            Event::Worker(Message::Proved(id, bound)) => {
                if self.running.contains_key(&id) && !self.is_repeatable() {
                    self.prove(bound);
                }
            }
            Event::Worker(Message::Ended(id, outcome)) => self.ended(now, id, outcome),
        }
        if self.stopping {
            return Vec::new();
        }
        let out_of_time = self.settings.budget.time.is_some_and(|time| now >= time);
        if stopped || out_of_time || self.is_satisfied() {
            self.stopping = true;
            return vec![Command::Cancel];
        }
        if self.running.is_empty() { self.next_round(now) } else { Vec::new() }
    }

    fn is_repeatable(&self) -> bool {
        self.settings.budget.time.is_none()
    }

    fn is_satisfied(&self) -> bool {
        let best = if self.is_repeatable() { self.pool.best() } else { &self.incumbent };
        best.cost <= self.good_enough()
    }

    fn good_enough(&self) -> Cost {
        self.settings.target.max(self.bound.unwrap_or_default())
    }

    /// A bound cannot be checked as a solution can, but a solution can contradict it.
    fn prove(&mut self, bound: Cost) {
        if bound <= self.incumbent.cost {
            self.bound = self.bound.max(Some(bound));
        } else {
            let cost = self.incumbent.cost;
            self.statistics
                .fault(format!("the bound {bound} was dropped, because a solution costs {cost}"));
        }
    }

    fn improved(&mut self, now: Duration, id: TaskId, found: Found) {
        if let Some(task) = self.running.get(&id).filter(|_| found.claimed < self.incumbent.cost) {
            self.show(now, &task.engine.clone(), found.solution);
        }
    }

    fn ended(&mut self, now: Duration, id: TaskId, outcome: Result<Outcome, String>) {
        let Some(task) = self.running.get_mut(&id) else { return };
        task.ended.get_or_insert(outcome);
        while let Some(first) =
            self.running.first_entry().filter(|first| first.get().ended.is_some())
        {
            let Running { engine, base, ended } = first.remove();
            match ended {
                Some(Ok(outcome)) => self.merge(now, &engine, base, outcome),
                Some(Err(reason)) => self.statistics.fault(reason),
                None => {}
            }
        }
        // Which of two equal solutions was shown first depends on timing; the pool's order does not.
        if self.running.is_empty() && self.is_repeatable() {
            let best = self.pool.best();
            if best.cost <= self.incumbent.cost.max(self.good_enough()) {
                self.incumbent = best.clone();
            }
        }
    }

    fn merge(&mut self, now: Duration, engine: &str, base: Option<Scored>, outcome: Outcome) {
        self.statistics.record(engine, &outcome);
        // How far the later tasks got before the target cancelled them depends on timing.
        if self.is_repeatable() && self.is_satisfied() {
            return;
        }
        let Found { solution, claimed } = outcome.best;
        let best = self.pool.best().clone();
        let stale =
            base.as_ref().filter(|base| claimed < base.cost && base.solution != best.solution);
        let replayed =
            stale.and_then(|base| self.instance.replay(&base.solution, &solution, &best.solution));
        // With no round to come, only a new best is of use.
        let own = (!self.stopping || claimed < best.cost).then_some(solution);
        for solution in own.into_iter().chain(replayed) {
            if let Some(scored) = self.show(now, engine, solution) {
                // A patch of equal cost is a step across a plateau.
                self.pool.offer(scored, base.is_some(), |a, b| self.instance.distance(a, b));
            }
        }
        outcome.bound.into_iter().for_each(|bound| self.prove(bound));
    }

    /// Scores a worker's solution, and makes it the incumbent if it is better.
    fn show(&mut self, now: Duration, engine: &str, solution: Solution) -> Option<Scored> {
        let score = self.instance.score(&solution);
        let score = score.inspect_err(|fault| self.statistics.fault(fault.to_string())).ok()?;
        let scored = Scored { solution, cost: score.cost };
        if scored.cost < self.incumbent.cost {
            self.incumbent = scored.clone();
            self.statistics.engine(engine).improvements += 1;
            self.bound.take().into_iter().for_each(|bound| self.prove(bound));
            if scored.cost.is_feasible() {
                self.statistics.first_feasible.get_or_insert(now);
            }
        }
        Some(scored)
    }

    fn next_round(&mut self, now: Duration) -> Vec<Command> {
        let Some((stage, budget)) = self.rounds.next(now) else {
            self.stopping = true;
            return Vec::new();
        };
        let feasible = self.pool.best().cost.is_feasible();
        let members = if feasible { stage.feasible } else { stage.infeasible };
        let mut ranks = 0..;
        let mut commands = Vec::new();
        for member in members.iter().cycle().take(self.settings.lanes) {
            let start = match member.start {
                Start::Fresh => self.settings.from.clone(),
                Start::Best => Some(self.pool.best().solution.clone()),
                Start::Pool => ranks.next().map(|rank| self.pool.ranked(rank).solution.clone()),
            };
            let id = TaskId(self.next_task);
            self.next_task += 1;
            self.running.insert(
                id,
                Running {
                    engine: member.strategy.engine.clone(),
                    base: member.patches.then(|| self.pool.best().clone()),
                    ended: None,
                },
            );
            commands.push(Command::Run(Task {
                id,
                strategy: member.strategy.clone(),
                seed: self.random.bits(),
                budget,
                target: self.settings.target,
                start,
                kinds: self.statistics.kinds.clone(),
            }));
        }
        commands
    }
}
