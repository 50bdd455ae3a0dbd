//! Kempe chains: two windows of times trade places for one piece, for all that are then in its
//! way, and so on. The chain ends without a clash.
//!
//! The windows are equally wide, or adjacent, which rotates a lesson past its neighbours. A piece
//! that sticks out of its window widens both windows, or is cut to fit.

use std::ops::Range;

use index_vec::{IndexVec, index_vec};
use slotwright_common::Random;

use super::recut;
use crate::search::model::{Block, PieceId};
use crate::search::settings::Settings;
use crate::search::state::State;

/// Working memory.
pub struct Chain {
    links: Vec<Link>,
    /// The number of the last chain that each piece was in.
    seen: IndexVec<PieceId, u64>,
    number: u64,
    early: Range<usize>,
    late: Range<usize>,
    may_trim: bool,
    trimmed: bool,
}

/// The part of a piece that moves, and where to.
#[derive(Clone, Copy)]
struct Link {
    piece: PieceId,
    from: usize,
    length: usize,
    to: usize,
}

impl Chain {
    pub fn new(pieces: usize) -> Self {
        Self { links: Vec::new(), seen: index_vec![0; pieces], number: 0, early: 0..0, late: 0..0, may_trim: false, trimmed: false }
    }

    /// Moves a timed piece, or a part of it, to a random other time.
    #[inline(always)]
    pub fn make<const W: usize>(&mut self, state: &mut State<'_, W>, seed: PieceId, settings: &Settings, random: &mut Random) -> Option<()> {
        let (piece, block) = (state.pieces[seed], state.block_of(seed));
        let mut home = piece.start()..piece.end();
        self.may_trim = random.chance(settings.trim);
        if self.may_trim && block.flexible && home.len() > 1 && random.chance(0.5) {
            let length = 1 + random.below(home.len() - 1);
            home = if random.chance(0.5) { home.start..home.start + length } else { home.end - length..home.end };
        }
        let away = other_window(state, seed, &home, settings, random)?;
        let time = home.start;
        (self.early, self.late) = if home.start < away.start { (home, away) } else { (away, home) };
        if self.early.end > self.late.start || self.late.end > state.model.times {
            return None;
        }
        self.links.clear();
        self.number += 1;
        self.trimmed = false;
        self.add(state, seed, time)?;
        let grown = self.grow(state, settings, random);
        state.ticks += 4 * self.links.len() as u64;
        grown?;
        if self.is_a_mere_exchange(state) {
            return None;
        }
        self.apply(state, random.chance(settings.join));
        Some(())
    }

    /// Adds whatever is where a piece of the chain lands.
    #[inline(always)]
    fn grow<const W: usize>(&mut self, state: &mut State<'_, W>, settings: &Settings, random: &mut Random) -> Option<()> {
        let longest = if random.chance(settings.long_chains) { settings.longest_chain } else { settings.short_chain };
        let keeps_seats = state.model.has_slots && random.chance(settings.keep_seats);
        let mut next = 0;
        while let Some(&link) = self.links.get(next) {
            if self.links.len() > longest {
                return None;
            }
            next += 1;
            let block = state.block_of(link.piece);
            state.ticks += (link.length * block.contested) as u64;
            for time in link.to..link.to + link.length {
                for &resource in block.guarded(state.tolerates_clashes) {
                    self.displace(state, state.occupancy.owner(resource, time), time)?;
                }
                if keeps_seats || state.tolerates_clashes {
                    self.displace_optional(state, link.piece, time, keeps_seats, random)?;
                }
            }
            if !block.partners.is_empty() && random.chance(settings.follow_links) {
                self.add_partners(state, block, link)?;
            }
        }
        Some(())
    }

    #[inline(always)]
    fn displace<const W: usize>(&mut self, state: &State<'_, W>, owner: Option<PieceId>, time: usize) -> Option<()> {
        match owner {
            Some(owner) if self.seen[owner] != self.number => self.add(state, owner, time),
            _ => Some(()),
        }
    }

    /// Displaces those who hold the piece's teachers or its chosen rooms, and about half of those
    /// with whom it could clash at a price.
    fn displace_optional<const W: usize>(&mut self, state: &State<'_, W>, id: PieceId, time: usize, keeps_seats: bool, random: &mut Random) -> Option<()> {
        let block = state.block_of(id);
        for (place, slot) in block.slots.iter().enumerate() {
            if let Some(held) = state.held(&state.pieces[id], place).filter(|_| keeps_seats && slot.particular) {
                self.displace(state, state.occupancy.owner(held, time), time)?;
            }
        }
        for &resource in &block.resources[block.guarded(state.tolerates_clashes).len()..block.contested] {
            if random.chance(0.5) {
                self.displace(state, state.occupancy.owner(resource, time), time)?;
            }
        }
        Some(())
    }

    /// Takes along the linked pieces that run at the same times.
    fn add_partners<const W: usize>(&mut self, state: &State<'_, W>, block: &Block<W>, link: Link) -> Option<()> {
        for id in block.partners.iter().flat_map(|&partner| state.model.blocks[partner].piece_ids()) {
            let piece = &state.pieces[id];
            if piece.start() < link.from + link.length && link.from < piece.end() {
                self.displace(state, Some(id), piece.start().max(link.from))?;
            }
        }
        Some(())
    }

    /// Adds a piece that covers `time`, which is in one of the windows.
    #[inline(always)]
    fn add<const W: usize>(&mut self, state: &State<'_, W>, id: PieceId, time: usize) -> Option<()> {
        self.seen[id] = self.number;
        let (piece, block) = (&state.pieces[id], state.block_of(id));
        let is_early = time < self.early.end;
        let window = if is_early { self.early.clone() } else { self.late.clone() };
        let mut part = piece.start()..piece.end();
        if part.start < window.start || part.end > window.end {
            part = self.fit(block, part, window, state.model.times)?;
        }
        let to = if is_early { part.start + (self.late.end - self.early.end) } else { part.start - (self.late.start - self.early.start) };
        self.links.push(Link { piece: id, from: part.start, length: part.len(), to });
        block.allows(to, part.len()).then_some(())
    }

    /// The part of a piece that moves, when the piece sticks out of its window.
    #[inline(always)]
    fn fit<const W: usize>(&mut self, block: &Block<W>, piece: Range<usize>, window: Range<usize>, times: usize) -> Option<Range<usize>> {
        if piece.start < self.early.end && piece.end > self.late.start {
            return None;
        }
        let (before, after) = (window.start.saturating_sub(piece.start), piece.end.saturating_sub(window.end));
        if self.may_trim && block.flexible {
            self.trimmed = true;
            let may_stay = |start, length| length == 0 || block.allows(start, length);
            return (may_stay(piece.start, before) && may_stay(window.end, after)).then_some(piece.start + before..piece.end - after);
        }
        // Wider windows could take in what an earlier cut left behind.
        if self.trimmed || self.early.len() != self.late.len() {
            return None;
        }
        self.early = self.early.start.checked_sub(before)?..self.early.end + after;
        self.late = self.late.start - before..self.late.end + after;
        (self.early.end <= self.late.start && self.late.end <= times).then_some(piece)
    }

    /// Whether two equal pieces of one block only trade places.
    #[inline(always)]
    fn is_a_mere_exchange<const W: usize>(&self, state: &State<'_, W>) -> bool {
        matches!(self.links[..], [a, b]
            if state.pieces[a.piece].block == state.pieces[b.piece].block && (a.to, a.length) == (b.from, b.length))
    }

    #[inline(always)]
    fn apply<const W: usize>(&mut self, state: &mut State<'_, W>, join: bool) {
        for link in &mut self.links {
            if self.trimmed {
                link.piece = recut::isolate(state, link.piece, link.from..link.from + link.length);
            }
            state.shift(link.piece, link.to);
        }
        if join {
            for link in &self.links {
                recut::join_neighbours(state, link.piece);
            }
        }
    }
}

/// The window that `home` trades places with: the times next to it, those next to another piece of
/// its block, or any.
#[inline(always)]
fn other_window<const W: usize>(state: &State<'_, W>, seed: PieceId, home: &Range<usize>, settings: &Settings, random: &mut Random) -> Option<Range<usize>> {
    let block = state.block_of(seed);
    let draw = random.unit();
    if draw < settings.rotate {
        let width = 1 + random.below(settings.widest_rotation);
        return Some(if random.chance(0.5) { home.end..home.end + width } else { home.start.checked_sub(width)?..home.start });
    }
    let start = if draw < settings.rotate + settings.nearby {
        let distance = home.len() + random.below(settings.nearby_distance);
        if random.chance(0.5) { home.start + distance } else { home.start.checked_sub(distance)? }
    } else if block.flexible && draw < settings.rotate + settings.nearby + settings.gather {
        let sibling = &state.pieces[PieceId::new(block.pieces.start + random.below(block.pieces.len()))];
        if random.chance(0.5) { sibling.end() } else { sibling.start().checked_sub(home.len())? }
    } else {
        block.starts.get(home.len())?.pick(random)?
    };
    Some(start..start + home.len())
}
