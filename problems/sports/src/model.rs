//! A league with its constraints, and a timetable.
//!
//! Teams and slots are numbers from 0, and a set of either is one word.

use index_vec::define_index_type;
use slotwright_common::{Derived, bits};
use slotwright_kit::single::Placement;

define_index_type! {
    /// An ordered pair of teams.
    pub struct GameId = u16;
    DISABLE_MAX_INDEX_CHECK = true;
}

/// The most teams whose slots still fit in one word.
pub const MOST_TEAMS: usize = 32;
/// Stands for no upper limit. No count comes near it.
pub const UNLIMITED: i64 = 10_000;

/// Each game's slot.
pub type Timetable = Placement<GameId, usize>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Game {
    pub home: usize,
    pub away: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Venue {
    Home,
    Away,
    Either,
}

/// RobinX's kinds of constraint. Each says what is counted, and for whom.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ConstraintKind {
    /// For each team, its games.
    Ca1,
    /// For each team, its games against the opponents.
    Ca2 { opponents: u64 },
    /// For each team, its games against the opponents in every run of `span` slots.
    Ca3 { opponents: u64, span: usize },
    /// The games of all the teams against the opponents, in all the slots together or in each.
    Ca4 { opponents: u64, is_per_slot: bool },
    /// How many of these games are in the slots.
    Ga1 { games: Vec<GameId> },
    /// For each team, its breaks.
    Br1,
    /// The breaks of all the teams.
    Br2,
    /// For each pair, the largest difference in the games that they have played so far.
    Fa2,
    /// For each pair, the slots between its two games.
    Se1,
}

/// The range that a count should be in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bounds {
    pub min: i64,
    pub max: i64,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Constraint {
    pub kind: ConstraintKind,
    /// The teams that the constraint is about. A kind that names no teams, slots or venue has all
    /// teams, all slots and either venue.
    pub teams: u64,
    pub slots: u64,
    pub venue: Venue,
    pub bounds: Bounds,
    pub required: bool,
    pub penalty: i64,
    /// The constraint's line in its file.
    pub line: usize,
}

/// Some of a constraint's teams and slots, for which it makes one count.
#[derive(Clone, Copy, Debug)]
pub struct Point {
    pub teams: u64,
    pub slots: u64,
}

#[derive(Default)]
pub struct League {
    pub id: String,
    /// The other elements of its file's `MetaData`, as they were written.
    pub credits: Vec<String>,
    /// The teams' names. No two are alike, and their number is even.
    pub teams: Vec<String>,
    pub slots: Vec<String>,
    /// Whether each pair meets once in each half.
    pub is_phased: bool,
    pub constraints: Vec<Constraint>,
    /// What the engines have worked out from the fields above.
    pub derived: Derived,
}

/// The set of the numbers below `count`, which must be less than 64.
pub fn below(count: usize) -> u64 {
    (1 << count) - 1
}

pub fn has(set: u64, member: usize) -> bool {
    set >> member & 1 == 1
}

/// The pairs in a set, the lower member first.
pub fn pairs(set: u64) -> impl Iterator<Item = (usize, usize)> {
    bits(set).flat_map(move |a| bits(set & !below(a + 1)).map(move |b| (a, b)))
}

impl Game {
    pub fn teams(self) -> u64 {
        1 << self.home | 1 << self.away
    }

    #[inline(always)]
    pub fn reversed(self) -> Self {
        Self { home: self.away, away: self.home }
    }

    /// Whether one of `teams` plays this game at `venue` against one of `opponents`.
    pub fn is_of(self, teams: u64, venue: Venue, opponents: u64) -> bool {
        let hosts = has(teams, self.home) && has(opponents, self.away);
        let visits = has(teams, self.away) && has(opponents, self.home);
        (hosts && venue != Venue::Away) || (visits && venue != Venue::Home)
    }
}

impl Bounds {
    pub fn deviation(self, count: i64) -> i64 {
        (count - self.max).max(0) + (self.min - count).max(0)
    }
}

impl ConstraintKind {
    pub const NAMES: [&str; 9] = ["CA1", "CA2", "CA3", "CA4", "GA1", "BR1", "BR2", "FA2", "SE1"];

    /// The kind's index in [`ConstraintKind::NAMES`].
    pub fn number(&self) -> usize {
        match self {
            Self::Ca1 => 0,
            Self::Ca2 { .. } => 1,
            Self::Ca3 { .. } => 2,
            Self::Ca4 { .. } => 3,
            Self::Ga1 { .. } => 4,
            Self::Br1 => 5,
            Self::Br2 => 6,
            Self::Fa2 => 7,
            Self::Se1 => 8,
        }
    }

    /// The teams against which games count.
    pub fn opponents(&self) -> u64 {
        match *self {
            Self::Ca2 { opponents } | Self::Ca3 { opponents, .. } | Self::Ca4 { opponents, .. } => {
                opponents
            }
            _ => u64::MAX,
        }
    }
}

impl Constraint {
    pub fn points(&self) -> Vec<Point> {
        let &Self { teams, slots, .. } = self;
        let each_team = |slots| bits(teams).map(move |team| Point { teams: 1 << team, slots });
        match self.kind {
            ConstraintKind::Ca1 | ConstraintKind::Ca2 { .. } | ConstraintKind::Br1 => {
                each_team(slots).collect()
            }
            ConstraintKind::Ca3 { span, .. } => {
                let firsts = 0..(slots.count_ones() as usize + 1).saturating_sub(span);
                firsts.flat_map(|first| each_team(below(span) << first)).collect()
            }
            ConstraintKind::Ca4 { is_per_slot: true, .. } => {
                bits(slots).map(|slot| Point { teams, slots: 1 << slot }).collect()
            }
            ConstraintKind::Ca4 { .. } | ConstraintKind::Ga1 { .. } | ConstraintKind::Br2 => {
                vec![Point { teams, slots }]
            }
            ConstraintKind::Fa2 | ConstraintKind::Se1 => {
                pairs(teams).map(|(a, b)| Point { teams: 1 << a | 1 << b, slots }).collect()
            }
        }
    }
}

impl League {
    pub fn all_teams(&self) -> u64 {
        below(self.teams.len())
    }

    pub fn all_slots(&self) -> u64 {
        below(self.slots.len())
    }

    pub fn first_half(&self) -> u64 {
        below(self.slots.len() / 2)
    }

    pub fn games(&self) -> impl Iterator<Item = (GameId, Game)> {
        let ids = (0..self.teams.len() * (self.teams.len() - 1)).map(GameId::new);
        ids.map(|id| (id, self.game(id)))
    }

    pub fn game(&self, id: GameId) -> Game {
        let (home, rank) =
            (id.index() / (self.teams.len() - 1), id.index() % (self.teams.len() - 1));
        Game { home, away: rank + usize::from(rank >= home) }
    }

    #[inline(always)]
    pub fn id_of(&self, Game { home, away }: Game) -> GameId {
        GameId::new(home * (self.teams.len() - 1) + away - usize::from(away > home))
    }

    /// The two games of a pair.
    pub fn legs(&self, (home, away): (usize, usize)) -> [GameId; 2] {
        [Game { home, away }, Game { home, away }.reversed()].map(|game| self.id_of(game))
    }
}
