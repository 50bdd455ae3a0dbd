//! A formula, its solver, and what is known about its optimum.

use std::ops::Range;

use crate::exchange::Exchange;
use crate::solvers::{Answer, Solver};
use slotwright_common::Limit;

use crate::{Assignment, Backend, Formula, Lit, MaxsatSettings};

/// Effort is counted in these, each about a second's worth.
const PROPAGATIONS: f64 = 6e6;
const CONFLICTS: f64 = 1e5;
const LITERALS: f64 = 8e6;
/// The conflicts before the first look at the effort. The slices between later looks grow.
const FIRST_SLICE: u64 = 100;
/// The most conflicts between two looks.
const LONGEST_SLICE: u64 = 10_000;

/// The effort of one call of CaDiCaL with so many conflicts and propagations.
fn effort((conflicts, propagations): (u64, u64)) -> f64 {
    conflicts as f64 / CONFLICTS + (propagations + 100) as f64 / PROPAGATIONS
}

/// What is known before a search.
#[derive(Clone, Debug, Default)]
pub struct Start {
    /// Only models that cost less than this are wanted.
    pub below: Option<u128>,
    /// Values to try first.
    pub phases: Assignment,
    /// Varies the solver's choices.
    pub seed: u64,
    /// Whether it trades short clauses with this process's other searches of the same formula. Its result then
    /// depends on timing.
    pub shares_clauses: bool,
    /// How long the strategy persists.
    pub settings: MaxsatSettings,
}

/// Hears of a search's progress.
pub trait Observer {
    /// A model that costs less than all before.
    fn model(&mut self, model: &Assignment, cost: u128);

    /// No model costs less than this.
    fn bound(&mut self, _bound: u128) {}

    /// The cost of a model that was found elsewhere. Only cheaper ones are then wanted.
    fn elsewhere(&mut self) -> Option<u128> {
        None
    }
}

/// How a search ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Verdict {
    /// Whether it has ruled out any model that costs less than its last one, [`Start::below`] and
    /// [`Observer::elsewhere`]. If there was none of these, the clauses cannot hold.
    pub exhausted: bool,
    /// Whether it had to stop because the formula outgrew its memory.
    pub overflowed: bool,
    /// The conflicts that it took.
    pub conflicts: u64,
}

/// Why a strategy cannot go on.
pub(crate) enum End {
    Exhausted,
    Stopped,
}

pub(crate) struct Session<'a> {
    pub formula: Formula,
    pub limit: &'a mut Limit,
    pub settings: MaxsatSettings,
    /// Models that cost this much or more are of no use.
    pub upper: Option<u128>,
    lower: u128,
    solver: Box<dyn Solver>,
    observer: &'a mut dyn Observer,
    /// The variables of the formula as it was given.
    variables: usize,
    /// How much of the formula the solver has been given, or is being spared.
    loaded: usize,
    work: (u64, u64),
    exchange: Option<Exchange>,
    backend: Backend,
}

impl<'a> Session<'a> {
    pub fn new(
        formula: Formula,
        start: &Start,
        backend: Backend,
        limit: &'a mut Limit,
        observer: &'a mut dyn Observer,
    ) -> Self {
        let mut solver = backend.start(limit, start.seed);
        solver.prefer(&start.phases);
        let variables = formula.variables;
        Self {
            exchange: start.shares_clauses.then(|| Exchange::join(&formula)),
            formula,
            limit,
            settings: start.settings,
            upper: start.below,
            lower: 0,
            solver,
            observer,
            variables,
            loaded: 0,
            work: (0, 0),
            backend,
        }
    }

    pub fn conflicts(&self) -> u64 {
        self.work.0
    }

    /// Keeps a range of the formula from the solver, until it is loaded by name. Ranges have to be
    /// ascending.
    pub fn withhold(&mut self, literals: Range<usize>) -> Result<(), End> {
        self.load(self.loaded..literals.start)?;
        self.loaded = literals.end;
        Ok(())
    }

    pub fn load(&mut self, literals: Range<usize>) -> Result<(), End> {
        for (index, clause) in self.formula.clauses(literals.clone()).enumerate() {
            if index % 4096 == 4095 && self.limit.is_reached() {
                return Err(End::Stopped);
            }
            self.solver.add(clause);
        }
        self.limit.spend(literals.len() as f64 / LITERALS / self.backend.pace());
        Ok(())
    }

    /// Solves for at most about so many conflicts. With `u64::MAX`, it goes on until it has an answer or is stopped.
    pub fn solve(&mut self, assumptions: &[Lit], conflicts: u64) -> Result<Answer, End> {
        self.withhold(self.formula.size()..self.formula.size())?;
        let (mut slice, mut left) = (FIRST_SLICE, conflicts);
        while left > 0 {
            if self.limit.is_reached() || self.formula.has_overflowed() {
                return Err(End::Stopped);
            }
            if let Some(exchange) = &mut self.exchange {
                let clauses = exchange.trade(self.solver.take_learnt(), self.upper);
                clauses.iter().for_each(|clause| self.solver.add(clause));
            }
            let allowed = left.min(self.next_slice(slice));
            let answer = self.solver.solve(
                assumptions,
                allowed.try_into().unwrap_or(u32::MAX),
                self.variables,
            );
            let before = std::mem::replace(&mut self.work, self.solver.work());
            self.limit.spend(
                effort((self.work.0 - before.0, self.work.1 - before.1)) / self.backend.pace(),
            );
            match answer {
                Answer::Unknown => {
                    slice = (slice + slice / 2).min(LONGEST_SLICE);
                    left -= if conflicts == u64::MAX { 0 } else { allowed };
                }
                Answer::Core(core) if core.is_empty() => return Err(End::Exhausted),
                answer => return Ok(answer),
            }
        }
        Ok(Answer::Unknown)
    }

    /// The conflicts that the next call of the solver may take: `usual` if it is cheap to interrupt, and otherwise
    /// all that the effort allows.
    fn next_slice(&self, usual: u64) -> u64 {
        if self.backend.is_cheap_to_interrupt() {
            return usual;
        }
        let each = effort(self.work) / (self.work.0 + 1) as f64;
        let affordable = |left: f64| ((left / each) as u64).min(4 * self.work.0).max(FIRST_SLICE);
        self.limit.effort_left().map_or(u64::MAX, affordable)
    }

    /// Takes a model of the whole formula, and returns whether it is the best so far.
    pub fn offer(&mut self, model: &Assignment) -> Result<bool, End> {
        let cost = self.formula.offset + model.weight(&self.formula.objective);
        let is_best = self.upper.is_none_or(|upper| cost < upper);
        if is_best {
            self.upper = Some(cost);
            self.observer.model(model, cost);
        }
        self.raise(self.lower).map(|()| is_best)
    }

    /// Takes in what was found elsewhere, which may lower the upper limit.
    pub fn listen(&mut self) -> Result<(), End> {
        self.upper = self.upper.into_iter().chain(self.observer.elsewhere()).min();
        self.raise(self.lower)
    }

    /// Has the solver search near this model.
    pub fn follow(&mut self, model: &Assignment) {
        self.solver.prefer(model);
    }

    /// Learns that no model below the upper limit costs less than `bound`.
    pub fn raise(&mut self, bound: u128) -> Result<(), End> {
        let bound = bound.min(self.upper.unwrap_or(u128::MAX));
        if bound > self.lower {
            self.lower = bound;
            self.observer.bound(bound);
        }
        if self.upper.is_some_and(|upper| self.lower >= upper) {
            Err(End::Exhausted)
        } else {
            Ok(())
        }
    }
}
