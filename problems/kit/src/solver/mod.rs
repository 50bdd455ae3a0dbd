//! The search of any problem: its members, its stages, and the dispatch of its tasks and exports.
//!
//! Everything here goes by the problem's [list of adapters](Search::ENGINES). Only this file is generic: the
//! parser of names and the planner are compiled once for all problems.

mod members;
mod plan;

use std::marker::PhantomData;
use std::sync::OnceLock;

use slotwright_common::{
    BadMember, Cost, Engine, Exchanging, Export, ExportFormat, InputError, Monitor, Outcome,
    Overrides, Plan, Roster, Setting, Share, Solution, Solving, Source, Strategy, Task,
};

use self::plan::{Planner, Survey};
use crate::adapter::{Adapter, Format};
use crate::coolings::ShortCoolingSettings;
use crate::search::Search;

/// The roster of the problem whose instances are of the type `S`.
pub const fn roster<S: Search>() -> &'static dyn Roster {
    &RosterOf::<S>(PhantomData)
}

fn engines<S: Search>() -> Vec<&'static dyn Engine> {
    S::ENGINES.iter().map(|adapter| adapter.engine).collect()
}

fn adapter<S: Search>(engine: &str) -> Result<&'static Adapter<S>, String> {
    let found = S::ENGINES.iter().find(|adapter| adapter.engine.name() == engine);
    found.ok_or_else(|| format!("this {} has no engine {engine:?}", S::NOUNS.instance))
}

fn formats<S: Search>() -> Vec<&'static Format<S>> {
    S::ENGINES.iter().filter_map(|adapter| adapter.format.as_ref()).chain(S::FORMATS).collect()
}

struct RosterOf<S>(PhantomData<fn() -> S>);

impl<S: Search> Roster for RosterOf<S> {
    fn engines(&self) -> Vec<&'static str> {
        S::ENGINES.iter().map(|adapter| adapter.engine.name()).collect()
    }

    fn portfolio(&self) -> Vec<Share> {
        members::default_portfolio(&engines::<S>(), S::PORTFOLIO)
    }

    fn earlier_portfolios(&self) -> Vec<Vec<Share>> {
        S::EARLIER_PORTFOLIOS
            .iter()
            .map(|lines| members::default_portfolio(&engines::<S>(), lines))
            .collect()
    }

    fn member(&self, name: &str) -> Result<Strategy, BadMember> {
        members::member(&engines::<S>(), name)
    }

    fn settings(&self) -> Vec<Setting> {
        S::ENGINES.iter().flat_map(Adapter::all_settings).collect()
    }

    fn candidates(&self) -> &'static [&'static str] {
        let mut lists = S::ENGINES.iter().map(|adapter| adapter.engine.candidates());
        lists.find(|list| !list.is_empty()).unwrap_or_default()
    }

    fn exports(&self) -> Vec<ExportFormat> {
        formats::<S>().iter().map(|format| format.name).collect()
    }
}

/// An instance with its search. It gives an [`Instance`](slotwright_common::Instance) the capabilities
/// [`Solving`] and [`Exchanging`].
pub struct Solver<S> {
    /// The instance.
    pub instance: S,
    /// The bound that is known without a search. The first task works it out.
    bound: OnceLock<Option<Cost>>,
}

impl<S: Search> Solver<S> {
    /// The solver of an instance. Nothing is worked out until a task needs it.
    pub fn new(instance: S) -> Self {
        Self { instance, bound: OnceLock::new() }
    }

    fn bound(&self) -> Option<Cost> {
        *self.bound.get_or_init(|| match self.instance.count() {
            Some(_) => Some(Cost::new(1, 0)),
            None => Some(Cost::new(0, self.instance.bound())).filter(|bound| bound.soft > 0),
        })
    }

    fn unpack(&self, solution: Option<&Solution>) -> Result<Option<S::Solution>, String> {
        solution.map(|it| self.instance.unpack(it).map_err(|fault| fault.0)).transpose()
    }
}

impl<S: Search> Survey for Solver<S> {
    fn objection(&self, engine: &str, seconds: f64) -> Option<String> {
        (adapter::<S>(engine).ok()?.objection)(&self.instance, seconds)
    }

    fn worth(&self, member: &Strategy) -> f64 {
        self.instance.worth(member)
    }

    fn subproblems(&self) -> Vec<f64> {
        self.instance.subproblems()
    }
}

impl<S: Search> Solving for Solver<S> {
    fn admit(&self, member: &Strategy) -> Result<(), String> {
        (adapter::<S>(&member.engine)?.admit)(&self.instance, member)
    }

    fn plan(&self, portfolio: &[Share], overrides: &Overrides, seconds: f64) -> Plan {
        let (engines, coolings) = (&engines::<S>(), S::coolings(overrides));
        let short_coolings = ShortCoolingSettings::new(overrides);
        let cooperation = self.instance.cooperation(overrides);
        Planner { engines, coolings, short_coolings, cooperation, instance: self, seconds }
            .plan(portfolio)
    }

    fn run(&self, task: &Task, monitor: &mut dyn Monitor) -> Result<Outcome, String> {
        let run = adapter::<S>(&task.strategy.engine)?.run;
        if !task.overrides.is_empty() {
            // The campaign may come from a release that has other settings.
            Overrides::checked(&task.overrides.0, &roster::<S>().settings())?;
        }
        let start = self.unpack(task.start.as_ref())?.unwrap_or_else(|| self.instance.blank());
        let bound = self.bound();
        bound.into_iter().for_each(|bound| monitor.proved(bound));
        let outcome = run(&self.instance, start, task, monitor)?;
        Ok(Outcome { bound: outcome.bound.max(bound), ..outcome })
    }
}

impl<S: Search> Exchanging for Solver<S> {
    fn export(&self, Export { extension, member, start }: Export<'_>) -> Result<Vec<u8>, String> {
        let format = formats::<S>().into_iter().find(|it| it.name.extension == extension);
        let format =
            format.ok_or_else(|| format!("this {} has no .{extension} file", S::NOUNS.instance))?;
        (format.export)(&self.instance, member, self.unpack(start)?).map(String::into_bytes)
    }

    fn import(&self, answer: &Source) -> Result<Solution, InputError> {
        let text = slotwright_input::decode(answer)?.content;
        let mut readers = formats::<S>().into_iter().filter_map(|format| format.import.as_ref());
        let reader = readers.rfind(|reader| (reader.recognises)(&text)).ok_or_else(|| {
            let cause =
                format!("is no answer of a solver that can take this {}", S::NOUNS.instance);
            InputError::new(&answer.path, cause)
        })?;
        (reader.read)(&self.instance, answer, &text).map(|solution| Solution::pack(&solution))
    }
}
