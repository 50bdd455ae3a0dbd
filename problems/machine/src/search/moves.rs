//! The choice of a move: where tracks are cut into pieces, and how the pieces are joined again.
//!
//! The moves include the three of Valouxis et al. (2022): two jobs for one that is as long, a swap
//! within a track, and a swap between tracks.

use slotwright_common::Random;

use super::settings::{MixSettings, PartnerSettings, Settings};
use super::splice::{Piece, Splice};
use super::state::{Position, State};
use crate::model::{JobId, Machine, Time};

/// The numbers of jobs that two tracks give each other. Each entry is as likely as any other.
const LENGTHS: [(usize, usize); 8] =
    [(1, 1), (1, 1), (1, 1), (1, 0), (1, 2), (2, 1), (2, 2), (1, 3)];

pub struct Moves {
    mix: MixSettings,
    partners: PartnerSettings,
    by_duration: Vec<JobId>,
    /// Two times count as near if they differ by no more than this.
    reach: Time,
}

/// The place before a job of a track, or after its last.
#[derive(Clone, Copy)]
struct Cut {
    track: usize,
    index: usize,
}

impl Cut {
    #[inline(always)]
    fn before(state: &State<'_>, job: JobId) -> Self {
        let Position { track, index } = state.positions[job];
        Self { track: track.into(), index: index.into() }
    }

    /// The piece of `length` jobs that begins at this cut, or of as many as the track has left.
    #[inline(always)]
    fn piece(self, state: &State<'_>, length: usize) -> Piece {
        let left = state.tracks[self.track].jobs.len() - self.index;
        Piece { track: self.track, jobs: self.index..self.index + length.min(left) }
    }
}

impl Piece {
    /// The rest of the piece's track, after the piece.
    #[inline(always)]
    fn tail(&self, state: &State<'_>) -> Self {
        Cut { track: self.track, index: self.jobs.end }.piece(state, usize::MAX)
    }

    /// The piece as two parts. If `is_turned`, its first job comes last.
    #[inline(always)]
    fn parts(&self, is_turned: bool) -> [Self; 2] {
        let middle = (self.jobs.start + usize::from(is_turned)).min(self.jobs.end);
        [middle..self.jobs.end, self.jobs.start..middle]
            .map(|jobs| Self { track: self.track, jobs })
    }
}

impl Moves {
    pub fn new(machine: &Machine, settings: &Settings) -> Self {
        Self {
            mix: settings.mix,
            partners: settings.partner,
            by_duration: machine.by_duration(),
            reach: machine.mean_duration().ceil() as Time,
        }
    }

    /// Fills the splice with a random move of this job, if there is one.
    #[inline(always)]
    pub fn draw(
        &self,
        state: &State<'_>,
        job: JobId,
        splice: &mut Splice,
        random: &mut Random,
    ) -> Option<()> {
        let (own, draw) = (Cut::before(state, job), random.unit());
        if draw < self.mix.equal {
            let piece = own.piece(state, 1 + random.below(2));
            let other = Cut::before(state, self.as_long(state, &piece, job, random)?);
            return exchange(state, [piece, other.piece(state, 1)], splice, random);
        }
        let track = match draw {
            _ if draw < self.mix.equal + self.mix.within => own.track,
            _ if random.chance(0.5) => random.below(state.tracks.len()),
            _ => state.positions.raw[random.below(state.positions.len())].track.into(),
        };
        let other = self.partner(state, job, track, random);
        if draw > 1.0 - self.mix.ends && track != own.track {
            for (cut, other) in [(own, other), (other, own)] {
                let (end, closes) =
                    (other.piece(state, usize::MAX), state.tracks[other.track].closes);
                splice.join(cut.track, cut.index, [end], closes);
            }
            return Some(());
        }
        let (ours, theirs) = match LENGTHS[random.below(LENGTHS.len())] {
            _ if track == own.track => (1, random.below(2)),
            lengths => lengths,
        };
        exchange(state, [own.piece(state, ours), other.piece(state, theirs)], splice, random)
    }

    /// Draws a place in a track that may suit the job.
    #[inline(always)]
    fn partner(&self, state: &State<'_>, id: JobId, track: usize, random: &mut Random) -> Cut {
        let (own, times, draw) =
            (Cut::before(state, id), &state.tracks[track].times, random.unit());
        let job = state.machine.jobs[id];
        let PartnerSettings { anywhere, at_due_time } = self.partners;
        let (time, reach) = match draw {
            _ if draw < anywhere => return Cut { track, index: random.below(times.len()) },
            _ if draw < anywhere + at_due_time => (job.due - job.duration, self.reach),
            _ if track == own.track => (times[own.index], 3 * self.reach),
            _ => (state.tracks[own.track].times[own.index], self.reach),
        };
        let time = time + random.below(2 * reach as usize) as Time - reach - self.reach / 2;
        // Half of the times after a track's end stand for its last job.
        let last = (times.len() - 1).saturating_sub(random.below(2));
        Cut { track, index: times.partition_point(|&start| start < time).min(last) }
    }

    /// Draws a job that is as long as the piece, and due at about the same time as `job`.
    #[inline(always)]
    fn as_long(
        &self,
        state: &State<'_>,
        piece: &Piece,
        job: JobId,
        random: &mut Random,
    ) -> Option<JobId> {
        let (jobs, duration) =
            (&state.machine.jobs, state.tracks[piece.track].duration(&piece.jobs));
        let rank = self
            .by_duration
            .partition_point(|&it| (jobs[it].duration, jobs[it].due) < (duration, jobs[job].due));
        let other = *self.by_duration.get((rank + random.below(5)).checked_sub(2)?)?;
        (jobs[other].duration == duration).then_some(other)
    }
}

/// Lets two pieces change places. Between tracks, each may arrive with its first job last. Returns
/// `None` if the pieces overlap, or if nothing would change.
#[inline(always)]
fn exchange(
    state: &State<'_>,
    [a, b]: [Piece; 2],
    splice: &mut Splice,
    random: &mut Random,
) -> Option<()> {
    if a.track != b.track {
        let turns = random.bits();
        for (side, (leaving, coming)) in [(&a, &b), (&b, &a)].into_iter().enumerate() {
            let [first, second] = coming.parts(turns >> side & 1 == 1);
            let pieces = [first, second, leaving.tail(state)];
            splice.join(
                leaving.track,
                leaving.jobs.start,
                pieces,
                state.tracks[leaving.track].closes,
            );
        }
        return Some(());
    }
    let (early, late) = if a.jobs.start < b.jobs.start { (a, b) } else { (b, a) };
    let (track, first, between) = (early.track, early.jobs.start, early.jobs.end..late.jobs.start);
    let is_idle = between.is_empty() && (early.jobs.is_empty() || late.jobs.is_empty());
    (between.start <= between.end && !is_idle).then(|| {
        let tail = late.tail(state);
        splice.join(
            track,
            first,
            [late, Piece { track, jobs: between }, early, tail],
            state.tracks[track].closes,
        );
    })
}
