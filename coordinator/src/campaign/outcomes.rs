//! What a campaign does when a task finds something, ends, fails or is lost.
//!
//! Any message may come late or twice. A solution or a bound is useful whenever it arrives, but a
//! task's work is counted at most once.

use std::time::Duration;

use slotwright_common::{Found, Message, Outcome, Scope, Strategy};

use super::{Campaign, OpenTask, Scored, TaskId};

/// A task is dropped when so many workers have died with it.
const MOST_DEATHS: u32 = 3;

impl Campaign {
    /// Handles a message from one of the campaign's open tasks, and ignores any other.
    pub fn handle(&mut self, id: TaskId, message: Message) {
        let Some(mut open) = self.open.remove(&id) else { return };
        match message {
            Message::Ended(end) => {
                // On the counted clock the merge may have to wait. The worker is acknowledged at
                // once, so what it found has to reach the incumbent and the store first.
                if let (Ok(outcome), true) = (&end, self.is_counted) {
                    let news = [Message::Improved(outcome.best.clone())].into_iter();
                    let certified = outcome.certificate.clone().map(Message::Certified);
                    for news in news.chain(outcome.bound.map(Message::Proved)).chain(certified) {
                        open.has_gained |= self.apply_news(&open.task.strategy, news);
                    }
                }
                open.ended.get_or_insert(end);
            }
            news => open.has_gained |= self.apply_news(&open.task.strategy, news),
        }
        if open.ended.is_some() && !self.is_counted {
            self.merge(open);
        } else {
            self.open.insert(id, open);
        }
        self.check_limits_and_merge();
    }

    /// Handles a message from a task that the campaign has forgotten. The task's end may have been
    /// delivered before, so its work is counted only if it `is_new`.
    pub fn handle_orphan(&mut self, strategy: &Strategy, message: Message, is_new: bool) {
        if !self.schedule.knows(strategy) {
            return;
        }
        match message {
            Message::Ended(Ok(outcome)) => {
                if is_new {
                    self.knowledge.statistics.record_outcome(strategy, &outcome);
                }
                self.take_walker(strategy, None, &outcome);
                let is_final = outcome.checkpoint.is_none();
                self.apply_outcome(strategy, None, outcome, is_final);
            }
            news => drop(self.apply_news(strategy, news)),
        }
        self.check_limits_and_merge();
    }

    /// Queues a task to be handed out again, because its worker has dropped it without an outcome.
    pub fn requeue(&mut self, id: TaskId) {
        // Only some workers could run an outside task again, and any lane makes a new leg for itself.
        let is_repeatable = |OpenTask { task, .. }: &OpenTask| {
            !task.strategy.is_outside() && (task.leg.is_none() || self.is_counted)
        };
        if self.is_ending() || !self.open.get(&id).is_some_and(is_repeatable) {
            self.open.remove(&id);
        } else {
            self.unassigned.push_back(id);
        }
        self.check_limits_and_merge();
    }

    /// Counts a worker's death against the task that it was running. A task that is present at
    /// three deaths is dropped. Its strategy is then retired too, if that has never ended a task
    /// and `may_have_caused_it`. The time that the task had `worked` is credited to the strategy.
    /// Returns whether the strategy was retired.
    pub fn record_lost_task(
        &mut self,
        id: TaskId,
        worked: Duration,
        may_have_caused_it: impl FnOnce() -> bool,
    ) -> bool {
        let Some(open) = self.open.get_mut(&id) else { return false };
        open.deaths += 1;
        let (strategy, leg, deaths) =
            (open.task.strategy.clone(), open.task.leg.clone(), open.deaths);
        self.knowledge.statistics.record_loss(&strategy, worked);
        if let Some(cooling) = leg.as_ref().and_then(|leg| self.cooling_of(leg)) {
            cooling.deaths = cooling.deaths.max(deaths) % MOST_DEATHS;
        }
        if deaths < MOST_DEATHS {
            self.requeue(id);
            return false;
        }
        let statistics = &mut self.knowledge.statistics;
        let retires_strategy =
            !statistics.member(&strategy).has_ended_a_task() && may_have_caused_it();
        let name = strategy.name();
        if retires_strategy {
            let reason =
                format!("{name} was given up: {MOST_DEATHS} workers died while they ran it");
            statistics.retire(&strategy, reason);
        } else {
            statistics
                .fault(format!("a task of {name} was dropped: {MOST_DEATHS} workers died with it"));
        }
        self.open.remove(&id);
        self.check_limits_and_merge();
        retires_strategy
    }

    /// Drops a task that failed for a reason that may be its worker's alone.
    pub fn drop_failed_task(&mut self, id: TaskId, reason: String) {
        let leg = self.open.remove(&id).and_then(|open| open.task.leg);
        self.drop_parent(leg.as_ref());
        self.knowledge.statistics.fault(reason);
        self.check_limits_and_merge();
    }

    /// On the counted clock, merges the outcomes that are due, and makes the next tasks.
    pub(super) fn merge_in_order(&mut self) {
        while self.is_counted {
            if !self.is_ending() {
                self.fill_waiting_lanes();
            }
            let first = self.open.iter().min_by(|(_, a), (_, b)| a.until.total_cmp(&b.until));
            let due = first.filter(|(_, open)| open.ended.is_some()).map(|(&id, _)| id);
            let Some(open) = due.and_then(|id| self.open.remove(&id)) else { break };
            if !self.is_ending() {
                self.effort_used = open.until;
                self.waiting_lanes[open.worker] += open.task.lanes;
            }
            self.merge(open);
            self.check_limits();
        }
        // Which of two equal solutions was shown first depends on timing; the pool's order does not.
        if self.is_over() && self.is_repeatable {
            let best = self.knowledge.pool.best();
            if best.cost <= self.knowledge.incumbent.cost.max(self.good_enough()) {
                self.knowledge.incumbent = best.clone();
            }
        }
    }

    /// Applies a running task's solution or bound, and returns whether that was a gain.
    fn apply_news(&mut self, strategy: &Strategy, news: Message) -> bool {
        match news {
            Message::Improved(found) if found.claimed < self.knowledge.incumbent.cost => {
                let scored = self.knowledge.offer_as_incumbent(strategy, found.solution);
                scored.is_some_and(|scored| {
                    !self.is_repeatable && self.knowledge.offer_to_pool(scored, false)
                })
            }
            Message::Proved(bound) => {
                !self.is_repeatable && self.knowledge.offer_bound(strategy, bound)
            }
            Message::Certified(certificate) => {
                !self.is_repeatable && self.knowledge.offer_certificate(strategy, certificate)
            }
            Message::Improved(_) | Message::Ended(_) => false,
        }
    }

    fn merge(&mut self, OpenTask { task, base, has_gained, ended, .. }: OpenTask) {
        match ended {
            Some(Ok(outcome)) => {
                self.knowledge.statistics.record_outcome(&task.strategy, &outcome);
                // How far the later tasks got before the target cancelled them depends on timing.
                if !(self.is_repeatable && self.best_cost() <= self.good_enough()) {
                    self.take_walker(&task.strategy, task.leg.as_ref(), &outcome);
                    let is_final = task.leg.as_ref().is_none_or(|leg| leg.to >= 1.0);
                    let has_gained =
                        self.apply_outcome(&task.strategy, base, outcome, is_final) || has_gained;
                    self.schedule.record_task(&task.strategy, has_gained);
                }
            }
            Some(Err(reason)) => {
                self.drop_parent(task.leg.as_ref());
                self.knowledge.statistics.record_failure(&task.strategy, reason);
            }
            None => {}
        }
    }

    /// Applies an outcome's solution and bound, and returns whether either was a gain. If the task
    /// improved on a `base` that has since been overtaken, or worked on one subproblem, its changes
    /// are also replayed on the best solution. A solution that is not `final`, but from the middle of
    /// a cooling, is of use only as a new best.
    fn apply_outcome(
        &mut self,
        strategy: &Strategy,
        base: Option<Scored>,
        outcome: Outcome,
        is_final: bool,
    ) -> bool {
        let (Found { solution, claimed }, best) = (outcome.best, self.knowledge.pool.best());
        let is_stale = |base: &&Scored| claimed < base.cost && base.solution != best.solution;
        let before = (strategy.scope != Scope::Whole).then_some(best);
        let replayed = before.or(base.as_ref().filter(is_stale)).and_then(|base| {
            let replayed =
                self.knowledge.instance.replay(&base.solution, &solution, &best.solution);
            replayed.filter(|replayed| *replayed != best.solution)
        });
        // With no task to come, only a new best is of use.
        let is_wanted = claimed < best.cost
            || (is_final && !self.is_ending() && self.knowledge.pool.has_room(claimed));
        let mut has_gained = false;
        for solution in is_wanted.then_some(solution).into_iter().chain(replayed) {
            if let Some(scored) = self.knowledge.offer_as_incumbent(strategy, solution) {
                base.iter().for_each(|base| self.graft(base.cost, &scored));
                // A patch of equal cost is a step across a plateau.
                has_gained |= self.knowledge.offer_to_pool(scored, base.is_some());
            }
        }
        has_gained |=
            outcome.certificate.is_some_and(|it| self.knowledge.offer_certificate(strategy, it));
        has_gained | outcome.bound.is_some_and(|bound| self.knowledge.offer_bound(strategy, bound))
    }
}
