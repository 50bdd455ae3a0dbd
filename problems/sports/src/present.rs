//! A timetable in people's terms: a fixture list, and sentences for constraints and their faults.
//!
//! RobinX's slots are called rounds here. A league has no days, so its rounds form one line.

use slotwright_common::{
    Agenda, Demand, Entry, Fact, Fault, Field, Layout, Mark, Owner, Role, RoleKind, bits, count,
    some_of,
};
use slotwright_kit::single::Rules;

use crate::evaluate::{Breach, Cause};
use crate::model::{
    Bounds, Constraint, ConstraintKind, Game, GameId, League, Point, Timetable, UNLIMITED, Venue,
    has,
};

pub const ROUND: &str = "Round";
const HOME: &str = "Home";
const AWAY: &str = "Away";
pub const SIDES: [&str; 2] = [HOME, AWAY];

pub fn agenda(league: &League, timetable: &Timetable) -> Agenda {
    let mut entries: Vec<Entry> =
        league.games().map(|(id, game)| league.entry(game, timetable[id])).collect();
    entries.sort_by_key(|entry| entry.slots.start);
    Agenda {
        title: league.id.clone(),
        cost: league.score(timetable).cost,
        roles: vec![Role::new("Team", RoleKind::Other)],
        entry_header: "Game",
        fields: &[Field::Fact(ROUND), Field::Fact(HOME), Field::Fact(AWAY)],
        owners: league.teams.iter().map(|name| Owner { name: name.clone(), role: 0 }).collect(),
        entries,
        faults: league
            .breaches(timetable)
            .iter()
            .map(|breach| league.fault(timetable, breach))
            .collect(),
        layout: Layout::Programme,
        ..Agenda::default()
    }
    .with_periods("", league.slots.clone())
}

/// Puts bounds into words: `at most 2`, `exactly 1`.
fn limit(Bounds { min, max }: Bounds) -> String {
    match (min, max) {
        (_, 0) => "none".into(),
        (0, _) => format!("at most {max}"),
        (_, UNLIMITED) => format!("at least {min}"),
        _ if min == max => format!("exactly {min}"),
        _ => format!("from {min} to {max}"),
    }
}

impl League {
    fn title(&self, game: Game) -> String {
        format!("{} v {}", self.teams[game.home], self.teams[game.away])
    }

    fn entry(&self, game: Game, slot: Option<usize>) -> Entry {
        let (home, away) = (&self.teams[game.home], &self.teams[game.away]);
        let brief = |team| if team == game.home { away.clone() } else { format!("@{home}") };
        let round = slot.map(|slot| Fact::new(ROUND, &self.slots[slot]));
        Entry {
            subject: home.clone(),
            owners: bits(game.teams()).collect(),
            briefs: bits(game.teams()).map(brief).collect(),
            facts: [Fact::new(HOME, home), Fact::new(AWAY, away)]
                .into_iter()
                .chain(round)
                .collect(),
            ..Entry::single(self.title(game), self.title(game), slot)
        }
    }

    fn team_names(&self, teams: u64) -> String {
        match bits(teams).map(|team| &self.teams[team]).collect::<Vec<_>>()[..] {
            [] => "nobody".into(),
            [a, b] => format!("{a} and {b}"),
            _ if teams == self.all_teams() => "All teams".into(),
            ref names => some_of(names),
        }
    }

    /// Puts a set of slots into words, with a space before them. The whole season needs no words.
    fn period(&self, slots: u64) -> String {
        let members: Vec<usize> = bits(slots).collect();
        match members[..] {
            [] => " in no round".into(),
            _ if slots == self.all_slots() => String::new(),
            [first, _, .., last] if last - first < members.len() => {
                format!(" from {} to {}", self.slots[first], self.slots[last])
            }
            _ => format!(
                " in {}",
                some_of(&members.iter().map(|&it| &self.slots[it]).collect::<Vec<_>>())
            ),
        }
    }

    /// Says whom a count is about, and what is counted: `Team 3`, and `home games in Round 4`.
    fn subject(&self, constraint: &Constraint, Point { teams, slots }: Point) -> (String, String) {
        let venue = match constraint.venue {
            Venue::Home => "home ",
            Venue::Away => "away ",
            Venue::Either => "",
        };
        let (opponents, period) =
            (constraint.kind.opponents() & self.all_teams(), self.period(slots));
        let what = match &constraint.kind {
            ConstraintKind::Ga1 { games } => {
                let titles: Vec<String> =
                    games.iter().map(|&it| self.title(self.game(it))).collect();
                return (some_of(&titles), format!("games{period}"));
            }
            ConstraintKind::Br1 | ConstraintKind::Br2 => format!("{venue}breaks{period}"),
            ConstraintKind::Fa2 => {
                format!("{venue}games by which one gets ahead of another{period}")
            }
            ConstraintKind::Se1 => "rounds between a game and its return".into(),
            _ if opponents == self.all_teams() => format!("{venue}games{period}"),
            _ => format!(
                "{venue}games against {}{period}",
                self.team_names(if teams.is_power_of_two() {
                    opponents & !teams
                } else {
                    opponents
                })
            ),
        };
        (self.team_names(teams), what)
    }

    pub fn demand(&self, constraint: &Constraint) -> Demand {
        let (about, what) =
            self.subject(constraint, Point { teams: constraint.teams, slots: constraint.slots });
        let each = match constraint.kind {
            ConstraintKind::Ca3 { span, .. } => {
                format!(" in any {} in a row", count(span, "round"))
            }
            ConstraintKind::Ca4 { is_per_slot: true, .. } if constraint.slots.count_ones() > 1 => {
                " in each round".into()
            }
            ConstraintKind::Ca1 | ConstraintKind::Ca2 { .. } | ConstraintKind::Br1
                if constraint.teams.count_ones() > 1 =>
            {
                " for each".into()
            }
            _ => String::new(),
        };
        let source = format!(
            "{}, line {}",
            ConstraintKind::NAMES[constraint.kind.number()],
            constraint.line
        );
        Demand::new(source, about, format!("– {what}: {}{each}", limit(constraint.bounds)))
    }

    fn fault(&self, timetable: &Timetable, breach: &Breach) -> Fault {
        let (Point { teams, slots }, mut cell) = (breach.point, None);
        let (names, mut concerned, mut marked) =
            (self.team_names(teams), breach.concerned(), slots);
        let slots_of = |games: &[GameId]| {
            games.iter().filter_map(|&it| timetable[it]).fold(0, |set, it| set | 1 << it)
        };
        let sentence = match breach.cause {
            Cause::Unplaced(game) => format!("{} has no round", self.title(self.game(game))),
            Cause::Clash { games } => format!("{names} has {games} games{}", self.period(slots)),
            Cause::Phase => format!("{names} do not meet once in each half"),
            Cause::Count { constraint: at, count: found } => {
                let constraint = &self.constraints[at];
                let (about, what) = self.subject(constraint, breach.point);
                cell = Some(format!("line {}", constraint.line));
                match &constraint.kind {
                    ConstraintKind::Ga1 { games } if games.len() == 1 => {
                        (concerned, marked) = (self.game(games[0]).teams(), slots_of(games));
                    }
                    ConstraintKind::Fa2 | ConstraintKind::Se1 => marked = 0,
                    _ => {}
                }
                format!(
                    "{about} – {what}: {found}, where there should be {}",
                    limit(constraint.bounds)
                )
            }
        };
        let owners: Vec<usize> = bits(concerned).collect();
        let marks =
            (0..self.slots.len()).filter(|&slot| has(marked, slot) && marked != self.all_slots());
        let marks =
            marks.flat_map(|slot| owners.iter().map(move |&owner| Mark { owner, slot })).collect();
        Fault { cell, owners, marks, ..breach.rule.fault(breach.cost, sentence) }
    }
}
