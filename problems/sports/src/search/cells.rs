//! The terms that count games. A *cell* is a game in a slot, and lists the terms that count it, so
//! a game that moves touches only the terms of two cells.

use slotwright_common::bits;

use super::season::Shift;
use super::tallies::Tallies;
use crate::model::{Game, League};
use crate::terms::{Measure, Term};

pub struct Cells<'a> {
    league: &'a League,
    /// Where each cell's terms begin, and at last where they all end.
    firsts: Vec<u32>,
    terms: Vec<u32>,
}

impl<'a> Cells<'a> {
    /// The cells of the hard terms if `required`, and otherwise those of the soft ones.
    pub fn new(league: &'a League, all: &[Term], required: bool) -> Self {
        let mut cells = vec![Vec::new(); league.games().count() * league.slots.len()];
        for (id, term) in (0..).zip(all).filter(|(_, term)| term.required == required) {
            let Measure::Games(groups) = &term.measure else { continue };
            for game in groups.iter().flatten() {
                bits(term.point.slots)
                    .for_each(|slot| cells[game.index() * league.slots.len() + slot].push(id));
            }
        }
        let mut firsts = vec![0];
        firsts.extend(cells.iter().scan(0, |end, cell| {
            *end += cell.len() as u32;
            Some(*end)
        }));
        Self { league, firsts, terms: cells.concat() }
    }

    /// Counts a game in a slot once more, or once less.
    #[inline(always)]
    pub fn add(&self, game: Game, slot: usize, change: i16, tallies: &mut Tallies<'_>) {
        let cell = self.league.id_of(game).index() * self.league.slots.len() + slot;
        for &term in &self.terms[self.firsts[cell] as usize..self.firsts[cell + 1] as usize] {
            tallies.add(term, change);
        }
    }

    /// Moves the counts of some games from their old slots to their new ones.
    #[inline(always)]
    pub fn shift(&self, shifts: &[Shift], tallies: &mut Tallies<'_>) {
        for &Shift { game, from, to } in shifts.iter().filter(|_| !self.terms.is_empty()) {
            self.add(game, from, -1, tallies);
            self.add(game, to, 1, tallies);
        }
    }
}
