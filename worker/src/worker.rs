//! A worker's state: its running tasks, and what it has to deliver.
//!
//! The worker's owner repeats [`Worker::wait`], [`Worker::report`] and [`Worker::obey`], whether
//! the coordinator is in the same process or across a network. News of the tasks enters only in
//! `wait`, so an acknowledgement covers exactly what the last report held.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

use rayon::{ThreadPool, ThreadPoolBuilder};
use slotwright_common::{
    Ability, CampaignId, Cost, Identity, Lease, LeaseId, Message, Orders, Random, Report, Task,
    WorkerId,
};

use crate::cache::lock;
use crate::lane::{Lane, LaneEvent, Shared, Signals};
use crate::outbox::Outbox;
use crate::{InstanceCache, MaxsatProgram, Size};

/// A task that ends sooner than this has nothing to gain from running again.
const SHORTEST_RERUN: Duration = Duration::from_millis(20);
/// A worker takes no more tasks while it has more undelivered leases than this for each thread.
const MOST_UNDELIVERED: usize = 3;

/// A set of threads that search. Dropping it cancels its tasks.
pub struct Worker {
    identity: Identity,
    pool: ThreadPool,
    shared: Arc<Shared>,
    events: Receiver<LaneEvent>,
    running: BTreeMap<LeaseId, HeldTask>,
    /// The tasks that have used up their budget since the last orders, and could gain by running
    /// again.
    rerunnable: Vec<HeldTask>,
    outbox: Outbox,
    leaving: bool,
}

struct HeldTask {
    lease: Lease,
    task: Task,
    signals: Signals,
    /// For a task that the worker restarted by itself, the time at which it is half done.
    halfway: Option<Instant>,
}

impl Worker {
    /// Starts the threads.
    pub fn new(
        id: WorkerId,
        name: String,
        size: Size,
        program: Option<MaxsatProgram>,
        cache: InstanceCache,
    ) -> Result<Self, String> {
        let Size { threads, task_memory: memory } = size;
        let builder = ThreadPoolBuilder::new().num_threads(threads);
        let pool = (builder.thread_name(|index| format!("worker-{index}")).build())
            .map_err(|cause| format!("cannot start {threads} threads: {cause}"))?;
        let (sender, events) = mpsc::channel();
        Ok(Self {
            identity: Identity {
                id,
                name,
                threads,
                abilities: Ability::of_this_release(program.is_some()),
            },
            pool,
            shared: Arc::new(Shared { cache, program, memory, events: sender }),
            events,
            running: BTreeMap::new(),
            rerunnable: Vec::new(),
            outbox: Outbox::default(),
            leaving: false,
        })
    }

    /// Waits at most `timeout` for news from the tasks, and returns whether there is any.
    pub fn wait(&mut self, timeout: Duration) -> bool {
        let Ok(first) = self.events.recv_timeout(timeout) else { return false };
        let events: Vec<LaneEvent> = [first].into_iter().chain(self.events.try_iter()).collect();
        events.into_iter().for_each(|event| self.take(event));
        true
    }

    fn take(&mut self, LaneEvent { lease: id, message }: LaneEvent) {
        let Some(message) = message else {
            self.running.remove(&id);
            return;
        };
        let Some(lease) = self.running.get(&id).map(|held| held.lease.clone()) else { return };
        if let Message::Ended(end) = &message {
            let is_worth_rerunning = |held: &HeldTask| {
                !held.signals.cancellation.is_requested()
                    && end.as_ref().is_ok_and(|outcome| {
                        outcome.work.time >= SHORTEST_RERUN
                            && outcome.best.claimed
                                > held.task.target.max(outcome.bound.unwrap_or_default())
                            && outcome.retirement().is_none()
                    })
            };
            if let Some(mut held) = self.running.remove(&id).filter(is_worth_rerunning) {
                let checkpoint = end.iter().find_map(|outcome| outcome.checkpoint.clone()?.ok());
                held.task.leg = held.task.leg.zip(checkpoint).map(|(leg, it)| leg.next(it));
                self.rerunnable.push(held);
            }
        }
        self.outbox.put(&lease, message);
    }

    /// Lists the worker's leases and undelivered messages. Nothing is added to them before the next
    /// [`Worker::wait`].
    pub fn report(&self) -> Report {
        Report {
            worker: self.identity.clone(),
            leaving: self.leaving || self.outbox.len() > MOST_UNDELIVERED * self.identity.threads,
            holding: self.running.values().map(|held| held.lease.clone()).collect(),
            deliveries: self.outbox.deliveries(),
        }
    }

    /// Carries out the coordinator's answer to the last report.
    pub fn obey(&mut self, orders: Orders) {
        if orders.acknowledged {
            self.outbox.clear();
        }
        self.rerunnable.clear();
        let incumbents: BTreeMap<CampaignId, Cost> = orders.incumbents.into_iter().collect();
        for (id, HeldTask { lease, signals, halfway, .. }) in &self.running {
            *lock(&signals.incumbent) = incumbents.get(&lease.campaign).copied();
            // A restarted task makes way for the coordinator's choice, unless it is half done.
            if orders.cancel.contains(id) || halfway.is_some_and(|at| Instant::now() < at) {
                signals.cancellation.request();
            }
        }
        for (lease, task) in orders.grants {
            let signals = Signals::default();
            *lock(&signals.incumbent) = incumbents.get(&lease.campaign).copied();
            self.start(HeldTask { lease, task, signals, halfway: None });
        }
    }

    /// Runs the ended tasks again, each with a new seed and from its own best solution. A leg is
    /// followed by the next of its cooling. This is for when there is no coordinator to ask.
    pub fn rerun_ended_tasks(&mut self) {
        for mut held in std::mem::take(&mut self.rerunnable) {
            held.halfway =
                held.task.budget.time.and_then(|time| Instant::now().checked_add(time / 2));
            held.task.seed = Random::new(held.task.seed).bits();
            if let Some(best) = self.outbox.best(held.lease.id).filter(|_| held.task.is_warm()) {
                held.task.start = Some(best.solution.clone());
            }
            tracing::debug!(campaign = %held.lease.campaign, "running a task again");
            self.start(held);
        }
    }

    fn start(&mut self, held: HeldTask) {
        if self.leaving {
            return;
        }
        let (digest, task) = (held.lease.digest, held.task.clone());
        let (shared, signals) = (self.shared.clone(), held.signals.clone());
        let lane = Lane { shared, lease: held.lease.id, signals };
        self.running.insert(held.lease.id, held);
        self.pool.spawn(move || lane.run(digest, task));
    }

    /// Cancels the tasks, so that they hand in their best, and starts no more.
    pub fn leave(&mut self) {
        self.leaving = true;
        self.running.values().for_each(|held| held.signals.cancellation.request());
    }

    /// Whether the worker runs nothing, and has delivered everything.
    pub fn is_idle(&self) -> bool {
        self.running.is_empty() && self.outbox.len() == 0
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.leave();
    }
}
