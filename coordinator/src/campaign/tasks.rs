//! How a campaign makes tasks, and hands them to free lanes.
//!
//! The schedule chooses the member and the point at which its turn ends. A task's time is worked
//! out only when it is handed out, so a task that is handed out again still ends at that point.

use slotwright_common::{Budget, Member, Start, Strategy, Task};
use slotwright_proto::duration;

use super::knowledge::Knowledge;
use super::schedule::{Situation, Turn};
use super::{Campaign, Ending, OpenTask, TaskId};

/// A batch takes a second, or longer if the lanes would otherwise end more batches a second than
/// this.
const BATCHES_PER_SECOND: f64 = 20.0;

/// A lane that asks for a task.
#[derive(Clone, Copy, Debug)]
pub struct FreeLane<'a> {
    /// How many lanes the campaign can count on.
    pub lanes: usize,
    /// Whether the lane's worker has a maxSAT program.
    pub has_program: bool,
    /// The strategies that the lane's worker has proved unable to run.
    pub unable: &'a [Strategy],
}

impl Campaign {
    /// Returns a task for a free lane, or `None` if there is nothing that the lane can run.
    pub fn next_task(&mut self, lane: FreeLane<'_>) -> Option<(TaskId, Task)> {
        if self.is_ending() {
            return None;
        }
        // A task that was lost has only what is left of its time.
        while let Some(id) = self.unassigned.pop_front() {
            if self.is_counted || self.open[&id].until > self.progress() {
                return Some(self.hand_out(id, lane.lanes));
            }
            self.open.remove(&id);
        }
        if self.is_counted {
            return None;
        }
        let id = self.make_task(lane);
        // What only this worker cannot run is left for the others.
        if lane.unable.iter().all(|it| self.knowledge.statistics.is_retired(it))
            || self.schedule.is_over()
        {
            self.end_if_idle();
        }
        id.map(|id| self.hand_out(id, lane.lanes))
    }

    /// On the counted clock, makes tasks for the waiting lanes, once every task whose budget has
    /// ended is merged.
    pub(super) fn fill_waiting_lanes(&mut self) {
        if self.open.values().all(|task| task.until > self.effort_used) {
            let lane = FreeLane {
                lanes: self.settings.lanes.unwrap_or(1),
                has_program: false,
                unable: &[],
            };
            for _ in 0..std::mem::take(&mut self.waiting_lanes) {
                let id = self.make_task(lane);
                self.unassigned.extend(id);
            }
            self.end_if_idle();
        }
    }

    fn end_if_idle(&mut self) {
        if self.open.is_empty() {
            let is_spent = self.schedule.is_over();
            self.ending.get_or_insert(if is_spent { Ending::Budget } else { Ending::NoMembers });
        }
    }

    /// How far the campaign has come, in passes through the plan.
    fn progress(&self) -> f64 {
        let time = self.knowledge.now.saturating_sub(self.settings.began).as_secs_f64();
        (time / self.settings.passes().seconds).max(self.effort_used)
    }

    fn hand_out(&self, id: TaskId, lanes: usize) -> (TaskId, Task) {
        let OpenTask { task, until, .. } = &self.open[&id];
        let pass = if self.is_counted {
            self.settings.passes().seconds
        } else {
            self.settings.seconds(lanes)
        };
        let time = pass.is_finite().then(|| duration(pass * (until - self.progress())));
        (id, Task { budget: Budget { time, ..task.budget }, ..task.clone() })
    }

    fn make_task(
        &mut self,
        FreeLane { lanes, has_program, unable }: FreeLane<'_>,
    ) -> Option<TaskId> {
        let (progress, target) = (self.progress(), self.good_enough());
        let Knowledge { pool, statistics, .. } = &self.knowledge;
        let is_eligible = |member: &Member| {
            member.while_feasible.is_none_or(|wanted| wanted == pool.best().cost.is_feasible())
                && (has_program || !member.strategy.is_outside())
                && !unable.contains(&member.strategy)
                && !statistics.is_retired(&member.strategy)
        };
        let batch = (lanes as f64 / BATCHES_PER_SECOND).max(1.0) / self.settings.seconds(lanes);
        let situation = Situation { progress, lanes, batch, is_eligible: &is_eligible };
        let Turn { member, until } = self.schedule.next(&situation)?;

        let effort = self
            .settings
            .budget
            .effort
            .filter(|_| self.is_counted)
            .map(|all| all * (until - progress) / lanes as f64);
        let start = match member.start {
            Start::Fresh => self.from.as_ref(),
            Start::Best | Start::Patch => Some(&pool.best().solution),
            Start::Pool => Some(&pool.ranked(self.next_rank % lanes).solution),
        };
        self.next_rank += usize::from(member.start == Start::Pool);
        let base = (member.start == Start::Patch).then(|| pool.best().clone());
        let other = base.as_ref().and_then(|_| pool.other(&mut self.random));
        let task = Task {
            target,
            start: start.cloned(),
            other: other.map(|other| other.solution.clone()),
            neighbourhoods: base.as_ref().map(|_| statistics.kinds.clone()).unwrap_or_default(),
            overrides: self.settings.overrides.clone(),
            ..Task::new(member.strategy, self.random.bits(), Budget { time: None, effort })
        };
        let id = TaskId(self.tasks);
        self.tasks += 1;
        self.open
            .insert(id, OpenTask { task, until, base, has_gained: false, deaths: 0, ended: None });
        Some(id)
    }
}
