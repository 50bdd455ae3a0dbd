//! Which worker holds which task, and what happens when a worker falls silent.
//!
//! A worker's report is the truth about what it holds. A lease that the report does not list is
//! lost, and its task is handed out again. A lease that the coordinator does not know, from before
//! a restart or a silence, is adopted as an *orphan*. Its task goes on and what it finds counts,
//! but a campaign that has ended waits for it only for the time of one lease.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use slotwright_common::{
    CampaignId, Identity, Lease, LeaseId, Message, Orders, Outcome, Report, Strategy, Task,
    WorkerId,
};
use tracing::{info, warn};

use super::{Coordinator, HostedCampaign, Refusal};
use crate::campaign::MOST_FAILURES;
use crate::{Offer, TaskId};

const SHORTEST_PAUSE: Duration = Duration::from_millis(100);
const LONGEST_PAUSE: Duration = Duration::from_secs(1);
/// Between those limits, workers pause for so long that together they send this many reports a second.
const REPORTS_PER_SECOND: u32 = 1000;
/// A failure counts against a strategy only once so many other workers, or all others, have proved
/// unable to run it.
const CONFIRMING_WORKERS: usize = 2;
/// How many lease times a task may overrun, by fetching and presolving its instance.
const OVERRUN_LEASES: u32 = 6;

/// What the coordinator knows of a worker.
pub struct WorkerRecord {
    pub identity: Identity,
    pub last_report: Duration,
    /// The worker's threads, or 0 if it is leaving.
    pub lanes: usize,
    pub leases: BTreeMap<LeaseId, HeldLease>,
    /// How many tasks in a row have failed on this worker, by campaign and strategy.
    failures: BTreeMap<(CampaignId, Strategy), u32>,
}

/// A lease that a worker holds.
pub struct HeldLease {
    pub campaign: CampaignId,
    pub strategy: Strategy,
    /// How many of the worker's lanes it takes up.
    pub lanes: usize,
    /// Whether its task is a leg, which loses nothing when it is cancelled.
    pub is_leg: bool,
    /// When the lease was granted. For an adopted lease this is 0, so that it counts as the oldest.
    pub since: Duration,
    /// The campaign's task, or `None` for an orphan.
    task: Option<TaskId>,
    /// When the campaign stops waiting for the task.
    due: Duration,
    pub is_cancelled: bool,
}

impl WorkerRecord {
    /// Lists the strategies of a campaign that have failed too often on this worker.
    pub fn unable(&self, campaign: CampaignId) -> Vec<Strategy> {
        let failing = self.failures.iter().filter(|&(_, &count)| count >= MOST_FAILURES);
        let in_campaign = failing.filter(|((id, _), _)| *id == campaign);
        in_campaign.map(|((_, strategy), _)| strategy.clone()).collect()
    }

    /// Makes orphans of the worker's tasks for a campaign, and forgets its failures there.
    pub fn orphan_tasks_of(&mut self, campaign: CampaignId) {
        self.failures.retain(|(id, _), _| *id != campaign);
        self.leases
            .values_mut()
            .filter(|held| held.campaign == campaign)
            .for_each(|held| held.task = None);
    }
}

impl HeldLease {
    pub fn cancel(&mut self, hosted: &mut HostedCampaign) {
        if !std::mem::replace(&mut self.is_cancelled, true) {
            hosted.cancelled += self.lanes;
        }
    }

    /// Takes the lease's lanes off its campaign's count, and returns the campaign if it still
    /// exists.
    fn release<'a>(
        &self,
        campaigns: &'a mut BTreeMap<CampaignId, HostedCampaign>,
    ) -> Option<&'a mut HostedCampaign> {
        let hosted = campaigns.get_mut(&self.campaign)?;
        hosted.lanes = hosted.lanes.saturating_sub(self.lanes);
        hosted.cancelled =
            hosted.cancelled.saturating_sub(self.lanes * usize::from(self.is_cancelled));
        if hosted.lanes == 0 {
            hosted.wait_for_orphans = Duration::ZERO;
        }
        Some(hosted)
    }
}

impl Coordinator {
    /// Takes a worker's report, and answers it.
    pub fn sync(&mut self, now: Duration, report: Report) -> Result<Orders, Refusal> {
        let Report { worker: identity, leaving, holding, deliveries } = report;
        self.workers.entry(identity.id).and_modify(|worker| worker.last_report = now);
        self.tick(now);
        let mut worker = self.admit(identity, leaving, now)?;
        let mut touched: BTreeSet<CampaignId> =
            worker.leases.values().map(|held| held.campaign).collect();
        let delivered: BTreeSet<CampaignId> =
            deliveries.iter().map(|(lease, _)| lease.campaign).collect();
        deliveries
            .into_iter()
            .for_each(|(lease, message)| self.deliver(&mut worker, &lease, message));
        let cancel = self.reconcile(&mut worker, &holding);
        let free = worker.lanes.saturating_sub(holding.iter().map(|lease| lease.lanes).sum());
        let (grants, wait) = self.fill_lanes(&mut worker, free);

        touched.extend(delivered.iter().chain(worker.leases.values().map(|held| &held.campaign)));
        let (mut acknowledged, mut incumbents) = (true, Vec::new());
        for id in touched {
            // A failing store is tried again for a delivery, and otherwise only during maintenance.
            let is_failing =
                self.campaigns.get(&id).is_some_and(|hosted| hosted.store_fault.is_some());
            if delivered.contains(&id) || !is_failing {
                acknowledged &= self.store_if_ahead(id).is_ok();
            }
            let hosted = self.campaigns.get(&id).filter(|hosted| hosted.campaign.shares_news());
            incumbents.extend(hosted.map(|hosted| (id, hosted.stored.best().cost)));
        }
        if leaving && worker.leases.is_empty() && acknowledged {
            info!(worker = worker.identity.name, "a worker left");
        } else {
            self.workers.insert(worker.identity.id, worker);
        }
        Ok(Orders { acknowledged, grants, cancel, incumbents, pause: self.pause().min(wait) })
    }

    /// Returns how long a worker should wait before its next report, if it has no news.
    fn pause(&self) -> Duration {
        let even = Duration::from_secs(self.workers.len() as u64) / REPORTS_PER_SECOND;
        let pause = even.clamp(SHORTEST_PAUSE, LONGEST_PAUSE);
        self.limits.lease.map_or(pause, |lease| pause.min(lease / 4))
    }

    /// Takes a worker's record out of the table while its report is handled, or makes a record for
    /// a new worker if there is room.
    fn admit(
        &mut self,
        identity: Identity,
        leaving: bool,
        now: Duration,
    ) -> Result<WorkerRecord, Refusal> {
        let known = self.workers.remove(&identity.id);
        if known.is_none() && !leaving {
            if self.workers.len() >= self.limits.workers {
                let most = self.limits.workers;
                return Err(Refusal::Full(format!("the coordinator takes at most {most} workers")));
            }
            info!(worker = identity.name, threads = identity.threads, "a worker joined");
        }
        let (before, leases, failures) =
            known.map(|worker| (worker.lanes, worker.leases, worker.failures)).unwrap_or_default();
        let lanes = if leaving { 0 } else { identity.threads };
        self.threads = self.threads + lanes - before;
        Ok(WorkerRecord { identity, last_report: now, lanes, leases, failures })
    }

    /// Passes a task's message on to its campaign, and releases the lease if the task has ended.
    fn deliver(&mut self, worker: &mut WorkerRecord, lease: &Lease, message: Message) {
        let granted = worker.leases.get(&lease.id).map(|held| (held.campaign, held.task));
        let mut local_failure = None;
        if let Message::Ended(end) = &message
            && let Some(held) = worker.leases.remove(&lease.id)
        {
            held.release(&mut self.campaigns);
            local_failure = held.task.and_then(|_| self.record_task_end(worker, held, end));
        }
        let id = granted.map_or(lease.campaign, |(campaign, _)| campaign);
        let Some(HostedCampaign { campaign, digest, .. }) = self.campaigns.get_mut(&id) else {
            return;
        };
        match (granted.and_then(|(_, task)| task), local_failure) {
            (Some(task), None) => campaign.handle(task, message),
            (task, local_failure) => {
                task.zip(local_failure)
                    .into_iter()
                    .for_each(|(task, why)| campaign.drop_failed_task(task, why));
                if *digest == lease.digest {
                    campaign.handle_orphan(
                        &lease.strategy,
                        message,
                        granted.is_some() && task.is_none(),
                    );
                }
            }
        }
    }

    /// Updates a worker's count of failures. Returns the reason for a failure that should not yet
    /// count against the strategy, since this worker may be short of memory, or of another release.
    fn record_task_end(
        &self,
        worker: &mut WorkerRecord,
        held: HeldLease,
        end: &Result<Outcome, String>,
    ) -> Option<String> {
        let key = (held.campaign, held.strategy);
        let (reason, weight) = match end {
            Err(reason) => (reason, 1),
            Ok(Outcome { unable: Some(reason), .. }) => (reason, MOST_FAILURES),
            Ok(_) => return worker.failures.remove(&key).and(None),
        };
        warn!(campaign = %held.campaign, worker = worker.identity.name, "{reason}");
        let agrees =
            |other: &&WorkerRecord| other.failures.get(&key).is_some_and(|&n| n >= MOST_FAILURES);
        let confirming = self.workers.values().filter(agrees).count();
        *worker.failures.entry(key).or_default() += weight;
        (confirming < CONFIRMING_WORKERS.min(self.workers.len()))
            .then(|| format!("{}: {reason}", worker.identity.name))
    }

    /// Makes the worker's recorded leases agree with those that it reports, and returns the ones
    /// that it should cancel.
    fn reconcile(&mut self, worker: &mut WorkerRecord, holding: &[Lease]) -> Vec<LeaseId> {
        let listed: BTreeSet<LeaseId> = holding.iter().map(|lease| lease.id).collect();
        for (_, held) in worker.leases.extract_if(.., |id, _| !listed.contains(id)) {
            if let (Some(hosted), Some(task)) = (held.release(&mut self.campaigns), held.task) {
                hosted.campaign.requeue(task);
            }
        }
        let mut cancel = Vec::new();
        for Lease { id, campaign, digest, strategy, lanes } in holding {
            let Some(hosted) =
                self.campaigns.get_mut(campaign).filter(|hosted| hosted.digest == *digest)
            else {
                cancel.push(*id);
                continue;
            };
            let held = worker.leases.entry(*id).or_insert_with(|| {
                hosted.lanes += lanes;
                let (campaign, strategy, since) = (*campaign, strategy.clone(), Duration::ZERO);
                HeldLease {
                    campaign,
                    strategy,
                    lanes: *lanes,
                    is_leg: false,
                    since,
                    task: None,
                    due: Duration::MAX,
                    is_cancelled: false,
                }
            });
            cancel.extend((held.is_cancelled || hosted.campaign.is_ending()).then_some(*id));
        }
        cancel
    }

    /// Finds tasks for a worker's free lanes. Also returns how soon it should ask again for the lanes
    /// that have to wait.
    fn fill_lanes(
        &mut self,
        worker: &mut WorkerRecord,
        free: usize,
    ) -> (Vec<(Lease, Task)>, Duration) {
        let mut offered: Vec<(CampaignId, TaskId, Task)> = Vec::new();
        let (mut taken, mut wait) = (0, Duration::MAX);
        while taken < free {
            let Some((campaign, offer)) = self.next_task(worker, &offered) else { break };
            let lanes = match offer {
                Offer::Task(id, task) => {
                    let lanes = task.lanes;
                    offered.push((campaign, id, *task));
                    lanes
                }
                Offer::Crew(id) => {
                    let crew = offered.iter_mut().filter(|it| (it.0, it.1) == (campaign, id));
                    crew.for_each(|(_, _, task)| task.lanes += 1);
                    1
                }
                Offer::Pause(pause) => {
                    wait = pause;
                    break;
                }
            };
            taken += lanes;
            self.campaigns.entry(campaign).and_modify(|hosted| hosted.lanes += lanes);
        }
        let grant = |(campaign, id, task)| self.grant(worker, campaign, id, task);
        (offered.into_iter().map(grant).collect(), wait)
    }

    fn grant(
        &mut self,
        worker: &mut WorkerRecord,
        campaign: CampaignId,
        id: TaskId,
        task: Task,
    ) -> (Lease, Task) {
        let length = task.budget.time.unwrap_or(Duration::MAX);
        let overrun =
            self.limits.lease.map_or(Duration::MAX, |lease| lease.saturating_mul(OVERRUN_LEASES));
        let due = self.now.saturating_add(length).saturating_add(overrun);
        self.leases_granted += 1;
        let lease = Lease {
            id: LeaseId { epoch: self.epoch, number: self.leases_granted },
            campaign,
            digest: self.campaigns[&campaign].digest,
            strategy: task.strategy.clone(),
            lanes: task.lanes,
        };
        let (strategy, since) = (task.strategy.clone(), self.now);
        let held = HeldLease {
            campaign,
            strategy,
            lanes: task.lanes,
            is_leg: task.leg.is_some(),
            since,
            task: Some(id),
            due,
            is_cancelled: false,
        };
        worker.leases.insert(lease.id, held);
        (lease, task)
    }

    /// Removes the workers that have fallen silent, and fails the tasks that are overdue.
    pub(super) fn expire(&mut self) {
        let (Some(lease), now) = (self.limits.lease, self.now) else { return };
        let is_dead = |_: &WorkerId, worker: &mut WorkerRecord| {
            now.saturating_sub(worker.last_report) > lease
        };
        for (_, worker) in self.workers.extract_if(.., is_dead).collect::<Vec<_>>() {
            self.remove_dead_worker(worker);
        }
        for held in self.workers.values_mut().flat_map(|worker| worker.leases.values_mut()) {
            let Some(hosted) = self.campaigns.get_mut(&held.campaign) else { continue };
            if hosted.campaign.is_ending() {
                held.due = held.due.min(now.saturating_add(lease));
            }
            if let Some(task) = held.task.take_if(|_| now > held.due) {
                held.cancel(hosted);
                let reason = format!("a task of {} did not end in time", held.strategy);
                hosted.campaign.handle(task, Message::Ended(Err(reason)));
            }
        }
    }

    /// Counts a worker's death against each of its tasks, the youngest first. One death retires at
    /// most one strategy. A strategy is not suspected if a task of it that is at least as old is
    /// still running on another worker.
    fn remove_dead_worker(&mut self, worker: WorkerRecord) {
        warn!(worker = worker.identity.name, leases = worker.leases.len(), "a worker fell silent");
        self.threads -= worker.lanes;
        let mut has_retired_one = false;
        for held in worker.leases.values().rev() {
            let survives_elsewhere = |other: &HeldLease| {
                (other.campaign, &other.strategy) == (held.campaign, &held.strategy)
                    && other.since <= held.since
            };
            let mut living = self.workers.values().flat_map(|worker| worker.leases.values());
            if let (Some(hosted), Some(task)) = (held.release(&mut self.campaigns), held.task) {
                let worked = worker.last_report.saturating_sub(held.since) * held.lanes as u32;
                has_retired_one |= hosted.campaign.record_lost_task(task, worked, || {
                    !has_retired_one && !living.any(survives_elsewhere)
                });
            }
        }
    }
}
