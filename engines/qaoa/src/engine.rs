//! The engine's members: a circuit for the whole instance, or `qaoa/lns` for its neighbourhoods.

use slotwright_common::{Duty, Engine, Monitor, Outcome, Setting, Start, Strategy, Task};

use crate::colourable::Colourable;
use crate::settings::Settings;
use crate::tuning::Tuning;
use crate::{circuit, neighbourhoods, whole};

/// The preset that solves small neighbourhoods.
const NEIGHBOURHOODS: &str = "qaoa/lns";

/// Simulated QAOA.
pub struct Qaoa;

/// The circuit that a member builds for the whole instance, or `None` if it searches neighbourhoods.
fn whole_circuit(member: &Strategy) -> Result<Option<Settings>, String> {
    (member.preset != NEIGHBOURHOODS).then(|| member.preset.parse()).transpose()
}

impl Qaoa {
    /// Refuses a member whose circuit would be too large to simulate. `problem` is called only if the
    /// member has a circuit for the whole instance.
    pub fn admit<'a>(
        member: &Strategy,
        problem: impl FnOnce() -> Box<dyn Colourable + 'a>,
    ) -> Result<(), String> {
        whole_circuit(member)?.map_or(Ok(()), |settings| circuit::admit(&*problem(), settings))
    }

    /// Runs a task of one of its members.
    pub fn run(
        problem: &mut dyn Colourable,
        task: &Task,
        monitor: &mut dyn Monitor,
    ) -> Result<Outcome, String> {
        Ok(match whole_circuit(&task.strategy)? {
            Some(settings) => whole::run(problem, settings, task, monitor),
            None => neighbourhoods::search_neighbourhoods(problem, task, monitor),
        })
    }
}

impl Engine for Qaoa {
    fn name(&self) -> &'static str {
        "qaoa"
    }

    fn preset(&self, word: &str) -> Option<Result<String, String>> {
        if word.eq_ignore_ascii_case(NEIGHBOURHOODS) {
            return Some(Ok(NEIGHBOURHOODS.into()));
        }
        let is_circuit = word.to_ascii_lowercase().starts_with(self.name());
        is_circuit.then(|| word.parse().map(|settings: Settings| settings.to_string()))
    }

    fn suggestions(&self) -> Vec<&'static str> {
        vec![self.name(), NEIGHBOURHOODS]
    }

    fn members_on_request(&self) -> &'static [&'static str] {
        &["qaoa/two-stage/p4", "qaoa/one-stage/p4"]
    }

    fn settings(&self) -> Vec<Setting> {
        Tuning::table()
    }

    fn duty(&self, member: &Strategy) -> Duty {
        if member.preset == NEIGHBOURHOODS { Duty::Repair } else { Duty::Search(Start::Fresh) }
    }
}
