//! A coordinator and its workers in one process. Reports and orders are plain calls.
//!
//! There is one worker, unless several are simulated.

use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use slotwright_common::{CampaignId, PackedInstance, Random, WorkerId};
use slotwright_coordinator::store::{Nowhere, Origin, Sqlite, Store, StoreError};
use slotwright_coordinator::{Coordinator, Limits, Refusal, Submission};
use slotwright_worker::{InstanceCache, Size, Worker};

use crate::problems::PROBLEMS;
use crate::{Certificate, Error, Instance, Options, Progress, Report, Solution};

/// The longest that the coordinator and the caller go without news.
const TICK: Duration = Duration::from_millis(25);
const LIMITS: Limits = Limits { campaigns: usize::MAX, workers: usize::MAX, lease: None };

pub fn solve(
    instance: &Instance,
    options: &Options,
    on_progress: &mut dyn FnMut(&Progress) -> ControlFlow<()>,
) -> Result<Report, Error> {
    let started = options.started.unwrap_or_else(Instant::now);
    let (mut settings, size) =
        (options.settings(instance)?, Size::new(options.threads, options.memory));
    settings.lanes = Some(size.threads);
    let mut workers = Vec::new();
    for (number, threads) in (0..).zip(settings.lanes_by_worker()) {
        let inner = instance.inner.clone();
        let cache = InstanceCache::new(move |_| Ok(Some(inner.clone())));
        let (size, program) = (Size { threads, ..size }, options.program(&settings)?);
        let worker = Worker::new(WorkerId(number), "this process".into(), size, program, cache);
        workers.push(worker.map_err(Error::Failed)?);
    }

    let (mut coordinator, warning) = open(options)?;
    let packed = PackedInstance::of(instance.problem, &*instance.inner)
        .map_err(|fault| Error::invalid(&instance.path, fault))?;
    settings.began = started.elapsed();
    let from = options.start.as_ref().map(|start| start.packed.clone());
    let origin = Origin { key: None, is_workbook: instance.is_workbook };
    let submission =
        Submission { instance: instance.inner.clone(), packed, settings, from, origin };
    let stored = coordinator.campaigns();
    let earlier = options.earlier_choices(instance);
    let id = coordinator
        .resume_or_submit(submission, options.seed.is_none(), &earlier)
        .map_err(failed)?;
    let note = (!stored.is_empty()).then(|| match stored.contains(&id) {
        true => "this went on with a stored search, whose time counts towards the limit".into(),
        false => "no stored search has this input and these flags, so this is a new one".into(),
    });

    let clock = Instant::now();
    loop {
        let mut pause = TICK;
        // What a later worker hands in may be all that an earlier one was waiting for.
        for place in (0..workers.len()).chain(0..workers.len() - 1) {
            let worker = &mut workers[place];
            worker.wait(Duration::ZERO);
            let orders = coordinator.sync(clock.elapsed(), worker.report()).map_err(failed)?;
            pause = pause.min(orders.pause);
            worker.obey(orders);
        }
        let (mut campaign, best) =
            (coordinator.status(id).map_err(failed)?, best(&coordinator, id, instance)?);
        let flow = on_progress(&Progress::new(&campaign, best.clone()));
        if !campaign.is_running() {
            campaign.notes.extend(note);
            campaign.warnings.extend(warning);
            let certificate =
                Certificate::verified(instance, coordinator.best(id).map_err(failed)?.certificate);
            return Ok(Report { certificate, ..Report::new(campaign, best) });
        }
        if flow.is_break() {
            coordinator.stop(id).map_err(failed)?;
        }
        let busy = workers.iter().position(|worker| !worker.is_idle());
        workers[busy.unwrap_or(0)].wait(pause);
    }
}

/// Starts the coordinator, and returns it with any warning about its store.
fn open(options: &Options) -> Result<(Coordinator, Option<String>), Error> {
    let failed = |fault: StoreError| Error::Failed(fault.0);
    let on_disk = options.state.as_deref().map(Sqlite::open).transpose().map_err(failed)?;
    let warning = on_disk.as_ref().and_then(Sqlite::warning);
    let store: Box<dyn Store> = match on_disk {
        Some(store) => Box::new(store),
        None => Box::new(Nowhere),
    };
    let coordinator = Coordinator::open(store, PROBLEMS, LIMITS, Random::new(rand::random()));
    Ok((coordinator.map_err(failed)?, warning))
}

fn best(coordinator: &Coordinator, id: CampaignId, instance: &Instance) -> Result<Solution, Error> {
    let best = coordinator.best(id).map_err(failed)?.scored;
    Ok(Solution { instance: instance.clone(), packed: best.solution.clone(), cost: best.cost })
}

fn failed(refusal: Refusal) -> Error {
    Error::Failed(refusal.to_string())
}
