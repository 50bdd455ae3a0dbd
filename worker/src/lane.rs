//! A lane runs one task. A task with a crew starts the threads of its other lanes itself.
//!
//! It is the task's monitor: it posts what the task finds to the worker, and shows the task the
//! worker's signals. A lane always posts a last event, even after a panic, so that no lease is held
//! for ever.

use std::any::Any;
use std::panic::{self, AssertUnwindSafe};
use std::sync::mpsc::Sender;
use std::sync::{Arc, Mutex};
use std::time::Instant;

use slotwright_common::{
    Cancellation, Certificate, Cost, Digest, Found, LeaseId, Message, Monitor, Outcome, Task,
};

use crate::cache::lock;
use crate::{InstanceCache, MaxsatProgram};

/// What a lane tells its worker.
pub(crate) struct LaneEvent {
    pub lease: LeaseId,
    /// The task's message, or `None` if the task could not start for want of its instance.
    pub message: Option<Message>,
}

/// What the worker tells a running task.
#[derive(Clone, Default)]
pub(crate) struct Signals {
    pub cancellation: Cancellation,
    /// The campaign's best cost. A solution is posted only if it costs less.
    pub incumbent: Arc<Mutex<Option<Cost>>>,
}

/// What all of a worker's lanes share.
pub(crate) struct Shared {
    pub cache: InstanceCache,
    pub program: Option<MaxsatProgram>,
    /// The bytes that each task may take.
    pub memory: usize,
    pub events: Sender<LaneEvent>,
}

pub(crate) struct Lane {
    pub shared: Arc<Shared>,
    pub lease: LeaseId,
    pub signals: Signals,
}

impl Lane {
    /// Runs a task and posts its end. A panic fails that task alone.
    pub fn run(mut self, digest: Digest, task: Task) {
        let outcome = panic::catch_unwind(AssertUnwindSafe(|| self.search(digest, task)))
            .unwrap_or_else(|payload| Err(format!("a search failed: {}", describe(&*payload))));
        self.post(outcome.transpose().map(Message::Ended));
    }

    fn search(&mut self, digest: Digest, mut task: Task) -> Result<Option<Outcome>, String> {
        let (started, shared) = (Instant::now(), self.shared.clone());
        let Some(instance) = shared.cache.get(digest)? else { return Ok(None) };
        task.budget.time = task.budget.time.map(|time| time.saturating_sub(started.elapsed()));
        match shared.program.as_ref().filter(|_| task.strategy.is_outside()) {
            Some(program) => program.run(&*instance, &task, &self.signals.cancellation).map(Some),
            None => instance.solving().run(&task, self).map(Some),
        }
    }

    fn post(&self, message: Option<Message>) {
        // The worker is gone only after it has cancelled its tasks.
        let _ = self.shared.events.send(LaneEvent { lease: self.lease, message });
    }
}

impl Monitor for Lane {
    fn cancellation(&self) -> Cancellation {
        self.signals.cancellation.clone()
    }

    fn improved(&mut self, found: Found) {
        if self.incumbent().is_none_or(|incumbent| found.claimed < incumbent) {
            self.post(Some(Message::Improved(found)));
        }
    }

    fn proved(&mut self, bound: Cost) {
        self.post(Some(Message::Proved(bound)));
    }

    fn certified(&mut self, certificate: Certificate) {
        self.post(Some(Message::Certified(certificate)));
    }

    fn incumbent(&self) -> Option<Cost> {
        *lock(&self.signals.incumbent)
    }

    fn memory(&self) -> usize {
        self.shared.memory
    }
}

fn describe(panic: &(dyn Any + Send)) -> &str {
    let owned = panic.downcast_ref::<String>().map(String::as_str);
    owned.or_else(|| panic.downcast_ref::<&str>().copied()).unwrap_or("no reason given")
}
