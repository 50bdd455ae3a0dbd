//! MaxSAT on the whole school.
//!
//! The formula can express every timetable that XHSTT allows, so its bounds are proofs. It is first
//! solved with the required constraints as hard clauses. If they cannot all hold, it is solved
//! again with a unit of hard cost outweighing all soft cost.

use std::time::Instant;

use slotwright_common::{Cost, Found, Monitor, Outcome, Solution, Task, Work};
use slotwright_maxsat::{Assignment, Configuration, Limit, Observer, Start, minimise};

use super::encode::{Decoder, Unbuilt, encode};
use super::partial::Partial;
use crate::evaluate::View;
use crate::model::School;
use crate::timetable::Timetable;

struct Run<'a> {
    school: &'a School,
    monitor: &'a mut dyn Monitor,
    best: (Timetable, Cost),
    /// The cost of that, or of a better timetable that it has heard of.
    lowest: Cost,
    bound: Option<Cost>,
    conflicts: u64,
}

/// Hears of one formula's models and bounds.
struct Listener<'a, 'r> {
    run: &'a mut Run<'r>,
    decoder: Decoder,
    /// What a unit of hard cost is in the formula.
    hard_unit: u128,
    enforces: bool,
}

pub fn solve_whole(
    school: &School,
    configuration: Configuration,
    start: Timetable,
    task: &Task,
    monitor: &mut dyn Monitor,
) -> Result<Outcome, String> {
    let started = Instant::now();
    let mut limit = Limit::new(task.budget, monitor.cancellation());
    let cost =
        View::new(school, &start).and_then(|view| view.score()).map_err(|fault| fault.0)?.cost;
    let mut run =
        Run { school, monitor, best: (start, cost), lowest: cost, bound: None, conflicts: 0 };
    let mut result = run.pass(true, configuration, task.seed, &mut limit);
    if result == Ok(true) && !run.lowest.is_feasible() {
        run.prove(Cost::new(1, 0));
        result = run.pass(false, configuration, task.seed, &mut limit);
    }
    let work = Work { time: started.elapsed(), moves: 0, conflicts: run.conflicts };
    let unable = (result == Err(Unbuilt::TooLarge)).then(|| {
        format!(
            "{configuration} was left out: its formula would not fit {} MiB",
            run.monitor.memory() >> 20
        )
    });
    Ok(Outcome { bound: run.bound, unable, ..Outcome::new(run.found(), work) })
}

impl Run<'_> {
    /// Whether the formula was searched to the end.
    fn pass(
        &mut self,
        enforce: bool,
        configuration: Configuration,
        seed: u64,
        limit: &mut Limit,
    ) -> Result<bool, Unbuilt> {
        let encoded = encode(
            self.school,
            &Partial::whole(self.school, enforce),
            configuration.encodings,
            self.monitor.memory(),
            limit,
        )?;
        let (mut phases, _) = encoded.decoder.assign(&self.best.0);
        let (decoder, hard_unit) = (encoded.decoder, encoded.hard_unit);
        let own = self.best.1;
        let mut listener = Listener { run: self, decoder, hard_unit, enforces: enforce };
        let below = listener.value(own);
        if below.is_none() || encoded.formula.complete(&mut phases).is_none() {
            phases = Assignment::default();
        }
        let start = Start { below, phases, seed };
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

impl Listener<'_, '_> {
    /// What the formula charges for a timetable of this cost, if it allows one.
    fn value(&self, cost: Cost) -> Option<u128> {
        (cost.is_feasible() || !self.enforces)
            .then(|| cost.hard as u128 * self.hard_unit + cost.soft as u128)
    }

    fn cost(&self, value: u128) -> Cost {
        let clamp = |part: u128| part.try_into().unwrap_or(i64::MAX);
        Cost::new(clamp(value / self.hard_unit), clamp(value % self.hard_unit))
    }
}

impl Observer for Listener<'_, '_> {
    fn model(&mut self, model: &Assignment, cost: u128) {
        self.run.best = (self.decoder.decode(model), self.cost(cost));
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
