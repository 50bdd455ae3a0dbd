//! The neighbourhoods of a double round robin.

use slotwright_common::{Random, bits};
use slotwright_kit::single::Freed;

use crate::model::{Game, GameId, League, Timetable};

/// With "venues" the pairings stay as they are, and with "opponents" each team's home and away pattern.
pub const KINDS: [&str; 4] = ["rounds", "teams", "venues", "opponents"];

/// So many members of a set, and more as the difficulty grows.
fn some(set: u64, least: usize, difficulty: f64, random: &mut Random) -> u64 {
    let mut members: Vec<usize> = bits(set).collect();
    random.shuffle(&mut members);
    members.truncate(least + (difficulty * members.len() as f64 + random.unit()) as usize);
    members.into_iter().fold(0, |set, member| set | 1 << member)
}

pub fn free(
    league: &League,
    kind: usize,
    difficulty: f64,
    timetable: &Timetable,
    random: &mut Random,
) -> Freed<GameId, usize> {
    let slot_of = |game: Game| timetable[league.id_of(game)].map_or(0u64, |slot| 1 << slot);
    let mut homes = vec![0; league.teams.len()];
    league.games().for_each(|(_, game)| homes[game.home] |= slot_of(game));
    let half = if random.chance(0.5) { league.first_half() } else { !league.first_half() };
    let rounds = league.all_slots() & if league.is_phased { half } else { u64::MAX };
    let (teams, slots) = match KINDS[kind] {
        "rounds" => (u64::MAX, some(rounds, 2, difficulty, random)),
        "opponents" => (u64::MAX, some(rounds, 4, difficulty, random)),
        _ => (some(league.all_teams(), 2, difficulty, random), u64::MAX),
    };
    let is_freed = |game: Game| game.teams() & teams != 0 && slot_of(game) & slots != 0;
    let mut vacant = vec![0; league.teams.len()];
    for (_, game) in league.games().filter(|&(_, game)| is_freed(game)) {
        bits(game.teams()).for_each(|team| vacant[team] |= slot_of(game));
    }
    let options = |(id, game): (GameId, Game)| {
        let allowed = match KINDS[kind] {
            "venues" => slot_of(game) | slot_of(game.reversed()),
            "opponents" => homes[game.home] & !homes[game.away],
            _ => u64::MAX,
        };
        (id, bits(vacant[game.home] & vacant[game.away] & allowed).collect())
    };
    league.games().filter(|&(_, game)| is_freed(game)).map(options).collect()
}
