//! Turns the primitives on several pieces into deviations: pairs, censuses and changes of site.

use std::collections::BTreeSet;
use std::sync::Arc;

use school_document::primitives::{self, Changes, Counted, Grid, PairPoint, Relation};
use school_document::{EventId, Slot, into_set};
use smallvec::SmallVec;

use super::terms::{MOST_PARTNERS, Translated, Translator};
use crate::costs::Deviation;
use crate::costs::joint::{Census, Entrant, Itinerary, Pairs, Seat, Whereabouts, Windows};
use crate::mask::Mask;
use crate::model::{Model, PieceId};

/// One copy of each of some values, which terms share to spare the cache.
pub struct Shared<T: ?Sized>(BTreeSet<Arc<T>>);

impl<T: ?Sized> Default for Shared<T> {
    fn default() -> Self {
        Self(BTreeSet::new())
    }
}

impl<T: Ord + ?Sized> Shared<T> {
    pub fn share(&mut self, value: impl Into<Arc<T>>) -> Arc<T> {
        let value = value.into();
        self.0.get(&value).cloned().unwrap_or_else(|| {
            self.0.insert(value.clone());
            value
        })
    }
}

impl<const W: usize> Translator<'_, W> {
    fn pieces(&self, event: EventId) -> impl Iterator<Item = PieceId> + use<W> {
        self.model.blocks[self.homes[event].block].piece_ids()
    }

    fn piece_pairs(&self, [first, second]: [EventId; 2]) -> impl Iterator<Item = [PieceId; 2]> {
        self.pieces(first)
            .flat_map(move |first| self.pieces(second).map(move |second| [first, second]))
    }

    fn seat(&self, event: EventId, slot: Slot) -> Seat {
        match slot {
            Slot::Preassigned(resource) => Seat::Preassigned(resource),
            Slot::Open(index) => Seat::Open(self.slot(event, index).index as u32),
        }
    }

    fn with_blocks(
        &self,
        deviation: Deviation<W>,
        events: impl Iterator<Item = EventId>,
    ) -> Translated<W> {
        (deviation, into_set(events.map(|event| self.homes[event].block).collect()))
    }

    pub(super) fn pairs(
        &mut self,
        point: &PairPoint<'_>,
        relation: Relation,
        grid: &Grid,
    ) -> Translated<W> {
        let grid = self.grids.share(grid.clone());
        let all = |pairs: &[[EventId; 2]]| {
            pairs.iter().flat_map(|&pair| self.piece_pairs(pair)).collect::<Vec<_>>()
        };
        let seats = point.pairs.iter().zip(point.unless_shared.iter().flatten()).flat_map(
            |(&pair, slots)| {
                let seats = [0, 1].map(|side| self.seat(pair[side], slots[side]));
                self.piece_pairs(pair).map(move |_| seats)
            },
        );
        let provided = point.provided.map(|(relation, pairs)| (relation, all(pairs)));
        let pairs = Pairs {
            pieces: all(point.pairs).into_iter().collect(),
            relation,
            grid,
            unless_shared: seats.collect(),
            provided,
        };
        let events = point.pairs.iter().chain(point.provided.iter().flat_map(|it| it.1)).flatten();
        self.with_blocks(Deviation::Pairs(Box::new(pairs)), events.copied())
    }

    pub(super) fn censuses(
        &self,
        points: &[Vec<primitives::Entrant>],
        census: &primitives::Census<'_>,
    ) -> Vec<Translated<W>> {
        let all: Vec<_> = census
            .windows
            .iter()
            .map(|it| (Mask::of(&it.times), it.holders.map(Vec::from)))
            .collect();
        let having = |time| {
            (0..)
                .zip(&all)
                .filter(|(_, (times, _))| times.has(time))
                .map(|(place, _)| place)
                .collect()
        };
        let at: Vec<SmallVec<[u32; 2]>> = (0..self.model.times).map(having).collect();
        let windows = Arc::new(Windows { all, at });
        points.iter().map(|entrants| self.census(entrants, census, windows.clone())).collect()
    }

    fn census(
        &self,
        entrants: &[primitives::Entrant],
        census: &primitives::Census<'_>,
        windows: Arc<Windows<W>>,
    ) -> Translated<W> {
        let primitives::Census { counted, bounds, excuses_none, .. } = *census;
        let values = into_set(entrants.iter().map(|entrant| entrant.value).collect());
        let (mut own, mut told_apart) = (Vec::new(), Vec::new());
        for &primitives::Entrant { event, value, slot } in entrants {
            let seat = slot.filter(|_| census.minds_holders()).map(|slot| self.seat(event, slot));
            let value = if counted == Counted::Values {
                values.partition_point(|&it| it < value) as u32
            } else {
                value
            };
            match (counted, seat) {
                (Counted::Values, _) => told_apart.push(value),
                (Counted::Holders, Some(Seat::Preassigned(resource))) => {
                    told_apart.push(resource.raw())
                }
                (Counted::Holders, Some(Seat::Open(slot))) => {
                    let domain =
                        &self.model.blocks[self.homes[event].block].slots[slot as usize].domain;
                    told_apart
                        .extend(domain.first().into_iter().chain(domain.last()).map(|it| it.raw()));
                }
                (Counted::Sum, _) | (Counted::Holders, None) => {}
            }
            own.extend(self.pieces(event).map(|piece| Entrant { piece, value, seat }));
        }
        let lowest = told_apart.iter().min().copied().unwrap_or(0);
        let words =
            told_apart.iter().max().map_or(0, |highest| (highest - lowest) as usize) / 64 + 1;
        let census =
            Census { entrants: own, windows, counted, words, lowest, bounds, excuses_none };
        self.with_blocks(Deviation::Census(Box::new(census)), entrants.iter().map(|it| it.event))
    }

    pub(super) fn itineraries(
        &mut self,
        points: &[primitives::Itinerary],
        changes: &Changes<'_>,
    ) -> Vec<Translated<W>> {
        let days: Arc<[Mask<W>]> = changes.days.iter().map(|times| Mask::of(times)).collect();
        let sites = self
            .sites
            .share(self.school.resources.indices().map(|it| changes.site(it)).collect::<Vec<_>>());
        let whereabouts = |&(event, whereabouts): &(EventId, primitives::Whereabouts)| {
            let own = match whereabouts {
                primitives::Whereabouts::Site(site) => Some(Whereabouts::Site(site)),
                primitives::Whereabouts::Holder(slot) => match self.seat(event, slot) {
                    Seat::Preassigned(resource) => changes.site(resource).map(Whereabouts::Site),
                    Seat::Open(slot) => {
                        let domain =
                            &self.model.blocks[self.homes[event].block].slots[slot as usize].domain;
                        domain
                            .iter()
                            .any(|&it| changes.site(it).is_some())
                            .then_some(Whereabouts::Slot(slot))
                    }
                },
            };
            Some((event, own?))
        };
        let itinerary = |point: &primitives::Itinerary| {
            let events: Vec<(EventId, Whereabouts)> =
                point.iter().filter_map(whereabouts).collect();
            let stops = events
                .iter()
                .flat_map(|&(event, at)| self.pieces(event).map(move |piece| (piece, at)));
            let itinerary = Itinerary {
                stops: into_set(stops.collect()),
                days: days.clone(),
                sites: sites.clone(),
                limit: changes.limit,
            };
            self.with_blocks(Deviation::Changes(Box::new(itinerary)), events.iter().map(|it| it.0))
        };
        points.iter().map(itinerary).collect()
    }
}

/// Tells each block which others a hard rule keeps beside it.
pub fn add_companions<const W: usize>(model: &mut Model<W>) {
    for term in model.terms.iter().filter(|term| term.price.required) {
        let Deviation::Pairs(pairs) = &term.deviation else { continue };
        let is_tie = matches!(
            pairs.relation,
            Relation::SameStart | Relation::Consecutive | Relation::Grouped(_)
        );
        if is_tie && pairs.provided.is_none() && term.blocks.len() <= MOST_PARTNERS {
            for &block in &term.blocks {
                model.blocks[block]
                    .companions
                    .extend(term.blocks.iter().filter(|&&other| other != block));
            }
            model.has_companions = true;
        }
    }
}

/// The pieces whose open slots a deviation looks at, each with such a slot.
pub fn open_seats<const W: usize>(deviation: &Deviation<W>) -> Vec<(PieceId, u32)> {
    let seats: Vec<(PieceId, Seat)> = match deviation {
        Deviation::Pairs(pairs) => pairs
            .pieces
            .iter()
            .zip(&pairs.unless_shared)
            .flat_map(|(pieces, seats)| [0, 1].map(|it| (pieces[it], seats[it])))
            .collect(),
        Deviation::Census(census) => {
            census.entrants.iter().filter_map(|it| Some((it.piece, it.seat?))).collect()
        }
        Deviation::Changes(itinerary) => {
            let seat = |&(piece, at): &(PieceId, Whereabouts)| match at {
                Whereabouts::Slot(slot) => Some((piece, Seat::Open(slot))),
                Whereabouts::Site(_) => None,
            };
            itinerary.stops.iter().filter_map(seat).collect()
        }
        _ => Vec::new(),
    };
    seats
        .into_iter()
        .filter_map(
            |(piece, seat)| if let Seat::Open(slot) = seat { Some((piece, slot)) } else { None },
        )
        .collect()
}
