//! The engines and the bounds against the plain evaluator and brute force.

use slotwright_common::{Clock, Cost, Minute, Overrides, Random, Source};
use slotwright_kit::Search as _;
use slotwright_kit::single::{Files, Rules};
use slotwright_kit::testing::{
    assert_costs_match, assert_neighbourhoods_gain, assert_proves, assert_settings_are_read,
    assert_walks_in_legs, maxsat, run, task,
};

use crate::model::{Candidate, Department, Level, Member, MemberId, Session, SessionId, Timetable};
use crate::search::Search;
use crate::{example, workbook};

/// Few values occur, so that there are candidates, fillers and sessions that are alike.
fn random_department(seed: u64, sessions: usize, members: usize, candidates: usize) -> Department {
    let mut random = Random::new(seed);
    let mut starts: Vec<u16> = (0..sessions).map(|_| random.below(2 * sessions) as u16).collect();
    starts.sort_unstable();
    let session = |(at, start): (usize, u16)| Session {
        name: format!("s{at}"),
        day: "day".into(),
        clock: Clock { start: Minute(start), end: Minute(start + 2) },
        room: None,
        places: candidates.div_ceil(sessions) + random.below(5) / 4,
    };
    let sessions = starts.into_iter().enumerate().map(session).collect();
    let levels = vec![
        Level { title: "senior".into(), min: random.below(2), max: 2 },
        Level { title: "junior".into(), min: 1 + random.below(2), max: 2 + random.below(2) },
    ];
    let mut department =
        Department { id: "test".into(), sessions, levels, ..Department::default() };
    for at in 0..members {
        let unavailable =
            department.sessions.indices().skip(1).filter(|_| random.chance(0.07)).collect();
        department.members.push(Member {
            name: format!("m{at}"),
            level: random.below(2),
            unavailable,
        });
    }
    for at in 0..candidates {
        let opponents = (0..members * 3 / 4)
            .filter(|_| random.chance(1.0 / members as f64))
            .map(MemberId::new)
            .collect();
        let supervisor = MemberId::new(random.below(members.div_ceil(2)));
        department.candidates.push(Candidate { name: format!("c{at}"), supervisor, opponents });
    }
    department
}

/// The best of all valid timetables: first the committees are tried, then the candidates' sessions.
fn brute_force(department: &Department, timetable: &mut Timetable, next: usize) -> Option<Cost> {
    let Some(candidate) = next.checked_sub(department.sessions.len()) else {
        let costs = (0..1u32 << department.members.len()).filter_map(|set| {
            let committee: Vec<_> =
                department.members.indices().filter(|it| set >> it.index() & 1 == 1).collect();
            (department.levels[1].deviation(committee.len()) == 0).then_some(())?;
            timetable.committees.raw[next] = committee;
            brute_force(department, timetable, next + 1)
        });
        return costs.min();
    };
    if candidate == department.candidates.len() {
        let cost = |breach| {
            let (rule, cost) = department.charge(breach);
            (!rule.required).then_some(Cost::new(0, cost))
        };
        return department.breaches(timetable).into_iter().map(cost).sum();
    }
    let costs = department.sessions.indices().filter_map(|session: SessionId| {
        timetable.sits(department.candidates.raw[candidate].supervisor, session).then_some(())?;
        timetable.sessions.raw[candidate] = Some(session);
        brute_force(department, timetable, next + 1)
    });
    costs.min()
}

#[test]
fn incremental_costs_match_plain_ones_after_every_move() {
    let mut accepted = 0;
    for seed in 0..30 {
        let (size, mut random) = (1 + seed as usize % 6, Random::new(seed));
        let department = random_department(seed, size, 4 * size, 3 * size);
        let start = Timetable {
            sessions: department
                .candidates
                .iter()
                .map(|_| Some(SessionId::new(random.below(size))))
                .collect(),
            committees: (0..size)
                .map(|_| department.members.indices().filter(|_| random.chance(0.2)).collect())
                .collect(),
        };
        let mut search = Search::new(&department, &start, Overrides::NONE, &mut random);
        accepted += assert_costs_match(&department, &mut search, (600, &[0.0, 2.0, 20.0]), seed);
    }
    assert!(accepted > 3000, "{accepted}");
}

#[test]
fn every_engine_and_bound_agrees_with_brute_force() {
    let (mut impossible, mut free, mut raised, mut missed) = (0, 0, 0, 0);
    for seed in 0..90 {
        let (sessions, members, candidates) = [(2, 6, 3), (3, 4, 4), (3, 5, 3)][seed as usize % 3];
        let department = random_department(seed, sessions, members, candidates);
        let optimum = brute_force(&department, &mut department.blank(), 0);
        assert_proves(&department, &maxsat(&department, "auto-auto/cores/batsat"), optimum, seed);
        let Some(optimum) = optimum else {
            impossible += 1;
            continue;
        };
        let run = |engine, name, effort| run(&department, &task(engine, name, effort));
        missed += usize::from(run("anneal", "cool", 0.01).best.claimed != optimum);
        let exact = run("exact", "exact", 9.0);
        let bound = exact.bound.unwrap();
        assert!(
            department.count().is_none() && department.bound() <= bound.soft && bound <= optimum,
            "seed {seed}"
        );
        assert_eq!(
            [exact.best.claimed, bound].map(|it| it == Cost::ZERO),
            [optimum == Cost::ZERO; 2],
            "seed {seed}"
        );
        free += usize::from(optimum == Cost::ZERO);
        raised += usize::from(bound.soft > department.bound().max(1));
    }
    assert!(
        impossible > 3 && free > 3 && raised > 3,
        "{impossible} impossible, {free} free, {raised} raised"
    );
    assert!(missed < 6, "annealing missed {missed}");
}

#[test]
fn every_kind_of_neighbourhood_holds_the_timetable_and_gains_what_its_formula_says() {
    let (department, planted) = example::department(Some(40), 2);
    assert_neighbourhoods_gain(&department, &planted);
}

#[test]
fn an_example_has_its_timetable_and_reads_back_as_it_was() {
    for (size, seed) in [(10, 1), (10, 2), (61, 3), (576, 1), (576, 2)] {
        let (department, planted) = example::department(Some(size), seed);
        let cost = department.score(&planted).cost;
        assert!(cost.is_feasible() && (seed % 2 == 1) == (cost.soft == 0), "{size} {seed}: {cost}");
        let read = workbook::open(&Source::from_text("a", &department.file())).unwrap();
        assert_eq!((read.instance, read.warnings), (department, vec![]));
    }
}

#[test]
fn every_setting_of_annealing_is_read() {
    let instances = (0..4).map(|seed| example::department(Some(60), 2 * seed).0);
    assert_settings_are_read(instances, "anneal", &["cool"], 0.002);
}

#[test]
fn a_cooling_goes_on_from_leg_to_leg_on_any_number_of_lanes() {
    assert_walks_in_legs(&example::department(Some(60), 2).0, 0.005);
}
