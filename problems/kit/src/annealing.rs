//! The engine `anneal`, which every problem has.
//!
//! A portfolio has it as the one member `anneal`. The planner turns that into the [annealers](Annealer) of the
//! problem's [`Coolings`], and each of their tasks, for any problem, is run by [`run`].

use std::marker::PhantomData;

use slotwright_anneal::CoolingSettings;
use slotwright_common::{
    Checkpoint, CooperationSettings, Duty, Engine, Found, Monitor, Muted, Outcome, Overrides,
    Scope, Setting, Solution, Strategy, Task, Work,
};

use crate::adapter::Adapter;
use crate::coolings::{Annealer, Coolings, HOT, ShortCoolingSettings};
use crate::rules::Rules;

/// The name of the engine, and of the member that stands for all annealers.
pub const ANNEAL: &str = "anneal";

/// An instance that can be annealed.
pub trait Anneal: Rules {
    /// The problem's annealers, and how they share the time.
    fn coolings(overrides: &Overrides) -> Coolings;

    /// How lanes share the coolings of this instance.
    fn cooperation(&self, overrides: &Overrides) -> CooperationSettings {
        CooperationSettings::new(overrides)
    }

    /// The tunable numbers of its landscape and of its coolings.
    fn settings() -> Vec<Setting>;

    /// The names of the parts of its search that can be switched off, to measure what each earns.
    fn parts() -> Vec<&'static str> {
        Vec::new()
    }

    /// The sizes of the instance's independent subproblems, in any unit. If there are several, each has a
    /// long cooling of its own, and the time is shared by size. The problem's `replay` then has to take
    /// each subproblem from the solution in which it costs less.
    fn subproblems(&self) -> Vec<f64> {
        Vec::new()
    }

    /// Builds the landscape at `start`, and walks it from the annealer's heat. The task's strategy is
    /// without one of the [parts](Anneal::parts) at most, and its scope is the whole instance or one of the
    /// [subproblems](Anneal::subproblems).
    fn anneal(
        &self,
        start: Self::Solution,
        annealer: Annealer,
        task: &Task,
        monitor: &mut dyn Monitor,
    ) -> Result<Outcome, String>;
}

/// The adapter of annealing.
pub const fn adapter<A: Anneal>() -> Adapter<A> {
    Adapter { settings: A::settings, ..Adapter::new(&Annealing::<A>(PhantomData), run) }
}

/// The strategy that makes a first solution, or mends one, for a search that does not anneal otherwise.
pub fn opening<A: Anneal>() -> Strategy {
    Strategy::new(ANNEAL, A::coolings(Overrides::NONE).opening().name)
}

/// Runs a task of annealing. `start` is the task's start, or the blank solution if it has none.
pub fn run<A: Anneal>(
    instance: &A,
    start: A::Solution,
    task: &Task,
    monitor: &mut dyn Monitor,
) -> Result<Outcome, String> {
    let Strategy { preset, without, scope, .. } = &task.strategy;
    let has_part = without.as_deref().is_none_or(|part| A::parts().contains(&part));
    let has_scope = match *scope {
        Scope::Whole => true,
        Scope::Subproblem(index) => index < instance.subproblems().len(),
    };
    let coolings = A::coolings(&task.overrides);
    let Some(mut annealer) = coolings.annealer(preset).filter(|_| has_part && has_scope) else {
        return Err(format!("this {} has no annealer \"{}\"", A::NOUNS.instance, task.strategy));
    };
    if !task.is_warm() {
        annealer.heat = HOT;
    }
    // Only an outcome is merged with the best solution. An earlier report would replace that
    // solution, and with it whatever other members have gained in other subproblems.
    let mut muted = Muted(monitor.cancellation());
    let monitor = if *scope == Scope::Whole { monitor } else { &mut muted };
    let Some(checkpoint) = task.leg.as_ref().and_then(|leg| leg.checkpoint.as_ref()) else {
        return instance.anneal(start, annealer, task, monitor);
    };
    match solution_in(checkpoint, instance) {
        Ok((packed, current)) => {
            let task = Task { start: Some(packed), ..task.clone() };
            instance.anneal(current, annealer, &task, monitor)
        }
        Err(reason) => {
            let claimed = instance.score(&start).cost;
            let best = Found { solution: Solution::pack(&start), claimed };
            Ok(Outcome { checkpoint: Some(Err(reason)), ..Outcome::new(best, Work::default()) })
        }
    }
}

/// The current solution of a checkpoint's walker, packed and unpacked.
fn solution_in<R: Rules>(
    checkpoint: &Checkpoint,
    rules: &R,
) -> Result<(Solution, R::Solution), String> {
    let packed = Solution::from_bytes(checkpoint.open()?.solution);
    let current = rules.unpack(&packed).map_err(|fault| fault.0)?;
    Ok((packed, current))
}

struct Annealing<A>(PhantomData<fn() -> A>);

impl<A: Anneal> Engine for Annealing<A> {
    fn name(&self) -> &'static str {
        ANNEAL
    }

    fn parts(&self) -> Vec<&'static str> {
        A::parts()
    }

    fn settings(&self) -> Vec<Setting> {
        [CoolingSettings::table(), ShortCoolingSettings::table(), CooperationSettings::table()]
            .concat()
    }

    fn duty(&self, _: &Strategy) -> Duty {
        Duty::Cooling
    }
}
