//! Leases and fairness, driven by hand.

use std::time::Duration;

use slotwright_common::*;
use slotwright_coordinator::store::{Nowhere, Store};
use slotwright_coordinator::{Coordinator, Limits, Refusal, Settings};

use crate::toy::{TOYS, found, settings, solution, submission};

const HOUR: Budget = Budget { time: Some(Duration::from_secs(3600)), effort: None };
pub const LIMITS: Limits =
    Limits { campaigns: 2, workers: 2000, lease: Some(Duration::from_secs(10)) };

pub fn open(store: impl Store + 'static, seed: u64) -> Coordinator {
    Coordinator::open(Box::new(store), TOYS, LIMITS, Random::new(seed)).unwrap()
}

pub fn submit(coordinator: &mut Coordinator, plan: &str) -> CampaignId {
    coordinator.submit(submission(settings(HOUR, plan))).unwrap()
}

/// A worker that holds what it is granted, and lets go of what is cancelled.
pub struct Hand(pub Report);

impl Hand {
    pub fn new(id: u64, threads: usize) -> Self {
        let worker = Identity {
            id: WorkerId(id),
            name: "hand".into(),
            threads,
            abilities: Ability::of_this_release(false),
        };
        Self(Report { worker, leaving: false, holding: Vec::new(), deliveries: Vec::new() })
    }

    pub fn sync(&mut self, coordinator: &mut Coordinator, second: u64) -> Orders {
        let orders = coordinator.sync(Duration::from_secs(second), self.0.clone()).unwrap();
        self.0.deliveries.retain(|_| !orders.acknowledged);
        self.0.holding.extend(orders.grants.iter().map(|(lease, _)| lease.clone()));
        for lease in self.0.holding.extract_if(.., |lease| orders.cancel.contains(&lease.id)) {
            let outcome = Outcome::new(found(solution(0, 50, 0)), Work::default());
            self.0.deliveries.push((lease, Message::Ended(Ok(outcome))));
        }
        orders
    }

    pub fn find(&mut self, soft: i64) {
        let message = Message::Improved(found(solution(0, soft, 0)));
        self.0.deliveries.push((self.0.holding[0].clone(), message));
    }

    fn lanes(&self, id: CampaignId) -> usize {
        self.0.holding.iter().filter(|lease| lease.campaign == id).map(|lease| lease.lanes).sum()
    }
}

#[test]
fn a_new_campaign_gets_half_of_the_lanes_though_the_tasks_are_long() {
    let (mut coordinator, mut hand) = (open(Nowhere, 1), Hand::new(1, 6));
    let old = submit(&mut coordinator, "fresh");
    hand.sync(&mut coordinator, 0);
    let new = submit(&mut coordinator, "fresh");
    (1..16).for_each(|second| drop(hand.sync(&mut coordinator, second)));
    assert_eq!([hand.lanes(old), hand.lanes(new)], [3, 3]);
    assert_eq!(coordinator.wanted_workers(10), 20);
    let third = coordinator.submit(submission(settings(HOUR, "fresh")));
    assert!(matches!(third, Err(Refusal::Full(_))));
}

#[test]
fn time_runs_only_while_there_is_a_worker() {
    let (mut coordinator, mut hand) = (open(Nowhere, 1), Hand::new(1, 1));
    let id = submit(&mut coordinator, "fresh");
    (100..=105).for_each(|second| drop(hand.sync(&mut coordinator, second)));
    (106..500).for_each(|second| coordinator.tick(Duration::from_secs(second)));
    let status = coordinator.status(id).unwrap();
    // The worker's death is noticed a lease after its last report.
    assert_eq!((status.seconds, status.workers, status.is_running()), (16.0, 0, true));
}

#[test]
fn a_task_that_keeps_killing_workers_is_dropped_and_the_others_go_on() {
    let (mut coordinator, mut second) = (open(Nowhere, 1), 0);
    let id = submit(&mut coordinator, "mixed");
    let mut deaths = 0;
    let survivor = loop {
        let mut hand = Hand::new(deaths, 2);
        hand.sync(&mut coordinator, second);
        if hand.0.holding.iter().all(|lease| lease.strategy.preset != "prove") {
            break hand;
        }
        (deaths, second) = (deaths + 1, second + 12);
        coordinator.tick(Duration::from_secs(second));
    };
    assert_eq!((deaths, survivor.0.holding[0].strategy.preset.as_str()), (3, "first"));
    let warnings = coordinator.status(id).unwrap().warnings;
    assert!(warnings[0].starts_with("prove was given up"), "{warnings:?}");
}

#[test]
fn a_worker_that_comes_back_keeps_its_task_and_is_heard() {
    let (mut coordinator, mut hand) = (open(Nowhere, 1), Hand::new(1, 1));
    let id = submit(&mut coordinator, "fresh");
    hand.sync(&mut coordinator, 0);
    coordinator.tick(Duration::from_secs(60));
    hand.find(7);
    let orders = hand.sync(&mut coordinator, 61);
    assert!(orders.cancel.is_empty() && orders.grants.is_empty());
    assert_eq!(orders.incumbents, [(id, Cost::new(0, 7))]);
}

#[test]
fn a_bound_for_another_instance_is_not_heard() {
    let (mut coordinator, mut hand) = (open(Nowhere, 1), Hand::new(1, 1));
    let id = submit(&mut coordinator, "fresh");
    hand.sync(&mut coordinator, 0);
    let foreign = Lease {
        id: LeaseId { epoch: 0, number: 0 },
        digest: Digest([1; 16]),
        ..hand.0.holding[0].clone()
    };
    hand.0.deliveries.push((foreign.clone(), Message::Proved(Cost::new(0, 5))));
    hand.0.holding.push(foreign.clone());
    assert_eq!(hand.sync(&mut coordinator, 1).cancel, [foreign.id]);
    assert_eq!(coordinator.status(id).unwrap().bound, None);
}

#[test]
fn a_worker_that_fails_everything_spoils_nothing_for_the_others() {
    let (mut coordinator, mut good, mut bad) = (open(Nowhere, 1), Hand::new(1, 1), Hand::new(2, 1));
    good.sync(&mut coordinator, 0);
    let (id, mut failures) = (submit(&mut coordinator, "fresh"), 0);
    while !bad.sync(&mut coordinator, 0).grants.is_empty() {
        bad.0.deliveries.push((bad.0.holding.remove(0), Message::Ended(Err("too old".into()))));
        failures += 1;
    }
    assert_eq!(
        (failures, good.sync(&mut coordinator, 0).grants[0].1.strategy.preset.as_str()),
        (6, "first")
    );
    assert_eq!(coordinator.status(id).unwrap().warnings, ["hand: too old"]);
}

#[test]
fn a_campaign_is_not_stopped_before_its_orphans_have_handed_in() {
    let (mut coordinator, mut hand) = (open(Nowhere, 1), Hand::new(1, 1));
    let id = submit(&mut coordinator, "fresh");
    hand.sync(&mut coordinator, 0);
    coordinator.resume(id, Some(Duration::from_secs(60))).unwrap();
    coordinator.stop(id).unwrap();
    hand.sync(&mut coordinator, 1);
    assert!(coordinator.status(id).unwrap().is_running());
    hand.sync(&mut coordinator, 2);
    let status = coordinator.status(id).unwrap();
    assert_eq!((status.is_running(), status.best()), (false, Cost::new(0, 50)));
}

#[test]
fn effort_is_spent_by_the_lanes_that_there_are() {
    let (mut coordinator, mut hand) = (open(Nowhere, 1), Hand::new(1, 4));
    let effort = Budget { time: None, effort: Some(400.0) };
    let id = coordinator.submit(submission(settings(effort, "fresh"))).unwrap();
    assert_eq!(
        hand.sync(&mut coordinator, 0).grants[3].1.budget.time,
        Some(Duration::from_secs(75))
    );
    hand.sync(&mut coordinator, 5);
    assert_eq!(coordinator.status(id).unwrap().fraction, 0.05);
}

/// Submits a campaign with a changed setting.
pub fn submit_tuned(coordinator: &mut Coordinator) -> CampaignId {
    let overrides = Overrides([("toy.heat".into(), 0.1)].into());
    coordinator.submit(submission(Settings { overrides, ..settings(HOUR, "fresh") })).unwrap()
}

/// A worker of a release whose reports list no abilities.
fn old_hand(id: u64, threads: usize) -> Hand {
    let mut hand = Hand::new(id, threads);
    hand.0.worker.abilities.clear();
    hand
}

#[test]
fn changed_settings_go_only_to_a_worker_that_reads_them() {
    let (mut coordinator, mut old, mut new) = (open(Nowhere, 1), old_hand(1, 2), Hand::new(2, 1));
    let tuned = submit_tuned(&mut coordinator);
    let warnings = |coordinator: &Coordinator| coordinator.status(tuned).unwrap().warnings;
    assert!(warnings(&coordinator).is_empty());
    assert!(old.sync(&mut coordinator, 0).grants.is_empty());
    assert_eq!(warnings(&coordinator), ["it needs a worker of a release that knows --set"]);

    let (_, task) = new.sync(&mut coordinator, 0).grants.remove(0);
    assert_eq!(task.overrides.0["toy.heat"], 0.1);
    assert!(warnings(&coordinator).is_empty());
    let plain = submit(&mut coordinator, "fresh");
    old.sync(&mut coordinator, 1);
    assert_eq!([old.lanes(plain), old.lanes(tuned)], [2, 0]);
}

#[test]
fn lanes_are_freed_only_on_workers_that_can_serve_the_poorer_campaign() {
    let (mut coordinator, mut old, mut new) = (open(Nowhere, 1), old_hand(1, 6), Hand::new(2, 2));
    let plain = submit(&mut coordinator, "fresh");
    new.sync(&mut coordinator, 0);
    old.sync(&mut coordinator, 1);
    let tuned = submit_tuned(&mut coordinator);
    for second in 2..20 {
        assert!(old.sync(&mut coordinator, second).cancel.is_empty());
        new.sync(&mut coordinator, second);
    }
    assert_eq!([old.lanes(plain), new.lanes(tuned)], [6, 2]);
}

#[test]
fn the_lanes_of_a_worker_search_for_a_certificate_as_one_crew_if_the_worker_can() {
    let crews = |abilities: Abilities| -> Vec<usize> {
        let (mut coordinator, mut hand) = (open(Nowhere, 1), Hand::new(1, 6));
        hand.0.worker.abilities = abilities;
        submit(&mut coordinator, "crew");
        let grants = hand.sync(&mut coordinator, 0).grants;
        grants
            .iter()
            .filter(|(_, task)| task.strategy.preset == "certify")
            .map(|(_, task)| task.lanes)
            .collect()
    };
    assert_eq!(crews(Ability::of_this_release(false)), [3]);
    assert!(crews(Abilities::new()).is_empty());
}
