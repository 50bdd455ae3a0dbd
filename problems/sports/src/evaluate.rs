//! The plain evaluator.
//!
//! Its costs are those of the RobinX validator, also where games are missing or clash. Unlike the
//! engines, it therefore never assumes that a team plays once in every slot.

use slotwright_common::{Nouns, Score, bits};
use slotwright_kit::single::{Rule, Rules, score};

use crate::model::{
    Constraint, ConstraintKind, Game, GameId, League, Point, Timetable, Venue, has, pairs,
};

/// Makes the hard and the soft rule for one kind of constraint.
const fn both(
    [hard, soft]: [&'static str; 2],
    name: &'static str,
    meaning: &'static str,
) -> [Rule; 2] {
    [Rule::hard(hard, name, meaning), Rule::soft(soft, name, meaning)]
}

static UNPLACED: Rule = Rule::hard("unplaced", "Every game has a round", "games without a round");
static CLASHES: Rule =
    Rule::hard("clashes", "A team plays once in a round", "further games in a round");
static PHASES: Rule =
    Rule::hard("phases", "A pair meets once in each half", "pairs that meet twice in a half");
/// The rules of the constraints, in the order of [`ConstraintKind::NAMES`].
static KINDS: [[Rule; 2]; 9] = [
    both(["CA1-hard", "CA1-soft"], "CA1: home and away games", "a team's games at a venue"),
    both(
        ["CA2-hard", "CA2-soft"],
        "CA2: games against some teams",
        "a team's games against some others",
    ),
    both(["CA3-hard", "CA3-soft"], "CA3: games in a row", "a team's games in a run of rounds"),
    both(
        ["CA4-hard", "CA4-soft"],
        "CA4: games between groups",
        "games between two groups of teams",
    ),
    both(
        ["GA1-hard", "GA1-soft"],
        "GA1: rounds of certain games",
        "certain games in certain rounds",
    ),
    both(
        ["BR1-hard", "BR1-soft"],
        "BR1: a team's breaks",
        "a team's second home or away game in a row",
    ),
    both(["BR2-hard", "BR2-soft"], "BR2: all breaks", "second home or away games in a row, in all"),
    both(["FA2-hard", "FA2-soft"], "FA2: fairness", "teams far ahead of others in home games"),
    both(["SE1-hard", "SE1-soft"], "SE1: separation", "a pair's two games close together"),
];

/// The cost of each further game that a team has in a slot, and of a pair that does not keep to the
/// phases.
pub const STRUCTURE_PENALTY: i64 = 2;

/// One case of a rule that does not hold.
pub struct Breach {
    pub rule: &'static Rule,
    pub cost: i64,
    pub cause: Cause,
    pub point: Point,
}

/// What is wrong in a breach.
pub enum Cause {
    Unplaced(GameId),
    /// A team has several games in one slot.
    Clash {
        games: usize,
    },
    /// A pair does not meet once in each half.
    Phase,
    /// The constraint with this index finds a count outside its bounds.
    Count {
        constraint: usize,
        count: i64,
    },
}

/// For each team, its games with their slots, in the order of time.
struct Seasons(Vec<Vec<(usize, Game)>>);

impl Seasons {
    fn new(league: &League, timetable: &Timetable) -> Self {
        let mut seasons = vec![Vec::new(); league.teams.len()];
        for (slot, game) in league.games().filter_map(|(id, game)| Some((timetable[id]?, game))) {
            bits(game.teams()).for_each(|team| seasons[team].push((slot, game)));
        }
        seasons.iter_mut().for_each(|season| season.sort_by_key(|&(slot, _)| slot));
        Self(seasons)
    }

    /// Counts the games that a point's teams play against `opponents` in its slots. A game between
    /// two of the teams counts once.
    fn games(&self, Point { teams, slots }: Point, venue: Venue, opponents: u64) -> usize {
        let of_team = |team: usize| {
            let is_first = move |game: Game| bits(game.teams() & teams).next() == Some(team);
            let games = self.0[team]
                .iter()
                .filter(move |&&(slot, game)| has(slots, slot) && is_first(game));
            games.filter(|(_, game)| game.is_of(teams, venue, opponents)).count()
        };
        bits(teams).map(of_team).sum()
    }

    /// Counts a team's breaks in some slots. A break belongs to the later of two games that follow
    /// each other, even if empty slots lie between them.
    fn breaks(&self, team: usize, venue: Venue, slots: u64) -> usize {
        let is_break = |pair: &&[(usize, Game)]| {
            let [(_, earlier), (slot, later)] = [pair[0], pair[1]];
            (earlier.home == team) == (later.home == team)
                && has(slots, slot)
                && later.is_of(1 << team, venue, u64::MAX)
        };
        self.0[team].windows(2).filter(is_break).count()
    }

    /// The most games at a venue by which one of two teams is ahead, after any of the slots.
    fn lead(&self, (a, b): (usize, usize), venue: Venue, slots: u64) -> usize {
        let played = |team: usize, last: usize| {
            let so_far = self.0[team].iter().take_while(|&&(slot, _)| slot <= last);
            so_far.filter(|(_, game)| game.is_of(1 << team, venue, u64::MAX)).count()
        };
        bits(slots).map(|slot| played(a, slot).abs_diff(played(b, slot))).max().unwrap_or(0)
    }
}

/// Counts what constraints limit in one timetable.
pub struct Counter<'a> {
    league: &'a League,
    timetable: &'a Timetable,
    seasons: Seasons,
}

impl<'a> Counter<'a> {
    pub fn new(league: &'a League, timetable: &'a Timetable) -> Self {
        Self { league, timetable, seasons: Seasons::new(league, timetable) }
    }

    /// Returns a constraint's count at one point, or `None` for a pair's separation while one of
    /// its games has no slot.
    pub fn count(&self, Constraint { kind, venue, .. }: &Constraint, point: Point) -> Option<i64> {
        let (seasons, pair) = (&self.seasons, pairs(point.teams).next());
        Some(match kind {
            ConstraintKind::Ca1
            | ConstraintKind::Ca2 { .. }
            | ConstraintKind::Ca3 { .. }
            | ConstraintKind::Ca4 { .. } => seasons.games(point, *venue, kind.opponents()) as i64,
            ConstraintKind::Ga1 { games } => self.played(games, point.slots),
            ConstraintKind::Br1 | ConstraintKind::Br2 => {
                bits(point.teams).map(|team| seasons.breaks(team, *venue, point.slots) as i64).sum()
            }
            ConstraintKind::Fa2 => seasons.lead(pair?, *venue, point.slots) as i64,
            ConstraintKind::Se1 => {
                let [first, second] = self.league.legs(pair?).map(|game| self.timetable[game]);
                first?.abs_diff(second?) as i64 - 1
            }
        })
    }

    fn played(&self, games: &[GameId], slots: u64) -> i64 {
        games.iter().filter(|&&game| self.timetable[game].is_some_and(|it| has(slots, it))).count()
            as i64
    }

    fn structure(&self) -> Vec<Breach> {
        let (league, mut breaches) = (self.league, Vec::new());
        let mut breach = |rule, cost, cause, teams, slots| {
            breaches.push(Breach { rule, cost, cause, point: Point { teams, slots } });
        };
        for (id, game) in league.games().filter(|&(id, _)| self.timetable[id].is_none()) {
            breach(&UNPLACED, 1, Cause::Unplaced(id), game.teams(), 0);
        }
        for (team, season) in self.seasons.0.iter().enumerate() {
            for games in season.chunk_by(|a, b| a.0 == b.0).filter(|games| games.len() > 1) {
                let cost = STRUCTURE_PENALTY * (games.len() as i64 - 1);
                breach(
                    &CLASHES,
                    cost,
                    Cause::Clash { games: games.len() },
                    1 << team,
                    1 << games[0].0,
                );
            }
        }
        for (a, b) in pairs(league.all_teams()).filter(|_| league.is_phased) {
            if self.played(&league.legs((a, b)), league.first_half()) != 1 {
                breach(&PHASES, STRUCTURE_PENALTY, Cause::Phase, 1 << a | 1 << b, 0);
            }
        }
        breaches
    }
}

impl Constraint {
    pub fn rule(&self) -> &'static Rule {
        &KINDS[self.kind.number()][usize::from(!self.required)]
    }
}

impl League {
    pub fn breaches(&self, timetable: &Timetable) -> Vec<Breach> {
        let counter = Counter::new(self, timetable);
        let mut breaches = counter.structure();
        for (at, constraint) in self.constraints.iter().enumerate() {
            breaches.extend(constraint.points().into_iter().filter_map(|point| {
                let count = counter.count(constraint, point)?;
                let cost = constraint.penalty * constraint.bounds.deviation(count);
                (cost > 0).then(|| Breach {
                    rule: constraint.rule(),
                    cost,
                    cause: Cause::Count { constraint: at, count },
                    point,
                })
            }));
        }
        breaches
    }
}

impl Rules for League {
    type Solution = Timetable;

    const NOUNS: Nouns = Nouns { instance: "league", entry: "game", seat: "team" };

    fn id(&self) -> &str {
        &self.id
    }

    fn blank(&self) -> Timetable {
        self.games().map(|_| None).collect()
    }

    fn fits(&self, timetable: &Timetable) -> bool {
        timetable.len() == self.games().count()
            && timetable.iter().flatten().all(|&slot| slot < self.slots.len())
    }

    fn score(&self, timetable: &Timetable) -> Score {
        let is_used = |rule: &&Rule| self.constraints.iter().any(|it| it.rule().id == rule.id);
        let structure = [&UNPLACED, &CLASHES].into_iter().chain(self.is_phased.then_some(&PHASES));
        let rules: Vec<&Rule> = structure.chain(KINDS.iter().flatten().filter(is_used)).collect();
        let charges =
            self.breaches(timetable).into_iter().map(|it| (it.rule, it.cost, bits(it.concerned())));
        score(&rules, charges, |team| self.teams[team].clone())
    }
}

impl Breach {
    /// The set of teams to which the breach is put down, which is empty if it is about more than
    /// two.
    pub fn concerned(&self) -> u64 {
        if self.point.teams.count_ones() <= 2 { self.point.teams } else { 0 }
    }
}
