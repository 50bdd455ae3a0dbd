//! A double round robin, which can be looked up both by game and by team.
//!
//! Between moves the two tables agree, and every team plays once in every slot. Indices are taken
//! modulo the tables' sizes, which changes none of them and spares the bounds checks.

use crate::model::{Game, League, MOST_TEAMS, Timetable, has};

/// A game that goes to another slot. A move is a list of these, after which every team plays once in every slot again.
#[derive(Clone, Copy)]
pub struct Shift {
    pub game: Game,
    pub from: usize,
    pub to: usize,
}

#[derive(Clone)]
pub struct Season {
    /// The slot of each game, by its home team and then its away team.
    slots: [[u8; MOST_TEAMS]; MOST_TEAMS],
    /// The opponent of each team in each slot.
    opponents: [[u8; 64]; MOST_TEAMS],
    /// For each team, the slots in which it is at home.
    pub homes: [u64; MOST_TEAMS],
}

/// Moves a game's two venues to a slot.
#[inline(always)]
pub fn set_venues(homes: &mut [u64; MOST_TEAMS], game: Game, slot: usize) {
    homes[game.home % MOST_TEAMS] |= 1 << slot;
    homes[game.away % MOST_TEAMS] &= !(1 << slot);
}

impl Season {
    /// The season of a timetable that is a complete round robin.
    pub fn new(league: &League, timetable: &Timetable) -> Self {
        let mut season = Self {
            slots: [[0; MOST_TEAMS]; MOST_TEAMS],
            opponents: [[0; 64]; MOST_TEAMS],
            homes: [0; MOST_TEAMS],
        };
        league
            .games()
            .zip(timetable.iter().flatten())
            .for_each(|((_, game), &slot)| season.set(game, slot));
        season
    }

    #[inline(always)]
    pub fn slot(&self, game: Game) -> usize {
        self.slots[game.home % MOST_TEAMS][game.away % MOST_TEAMS].into()
    }

    #[inline(always)]
    pub fn opponent(&self, team: usize, slot: usize) -> usize {
        self.opponents[team % MOST_TEAMS][slot % 64].into()
    }

    #[inline(always)]
    pub fn is_home(&self, team: usize, slot: usize) -> bool {
        has(self.homes[team % MOST_TEAMS], slot)
    }

    #[inline(always)]
    pub fn game(&self, team: usize, slot: usize) -> Game {
        let game = Game { home: team, away: self.opponent(team, slot) };
        std::hint::select_unpredictable(self.is_home(team, slot), game, game.reversed())
    }

    /// Puts a game in a slot, over whatever its teams had there.
    #[inline(always)]
    pub fn set(&mut self, game: Game, slot: usize) {
        debug_assert!(game.home != game.away && game.home.max(game.away) < MOST_TEAMS && slot < 64);
        let (home, away) = (game.home % MOST_TEAMS, game.away % MOST_TEAMS);
        self.slots[home][away] = slot as u8;
        self.opponents[home][slot % 64] = away as u8;
        self.opponents[away][slot % 64] = home as u8;
        set_venues(&mut self.homes, game, slot);
    }

    /// Whether both teams of a game have it in its slot.
    pub fn holds(&self, game: Game) -> bool {
        [game.home, game.away].into_iter().all(|team| self.game(team, self.slot(game)) == game)
    }

    pub fn timetable(&self, league: &League) -> Timetable {
        league.games().map(|(_, game)| Some(self.slot(game))).collect()
    }
}
