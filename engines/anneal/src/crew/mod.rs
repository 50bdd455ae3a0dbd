//! Several lanes of one machine that walk as one.
//!
//! Nearly all moves are rejected, and a rejected move changes nothing. So each lane has a copy of the
//! landscape, on which it *scouts*: it draws moves of its own, and takes even the acceptable ones
//! back. Those go to a shared [`log`]. Every lane, the finder included, *replays* the log in order,
//! and judges each move again on what the earlier ones have left. The copies therefore stay equal,
//! and they see the draws of all lanes. If a lone lane spends the share `a` of its work on accepted
//! moves, `n` lanes are worth about `n / (1 + n a)`.
//!
//! Under a time limit a lane visits the log whenever it is ready, and waits for nobody. Under a
//! limit on effort the lanes visit it in turn, so that the walk repeats exactly, on any number of
//! threads.

mod lane;
mod log;

use std::num::NonZero;
use std::panic::resume_unwind;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError, TryLockError};
use std::thread;
use std::time::{Duration, Instant};

use slotwright_common::{Random, Task};

use self::lane::Lane;
use self::log::Log;
use crate::course::Course;
use crate::walker::{Tally, Walker};
use crate::{Cooling, Landscape};

/// Threads that take turns give up when one has waited for this long plus half of its time. There
/// are then too few free cores, and a single thread is quicker.
const PATIENCE: Duration = Duration::from_millis(2);
/// How often a thread tries the log's lock before it sleeps. The lock is held for less than a
/// microsecond, and waking takes dozens.
const LOCK_ATTEMPTS: usize = 2000;

/// What the lanes share.
struct Crew<'a, L: Landscape> {
    log: Mutex<Log<L::Aim>>,
    course: &'a Course,
    cooling: Cooling,
    lanes: usize,
    /// If the lanes take turns, how many turns have been taken.
    turns: Option<AtomicUsize>,
    /// Whether the walk is over.
    is_over: AtomicBool,
    /// Whether the threads have to stop, even though the walk may not be over.
    is_halted: AtomicBool,
}

/// The threads that a task runs on. Lanes that take turns gain nothing from more threads than cores.
fn threads(task: &Task) -> usize {
    match task.budget.effort {
        Some(_) if task.lanes > 1 => {
            thread::available_parallelism().map_or(1, NonZero::get).min(task.lanes)
        }
        _ => task.lanes.max(1),
    }
}

/// Makes something for each of a task's lanes, on all its threads.
pub(crate) fn for_each_lane<T: Send>(task: &Task, make: &(dyn Fn() -> T + Sync)) -> Vec<T> {
    let threads = threads(task);
    let share = |first| (first..task.lanes.max(1)).step_by(threads).map(|_| make()).collect();
    thread::scope(|scope| {
        let others: Vec<_> = (1..threads).map(|first| scope.spawn(move || share(first))).collect();
        let mut all: Vec<T> = share(0);
        for other in others {
            all.append(&mut other.join().unwrap_or_else(|panic| resume_unwind(panic)));
        }
        all
    })
}

/// Walks with equal walkers, one for each lane, and returns the first. `report` runs on this thread.
pub(crate) fn walk<L: Landscape>(
    walkers: Vec<Walker<L>>,
    task: &Task,
    course: &Course,
    cooling: Cooling,
    report: &mut dyn FnMut(&Walker<L>),
) -> (Walker<L>, Tally) {
    let (count, mut seeds) = (walkers.len(), Random::new(!task.seed));
    let first = course.moment(cooling, course.used(walkers[0].effort()));
    let mut lanes: Vec<Lane<L>> = Vec::new();
    for (number, mut walker) in walkers.into_iter().enumerate() {
        walker.adapt(first);
        lanes.push(Lane::new(number, count, walker, seeds.bits()));
    }
    let crew = Crew {
        log: Mutex::new(Log::new(count)),
        course,
        cooling,
        lanes: count,
        turns: task.budget.effort.map(|_| AtomicUsize::new(0)),
        is_over: AtomicBool::new(false),
        is_halted: AtomicBool::new(false),
    };
    crew.run(&mut lanes, threads(task), report);
    if !crew.is_over.load(Ordering::Acquire) {
        crew.is_halted.store(false, Ordering::Release);
        crew.run(&mut lanes, 1, report);
    }
    // Only the first lane goes on. A debug build lets the others catch up too, to compare them.
    let kept = if cfg!(debug_assertions) { count } else { 1 };
    for lane in &mut lanes[..kept] {
        lane.entries.clear();
        crew.lock().exchange(lane.number, &mut lane.entries);
        lane.replay();
    }
    let costs = |lane: &Lane<L>| (lane.walker.landscape.cost(), lane.walker.best);
    debug_assert!(lanes.iter().all(|it| costs(it) == costs(&lanes[0])), "the copies stay equal");
    let moves = lanes.iter().map(|lane| lane.walker.counts.moves).sum();
    let first = lanes.swap_remove(0);
    let tally = Tally { moves, effort: first.effort(), drawing: first.drawing };
    (first.walker, tally)
}

impl<L: Landscape> Crew<'_, L> {
    /// Deals the lanes out to threads, and runs those until they are halted.
    fn run(&self, lanes: &mut [Lane<L>], threads: usize, report: &mut dyn FnMut(&Walker<L>)) {
        let mut shares: Vec<Vec<&mut Lane<L>>> = (0..threads).map(|_| Vec::new()).collect();
        lanes.iter_mut().for_each(|lane| shares[lane.number % threads].push(lane));
        let own = shares.remove(0);
        thread::scope(|scope| {
            for share in shares {
                scope.spawn(|| self.work(share, &mut |_| {}));
            }
            self.work(own, report);
        });
    }

    /// Runs rounds of some lanes, which are in ascending order, until the threads are halted.
    fn work(&self, mut lanes: Vec<&mut Lane<L>>, report: &mut dyn FnMut(&Walker<L>)) {
        // Whether this thread ends or panics, no other may go on waiting for it.
        let _halt = Halt(&self.is_halted);
        let (started, mut waited) = (Instant::now(), Duration::ZERO);
        let due = self.turns.as_ref().map_or(0, |it| it.load(Ordering::Acquire) % self.lanes);
        let next = lanes.iter().position(|lane| lane.number >= due).unwrap_or(0);
        for place in (0..lanes.len()).cycle().skip(next) {
            let lane = &mut *lanes[place];
            if !self.await_turn(lane.number, started, &mut waited) {
                return;
            }
            if lane.number == 0 {
                let used = self.course.used(lane.effort());
                if self.course.is_over(used, lane.walker.best) {
                    return self.is_over.store(true, Ordering::Release);
                }
                lane.adapt_if_due(|| self.course.moment(self.cooling, used));
            }
            self.lock().exchange(lane.number, &mut lane.entries);
            self.turns.iter().for_each(|turns| _ = turns.fetch_add(1, Ordering::AcqRel));
            lane.replay();
            if lane.number == 0 {
                report(&lane.walker);
            }
            lane.scout();
        }
    }

    /// Waits until a lane may visit the log. Returns false if the thread has to stop instead.
    fn await_turn(&self, lane: usize, started: Instant, waited: &mut Duration) -> bool {
        let is_due = |turns: &AtomicUsize| turns.load(Ordering::Acquire) % self.lanes == lane;
        let mut since = None;
        while !self.is_halted.load(Ordering::Acquire) {
            if self.turns.as_ref().is_none_or(is_due) {
                *waited += since.map_or(Duration::ZERO, |since: Instant| since.elapsed());
                return true;
            }
            let waiting = since.get_or_insert_with(Instant::now).elapsed();
            if *waited + waiting > PATIENCE + started.elapsed() / 2 {
                break;
            }
            std::hint::spin_loop();
        }
        false
    }

    fn lock(&self) -> MutexGuard<'_, Log<L::Aim>> {
        for _ in 0..LOCK_ATTEMPTS {
            match self.log.try_lock() {
                Ok(log) => return log,
                Err(TryLockError::WouldBlock) => std::hint::spin_loop(),
                Err(TryLockError::Poisoned(_)) => break,
            }
        }
        self.log.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Halts a crew's threads when it is dropped.
struct Halt<'a>(&'a AtomicBool);

impl Drop for Halt<'_> {
    fn drop(&mut self) {
        self.0.store(true, Ordering::Release);
    }
}
