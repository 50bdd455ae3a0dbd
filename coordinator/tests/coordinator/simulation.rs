//! The real state machine among simulated workers, on a network and a store that fail at random.
//!
//! Reports and orders are lost, late and doubled. Workers lie, hang, freeze and die, and damage or refuse
//! checkpoints. The coordinator
//! crashes before, during and after any step, and comes back with only what it stored.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use slotwright_common::{
    Budget, CampaignId, Checkpoint, Cost, Found, Lease, Message, Outcome, Random, Report, Scoring,
    Solution, Task,
};
use slotwright_coordinator::store::{Store, StoreError, Stored};
use slotwright_coordinator::{Coordinator, Limits, Snapshot};

use crate::cluster::Hand;
use crate::toy::{TOYS, Toy, found, outcome, parent, settings, solution, submission};

struct Scenario {
    workers: usize,
    seconds: u64,
    /// The longest pause between a worker's reports. A lease is four times as long.
    heartbeat: u64,
    /// The chance of each fault of a worker or the network at each report.
    mishap: f64,
    /// The chance of a crash at each report.
    crash: f64,
}

#[derive(Clone)]
struct Disk(Arc<Mutex<(Vec<Stored>, Random, f64)>>);

impl Disk {
    fn write(&self, change: impl FnOnce(&mut Vec<Stored>)) -> Result<(), StoreError> {
        let (campaigns, random, failure) = &mut *self.0.lock().unwrap();
        if random.chance(*failure) {
            return Err(StoreError("the disk is full".into()));
        }
        change(campaigns);
        Ok(())
    }

    fn fail(&self, chance: f64) {
        self.0.lock().unwrap().2 = chance;
    }

    fn best(&self, id: CampaignId) -> Cost {
        self.0.lock().unwrap().0.iter().find(|it| it.id == id).unwrap().snapshot.best().cost
    }
}

impl Store for Disk {
    fn load(&mut self) -> Result<Vec<Stored>, StoreError> {
        Ok(self.0.lock().unwrap().0.clone())
    }

    fn create(&mut self, campaign: &Stored) -> Result<(), StoreError> {
        self.write(|all| all.push(campaign.clone()))
    }

    fn save(&mut self, id: CampaignId, snapshot: &Snapshot) -> Result<(), StoreError> {
        self.write(|all| all.iter_mut().find(|it| it.id == id).unwrap().snapshot = snapshot.clone())
    }

    fn delete(&mut self, _: CampaignId) -> Result<(), StoreError> {
        unreachable!("nobody deletes a campaign")
    }
}

struct Worker {
    report: Report,
    /// When each task ends; never, if it hangs.
    ends: Vec<(Lease, Task, Option<u64>)>,
}

struct World {
    scenario: Scenario,
    random: Random,
    disk: Disk,
    /// With the time of its start. It is down until then.
    coordinator: (Coordinator, u64),
    workers: Vec<Worker>,
    /// Copies of reports that are still on their way.
    late: Vec<Report>,
    /// The lowest cost that each campaign has shown.
    shown: BTreeMap<CampaignId, Cost>,
    now: u64,
    crashes: usize,
    /// The most legs that any walker has had behind it when it was handed out.
    longest_walk: u32,
}

fn boot(disk: &Disk, scenario: &Scenario, random: &mut Random) -> Coordinator {
    let lease = Some(Duration::from_secs(4 * scenario.heartbeat));
    let limits = Limits { campaigns: 3, workers: 100_000, lease };
    Coordinator::open(Box::new(disk.clone()), TOYS, limits, Random::new(random.bits())).unwrap()
}

fn hire(random: &mut Random) -> Worker {
    Worker { report: Hand::new(random.bits(), 1 + random.below(2)).0, ends: Vec::new() }
}

impl World {
    fn new(scenario: Scenario, seed: u64) -> Self {
        let mut random = Random::new(seed);
        let disk = Disk(Arc::new(Mutex::new((Vec::new(), Random::new(random.bits()), 0.0))));
        let mut coordinator = boot(&disk, &scenario, &mut random);
        let time = |part: u64| Budget {
            time: Some(Duration::from_secs(scenario.seconds / part)),
            effort: None,
        };
        let counted = Budget { time: None, effort: Some(scenario.seconds as f64 / 2.0) };
        let mut shown = BTreeMap::new();
        let campaigns = [(time(1), None), (time(3), None), (counted, Some(3))];
        let plans = ["legs and proofs", "mixed"].into_iter().cycle().skip(seed as usize / 7 % 2);
        for ((budget, lanes), plan) in campaigns.into_iter().zip(plans) {
            let settings = slotwright_coordinator::Settings { lanes, ..settings(budget, plan) };
            shown.insert(coordinator.submit(submission(settings)).unwrap(), Cost::new(99, 0));
        }
        let workers = (0..scenario.workers).map(|_| hire(&mut random)).collect();
        let (coordinator, late) = ((coordinator, 0), Vec::new());
        Self {
            scenario,
            random,
            disk,
            coordinator,
            workers,
            late,
            shown,
            now: 0,
            crashes: 0,
            longest_walk: 0,
        }
    }

    fn mishap(&mut self) -> bool {
        self.random.chance(self.scenario.mishap)
    }

    /// Costs fall with time. Some solutions claim too little, or are no solutions.
    fn find(&mut self) -> Found {
        let soft = (1e9 / (self.now + 1) as f64 * (1.0 + self.random.unit())) as i64;
        match (self.mishap(), self.mishap()) {
            (true, _) => Found { solution: solution(0, soft, 0), claimed: Cost::ZERO },
            (_, true) => found(Solution::pack(&())),
            _ => found(solution(0, soft, 0)),
        }
    }

    fn work(&mut self, worker: &mut Worker) {
        for (lease, task, end) in std::mem::take(&mut worker.ends) {
            if end.is_some_and(|end| end <= self.now) {
                let mut outcome = outcome(&task, self.find());
                if let Some(checkpoint) = &mut outcome.checkpoint {
                    match (self.mishap(), self.mishap()) {
                        (true, _) => *checkpoint = Ok(Checkpoint::from_bytes(vec![7; 40])),
                        (_, true) => *checkpoint = Err("it is false".into()),
                        _ => {}
                    }
                }
                worker.report.deliveries.push((lease, Message::Ended(Ok(outcome))));
                continue;
            }
            if self.random.chance(0.1) && worker.report.deliveries.len() < 8 {
                worker.report.deliveries.push((lease.clone(), Message::Improved(self.find())));
            }
            worker.ends.push((lease, task, end));
        }
        worker.report.holding = worker.ends.iter().map(|(lease, ..)| lease.clone()).collect();
    }

    /// One report reaches the coordinator, which may crash on it.
    fn sync(&mut self, report: &Report) -> Option<slotwright_common::Orders> {
        let uptime = Duration::from_secs(self.now.checked_sub(self.coordinator.1)?);
        let crashes = self.random.chance(self.scenario.crash);
        self.disk.fail(if crashes { 0.5 } else { self.scenario.mishap });
        let orders = self.coordinator.0.sync(uptime, report.clone()).unwrap();
        if crashes {
            let back = self.now + self.random.below(8 * self.scenario.heartbeat as usize) as u64;
            self.coordinator = (boot(&self.disk, &self.scenario, &mut self.random), back);
            self.crashes += 1;
        }
        for (&id, lowest) in &mut self.shown {
            let cost = self.coordinator.0.best(id).unwrap().scored.cost;
            assert!(cost <= *lowest, "the best got worse: {cost} after {lowest}");
            *lowest = cost;
        }
        for (lease, message) in report.deliveries.iter().filter(|_| orders.acknowledged) {
            let (Message::Improved(found) | Message::Ended(Ok(Outcome { best: found, .. }))) =
                message
            else {
                continue;
            };
            let is_kept = |cost| self.disk.best(lease.campaign) <= cost;
            assert!(
                Toy.score(&found.solution).ok().is_none_or(|it| is_kept(it.cost)),
                "a solution was lost"
            );
        }
        (!crashes).then_some(orders)
    }

    /// One worker's turn. Returns the pause until its next.
    fn turn(&mut self, index: usize) -> u64 {
        let heartbeat = self.scenario.heartbeat;
        let mut worker = std::mem::replace(&mut self.workers[index], hire(&mut self.random));
        if self.random.chance(self.scenario.mishap / 10.0) {
            return heartbeat;
        }
        self.work(&mut worker);
        if self.mishap() {
            self.late.push(worker.report.clone());
        }
        if !self.late.is_empty() && self.mishap() {
            let report = self.late.swap_remove(self.random.below(self.late.len()));
            self.sync(&report);
        }
        let orders = if self.mishap() { None } else { self.sync(&worker.report) };
        if let Some(orders) = orders.filter(|_| !self.mishap()) {
            worker.report.deliveries.retain(|_| !orders.acknowledged);
            for (.., end) in
                worker.ends.iter_mut().filter(|(it, ..)| orders.cancel.contains(&it.id))
            {
                *end = end.map(|_| self.now);
            }
            for (lease, task) in orders.grants {
                let seconds =
                    task.budget.time.map_or(task.budget.effort, |it| Some(it.as_secs_f64()));
                let hangs = self.random.chance(self.scenario.mishap / 5.0);
                self.longest_walk =
                    self.longest_walk.max(parent(&task).map_or(0, |it| it.memory[0].1));
                worker.ends.push((
                    lease,
                    task,
                    (!hangs).then_some(self.now + seconds.unwrap() as u64),
                ));
                let taken: usize = worker.ends.iter().map(|(lease, ..)| lease.lanes).sum();
                assert!(taken <= worker.report.worker.threads, "a worker has too many tasks");
            }
        }
        self.workers[index] = worker;
        let is_frozen = self.random.chance(self.scenario.mishap / 10.0);
        if is_frozen {
            10 * heartbeat
        } else {
            1 + self.random.below(heartbeat as usize * 2) as u64
        }
    }

    fn is_running(&self) -> bool {
        self.shown.keys().any(|&id| self.coordinator.0.status(id).unwrap().is_running())
    }

    /// Runs until all campaigns have finished by themselves, and returns the number of crashes and
    /// the longest walk.
    fn run(mut self) -> (usize, u32) {
        let mut turns: BinaryHeap<_> = (0..self.workers.len()).map(|it| Reverse((0, it))).collect();
        while let Some(Reverse((now, index))) = turns.pop() {
            let is_due = std::mem::replace(&mut self.now, now) / 60 < now / 60;
            if is_due && !self.is_running() {
                break;
            }
            assert!(now < 40 * self.scenario.seconds, "a campaign waits for ever");
            turns.push(Reverse((now + self.turn(index), index)));
        }
        let (coordinator, started) = &mut self.coordinator;
        for (&id, &lowest) in &self.shown {
            assert_eq!((self.disk.best(id), lowest.hard), (lowest, 0));
        }
        let first = coordinator.status(coordinator.campaigns()[0]).unwrap();
        assert!(first.fraction > 0.7, "{first:?}");
        let later = self.now.saturating_sub(*started) + 5 * self.scenario.heartbeat;
        coordinator.tick(Duration::from_secs(later));
        assert!(coordinator.workers().is_empty(), "a lease is held for ever");
        (self.crashes, self.longest_walk)
    }
}

#[test]
fn nothing_acknowledged_is_lost_and_every_campaign_finishes() {
    let run = |seed: u64| {
        let workers = 2 + seed as usize % 7;
        let scenario = Scenario { workers, seconds: 600, heartbeat: 2, mishap: 0.05, crash: 0.005 };
        println!("seed {seed}");
        World::new(scenario, seed).run()
    };
    let (crashes, walks): (Vec<usize>, Vec<u32>) = (0..300).map(run).unzip();
    assert!(crashes.iter().sum::<usize>() > 1000);
    assert!(walks.iter().filter(|&&legs| legs >= 20).count() > 100, "{walks:?}");
}

#[test]
#[ignore = "takes a minute"]
fn a_thousand_workers_last_the_night() {
    let scenario =
        Scenario { workers: 1000, seconds: 12 * 3600, heartbeat: 15, mishap: 0.01, crash: 2e-5 };
    let (crashes, longest_walk) = World::new(scenario, 1).run();
    // About 60 rounds lie between two crashes, so such a walk has outlived some.
    assert!(crashes > 20 && longest_walk > 100, "{crashes}, {longest_walk}");
}
