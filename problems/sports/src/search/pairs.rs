//! The terms on pairs of teams: the *gap* of slots between their two games, and the *lead* by which
//! one gets ahead of the other in home games.

use slotwright_common::bits;

use super::season::Season;
use super::tallies::Tallies;
use crate::model::{Game, League, MOST_TEAMS, has, pairs};
use crate::terms::{Measure, Term};

/// A byte for each slot, so that the processor compares many at once.
type Row = [u8; 64];

/// A term on the lead between a team and another.
struct Lead {
    term: u32,
    other: usize,
    /// The place in [`Pairs::masks`] of the slots that it looks at.
    mask: usize,
}

/// A team's home games.
#[derive(Clone)]
struct HomeGames {
    slots: u64,
    /// How many of them there are up to each slot.
    up_to: Row,
}

pub struct Pairs {
    /// For each two teams, the terms on their gap.
    gaps: Vec<Vec<u32>>,
    /// For each team, the terms on its leads.
    leads: Vec<Vec<Lead>>,
    /// Sets of slots, with all ones in the bytes of their members.
    masks: Vec<Row>,
    /// For each team, the counts that were last worked out.
    played: Vec<HomeGames>,
}

impl Pairs {
    pub fn new(league: &League, terms: &[Term]) -> Self {
        let mut all = Self {
            gaps: vec![Vec::new(); MOST_TEAMS * MOST_TEAMS],
            leads: league.teams.iter().map(|_| Vec::new()).collect(),
            masks: Vec::new(),
            played: vec![HomeGames { slots: 0, up_to: [0; 64] }; league.teams.len()],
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

    /// Counts the gap of a game's two teams again, after the game has moved.
    #[inline(always)]
    pub fn update_gap(&self, game: Game, season: &Season, tallies: &mut Tallies<'_>) {
        for &term in &self.gaps[game.home * MOST_TEAMS + game.away] {
            tallies.set(term, season.slot(game).abs_diff(season.slot(game.reversed())) as i16 - 1);
        }
    }

    /// Counts the leads of these teams again, after their home games have changed.
    #[inline(always)]
    pub fn update_leads(&mut self, teams: u64, season: &Season, tallies: &mut Tallies<'_>) {
        if self.masks.is_empty() {
            return;
        }
        for (played, &homes) in
            self.played.iter_mut().zip(&season.homes).filter(|(it, homes)| it.slots != **homes)
        {
            let up_to = std::array::from_fn(|slot| (homes << (63 - slot)).count_ones() as u8);
            *played = HomeGames { slots: homes, up_to };
        }
        for team in bits(teams) {
            for lead in
                self.leads[team].iter().filter(|it| it.other > team || !has(teams, it.other))
            {
                let (ours, theirs, mask) = (
                    &self.played[team].up_to,
                    &self.played[lead.other].up_to,
                    &self.masks[lead.mask],
                );
                let most = (0..64).fold(0, |most, slot| {
                    (ours[slot].abs_diff(theirs[slot]) & mask[slot]).max(most)
                });
                tallies.set(lead.term, most.into());
            }
        }
    }
}
