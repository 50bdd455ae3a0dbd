//! A coordinator and a worker in one process, joined by a channel.

use std::ops::ControlFlow;
use std::sync::mpsc;
use std::time::{Duration, Instant};

use slotwright_common::KindStatistics;
use slotwright_coordinator::{Campaign, Command, EngineStatistics, Event};
use slotwright_worker::Worker;

use crate::{
    Cost, EngineReport, Error, Instance, NeighbourhoodReport, Options, Progress, Report, Solution,
    Status,
};

/// The longest that the coordinator and the caller go without news.
const TICK: Duration = Duration::from_millis(25);

/// Searches for the best solution.
///
/// `on_progress` runs on the calling thread: at the start, at each improvement, and many times a
/// second in between. When it breaks, the search ends as it would at its time limit.
pub fn solve(
    instance: &Instance,
    options: &Options,
    mut on_progress: impl FnMut(&Progress) -> ControlFlow<()>,
) -> Result<Report, Error> {
    let started = Instant::now();
    let settings = options.settings(instance)?;
    let (seed, threads) = (settings.seed, settings.lanes);
    let mut campaign = Campaign::new(instance.inner.clone(), settings)
        .map_err(|fault| Error::invalid(&instance.path, fault))?;
    let (outbox, inbox) = mpsc::channel();
    let mut worker = Worker::new(threads, outbox)
        .map_err(|cause| Error::Failed(format!("cannot start {threads} threads: {cause}")))?;

    let mut event = Event::Tick;
    loop {
        carry_out(campaign.handle(started.elapsed(), event), instance, &mut worker);
        let elapsed = started.elapsed();
        let (status, bound) = knowledge(&campaign);
        let progress = Progress {
            status,
            bound,
            best: best(instance, &campaign),
            elapsed,
            fraction: campaign.progress(elapsed),
        };
        if on_progress(&progress).is_break() {
            carry_out(campaign.handle(started.elapsed(), Event::Stop), instance, &mut worker);
        }
        if campaign.is_finished() {
            break;
        }
        event = inbox.recv_timeout(TICK).map_or(Event::Tick, Event::Worker);
    }

    let solution = best(instance, &campaign);
    let statistics = campaign.statistics();
    let (status, bound) = knowledge(&campaign);
    Ok(Report {
        solution,
        status,
        bound,
        elapsed: started.elapsed(),
        first_feasible: statistics.first_feasible,
        seed,
        threads,
        engines: statistics.engines.iter().map(engine_report).collect(),
        neighbourhoods: statistics.kinds.iter().map(neighbourhood_report).collect(),
        warnings: statistics.faults.clone(),
    })
}

fn carry_out(commands: Vec<Command>, instance: &Instance, worker: &mut Worker) {
    for command in commands {
        match command {
            Command::Run(task) => worker.run(instance.inner.clone(), task),
            Command::Cancel => worker.cancel(),
        }
    }
}

fn best(instance: &Instance, campaign: &Campaign) -> Solution {
    let incumbent = campaign.incumbent();
    Solution {
        instance: instance.clone(),
        packed: incumbent.solution.clone(),
        cost: incumbent.cost,
    }
}

/// The status, and the bound on the soft cost.
fn knowledge(campaign: &Campaign) -> (Status, Option<i64>) {
    let cost = campaign.incumbent().cost;
    // No cost is negative, so a cost of nothing is its own proof.
    let bound = campaign.bound().or((cost == Cost::ZERO).then_some(cost));
    let status = match bound {
        Some(bound) if !bound.is_feasible() => Status::Infeasible,
        Some(bound) if bound == cost => Status::Optimal,
        _ if cost.is_feasible() => Status::Feasible,
        _ => Status::Unknown,
    };
    (status, bound.filter(|bound| bound.is_feasible()).map(|bound| bound.soft))
}

fn neighbourhood_report((name, kind): (&String, &KindStatistics)) -> NeighbourhoodReport {
    let &KindStatistics { calls, solved, improved, gain, effort, .. } = kind;
    NeighbourhoodReport { name: name.clone(), calls, solved, improved, gain, effort }
}

fn engine_report(engine: &EngineStatistics) -> EngineReport {
    EngineReport {
        name: engine.name.clone(),
        time: engine.work.time,
        moves: engine.work.moves,
        conflicts: engine.work.conflicts,
        improvements: engine.improvements,
    }
}
