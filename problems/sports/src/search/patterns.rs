//! The terms that depend only on the slots in which teams are at home, such as breaks and runs of
//! home games. A few operations on a team's word of home slots judge them, and they rule out most
//! moves.

use slotwright_common::bits;

use super::tallies::Tallies;
use crate::model::{League, MOST_TEAMS, Venue};
use crate::terms::{LONGEST_RUN, Measure, Term};

/// For each team, the slots in which it is at home.
type Homes = [u64; MOST_TEAMS];

/// A term that counts the runs of one length and venue, of some teams, that end in some slots.
#[derive(Clone, Copy)]
struct Pattern {
    teams: u64,
    slots: u64,
    term: u32,
    /// The place of its length and venue in what [`runs`] returns.
    shape: u8,
}

pub struct Patterns {
    /// For each team, the terms that concern no other team.
    own: Vec<Vec<Pattern>>,
    /// The terms that concern several teams.
    shared: Vec<Pattern>,
}

/// For each length and venue, the slots in which such a run ends. Bits past the season's last slot
/// mean nothing.
#[inline(always)]
fn runs(homes: u64) -> [u64; 16] {
    let (mut runs, mut home, mut away) = ([0; 16], homes, !homes);
    for length in 0..LONGEST_RUN {
        runs[4 * length..][..3].copy_from_slice(&[home, away, home | away]);
        (home, away) = (home & home << 1, away & away << 1);
    }
    runs
}

impl Pattern {
    #[inline(always)]
    fn count(self, runs: &[u64; 16]) -> i16 {
        (runs[usize::from(self.shape) % 16] & self.slots).count_ones() as i16
    }

    #[inline(always)]
    fn total(self, teams: u64, homes: &Homes) -> i16 {
        bits(teams & self.teams).map(|team| self.count(&runs(homes[team % MOST_TEAMS]))).sum()
    }
}

impl Patterns {
    pub fn new(league: &League, terms: &[Term]) -> Self {
        let mut patterns = Self { own: vec![Vec::new(); league.teams.len()], shared: Vec::new() };
        for (term, Term { measure, point, .. }) in (0..).zip(terms) {
            let &Measure::Runs(length, venue) = measure else { continue };
            let column = [Venue::Home, Venue::Away].iter().take_while(|&&it| it != venue).count();
            let shape = (4 * (length - 1) + column) as u8;
            let pattern = Pattern { teams: point.teams, slots: point.slots, term, shape };
            match point.teams.count_ones() {
                1 => patterns.own[point.teams.trailing_zeros() as usize].push(pattern),
                _ => patterns.shared.push(pattern),
            }
        }
        patterns
    }

    /// The delta in these terms if the homes of `teams` change from `old` to `new`. It stops adding
    /// once it has passed `limit`.
    #[inline(always)]
    pub fn delta(
        &self,
        teams: u64,
        [old, new]: [&Homes; 2],
        tallies: &Tallies<'_>,
        limit: f32,
    ) -> f32 {
        let mut delta = 0.0;
        for pattern in &self.shared {
            let tally = tallies.all[pattern.term as usize];
            delta +=
                tally.delta(tally.count + pattern.total(teams, new) - pattern.total(teams, old));
        }
        for team in bits(teams) {
            if delta > limit {
                break;
            }
            let runs = runs(new[team % MOST_TEAMS]);
            delta += self.own[team]
                .iter()
                .map(|it| tallies.all[it.term as usize].delta(it.count(&runs)))
                .sum::<f32>();
        }
        delta
    }

    /// Counts the terms again, after the homes of these teams have changed.
    #[inline(always)]
    pub fn update(&self, teams: u64, homes: &Homes, tallies: &mut Tallies<'_>) {
        for pattern in &self.shared {
            tallies.set(pattern.term, pattern.total(u64::MAX, homes));
        }
        for team in bits(teams) {
            let runs = runs(homes[team % MOST_TEAMS]);
            self.own[team]
                .iter()
                .for_each(|pattern| tallies.set(pattern.term, pattern.count(&runs)));
        }
    }
}
