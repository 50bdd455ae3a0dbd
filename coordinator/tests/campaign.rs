//! The state machine, driven by hand with a problem whose solutions are their own cost.

use std::sync::Arc;
use std::time::Duration;

use slotwright_common::*;
use slotwright_coordinator::{Campaign, Command, Event, Settings};

struct Toy;

fn solution(hard: i64, soft: i64, variant: u8) -> Solution {
    Solution::pack(&(Cost::new(hard, soft), variant))
}

impl Instance for Toy {
    fn id(&self) -> &str {
        "toy"
    }

    fn blank(&self) -> Solution {
        solution(99, 0, 0)
    }

    fn score(&self, solution: &Solution) -> Result<Score, InvalidSolution> {
        let mut score = Score::total(Vec::new()).unwrap();
        score.cost = solution.unpack::<(Cost, u8)>()?.0;
        Ok(score)
    }

    fn distance(&self, a: &Solution, b: &Solution) -> f64 {
        f64::from(a != b)
    }

    fn write(&self, _: Option<&Solution>) -> Result<Vec<u8>, InvalidSolution> {
        unreachable!("the coordinator writes no files")
    }

    /// The gains in soft cost add up.
    fn replay(&self, base: &Solution, changed: &Solution, onto: &Solution) -> Option<Solution> {
        let [base, changed, onto] =
            [base, changed, onto].map(|solution| self.score(solution).unwrap().cost);
        Some(solution(0, onto.soft + changed.soft - base.soft, 9))
    }

    fn export(&self, _: &str) -> Result<Vec<u8>, String> {
        unreachable!("the coordinator writes no files")
    }

    fn import(&self, _: &Source) -> Result<Solution, InputError> {
        unreachable!("the coordinator reads no files")
    }

    fn plan(&self, engines: &[String]) -> Vec<Stage> {
        let member = |name: &str, start| {
            vec![Member {
                strategy: Strategy { engine: "toy".into(), name: name.into() },
                start,
                patches: !engines.is_empty(),
            }]
        };
        vec![
            Stage {
                share: 3.0,
                feasible: member("first", Start::Fresh),
                infeasible: member("first", Start::Fresh),
            },
            Stage {
                share: 1.0,
                feasible: member("polish", Start::Pool),
                infeasible: member("repair", Start::Best),
            },
        ]
    }

    fn run(&self, _: &Task, _: &mut dyn Monitor) -> Result<Outcome, String> {
        unreachable!("the coordinator runs no tasks")
    }
}

const TIMED: Budget = Budget { time: Some(Duration::from_secs(8)), effort: None };
const COUNTED: Budget = Budget { time: None, effort: Some(8.0) };

/// A damaged solution claims to be perfect.
fn found(solution: Solution) -> Found {
    Found { claimed: Toy.score(&solution).map_or(Cost::ZERO, |score| score.cost), solution }
}

fn start(budget: Budget, target: Cost, from: Option<Solution>) -> (Campaign, Vec<Task>) {
    let mut campaign = Campaign::new(
        Arc::new(Toy),
        Settings { budget, target, lanes: 2, seed: 1, from, engines: Vec::new() },
    )
    .unwrap();
    let first = tasks(campaign.handle(Duration::ZERO, Event::Tick));
    (campaign, first)
}

fn tasks(commands: Vec<Command>) -> Vec<Task> {
    commands
        .into_iter()
        .filter_map(|command| if let Command::Run(task) = command { Some(task) } else { None })
        .collect()
}

fn end(campaign: &mut Campaign, second: u64, task: &Task, solution: Solution) -> Vec<Command> {
    let outcome = Outcome::new(
        found(solution),
        Work { time: Duration::from_secs(1), moves: 10, conflicts: 0 },
    );
    campaign
        .handle(Duration::from_secs(second), Event::Worker(Message::Ended(task.id, Ok(outcome))))
}

#[test]
fn lanes_get_their_own_seeds_and_share_the_effort() {
    let (_, first) = start(COUNTED, Cost::ZERO, None);
    assert_ne!(first[0].seed, first[1].seed);
    assert_eq!(first[1].budget, Budget { time: None, effort: Some(3.0) });
}

#[test]
fn the_next_round_takes_different_solutions_from_the_pool_and_the_time_that_is_left() {
    let (mut campaign, first) = start(TIMED, Cost::ZERO, None);
    assert!(end(&mut campaign, 6, &first[0], solution(0, 7, 0)).is_empty());
    let second = tasks(end(&mut campaign, 7, &first[1], solution(0, 5, 0)));
    assert_eq!(second[0].strategy.name, "polish");
    assert_eq!(
        [&second[0].start, &second[1].start],
        [&Some(solution(0, 5, 0)), &Some(solution(0, 7, 0))]
    );
    assert_eq!(second[0].budget.time, Some(Duration::from_secs(1)));
}

#[test]
fn an_infeasible_incumbent_calls_for_other_members() {
    let (mut campaign, first) = start(TIMED, Cost::ZERO, None);
    end(&mut campaign, 6, &first[0], solution(2, 0, 0));
    let second = tasks(end(&mut campaign, 6, &first[1], solution(1, 9, 0)));
    assert_eq!(
        (second[1].strategy.name.as_str(), &second[1].start),
        ("repair", &Some(solution(1, 9, 0)))
    );
}

#[test]
fn reaching_the_target_cancels_the_other_tasks_and_waits_for_them() {
    let (mut campaign, first) = start(TIMED, Cost::new(0, 5), None);
    let event = Event::Worker(Message::Improved(first[1].id, found(solution(0, 5, 0))));
    assert!(matches!(campaign.handle(Duration::from_secs(1), event)[..], [Command::Cancel]));
    end(&mut campaign, 1, &first[1], solution(0, 5, 0));
    assert!(!campaign.is_finished());
    assert!(end(&mut campaign, 1, &first[0], solution(0, 4, 0)).is_empty());
    assert!(campaign.is_finished());
    assert_eq!(campaign.incumbent().cost, Cost::new(0, 4));
    assert_eq!(campaign.statistics().first_feasible, Some(Duration::from_secs(1)));
}

#[test]
fn a_counted_campaign_ends_the_same_whatever_order_its_outcomes_come_in() {
    for second_cost in [4, 5] {
        for order in [[0, 1], [1, 0]] {
            let (mut campaign, first) = start(COUNTED, Cost::new(0, 5), None);
            let bests = [solution(0, 5, 0), solution(0, second_cost, 1)];
            for lane in order {
                campaign.handle(
                    Duration::ZERO,
                    Event::Worker(Message::Improved(first[lane].id, found(bests[lane].clone()))),
                );
                end(&mut campaign, 1, &first[lane], bests[lane].clone());
            }
            assert!(campaign.is_finished());
            assert_eq!(campaign.incumbent().solution, bests[0]);
        }
    }
}

#[test]
fn failed_damaged_repeated_and_worse_outcomes_cost_nothing() {
    let (mut campaign, first) = start(TIMED, Cost::ZERO, Some(solution(0, 3, 0)));
    assert_eq!(first[0].start, Some(solution(0, 3, 0)));
    campaign
        .handle(Duration::ZERO, Event::Worker(Message::Ended(first[0].id, Err("it broke".into()))));
    let second = tasks(end(&mut campaign, 6, &first[1], Solution::pack(&())));
    end(&mut campaign, 6, &first[1], solution(0, 9, 0));
    for task in &second {
        end(&mut campaign, 7, task, solution(0, 8, 0));
    }
    assert!(campaign.is_finished());
    assert_eq!(campaign.incumbent().cost, Cost::new(0, 3));
    assert_eq!(campaign.statistics().faults.len(), 2);
    assert_eq!(campaign.statistics().engines[0].work.moves, 30);
}

#[test]
fn a_claimed_cost_is_not_believed() {
    let (mut campaign, first) = start(TIMED, Cost::ZERO, None);
    let boast = Found { solution: solution(0, 8, 0), claimed: Cost::ZERO };
    assert!(
        campaign
            .handle(Duration::ZERO, Event::Worker(Message::Improved(first[0].id, boast)))
            .is_empty()
    );
    assert_eq!(campaign.incumbent().cost, Cost::new(0, 8));
}

fn tell(campaign: &mut Campaign, message: Message) -> Vec<Command> {
    campaign.handle(Duration::ZERO, Event::Worker(message))
}

#[test]
fn a_solution_that_meets_another_tasks_bound_ends_the_campaign() {
    let (mut campaign, first) = start(TIMED, Cost::ZERO, None);
    assert!(tell(&mut campaign, Message::Proved(first[0].id, Cost::new(0, 5))).is_empty());
    assert!(
        tell(&mut campaign, Message::Improved(first[1].id, found(solution(0, 6, 0)))).is_empty()
    );
    let commands = tell(&mut campaign, Message::Improved(first[1].id, found(solution(0, 5, 0))));
    assert!(matches!(commands[..], [Command::Cancel]));
}

#[test]
fn a_bound_that_a_solution_contradicts_is_dropped() {
    for order in [[0, 1], [1, 0]] {
        let (mut campaign, first) = start(TIMED, Cost::ZERO, None);
        let messages = [
            Message::Proved(first[0].id, Cost::new(0, 5)),
            Message::Improved(first[1].id, found(solution(0, 4, 0))),
        ];
        assert!(order.iter().all(|&index| tell(&mut campaign, messages[index].clone()).is_empty()));
        assert_eq!((campaign.bound(), campaign.statistics().faults.len()), (None, 1));
    }
}

#[test]
fn a_stale_patch_is_replayed_and_statistics_reach_the_next_tasks() {
    let settings = Settings {
        budget: TIMED,
        target: Cost::ZERO,
        lanes: 2,
        seed: 1,
        from: Some(solution(0, 20, 0)),
        engines: vec!["patching".into()],
    };
    let mut campaign = Campaign::new(Arc::new(Toy), settings).unwrap();
    let first = tasks(campaign.handle(Duration::ZERO, Event::Tick));
    let mut second = Vec::new();
    for (task, soft) in first.iter().zip([15, 17]) {
        let kinds = [("days".into(), KindStatistics { calls: 3, ..Default::default() })].into();
        let outcome =
            Outcome { kinds, ..Outcome::new(found(solution(0, soft, 0)), Work::default()) };
        second = tasks(tell(&mut campaign, Message::Ended(task.id, Ok(outcome))));
    }
    assert_eq!(campaign.incumbent().cost, Cost::new(0, 12));
    assert_eq!(second[0].kinds["days"].calls, 6);
}
