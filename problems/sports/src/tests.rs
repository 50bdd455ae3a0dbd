//! The engines against the plain evaluator and brute force.

use slotwright_common::{Cost, Overrides, Random, Source};
use slotwright_kit::single::{Files, Rules};
use slotwright_kit::testing::{
    assert_costs_match, assert_neighbourhoods_gain, assert_proves, assert_walks_in_legs, maxsat,
    run, task,
};

use crate::model::{
    Bounds, Constraint, ConstraintKind, GameId, League, Timetable, UNLIMITED, Venue,
};
use crate::round_robin::{complete, is_complete};
use crate::search::{Goal, Search};
use crate::{example, robinx};

/// Two constraints of each kind, of which about this share are hard.
fn random_league(seed: u64, teams: usize, hard: f64) -> League {
    let names = |count| (0..count).map(|number: usize| number.to_string()).collect();
    let mut league = League {
        id: "test".into(),
        teams: names(teams),
        slots: names(2 * teams - 2),
        is_phased: seed.is_multiple_of(2),
        ..League::default()
    };
    let mut random = Random::new(seed);
    for number in (0..18).map(|at| at / 2) {
        let [own, some, slots] = [league.all_teams(), league.all_teams(), league.all_slots()]
            .map(|all| all & random.bits());
        let (opponents, span) =
            (if random.chance(0.4) { league.all_teams() } else { some }, 1 + random.below(4));
        let venue = random.pick(&[Venue::Home, Venue::Away, Venue::Either]).unwrap();
        let (min, games) = (
            random.below(3) as i64 / 2,
            league.games().map(|(id, _)| id).filter(|_| random.chance(0.2)).collect(),
        );
        let bounds = Bounds { min, max: min + random.below(3) as i64 };
        let at_most = |max| Bounds { min: 0, max };
        let of = |kind| Constraint { teams: own, slots, venue, bounds, ..league.loose(kind) };
        let constraint = match number {
            0 => of(ConstraintKind::Ca1),
            1 => of(ConstraintKind::Ca2 { opponents }),
            2 => Constraint {
                slots: league.all_slots(),
                bounds: if min == 0 { at_most(span as i64 - 1) } else { bounds },
                ..of(ConstraintKind::Ca3 { opponents, span })
            },
            3 => of(ConstraintKind::Ca4 { opponents, is_per_slot: span > 2 }),
            4 => Constraint { slots, bounds, ..league.loose(ConstraintKind::Ga1 { games }) },
            5 => Constraint {
                bounds: Bounds { min: min * bounds.max, ..bounds },
                ..of(ConstraintKind::Br1)
            },
            6 => Constraint {
                venue: Venue::Either,
                bounds: at_most(span as i64),
                ..of(ConstraintKind::Br2)
            },
            7 => Constraint { bounds: at_most(min), ..of(ConstraintKind::Fa2) },
            _ => Constraint {
                teams: own,
                bounds: Bounds { min: span as i64, max: UNLIMITED },
                ..league.loose(ConstraintKind::Se1)
            },
        };
        league.constraints.push(Constraint {
            required: random.chance(hard),
            penalty: 1 + random.below(5) as i64,
            ..constraint
        });
    }
    league
}

/// The best of all valid timetables. `busy` has each slot's teams.
fn brute_force(
    league: &League,
    timetable: &mut Timetable,
    busy: &mut [u64],
    next: usize,
) -> Option<Cost> {
    if next == timetable.len() {
        return Some(league.score(timetable).cost).filter(|cost| cost.is_feasible());
    }
    let teams = league.game(GameId::new(next)).teams();
    let costs = (0..league.slots.len()).filter_map(|slot| {
        (busy[slot] & teams == 0).then_some(())?;
        (timetable.raw[next], busy[slot]) = (Some(slot), busy[slot] | teams);
        let cost = brute_force(league, timetable, busy, next + 1);
        busy[slot] ^= teams;
        cost
    });
    costs.min()
}

#[test]
fn any_timetable_is_completed_to_a_round_robin_that_keeps_the_phases() {
    for (seed, teams) in (0..).zip([2, 2, 4, 4, 6, 6, 10, 18, 20, 32, 32]) {
        let (mut league, mut random) = (random_league(seed, teams, 0.0), Random::new(seed));
        league.constraints.clear();
        let whole = complete(&league, &league.blank(), &mut random);
        assert!(
            is_complete(&league, &whole) && league.score(&whole).cost == Cost::ZERO,
            "seed {seed}"
        );
        let mut damaged = whole.clone();
        damaged.raw[0] = None;
        assert_eq!(complete(&league, &damaged, &mut random), whole, "seed {seed}");
        let noise: Timetable = whole.iter().map(|_| Some(random.below(2 * teams - 2))).collect();
        assert!(is_complete(&league, &complete(&league, &noise, &mut random)), "seed {seed}");
    }
}

#[test]
fn incremental_costs_match_plain_ones_after_every_move() {
    let mut accepted = 0;
    for seed in 0..30 {
        let (league, mut random) =
            (random_league(seed, [2, 4, 6, 8, 10][seed as usize % 5], 0.3), Random::new(seed));
        let mut search =
            Search::new(&league, &league.blank(), Goal::Best, Overrides::NONE, &mut random);
        accepted += assert_costs_match(&league, &mut search, (400, &[0.0, 10.0, 1e9]), seed);
    }
    assert!(accepted > 3000, "{accepted}");
}

#[test]
fn maxsat_proves_and_annealing_reaches_the_optimum_of_brute_force() {
    let mut impossible = 0;
    for seed in 0..24 {
        let league = random_league(seed, 4, 0.1);
        let optimum = brute_force(&league, &mut league.blank(), &mut [0; 6], 0);
        impossible += usize::from(optimum.is_none());
        let configuration = ["auto-auto/cores/batsat", "S-C/lazy/cadical"][seed as usize / 2 % 2];
        assert_proves(&league, &maxsat(&league, configuration), optimum, seed);
        let annealed = run(&league, &task("anneal", "cool", 0.02)).best;
        assert_eq!(
            Some(annealed.claimed).filter(|cost| cost.is_feasible()),
            optimum,
            "seed {seed}"
        );
    }
    assert!((2..18).contains(&impossible), "{impossible}");
}

#[test]
fn every_kind_of_neighbourhood_holds_the_timetable_and_gains_what_its_formula_says() {
    let league = random_league(1, 8, 0.0);
    assert_neighbourhoods_gain(&league, &complete(&league, &league.blank(), &mut Random::new(1)));
}

#[test]
fn an_example_has_a_valid_timetable_and_every_league_reads_back_as_it_was() {
    let examples = [4, 7, 12, 32].map(|size| example::league(Some(size), size as u64));
    for (league, planted) in &examples {
        assert!(league.score(planted).cost.is_feasible(), "{}", league.id);
    }
    for league in examples
        .into_iter()
        .map(|(league, _)| league)
        .chain((0..9).map(|seed| random_league(seed, 6, 0.5)))
    {
        let mut read = robinx::read(&Source::from_text("a", &league.file())).unwrap().instance;
        read.constraints.iter_mut().for_each(|constraint| constraint.line = 0);
        assert_eq!(read.constraints, league.constraints);
        assert_eq!(
            (read.id, read.teams, read.is_phased),
            (league.id, league.teams, league.is_phased)
        );
    }
}

#[test]
fn a_cooling_goes_on_from_leg_to_leg_on_any_number_of_lanes() {
    assert_walks_in_legs(&example::league(Some(10), 1).0, 0.005);
}
