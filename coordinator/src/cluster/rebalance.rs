//! Frees lanes for the campaigns that have less than their share.
//!
//! Tasks can take hours, so waiting for free lanes is not enough: a campaign with at least two lanes
//! more than one that could use another has its youngest tasks cancelled, and they hand in their
//! best. A lane is freed only on a worker that has the abilities which the poorer campaign needs. Any
//! other would go straight back to the campaign that gave it up.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use slotwright_common::{Abilities, CampaignId};

use super::Coordinator;
use super::leases::{HeldLease, WorkerRecord};

/// The lanes that a campaign will have after rebalancing. Allocations sort by their lanes.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Allocation {
    lanes: usize,
    most_lanes: usize,
    campaign: CampaignId,
    needs: Abilities,
}

/// The lanes of all workers that have the same abilities.
#[derive(Default)]
struct Fleet {
    /// The lanes that are free, or about to be.
    spare: usize,
    /// The lanes that each running campaign keeps.
    kept: BTreeMap<CampaignId, usize>,
    /// The lanes that each campaign has to give up.
    given_up: BTreeMap<CampaignId, usize>,
}

type Fleets = BTreeMap<Abilities, Fleet>;

impl Coordinator {
    /// Cancels the youngest tasks of the campaigns that have more than their share of the lanes.
    pub(super) fn rebalance(&mut self) {
        self.let_in_the_starving();
        // After a restart, the workers come back one by one.
        if self.limits.lease.is_none_or(|lease| self.now < lease) {
            return;
        }
        let mut allocations: Vec<Allocation> = (self.running())
            .map(|(campaign, hosted)| Allocation {
                lanes: hosted.active(),
                most_lanes: hosted.most_lanes(),
                campaign,
                needs: hosted.needs(),
            })
            .collect();
        if allocations.len() < 2 {
            return;
        }
        let mut fleets = self.fleets(&allocations);
        while allot_a_lane(&mut allocations, &mut fleets) {}
        for (abilities, fleet) in fleets {
            for (campaign, count) in fleet.given_up {
                self.cancel_youngest(campaign, &abilities, count);
            }
        }
    }

    /// Gives a turn to each campaign that has no lane at all, by pausing one that has had more time.
    /// A task that would lose its work is cancelled only for a campaign that has never had a turn.
    fn let_in_the_starving(&mut self) {
        let starving = self.running().filter(|(_, hosted)| hosted.lanes == 0);
        let starving: Vec<_> =
            starving.map(|(_, hosted)| (hosted.served, hosted.needs())).collect();
        for (served, needs) in starving {
            let suits = |worker: &&mut WorkerRecord| {
                worker.lanes > 0 && needs.is_subset(&worker.identity.abilities)
            };
            let workers: Vec<&mut WorkerRecord> = self.workers.values_mut().filter(suits).collect();
            let has_room = |worker: &&mut WorkerRecord| {
                let kept = worker.leases.values().filter(|held| !held.is_cancelled);
                kept.map(|held| held.lanes).sum::<usize>() < worker.lanes
            };
            if workers.iter().any(has_room) {
                continue;
            }
            let time_of = |held: &HeldLease| self.campaigns.get(&held.campaign).map(|it| it.served);
            let paused = (workers.into_iter().flat_map(|worker| worker.leases.values_mut()))
                .filter(|held| (held.is_leg || served.is_zero()) && time_of(held) > Some(served))
                .max_by_key(|held| (held.is_leg, time_of(held), held.since));
            if let Some(held) = paused
                && let Some(hosted) = self.campaigns.get_mut(&held.campaign)
            {
                held.cancel(hosted);
            }
        }
    }

    fn fleets(&self, running: &[Allocation]) -> Fleets {
        let mut fleets = Fleets::new();
        for worker in self.workers.values() {
            let fleet = fleets.entry(worker.identity.abilities.clone()).or_default();
            fleet.spare += worker.lanes;
            for held in worker.leases.values().filter(|held| !held.is_cancelled) {
                *fleet.kept.entry(held.campaign).or_default() += held.lanes;
            }
        }
        for fleet in fleets.values_mut() {
            fleet.kept.retain(|&id, _| running.iter().any(|it| it.campaign == id));
            fleet.spare = fleet.spare.saturating_sub(fleet.kept.values().sum());
        }
        fleets
    }

    fn cancel_youngest(&mut self, campaign: CampaignId, abilities: &Abilities, mut count: usize) {
        let workers = self.workers.values_mut().filter(|it| it.identity.abilities == *abilities);
        let mut leases: Vec<_> = (workers.flat_map(|worker| worker.leases.values_mut()))
            .filter(|held| held.campaign == campaign && !held.is_cancelled)
            .collect();
        leases.sort_by_key(|held| Reverse(held.since));
        if let Some(hosted) = self.campaigns.get_mut(&campaign) {
            for held in leases {
                if count > 0 {
                    held.cancel(hosted);
                    count = count.saturating_sub(held.lanes);
                }
            }
        }
    }
}

/// Gives one more lane to the poorest campaign that can get one, and returns whether there is such a
/// campaign.
fn allot_a_lane(allocations: &mut [Allocation], fleets: &mut Fleets) -> bool {
    allocations.sort_unstable();
    for place in 0..allocations.len() {
        let (poorer, richer) = allocations.split_at_mut(place + 1);
        let poor = &mut poorer[place];
        if poor.lanes < poor.most_lanes && take_a_lane(poor, richer, fleets) {
            poor.lanes += 1;
            return true;
        }
    }
    false
}

/// Takes a lane that suits `poor`: a spare one, or else one of the richest campaign that has any.
fn take_a_lane(poor: &Allocation, richer: &mut [Allocation], fleets: &mut Fleets) -> bool {
    let suitable = fleets.iter_mut().filter(|(abilities, _)| poor.needs.is_subset(abilities));
    let mut suitable: Vec<&mut Fleet> = suitable.map(|(_, fleet)| fleet).collect();
    if let Some(fleet) = suitable.iter_mut().find(|fleet| fleet.spare > 0) {
        fleet.spare -= 1;
        return true;
    }
    for rich in richer.iter_mut().rev().take_while(|rich| rich.lanes >= poor.lanes + 2) {
        for fleet in &mut suitable {
            if let Some(kept) = fleet.kept.get_mut(&rich.campaign).filter(|kept| **kept > 0) {
                *kept -= 1;
                *fleet.given_up.entry(rich.campaign).or_default() += 1;
                rich.lanes -= 1;
                return true;
            }
        }
    }
    false
}
