//! The one form of all moves: one or two tracks are cut into pieces, which are joined in a new way.
//!
//! The pieces of a splice hold exactly the jobs that its tracks give up, so no job is lost or
//! doubled.

use std::ops::Range;

use super::state::State;
use crate::model::{JobId, Time};

const MOST_PIECES: usize = 4;

/// Some neighbouring jobs of a track.
#[derive(Clone, Default)]
pub struct Piece {
    pub track: usize,
    pub jobs: Range<usize>,
}

/// What becomes of a track from its job `first` on.
#[derive(Default)]
struct Rest {
    track: usize,
    first: usize,
    closes: Time,
    pieces: [Piece; MOST_PIECES],
    /// How many of the pieces are in use.
    length: usize,
    /// The jobs of the pieces, gathered before any track is changed.
    jobs: Vec<JobId>,
}

/// The move that was proposed last.
#[derive(Default)]
pub struct Splice {
    rests: [Rest; 2],
    /// How many tracks it changes.
    length: usize,
}

impl Splice {
    #[inline(always)]
    pub fn clear(&mut self) {
        self.length = 0;
    }

    /// Lets a track go on with these pieces from one of its jobs on, and close at this time.
    #[inline(always)]
    pub fn join<const N: usize>(
        &mut self,
        track: usize,
        first: usize,
        pieces: [Piece; N],
        closes: Time,
    ) {
        debug_assert!(self.rests[..self.length].iter().all(|rest| rest.track != track));
        let rest = &mut self.rests[self.length];
        (rest.track, rest.first, rest.closes, rest.length) = (track, first, closes, N);
        rest.pieces[..N].clone_from_slice(&pieces);
        self.length += 1;
    }

    /// Whether the delta is within the threshold, if each unit of overrun has this price.
    #[inline(always)]
    pub fn passes(&self, state: &mut State<'_>, price: f64, threshold: f64) -> bool {
        let (tracks, rests) = (&state.tracks, &self.rests[..self.length]);
        let (mut overrun, mut delta) = (0, 0);
        for rest in rests {
            let (track, mut end) = (&tracks[rest.track], tracks[rest.track].times[rest.first]);
            for piece in &rest.pieces[..rest.length] {
                end += tracks[piece.track].duration(&piece.jobs);
            }
            overrun += i64::from((end - rest.closes).max(0)) - track.overrun();
            delta -= track.owed_from(rest.first);
        }
        let allowed = (threshold - price * overrun as f64).floor() as i64;
        for rest in rests {
            let mut time = tracks[rest.track].times[rest.first];
            for piece in &rest.pieces[..rest.length] {
                if delta > allowed {
                    return false;
                }
                delta += tracks[piece.track].tardiness(piece.jobs.clone(), time);
                time += tracks[piece.track].duration(&piece.jobs);
                state.ticks += 1 + piece.jobs.len() as u64 / 32;
            }
        }
        delta <= allowed
    }

    #[inline(always)]
    pub fn commit(&mut self, state: &mut State<'_>) {
        for rest in &mut self.rests[..self.length] {
            rest.jobs.clear();
            for piece in &rest.pieces[..rest.length] {
                rest.jobs.extend_from_slice(&state.tracks[piece.track].jobs[piece.jobs.clone()]);
            }
        }
        debug_assert!(self.keeps_all_jobs(state));
        for rest in &self.rests[..self.length] {
            state.refill(rest.track, rest.first, &rest.jobs, rest.closes);
        }
    }

    /// Whether the tracks get as many jobs as they give up.
    fn keeps_all_jobs(&self, state: &State<'_>) -> bool {
        let rests = self.rests[..self.length].iter();
        let given_up = rests.clone().map(|rest| state.tracks[rest.track].jobs.len() - rest.first);
        given_up.sum::<usize>() == rests.map(|rest| rest.jobs.len()).sum::<usize>()
    }
}
