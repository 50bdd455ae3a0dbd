//! The engines against the plain evaluator and brute force, and that against a count for each unit of time.

use slotwright_anneal::{Landscape, Proposal};
use slotwright_common::{Cost, Overrides, Random, Source};
use slotwright_kit::Search as _;
use slotwright_kit::single::{Files, Rules};
use slotwright_kit::testing::{
    assert_neighbourhoods_gain, assert_proves, assert_settings_are_read, assert_walks_in_legs,
    maxsat, run, task,
};

use crate::model::{Job, Machine, Schedule, Step, Time};
use crate::search::Search;
use crate::{example, present, read};

/// Its capacity goes up and down, and may be 0. With `end`, the last step is that long.
fn random_machine(seed: u64, jobs: usize, end: Time) -> Machine {
    let (mut random, mut steps, mut from) = (Random::new(seed), Vec::new(), 0);
    for _ in 0..jobs / 2 + 1 {
        let to = from + 1 + random.below(4) as Time;
        steps.push(Step { from, to, capacity: random.below(4) as i32 });
        from = to;
    }
    steps.push(Step { from, to: from + end, capacity: 1 + random.below(2) as i32 });
    let job =
        |_| Job { duration: 1 + random.below(4) as Time, due: random.below(2 * jobs) as Time };
    Machine { id: "test".into(), steps, jobs: (0..jobs).map(job).collect() }
}

fn capacity(machine: &Machine, time: Time) -> i64 {
    machine
        .steps
        .iter()
        .find(|it| (it.from..it.to).contains(&time))
        .map_or(0, |it| it.capacity.into())
}

/// The best of all valid schedules.
fn brute_force(machine: &Machine, schedule: &mut Schedule, next: usize) -> Option<Cost> {
    let cost = machine.score(schedule).cost;
    if cost.hard > (schedule.len() - next) as i64 {
        return None;
    } else if next == schedule.len() {
        return Some(cost);
    }
    let costs = (0..machine.steps.last().unwrap().to).filter_map(|start| {
        schedule.raw[next] = Some(start);
        brute_force(machine, schedule, next + 1)
    });
    let least = costs.min();
    schedule.raw[next] = None;
    least
}

#[test]
fn the_overload_is_the_sum_over_each_unit_of_time() {
    for seed in 0..50 {
        let (machine, mut random) = (random_machine(seed, 10, 5), Random::new(seed));
        let schedule: Schedule = (0..10).map(|_| Some(random.below(25) as Time)).collect();
        let load = |time| {
            let jobs = machine.jobs.iter().zip(&schedule);
            jobs.filter(|(job, start)| (0..job.duration).contains(&(time - start.unwrap()))).count()
                as i64
        };
        let overload: i64 =
            (0..30).map(|time| (load(time) - capacity(&machine, time)).max(0)).sum();
        assert_eq!(machine.score(&schedule).cost.hard, overload, "seed {seed}");
    }
}

#[test]
fn incremental_costs_match_plain_ones_after_every_move() {
    let (mut valid, mut overrun) = (0, 0);
    for seed in 0..40 {
        let (machine, mut random) =
            (random_machine(seed, 5 + seed as usize, 100), Random::new(seed));
        let mut search = Search::new(&machine, &machine.blank(), Overrides::NONE);
        for step in 0..1000 {
            let (before, threshold) = (search.cost(), random.pick(&[0.0, 0.0, 0.0, 3.0]).unwrap());
            let aim = search.aim(&mut random);
            if search.propose(aim, &mut random, threshold) == Proposal::Acceptable {
                search.commit();
                search.remember();
                let (own, plain) =
                    (search.cost(), machine.score(&search.remembered().unpack().unwrap()).cost);
                assert!(
                    own.soft == plain.soft && own.hard >= plain.hard,
                    "seed {seed}, step {step}"
                );
                assert!(own.hard != before.hard || (own.soft - before.soft) as f64 <= threshold);
                *(if own.is_feasible() { &mut valid } else { &mut overrun }) += 1;
            }
        }
    }
    assert!(valid > 300 && overrun > 300, "{valid} valid, {overrun} overrun");
}

#[test]
fn maxsat_proves_and_annealing_mostly_reaches_the_optimum_of_brute_force() {
    let (mut impossible, mut costly, mut missed) = (0, 0, 0);
    for seed in 0..60 {
        let machine = random_machine(seed, 4, [4, 9][seed as usize % 2]);
        let optimum = brute_force(&machine, &mut machine.blank(), 0);
        impossible += usize::from(optimum.is_none());
        costly += usize::from(optimum > Some(Cost::ZERO));
        assert_proves(&machine, &maxsat(&machine, "auto-auto/cores/batsat"), optimum, seed);
        let Some(optimum) = optimum else { continue };
        let annealed = run(&machine, &task("anneal", "cool", 0.01));
        missed += usize::from(annealed.best.claimed != optimum);
        assert!(machine.count().is_none() && machine.bound() <= optimum.soft, "seed {seed}");
    }
    assert!(impossible > 1 && costly > 20, "{impossible} impossible, {costly} costly");
    assert!(missed < 6, "{missed} missed");
}

#[test]
fn rebuilding_delays_no_job_and_the_due_time_rule_costs_nothing() {
    let mut gains = 0;
    for seed in 0..50 {
        let (machine, mut random) = (random_machine(seed, 20, 100), Random::new(seed));
        let mut order: Vec<_> = machine.jobs.indices().collect();
        random.shuffle(&mut order);
        let built = machine.build(order);
        let mut rebuilt = machine.rebuild(&built);
        assert!(
            rebuilt.iter().zip(&built).all(|(new, old)| new.is_some() && new <= old),
            "seed {seed}"
        );
        let before = machine.score(&rebuilt).cost;
        machine.apply_due_time_rule(&mut rebuilt);
        let after = machine.score(&rebuilt).cost;
        assert!(after.is_feasible() && after <= before, "seed {seed}");
        gains += usize::from(after < before);
    }
    assert!(gains > 25, "{gains}");
}

#[test]
fn the_bars_of_a_valid_schedule_lie_side_by_side_under_the_curve() {
    for seed in 0..30 {
        let machine = random_machine(seed, 20, 100);
        let bars = present::bars(&machine, &machine.rebuild(&machine.blank()));
        let mut cells: Vec<_> =
            bars.iter().flat_map(|bar| bar.time.clone().map(|time| (time, bar.lane))).collect();
        assert!(cells.iter().all(|&(time, lane)| (lane as i64) < capacity(&machine, time as Time)));
        cells.sort_unstable();
        cells.dedup();
        assert_eq!(cells.len(), machine.work() as usize, "seed {seed}");
    }
}

#[test]
fn every_kind_of_neighbourhood_holds_the_schedule_and_gains_what_its_formula_says() {
    let machine = random_machine(3, 30, 100);
    assert_neighbourhoods_gain(&machine, &machine.build(machine.jobs.indices()));
}

#[test]
fn an_example_reads_back_as_it_was() {
    for size in [2, 120, 10_000] {
        let machine = example::machine(Some(size), 1);
        assert_eq!(read::read(&Source::from_text("a", &machine.pack())).unwrap().instance, machine);
    }
}

#[test]
fn every_setting_of_annealing_is_read() {
    let instances = (0..4).map(|seed| example::machine(Some(40), seed));
    assert_settings_are_read(instances, "anneal", &["cool"], 0.002);
}

#[test]
fn a_cooling_goes_on_from_leg_to_leg_on_any_number_of_lanes() {
    assert_walks_in_legs(&example::machine(Some(60), 1), 0.005);
}
