//! Reasons: why a solution costs what it does, and why an instance has no valid one.

use slotwright_common::{Agenda, Cancellation, Diagnosis};

use crate::{Error, Instance, Options};

/// What one rule charges in one place.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fault {
    /// The rule's name.
    pub rule: String,
    /// The cell that the rule is in, such as `Rules!A7`, if it comes from a workbook.
    pub cell: Option<String>,
    /// Whether it is a hard rule.
    pub required: bool,
    /// The charge.
    pub cost: i64,
    /// What is wrong, without a full stop: `Class 7A has 3 gaps on Tuesday; the limit is 1`.
    pub sentence: String,
    /// Whom it concerns: `Class 7A`.
    pub people: Vec<String>,
}

pub(crate) fn faults(agenda: &Agenda) -> Vec<Fault> {
    let fault = |fault: &slotwright_common::Fault| Fault {
        rule: fault.rule.clone(),
        cell: fault.cell.clone(),
        required: fault.required,
        cost: fault.cost,
        sentence: fault.sentence.clone(),
        people: fault.owners.iter().map(|&owner| agenda.heading(owner)).collect(),
    };
    agenda.faults.iter().map(fault).collect()
}

/// Finds out whether the hard rules can all hold, and if not, which of them contradict each other.
///
/// It runs on the calling thread. Of the options it heeds the time, the effort, the start and the pins.
pub fn diagnose(instance: &Instance, options: &Options) -> Result<Diagnosis, Error> {
    diagnose_until(instance, options, &Cancellation::default())
}

/// The same, until it is told to stop.
pub fn diagnose_until(
    instance: &Instance,
    options: &Options,
    stop: &Cancellation,
) -> Result<Diagnosis, Error> {
    let mut budget = options.settings(instance)?.budget;
    let spent = options.started.map(|started| started.elapsed()).unwrap_or_default();
    budget.time = budget.time.map(|time| time.saturating_sub(spent));
    let start = options.start.as_ref().map(|start| &start.packed);
    let searched = options.searched(instance)?;
    let diagnosing = searched.inner.diagnosing().ok_or_else(|| {
        let noun = instance.problem.nouns().instance;
        Error::Usage(format!("only a timetable of this {noun} can be explained: name its file too"))
    })?;
    Ok(diagnosing.diagnose(start, budget, stop))
}
