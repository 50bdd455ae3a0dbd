//! What a campaign has done so far.

use std::time::Duration;

use slotwright_common::{Kinds, Outcome, Work};

/// The record of a campaign.
#[derive(Clone, Debug, Default)]
pub struct Statistics {
    /// By engine, in the order of first use.
    pub engines: Vec<EngineStatistics>,
    /// What each kind of neighbourhood has earned.
    pub kinds: Kinds,
    /// When a feasible solution was first seen.
    pub first_feasible: Option<Duration>,
    /// Why tasks failed, could not search, or had their results refused; each reason once.
    pub faults: Vec<String>,
}

/// What one engine took and earned.
#[derive(Clone, Debug, Default)]
pub struct EngineStatistics {
    /// The engine.
    pub name: String,
    /// Summed over its tasks that have ended.
    pub work: Work,
    /// How often it delivered a new incumbent.
    pub improvements: u64,
}

impl Statistics {
    pub(crate) fn engine(&mut self, name: &str) -> &mut EngineStatistics {
        let index =
            self.engines.iter().position(|engine| engine.name == name).unwrap_or_else(|| {
                self.engines.push(EngineStatistics { name: name.into(), ..Default::default() });
                self.engines.len() - 1
            });
        &mut self.engines[index]
    }

    pub(crate) fn record(&mut self, engine: &str, outcome: &Outcome) {
        self.engine(engine).work += outcome.work;
        for (name, &calls) in &outcome.kinds {
            self.kinds.entry(name.clone()).or_default().add(calls);
        }
        outcome.note.iter().for_each(|note| self.fault(note.clone()));
    }

    pub(crate) fn fault(&mut self, reason: String) {
        if !self.faults.contains(&reason) {
            self.faults.push(reason);
        }
    }
}
