//! The decisions of a formula: each game's slot, and from those each team's venues.

use index_vec::IndexVec;
use slotwright_common::bits;
use slotwright_kit::single::{Choices, Decoder};
use slotwright_maxsat::{Assignment, Encodings, Formula, Lit};

use crate::model::{GameId, League, Timetable};

pub struct Grid {
    choices: Choices<GameId, usize>,
    /// For each game and slot, whether it is then.
    pub games: IndexVec<GameId, Vec<Lit>>,
    /// For each team and slot, whether it is at home.
    pub homes: Vec<Vec<Lit>>,
    /// Whether nothing is fixed.
    pub is_whole: bool,
}

impl Grid {
    /// Requires every game to have a slot, and every team to play once in each.
    pub fn new(
        league: &League,
        choices: Choices<GameId, usize>,
        is_whole: bool,
        encodings: Encodings,
        formula: &mut Formula,
    ) -> Self {
        choices.open().iter().for_each(|&game| formula.clause(choices.literals(game)));
        let row = |(game, _)| {
            let mut row = vec![Lit::FALSE; league.slots.len()];
            choices.of(game).iter().for_each(|&(slot, lit)| row[slot] = lit);
            row
        };
        let games: IndexVec<GameId, Vec<Lit>> = league.games().map(row).collect();
        let mut homes = vec![Vec::new(); league.teams.len()];
        for (team, homes) in homes.iter_mut().enumerate() {
            let legs: Vec<_> =
                bits(league.all_teams() & !(1 << team)).map(|it| league.legs((team, it))).collect();
            for slot in bits(league.all_slots()) {
                let [hosted, visited] = [0, 1]
                    .map(|side| legs.iter().map(|it| games[it[side]][slot]).collect::<Vec<_>>());
                formula.require(&[&hosted[..], &visited[..]].concat(), 1, 1, encodings.main);
                let is_away = visited.iter().any(|&lit| lit != Lit::FALSE);
                let is_home = if is_away { formula.any(hosted) } else { Lit::TRUE };
                visited.into_iter().for_each(|lit| formula.clause([!lit, !is_home]));
                homes.push(is_home);
            }
        }
        Self { choices, games, homes, is_whole }
    }
}

impl Decoder<Timetable> for Grid {
    fn decisions(&self, timetable: &Timetable) -> impl Iterator<Item = Lit> {
        self.choices.decisions(timetable)
    }

    fn decode(&self, model: &Assignment) -> Timetable {
        self.choices.decode(model)
    }
}
