//! The primitives on pairs of pieces, and on the position of a piece among others.
//!
//! The candidates of the first event that deviate alike from every candidate of the second form a *class*, such as
//! those of one day. A class and the candidates at one deviation from it take one literal together.

use std::collections::BTreeMap;

use school_document::primitives::{Grid, PairPoint, Position, Relation, Spot, Surroundings};
use school_document::{EventId, ResourceId, Slot};
use slotwright_maxsat::{Formula, Lit};

use super::candidates::{Candidate, Candidates};
use super::pricing::{Deviation, Pricer};
use super::variables::Points;

impl Points<'_, '_> {
    pub fn pairs(&mut self, point: &PairPoint<'_>, relation: Relation, grid: &Grid) {
        let provided = point.provided.iter().flat_map(|(_, pairs)| *pairs);
        let all: Vec<EventId> = point.pairs.iter().chain(provided).flatten().copied().collect();
        if !self.enter(&all) {
            return;
        }
        let events = |pair: &[EventId; 2]| pair.map(|event| &self.variables.events[event]);
        self.pricer.point_with_entries(|pricer| {
            let (is_enforced, formula) = (pricer.is_enforced(), &mut *pricer.formula);
            let applies = point.provided.map_or(Lit::TRUE, |(relation, pairs)| {
                let misfits: Vec<Misfit> = pairs
                    .iter()
                    .flat_map(|pair| misfits(events(pair), relation, grid, formula))
                    .collect();
                let each: Vec<Lit> = misfits.iter().map(|it| formula.all(it.both)).collect();
                formula.any(each)
            });
            let mut entries: Vec<Deviation> = Vec::new();
            for (place, pair) in point.pairs.iter().enumerate() {
                let misfits = match &point.unless_shared {
                    Some(slots) => unshared(events(pair), slots[place], relation, grid, formula),
                    None => misfits(events(pair), relation, grid, formula),
                };
                for Misfit { both: [first, second], deviation } in misfits {
                    if is_enforced {
                        formula.clause([!applies, !first, !second]);
                    } else {
                        entries.push(vec![(formula.all([applies, first, second]), deviation)]);
                    }
                }
            }
            entries
        });
    }

    pub fn positions(&mut self, point: &Surroundings, position: Position, grid: &Grid) {
        if !self.enter(&[&[point.event], &point.others[..]].concat()) {
            return;
        }
        let placed = |&event: &EventId| {
            let pieces = self.variables.events[event].pieces.iter();
            pieces.filter_map(|piece| Some((spot(piece, grid)?, piece.exists)))
        };
        let others: Vec<(Spot, Lit)> = point.others.iter().flat_map(placed).collect();
        self.pricer.point(|Pricer { formula, .. }| {
            let mut astray = Deviation::new();
            for (own, exists) in placed(&point.event) {
                let signs = [0, 1].map(|sign| {
                    let showing = others.iter().filter(|it| position.signs(own, it.0)[sign]);
                    formula.any(showing.map(|&(_, exists)| exists))
                });
                let both = formula.all(signs);
                let is_wrong = if position.wants_signs() { !both } else { both };
                astray.push((formula.all([exists, is_wrong]), 1));
            }
            astray
        });
    }
}

/// If both literals are true, then one pair of pieces deviates so far.
struct Misfit {
    both: [Lit; 2],
    deviation: i64,
}

fn spot(piece: &Candidate, grid: &Grid) -> Option<Spot> {
    grid.spot(piece.start?.index(), piece.duration as usize)
}

fn misfits(
    [first, second]: [&Candidates; 2],
    relation: Relation,
    grid: &Grid,
    formula: &mut Formula,
) -> Vec<Misfit> {
    let deviation = |a: Spot, b: &Candidate| spot(b, grid).map_or(0, |b| relation.deviation(a, b));
    let mut classes: BTreeMap<Vec<i64>, Vec<Spot>> = BTreeMap::new();
    for spot in first.pieces.iter().filter_map(|piece| spot(piece, grid)) {
        let row = second.pieces.iter().map(|other| deviation(spot, other)).collect();
        classes.entry(row).or_default().push(spot);
    }
    let mut misfits = Vec::new();
    for (mut levels, class) in classes {
        levels.retain(|&level| level > 0);
        levels = school_document::into_set(levels);
        if levels.is_empty() || formula.has_overflowed() {
            continue;
        }
        let (ours, _) =
            first.counted(|it| spot(it, grid).is_some_and(|it| class.contains(&it)), formula);
        for level in levels {
            let (theirs, _) = second.counted(|other| deviation(class[0], other) == level, formula);
            if formula.reserve(ours.len() * theirs.len()) {
                let pairs =
                    ours.iter().flat_map(|&ours| theirs.iter().map(move |&theirs| [ours, theirs]));
                misfits.extend(pairs.map(|both| Misfit { both, deviation: level }));
            }
        }
    }
    misfits
}

/// Like [`misfits`], for the pieces whose slots hold two different resources.
fn unshared(
    [first, second]: [&Candidates; 2],
    slots: [Slot; 2],
    relation: Relation,
    grid: &Grid,
    formula: &mut Formula,
) -> Vec<Misfit> {
    let mut misfits = Vec::new();
    for (ours, here) in first.pieces.iter().filter_map(|it| Some((it, spot(it, grid)?))) {
        for (theirs, there) in second.pieces.iter().filter_map(|it| Some((it, spot(it, grid)?))) {
            let deviation = relation.deviation(here, there);
            if deviation == 0 || formula.has_overflowed() {
                continue;
            }
            let (ours, theirs) = (ours.holders(slots[0]), theirs.holders(slots[1]));
            let shared = |&(resource, held): &(ResourceId, Lit)| {
                theirs.iter().find(|it| it.0 == resource).map(|it| formula.all([held, it.1]))
            };
            let shared: Vec<Lit> = ours.iter().filter_map(shared).collect();
            let [ours, theirs] =
                [ours, theirs].map(|seats| formula.any(seats.iter().map(|it| it.1)));
            let differ = !formula.any(shared);
            misfits.push(Misfit { both: [formula.all([ours, theirs]), differ], deviation });
        }
    }
    misfits
}
