//! A term's deviation, as a literal for each of its units.

use slotwright_common::bits;
use slotwright_maxsat::{Encodings, Formula, Lit};

use super::grid::Grid;
use crate::model::{League, Venue, has, pairs};
use crate::terms::{Measure, Term};

/// For each unit of deviation on either side, whether it is there. Those past the first `most` are left out.
pub fn steps(
    league: &League,
    term: &Term,
    grid: &Grid,
    most: i64,
    encodings: Encodings,
    formula: &mut Formula,
) -> Vec<Lit> {
    let (Term { point, bounds, .. }, pair) =
        (term, pairs(term.point.teams).next().unwrap_or_default());
    let mut counted = Vec::new();
    match &term.measure {
        Measure::Games(groups) => {
            for (slot, games) in
                bits(point.slots).flat_map(|slot| groups.iter().map(move |it| (slot, it)))
            {
                counted.push(formula.any(games.iter().map(|&game| grid.games[game][slot])));
            }
        }
        &Measure::Runs(length, venue) => {
            for homes in bits(point.teams).map(|team| &grid.homes[team]) {
                let runs = (length - 1..)
                    .zip(homes.windows(length))
                    .filter(|&(last, _)| has(point.slots, last));
                counted.extend(runs.map(|(_, run)| is_run(run, venue, formula)));
            }
        }
        Measure::Lead => {
            return leads([&grid.homes[pair.0], &grid.homes[pair.1]], term, most, formula);
        }
        Measure::Gap => {
            let [first, second] = league.legs(pair).map(|game| &grid.games[game]);
            let meets: Vec<Lit> =
                first.iter().zip(second).map(|(&a, &b)| formula.any([a, b])).collect();
            return closeness(&meets, bounds.min, most, formula);
        }
    }
    formula.deviation(&counted, bounds.min..=bounds.max, most, encodings.other)
}

fn is_run(homes: &[Lit], venue: Venue, formula: &mut Formula) -> Lit {
    let mut is_at = |place: Venue| match venue {
        Venue::Either if homes.len() == 1 => Lit::TRUE,
        _ if venue == place || venue == Venue::Either => {
            formula.all(homes.iter().map(|lit| lit.is(place == Venue::Home)))
        }
        _ => Lit::FALSE,
    };
    let sides = [is_at(Venue::Home), is_at(Venue::Away)];
    formula.any(sides)
}

/// For each number of slots from `min` down to 1, whether fewer lie between the two in which a pair meets.
fn closeness(meets: &[Lit], min: i64, most: i64, formula: &mut Formula) -> Vec<Lit> {
    let mut meets_later = formula.running_any(meets.iter().rev().copied());
    meets_later.reverse();
    let is_closer = |gap: i64| {
        let apart = meets.iter().zip(meets_later.iter().skip(gap as usize + 1));
        let apart: Vec<Lit> = apart.map(|(&first, &second)| formula.all([first, second])).collect();
        !formula.any(apart)
    };
    (1..=min).rev().take(most as usize).map(is_closer).collect()
}

/// A whole number in unary.
struct Level {
    least: i64,
    /// Whether it is at least 1 more than that, 2 more, and so on.
    above: Vec<Lit>,
}

impl Level {
    fn at_least(&self, value: i64) -> Lit {
        let place = usize::try_from(value - self.least - 1);
        place.map_or(Lit::TRUE, |place| self.above.get(place).copied().unwrap_or(Lit::FALSE))
    }

    /// After a step up or down, if that is known to end no further than `reach` from 0.
    fn step(&self, up: Lit, down: Lit, reach: i64, formula: &mut Formula) -> Self {
        let mut next = Self { least: (self.least - 1).max(-reach), above: Vec::new() };
        for value in next.least + 1..=(self.least + self.above.len() as i64 + 1).min(reach) {
            let stays = formula.all([self.at_least(value), !down]);
            let arrives = formula.all([self.at_least(value - 1), up]);
            match formula.any([self.at_least(value + 1), stays, arrives]) {
                Lit::TRUE if next.above.is_empty() => next.least = value,
                Lit::FALSE => break,
                lit => next.above.push(lit),
            }
        }
        next
    }
}

/// For each lead past the bound, whether one of two teams reaches it. They are level at the end of the season.
fn leads(
    [ours, theirs]: [&[Lit]; 2],
    Term { point, bounds, .. }: &Term,
    most: i64,
    formula: &mut Formula,
) -> Vec<Lit> {
    let (mut level, mut reached) = (Level { least: 0, above: Vec::new() }, Vec::<Vec<Lit>>::new());
    for (slot, (&a, &b)) in ours.iter().zip(theirs).enumerate() {
        let (up, down) = (formula.all([a, !b]), formula.all([!a, b]));
        level = level.step(up, down, (ours.len() - 1 - slot) as i64, formula);
        let furthest = (-level.least).max(level.least + level.above.len() as i64);
        let leads =
            (bounds.max + 1..=furthest).take(most as usize).filter(|_| has(point.slots, slot));
        for (step, lead) in leads.enumerate() {
            reached.resize(reached.len().max(step + 1), Vec::new());
            reached[step].extend([level.at_least(lead), !level.at_least(1 - lead)]);
        }
    }
    reached.into_iter().map(|ways| formula.any(ways)).collect()
}
