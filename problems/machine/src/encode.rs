//! A machine as a formula with a literal for each job and start, and the neighbourhoods of a schedule.

use std::collections::BTreeSet;
use std::ops::Range;

use slotwright_common::{Demand, Random};
use slotwright_kit::single::{self, Encode, Shortfall, all_placed};
use slotwright_maxsat::{Encodings, Formula, Lit};

use crate::model::{Job, JobId, Machine, Schedule, Time};
use crate::profile::Profile;

type Choices = single::Choices<JobId, Time>;

/// The jobs that a neighbourhood of difficulty 1 frees. Far fewer can be solved to the end.
const MOST_FREED: f64 = 40.0;
/// The paths that a neighbourhood of C-paths takes its jobs from.
const PATHS: usize = 2;
/// The most starts that a freed job may take: those nearest to its own.
const MOST_STARTS: usize = 400;
const LITERALS_PER_START: usize = 120;

/// For each of a job's starts, whether it starts then or later.
struct Ladder(Vec<(Time, Lit)>);

impl Ladder {
    fn new(choices: &Choices, job: JobId, formula: &mut Formula) -> Self {
        let later = formula.running_any(choices.literals(job).rev());
        Self(choices.of(job).iter().map(|&(start, _)| start).zip(later.into_iter().rev()).collect())
    }

    fn starts_from(&self, time: Time) -> Lit {
        let first = self.0.partition_point(|&(start, _)| start < time);
        self.0.get(first).map_or(Lit::FALSE, |&(_, lit)| lit)
    }
}

/// The starts at which a job lies within a gap and a span.
fn starts(job: Job, profile: &Profile, span: Range<Time>) -> impl Iterator<Item = Time> {
    profile
        .gaps()
        .flat_map(move |gap| gap.start.max(span.start)..=gap.end.min(span.end) - job.duration)
}

impl Machine {
    /// Some optimum ends by then. In the last step a job waits only while the machine is full, or it could
    /// start earlier.
    fn horizon(&self, job: Job) -> Time {
        let last = self.steps[self.steps.len() - 1];
        let waiting = (self.work() - job.duration).checked_div(last.capacity).unwrap_or(0);
        last.from + waiting + job.duration
    }

    /// What the jobs leave that are not open.
    fn left_by_fixed(&self, choices: &Choices) -> Profile {
        let fixed = self.jobs.iter_enumerated().filter_map(|(id, &job)| match *choices.of(id) {
            [(start, Lit::TRUE)] => Some((job, start)),
            _ => None,
        });
        Profile::new(self, fixed)
    }

    /// The jobs that start nearest to a late one, of all or of a few paths.
    fn neighbours(&self, kind: usize, schedule: &Schedule, random: &mut Random) -> Vec<JobId> {
        let placed = || schedule.iter_enumerated().filter_map(|(job, &start)| Some((job, start?)));
        let late: Vec<_> =
            placed().filter(|&(job, start)| self.jobs[job].tardiness(start) > 0).collect();
        let (first, time) = random.pick(&late).unwrap_or((JobId::new(0), 0));
        let mut jobs: Vec<JobId> = placed().map(|(job, _)| job).collect();
        if Self::NEIGHBOURHOODS[kind] == "C-paths" {
            let mut paths = self.paths(schedule);
            random.shuffle(&mut paths);
            paths.sort_by_key(|it| {
                (!it.jobs.contains(&first), !(it.opens..it.closes).contains(&time))
            });
            jobs = paths.into_iter().take(PATHS).flat_map(|path| path.jobs).collect();
        }
        let time = time - random.below(self.mean_duration() as usize) as Time;
        jobs.sort_by_key(|&job| schedule[job].map(|start| start.abs_diff(time)));
        jobs
    }
}

impl Encode for Machine {
    type Choices = Choices;

    const NEIGHBOURHOODS: &'static [&'static str] = &["window", "C-paths"];

    fn formula_size(&self) -> usize {
        self.jobs.iter().map(|&job| self.horizon(job) as usize * LITERALS_PER_START).sum()
    }

    fn open_all(&self, encodings: Encodings, formula: &mut Formula) -> Choices {
        let profile = Profile::new(self, []);
        let places =
            self.jobs.iter().map(|&job| starts(job, &profile, 0..self.horizon(job)).collect());
        Choices::all(places, encodings, formula)
    }

    /// The freed jobs keep to the span that they take now. One that has no start may take the first ones that
    /// are free.
    fn open_part(
        &self,
        kind: usize,
        difficulty: f64,
        schedule: &Schedule,
        random: &mut Random,
        formula: &mut Formula,
    ) -> Option<Choices> {
        let unplaced: Vec<JobId> =
            schedule.indices().filter(|&job| schedule[job].is_none()).collect();
        let neighbours = self.neighbours(kind, schedule, random).into_iter();
        let freed: BTreeSet<JobId> = neighbours
            .take(3 + (difficulty * MOST_FREED) as usize)
            .chain(random.pick(&unplaced))
            .collect();
        let running = |job: JobId| Some((self.jobs[job], schedule[job]?));
        let profile = Profile::new(
            self,
            schedule.indices().filter(|job| !freed.contains(job)).filter_map(running),
        );
        let taken = freed.iter().filter_map(|&job| running(job));
        let (from, to) = taken.fold((Time::MAX, 0), |(from, to), (job, start)| {
            (from.min(start), to.max(start + job.duration))
        });
        let options = |&id: &JobId| {
            let span = match schedule[id] {
                Some(start) => (start - MOST_STARTS as Time / 2).max(from)..to,
                None => 0..Time::MAX,
            };
            (id, starts(self.jobs[id], &profile, span).take(MOST_STARTS).collect())
        };
        Some(Choices::new(schedule, freed.iter().map(options).collect(), formula))
    }

    fn demands(&self, schedule: &Schedule) -> Vec<(Demand, bool)> {
        all_placed(schedule, JobId::title)
    }

    /// The load can pass what is spare only where a job starts, or where less becomes spare.
    fn require(
        &self,
        choices: &Choices,
        encodings: Encodings,
        formula: &mut Formula,
    ) -> Vec<Shortfall> {
        let profile = self.left_by_fixed(choices);
        let ladders: Vec<Ladder> =
            choices.open().iter().map(|&job| Ladder::new(choices, job, formula)).collect();
        let starts = ladders.iter().flat_map(|ladder| &ladder.0).map(|&(start, _)| start);
        let times: BTreeSet<Time> =
            profile.stretches().map(|(span, _)| span.start).chain(starts).collect();
        for time in times {
            let mut running = Vec::new();
            for (ladder, &job) in ladders.iter().zip(choices.open()) {
                let [lasts, waits] =
                    [time - self.jobs[job].duration, time].map(|it| ladder.starts_from(it + 1));
                running.extend((lasts != waits).then(|| formula.all([lasts, !waits])));
            }
            formula.require(&running, 0, profile.spare(time).max(0).into(), encodings.other);
        }
        choices.unplaced(formula)
    }

    fn price(&self, choices: &Choices, _: Encodings, formula: &mut Formula) {
        for &job in choices.open() {
            let mut paid = 0;
            formula.concern([job.index()]);
            for (start, is_that_late) in Ladder::new(choices, job, formula).0 {
                let tardiness = self.jobs[job].tardiness(start);
                formula.penalise(is_that_late, (tardiness - paid) as u128);
                paid = tardiness;
            }
        }
    }

    /// The due-time rule.
    fn break_symmetries(&self, choices: &Choices, _: Encodings, formula: &mut Formula) {
        for pair in self.by_duration().windows(2) {
            if self.jobs[pair[0]].duration == self.jobs[pair[1]].duration {
                let later = Ladder::new(choices, pair[1], formula);
                for &(start, lit) in choices.of(pair[0]) {
                    formula.clause([!lit, later.starts_from(start)]);
                }
            }
        }
    }
}
