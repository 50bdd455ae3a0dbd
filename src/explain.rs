//! Why an instance has no valid solution.

use slotwright_common::{Cancellation, Diagnosis};

use crate::{Error, Instance, Options};

/// Finds out whether the hard rules can all hold, and if not, which of them contradict each other.
///
/// It runs on the calling thread. Of the options it heeds the time, the effort, the start and the pins.
pub fn diagnose(instance: &Instance, options: &Options) -> Result<Diagnosis, Error> {
    diagnose_until(instance, options, &Cancellation::default())
}

/// Like [`diagnose`], but it also ends when it is told to stop.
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
