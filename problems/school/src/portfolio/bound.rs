//! The adapter of the bounding engine, the checker of its certificates, and their use by the other engines.

use std::time::Instant;

use school_document::Timetable;
use school_weeks::{Assembler, Guidance, estimated_size};
use slotwright_bound::{Bound, Ending, Outset, Prices, Rounder};
use slotwright_common::{
    Budget, Cancellation, Certificate, Certifying, Cost, Found, Limit, Monitor, Muted, Outcome,
    Refutation, Solution, Task, Work,
};
use slotwright_kit::{Adapter, Anneal, Rules};

use super::annealing::stir;
use super::searched::Searched;

/// Beside other engines, the engine needs a second of its share for so many entries of the relaxation.
const ENTRIES_PER_SECOND: f64 = 1e6;
/// The effort of mending a rounded timetable, for each period of the school's lessons.
const MENDING_EFFORT_PER_PERIOD: f64 = 1e-4;
const TOO_LARGE: &str = "the school is too large to relax into weeks";

pub const ADAPTER: Adapter<Searched> = Adapter { objection, ..Adapter::new(&Bound, run) };

fn objection(searched: &Searched, seconds: f64) -> Option<String> {
    match estimated_size(&searched.school) {
        None => Some(TOO_LARGE.into()),
        Some(size) => (size as f64 > ENTRIES_PER_SECOND * seconds)
            .then(|| "the school is too large for so short a search".into()),
    }
}

fn run(
    searched: &Searched,
    start: Timetable,
    task: &Task,
    monitor: &mut dyn Monitor,
) -> Result<Outcome, String> {
    let (started, mut limit) = (Instant::now(), Limit::new(task.budget, monitor.cancellation()));
    let claimed = searched.score(&start).cost;
    let outcome = || {
        let work = Work { time: started.elapsed() * task.lanes as u32, ..Work::default() };
        Outcome::new(Found { solution: Solution::pack(&start), claimed }, work)
    };
    let Some(relaxation) = searched.relaxation() else {
        return Ok(Outcome {
            unable: Some(format!("bound was left out: {TOO_LARGE}")),
            ..outcome()
        });
    };
    let cancellation = monitor.cancellation();
    let mend = |timetable, limit: &mut Limit| mend(searched, timetable, task, &cancellation, limit);
    let mut assembler =
        Assembler::new(relaxation, &searched.school, (start.clone(), claimed), &mend);
    let rounder = assembler.as_mut().map(|assembler| assembler as &mut dyn Rounder);
    let mut outset = Outset { known: prices(task), rounder, ..Outset::default() };
    if claimed.is_feasible() {
        (outset.columns, outset.upper) =
            (relaxation.columns(&searched.school, &start), Some(claimed.soft));
    }
    let Ending { best, is_finished } =
        slotwright_bound::search(relaxation, outset, task, &mut limit, monitor);
    let (timetable, claimed) = assembler.map_or((start.clone(), claimed), |it| it.best);
    let is_impossible = best.as_ref().is_some_and(|best| best.has_impossible_block());
    Ok(Outcome {
        best: Found { solution: Solution::pack(&timetable), claimed },
        bound: is_impossible.then_some(slotwright_common::Cost::new(1, 0)),
        certificate: best.filter(|_| !is_impossible).map(|best| best.pack()),
        finished: is_finished.then(String::new),
        ..outcome()
    })
}

/// Anneals a rounded timetable briefly, and only warm enough to move its last clashes away.
fn mend(
    searched: &Searched,
    rounded: Timetable,
    task: &Task,
    cancellation: &Cancellation,
    limit: &mut Limit,
) -> Timetable {
    let periods: u32 = searched.school.events.iter().map(|event| event.duration).sum();
    let effort = f64::from(periods) * MENDING_EFFORT_PER_PERIOD;
    let seed = task.seed ^ limit.spent().to_bits();
    let cooling = Task {
        start: Some(Solution::pack(&rounded)),
        overrides: task.overrides.clone(),
        ..Task::new(task.strategy.clone(), seed, Budget { time: None, effort: Some(effort) })
    };
    limit.spend(effort);
    let outcome = searched.anneal(
        rounded.clone(),
        stir(&task.overrides),
        &cooling,
        &mut Muted(cancellation.clone()),
    );
    outcome.ok().and_then(|it| searched.unpack(&it.best.solution).ok()).unwrap_or(rounded)
}

fn prices(task: &Task) -> Option<Prices> {
    Prices::parse(&task.certificate.as_ref()?.text).ok()
}

/// What the certificate that a task was given says about the school, if it was given one.
pub fn guidance<'a>(searched: &'a Searched, task: &Task) -> Option<Guidance<'a>> {
    let prices = prices(task).filter(|prices| prices.bound > 0)?;
    Guidance::new(searched.relaxation()?, prices)
}

impl Certifying for Searched {
    fn verify(&self, text: &str) -> Result<Cost, String> {
        let prices = Prices::parse(text)?;
        if prices.is_trivial() {
            return Ok(Cost::ZERO);
        }
        let relaxation = self.relaxation().ok_or(TOO_LARGE)?;
        prices.verify(relaxation).map(|bound| Cost::new(0, bound))
    }

    fn trivial(&self) -> Certificate {
        Prices::none().pack()
    }

    fn refute(&self, request: Refutation<'_>, limit: &mut Limit) -> Result<bool, String> {
        slotwright_kit::maxsat::refute(self, request, limit)
    }
}
