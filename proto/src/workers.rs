//! Conversions of the workers' messages. What comes in is checked, and its texts are cut short.

use std::collections::BTreeMap;

use slotwright_common::{
    Ability, Budget, CampaignId, Certificate, Checkpoint, Digest, Found, Identity, Lease, LeaseId,
    Leg, Message, NeighbourhoodRecords, Orders, Outcome, Overrides, Report, Solution, Strategy,
    Task, WorkerId, clip,
};

use crate::search::within;
use crate::v1::delivery::Message as News;
use crate::v1::outcome::Walker;
use crate::{MAX_THREADS, PROTOCOL, duration, v1};

/// A task has a solution, a bound, a certificate and an end to deliver; a cut-off worker may have run several.
const DELIVERIES_PER_THREAD: usize = 16;

fn required<T>(field: Option<T>, name: &str) -> Result<T, String> {
    field.ok_or_else(|| format!("a message lacks its {name}"))
}

fn all<T, U: TryFrom<T, Error = String>>(items: Vec<T>) -> Result<Vec<U>, String> {
    items.into_iter().map(U::try_from).collect()
}

fn kinds_out(kinds: NeighbourhoodRecords) -> BTreeMap<String, v1::Neighbourhood> {
    kinds.into_iter().map(|(name, kind)| (name, kind.into())).collect()
}

fn kinds_in(kinds: BTreeMap<String, v1::Neighbourhood>) -> NeighbourhoodRecords {
    kinds.into_iter().map(|(name, kind)| (clip(&name), kind.into())).collect()
}

impl From<Report> for v1::Report {
    fn from(Report { worker, leaving, holding, deliveries }: Report) -> Self {
        let built_in = Ability::BUILT_IN.iter().filter(|(it, _)| worker.abilities.contains(it));
        Self {
            protocol: PROTOCOL,
            version: env!("CARGO_PKG_VERSION").into(),
            worker: worker.id.0,
            name: worker.name,
            threads: worker.threads as u32,
            has_program: worker.abilities.contains(&Ability::MaxsatProgram),
            abilities: built_in.map(|&(_, name)| name.into()).collect(),
            leaving,
            holding: holding.into_iter().map(Into::into).collect(),
            deliveries: deliveries.into_iter().map(Into::into).collect(),
        }
    }
}

impl TryFrom<v1::Report> for Report {
    type Error = String;

    fn try_from(report: v1::Report) -> Result<Self, String> {
        let threads = report.threads as usize;
        if threads > MAX_THREADS
            || report.holding.len().max(report.deliveries.len()) > DELIVERIES_PER_THREAD * threads
        {
            return Err("the report has too many threads, leases or deliveries".into());
        }
        let (id, name) = (WorkerId(report.worker), clip(&report.name));
        let is_listed = |name: &str| report.abilities.iter().any(|listed| listed == name);
        let built_in = Ability::BUILT_IN.iter().filter(|(_, name)| is_listed(name));
        let program = report.has_program.then_some(Ability::MaxsatProgram);
        let abilities = built_in.map(|&(ability, _)| ability).chain(program).collect();
        Ok(Self {
            worker: Identity { id, name, threads, abilities },
            leaving: report.leaving,
            holding: all(report.holding)?,
            deliveries: all(report.deliveries)?,
        })
    }
}

impl From<Orders> for v1::Orders {
    fn from(orders: Orders) -> Self {
        Self {
            acknowledged: orders.acknowledged,
            grants: orders.grants.into_iter().map(Into::into).collect(),
            cancel: orders.cancel.into_iter().map(Into::into).collect(),
            incumbents: orders.incumbents.iter().map(|&(id, cost)| (id.0, cost.into())).collect(),
            pause_seconds: orders.pause.as_secs_f64(),
        }
    }
}

impl TryFrom<v1::Orders> for Orders {
    type Error = String;

    fn try_from(orders: v1::Orders) -> Result<Self, String> {
        let incumbents = orders.incumbents.into_iter();
        Ok(Self {
            acknowledged: orders.acknowledged,
            grants: all(orders.grants)?,
            cancel: orders.cancel.into_iter().map(Into::into).collect(),
            incumbents: incumbents.map(|(id, cost)| (CampaignId(id), cost.into())).collect(),
            pause: duration(orders.pause_seconds),
        })
    }
}

impl From<LeaseId> for v1::LeaseId {
    fn from(LeaseId { epoch, number }: LeaseId) -> Self {
        Self { epoch, number }
    }
}

impl From<v1::LeaseId> for LeaseId {
    fn from(v1::LeaseId { epoch, number }: v1::LeaseId) -> Self {
        Self { epoch, number }
    }
}

impl From<Lease> for v1::Lease {
    fn from(Lease { id, campaign, digest, strategy, lanes }: Lease) -> Self {
        let (id, digest) = (Some(id.into()), digest.0.into());
        Self {
            id,
            campaign: campaign.0,
            digest,
            strategy: strategy.name(),
            engine: strategy.engine,
            lanes: lanes as u32,
        }
    }
}

impl TryFrom<v1::Lease> for Lease {
    type Error = String;

    fn try_from(lease: v1::Lease) -> Result<Self, String> {
        Ok(Self {
            id: required(lease.id, "lease's id")?.into(),
            campaign: CampaignId(lease.campaign),
            digest: Digest(required(lease.digest.try_into().ok(), "digest")?),
            strategy: Strategy::named(&clip(&lease.engine), &clip(&lease.strategy)),
            lanes: (lease.lanes as usize).clamp(1, MAX_THREADS),
        })
    }
}

impl From<(Lease, Task)> for v1::Grant {
    fn from((lease, task): (Lease, Task)) -> Self {
        Self {
            lease: Some(lease.into()),
            seed: task.seed,
            seconds: task.budget.time.map(|time| time.as_secs_f64()),
            effort: task.budget.effort,
            target: Some(task.target.into()),
            start: task.start.map(|solution| solution.bytes().into()),
            other: task.other.map(|solution| solution.bytes().into()),
            neighbourhoods: kinds_out(task.neighbourhoods),
            settings: task.overrides.0,
            leg: task.leg.map(Into::into),
            certificate: task.certificate.map(Into::into),
        }
    }
}

impl TryFrom<v1::Grant> for (Lease, Task) {
    type Error = String;

    fn try_from(grant: v1::Grant) -> Result<Self, String> {
        let lease = Lease::try_from(required(grant.lease, "lease")?)?;
        let task = Task {
            strategy: lease.strategy.clone(),
            seed: grant.seed,
            budget: Budget { time: grant.seconds.map(duration), effort: grant.effort },
            target: grant.target.unwrap_or_default().into(),
            start: grant.start.map(Solution::from_bytes),
            other: grant.other.map(Solution::from_bytes),
            neighbourhoods: kinds_in(grant.neighbourhoods),
            overrides: Overrides(grant.settings),
            leg: grant.leg.map(Into::into),
            certificate: grant.certificate.map(Into::into),
            lanes: lease.lanes,
        };
        Ok((lease, task))
    }
}

impl From<Leg> for v1::Leg {
    fn from(Leg { cooling, from, to, is_warm, checkpoint, .. }: Leg) -> Self {
        let checkpoint = checkpoint.map(|checkpoint| checkpoint.bytes().into());
        Self { cooling, from_progress: from, to_progress: to, warm: is_warm, checkpoint }
    }
}

impl From<v1::Leg> for Leg {
    fn from(leg: v1::Leg) -> Self {
        Self {
            cooling: leg.cooling,
            from: within(leg.from_progress, 1.0),
            to: within(leg.to_progress, 1.0),
            is_warm: leg.warm,
            checkpoint: leg.checkpoint.map(Checkpoint::from_bytes),
            delay: 0.0,
        }
    }
}

impl From<(Lease, Message)> for v1::Delivery {
    fn from((lease, message): (Lease, Message)) -> Self {
        let news = match message {
            Message::Improved(found) => News::Improved(found.into()),
            Message::Proved(bound) => News::Proved(bound.into()),
            Message::Certified(certificate) => News::Certified(certificate.into()),
            Message::Ended(Err(reason)) => News::Failed(reason),
            Message::Ended(Ok(outcome)) => News::Ended(v1::Outcome {
                best: Some(outcome.best.into()),
                work: Some(outcome.work.into()),
                bound: outcome.bound.map(Into::into),
                certificate: outcome.certificate.map(Into::into),
                neighbourhoods: kinds_out(outcome.neighbourhoods),
                measurements: outcome.measurements.into_iter().map(Into::into).collect(),
                unable: outcome.unable,
                finished: outcome.finished,
                walker: outcome.checkpoint.map(|checkpoint| match checkpoint {
                    Ok(checkpoint) => Walker::Checkpoint(checkpoint.bytes().into()),
                    Err(reason) => Walker::Refused(reason),
                }),
            }),
        };
        Self { lease: Some(lease.into()), message: Some(news) }
    }
}

impl TryFrom<v1::Delivery> for (Lease, Message) {
    type Error = String;

    fn try_from(delivery: v1::Delivery) -> Result<Self, String> {
        let message = match required(delivery.message, "news")? {
            News::Improved(found) => Message::Improved(found.into()),
            News::Proved(bound) => Message::Proved(bound.into()),
            News::Certified(certificate) => Message::Certified(certificate.into()),
            News::Failed(reason) => Message::Ended(Err(clip(&reason))),
            News::Ended(outcome) => Message::Ended(Ok(Outcome {
                best: required(outcome.best, "solution")?.into(),
                work: outcome.work.unwrap_or_default().into(),
                bound: outcome.bound.map(Into::into),
                certificate: outcome.certificate.map(Into::into),
                neighbourhoods: kinds_in(outcome.neighbourhoods),
                measurements: outcome.measurements.into_iter().map(Into::into).collect(),
                unable: outcome.unable.as_deref().map(clip),
                finished: outcome.finished.as_deref().map(clip),
                checkpoint: outcome.walker.map(|walker| match walker {
                    Walker::Checkpoint(bytes) => Ok(Checkpoint::from_bytes(bytes)),
                    Walker::Refused(reason) => Err(clip(&reason)),
                }),
            })),
        };
        Ok((required(delivery.lease, "lease")?.try_into()?, message))
    }
}

impl From<Found> for v1::Found {
    fn from(Found { solution, claimed }: Found) -> Self {
        Self { solution: solution.bytes().into(), claimed: Some(claimed.into()) }
    }
}

impl From<v1::Found> for Found {
    fn from(v1::Found { solution, claimed }: v1::Found) -> Self {
        let claimed = claimed.unwrap_or_default().into();
        Self { solution: Solution::from_bytes(solution), claimed }
    }
}

impl From<Certificate> for v1::Certificate {
    fn from(Certificate { claimed, text }: Certificate) -> Self {
        Self { text: text.to_string(), claimed: Some(claimed.into()) }
    }
}

impl From<v1::Certificate> for Certificate {
    fn from(v1::Certificate { text, claimed }: v1::Certificate) -> Self {
        Self { claimed: claimed.unwrap_or_default().into(), text: text.into() }
    }
}
