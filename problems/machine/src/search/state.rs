//! The tracks of a schedule, with the running sums that a move is judged from.
//!
//! Every job is on exactly one track. A track's jobs follow one another without a gap from its
//! opening on. They may run past its closing, at a price.

use std::ops::Range;

use index_vec::{IndexVec, index_vec};
use slotwright_anneal::Memory;
use slotwright_common::Cost;

use crate::model::{JobId, Machine, Schedule, Time};
use crate::paths::Path;

/// A [`Path`] through the capacity, with its running sums.
pub struct Track {
    pub closes: Time,
    pub jobs: Vec<JobId>,
    /// When each job starts, and at last when they all have ended.
    pub times: Vec<Time>,
    /// By how much each job ends after its due time, which may be negative.
    lateness: Vec<Time>,
    /// The tardiness of the jobs before each of [`Track::times`].
    owed: Vec<i64>,
}

#[derive(Clone, Copy, Default)]
pub struct Position {
    pub track: u16,
    pub index: u16,
}

pub struct State<'a> {
    pub machine: &'a Machine,
    pub tracks: Vec<Track>,
    pub positions: IndexVec<JobId, Position>,
    /// The hard cost is the time by which tracks overrun, which is no less than the overload.
    pub cost: Cost,
    /// The work done so far.
    pub ticks: u64,
}

impl Track {
    /// The time by which the track's last job ends after the track closes.
    #[inline(always)]
    pub fn overrun(&self) -> i64 {
        (self.times[self.jobs.len()] - self.closes).max(0).into()
    }

    /// The tardiness of the jobs from one on.
    #[inline(always)]
    pub fn owed_from(&self, first: usize) -> i64 {
        self.owed[self.jobs.len()] - self.owed[first]
    }

    #[inline(always)]
    pub fn duration(&self, jobs: &Range<usize>) -> Time {
        self.times[jobs.end] - self.times[jobs.start]
    }

    /// The tardiness that some of the track's jobs would have if the first of them began at
    /// `start`.
    #[inline(always)]
    pub fn tardiness(&self, jobs: Range<usize>, start: Time) -> i64 {
        match start - self.times[jobs.start] {
            0 => self.owed[jobs.end] - self.owed[jobs.start],
            shift => {
                self.lateness[jobs].iter().map(|&it| i64::from((it + shift).max(0) as u32)).sum()
            }
        }
    }
}

/// The sorted openings, closings and jobs of some paths. They are the same for all states.
fn makings(paths: &[Path]) -> (Vec<Time>, Vec<Time>, Vec<JobId>) {
    let (mut opens, mut closes): (Vec<Time>, Vec<Time>) =
        paths.iter().map(|path| (path.opens, path.closes)).unzip();
    let mut jobs: Vec<JobId> = paths.iter().flat_map(|path| &path.jobs).copied().collect();
    opens.sort_unstable();
    closes.sort_unstable();
    jobs.sort_unstable();
    (opens, closes, jobs)
}

impl<'a> State<'a> {
    /// The jobs keep their order of `start` as far as they fit. Each of the others goes to the end
    /// of the track that has the most time left.
    pub fn new(machine: &'a Machine, start: &Schedule) -> Self {
        let mut schedule = machine.rebuild(start);
        machine.apply_due_time_rule(&mut schedule);
        let mut state = Self {
            machine,
            tracks: Vec::new(),
            positions: index_vec![Position::default(); schedule.len()],
            cost: Cost::ZERO,
            ticks: 0,
        };
        state.lay_tracks(machine.paths(&schedule));
        for job in schedule.indices().filter(|&job| schedule[job].is_none()) {
            let room = |(_, track): &(usize, &Track)| track.closes - track.times[track.jobs.len()];
            let (at, track) =
                state.tracks.iter().enumerate().max_by_key(room).expect("each job fits somewhere");
            state.refill(at, track.jobs.len(), &[job], track.closes);
        }
        state
    }

    /// Replaces all tracks.
    fn lay_tracks(&mut self, paths: Vec<Path>) {
        (self.tracks, self.cost) = (Vec::new(), Cost::ZERO);
        for (at, Path { opens, closes, jobs }) in paths.into_iter().enumerate() {
            let (times, owed) = (vec![opens], vec![0]);
            self.tracks.push(Track { closes, jobs: Vec::new(), times, lateness: Vec::new(), owed });
            self.refill(at, 0, &jobs, closes);
        }
    }

    /// Packs or unpacks the tracks, because a schedule does not say which of them overrun.
    pub fn recall(&mut self, memory: &mut Memory) {
        let path =
            |it: &Track| Path { opens: it.times[0], closes: it.closes, jobs: it.jobs.clone() };
        let mut paths: Vec<Path> = self.tracks.iter().map(path).collect();
        let own = makings(&paths);
        for Path { opens, closes, jobs } in &mut paths {
            for time in [opens, closes] {
                let mut word = time.cast_unsigned();
                memory.word(&mut word);
                *time = word.cast_signed();
            }
            let mut length = jobs.len();
            memory.count(&mut length);
            jobs.resize(length.min(self.positions.len()), JobId::new(0));
            for job in jobs {
                let mut index = job.index();
                memory.count(&mut index);
                *job = JobId::new(index.min(self.positions.len()));
            }
        }
        if makings(&paths) != own {
            memory.refuse();
        } else if memory.is_unpacking() {
            self.lay_tracks(paths);
        }
    }

    /// Replaces a track's jobs from `first` on, and the time at which it closes.
    #[inline(always)]
    pub fn refill(&mut self, at: usize, first: usize, jobs: &[JobId], closes: Time) {
        let (track, length) = (&mut self.tracks[at], first + jobs.len());
        debug_assert!(first <= track.jobs.len() && length <= usize::from(u16::MAX) + 1);
        self.cost = self.cost - Cost::new(track.overrun(), track.owed_from(first));
        debug_assert!(self.cost.hard >= 0 && self.cost.soft >= 0);
        track.closes = closes;
        track.jobs.truncate(first);
        track.jobs.extend_from_slice(jobs);
        track.times.resize(length + 1, 0);
        track.owed.resize(length + 1, 0);
        track.lateness.resize(length, 0);
        let (mut time, mut owed) = (track.times[first], track.owed[first]);
        let sums = track.times[first + 1..].iter_mut().zip(&mut track.owed[first + 1..]);
        let rows = (first..).zip(jobs).zip(sums.zip(&mut track.lateness[first..]));
        for ((index, &id), ((end, sum), lateness)) in rows {
            let job = self.machine.jobs[id];
            time += job.duration;
            owed += i64::from((time - job.due).max(0));
            (*end, *sum, *lateness) = (time, owed, time - job.due);
            self.positions[id] = Position { track: at as u16, index: index as u16 };
        }
        self.cost += Cost::new(track.overrun(), track.owed_from(first));
        self.ticks += 3 + jobs.len() as u64 / 5;
    }

    pub fn save(&self, schedule: &mut Schedule) {
        let start =
            |it: &Position| Some(self.tracks[usize::from(it.track)].times[usize::from(it.index)]);
        schedule.clear();
        schedule.extend(self.positions.iter().map(start));
    }
}
