//! Shares the workers' threads evenly between the campaigns that can use them.
//!
//! A free lane goes to the campaign that has the fewest. Tasks can take hours, so waiting for free
//! lanes is not enough: a campaign with at least two lanes more than one that could use another has
//! its youngest tasks cancelled, and they hand in their best.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use slotwright_common::{CampaignId, Task};

use super::{Coordinator, HostedCampaign, WorkerRecord};
use crate::{FreeLane, TaskId};

/// The lanes that a campaign will have after rebalancing. Allocations sort by their lanes.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Allocation {
    lanes: usize,
    most_lanes: usize,
    campaign: CampaignId,
}

impl HostedCampaign {
    /// Counts the campaign's lanes whose tasks have not been cancelled.
    fn active(&self) -> usize {
        self.lanes.saturating_sub(self.cancelled)
    }

    fn most_lanes(&self) -> usize {
        self.campaign.settings().lanes.unwrap_or(usize::MAX)
    }
}

impl Coordinator {
    fn running(&self) -> impl Iterator<Item = (CampaignId, &HostedCampaign)> {
        let all = self.campaigns.iter().map(|(&id, hosted)| (id, hosted));
        all.filter(|(id, hosted)| {
            !hosted.campaign.is_ending() && self.focus.is_none_or(|only| only == *id)
        })
    }

    /// Finds a task for one of a worker's free lanes. The campaign with the fewest lanes is asked
    /// first, and among equals the one that has had the least time.
    pub(super) fn next_task(
        &mut self,
        worker: &WorkerRecord,
    ) -> Option<(CampaignId, TaskId, Task)> {
        let share = (self.threads / self.running().count().max(1)).max(1);
        let below_limit =
            self.running().filter(|(_, hosted)| hosted.active() < hosted.most_lanes());
        let mut queue: Vec<_> =
            below_limit.map(|(id, hosted)| (hosted.active(), hosted.served, id)).collect();
        queue.sort_unstable();
        queue.into_iter().find_map(|(active, _, id)| {
            let hosted = self.campaigns.get_mut(&id)?;
            let (lanes, unable) =
                (share.max(active + 1).min(hosted.most_lanes()), worker.unable(id));
            let lane =
                FreeLane { lanes, has_program: worker.identity.has_program, unable: &unable };
            hosted.campaign.next_task(lane).map(|(task_id, task)| (id, task_id, task))
        })
    }

    /// Cancels the youngest tasks of the campaigns that have more than their share of the lanes.
    pub(super) fn rebalance(&mut self) {
        // After a restart, the workers come back one by one.
        if self.limits.lease.is_none_or(|lease| self.now < lease) {
            return;
        }
        for (id, excess) in self.excesses() {
            let leases = self.workers.values_mut().flat_map(|worker| worker.leases.values_mut());
            let mut leases: Vec<_> =
                leases.filter(|h| h.campaign == id && !h.is_cancelled).collect();
            leases.sort_by_key(|held| Reverse(held.since));
            if let Some(hosted) = self.campaigns.get_mut(&id) {
                leases.into_iter().take(excess).for_each(|held| held.cancel(hosted));
            }
        }
    }

    /// Counts for each campaign the lanes that it should give up.
    fn excesses(&self) -> BTreeMap<CampaignId, usize> {
        let mut excesses = BTreeMap::new();
        let allocation = |(campaign, hosted): (CampaignId, &HostedCampaign)| Allocation {
            lanes: hosted.active(),
            // A freed lane may have no maxSAT program, so none is freed for a campaign that needs one.
            most_lanes: if hosted.campaign.needs_program() { 0 } else { hosted.most_lanes() },
            campaign,
        };
        let mut allocations: Vec<Allocation> = self.running().map(allocation).collect();
        let mut spare = self.threads.saturating_sub(allocations.iter().map(|it| it.lanes).sum());
        while allocations.len() > 1 {
            allocations.sort_unstable();
            let Some(poorest) = allocations.iter().position(|it| it.lanes < it.most_lanes) else {
                break;
            };
            let richest = allocations.len() - 1;
            if spare > 0 {
                spare -= 1;
            } else if allocations[richest].lanes >= allocations[poorest].lanes + 2 {
                allocations[richest].lanes -= 1;
                *excesses.entry(allocations[richest].campaign).or_default() += 1;
            } else {
                break;
            }
            allocations[poorest].lanes += 1;
        }
        excesses
    }

    /// Counts the workers that the running campaigns could use. A campaign with no limit on its
    /// threads wants `each` workers.
    pub fn wanted_workers(&self, each: usize) -> usize {
        let threads = (self.threads / self.workers.len().max(1)).max(1);
        let wanted = |(_, hosted): (_, &HostedCampaign)| {
            hosted.campaign.settings().lanes.map_or(each, |lanes| lanes.div_ceil(threads))
        };
        self.running().map(wanted).fold(0, usize::saturating_add)
    }
}
