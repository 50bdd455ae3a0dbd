//! The costs of the terms on several pieces, in a state. They are not inlined, so that the search of a school without
//! such rules stays as small and as fast as it can be.

use school_document::ResourceId;
use school_document::primitives::{ChangeLimit, Counted, Relation};
use slotwright_common::Cost;
use smallvec::{SmallVec, smallvec};

use crate::costs::Price;
use crate::costs::joint::{Census, Itinerary, Pairs, Seat, Whereabouts};
use crate::mask::Mask;
use crate::model::PieceId;
use crate::state::State;

impl Seat {
    #[inline(always)]
    fn holder<const W: usize>(self, piece: PieceId, state: &State<'_, W>) -> Option<ResourceId> {
        match self {
            Self::Preassigned(resource) => Some(resource),
            Self::Open(slot) => state.held(&state.pieces[piece], slot as usize),
        }
    }
}

impl Pairs {
    #[inline(never)]
    pub fn cost<const W: usize>(&self, state: &State<'_, W>, price: Price) -> Cost {
        let applies = |(relation, pairs): &(Relation, Vec<_>)| {
            pairs.iter().any(|&it| self.distance(*relation, it, state) > 0)
        };
        if !self.provided.iter().all(applies) {
            return Cost::ZERO;
        }
        price.cost_of_entries((0..self.pieces.len()).map(|place| self.deviation(place, state)))
    }

    /// The deviation of the pair at this place.
    #[inline(always)]
    pub fn deviation<const W: usize>(&self, place: usize, state: &State<'_, W>) -> i64 {
        let pieces = self.pieces[place];
        let is_excused = self.unless_shared.get(place).is_some_and(|seats| {
            let held = seats[0].holder(pieces[0], state).zip(seats[1].holder(pieces[1], state));
            held.is_none_or(|(first, second)| first == second)
        });
        if is_excused { 0 } else { self.distance(self.relation, pieces, state) }
    }

    #[inline(always)]
    fn distance<const W: usize>(
        &self,
        relation: Relation,
        pieces: [PieceId; 2],
        state: &State<'_, W>,
    ) -> i64 {
        let (first, second) = (&state.pieces[pieces[0]], &state.pieces[pieces[1]]);
        let spots = self
            .grid
            .spot(first.start(), first.length())
            .zip(self.grid.spot(second.start(), second.length()));
        spots.map_or(0, |(first, second)| relation.deviation(first, second))
    }
}

impl<const W: usize> Census<W> {
    #[inline(never)]
    pub fn cost(&self, state: &State<'_, W>, price: Price) -> Cost {
        price.cost_of_entries(self.counts(state).into_iter().map(|count| self.deviation(count)))
    }

    pub fn deviation(&self, count: u64) -> i64 {
        if self.excuses_none && count == 0 { 0 } else { self.bounds.deviation(count as i64) }
    }

    /// The count in each window.
    pub fn counts(&self, state: &State<'_, W>) -> SmallVec<[u64; 64]> {
        let mut cells: SmallVec<[u64; 64]> = smallvec![0; self.windows.all.len() * self.words];
        for entrant in &self.entrants {
            let piece = &state.pieces[entrant.piece];
            let holder = entrant.seat.and_then(|seat| seat.holder(entrant.piece, state));
            let value = match (self.counted, holder) {
                (Counted::Holders, None) => continue,
                (Counted::Holders, Some(holder)) => holder.raw(),
                (Counted::Sum | Counted::Values, _) => entrant.value,
            };
            for time in piece.start()..piece.end().min(state.model.times) {
                for &window in &self.windows.at[time] {
                    let (times, holders) = &self.windows.all[window as usize];
                    let is_new = time == piece.start()
                        || !times.meets(state.model.span(piece.start(), time - piece.start()));
                    if is_new
                        && holders
                            .iter()
                            .all(|all| holder.is_some_and(|it| all.binary_search(&it).is_ok()))
                    {
                        self.enter(&mut cells[window as usize * self.words..], value);
                    }
                }
            }
        }
        if self.counted == Counted::Sum {
            return cells;
        }
        cells
            .chunks(self.words)
            .map(|bits| bits.iter().map(|word| u64::from(word.count_ones())).sum())
            .collect()
    }

    #[inline(always)]
    fn enter(&self, cells: &mut [u64], value: u32) {
        if self.counted == Counted::Sum {
            cells[0] += u64::from(value);
        } else {
            let bit = (value - self.lowest) as usize;
            cells[bit / 64] |= 1 << (bit % 64);
        }
    }
}

impl<const W: usize> Itinerary<W> {
    #[inline(never)]
    pub fn deviation(&self, state: &State<'_, W>) -> i64 {
        let (sites, below) = (self.times_by_site(state), &state.model.below);
        if sites.len() < 2 {
            return 0;
        }
        let sited = sites.iter().fold(Mask::EMPTY, |all, &(_, times)| all | times);
        let of_day = |&day: &Mask<W>| {
            let (mut total, mut stops) = (0, (sited & day).bits());
            let Some(mut last) = stops.next() else { return 0 };
            for time in stops {
                if !sites.iter().any(|(_, times)| times.has(last) & times.has(time)) {
                    total += match self.limit {
                        ChangeLimit::Number(_) => 1,
                        ChangeLimit::Travel(least) => (i64::from(least)
                            - ((below[time] ^ below[last + 1]) & day).count() as i64)
                            .max(0),
                    };
                }
                last = time;
            }
            total
        };
        match self.limit {
            ChangeLimit::Number(tolerance) => tolerance.deviation(self.days.iter().map(of_day)),
            ChangeLimit::Travel(_) => self.days.iter().map(of_day).sum(),
        }
    }

    #[inline(always)]
    fn times_by_site(&self, state: &State<'_, W>) -> SmallVec<[(u32, Mask<W>); 16]> {
        let mut sites: SmallVec<[(u32, Mask<W>); 16]> = SmallVec::new();
        for &(piece, whereabouts) in &self.stops {
            let piece = &state.pieces[piece];
            let site = match whereabouts {
                Whereabouts::Site(site) => Some(site),
                Whereabouts::Slot(slot) => {
                    state.held(piece, slot as usize).and_then(|it| self.sites[it.index()])
                }
            };
            let Some(site) = site else { continue };
            match sites.iter_mut().find(|it| it.0 == site) {
                Some((_, times)) => *times |= state.span(piece),
                None => sites.push((site, state.span(piece))),
            }
        }
        sites
    }
}
