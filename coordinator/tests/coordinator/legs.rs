//! A cooling that workers share in legs, driven by hand.
//!
//! The toy's campaign takes 1000 s. Its trials end at 100 s, and its long cooling has legs of 9 s.

use std::time::Duration;

use slotwright_common::*;
use slotwright_coordinator::Coordinator;
use slotwright_coordinator::store::{Nowhere, Sqlite};

use crate::cluster::{Hand, open};
use crate::toy::{PARTLY_BETTER, found, outcome, parent, settings, solution, submission};

/// A worker whose tasks end when their time is over, or when they are cancelled.
struct Walkers {
    report: Report,
    tasks: Vec<(Lease, Task, f64)>,
    /// The soft cost that a task reaches.
    reach: fn(&Task) -> i64,
}

impl Walkers {
    fn new(id: u64, threads: usize, reach: fn(&Task) -> i64) -> Self {
        Self { report: Hand::new(id, threads).0, tasks: Vec::new(), reach }
    }

    fn sync(&mut self, coordinator: &mut Coordinator, second: f64) -> Orders {
        for (lease, task, _) in self.tasks.extract_if(.., |&mut (.., end)| end <= second + 1e-6) {
            let outcome = outcome(&task, found(solution(0, (self.reach)(&task), 0)));
            self.report.deliveries.push((lease, Message::Ended(Ok(outcome))));
        }
        self.report.holding = self.tasks.iter().map(|(lease, ..)| lease.clone()).collect();
        let orders =
            coordinator.sync(Duration::from_secs_f64(second), self.report.clone()).unwrap();
        self.report.deliveries.clear();
        self.tasks
            .iter_mut()
            .filter(|it| orders.cancel.contains(&it.0.id))
            .for_each(|it| it.2 = second);
        for (lease, task) in orders.grants.clone() {
            let end = second + task.budget.time.unwrap().as_secs_f64();
            self.tasks.push((lease, task, end));
        }
        orders
    }

    fn task(&self) -> &Task {
        &self.tasks[0].1
    }

    fn leg(&self) -> &Leg {
        self.task().leg.as_ref().unwrap()
    }

    fn end(&self) -> f64 {
        self.tasks[0].2
    }
}

fn submit(coordinator: &mut Coordinator, seconds: u64) -> CampaignId {
    let budget = Budget { time: Some(Duration::from_secs(seconds)), effort: None };
    coordinator.submit(submission(settings(budget, "legs"))).unwrap()
}

/// Lets the workers report ten times a second, within these seconds.
fn run(coordinator: &mut Coordinator, workers: &mut [&mut Walkers], from: f64, to: f64) {
    for tenth in (10.0 * from) as u32..=(10.0 * to) as u32 {
        workers.iter_mut().for_each(|it| drop(it.sync(coordinator, f64::from(tenth) / 10.0)));
    }
}

/// A campaign that is half done, and its only worker.
fn half_done(mut coordinator: Coordinator, threads: usize) -> (Coordinator, CampaignId, Walkers) {
    let (id, mut worker) = (submit(&mut coordinator, 1000), Walkers::new(1, threads, |_| 50));
    run(&mut coordinator, &mut [&mut worker], 0.0, 550.0);
    (coordinator, id, worker)
}

#[test]
fn all_threads_of_a_worker_walk_as_one_crew_from_their_last_checkpoint() {
    let (coordinator, id, worker) = half_done(open(Nowhere, 1), 4);
    assert_eq!((worker.tasks.len(), worker.task().lanes), (1, 4));
    assert!((0.489..0.501).contains(&worker.leg().from), "{:?}", worker.leg());
    assert!(parent(worker.task()).unwrap().memory[0].1 > 40);
    let cooling = &coordinator.status(id).unwrap().coolings[0];
    assert_eq!((cooling.member.as_str(), cooling.crew_threads), ("first", 4));
    assert!(cooling.checkpoint_age_seconds < 10.0 && (0.49..0.52).contains(&cooling.temperature));
}

#[test]
fn a_rival_gets_the_long_cooling_only_by_a_clear_lead() {
    let close: fn(&Task) -> i64 = |task| if task.strategy.preset == "rival" { 60 } else { 100 };
    let clear: fn(&Task) -> i64 = |task| if task.strategy.preset == "rival" { 40 } else { 100 };
    for (reach, champion) in [(close, "first"), (clear, "rival")] {
        let (mut coordinator, mut worker) = (open(Nowhere, 1), Walkers::new(1, 2, reach));
        submit(&mut coordinator, 1000);
        run(&mut coordinator, &mut [&mut worker], 0.0, 200.0);
        assert_eq!((worker.task().strategy.preset.as_str(), worker.task().lanes), (champion, 2));
    }
}

#[test]
fn a_new_worker_goes_on_at_once_and_the_dead_ones_work_is_credited() {
    let (mut coordinator, id, dead) = half_done(open(Nowhere, 1), 1);
    let mut heir = Walkers::new(2, 1, |_| 50);
    run(&mut coordinator, &mut [&mut heir], 550.0, 553.0);
    assert_eq!(parent(heir.task()), parent(dead.task()));
    run(&mut coordinator, &mut [&mut heir], 553.0, 1001.0);
    let status = coordinator.status(id).unwrap();
    let worked = status.engines[0].work.unwrap().seconds;
    assert!(!status.is_running() && status.coolings.is_empty() && status.warnings.is_empty());
    assert!((985.0..1001.0).contains(&worked), "{worked}");
}

#[test]
fn a_worse_walker_is_replaced_and_a_round_waits_only_briefly_for_a_silent_worker() {
    let (mut coordinator, id, mut worse) = half_done(open(Nowhere, 1), 1);
    let mut better = Walkers::new(2, 1, |_| 20);
    run(&mut coordinator, &mut [&mut worse, &mut better], 550.0, 700.0);
    assert!(coordinator.status(id).unwrap().coolings[0].resampling_gain > 100.0);
    assert_eq!(worse.leg().to, better.leg().to);

    let end = worse.end();
    let waiting = worse.sync(&mut coordinator, end + 0.01);
    assert!(waiting.grants.is_empty() && waiting.pause <= Duration::from_millis(100));
    assert_eq!(worse.sync(&mut coordinator, end + 1.0).grants.len(), 1);
}

#[test]
fn a_checkpoint_that_is_refused_gives_way_to_the_last_that_was_taken_up() {
    let (mut coordinator, id, mut worker) = half_done(open(Nowhere, 1), 1);
    let (lease, task, _) = worker.tasks.remove(0);
    let checkpoint = Some(Err("it is false".into()));
    let refusal = Outcome { checkpoint, ..outcome(&task, found(solution(0, 900, 0))) };
    worker.report.deliveries.push((lease, Message::Ended(Ok(refusal))));
    worker.sync(&mut coordinator, 550.1);
    let legs_behind = |task| parent(task).unwrap().memory[0].1;
    assert_eq!(legs_behind(worker.task()), legs_behind(&task) - 1);
    let status = coordinator.status(id).unwrap();
    assert_eq!(status.warnings, ["a checkpoint of first was dropped: it is false"]);
    assert_eq!(status.best(), Cost::new(0, 50));
}

#[test]
fn a_restarted_coordinator_goes_on_from_the_stored_checkpoint_unless_that_is_damaged() {
    for is_damaged in [false, true] {
        let folder = tempfile::tempdir().unwrap();
        let store = || Sqlite::open(folder.path()).unwrap();
        let (mut coordinator, mut worker) = (open(store(), 1), Walkers::new(1, 1, |_| 50));
        let id = submit(&mut coordinator, 100);
        run(&mut coordinator, &mut [&mut worker], 0.0, 55.0);
        coordinator.tick(Duration::from_secs_f64(55.05));
        coordinator.store_all();
        drop(coordinator);
        if is_damaged {
            let file = rusqlite::Connection::open(folder.path().join(Sqlite::FILE)).unwrap();
            assert_eq!(file.execute("UPDATE checkpoints SET walker = x'0102'", []), Ok(1));
        }
        let (mut coordinator, mut heir) = (open(store(), 2), Walkers::new(2, 1, |_| 50));
        heir.sync(&mut coordinator, 0.0);
        assert!((heir.leg().from - 0.5).abs() < 0.02, "{:?}", heir.leg());
        assert_eq!(parent(heir.task()), parent(worker.task()).filter(|_| !is_damaged));
        assert_eq!(heir.task().start, is_damaged.then(|| solution(0, 50, 0)));
        assert_eq!(coordinator.status(id).unwrap().warnings.len(), usize::from(is_damaged));
    }
}

#[test]
fn a_stopped_campaign_resumes_in_the_middle_of_its_cooling() {
    let (mut coordinator, id, mut worker) = half_done(open(Nowhere, 1), 1);
    let before = parent(worker.task()).unwrap().memory[0].1;
    coordinator.stop(id).unwrap();
    run(&mut coordinator, &mut [&mut worker], 550.1, 560.0);
    coordinator.resume(id, None).unwrap();
    worker.sync(&mut coordinator, 560.1);
    assert_eq!(parent(worker.task()).unwrap().memory[0].1, before + 1);
}

#[test]
fn finishing_cools_to_the_end_from_where_the_cooling_is() {
    let (mut coordinator, id, mut worker) = half_done(open(Nowhere, 1), 1);
    coordinator.finish(id, Duration::from_secs(10)).unwrap();
    run(&mut coordinator, &mut [&mut worker], 550.1, 555.0);
    assert!((worker.leg().from - 0.75).abs() < 0.04, "{:?}", worker.leg());
    assert!(parent(worker.task()).unwrap().memory[0].1 > 50);
    run(&mut coordinator, &mut [&mut worker], 555.1, 559.8);
    assert_eq!(worker.leg().to, 1.0);
    run(&mut coordinator, &mut [&mut worker], 559.9, 560.5);
    assert!(!coordinator.status(id).unwrap().is_running());
}

#[test]
fn a_short_campaign_gets_the_only_thread_and_gives_it_back() {
    let (mut coordinator, long, mut worker) = half_done(open(Nowhere, 1), 1);
    let short = submit(&mut coordinator, 2);
    run(&mut coordinator, &mut [&mut worker], 550.1, 551.5);
    assert_eq!(worker.tasks[0].0.campaign, short);
    run(&mut coordinator, &mut [&mut worker], 551.6, 555.0);
    assert!(!coordinator.status(short).unwrap().is_running());
    assert_eq!(worker.tasks[0].0.campaign, long);
    assert!(parent(worker.task()).unwrap().memory[0].1 > 40);
}

#[test]
fn a_worker_that_knows_no_legs_gets_a_whole_cooling_on_each_thread() {
    let (mut coordinator, _, _) = half_done(open(Nowhere, 1), 1);
    let mut old = Walkers::new(2, 2, |_| 50);
    old.report.worker.abilities.clear();
    old.sync(&mut coordinator, 550.0);
    let whole = |(_, task, end): &(Lease, Task, f64)| task.leg.is_none() && *end > 999.0;
    assert_eq!(old.tasks.iter().filter(|it| whole(it)).count(), 2);
}

#[test]
fn a_new_limit_keeps_the_cooling_unless_a_longer_pass_now_fits() {
    for (seconds, keeps_it) in [(560, true), (1500, true), (1600, false)] {
        let (mut coordinator, id, _) = half_done(open(Nowhere, 1), 1);
        let budget = Budget { time: Some(Duration::from_secs(seconds)), effort: None };
        assert_eq!(
            coordinator.resume_or_submit(submission(settings(budget, "legs")), false, &[]),
            Ok(id)
        );
        let mut heir = Walkers::new(2, 1, |_| 50);
        heir.sync(&mut coordinator, 550.0);
        assert_eq!((parent(heir.task()).is_some(), heir.leg().from > 0.49), (keeps_it, keeps_it));
    }
}

#[test]
fn workers_that_know_no_legs_still_run_every_member() {
    let (mut coordinator, mut old) = (open(Nowhere, 1), Walkers::new(1, 2, |_| 50));
    old.report.worker.abilities.clear();
    let budget = Budget { time: Some(Duration::from_secs(100)), effort: None };
    let id = coordinator.submit(submission(settings(budget, "legs and proofs"))).unwrap();
    run(&mut coordinator, &mut [&mut old], 0.0, 101.0);
    let members = coordinator.status(id).unwrap().members;
    assert_eq!(
        members.iter().map(|it| it.name.as_str()).collect::<Vec<_>>(),
        ["first", "rival", "prove"]
    );
}

#[test]
fn a_cooling_for_invalid_solutions_is_not_given_up_when_it_finds_a_valid_one() {
    let (mut coordinator, mut worker) = (open(Nowhere, 1), Walkers::new(1, 1, |_| 50));
    let budget = Budget { time: Some(Duration::from_secs(100)), effort: None };
    let id = coordinator.submit(submission(settings(budget, "legs while invalid"))).unwrap();
    run(&mut coordinator, &mut [&mut worker], 0.0, 5.0);
    assert!(coordinator.status(id).unwrap().best().is_feasible());
    assert_eq!(worker.task().strategy.preset, "first");
}

#[test]
fn a_leg_of_a_subproblem_is_merged_with_the_best_solution_even_if_it_costs_more() {
    for (plan, best) in [("legs of a subproblem", 49), ("legs", 50)] {
        let (mut coordinator, mut worker) = (open(Nowhere, 1), Walkers::new(1, 1, |_| 50));
        let budget = Budget { time: Some(Duration::from_secs(100)), effort: None };
        let id = coordinator.submit(submission(settings(budget, plan))).unwrap();
        run(&mut coordinator, &mut [&mut worker], 0.0, 55.0);
        let (lease, task, _) = worker.tasks.remove(0);
        let ended = outcome(&task, found(solution(0, 900, PARTLY_BETTER)));
        worker.report.deliveries.push((lease, Message::Ended(Ok(ended))));
        worker.sync(&mut coordinator, 55.1);
        assert_eq!(coordinator.status(id).unwrap().best(), Cost::new(0, best), "{plan}");
    }
}

#[test]
fn a_patch_runs_only_once_a_cooling_leads_and_its_gain_goes_back_into_that_cooling() {
    // The trials reach 60. The long cooling, whose progress tells it from them, passes that half-way.
    let reach = |task: &Task| match (&task.leg, parent(task)) {
        (None, _) => 40,
        (Some(leg), _) if leg.cooling < 2 => 60,
        (Some(leg), parent) if leg.from > 0.5 => {
            parent.map_or(50, |it| it.reading.cost.soft.min(50))
        }
        _ => 70,
    };
    let (mut coordinator, mut worker) = (open(Nowhere, 1), Walkers::new(1, 2, reach));
    let budget = Budget { time: Some(Duration::from_secs(1000)), effort: None };
    let id = coordinator.submit(submission(settings(budget, "legs and patches"))).unwrap();
    run(&mut coordinator, &mut [&mut worker], 0.0, 540.0);
    assert_eq!(coordinator.status(id).unwrap().best(), Cost::new(0, 60));
    run(&mut coordinator, &mut [&mut worker], 540.1, 700.0);
    let walker = worker.tasks.iter().find_map(|(_, task, _)| parent(task)).unwrap();
    assert_eq!(walker.solution, solution(0, 40, 0).bytes());
    assert!(walker.memory[0].1 > 50, "it keeps what the cooling has learnt");
}
