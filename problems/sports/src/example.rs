//! A made-up league of any size, built around a timetable that keeps its hard constraints.

use std::ops::RangeInclusive;

use slotwright_common::Random;
use slotwright_kit::single::Rules;

use crate::model::{
    Bounds, Constraint, ConstraintKind, Game, League, MOST_TEAMS, Timetable, UNLIMITED, Venue,
    below,
};

pub const SIZES: RangeInclusive<usize> = 4..=MOST_TEAMS;
const TYPICAL_SIZE: usize = 12;
const STARTS: [&str; 16] = [
    "Ash", "Bram", "Cold", "Dun", "Elm", "Fen", "Grey", "Hazel", "Ivy", "Kings", "Long", "Mill",
    "North", "Oak", "Pen", "Rook",
];
const ENDS: [&str; 6] = ["ford", "wick", "by", "mouth", "field", "stow"];
const CLUBS: [&str; 4] = ["Town", "Rovers", "United", "Athletic"];

/// The league, and that timetable. An odd size is rounded up.
pub fn league(size: Option<usize>, seed: u64) -> (League, Timetable) {
    let (size, random) = (size.unwrap_or(TYPICAL_SIZE).next_multiple_of(2), &mut Random::new(seed));
    let name = |team: usize| {
        let end = ENDS[(team + team / STARTS.len()) % ENDS.len()];
        format!("{}{end} {}", STARTS[team % STARTS.len()], CLUBS[random.below(CLUBS.len())])
    };
    let mut league = League {
        id: format!("Example-{size}-{seed}"),
        teams: (0..size).map(name).collect(),
        slots: (1..2 * size - 1).map(|round| format!("Round {round}")).collect(),
        is_phased: true,
        ..League::default()
    };
    let planted = circle(&league, random);
    league.constraints = wishes(&league, random);
    // Half of those that the timetable meets become hard, apart from the general ones.
    let counter = crate::evaluate::Counter::new(&league, &planted);
    let is_met = |it: &Constraint| {
        it.points()
            .into_iter()
            .filter_map(|point| counter.count(it, point))
            .all(|count| it.bounds.deviation(count) == 0)
    };
    let harden = |it: &Constraint| match it.kind {
        ConstraintKind::Br2 | ConstraintKind::Fa2 | ConstraintKind::Se1 => it.clone(),
        ConstraintKind::Ca3 { span: 3, .. } if is_met(it) => {
            Constraint { required: true, penalty: 1, ..it.clone() }
        }
        _ if is_met(it) && random.chance(0.5) => {
            Constraint { required: true, penalty: 1, ..it.clone() }
        }
        _ => it.clone(),
    };
    league.constraints = league.constraints.iter().map(harden).collect();
    (league, planted)
}

/// The circle method, with the teams in a random order. The second half begins with the return of round 2.
fn circle(league: &League, random: &mut Random) -> Timetable {
    let (mut teams, rounds): (Vec<usize>, _) =
        ((0..league.teams.len()).collect(), league.teams.len() - 1);
    random.shuffle(&mut teams);
    let mut timetable = league.blank();
    for (round, step) in
        (0..rounds).flat_map(|round| (0..=rounds / 2).map(move |step| (round, step)))
    {
        let other = if step == 0 { rounds } else { (round + rounds - step) % rounds };
        let game = Game { home: teams[(round + step) % rounds], away: teams[other] };
        let game =
            if (if step == 0 { round } else { step }) % 2 == 0 { game } else { game.reversed() };
        timetable[league.id_of(game)] = Some(round);
        timetable[league.id_of(game.reversed())] = Some(rounds + (round + rounds - 1) % rounds);
    }
    timetable
}

/// In the order of their kinds, and all soft. The first teams are the strongest, and neighbours share a ground.
fn wishes(league: &League, random: &mut Random) -> Vec<Constraint> {
    let (teams, slots, everyone) = (league.teams.len(), league.slots.len(), league.all_teams());
    let (strong, last) = (below(teams / 3 + 1), 1 << (slots - 1));
    let at_most = |max: usize, penalty, venue, kind| Constraint {
        bounds: Bounds { min: 0, max: max as i64 },
        penalty,
        venue,
        ..league.loose(kind)
    };
    let mut wishes = Vec::new();
    for team in (0..teams).map(|team| 1 << team) {
        let closed = [0; 2].map(|_| Constraint {
            teams: team,
            slots: 1 << random.below(slots),
            ..at_most(0, 1, Venue::Home, ConstraintKind::Ca1)
        });
        wishes.extend(closed);
        wishes.extend([
            Constraint {
                teams: team,
                slots: below(3),
                ..at_most(1, 5, Venue::Either, ConstraintKind::Ca2 { opponents: strong })
            },
            Constraint {
                teams: team,
                ..at_most(2, 5, Venue::Either, ConstraintKind::Ca3 { opponents: strong, span: 4 })
            },
            Constraint {
                teams: team,
                slots: 1 << 1 | last,
                ..at_most(0, 5, Venue::Either, ConstraintKind::Br1)
            },
        ]);
    }
    for pair in (0..teams / 4).map(|pair| 2 * pair) {
        let (ground, derby) = (
            ConstraintKind::Ca4 { opponents: everyone, is_per_slot: true },
            league.legs((pair, pair + 1)),
        );
        let holiday = Constraint {
            slots: 1 << random.below(slots),
            ..league.loose(ConstraintKind::Ga1 { games: derby.into() })
        };
        wishes.extend([
            Constraint {
                teams: 0b11 << pair,
                slots: random.bits() & league.all_slots(),
                ..at_most(1, 5, Venue::Home, ground)
            },
            Constraint { bounds: Bounds { min: 1, max: 1 }, ..holiday },
        ]);
    }
    wishes.extend(
        [Venue::Home, Venue::Away].map(|venue| {
            at_most(2, 10, venue, ConstraintKind::Ca3 { opponents: everyone, span: 3 })
        }),
    );
    wishes.extend([
        at_most(4 * teams, 10, Venue::Either, ConstraintKind::Br2),
        at_most(2, 10, Venue::Home, ConstraintKind::Fa2),
        Constraint {
            bounds: Bounds { min: teams as i64 / 3, max: UNLIMITED },
            penalty: 10,
            ..league.loose(ConstraintKind::Se1)
        },
    ]);
    wishes.sort_by_key(|wish| wish.kind.number());
    wishes
}
