//! How a campaign makes tasks, and hands them to free lanes.
//!
//! The schedule chooses the member and the point at which its turn ends. A task's time is worked
//! out only when it is handed out, so a task that is handed out again still ends at that point.

use std::time::Duration;

use slotwright_common::{Budget, Member, Span, Start, Strategy, Task};
use slotwright_proto::duration;

use super::contest::is_champion;
use super::knowledge::Knowledge;
use super::schedule::{Begun, Situation, Turn};
use super::{Campaign, Ending, OpenTask, TaskId};

/// A batch takes a second, or longer if the lanes would otherwise end more batches a second than
/// this.
const BATCHES_PER_SECOND: f64 = 20.0;

/// A lane that asks for a task.
#[derive(Clone, Copy, Debug, Default)]
pub struct FreeLane<'a> {
    /// How many lanes the campaign can count on.
    pub lanes: usize,
    /// How many workers have those lanes.
    pub workers: usize,
    /// On the counted clock, the number of the lane's worker, from 0.
    pub worker: usize,
    /// Whether the lane's worker has a maxSAT program.
    pub has_program: bool,
    /// Whether the lane's worker runs legs.
    pub runs_legs: bool,
    /// Whether the lane's worker has the engines that make certificates.
    pub certifies: bool,
    /// The strategies that the lane's worker has proved unable to run.
    pub unable: &'a [Strategy],
    /// The tasks that the worker's other free lanes have just been given, and have not begun.
    pub beside: &'a [TaskId],
}

/// What a campaign has for a free lane.
#[derive(Clone, Debug)]
pub enum Offer {
    /// A task of its own.
    Task(TaskId, Box<Task>),
    /// A place in the crew of one of the tasks [beside](FreeLane::beside) it.
    Crew(TaskId),
    /// Nothing yet, because a round is ending. The lane should ask again after this pause.
    Pause(Duration),
}

/// What became of a lane's turn.
enum Made {
    Task(TaskId),
    Crew(TaskId),
}

impl Campaign {
    /// Returns what a free lane should do, or `None` if there is nothing that it can run.
    pub fn next_task(&mut self, lane: FreeLane<'_>) -> Option<Offer> {
        if self.is_ending() {
            return None;
        }
        if self.is_counted {
            let place = self.unassigned.iter().position(|id| self.open[id].worker == lane.worker);
            return self.unassigned.remove(place?).map(|id| self.hand_out(id, lane.lanes));
        }
        // A task that was lost has only what is left of its time.
        while let Some(id) = self.unassigned.pop_front() {
            if self.open[&id].until > self.progress() {
                return Some(self.hand_out(id, lane.lanes));
            }
            self.open.remove(&id);
        }
        if let Some(pause) = self.turn_round(lane.lanes).filter(|_| lane.runs_legs) {
            return Some(Offer::Pause(pause));
        }
        let made = self.make_task(lane);
        // What only this worker cannot run is left for the others.
        if lane.unable.iter().all(|it| self.knowledge.statistics.is_retired(it))
            || self.schedule.is_over()
        {
            self.end_if_idle();
        }
        made.map(|made| match made {
            Made::Task(id) => self.hand_out(id, lane.lanes),
            Made::Crew(id) => Offer::Crew(id),
        })
    }

    /// On the counted clock, makes tasks for the waiting lanes, once every task whose budget has
    /// ended is merged.
    pub(super) fn fill_waiting_lanes(&mut self) {
        if self.open.values().any(|task| task.until <= self.effort_used) {
            return;
        }
        let (lanes, workers) = (self.settings.lanes.unwrap_or(1), self.waiting_lanes.len());
        if self.waiting_lanes.iter().any(|&waiting| waiting > 0) {
            self.turn_round(lanes);
        }
        for worker in 0..workers {
            let mut made = Vec::new();
            for _ in 0..std::mem::take(&mut self.waiting_lanes[worker]) {
                let plain = FreeLane { runs_legs: true, certifies: true, ..FreeLane::default() };
                let lane = FreeLane { lanes, workers, worker, beside: &made, ..plain };
                if let Some(Made::Task(id)) = self.make_task(lane) {
                    made.push(id);
                }
            }
            self.unassigned.extend(made);
        }
        self.end_if_idle();
    }

    fn end_if_idle(&mut self) {
        if self.open.is_empty() {
            let is_spent = self.schedule.is_over();
            self.ending.get_or_insert(if is_spent { Ending::Budget } else { Ending::NoMembers });
        }
    }

    /// How far the campaign has come, in passes through the plan.
    pub(super) fn progress(&self) -> f64 {
        let time = self.knowledge.now.saturating_sub(self.settings.began).as_secs_f64();
        (self.settings.head_start + time / self.settings.passes().seconds).max(self.effort_used)
    }

    fn hand_out(&self, id: TaskId, lanes: usize) -> Offer {
        let OpenTask { task, until, .. } = &self.open[&id];
        let pass = if self.is_counted {
            self.settings.passes().seconds
        } else {
            self.settings.seconds(lanes)
        };
        let time = pass.is_finite().then(|| duration(pass * (until - self.progress())));
        Offer::Task(id, Box::new(Task { budget: Budget { time, ..task.budget }, ..task.clone() }))
    }

    /// Asks the schedule whose turn it is.
    fn next_turn(&mut self, lane: FreeLane<'_>) -> Option<Turn> {
        let FreeLane { lanes, workers, has_program, unable, .. } = lane;
        let begun = self.coolings.iter().map(|cooling| {
            let (began, end) = (cooling.own.began, cooling.own.end);
            let leg = self.leg_length(end - began, lanes, workers);
            Begun { began, lanes: self.lanes_of(cooling), leg }
        });
        let begun: Vec<Begun> = begun.collect();
        let (coolings, is_time_for_patches) = (&self.coolings, self.is_time_for_patches());
        let (progress, trials) = (self.progress(), &self.trials);
        let Knowledge { pool, statistics, .. } = &self.knowledge;
        self.schedule.next(&Situation {
            progress,
            lanes,
            batch: (lanes as f64 / BATCHES_PER_SECOND).max(1.0) / self.settings.seconds(lanes),
            is_eligible: &|member| {
                // A cooling that finds the first valid solution is not given up for that.
                (member
                    .while_feasible
                    .is_none_or(|wanted| wanted == pool.best().cost.is_feasible())
                    || coolings.iter().any(|it| it.own.strategy == member.strategy))
                    && (has_program || !member.strategy.is_outside())
                    && (lane.certifies || member.span != Span::Crew)
                    && (is_time_for_patches || member.start != Start::Patch)
                    && !unable.contains(&member.strategy)
                    && !statistics.is_retired(&member.strategy)
            },
            runs_legs: lane.runs_legs,
            is_champion: &|member, members| is_champion(member, members, trials),
            cooling: &|strategy, end| {
                coolings.iter().position(|it| it.is_of(strategy, end)).map(|index| begun[index])
            },
        })
    }

    /// Adds a lane to one of the crews beside it, if one has room and works on what this turn is for.
    fn join_crew(&mut self, Turn { member, until }: &Turn, lane: FreeLane<'_>) -> Option<TaskId> {
        let cooling = self.cooling(&member.strategy, *until).filter(|_| lane.runs_legs);
        let cooling =
            cooling.map(|it| (it.own.number, self.crew_size(it, lane.lanes, lane.workers)));
        let has_room = |id: &&TaskId| {
            self.open.get(id).is_some_and(|open| match (&open.task.leg, cooling) {
                (Some(leg), Some((number, most))) => {
                    open.task.lanes < most && leg.cooling == number
                }
                _ => member.span == Span::Crew && open.task.strategy == member.strategy,
            })
        };
        let &id = lane.beside.iter().find(has_room)?;
        self.open.get_mut(&id)?.task.lanes += 1;
        Some(id)
    }

    fn make_task(&mut self, lane: FreeLane<'_>) -> Option<Made> {
        let turn = self.next_turn(lane)?;
        let has_legs = turn.member.span.has_legs() && lane.runs_legs;
        if let Some(id) = self.join_crew(&turn, lane) {
            return Some(Made::Crew(id));
        }
        let Turn { member, mut until } = turn;
        let base = (member.start == Start::Patch).then(|| self.knowledge.pool.best().clone());
        let mut task = self.task_for(member, lane.lanes);
        if has_legs {
            until = self.make_leg(&mut task, until, lane.lanes, lane.workers);
        }
        let effort = self.settings.budget.effort.filter(|_| self.is_counted);
        task.budget.effort = effort.map(|all| all * (until - self.progress()) / lane.lanes as f64);
        let deaths =
            task.leg.as_ref().and_then(|leg| self.cooling_of(leg)).map_or(0, |it| it.deaths);
        let (id, worker) = (TaskId(self.tasks), lane.worker);
        self.tasks += 1;
        let open = OpenTask { task, until, worker, base, has_gained: false, deaths, ended: None };
        self.open.insert(id, open);
        Some(Made::Task(id))
    }

    /// A member's task, with its start and its seed but no budget.
    fn task_for(&mut self, member: Member, lanes: usize) -> Task {
        let target = self.good_enough();
        let Knowledge { pool, statistics, certificate, .. } = &self.knowledge;
        let start = match member.start {
            Start::Fresh => self.from.as_ref(),
            Start::Best | Start::Patch => Some(&pool.best().solution),
            Start::Pool => Some(&pool.ranked(self.next_rank % lanes).solution),
        };
        self.next_rank += usize::from(member.start == Start::Pool);
        let is_patch = member.start == Start::Patch;
        let other = is_patch.then(|| pool.other(&mut self.random)).flatten();
        Task {
            target,
            start: start.cloned(),
            other: other.map(|other| other.solution.clone()),
            neighbourhoods: if is_patch { statistics.kinds.clone() } else { Default::default() },
            certificate: certificate.clone().filter(|_| !member.span.has_legs()),
            overrides: self.settings.overrides.clone(),
            ..Task::new(member.strategy, self.random.bits(), Budget::default())
        }
    }
}
