//! The primitive that counts pieces in windows of times and rooms.

use std::collections::BTreeMap;

use school_document::EventId;
use school_document::primitives::{Census, Counted, Entrant, Window};
use slotwright_maxsat::{Formula, Lit};

use super::candidates::{Candidate, Candidates};
use super::pricing::{Deviation, Pricer};
use super::variables::Points;

impl Points<'_, '_> {
    pub fn census(&mut self, entrants: &[Entrant], census: &Census<'_>) {
        if !self.enter(&entrants.iter().map(|it| it.event).collect::<Vec<EventId>>()) {
            return;
        }
        let events = &self.variables.events;
        self.pricer.point_with_entries(|pricer| {
            let entry = |window: &Window<'_>| {
                let mut by_value: BTreeMap<u32, Vec<Lit>> = BTreeMap::new();
                for entrant in entrants {
                    let inside = inside(
                        entrant,
                        &events[entrant.event],
                        window,
                        census.counted,
                        pricer.formula,
                    );
                    inside
                        .into_iter()
                        .for_each(|(value, lit)| by_value.entry(value).or_default().push(lit));
                }
                let terms: Vec<(Lit, u32)> = match census.counted {
                    Counted::Sum => by_value
                        .iter()
                        .flat_map(|(&value, all)| all.iter().map(move |&it| (it, value)))
                        .collect(),
                    Counted::Values | Counted::Holders => {
                        by_value.into_values().map(|all| (pricer.formula.any(all), 1)).collect()
                    }
                };
                outside(terms, census, pricer)
            };
            census.windows.iter().map(entry).collect()
        });
    }
}

/// Literals for an entrant's pieces in a window, each with the value or the holder that it brings.
fn inside(
    entrant: &Entrant,
    event: &Candidates,
    Window { times, holders }: &Window<'_>,
    counted: Counted,
    formula: &mut Formula,
) -> Vec<(u32, Lit)> {
    let is_inside =
        |piece: &Candidate| piece.times().any(|time| times.binary_search(&time.into()).is_ok());
    if holders.is_none() && counted != Counted::Holders {
        return event
            .counted(is_inside, formula)
            .0
            .into_iter()
            .map(|lit| (entrant.value, lit))
            .collect();
    }
    let pieces = event.pieces.iter().filter(|piece| is_inside(piece));
    let seats =
        pieces.flat_map(|piece| entrant.slot.map(|slot| piece.holders(slot)).unwrap_or_default());
    let seats = seats.filter(|(held, _)| holders.is_none_or(|all| all.binary_search(held).is_ok()));
    seats
        .map(|(held, lit)| {
            (if counted == Counted::Holders { held.raw() } else { entrant.value }, lit)
        })
        .collect()
}

/// How far the total value of the true literals is outside the bounds.
fn outside(mut terms: Vec<(Lit, u32)>, census: &Census<'_>, pricer: &mut Pricer<'_>) -> Deviation {
    terms.retain(|&(lit, value)| lit != Lit::FALSE && value > 0);
    let (literals, bounds): (Vec<Lit>, _) = (terms.iter().map(|it| it.0).collect(), census.bounds);
    let applies =
        if census.excuses_none { pricer.formula.any(literals.clone()) } else { Lit::TRUE };
    if terms.iter().all(|&(_, value)| value == 1) {
        return match applies {
            Lit::TRUE => pricer.outside(&literals, bounds),
            _ => pricer.outside_if(applies, &literals, bounds),
        };
    }
    let total: i64 = terms.iter().map(|it| i64::from(it.1)).sum();
    // A rule that has to hold is broken by its first unit of deviation.
    let (lowest, highest) = if pricer.is_enforced() {
        (bounds.min.max(1), total.min(bounds.max + 1))
    } else {
        (1, total)
    };
    let formula = &mut *pricer.formula;
    if !formula.reserve((bounds.min + (highest - bounds.max).max(0)) as usize) {
        return Vec::new();
    }
    let sum = formula.sum(terms.into_iter().map(|(lit, value)| (lit, value.into())));
    let mut deviation = Vec::new();
    for least in lowest..=bounds.min {
        let is_short = !sum.at_least(formula, least as u128);
        deviation.push((formula.all([applies, is_short]), 1));
    }
    deviation
        .extend((bounds.max + 1..=highest).map(|least| (sum.at_least(formula, least as u128), 1)));
    deviation
}
