//! What the coordinator asks of a worker, and what comes back.

use std::ops::AddAssign;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::{
    Cancellation, Certificate, Checkpoint, Cost, Leg, NeighbourhoodRecords, Overrides, Solution,
    Strategy,
};

/// The bytes that a task may take, unless its worker has less or is told otherwise.
pub const TASK_MEMORY: usize = 1500 << 20;

/// How long to search. Whichever limit comes first ends the search.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Budget {
    /// Wall-clock time.
    pub time: Option<Duration>,
    /// Counted work, in units of about one second of one thread.
    pub effort: Option<f64>,
}

impl Budget {
    /// A share of it.
    pub fn part(self, share: f64) -> Self {
        Self {
            time: self.time.map(|time| time.mul_f64(share)),
            effort: self.effort.map(|limit| limit * share),
        }
    }

    /// What is left after so much.
    pub fn less(self, elapsed: Duration, effort: f64) -> Self {
        Self {
            time: self.time.map(|time| time.saturating_sub(elapsed)),
            effort: self.effort.map(|limit| (limit - effort).max(0.0)),
        }
    }

    /// The share that has been used; 1 or more when it is spent.
    pub fn used(&self, elapsed: Duration, effort: f64) -> f64 {
        let share = |used: f64, limit: f64| if limit > 0.0 { used / limit } else { 1.0 };
        let time = self.time.map_or(0.0, |time| share(elapsed.as_secs_f64(), time.as_secs_f64()));
        time.max(self.effort.map_or(0.0, |limit| share(effort, limit)))
    }
}

/// One search, on one worker.
#[derive(Clone, Debug)]
pub struct Task {
    /// How to search.
    pub strategy: Strategy,
    /// The seed of all its random choices.
    pub seed: u64,
    /// When to give up.
    pub budget: Budget,
    /// The cost that is good enough to end it early.
    pub target: Cost,
    /// Where to begin; from nothing if absent.
    pub start: Option<Solution>,
    /// A good solution that differs from the start.
    pub other: Option<Solution>,
    /// What the campaign knows of the kinds of neighbourhood.
    pub neighbourhoods: NeighbourhoodRecords,
    /// The campaign's best certificate, which the coordinator has verified. Annealers get none.
    pub certificate: Option<Certificate>,
    /// The settings that the campaign has changed.
    pub overrides: Overrides,
    /// The stretch of a longer cooling that it covers, if it is one.
    pub leg: Option<Leg>,
    /// How many of its worker's threads it takes, each with the whole budget. Only a leg and a
    /// [crew](crate::Span::Crew) take more than one.
    pub lanes: usize,
}

impl Task {
    /// A task that begins from nothing, and knows nothing.
    pub fn new(strategy: Strategy, seed: u64, budget: Budget) -> Self {
        let (target, neighbourhoods) = (Cost::ZERO, NeighbourhoodRecords::new());
        Self {
            strategy,
            seed,
            budget,
            target,
            start: None,
            other: None,
            neighbourhoods,
            certificate: None,
            overrides: Overrides::default(),
            leg: None,
            lanes: 1,
        }
    }

    /// Whether the task, or the cooling that it is a leg of, begins from a solution.
    pub fn is_warm(&self) -> bool {
        self.leg.as_ref().map_or(self.start.is_some(), |leg| leg.is_warm)
    }
}

/// What searching took.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Work {
    /// Time on a thread.
    pub time: Duration,
    /// Candidate moves that were built and judged.
    pub moves: u64,
    /// Conflicts of SAT solvers.
    pub conflicts: u64,
}

impl AddAssign for Work {
    fn add_assign(&mut self, other: Self) {
        self.time = self.time.saturating_add(other.time);
        self.moves = self.moves.saturating_add(other.moves);
        self.conflicts = self.conflicts.saturating_add(other.conflicts);
    }
}

/// A task's solution.
#[derive(Clone, Debug)]
pub struct Found {
    /// The solution.
    pub solution: Solution,
    /// Its cost by the task's reckoning. It only spares the coordinator from scoring what it has no
    /// use for: whatever it keeps, it scores itself.
    pub claimed: Cost,
}

/// A row of figures that a member reports for study.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Measurement {
    /// The member's name.
    pub member: String,
    /// Each with its name. All are finite.
    pub figures: Vec<(String, f64)>,
}

/// The end of a task.
#[derive(Clone, Debug)]
pub struct Outcome {
    /// The best that the task saw.
    pub best: Found,
    /// What it took.
    pub work: Work,
    /// It has proved that no solution costs less, hard cost first.
    pub bound: Option<Cost>,
    /// The evidence for a bound that the coordinator can verify.
    pub certificate: Option<Certificate>,
    /// What it adds to the record of the kinds of neighbourhood.
    pub neighbourhoods: NeighbourhoodRecords,
    /// What it has measured.
    pub measurements: Vec<Measurement>,
    /// Why its strategy cannot run on this instance, if that is so. Another worker may be able to.
    pub unable: Option<String>,
    /// Why its strategy has done all that it can, if that is so. An empty reason is not worth telling the user.
    pub finished: Option<String>,
    /// The walker at the end of a leg, or why the leg's own checkpoint could not be taken up.
    pub checkpoint: Option<Result<Checkpoint, String>>,
}

impl Outcome {
    /// The outcome of a task that has proved and measured nothing, and whose strategy can go on.
    pub fn new(best: Found, work: Work) -> Self {
        Self {
            best,
            work,
            bound: None,
            certificate: None,
            neighbourhoods: NeighbourhoodRecords::new(),
            measurements: Vec::new(),
            unable: None,
            finished: None,
            checkpoint: None,
        }
    }

    /// Why its strategy should get no further task, if that is so.
    pub fn retirement(&self) -> Option<&String> {
        self.unable.as_ref().or(self.finished.as_ref())
    }
}

/// A running task's line to its worker.
pub trait Monitor {
    /// Tells when to hand in the best so far.
    fn cancellation(&self) -> Cancellation;

    /// Takes a solution that is better than the task's earlier ones.
    fn improved(&mut self, found: Found);

    /// Takes a lower bound that is higher than the task's earlier ones.
    fn proved(&mut self, bound: Cost);

    /// Takes a certificate whose bound is higher than the task's earlier ones.
    fn certified(&mut self, _certificate: Certificate) {}

    /// The cost of the campaign's best solution, if the task is told of it.
    fn incumbent(&self) -> Option<Cost> {
        None
    }

    /// The bytes that the task may take.
    fn memory(&self) -> usize {
        TASK_MEMORY
    }
}

/// A monitor that hears nothing, and only tells when to stop.
pub struct Muted(pub Cancellation);

impl Monitor for Muted {
    fn cancellation(&self) -> Cancellation {
        self.0.clone()
    }

    fn improved(&mut self, _: Found) {}

    fn proved(&mut self, _: Cost) {}
}

/// What a worker tells the coordinator of a task.
#[derive(Clone, Debug)]
#[expect(clippy::large_enum_variant, reason = "most messages are ends")]
pub enum Message {
    /// A task that is still running has a better solution.
    Improved(Found),
    /// A task that is still running has proved that no solution costs less.
    Proved(Cost),
    /// A task that is still running has the evidence for a higher bound.
    Certified(Certificate),
    /// A task has ended, or failed for the reason given.
    Ended(Result<Outcome, String>),
}
