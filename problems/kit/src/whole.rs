//! MaxSAT on a whole instance.
//!
//! The formula can express every solution that keeps the hard rules, so its bounds are proofs. It is
//! first solved with those rules as hard clauses. If they cannot all hold, it is solved again with a
//! unit of hard cost outweighing all soft cost, where the problem can encode that.

use std::time::Instant;

use serde::Serialize;
use slotwright_common::{Cost, Found, Limit, Monitor, Outcome, Solution, Task, Work};
use slotwright_maxsat::{
    Assignment, Configuration, Encodings, Formula, MaxsatSettings, Observer, Start, minimise,
};

/// Literals that are encoded in a unit of effort.
pub const LITERALS_PER_EFFORT: f64 = 2e7;

/// An instance that can be encoded whole.
pub trait Whole {
    /// The type of its solutions.
    type Solution: Serialize;
    /// What the variables of a formula stand for.
    type Decoder;

    /// What messages call an instance.
    const NOUN: &'static str;
    /// Whether it has a formula in which hard rules may break, at their exact cost.
    const PRICES_HARD_RULES: bool;

    /// About how many literals its formula has, or `None` if that would not fit a task's memory.
    fn estimated_size(&self) -> Option<usize>;

    /// The formula, with the hard rules as clauses if they are to be enforced.
    fn formula(
        &self,
        enforce: bool,
        encodings: Encodings,
        memory: usize,
        limit: &mut Limit,
    ) -> Result<WholeFormula<Self::Decoder>, Unbuilt>;

    /// The decisions that make a solution.
    fn assign(decoder: &Self::Decoder, solution: &Self::Solution) -> Assignment;

    /// The solution that a model stands for.
    fn decode(decoder: &Self::Decoder, model: &Assignment) -> Self::Solution;
}

/// An instance, encoded.
pub struct WholeFormula<D> {
    /// A model costs its soft cost, plus `hard_unit` times its hard cost.
    pub formula: Formula,
    /// What its variables stand for.
    pub decoder: D,
    /// More than any soft cost.
    pub hard_unit: u128,
}

/// Why there is no formula.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unbuilt {
    /// It outgrew its memory.
    TooLarge,
    /// The limit was reached.
    Stopped,
}

impl Unbuilt {
    /// Fails if the building of a formula has to end.
    pub fn check(formula: &Formula, limit: &Limit) -> Result<(), Self> {
        match (formula.has_overflowed(), limit.is_reached()) {
            (true, _) => Err(Self::TooLarge),
            (_, true) => Err(Self::Stopped),
            _ => Ok(()),
        }
    }
}

/// What a task has found and proved, over both of its formulas.
struct Run<'a, W: Whole> {
    instance: &'a W,
    monitor: &'a mut dyn Monitor,
    best: (W::Solution, Cost),
    /// The cost of `best`, or of a better solution that another task has found.
    lowest: Cost,
    bound: Option<Cost>,
    conflicts: u64,
    settings: MaxsatSettings,
}

/// Hears of one formula's models and bounds.
struct Listener<'a, 'r, W: Whole> {
    run: &'a mut Run<'r, W>,
    decoder: W::Decoder,
    /// What a unit of hard cost is in the formula.
    hard_unit: u128,
    enforces: bool,
}

/// Runs a maxSAT task. `start` is the solution to beat, with its cost.
pub fn solve_whole<W: Whole>(
    instance: &W,
    configuration: Configuration,
    start: (W::Solution, Cost),
    task: &Task,
    monitor: &mut dyn Monitor,
) -> Outcome {
    let started = Instant::now();
    let mut limit = Limit::new(task.budget, monitor.cancellation());
    let mut run = Run {
        instance,
        monitor,
        lowest: start.1,
        best: start,
        bound: None,
        conflicts: 0,
        settings: MaxsatSettings::new(&task.overrides),
    };
    let mut result = run.pass(true, configuration, task.seed, &mut limit);
    let is_impossible = result == Ok(true) && !run.lowest.is_feasible();
    if is_impossible {
        run.prove(Cost::new(1, 0));
        if W::PRICES_HARD_RULES {
            result = run.pass(false, configuration, task.seed, &mut limit);
        }
    }
    let work = Work { time: started.elapsed(), moves: 0, conflicts: run.conflicts };
    let reason = match result {
        Err(Unbuilt::TooLarge) => {
            Some(format!("its formula would not fit {} MiB", run.monitor.memory() >> 20))
        }
        _ => (is_impossible && !W::PRICES_HARD_RULES)
            .then(|| "it knows only valid timetables, and there is none".into()),
    };
    let unable = reason.map(|reason| format!("{configuration} was left out: {reason}"));
    Outcome { bound: run.bound, unable, ..Outcome::new(run.found(), work) }
}

impl<W: Whole> Run<'_, W> {
    /// Builds one formula and minimises it. Returns whether it was searched to the end.
    fn pass(
        &mut self,
        enforce: bool,
        configuration: Configuration,
        seed: u64,
        limit: &mut Limit,
    ) -> Result<bool, Unbuilt> {
        let encoded = self.instance.formula(
            enforce,
            configuration.encodings,
            self.monitor.memory(),
            limit,
        )?;
        let mut phases = W::assign(&encoded.decoder, &self.best.0);
        let (decoder, hard_unit) = (encoded.decoder, encoded.hard_unit);
        let own = self.best.1;
        let mut listener = Listener { run: self, decoder, hard_unit, enforces: enforce };
        let below = listener.value(own);
        if below.is_none() || encoded.formula.complete(&mut phases).is_none() {
            phases = Assignment::default();
        }
        // A task that has to repeat exactly hears no news.
        let shares_clauses = listener.run.monitor.incumbent().is_some();
        let start = Start { below, phases, seed, shares_clauses, settings: listener.run.settings };
        let verdict = minimise(
            encoded.formula,
            &start,
            configuration.strategy,
            configuration.backend,
            limit,
            &mut listener,
        );
        self.conflicts += verdict.conflicts;
        if verdict.overflowed { Err(Unbuilt::TooLarge) } else { Ok(verdict.exhausted) }
    }

    fn found(&self) -> Found {
        Found { solution: Solution::pack(&self.best.0), claimed: self.best.1 }
    }

    fn prove(&mut self, bound: Cost) {
        if Some(bound) > self.bound {
            self.bound = Some(bound);
            self.monitor.proved(bound);
        }
    }
}

impl<W: Whole> Listener<'_, '_, W> {
    /// What the formula charges for a solution of this cost, if it allows one.
    fn value(&self, cost: Cost) -> Option<u128> {
        (cost.is_feasible() || !self.enforces)
            .then(|| cost.hard as u128 * self.hard_unit + cost.soft as u128)
    }

    fn cost(&self, value: u128) -> Cost {
        let clamp = |part: u128| part.try_into().unwrap_or(i64::MAX);
        Cost::new(clamp(value / self.hard_unit), clamp(value % self.hard_unit))
    }
}

impl<W: Whole> Observer for Listener<'_, '_, W> {
    fn model(&mut self, model: &Assignment, cost: u128) {
        self.run.best = (W::decode(&self.decoder, model), self.cost(cost));
        self.run.lowest = self.run.lowest.min(self.run.best.1);
        let found = self.run.found();
        self.run.monitor.improved(found);
    }

    fn bound(&mut self, bound: u128) {
        self.run.prove(self.cost(bound));
    }

    fn elsewhere(&mut self) -> Option<u128> {
        self.run.lowest = self.run.lowest.min(self.run.monitor.incumbent()?);
        self.value(self.run.lowest)
    }
}
