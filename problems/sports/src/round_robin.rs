//! Completes a timetable to a double round robin, by the hill climbing of Dinitz and Stinson (1987).
//!
//! The circle method would be quicker. But with 12, 14, 18 or 20 teams, any two of its rounds form one cycle, so
//! that no part of them can be swapped.

use slotwright_common::{Random, bits};

use crate::model::{GameId, League, Timetable, has, pairs};

/// After so many steps for each team without a gain, a game takes any slot.
const PATIENCE: usize = 20;

/// Whether every team plays once in every slot.
pub fn is_complete(league: &League, timetable: &Timetable) -> bool {
    let mut busy = vec![0; league.slots.len()];
    for (slot, game) in league.games().filter_map(|(id, game)| Some((timetable[id]?, game))) {
        busy[slot] |= game.teams();
    }
    // There are just enough games for that, so none is missing or clashes.
    busy.iter().all(|&teams| teams == league.all_teams())
}

struct Board<'a> {
    league: &'a League,
    timetable: Timetable,
    /// For each team and slot.
    games: Vec<Vec<Option<GameId>>>,
    waiting: Vec<GameId>,
}

impl Board<'_> {
    fn free(&self, team: usize) -> u64 {
        self.games[team].iter().rev().fold(0, |set, game| set << 1 | u64::from(game.is_none()))
    }

    fn set(&mut self, id: GameId, slot: usize, is_there: bool) {
        bits(self.league.game(id).teams())
            .for_each(|team| self.games[team][slot] = is_there.then_some(id));
        self.timetable[id] = is_there.then_some(slot);
    }

    /// The games that are in its way have to wait.
    fn place(&mut self, id: GameId, slot: usize) {
        for team in bits(self.league.game(id).teams()) {
            if let Some(other) = self.games[team][slot] {
                self.set(other, slot, false);
                self.waiting.push(other);
            }
        }
        self.set(id, slot, true);
    }
}

/// Games keep their slots as far as they easily can. The result keeps to the phases, unless it was complete.
pub fn complete(league: &League, start: &Timetable, random: &mut Random) -> Timetable {
    if is_complete(league, start) {
        return start.clone();
    }
    let allowed = halves(league, start, random);
    let mut board = Board {
        league,
        timetable: start.iter().map(|_| None).collect(),
        games: vec![vec![None; league.slots.len()]; league.teams.len()],
        waiting: Vec::new(),
    };
    for (id, &slot) in start.iter_enumerated() {
        match slot.filter(|&slot| has(allowed[id.index()], slot)) {
            Some(slot) => board.place(id, slot),
            None => board.waiting.push(id),
        }
    }
    let mut idle = 0;
    while !board.waiting.is_empty() {
        let id = board.waiting.swap_remove(random.below(board.waiting.len()));
        let (game, allowed) = (league.game(id), allowed[id.index()]);
        let free = [game.home, game.away].map(|team| board.free(team) & allowed);
        idle =
            if free[0] & free[1] == 0 { (idle + 1) % (PATIENCE * league.teams.len()) } else { 0 };
        let slots = match (free[0] & free[1], idle) {
            (0, 0) => allowed,
            (0, _) => free[0] | free[1],
            (both, _) => both,
        };
        board.place(id, random.member(slots).expect("a team with a game to play has a slot free"));
    }
    board.timetable
}

/// For each game, the slots that it may take.
fn halves(league: &League, start: &Timetable, random: &mut Random) -> Vec<u64> {
    let (mut allowed, first) = (vec![league.all_slots(); start.len()], league.first_half());
    for [a, b] in
        pairs(league.all_teams()).filter(|_| league.is_phased).map(|pair| league.legs(pair))
    {
        let is_early = |game: GameId| start[game].map(|slot| has(first, slot));
        let a_is_early = is_early(a).or(is_early(b).map(|it| !it)).unwrap_or(random.chance(0.5));
        allowed[a.index()] &= if a_is_early { first } else { !first };
        allowed[b.index()] ^= allowed[a.index()];
    }
    allowed
}
