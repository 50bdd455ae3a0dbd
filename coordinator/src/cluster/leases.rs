//! Who holds which task, and what happens when they fall silent.
//!
//! A worker's report is the truth about what it holds. A lease that it does not list is lost, and
//! its task is handed out again. One that the coordinator does not know, from before a restart or a
//! silence, is adopted as a *stray*: it goes on, and what it finds counts, but at the end the
//! campaign waits for it only for a lease's time.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use slotwright_common::{
    CampaignId, Identity, Lease, LeaseId, Message, Orders, Outcome, Report, Strategy, Task,
    WorkerId,
};
use tracing::{info, warn};

use super::{Coordinator, Entry, Refusal};
use crate::TaskId;
use crate::campaign::MOST_FAILURES;

/// The shortest and the longest pause between a worker's reports. In between, it is what makes so
/// many reports a second.
const PAUSE: (Duration, Duration) = (Duration::from_millis(100), Duration::from_secs(1));
const REPORTS_PER_SECOND: u32 = 1000;
/// A strategy is given up for all workers only if it has failed on so many others too, or on all.
const WITNESSES: usize = 2;
/// How many lease times a task may overrun, by fetching and presolving its instance.
const OVERRUN: u32 = 6;

pub struct Peer {
    pub identity: Identity,
    pub heard: Duration,
    /// Its threads, or 0 if it is leaving.
    pub lanes: usize,
    pub holds: BTreeMap<LeaseId, Hold>,
    /// Its failures in a row with each strategy.
    failures: BTreeMap<(CampaignId, Strategy), u32>,
}

/// A worker's lane, working for a campaign.
pub struct Hold {
    pub campaign: CampaignId,
    pub strategy: Strategy,
    /// A stray counts as older than all others.
    pub since: Duration,
    /// Absent for a stray.
    task: Option<TaskId>,
    /// When the campaign stops waiting for it.
    due: Duration,
    pub is_cancelled: bool,
}

impl Peer {
    /// The strategies of a campaign that it is no longer given.
    pub fn unable(&self, campaign: CampaignId) -> Vec<Strategy> {
        let hopeless = self.failures.iter().filter(|&(_, &count)| count >= MOST_FAILURES);
        hopeless.filter(|(key, _)| key.0 == campaign).map(|(key, _)| key.1.clone()).collect()
    }

    /// Makes strays of its tasks for a campaign.
    pub fn detach(&mut self, campaign: CampaignId) {
        self.failures.retain(|key, _| key.0 != campaign);
        self.holds
            .values_mut()
            .filter(|hold| hold.campaign == campaign)
            .for_each(|hold| hold.task = None);
    }
}

impl Hold {
    pub fn cancel(&mut self, entry: &mut Entry) {
        entry.cancelled += usize::from(!std::mem::replace(&mut self.is_cancelled, true));
    }

    /// Gives its lane back.
    fn release<'a>(&self, campaigns: &'a mut BTreeMap<CampaignId, Entry>) -> Option<&'a mut Entry> {
        let entry = campaigns.get_mut(&self.campaign)?;
        entry.lanes = entry.lanes.saturating_sub(1);
        entry.cancelled = entry.cancelled.saturating_sub(self.is_cancelled.into());
        if entry.lanes == 0 {
            entry.wait_for_strays = Duration::ZERO;
        }
        Some(entry)
    }
}

impl Coordinator {
    /// Takes a worker's report, and answers it.
    pub fn sync(&mut self, now: Duration, report: Report) -> Result<Orders, Refusal> {
        let Report { worker, leaving, holding, deliveries } = report;
        self.workers.entry(worker.id).and_modify(|peer| peer.heard = now);
        self.tick(now);
        let mut peer = self.admit(worker, leaving, now)?;
        let mut touched: BTreeSet<CampaignId> =
            peer.holds.values().map(|hold| hold.campaign).collect();
        let delivered: BTreeSet<CampaignId> =
            deliveries.iter().map(|(lease, _)| lease.campaign).collect();
        deliveries
            .into_iter()
            .for_each(|(lease, message)| self.deliver(&mut peer, &lease, message));
        let cancel = self.reconcile(&mut peer, &holding);
        let free = peer.lanes.saturating_sub(holding.len());
        let grants: Vec<(Lease, Task)> = (0..free).map_while(|_| self.grant(&mut peer)).collect();

        touched.extend(delivered.iter().chain(peer.holds.values().map(|hold| &hold.campaign)));
        let (mut acknowledged, mut incumbents) = (true, Vec::new());
        for id in touched {
            // A store that fails is tried again for a delivery, and otherwise only as a chore.
            let is_failing =
                self.campaigns.get(&id).is_some_and(|entry| entry.store_fault.is_some());
            if delivered.contains(&id) || !is_failing {
                acknowledged &= self.secure(id).is_ok();
            }
            let entry = self.campaigns.get(&id).filter(|entry| entry.campaign.shares_news());
            incumbents.extend(entry.map(|entry| (id, entry.shown.best().cost)));
        }
        if leaving && peer.holds.is_empty() && acknowledged {
            info!(worker = peer.identity.name, "a worker left");
        } else {
            self.workers.insert(peer.identity.id, peer);
        }
        let pause = PAUSE.0.max(PAUSE.1 * self.workers.len() as u32 / REPORTS_PER_SECOND);
        let pause = pause.min(PAUSE.1).min(self.limits.lease.map_or(PAUSE.1, |lease| lease / 4));
        Ok(Orders { acknowledged, grants, cancel, incumbents, pause })
    }

    /// The worker's record, taken out of the table while its report is dealt with.
    fn admit(&mut self, identity: Identity, leaving: bool, now: Duration) -> Result<Peer, Refusal> {
        let known = self.workers.remove(&identity.id);
        if known.is_none() && !leaving {
            if self.workers.len() >= self.limits.workers {
                let most = self.limits.workers;
                return Err(Refusal::Full(format!("the coordinator takes at most {most} workers")));
            }
            info!(worker = identity.name, threads = identity.threads, "a worker joined");
        }
        let (before, holds, failures) =
            known.map(|peer| (peer.lanes, peer.holds, peer.failures)).unwrap_or_default();
        let lanes = if leaving { 0 } else { identity.threads };
        self.threads = self.threads + lanes - before;
        Ok(Peer { identity, heard: now, lanes, holds, failures })
    }

    fn deliver(&mut self, peer: &mut Peer, lease: &Lease, message: Message) {
        let held = peer.holds.get(&lease.id).map(|hold| (hold.campaign, hold.task));
        let mut excuse = None;
        if let Message::Ended(end) = &message
            && let Some(hold) = peer.holds.remove(&lease.id)
        {
            hold.release(&mut self.campaigns);
            excuse = hold.task.and_then(|_| self.judge(peer, hold, end));
        }
        let id = held.map_or(lease.campaign, |(campaign, _)| campaign);
        let Some(Entry { campaign, digest, .. }) = self.campaigns.get_mut(&id) else { return };
        match (held.and_then(|(_, task)| task), excuse) {
            (Some(task), None) => campaign.handle(task, message),
            (task, excuse) => {
                task.zip(excuse).into_iter().for_each(|(task, why)| campaign.excuse(task, why));
                if *digest == lease.digest {
                    campaign.handle_stray(
                        &lease.strategy,
                        message,
                        held.is_some() && task.is_none(),
                    );
                }
            }
        }
    }

    /// Counts a failure against the worker. Returns its reason if it should not yet count against
    /// the strategy: the worker may be short of memory, or of another release.
    fn judge(&self, peer: &mut Peer, hold: Hold, end: &Result<Outcome, String>) -> Option<String> {
        let key = (hold.campaign, hold.strategy);
        let (reason, weight) = match end {
            Err(reason) => (reason, 1),
            Ok(Outcome { unable: Some(reason), .. }) => (reason, MOST_FAILURES),
            Ok(_) => return peer.failures.remove(&key).and(None),
        };
        warn!(campaign = %key.0, worker = peer.identity.name, "{reason}");
        let agrees = |other: &&Peer| other.failures.get(&key).is_some_and(|&n| n >= MOST_FAILURES);
        let witnesses = self.workers.values().filter(agrees).count();
        *peer.failures.entry(key).or_default() += weight;
        (witnesses < WITNESSES.min(self.workers.len()))
            .then(|| format!("{}: {reason}", peer.identity.name))
    }

    /// Brings the worker's holds into line with its list, and returns those that it should cancel.
    fn reconcile(&mut self, peer: &mut Peer, holding: &[Lease]) -> Vec<LeaseId> {
        let listed: BTreeSet<LeaseId> = holding.iter().map(|lease| lease.id).collect();
        for (_, hold) in peer.holds.extract_if(.., |id, _| !listed.contains(id)) {
            if let (Some(entry), Some(task)) = (hold.release(&mut self.campaigns), hold.task) {
                entry.campaign.lose(task);
            }
        }
        let mut cancel = Vec::new();
        for Lease { id, campaign, digest, strategy } in holding {
            let Some(entry) =
                self.campaigns.get_mut(campaign).filter(|entry| entry.digest == *digest)
            else {
                cancel.push(*id);
                continue;
            };
            let hold = peer.holds.entry(*id).or_insert_with(|| {
                entry.lanes += 1;
                let (campaign, strategy, since) = (*campaign, strategy.clone(), Duration::ZERO);
                Hold {
                    campaign,
                    strategy,
                    since,
                    task: None,
                    due: Duration::MAX,
                    is_cancelled: false,
                }
            });
            cancel.extend((hold.is_cancelled || entry.campaign.is_ending()).then_some(*id));
        }
        cancel
    }

    fn grant(&mut self, peer: &mut Peer) -> Option<(Lease, Task)> {
        let (campaign, id, task) = self.next_task(peer)?;
        let entry = self.campaigns.get_mut(&campaign)?;
        entry.lanes += 1;
        let length = task.budget.time.unwrap_or(Duration::MAX);
        let overrun =
            self.limits.lease.map_or(Duration::MAX, |lease| lease.saturating_mul(OVERRUN));
        let due = self.now.saturating_add(length).saturating_add(overrun);
        self.leases += 1;
        let lease = Lease {
            id: LeaseId { epoch: self.epoch, number: self.leases },
            campaign,
            digest: entry.digest,
            strategy: task.strategy.clone(),
        };
        let (strategy, since) = (task.strategy.clone(), self.now);
        let hold = Hold { campaign, strategy, since, task: Some(id), due, is_cancelled: false };
        peer.holds.insert(lease.id, hold);
        Some((lease, task))
    }

    /// Buries the workers that have fallen silent, and gives up on the tasks that are overdue.
    pub(super) fn expire(&mut self) {
        let (Some(lease), now) = (self.limits.lease, self.now) else { return };
        let is_dead = |_: &WorkerId, peer: &mut Peer| now.saturating_sub(peer.heard) > lease;
        for (_, peer) in self.workers.extract_if(.., is_dead).collect::<Vec<_>>() {
            self.bury(peer);
        }
        for hold in self.workers.values_mut().flat_map(|peer| peer.holds.values_mut()) {
            let Some(entry) = self.campaigns.get_mut(&hold.campaign) else { continue };
            if entry.campaign.is_ending() {
                hold.due = hold.due.min(now.saturating_add(lease));
            }
            if let Some(task) = hold.task.take_if(|_| now > hold.due) {
                hold.cancel(entry);
                let reason = format!("a task of {} did not end in time", hold.strategy.name);
                entry.campaign.handle(task, Message::Ended(Err(reason)));
            }
        }
    }

    /// One death convicts at most one strategy: that of the youngest task with no alibi. A strategy
    /// has one if a task of it that is as old is still running elsewhere.
    fn bury(&mut self, peer: Peer) {
        warn!(worker = peer.identity.name, leases = peer.holds.len(), "a worker fell silent");
        self.threads -= peer.lanes;
        let mut is_convicted = false;
        for hold in peer.holds.values().rev() {
            let is_alibi = |other: &Hold| {
                (other.campaign, &other.strategy) == (hold.campaign, &hold.strategy)
                    && other.since <= hold.since
            };
            let mut living = self.workers.values().flat_map(|peer| peer.holds.values());
            if let (Some(entry), Some(task)) = (hold.release(&mut self.campaigns), hold.task) {
                is_convicted |=
                    entry.campaign.mourn(task, || !is_convicted && !living.any(is_alibi));
            }
        }
    }
}
