//! One campaign, driven by hand.

use std::sync::Arc;
use std::time::Duration;

use slotwright_common::*;
use slotwright_coordinator::{
    Campaign, Ending, FreeLane, Offer, Scored, Settings, Snapshot, TaskId,
};

use crate::toy::{self, COUNTED, TIMED, Toy, certificate, found, solution};

type Given = (TaskId, Task);

fn settings(budget: Budget) -> Settings {
    Settings { lanes: Some(2), ..toy::settings(budget, "fresh") }
}

fn create(settings: Settings, from: Option<Solution>) -> Campaign {
    let Found { solution, claimed } = found(from.clone().unwrap_or(Toy.blank()));
    Campaign::new(
        Arc::new(Toy),
        from,
        Snapshot::new(settings, Scored { solution, cost: claimed }),
        true,
    )
}

fn start(settings: Settings, from: Option<Solution>) -> (Campaign, [Given; 2]) {
    let mut campaign = create(settings, from);
    let first = [(); 2].map(|()| next(&mut campaign).unwrap());
    (campaign, first)
}

fn next(campaign: &mut Campaign) -> Option<Given> {
    match campaign.next_task(FreeLane { lanes: 2, ..FreeLane::default() })? {
        Offer::Task(id, task) => Some((id, *task)),
        other => panic!("a lane that runs no legs is offered {other:?}"),
    }
}

fn wait_until(campaign: &mut Campaign, second: u64) {
    campaign.advance(Duration::from_secs(second) - campaign.elapsed(), 2);
}

fn end(campaign: &mut Campaign, second: u64, task: &Given, solution: Solution) {
    wait_until(campaign, second);
    let work = Work { time: Duration::from_secs(1), moves: 10, conflicts: 0 };
    campaign.handle(task.0, Message::Ended(Ok(Outcome::new(found(solution), work))));
}

fn best(campaign: &Campaign) -> Cost {
    campaign.snapshot().best().cost
}

#[test]
fn lanes_get_their_own_seeds_and_share_the_effort() {
    let (mut campaign, [(_, one), (_, other)]) = start(settings(COUNTED), None);
    assert_ne!(one.seed, other.seed);
    assert_eq!(other.budget, Budget { time: None, effort: Some(3.0) });
    assert!(next(&mut campaign).is_none());
}

#[test]
fn free_lanes_take_different_solutions_from_the_pool_and_the_time_that_is_left() {
    let (mut campaign, first) = start(settings(TIMED), None);
    end(&mut campaign, 6, &first[0], solution(0, 5, 0));
    let (_, early) = next(&mut campaign).unwrap();
    end(&mut campaign, 7, &first[1], solution(0, 7, 0));
    let (_, late) = next(&mut campaign).unwrap();
    assert_eq!(early.strategy.preset, "polish");
    assert_eq!([early.start, late.start], [Some(solution(0, 5, 0)), Some(solution(0, 7, 0))]);
    assert_eq!([early.budget.time, late.budget.time], [2, 1].map(|s| Some(Duration::from_secs(s))));
}

#[test]
fn an_infeasible_incumbent_calls_for_other_members() {
    let (mut campaign, first) = start(settings(TIMED), None);
    end(&mut campaign, 6, &first[0], solution(2, 0, 0));
    end(&mut campaign, 6, &first[1], solution(1, 9, 0));
    let (_, task) = next(&mut campaign).unwrap();
    assert_eq!((task.strategy.preset.as_str(), task.start), ("repair", Some(solution(1, 9, 0))));
}

#[test]
fn reaching_the_target_cancels_the_other_tasks_and_waits_for_them() {
    let (mut campaign, first) =
        start(Settings { target: Cost::new(0, 5), ..settings(TIMED) }, None);
    wait_until(&mut campaign, 1);
    campaign.handle(first[1].0, Message::Improved(found(solution(0, 5, 0))));
    assert!(campaign.is_ending());
    end(&mut campaign, 1, &first[1], solution(0, 5, 0));
    assert!(!campaign.is_over() && next(&mut campaign).is_none());
    end(&mut campaign, 1, &first[0], solution(0, 4, 0));
    assert!(campaign.is_over());
    assert_eq!(best(&campaign), Cost::new(0, 4));
    assert_eq!(campaign.snapshot().statistics.first_feasible, Some(Duration::from_secs(1)));
}

#[test]
fn a_counted_campaign_ends_the_same_whatever_order_its_outcomes_come_in() {
    for second_cost in [4, 5] {
        for order in [[0, 1], [1, 0]] {
            let (mut campaign, first) =
                start(Settings { target: Cost::new(0, 5), ..settings(COUNTED) }, None);
            let bests = [solution(0, 5, 0), solution(0, second_cost, 1)];
            for lane in order {
                campaign.handle(first[lane].0, Message::Improved(found(bests[lane].clone())));
                end(&mut campaign, 1, &first[lane], bests[lane].clone());
            }
            assert!(campaign.is_over() && !campaign.shares_news());
            assert_eq!(campaign.snapshot().best().solution, bests[0]);
        }
    }
}

#[test]
fn failed_damaged_repeated_and_worse_outcomes_cost_nothing() {
    let (mut campaign, first) = start(settings(TIMED), Some(solution(0, 3, 0)));
    assert_eq!(first[0].1.start, Some(solution(0, 3, 0)));
    campaign.handle(first[0].0, Message::Ended(Err("it broke".into())));
    end(&mut campaign, 6, &first[1], Solution::pack(&()));
    end(&mut campaign, 6, &first[1], solution(0, 9, 0));
    let last = next(&mut campaign).unwrap();
    end(&mut campaign, 8, &last, solution(0, 8, 0));
    assert!(campaign.is_over());
    assert_eq!(best(&campaign), Cost::new(0, 3));
    let statistics = campaign.snapshot().statistics;
    assert_eq!((statistics.faults.len(), statistics.members[0].work.moves), (2, 10));
}

#[test]
fn strategies_that_keep_failing_are_given_up() {
    let (mut campaign, mut names) = (create(settings(TIMED), None), Vec::new());
    while let Some((id, task)) = next(&mut campaign) {
        campaign.handle(id, Message::Ended(Err("it broke".into())));
        names.push(task.strategy.preset);
    }
    assert_eq!(names, [["first"; 3], ["repair"; 3]].concat());
    assert_eq!(campaign.snapshot().ending, Some(Ending::NoMembers));
}

#[test]
fn a_claimed_cost_is_not_believed() {
    let (mut campaign, first) = start(settings(TIMED), None);
    let boast = Found { solution: solution(0, 8, 0), claimed: Cost::ZERO };
    campaign.handle(first[0].0, Message::Improved(boast));
    assert_eq!((campaign.is_ending(), best(&campaign)), (false, Cost::new(0, 8)));
}

#[test]
fn a_solution_that_meets_another_tasks_bound_ends_the_campaign() {
    let (mut campaign, first) = start(settings(TIMED), None);
    campaign.handle(first[0].0, Message::Proved(Cost::new(0, 5)));
    campaign.handle(first[1].0, Message::Improved(found(solution(0, 6, 0))));
    assert_eq!(next(&mut campaign).unwrap().1.target, Cost::new(0, 5));
    campaign.handle(first[1].0, Message::Improved(found(solution(0, 5, 0))));
    assert_eq!(campaign.snapshot().ending, Some(Ending::Proof));
}

#[test]
fn a_certificate_counts_for_what_it_proves_and_not_for_what_it_claims() {
    let (mut campaign, first) = start(settings(TIMED), None);
    for (claimed, text) in [(9, "3"), (8, "forged"), (7, "2")] {
        campaign.handle(first[0].0, Message::Certified(certificate(claimed, text)));
    }
    let Snapshot { bound, certificate: kept, statistics, .. } = campaign.snapshot();
    assert_eq!((bound, &kept), (Some(Cost::new(0, 3)), &Some(certificate(3, "3"))));
    assert_eq!(statistics.faults, ["a certificate of first was refused: it is no number"]);
    assert_eq!(next(&mut campaign).unwrap().1.certificate, kept);
}

#[test]
fn a_bound_that_a_solution_contradicts_is_dropped() {
    for order in [[0, 1], [1, 0]] {
        let (mut campaign, first) = start(settings(TIMED), None);
        let messages =
            [Message::Proved(Cost::new(0, 5)), Message::Improved(found(solution(0, 4, 0)))];
        order.into_iter().for_each(|lane| campaign.handle(first[lane].0, messages[lane].clone()));
        let Snapshot { ending, bound, statistics, .. } = campaign.snapshot();
        assert_eq!((ending, bound, statistics.faults.len()), (None, None, 1));
    }
}

#[test]
fn a_stale_patch_is_replayed_and_statistics_reach_the_next_tasks() {
    let (mut campaign, first) = start(toy::settings(TIMED, "patch"), Some(solution(0, 20, 0)));
    for (task, soft) in first.iter().zip([15, 17]) {
        let neighbourhoods =
            [("days".into(), NeighbourhoodRecord { calls: 3, ..Default::default() })].into();
        let outcome = Outcome {
            neighbourhoods,
            ..Outcome::new(found(solution(0, soft, 0)), Work::default())
        };
        campaign.handle(task.0, Message::Ended(Ok(outcome)));
    }
    assert_eq!(best(&campaign), Cost::new(0, 12));
    let (_, task) = next(&mut campaign).unwrap();
    assert_eq!(task.neighbourhoods["days"].calls, 6);
    assert!(task.other.is_some() && task.other != task.start);
}

#[test]
fn a_stall_is_two_whole_passes_without_a_gain() {
    let stall = Some(Duration::from_secs(16));
    let mut campaign = create(Settings { stall, ..settings(Budget::default()) }, None);
    let mut names = Vec::new();
    while let Some(task) = next(&mut campaign) {
        let second = (campaign.elapsed() + task.1.budget.time.unwrap()).as_secs();
        end(&mut campaign, second, &task, solution(0, 7, 0));
        names.push(task.1.strategy.preset);
    }
    assert_eq!(names, ["first", "polish", "first", "polish", "first"]);
    assert_eq!(campaign.snapshot().ending, Some(Ending::Stall));
}

#[test]
fn a_lost_task_is_handed_out_again_with_what_is_left_of_its_time() {
    let (mut campaign, [(id, task), _]) = start(settings(TIMED), None);
    wait_until(&mut campaign, 2);
    campaign.requeue(id);
    let (_, again) = next(&mut campaign).unwrap();
    assert_eq!((again.seed, again.budget.time), (task.seed, Some(Duration::from_secs(4))));
}
