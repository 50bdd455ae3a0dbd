//! Runs the coordinator's tasks on a rayon pool, and sends back what they find.
//!
//! Internal to slotwright: anything here may change in any release.

mod outside;

use std::any::Any;
use std::panic::{self, AssertUnwindSafe};
use std::sync::mpsc::Sender;
use std::sync::{Arc, Mutex, PoisonError};

pub use rayon::ThreadPoolBuildError;
use rayon::{ThreadPool, ThreadPoolBuilder};
use slotwright_common::{Cancellation, Cost, Found, Instance, Message, Monitor, Task, TaskId};

pub use self::outside::MaxsatProgram;

/// A set of threads that search. Dropping it cancels its tasks.
pub struct Worker {
    pool: ThreadPool,
    outbox: Sender<Message>,
    program: Option<MaxsatProgram>,
    cancellation: Cancellation,
    incumbent: Arc<Mutex<Option<Cost>>>,
}

impl Worker {
    /// Starts the threads.
    pub fn new(
        threads: usize,
        program: Option<MaxsatProgram>,
        outbox: Sender<Message>,
    ) -> Result<Self, ThreadPoolBuildError> {
        let builder = ThreadPoolBuilder::new().num_threads(threads);
        let pool = builder.thread_name(|index| format!("worker-{index}")).build()?;
        let (cancellation, incumbent) = Default::default();
        Ok(Self { pool, outbox, program, cancellation, incumbent })
    }

    /// Runs a task on the next free thread. Its last message is always [`Message::Ended`]: a
    /// panic costs that task alone.
    pub fn run(&self, instance: Arc<dyn Instance>, task: Task) {
        let mut line = Line {
            task: task.id,
            outbox: self.outbox.clone(),
            cancellation: self.cancellation.clone(),
            incumbent: self.incumbent.clone(),
        };
        let program = self.program.clone().filter(|_| task.strategy.is_outside());
        self.pool.spawn(move || {
            let search = || match program {
                Some(program) => program.run(&*instance, &task, &line.cancellation),
                None => instance.run(&task, &mut line),
            };
            let outcome = panic::catch_unwind(AssertUnwindSafe(search))
                .unwrap_or_else(|payload| Err(format!("a search failed: {}", describe(&*payload))));
            line.send(Message::Ended(task.id, outcome));
        });
    }

    /// Tells the running tasks the cost of the best solution.
    pub fn tell(&self, incumbent: Option<Cost>) {
        *self.incumbent.lock().unwrap_or_else(PoisonError::into_inner) = incumbent;
    }

    /// Has its tasks hand in their best.
    pub fn cancel(&self) {
        self.cancellation.request();
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.cancel();
    }
}

struct Line {
    task: TaskId,
    outbox: Sender<Message>,
    cancellation: Cancellation,
    incumbent: Arc<Mutex<Option<Cost>>>,
}

impl Line {
    fn send(&self, message: Message) {
        if self.outbox.send(message).is_err() {
            // Nobody is left to hear the result.
            self.cancellation.request();
        }
    }
}

impl Monitor for Line {
    fn cancellation(&self) -> Cancellation {
        self.cancellation.clone()
    }

    fn incumbent(&self) -> Option<Cost> {
        *self.incumbent.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn proved(&mut self, bound: Cost) {
        self.send(Message::Proved(self.task, bound));
    }

    fn improved(&mut self, found: Found) {
        self.send(Message::Improved(self.task, found));
    }
}

fn describe(panic: &(dyn Any + Send)) -> &str {
    let owned = panic.downcast_ref::<String>().map(String::as_str);
    owned.or_else(|| panic.downcast_ref::<&str>().copied()).unwrap_or("no reason given")
}
