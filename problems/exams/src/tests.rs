//! The engines against the plain evaluator, and that against a count for each student.

use slotwright_anneal::{Landscape, Proposal};
use slotwright_common::{
    Cost, Overrides, Random, Share, Solving, Source, Span, Strategy, TASK_MEMORY, Task,
};
use slotwright_kit::single::{Definition, Files, Rules, repairer};
use slotwright_kit::testing::{
    assert_proves, assert_settings_are_read, assert_walks_in_legs, maxsat, muted, run, task,
};
use slotwright_kit::{Search as _, Solver};

use crate::model::{ExamId, Session, Student, Timetable, numbered, proximity};
use crate::search::Search;
use crate::{EXAMS, example, qubo};

pub fn session(
    periods: usize,
    exams: usize,
    students: impl IntoIterator<Item = Vec<usize>>,
) -> Session {
    let student = |exams: Vec<usize>| Student {
        name: "s".into(),
        exams: exams.into_iter().map(ExamId::new).collect(),
    };
    Session::new(
        "test".into(),
        numbered(periods),
        numbered(exams),
        students.into_iter().map(student).collect(),
    )
    .unwrap()
}

/// Students keep to a stretch of the exams, so that there are components, noise and twins.
pub fn random_session(seed: u64, periods: usize, exams: usize) -> Session {
    let mut random = Random::new(seed);
    let students = (0..1 + random.below(2 * exams)).map(|_| {
        let first = random.below(exams);
        (0..2 + random.below(3)).map(|_| (first + random.below(5)).min(exams - 1)).collect()
    });
    session(periods, exams, students)
}

/// The best of all complete timetables without a clash.
pub fn brute_force(session: &Session, timetable: &mut Timetable, next: usize) -> Option<i64> {
    if next == timetable.len() {
        return Some(session.cost(session.exams.indices(), timetable).soft);
    }
    let costs = (0..session.periods.len()).filter_map(|period| {
        let is_taken =
            |&(other, _): &(ExamId, i64)| other.index() < next && timetable[other] == Some(period);
        (!session.conflicts.raw[next].iter().any(is_taken)).then_some(())?;
        timetable.raw[next] = Some(period);
        brute_force(session, timetable, next + 1)
    });
    costs.min()
}

#[test]
fn the_cost_is_the_sum_over_each_students_pairs() {
    for seed in 0..50 {
        let (session, mut random) = (random_session(seed, 9, 12), Random::new(seed));
        let timetable: Timetable =
            (0..12).map(|_| Some(random.below(10)).filter(|&it| it < 9)).collect();
        let mut cost = Cost::new(timetable.iter().filter(|it| it.is_none()).count() as i64, 0);
        for student in &session.students {
            let periods: Vec<usize> =
                student.exams.iter().filter_map(|&exam| timetable[exam]).collect();
            for (at, a) in periods.iter().enumerate() {
                let price = |b: &usize| {
                    Cost::new((a == b).into(), [0, 16, 8, 4, 2, 1, 0, 0, 0][a.abs_diff(*b)])
                };
                cost += periods[..at].iter().map(price).sum();
            }
        }
        let agenda = session.agenda(&timetable);
        assert_eq!((session.score(&timetable).cost, agenda.cost), (cost, cost), "seed {seed}");
        assert_eq!(agenda.faults.iter().map(|it| it.cost).sum::<i64>(), cost.hard + cost.soft);
    }
}

#[test]
fn incremental_costs_match_plain_ones_after_every_move() {
    let (mut accepted, mut parts) = (0, 0);
    for seed in 0..60 {
        let (periods, exams) =
            ([1, 2, 3, 7, 13, 24][seed as usize % 6], [9, 40, 150][seed as usize / 6 % 3]);
        let (session, mut random) = (random_session(seed, periods, exams), Random::new(seed));
        let start = (0..exams).map(|_| random.chance(0.7).then(|| random.below(periods))).collect();
        let bundle = random.below(session.presolved().bundles().count());
        let mut search = Search::new(
            &session,
            session.presolved().part(&session, bundle).unwrap(),
            start,
            Overrides::NONE,
            &mut random,
        );
        parts += usize::from(bundle > 1);
        for step in 0..300 {
            let (before, threshold) = (search.cost(), random.pick(&[0.0, 9.0, 1e9]).unwrap());
            search.adapt(0.1, 1.0);
            let aim = search.aim(&mut random);
            if search.propose(aim, &mut random, threshold) == Proposal::Acceptable {
                search.commit();
                accepted += 1;
            }
            search.remember();
            let plain = session.score(&search.remembered().unpack().unwrap()).cost;
            assert_eq!(search.cost(), plain, "seed {seed}, step {step}");
            assert!(
                before.hard > 0 || (plain.soft - before.soft) as f64 <= threshold,
                "seed {seed}, step {step}"
            );
        }
    }
    assert!(accepted > 3000 && parts > 5, "{accepted} moves, {parts} parts");
}

#[test]
fn the_exact_engines_prove_the_optimum_of_brute_force() {
    let mut impossible = 0;
    for seed in 0..120 {
        let (periods, exams) = [(2, 7), (3, 8), (4, 7), (5, 6), (7, 5), (13, 4)][seed as usize % 6];
        let session = random_session(seed, periods, exams);
        let optimum = brute_force(&session, &mut session.blank(), 0).map(|soft| Cost::new(0, soft));
        impossible += usize::from(optimum.is_none());
        let exact = run(&session, &task("exact", "exact", 9.0));
        assert_proves(&session, &exact, optimum, seed);
        assert_proves(&session, &maxsat(&session, "auto-auto/cores/batsat"), optimum, seed);
        assert!(
            optimum.is_none_or(|it| session.count().is_none() && session.bound() <= it.soft),
            "seed {seed}"
        );
    }
    assert!((10..90).contains(&impossible), "{impossible}");
}

#[test]
fn neighbourhoods_complete_a_blank_timetable_and_improve_it() {
    let session = example::session(Some(14), 1);
    let mut repairer = repairer(&session, session.blank());
    let optimum = run(&session, &task("exact", "exact", 20.0)).best.claimed;
    let task = Task { target: Cost::new(0, optimum.soft * 3 / 2), ..task("lns", "lns", 20.0) };
    let best = slotwright_lns::search(&mut repairer, &task, &mut muted()).best;
    assert_eq!(best.claimed, session.score(&best.solution.unpack().unwrap()).cost);
    assert!((optimum..=task.target).contains(&best.claimed), "{}", best.claimed);
}

#[test]
fn the_published_qubo_example_has_its_penalty_and_its_optimum() {
    let pairs = [(0, 1, 100), (0, 2, 150), (1, 2, 200), (0, 3, 50), (3, 4, 2)];
    let session =
        session(3, 5, pairs.into_iter().flat_map(|(a, b, students)| vec![vec![a, b]; students]));
    let model = qubo::Model::new(&session, 0, TASK_MEMORY).unwrap();
    assert_eq!((model.penalty, model.qubo.bits()), (8032, 14));
    let energy =
        |bits: u32| model.qubo.energy(&(0..14).map(|bit| bits >> bit & 1 == 1).collect::<Vec<_>>());
    assert_eq!((0..1 << 14).map(energy).min(), Some(6416 - 5 * 8032));
    let sampled = run(&session, &task("qubo", "qubo", 0.001)).best;
    assert_eq!(
        [sampled.claimed, session.score(&sampled.solution.unpack().unwrap()).cost],
        [Cost::new(0, 6416); 2]
    );
}

#[test]
fn a_patch_brings_only_the_components_that_gain() {
    let session = session(3, 4, [vec![0, 1], vec![2, 3]]);
    let timetable = |periods: [usize; 4]| periods.map(Some).into_iter().collect::<Timetable>();
    let replayed =
        session.replay(&session.blank(), &timetable([0, 2, 0, 1]), timetable([1, 2, 2, 0]));
    assert_eq!(session.score(&replayed).cost, Cost::new(0, 2 * proximity(2)));
}

#[test]
fn each_component_has_a_stage_whose_cooling_is_cut_into_legs() {
    let solver = Solver::new(session(3, 5, [vec![0, 1, 2], vec![3, 4]]));
    let annealing = Share { strategy: Strategy::new("anneal", "anneal"), share: 1.0 };
    let stages = solver.plan(&[annealing], Overrides::NONE, 10.0).stages;
    let long: Vec<_> = stages.iter().filter(|it| it.members[0].span == Span::Contest).collect();
    let names: Vec<String> = long.iter().map(|it| it.members[0].strategy.name()).collect();
    assert_eq!(names, ["cool-1", "cool-2"]);
    assert!((long[0].share / long[1].share - 3.0).abs() < 1e-9, "the time follows the conflicts");
}

#[test]
fn a_packed_session_keeps_the_id_and_all_names() {
    let session = example::session(Some(40), 1);
    let archive = EXAMS.open(&Source::from_text("the instance", &session.pack())).unwrap();
    let read = archive.instance("Example-40-1").unwrap();
    assert_eq!(
        format!("{:?}", read.agenda(&read.blank()).unwrap()),
        format!("{:?}", session.agenda(&session.blank()))
    );
}

#[test]
fn every_setting_of_annealing_is_read() {
    let instances = [random_session(1, 4, 60), example::session(Some(40), 1)];
    assert_settings_are_read(instances, "anneal", &["cool"], 0.005);
}

#[test]
fn every_setting_of_the_sampler_is_read() {
    assert_settings_are_read([example::session(Some(20), 1)], "qubo", &["qubo"], 0.005);
}

#[test]
fn every_setting_of_the_exact_engines_is_read() {
    let sessions = || [14, 24].map(|size| example::session(Some(size), 1));
    assert_settings_are_read(sessions(), "exact", &["exact"], 0.01);
    assert_settings_are_read(sessions(), "lns", &["lns"], 0.03);
    assert_settings_are_read(sessions(), "maxsat", &["auto-auto/boosted/cadical"], 0.03);
}

#[test]
fn a_cooling_goes_on_from_leg_to_leg_on_any_number_of_lanes() {
    assert_walks_in_legs(&example::session(Some(60), 1), 0.005);
}
