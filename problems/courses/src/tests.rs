//! The engines against the plain evaluator and brute force.

use index_vec::IndexVec;
use slotwright_anneal::{Landscape, Proposal};
use slotwright_common::{Budget, Cancellation, Cost, Muted, Random, Source, Strategy, Task};
use slotwright_kit::placing::{Encode, Files, Repairer, Rules, Search as _};
use slotwright_kit::solve_whole;
use slotwright_lns::{Aim, Neighbourhoods};
use slotwright_maxsat::{Assignment, Backend, Limit, Observer, Start, minimise};

use crate::model::{Event, EventId, Place, Room, RoomId, SLOTS, StudentId, Timetable, Week, bits};
use crate::search::Search;
use crate::{example, tim};

/// Its events may use some of these slots.
fn random_week(seed: u64, events: usize, rooms: usize, slots: u64) -> Week {
    let mut random = Random::new(seed);
    let students = 3 + events / 3;
    let room =
        |_| Room { seats: 2 + random.below(students), features: vec![random.chance(0.8), true] };
    let rooms: IndexVec<RoomId, Room> = (0..rooms).map(room).collect();
    let event = |id: usize| Event {
        students: (0..students)
            .filter(|_| random.chance(2.0 / students as f64))
            .map(StudentId::new)
            .collect(),
        features: vec![random.chance(0.2), random.chance(0.5)],
        slots: slots & (random.bits() | random.bits()),
        successors: (id + 1..events)
            .filter(|_| random.chance(0.5 / events as f64))
            .map(EventId::new)
            .collect(),
    };
    Week::new("test".into(), rooms, (0..events).map(event).collect(), students, true)
}

fn task(name: &str, effort: f64) -> Task {
    Task::new(Strategy::new("", name), 1, Budget { time: None, effort: Some(effort) })
}

fn muted() -> Muted {
    Muted(Cancellation::default())
}

/// The best of all valid timetables.
fn brute_force(week: &Week, timetable: &mut Timetable, next: usize) -> Option<Cost> {
    let cost = week.score(timetable).cost;
    if cost.hard > (timetable.len() - next) as i64 {
        return None;
    } else if next == timetable.len() {
        return Some(cost);
    }
    let places = bits(week.events.raw[next].slots)
        .flat_map(|slot| week.rooms.indices().map(move |room| Place { slot, room }));
    let costs = places.filter_map(|place| {
        timetable.raw[next] = Some(place);
        brute_force(week, timetable, next + 1)
    });
    let least = costs.min();
    timetable.raw[next] = None;
    least
}

#[test]
fn incremental_costs_match_plain_ones_after_every_move() {
    let mut accepted = 0;
    for seed in 0..30 {
        let (events, rooms, slots) =
            [(12, 1, 0x7fff), (40, 3, 0x3ffff), (90, 4, (1 << SLOTS) - 1)][seed as usize % 3];
        let (week, mut random) = (random_week(seed, events, rooms, slots), Random::new(seed));
        let start = (0..events)
            .map(|_| {
                Some(Place { slot: random.below(SLOTS), room: RoomId::new(random.below(rooms)) })
            })
            .collect();
        let mut search = Search::new(&week, &start);
        for step in 0..1500 {
            search.adapt(0.1, 1.0);
            let threshold = random.pick(&[0.0, 2.0, 20.0]).unwrap();
            if search.propose(&mut random, threshold) == Proposal::Acceptable {
                search.commit();
                search.remember();
                accepted += 1;
                assert_eq!(
                    search.cost(),
                    week.score(&search.remembered().unpack().unwrap()).cost,
                    "seed {seed}, step {step}"
                );
            }
        }
    }
    assert!(accepted > 3000, "{accepted}");
}

#[test]
fn maxsat_proves_the_optimum_of_brute_force() {
    let (mut impossible, mut costly) = (0, 0);
    for seed in 0..60 {
        let week = random_week(seed, 4, 1 + seed as usize % 2, 0b11_1110_0000);
        let optimum = brute_force(&week, &mut week.blank(), 0);
        (impossible, costly) = (
            impossible + usize::from(optimum.is_none()),
            costly + usize::from(optimum > Some(Cost::ZERO)),
        );
        let configuration =
            ["auto-auto/cores/batsat", "S-C/lazy/cadical"][seed as usize / 2 % 2].parse().unwrap();
        let start = (week.blank(), week.score(&week.blank()).cost);
        let outcome = solve_whole(&week, configuration, start, &task("", 9.0), &mut muted());
        let found = week.score(&outcome.best.solution.unpack().unwrap()).cost;
        assert_eq!(
            outcome.bound.unwrap_or_default(),
            optimum.unwrap_or(Cost::new(1, 0)),
            "seed {seed}"
        );
        assert_eq!(Some(found).filter(|cost| cost.is_feasible()), optimum, "seed {seed}");
        assert!(optimum.is_none() || week.count().is_none(), "seed {seed}");
    }
    assert!(impossible > 3 && costly > 20, "{impossible} impossible, {costly} costly");
}

#[test]
fn every_kind_of_neighbourhood_holds_the_timetable_and_gains_what_its_formula_says() {
    struct Last(Option<(Assignment, u128)>);
    impl Observer for Last {
        fn model(&mut self, model: &Assignment, cost: u128) {
            self.0 = Some((model.clone(), cost));
        }
    }
    let ((week, _), mut random) = (example::week(Some(60), 1), Random::new(1));
    let rough = Task { target: Cost::new(0, i64::MAX), ..task("cool", 1.0) };
    let start = week.run(week.blank(), &rough, &mut muted()).unwrap().best;
    let limit = || Limit::new(task("", 0.02).budget, Cancellation::default());
    for (kind, name) in Week::NEIGHBOURHOODS.iter().enumerate() {
        let mut repairer = Repairer::new(&week, start.solution.unpack().unwrap());
        for size in 1..=8 {
            let open = repairer
                .open(kind, Aim::Trade, 0.05 * f64::from(size), &mut limit(), &mut random)
                .unwrap();
            let (before, mut last) = (repairer.cost(), Last(None));
            let from = Start { below: Some(open.cost), phases: open.current, seed: 1 };
            minimise(
                open.formula,
                &from,
                slotwright_maxsat::Strategy::Linear,
                Backend::Batsat,
                &mut limit(),
                &mut last,
            );
            let Some((model, cost)) = last.0 else { continue };
            repairer.adopt(&model);
            assert_eq!(before - repairer.cost(), Cost::new(0, (open.cost - cost) as i64), "{name}");
        }
        assert!(repairer.cost() < start.claimed, "{name}");
    }
}

#[test]
fn an_example_has_a_perfect_timetable_and_reads_back_as_it_was() {
    for size in [10, 35, 200] {
        let (week, planted) = example::week(Some(size), size as u64);
        let (read, _) = tim::read(&Source::from_text("the instance", &week.dossier())).unwrap();
        assert_eq!((read.score(&planted).cost, &read.id), (Cost::ZERO, &week.id));
        assert!(read.file() == week.file());
    }
}
