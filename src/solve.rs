//! A coordinator and a worker in one process, joined by a channel.

use std::ops::ControlFlow;
use std::sync::mpsc;
use std::time::{Duration, Instant};

use slotwright_common::{KindStatistics, Message};
use slotwright_coordinator::{Campaign, MemberStatistics};
use slotwright_worker::Worker;

use crate::{
    Cost, EngineReport, Error, Instance, MemberReport, NeighbourhoodReport, Options, Progress,
    Report, Solution, Status,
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
    let program = options.program(&settings)?;
    let has_program = program.is_some();
    let mut campaign = Campaign::new(instance.inner.clone(), settings)
        .map_err(|fault| Error::invalid(&instance.path, fault))?;
    let (outbox, inbox) = mpsc::channel();
    let worker = Worker::new(threads, program, outbox)
        .map_err(|cause| Error::Failed(format!("cannot start {threads} threads: {cause}")))?;

    let mut idle = threads;
    loop {
        worker.tell(campaign.news());
        while idle > 0
            && let Some(task) = campaign.next_task(started.elapsed(), has_program)
        {
            worker.run(instance.inner.clone(), task);
            idle -= 1;
        }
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
            campaign.stop();
        }
        campaign.tick(started.elapsed());
        if campaign.is_finished() {
            break;
        }
        if campaign.is_stopping() {
            worker.cancel();
        }
        if let Ok(message) = inbox.recv_timeout(TICK) {
            idle += usize::from(matches!(message, Message::Ended(..)));
            campaign.handle(started.elapsed(), message);
        }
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
        engines: engine_reports(&statistics.members),
        members: statistics.members.iter().map(member_report).collect(),
        notes: statistics.notes.clone(),
        neighbourhoods: statistics.kinds.iter().map(neighbourhood_report).collect(),
        warnings: statistics.faults.clone(),
    })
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

fn member_report(member: &MemberStatistics) -> MemberReport {
    MemberReport {
        name: member.strategy.name.clone(),
        engine: member.strategy.engine.clone(),
        time: member.work.time,
        improvements: member.improvements,
        bounds: member.bounds,
    }
}

fn engine_reports(members: &[MemberStatistics]) -> Vec<EngineReport> {
    let mut reports: Vec<EngineReport> = Vec::new();
    for name in members.iter().map(|member| &member.strategy.engine) {
        if reports.iter().all(|report| report.name != *name) {
            let own = || members.iter().filter(|member| member.strategy.engine == *name);
            reports.push(EngineReport {
                name: name.clone(),
                time: own().map(|member| member.work.time).sum(),
                moves: own().map(|member| member.work.moves).sum(),
                conflicts: own().map(|member| member.work.conflicts).sum(),
                improvements: own().map(|member| member.improvements).sum(),
            });
        }
    }
    reports
}
