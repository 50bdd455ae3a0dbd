//! The requests of operators: to submit, stop, finish, resume and delete campaigns.
//!
//! A request succeeds only once its effect is stored.

use std::sync::Arc;
use std::time::Duration;

use slotwright_common::{CampaignId, Digest, Instance, PackedInstance, Share, Solution};
use tracing::info;

use super::{Coordinator, HostedCampaign, Refusal, unknown};
use crate::store::{Origin, Stored};
use crate::{Campaign, Ending, Scored, Settings, Snapshot};

/// What a new campaign is made of.
pub struct Submission {
    /// The instance to solve.
    pub instance: Arc<dyn Instance>,
    /// The same instance, in the form in which it is stored and sent to workers.
    pub packed: PackedInstance,
    /// The limits and the portfolio.
    pub settings: Settings,
    /// The solution to start from.
    pub from: Option<Solution>,
    /// How it was submitted.
    pub origin: Origin,
}

impl Coordinator {
    /// Finds the campaign that was started with the submission's key. A key that is used again for
    /// another instance is a slip, and is refused.
    pub fn submitted_before(&self, submission: &Submission) -> Result<Option<CampaignId>, Refusal> {
        let Some(key) = &submission.origin.key else { return Ok(None) };
        match self.campaigns.iter().find(|(_, hosted)| hosted.origin.key.as_ref() == Some(key)) {
            Some((id, hosted)) if hosted.digest != submission.packed.digest() => {
                Err(Refusal::Conflict(format!(
                    "campaign {id} has this key, and is of another instance: choose another key"
                )))
            }
            found => Ok(found.map(|(&id, _)| id)),
        }
    }

    /// Starts a campaign, unless one was [submitted before](Self::submitted_before).
    pub fn submit(&mut self, submission: Submission) -> Result<CampaignId, Refusal> {
        if let Some(id) = self.submitted_before(&submission)? {
            return Ok(id);
        }
        let Submission { instance, packed, settings, from, origin } = submission;
        if self.campaigns.len() >= self.limits.campaigns {
            let most = self.limits.campaigns;
            return Err(Refusal::Full(format!(
                "the coordinator keeps at most {most} campaigns: delete one, or raise --max-campaigns"
            )));
        }
        for line in &settings.portfolio {
            instance.solving().admit(&line.strategy).map_err(Refusal::Invalid)?;
        }
        let solution = from.clone().unwrap_or_else(|| instance.blank());
        let cost = instance.score(&solution).map_err(|fault| Refusal::Invalid(fault.0))?.cost;
        let first = Snapshot::new(settings, Scored { solution, cost });
        let campaign = Campaign::new(instance, from.clone(), first, self.limits.lease.is_none());
        let mut id = CampaignId(self.random.bits() as u32);
        while self.campaigns.contains_key(&id) {
            id = CampaignId(self.random.bits() as u32);
        }
        let stored = Stored { id, origin, packed, from, snapshot: campaign.snapshot() };
        self.store.create(&stored)?;
        info!(campaign = %id, instance = ?campaign.instance().id(), "submitted");
        let order = self.campaigns.values().map(|hosted| hosted.order + 1).max().unwrap_or(0);
        let Stored { origin, packed, snapshot, .. } = stored;
        self.campaigns.insert(id, HostedCampaign::new(order, origin, packed, campaign, snapshot));
        Ok(id)
    }

    /// Resumes the latest campaign that differs from the submission only in its time and its
    /// threads, or else starts a new one. No other campaign gets tasks from then on. The
    /// `earlier_choices` are the portfolios that earlier releases made of the same request.
    pub fn resume_or_submit(
        &mut self,
        submission: Submission,
        any_seed: bool,
        earlier_choices: &[Vec<Share>],
    ) -> Result<CampaignId, Refusal> {
        let (wanted, digest) = (&submission.settings, submission.packed.digest());
        let is_same = |hosted: &HostedCampaign| {
            let own = hosted.campaign.settings();
            (hosted.digest, own.stall, own.target, own.budget.effort)
                == (digest, wanted.stall, wanted.target, wanted.budget.effort)
                && (own.portfolio == wanted.portfolio || earlier_choices.contains(&own.portfolio))
                && own.simulated_workers == wanted.simulated_workers
                && own.overrides == wanted.overrides
                && (any_seed || own.seed == wanted.seed)
                && hosted.campaign.from() == submission.from.as_ref()
        };
        let same = self.campaigns.iter().filter(|(_, hosted)| is_same(hosted));
        let id = match same.max_by_key(|(_, hosted)| hosted.order) {
            None => self.submit(submission)?,
            Some((&id, hosted)) => {
                let is_retimed = wanted.budget.time != hosted.campaign.settings().budget.time;
                let mut snapshot = match is_retimed {
                    true => hosted.campaign.retimed(wanted.budget.time),
                    false => hosted.campaign.snapshot(),
                };
                if wanted.budget.effort.is_none() {
                    snapshot.settings.lanes = wanted.lanes;
                }
                if is_retimed || snapshot.ending.is_none_or(|ending| ending == Ending::Request) {
                    self.replace(id, snapshot.resumed(None))?;
                }
                id
            }
        };
        self.focus = Some(id);
        Ok(id)
    }

    /// Ends a campaign. Its running tasks are cancelled, and hand in their best.
    pub fn stop(&mut self, id: CampaignId) -> Result<(), Refusal> {
        self.campaigns.get_mut(&id).ok_or_else(|| unknown(id))?.campaign.end(Ending::Request);
        Ok(self.store_if_ahead(id)?)
    }

    /// Makes a campaign cool from where it is, and end within this much of its time.
    pub fn finish(&mut self, id: CampaignId, within: Duration) -> Result<(), Refusal> {
        let hosted = self.campaigns.get_mut(&id).ok_or_else(|| unknown(id))?;
        if hosted.campaign.snapshot().ending == Some(Ending::Request) {
            return Err(Refusal::Conflict(format!("campaign {id} is stopped: resume it first")));
        }
        if hosted.campaign.finish(within) {
            let leases = self.workers.values_mut().flat_map(|worker| worker.leases.values_mut());
            leases.filter(|held| held.campaign == id).for_each(|held| held.cancel(hosted));
            info!(campaign = %id, seconds = within.as_secs_f64(), "finishing");
        }
        Ok(hosted.save(id, &mut *self.store, self.limits)?)
    }

    /// Continues a campaign, for what is left of its time and `more`.
    pub fn resume(&mut self, id: CampaignId, more: Option<Duration>) -> Result<(), Refusal> {
        let snapshot = self.hosted(id)?.campaign.snapshot();
        let refuse = |cause: &str| Err(Refusal::Conflict(format!("campaign {id} {cause}")));
        match (snapshot.ending, more) {
            _ if snapshot.best().cost <= snapshot.bound.unwrap_or_default() => {
                refuse("has proved that no solution is better")
            }
            (None, None) => Ok(()),
            (Some(Ending::Request), _) | (_, Some(_)) => self.replace(id, snapshot.resumed(more)),
            (Some(_), None) => refuse("has finished: give it more time with --time"),
        }
    }

    /// Restarts a campaign from a snapshot. Its running tasks go on as orphans.
    fn replace(&mut self, id: CampaignId, snapshot: Snapshot) -> Result<(), Refusal> {
        let hosted = self.campaigns.get_mut(&id).ok_or_else(|| unknown(id))?;
        let (instance, from) =
            (hosted.campaign.instance().clone(), hosted.campaign.from().cloned());
        let campaign = Campaign::new(instance, from, snapshot, self.limits.lease.is_none());
        let snapshot = campaign.snapshot();
        self.store.save(id, &snapshot)?;
        (hosted.campaign, hosted.stored) = (campaign, snapshot);
        self.workers.values_mut().for_each(|worker| worker.orphan_tasks_of(id));
        info!(campaign = %id, "resumed");
        Ok(())
    }

    /// Forgets a campaign that is not running.
    pub fn delete(&mut self, id: CampaignId) -> Result<(), Refusal> {
        if !self.hosted(id)?.campaign.is_ending() {
            return Err(Refusal::Conflict(format!("campaign {id} is running: stop it first")));
        }
        self.store.delete(id)?;
        self.campaigns.remove(&id);
        info!(campaign = %id, "deleted");
        Ok(())
    }

    /// The instance of a lease.
    pub fn packed_instance(&self, digest: Digest) -> Result<PackedInstance, Refusal> {
        let hosted = self.campaigns.values().find(|hosted| hosted.digest == digest);
        let unknown = || Refusal::Unknown("no campaign has this instance".into());
        hosted.map(|hosted| hosted.packed.clone()).ok_or_else(unknown)
    }
}
