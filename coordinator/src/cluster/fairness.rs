//! Shares the workers' threads evenly between the campaigns that can use them.
//!
//! A free lane goes to the campaign that has the fewest, of those whose needs the lane's worker
//! meets. Where no lane comes free by itself, [`rebalance`](super::rebalance) frees some.

use slotwright_common::{Abilities, Ability, CampaignId, Task};

use super::{Coordinator, HostedCampaign, WorkerRecord};
use crate::{FreeLane, Offer, TaskId};

impl HostedCampaign {
    /// The abilities that a worker must have to get any of the campaign's tasks.
    pub(super) fn needs(&self) -> Abilities {
        let mut needs = self.campaign.settings().needs();
        needs.extend(self.campaign.instance().needed_to_unpack());
        needs
    }

    /// Counts the campaign's lanes whose tasks have not been cancelled.
    pub(super) fn active(&self) -> usize {
        self.lanes.saturating_sub(self.cancelled)
    }

    pub(super) fn most_lanes(&self) -> usize {
        self.campaign.settings().lanes.unwrap_or(usize::MAX)
    }
}

impl Coordinator {
    pub(super) fn running(&self) -> impl Iterator<Item = (CampaignId, &HostedCampaign)> {
        let all = self.campaigns.iter().map(|(&id, hosted)| (id, hosted));
        all.filter(|(id, hosted)| {
            !hosted.campaign.is_ending() && self.focus.is_none_or(|only| only == *id)
        })
    }

    /// Finds a task for one of a worker's free lanes. The campaign with the fewest lanes is asked
    /// first, and among equals the one that has had the least time. The worker's other free lanes have
    /// just been `offered` these tasks.
    pub(super) fn next_task(
        &mut self,
        worker: &WorkerRecord,
        offered: &[(CampaignId, TaskId, Task)],
    ) -> Option<(CampaignId, Offer)> {
        let share = (self.threads / self.running().count().max(1)).max(1);
        let abilities = &worker.identity.abilities;
        let takers = self.running().filter(|(_, hosted)| {
            hosted.active() < hosted.most_lanes() && hosted.needs().is_subset(abilities)
        });
        let mut queue: Vec<_> =
            takers.map(|(id, hosted)| (hosted.active(), hosted.served, id)).collect();
        queue.sort_unstable();
        queue.into_iter().find_map(|(active, _, id)| {
            let share = share.min(self.threads_with(&self.campaigns.get(&id)?.needs()));
            let hosted = self.campaigns.get_mut(&id)?;
            let lanes = share.max(active + 1).min(hosted.most_lanes());
            let beside: Vec<TaskId> =
                offered.iter().filter(|it| it.0 == id).map(|it| it.1).collect();
            let lane = FreeLane {
                lanes,
                // The worker whose report is being answered is not in the table.
                workers: ((self.workers.len() + 1) * lanes).div_ceil(self.threads.max(1)),
                worker: worker.identity.id.0 as usize,
                runs_legs: abilities.contains(&Ability::Legs),
                certifies: abilities.contains(&Ability::Certificates),
                beside: &beside,
                has_program: abilities.contains(&Ability::MaxsatProgram),
                unable: &worker.unable(id),
            };
            hosted.campaign.next_task(lane).map(|offer| (id, offer))
        })
    }

    /// Counts the threads of the workers that meet these needs. The worker whose report is being
    /// answered is taken to meet them.
    fn threads_with(&self, needs: &Abilities) -> usize {
        if needs.is_empty() {
            return self.threads;
        }
        let lacking = self.workers.values().filter(|it| !needs.is_subset(&it.identity.abilities));
        self.threads - lacking.map(|worker| worker.lanes).sum::<usize>()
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
