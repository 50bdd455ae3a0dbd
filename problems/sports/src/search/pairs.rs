//! The terms of pairs of teams: the slots between their games, and how far one gets ahead in home games.

use slotwright_common::bits;

use super::season::Season;
use super::tallies::Tallies;
use crate::model::{Game, League, MOST_TEAMS, has, pairs};
use crate::terms::{Measure, Term};

/// A byte for each slot, so that the processor compares many at once.
type Row = [u8; 64];

struct Lead {
    term: u32,
    other: usize,
    /// A place among [`Pairs::masks`].
    mask: usize,
}

pub struct Pairs {
    /// For each two teams.
    gaps: Vec<Vec<u32>>,
    /// For each team.
    leads: Vec<Vec<Lead>>,
    /// All ones in the slots that count.
    masks: Vec<Row>,
    /// For each team, a set of homes with the number of them up to each slot.
    played: Vec<(u64, Row)>,
}

impl Pairs {
    pub fn new(league: &League, terms: &[Term]) -> Self {
        let mut all = Self {
            gaps: vec![Vec::new(); MOST_TEAMS * MOST_TEAMS],
            leads: league.teams.iter().map(|_| Vec::new()).collect(),
            masks: Vec::new(),
            played: vec![(0, [0; 64]); league.teams.len()],
        };
        for (term, Term { measure, point, .. }) in (0..).zip(terms) {
            let Some((a, b)) = pairs(point.teams).next() else { continue };
            for (team, other) in [(a, b), (b, a)] {
                match measure {
                    Measure::Gap => all.gaps[team * MOST_TEAMS + other].push(term),
                    Measure::Lead => {
                        all.masks.push(std::array::from_fn(|slot| {
                            u8::MAX * u8::from(has(point.slots, slot))
                        }));
                        all.masks.dedup();
                        all.leads[team].push(Lead { term, other, mask: all.masks.len() - 1 });
                    }
                    _ => {}
                }
            }
        }
        all
    }

    /// Counts again after a game has moved.
    #[inline(always)]
    pub fn update_gap(&self, game: Game, season: &Season, tallies: &mut Tallies<'_>) {
        for &term in &self.gaps[game.home * MOST_TEAMS + game.away] {
            tallies.set(term, season.slot(game).abs_diff(season.slot(game.reversed())) as i16 - 1);
        }
    }

    /// Counts again after these teams' homes have changed.
    #[inline(always)]
    pub fn update_leads(&mut self, teams: u64, season: &Season, tallies: &mut Tallies<'_>) {
        if self.masks.is_empty() {
            return;
        }
        for (played, &homes) in
            self.played.iter_mut().zip(&season.homes).filter(|(it, homes)| it.0 != **homes)
        {
            *played =
                (homes, std::array::from_fn(|slot| (homes << (63 - slot)).count_ones() as u8));
        }
        for team in bits(teams) {
            for lead in
                self.leads[team].iter().filter(|it| it.other > team || !has(teams, it.other))
            {
                let (ours, theirs, mask) =
                    (&self.played[team].1, &self.played[lead.other].1, &self.masks[lead.mask]);
                let most = (0..64).fold(0, |most, slot| {
                    (ours[slot].abs_diff(theirs[slot]) & mask[slot]).max(most)
                });
                tallies.set(lead.term, most.into());
            }
        }
    }
}
