//! The moves of Rosati et al. (2022): swaps of a pair's venues, and whole or partial swaps of two
//! teams or of two slots. After each, every team still plays once in every slot.

use slotwright_common::Random;

use super::season::{Season, Shift};
use super::settings::{MixSettings, Settings, SwapSettings};
use crate::model::{Game, League, has};

/// Which of a pair's two games a partial swap of teams goes on with.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Leg {
    SameVenue,
    SameHalf,
    Nearer,
}

pub struct Moves<'a> {
    league: &'a League,
    mix: MixSettings,
    swap: SwapSettings,
    /// The move that was drawn last.
    pub shifts: Vec<Shift>,
}

/// Draws a number below `count` that is not `own`.
#[inline(always)]
fn another(own: usize, count: usize, random: &mut Random) -> usize {
    debug_assert!(own < count && count > 1);
    let other = random.below(count - 1);
    other + usize::from(other >= own)
}

impl<'a> Moves<'a> {
    pub fn new(league: &'a League, settings: &Settings) -> Self {
        Self { league, mix: settings.mix, swap: settings.swap, shifts: Vec::new() }
    }

    /// Lists the shifts of a random move that changes a team's game in a slot, if there is one.
    #[inline(always)]
    pub fn draw(
        &mut self,
        season: &Season,
        team: usize,
        slot: usize,
        random: &mut Random,
    ) -> Option<()> {
        let (teams, slots) = (self.league.teams.len(), self.league.slots.len());
        let (draw, keeps_phases) =
            (random.unit(), self.league.is_phased && !random.chance(self.swap.crossing));
        let up_to_teams = self.mix.homes + self.mix.teams;
        let up_to_slots = up_to_teams + self.mix.slots;
        self.shifts.clear();
        if draw < self.mix.homes || teams == 2 {
            self.exchange(season, season.game(team, slot), season.game(team, slot).reversed());
        } else if draw < up_to_teams {
            self.swap_teams(season, team, another(team, teams, random));
        } else if draw < up_to_slots + self.mix.partial_slots {
            let span = if keeps_phases { slots / 2 } else { slots };
            let first = if slot < span { 0 } else { span };
            let other = first + another(slot - first, span, random);
            let mut done = self.swap_cycle(season, team, [slot, other]);
            if draw >= up_to_slots && done.count_ones() > self.swap.most_teams {
                return None;
            }
            while draw < up_to_slots && done != self.league.all_teams() {
                done |= self.swap_cycle(season, done.trailing_ones() as usize, [slot, other]);
            }
        } else {
            let leg = match keeps_phases {
                true => Leg::SameHalf,
                false if random.chance(self.swap.same_venue) => Leg::SameVenue,
                false => Leg::Nearer,
            };
            return self.swap_chain(season, [team, another(team, teams, random)], slot, leg);
        }
        Some(())
    }

    /// Lets two games change slots.
    #[inline(always)]
    fn exchange(&mut self, season: &Season, a: Game, b: Game) {
        let (first, second) = (season.slot(a), season.slot(b));
        self.shifts.extend([
            Shift { game: a, from: first, to: second },
            Shift { game: b, from: second, to: first },
        ]);
    }

    /// Gives each of two teams the whole season of the other.
    #[inline(always)]
    fn swap_teams(&mut self, season: &Season, a: usize, b: usize) {
        self.exchange(season, Game { home: a, away: b }, Game { home: b, away: a });
        for other in (0..self.league.teams.len()).filter(|&other| other != a && other != b) {
            let (ours, theirs) = (Game { home: a, away: other }, Game { home: b, away: other });
            self.exchange(season, ours, theirs);
            self.exchange(season, ours.reversed(), theirs.reversed());
        }
    }

    /// The team's games in two slots change places, and so do those of its opponents, and so on. Returns
    /// the teams that this takes.
    #[inline(always)]
    fn swap_cycle(&mut self, season: &Season, mut team: usize, [first, second]: [usize; 2]) -> u64 {
        let mut teams = 0;
        while !has(teams, team) {
            let opponent = season.opponent(team, first);
            self.shifts.extend([
                Shift { game: season.game(team, first), from: first, to: second },
                Shift { game: season.game(opponent, second), from: second, to: first },
            ]);
            teams |= 1 << team | 1 << opponent;
            team = season.opponent(opponent, second);
        }
        teams
    }

    /// Lets two teams exchange their opponents in a slot. The first team then meets one opponent
    /// too often, so the two do the same in a slot where it meets that one, and so on. Returns
    /// `None` unless the chain closes.
    #[inline(always)]
    fn swap_chain(
        &mut self,
        season: &Season,
        [a, b]: [usize; 2],
        start: usize,
        leg: Leg,
    ) -> Option<()> {
        let (mut slot, mut visited, half) = (start, 0u64, self.league.first_half());
        (season.opponent(a, start) != b).then_some(())?;
        while !has(visited, slot) && visited.count_ones() < self.swap.most_slots {
            visited |= 1 << slot;
            let hosted = Game { home: a, away: season.opponent(b, slot) };
            let [home, away] = [hosted, hosted.reversed()].map(|game| season.slot(game));
            let is_home = match leg {
                Leg::SameVenue => season.is_home(b, slot),
                Leg::SameHalf => has(half, home) == has(half, slot),
                Leg::Nearer if home == start || away == start => home == start,
                Leg::Nearer => season.is_home(b, slot),
            };
            let next = if is_home { home } else { away };
            self.shifts.extend([
                Shift { game: season.game(b, slot), from: slot, to: next },
                Shift { game: season.game(a, next), from: next, to: slot },
            ]);
            slot = next;
        }
        (slot == start).then_some(())
    }
}
