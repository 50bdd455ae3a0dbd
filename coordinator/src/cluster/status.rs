//! What a coordinator shows of its campaigns and workers.
//!
//! Apart from the clocks and the warnings, all that is shown of a campaign comes from its stored
//! snapshot. A cost that anybody has seen therefore survives a crash.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::Duration;

use slotwright_common::{Ability, Budget, CampaignId, Certificate, Cost, Instance, Work};
use slotwright_proto::v1;

use super::{Coordinator, HostedCampaign, Refusal};
use crate::campaign::{CoolingRecord, MemberStatistics, Moment};
use crate::{Ending, Scored, Snapshot};

/// A worker, as people see it.
#[derive(Clone, Debug)]
pub struct WorkerStatus {
    /// The name that the worker gives itself.
    pub name: String,
    /// How many threads the worker has for tasks.
    pub threads: usize,
    /// The time since the worker's last report.
    pub silence: Duration,
    /// How many threads the worker's tasks take, by campaign and member.
    pub tasks: BTreeMap<(CampaignId, String), usize>,
}

/// A campaign's best stored solution, with what is needed to write it out.
pub struct Best<'a> {
    /// The instance that the solution is for.
    pub instance: &'a Arc<dyn Instance>,
    /// The name of the instance's problem.
    pub problem: &'a str,
    /// The solution and its cost.
    pub scored: &'a Scored,
    /// The certificate of the campaign's best verified bound.
    pub certificate: Option<&'a Certificate>,
}

impl Coordinator {
    /// Lists the campaigns, the oldest first.
    pub fn campaigns(&self) -> Vec<CampaignId> {
        let mut ids: Vec<CampaignId> = self.campaigns.keys().copied().collect();
        ids.sort_by_key(|id| self.campaigns[id].order);
        ids
    }

    /// Returns a campaign's best stored solution.
    pub fn best(&self, id: CampaignId) -> Result<Best<'_>, Refusal> {
        let HostedCampaign { campaign, packed, stored, .. } = self.hosted(id)?;
        Ok(Best {
            instance: campaign.instance(),
            problem: &packed.problem,
            scored: stored.best(),
            certificate: stored.certificate.as_ref(),
        })
    }

    /// Whether any worker has neither left nor been given up.
    pub fn has_workers(&self) -> bool {
        !self.workers.is_empty()
    }

    /// Lists the workers, sorted by name.
    pub fn workers(&self) -> Vec<WorkerStatus> {
        let mut all = Vec::new();
        for worker in self.workers.values() {
            let mut tasks = BTreeMap::new();
            for held in worker.leases.values() {
                *tasks.entry((held.campaign, held.strategy.name())).or_default() += held.lanes;
            }
            let (name, threads) = (worker.identity.name.clone(), worker.identity.threads);
            all.push(WorkerStatus {
                name,
                threads,
                silence: self.now.saturating_sub(worker.last_report),
                tasks,
            });
        }
        all.sort_by(|a, b| a.name.cmp(&b.name));
        all
    }

    /// Counts the campaigns that the store refused at the last attempt.
    pub fn unstored(&self) -> usize {
        self.campaigns.values().filter(|hosted| hosted.store_fault.is_some()).count()
    }

    /// Describes a campaign in the terms of the API.
    pub fn status(&self, id: CampaignId) -> Result<v1::Campaign, Refusal> {
        let hosted = self.hosted(id)?;
        let Snapshot { settings, statistics, effort_used, .. } = &hosted.stored;
        let (cost, elapsed) = (hosted.stored.best().cost, hosted.campaign.elapsed());
        let ending = hosted
            .stored
            .ending
            .filter(|_| hosted.stored.is_over && hosted.wait_for_orphans.is_zero());
        // No cost is negative, so a cost of nothing is its own proof.
        let bound = hosted.stored.bound.or((cost == Cost::ZERO).then_some(cost));
        let works_here =
            |worker: &&super::WorkerRecord| worker.leases.values().any(|held| held.campaign == id);
        let store_fault = hosted.store_fault.iter().map(ToString::to_string);
        let unserved = self.unmet_needs(hosted).filter(|_| ending.is_none());
        let by_time = Budget { effort: None, ..settings.budget }.used(elapsed, 0.0);
        Ok(v1::Campaign {
            id: id.to_string(),
            problem: hosted.packed.problem.clone(),
            instance: hosted.campaign.instance().id().into(),
            state: state(ending).into(),
            ending: ending.map(reason).unwrap_or_default().into(),
            status: verdict(cost, bound).into(),
            cost: Some(cost.into()),
            bound: soft_bound(bound),
            seconds: elapsed.as_secs_f64(),
            limit_seconds: settings.budget.time.map(|time| time.as_secs_f64()),
            fraction: by_time.max(*effort_used).min(1.0),
            seed: settings.seed,
            settings: settings.overrides.0.clone(),
            threads: settings.lanes.unwrap_or(statistics.most_lanes.max(hosted.lanes)) as u32,
            workers: self.workers.values().filter(works_here).count() as u32,
            first_feasible_seconds: statistics.first_feasible.map(|time| time.as_secs_f64()),
            engines: engines(&statistics.members),
            members: statistics
                .members
                .iter()
                .map(|m| contribution(&m.strategy.name(), &[m]))
                .collect(),
            neighbourhoods: statistics
                .kinds
                .iter()
                .map(|(name, &k)| (name.clone(), k.into()))
                .collect(),
            measurements: statistics.measurements.iter().cloned().map(Into::into).collect(),
            notes: statistics.notes.clone(),
            warnings: hosted
                .campaign
                .faults()
                .iter()
                .cloned()
                .chain(store_fault)
                .chain(unserved)
                .collect(),
            caveat: hosted.campaign.instance().replanned().map_or("", |it| it.caveat()).into(),
            history: hosted.stored.history.moments().iter().map(moment).collect(),
            coolings: hosted.stored.coolings.iter().filter_map(|it| cooling(it, elapsed)).collect(),
            key: hosted.origin.key.clone().unwrap_or_default(),
            resubmitted: false,
            from_workbook: hosted.origin.is_workbook,
            own_format: hosted.campaign.instance().own_format().unwrap_or_default().into(),
        })
    }

    /// The warning for a campaign whose needs no worker meets. While there are no workers at all, it
    /// is given only for a need that a new worker would not meet by itself.
    fn unmet_needs(&self, hosted: &HostedCampaign) -> Option<String> {
        let needs = hosted.needs();
        let is_met = match self.workers.is_empty() {
            true => needs.is_subset(&Ability::of_this_release(false)),
            false => self.workers.values().any(|it| needs.is_subset(&it.identity.abilities)),
        };
        let wanted: Vec<&str> = needs.into_iter().map(Ability::wanted).collect();
        (!is_met).then(|| format!("it needs a worker {}", wanted.join(", and ")))
    }
}

fn state(ending: Option<Ending>) -> v1::State {
    match ending {
        None => v1::State::Running,
        Some(Ending::Request) => v1::State::Stopped,
        Some(_) => v1::State::Finished,
    }
}

pub fn reason(ending: Ending) -> &'static str {
    match ending {
        Ending::Budget => "its limit is reached",
        Ending::Target => "its target is reached",
        Ending::Proof => "no solution is better",
        Ending::Stall => "it has stalled",
        Ending::Request => "it was stopped on request",
        Ending::NoMembers => "no member is left to search",
    }
}

fn verdict(cost: Cost, bound: Option<Cost>) -> v1::Status {
    match bound {
        Some(bound) if !bound.is_feasible() => v1::Status::Infeasible,
        Some(bound) if bound == cost => v1::Status::Optimal,
        _ if cost.is_feasible() => v1::Status::Feasible,
        _ => v1::Status::Unknown,
    }
}

fn soft_bound(bound: Option<Cost>) -> Option<i64> {
    bound.filter(|bound| bound.is_feasible()).map(|bound| bound.soft)
}

fn moment(&Moment { at, cost, bound }: &Moment) -> v1::Moment {
    v1::Moment { seconds: at.as_secs_f64(), cost: Some(cost.into()), bound: soft_bound(bound) }
}

fn cooling(record: &CoolingRecord, now: Duration) -> Option<v1::Cooling> {
    let reading = record.reading?;
    Some(v1::Cooling {
        member: record.strategy.name(),
        progress: reading.progress,
        temperature: reading.temperature,
        cost: Some(reading.cost.into()),
        checkpoint_age_seconds: now.saturating_sub(record.last_arrival).as_secs_f64(),
        walkers: record.walkers as u32,
        crew_threads: reading.lanes as u32,
        crew_worth: reading.worth,
        resampling_gain: record.resampling_gain,
    })
}

/// Sums the statistics of one or more members of the same engine.
fn contribution(name: &str, members: &[&MemberStatistics]) -> v1::Contribution {
    let mut work = Work::default();
    members.iter().for_each(|member| work += member.work);
    v1::Contribution {
        name: name.into(),
        engine: members[0].strategy.engine.clone(),
        work: Some(work.into()),
        improvements: members.iter().map(|member| member.improvements).sum(),
        bounds: members.iter().map(|member| member.bounds).sum(),
    }
}

/// Sums the members' statistics by engine, in the order of first use.
fn engines(members: &[MemberStatistics]) -> Vec<v1::Contribution> {
    let mut engines: Vec<v1::Contribution> = Vec::new();
    for name in members.iter().map(|member| &member.strategy.engine) {
        if engines.iter().all(|engine| engine.name != *name) {
            let own: Vec<_> =
                members.iter().filter(|member| member.strategy.engine == *name).collect();
            engines.push(contribution(name, &own));
        }
    }
    engines
}
