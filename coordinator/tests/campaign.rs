//! The state machine, driven by hand with a problem whose solutions are their own cost.

use std::sync::Arc;
use std::time::Duration;

use slotwright_common::*;
use slotwright_coordinator::{Campaign, Settings};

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

    fn plan(&self, portfolio: &[Share], _: f64) -> Plan {
        let member = |name: &str, start, while_feasible| Member {
            strategy: Strategy::new("toy", name),
            share: 1.0,
            start,
            span: Span::Stage,
            while_feasible,
        };
        let start = if portfolio.is_empty() { Start::Fresh } else { Start::Patch };
        let last = vec![
            member("polish", Start::Pool, Some(true)),
            member("repair", Start::Best, Some(false)),
        ];
        let stages = vec![
            Stage { share: 3.0, members: vec![member("first", start, None)] },
            Stage { share: 1.0, members: last },
        ];
        Plan { stages, notes: Vec::new() }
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

fn settings(budget: Budget) -> Settings {
    Settings { budget, target: Cost::ZERO, lanes: 2, seed: 1, from: None, portfolio: Vec::new() }
}

fn start(settings: Settings) -> (Campaign, [Task; 2]) {
    let mut campaign = Campaign::new(Arc::new(Toy), settings).unwrap();
    let first = [(); 2].map(|()| next(&mut campaign, 0).unwrap());
    (campaign, first)
}

fn next(campaign: &mut Campaign, second: u64) -> Option<Task> {
    campaign.next_task(Duration::from_secs(second), false)
}

fn end(campaign: &mut Campaign, second: u64, task: &Task, solution: Solution) {
    let work = Work { time: Duration::from_secs(1), moves: 10, conflicts: 0 };
    let outcome = Outcome::new(found(solution), work);
    campaign.handle(Duration::from_secs(second), Message::Ended(task.id, Ok(outcome)));
}

fn tell(campaign: &mut Campaign, message: Message) {
    campaign.handle(Duration::from_secs(1), message);
}

#[test]
fn lanes_get_their_own_seeds_and_share_the_effort() {
    let (mut campaign, first) = start(settings(COUNTED));
    assert_ne!(first[0].seed, first[1].seed);
    assert_eq!(first[1].budget, Budget { time: None, effort: Some(3.0) });
    assert!(next(&mut campaign, 0).is_none());
}

#[test]
fn free_lanes_take_different_solutions_from_the_pool_and_the_time_that_is_left() {
    let (mut campaign, first) = start(settings(TIMED));
    end(&mut campaign, 6, &first[0], solution(0, 5, 0));
    let early = next(&mut campaign, 6).unwrap();
    end(&mut campaign, 7, &first[1], solution(0, 7, 0));
    let late = next(&mut campaign, 7).unwrap();
    assert_eq!(early.strategy.name, "polish");
    assert_eq!([early.start, late.start], [Some(solution(0, 5, 0)), Some(solution(0, 7, 0))]);
    assert_eq!([early.budget.time, late.budget.time], [2, 1].map(|s| Some(Duration::from_secs(s))));
}

#[test]
fn an_infeasible_incumbent_calls_for_other_members() {
    let (mut campaign, first) = start(settings(TIMED));
    end(&mut campaign, 6, &first[0], solution(2, 0, 0));
    end(&mut campaign, 6, &first[1], solution(1, 9, 0));
    let task = next(&mut campaign, 6).unwrap();
    assert_eq!((task.strategy.name.as_str(), task.start), ("repair", Some(solution(1, 9, 0))));
}

#[test]
fn reaching_the_target_cancels_the_other_tasks_and_waits_for_them() {
    let (mut campaign, first) = start(Settings { target: Cost::new(0, 5), ..settings(TIMED) });
    tell(&mut campaign, Message::Improved(first[1].id, found(solution(0, 5, 0))));
    assert!(campaign.is_stopping());
    end(&mut campaign, 1, &first[1], solution(0, 5, 0));
    assert!(!campaign.is_finished() && next(&mut campaign, 1).is_none());
    end(&mut campaign, 1, &first[0], solution(0, 4, 0));
    assert!(campaign.is_finished());
    assert_eq!(campaign.incumbent().cost, Cost::new(0, 4));
    assert_eq!(campaign.statistics().first_feasible, Some(Duration::from_secs(1)));
}

#[test]
fn a_counted_campaign_ends_the_same_whatever_order_its_outcomes_come_in() {
    for second_cost in [4, 5] {
        for order in [[0, 1], [1, 0]] {
            let (mut campaign, first) =
                start(Settings { target: Cost::new(0, 5), ..settings(COUNTED) });
            let bests = [solution(0, 5, 0), solution(0, second_cost, 1)];
            for lane in order {
                tell(&mut campaign, Message::Improved(first[lane].id, found(bests[lane].clone())));
                assert_eq!(campaign.news(), None);
                end(&mut campaign, 1, &first[lane], bests[lane].clone());
            }
            assert!(campaign.is_finished());
            assert_eq!(campaign.incumbent().solution, bests[0]);
        }
    }
}

#[test]
fn failed_damaged_repeated_and_worse_outcomes_cost_nothing() {
    let (mut campaign, first) =
        start(Settings { from: Some(solution(0, 3, 0)), ..settings(TIMED) });
    assert_eq!(first[0].start, Some(solution(0, 3, 0)));
    tell(&mut campaign, Message::Ended(first[0].id, Err("it broke".into())));
    end(&mut campaign, 6, &first[1], Solution::pack(&()));
    end(&mut campaign, 6, &first[1], solution(0, 9, 0));
    let last = next(&mut campaign, 6).unwrap();
    end(&mut campaign, 8, &last, solution(0, 8, 0));
    assert!(campaign.is_finished());
    assert_eq!(campaign.incumbent().cost, Cost::new(0, 3));
    assert_eq!(campaign.statistics().faults.len(), 2);
    assert_eq!(campaign.statistics().members[0].work.moves, 10);
}

#[test]
fn strategies_that_keep_failing_are_given_up() {
    let mut campaign = Campaign::new(Arc::new(Toy), settings(TIMED)).unwrap();
    let mut names = Vec::new();
    while let Some(task) = next(&mut campaign, 1) {
        tell(&mut campaign, Message::Ended(task.id, Err("it broke".into())));
        names.push(task.strategy.name);
    }
    assert_eq!(names, [["first"; 3], ["repair"; 3]].concat());
    assert!(campaign.is_finished());
}

#[test]
fn a_claimed_cost_is_not_believed() {
    let (mut campaign, first) = start(settings(TIMED));
    let boast = Found { solution: solution(0, 8, 0), claimed: Cost::ZERO };
    tell(&mut campaign, Message::Improved(first[0].id, boast));
    assert!(!campaign.is_stopping());
    assert_eq!(campaign.news(), Some(Cost::new(0, 8)));
}

#[test]
fn a_solution_that_meets_another_tasks_bound_ends_the_campaign() {
    let (mut campaign, first) = start(settings(TIMED));
    tell(&mut campaign, Message::Proved(first[0].id, Cost::new(0, 5)));
    tell(&mut campaign, Message::Improved(first[1].id, found(solution(0, 6, 0))));
    assert!(!campaign.is_stopping());
    tell(&mut campaign, Message::Improved(first[1].id, found(solution(0, 5, 0))));
    assert!(campaign.is_stopping());
}

#[test]
fn a_bound_that_a_solution_contradicts_is_dropped() {
    for order in [[0, 1], [1, 0]] {
        let (mut campaign, first) = start(settings(TIMED));
        let messages = [
            Message::Proved(first[0].id, Cost::new(0, 5)),
            Message::Improved(first[1].id, found(solution(0, 4, 0))),
        ];
        order.into_iter().for_each(|index| tell(&mut campaign, messages[index].clone()));
        assert!(!campaign.is_stopping());
        assert_eq!((campaign.bound(), campaign.statistics().faults.len()), (None, 1));
    }
}

#[test]
fn a_stale_patch_is_replayed_and_statistics_reach_the_next_tasks() {
    let portfolio = vec![Share { strategy: Strategy::new("toy", "patching"), share: 1.0 }];
    let (mut campaign, first) =
        start(Settings { from: Some(solution(0, 20, 0)), portfolio, ..settings(TIMED) });
    for (task, soft) in first.iter().zip([15, 17]) {
        let kinds = [("days".into(), KindStatistics { calls: 3, ..Default::default() })].into();
        let outcome =
            Outcome { kinds, ..Outcome::new(found(solution(0, soft, 0)), Work::default()) };
        tell(&mut campaign, Message::Ended(task.id, Ok(outcome)));
    }
    assert_eq!(campaign.incumbent().cost, Cost::new(0, 12));
    let task = next(&mut campaign, 1).unwrap();
    assert_eq!(task.kinds["days"].calls, 6);
    assert!(task.other.is_some() && task.other != task.start);
}
