//! Kempe chains: two windows of times trade places for one piece, for all pieces that are then in
//! its way, and so on. The chain ends without a clash.
//!
//! The windows are equally wide, or else adjacent, which rotates a lesson past its neighbours. A
//! piece that sticks out of its window widens both windows, or is cut to fit. The chain is found
//! from the table of owners, and nothing is edited until it is complete.

use std::ops::Range;

use school_document::ResourceId;
use slotwright_common::Random;

use super::allowance::Allowance;
use super::dropped::Dropped::{self, Nothing, TooCostly};
use super::recut;
use crate::model::{Block, Model, PieceId};
use crate::settings::KempeSettings;
use crate::state::State;

/// Companions count as beside each other across a break of so many times.
const LONGEST_BREAK: usize = 1;

/// The kind of chain to build.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shape {
    pub reach: Reach,
    /// The most pieces in the chain.
    pub longest: usize,
}

/// Where the second window lies, relative to the seed's own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reach {
    Anywhere,
    /// A few times away, and so most likely on the same day.
    Nearby,
    /// Right before or after the piece, and of any width.
    Rotation,
    /// Next to another piece of the block, so that the two can be joined, or next to a companion.
    Sibling,
}

/// The memory in which Kempe chains are built.
pub struct Chain {
    settings: KempeSettings,
    /// The chain is the first `found` of these. There is room for every piece and one more.
    links: Vec<Link>,
    found: usize,
    /// The number of the last chain that each piece was in. The last entry stands for no piece,
    /// and is in every chain.
    seen: Vec<u32>,
    /// The number of the current chain.
    number: u32,
    /// The earlier of the two windows.
    early: Range<usize>,
    /// The later window, which does not overlap the earlier.
    late: Range<usize>,
    /// Whether a piece of the chain has to be cut.
    trimmed: bool,
}

/// The part of a piece that moves, and where to.
#[derive(Clone, Copy)]
struct Link {
    piece: PieceId,
    /// The first time of the part. Until the link is resolved, it is just any time that the piece
    /// covers in its window.
    from: u16,
    length: u16,
    to: u16,
}

impl Link {
    #[inline(always)]
    fn origin(self) -> Range<usize> {
        self.from.into()..usize::from(self.from + self.length)
    }

    #[inline(always)]
    fn destination(self) -> Range<usize> {
        self.to.into()..usize::from(self.to + self.length)
    }
}

impl Chain {
    pub fn new<const W: usize>(model: &Model<W>, settings: KempeSettings) -> Self {
        let links =
            vec![Link { piece: PieceId::new(0), from: 0, length: 0, to: 0 }; model.pieces + 1];
        Self {
            settings,
            links,
            found: 0,
            seen: vec![0; model.pieces + 1],
            number: 0,
            early: 0..0,
            late: 0..0,
            trimmed: false,
        }
    }

    /// Moves a timed piece, or a part of it, with a chain of this shape.
    #[inline(always)]
    pub fn make<const W: usize>(
        &mut self,
        state: &mut State<'_, W>,
        seed: PieceId,
        Shape { reach, longest }: Shape,
        mut allowance: Allowance<'_, W>,
        random: &mut Random,
    ) -> Result<(), Dropped> {
        debug_assert!(state.is_timed(&state.pieces[seed]));
        let home = home_window(state, seed, random);
        let away =
            other_window(state, seed, &home, reach, &self.settings, random).ok_or(Nothing)?;
        self.begin(seed, home, away);
        if self.early.end > self.late.start || self.late.end > state.model.times {
            return Err(Nothing);
        }
        let mut next = 0;
        while next < self.found {
            if self.found > longest {
                return Err(Nothing);
            }
            // A seed that cannot go there has displaced nothing, and is no move at all.
            let link =
                self.resolve(state, next).map_err(|why| if next == 0 { Nothing } else { why })?;
            allowance.step(state, link.piece, link.origin(), link.to.into())?;
            self.displace(state, link, random);
            next += 1;
        }
        if self.is_a_mere_exchange(state) {
            return Err(Nothing);
        }
        self.apply(state);
        Ok(())
    }

    #[inline(always)]
    fn begin(&mut self, seed: PieceId, home: Range<usize>, away: Range<usize>) {
        if self.number == u32::MAX {
            self.seen.fill(0);
            self.number = 0;
        }
        self.number += 1;
        let nobody = self.seen.len() - 1;
        self.seen[nobody] = self.number;
        (self.found, self.trimmed) = (0, false);
        self.add(seed, home.start);
        self.early = home.start.min(away.start)..home.end.min(away.end);
        self.late = home.start.max(away.start)..home.end.max(away.end);
    }

    /// Adds a piece that covers `time`, unless it is in the chain already or is nobody. Neither can
    /// be predicted, so this has no branch on them.
    #[inline(always)]
    fn add(&mut self, piece: PieceId, time: usize) {
        let link = &mut self.links[self.found];
        (link.piece, link.from) = (piece, time as u16);
        self.found += usize::from(
            std::mem::replace(&mut self.seen[piece.index()], self.number) != self.number,
        );
    }

    /// Works out which part of a link's piece goes where.
    #[inline(always)]
    fn resolve<const W: usize>(
        &mut self,
        state: &State<'_, W>,
        index: usize,
    ) -> Result<Link, Dropped> {
        let Link { piece: id, from: time, .. } = self.links[index];
        let (piece, block) = (&state.pieces[id], state.block_of(id));
        debug_assert!(
            (piece.start()..piece.end()).contains(&usize::from(time))
                || !block.companions.is_empty(),
            "the owners are up to date"
        );
        let is_early = usize::from(time) < self.early.end;
        let pick =
            |early: usize, late: usize| std::hint::select_unpredictable(is_early, early, late);
        let window = pick(self.early.start, self.late.start)..pick(self.early.end, self.late.end);
        let mut part = piece.start()..piece.end();
        if (part.start < window.start) | (part.end > window.end) {
            part = self.fit(state, block, part, window)?;
        }
        let to = part.start.wrapping_add(pick(
            self.late.end - self.early.end,
            self.early.start.wrapping_sub(self.late.start),
        ));
        let length = part.end - part.start;
        if !block.allows(to, length) | state.crowded(block, part.start).has(to) {
            return Err(TooCostly);
        }
        self.links[index] =
            Link { piece: id, from: part.start as u16, length: length as u16, to: to as u16 };
        Ok(self.links[index])
    }

    /// Finds the part of a piece that moves, when the piece sticks out of its window. Either the
    /// piece is to be cut, or the windows are widened.
    #[inline(always)]
    fn fit<const W: usize>(
        &mut self,
        state: &State<'_, W>,
        block: &Block<W>,
        piece: Range<usize>,
        window: Range<usize>,
    ) -> Result<Range<usize>, Dropped> {
        if piece.start < self.early.end && piece.end > self.late.start {
            return Err(Nothing);
        }
        let (before, after) =
            (window.start.saturating_sub(piece.start), piece.end.saturating_sub(window.end));
        if state.style.cuts_to_fit && block.flexible {
            self.trimmed = true;
            let may_stay = |start, length| (length == 0) | block.allows(start, length);
            let allowed = may_stay(piece.start, before) & may_stay(window.end, after);
            return if allowed {
                Ok(piece.start + before..piece.end - after)
            } else {
                Err(TooCostly)
            };
        }
        // Wider windows could take in what an earlier cut left behind.
        if self.trimmed || self.early.len() != self.late.len() {
            return Err(Nothing);
        }
        self.early = self.early.start.checked_sub(before).ok_or(Nothing)?..self.early.end + after;
        self.late = self.late.start - before..self.late.end + after;
        if self.early.end <= self.late.start && self.late.end <= state.model.times {
            Ok(piece)
        } else {
            Err(Nothing)
        }
    }

    /// Adds to the chain whatever is where a link lands, and the linked pieces that run with the
    /// link's.
    #[inline(always)]
    fn displace<const W: usize>(
        &mut self,
        state: &mut State<'_, W>,
        link: Link,
        random: &mut Random,
    ) {
        let (block, style) = (state.block_of(link.piece), state.style);
        let guarded = block.guarded(style.allows_clashes);
        state.ticks += 4 + u64::from(link.length) * guarded.len() as u64;
        for time in link.destination() {
            let owners = state.occupancy.owners_at(time);
            for &resource in guarded {
                self.add(owners[resource], time);
            }
            if style.keeps_seats || style.allows_clashes {
                for resource in optional_resources(state, link.piece, random) {
                    self.add(owners[resource], time);
                }
            }
        }
        if state.model.has_companions && style.follows_links {
            self.take_along(state, link.piece, link.origin());
        }
        if style.follows_links && !block.partners.is_empty() {
            let origin = link.origin();
            for id in
                block.partners.iter().flat_map(|&partner| state.model.blocks[partner].piece_ids())
            {
                let piece = &state.pieces[id];
                if piece.start() < origin.end && origin.start < piece.end() {
                    self.add(id, piece.start().max(origin.start));
                }
            }
        }
    }

    /// Adds the pieces that a hard rule keeps beside one, if they are beside it now. The windows widen for them.
    /// It takes no whole link, whose copy would stall the processor in every chain of every school.
    #[inline(never)]
    fn take_along<const W: usize>(
        &mut self,
        state: &State<'_, W>,
        piece: PieceId,
        origin: Range<usize>,
    ) {
        for &companion in &state.block_of(piece).companions {
            for id in state.model.blocks[companion]
                .piece_ids()
                .filter(|_| !state.model.blocks[companion].flexible)
            {
                let piece = &state.pieces[id];
                if state.is_timed(piece)
                    && piece.start() <= origin.end + LONGEST_BREAK
                    && origin.start <= piece.end() + LONGEST_BREAK
                {
                    self.add(id, origin.start);
                }
            }
        }
    }

    /// Whether two equal pieces of one block only trade places.
    #[inline(always)]
    fn is_a_mere_exchange<const W: usize>(&self, state: &State<'_, W>) -> bool {
        matches!(self.links[..self.found], [a, b]
            if state.pieces[a.piece].block == state.pieces[b.piece].block && (a.to, a.length) == (b.from, b.length))
    }

    #[inline(always)]
    fn apply<const W: usize>(&mut self, state: &mut State<'_, W>) {
        for link in &mut self.links[..self.found] {
            debug_assert!(
                self.early.start <= usize::from(link.to) && link.destination().end <= self.late.end
            );
            if self.trimmed {
                link.piece = recut::isolate(state, link.piece, link.origin());
            }
            state.shift(link.piece, link.to.into());
        }
    }
}

/// The resources whose holders a piece may displace but need not: the teachers and chosen rooms
/// that it keeps, and about half of those with which it could clash at a price.
#[inline(always)]
fn optional_resources<const W: usize>(
    state: &State<'_, W>,
    id: PieceId,
    random: &mut Random,
) -> impl Iterator<Item = ResourceId> {
    let (block, style) = (state.block_of(id), state.style);
    let kept = block
        .slots
        .iter()
        .enumerate()
        .filter(move |(_, slot)| style.keeps_seats && slot.particular);
    let priced = &block.resources[block.guarded(style.allows_clashes).len()..block.contested];
    kept.filter_map(move |(place, _)| state.held(&state.pieces[id], place))
        .chain(priced.iter().copied().filter(|_| random.chance(0.5)))
}

/// Draws the first window: the seed's times or, half the time when pieces are cut to fit, those at
/// one of its ends.
#[inline(always)]
fn home_window<const W: usize>(
    state: &State<'_, W>,
    seed: PieceId,
    random: &mut Random,
) -> Range<usize> {
    let piece = &state.pieces[seed];
    if !(state.style.cuts_to_fit && state.block_of(seed).flexible) {
        return piece.start()..piece.end();
    }
    let (bits, spare) = (random.bits(), piece.length() - 1);
    let left_out = (1 + random.below(spare)).min(spare) * (bits & 1) as usize;
    let start = piece.start() + left_out * (bits >> 1 & 1) as usize;
    start..start + piece.length() - left_out
}

/// Draws the second window.
#[inline(always)]
fn other_window<const W: usize>(
    state: &State<'_, W>,
    seed: PieceId,
    home: &Range<usize>,
    reach: Reach,
    settings: &KempeSettings,
    random: &mut Random,
) -> Option<Range<usize>> {
    let (block, length) = (state.block_of(seed), home.len());
    let times = state.model.times;
    let within_reach = match reach {
        Reach::Rotation => {
            return beside(home.clone(), 1 + random.below(settings.widest_rotation), times, random);
        }
        Reach::Sibling => {
            let companion =
                (!block.companions.is_empty()).then(|| random.pick(&block.companions)).flatten();
            let pieces = &companion.map_or(block, |it| &state.model.blocks[it]).pieces;
            let sibling = &state.pieces[PieceId::new(pieces.start + random.below(pieces.len()))];
            return beside(sibling.start()..sibling.end(), length, times, random)
                .filter(|_| (block.flexible || companion.is_some()) && state.is_timed(sibling));
        }
        Reach::Anywhere => state.model.below[times],
        Reach::Nearby => {
            let (first, last) = (
                home.start.saturating_sub(length + settings.nearby),
                (home.end + settings.nearby + 1).min(state.model.times),
            );
            state.model.below[last] ^ state.model.below[first]
        }
    };
    let starts = *block.starts.get(length)? & !state.crowded(block, home.start);
    let overlapping =
        state.model.below[home.end] ^ state.model.below[(home.start + 1).saturating_sub(length)];
    (starts & within_reach & !overlapping).pick(random).map(|start| start..start + length)
}

/// Draws the window of this width right before or after another, if it starts within the week.
#[inline(always)]
fn beside(
    other: Range<usize>,
    width: usize,
    times: usize,
    random: &mut Random,
) -> Option<Range<usize>> {
    let before = other.start.wrapping_sub(width);
    let start = std::hint::select_unpredictable(random.bits() & 1 == 0, other.end, before);
    (start < times).then(|| start..start + width)
}
