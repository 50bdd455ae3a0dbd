//! The plain evaluator.
//!
//! It lists every breach of a rule, and prices each one. The score and the sentences for people are
//! both made from that one list, so they cannot disagree.

use std::ops::Range;

use slotwright_common::{Nouns, Score};
use slotwright_kit::single::{Rule, Rules, score};

use crate::model::{JobId, LATEST, Machine, Schedule, Time};
use crate::profile::Profile;

const UNPLACED: Rule = Rule::hard("unplaced", "Every job has a start", "jobs without a start");
const OVERLOAD: Rule = Rule::hard(
    "overload",
    "No more jobs run than the capacity allows",
    "jobs above the capacity, in each unit of time",
);
const TARDINESS: Rule =
    Rule::soft("tardiness", "Jobs end by their due times", "time by which jobs are late");

/// One case of a rule that does not hold.
pub enum Breach {
    Unplaced(JobId),
    /// Throughout a span of time, `excess` more jobs run than the capacity allows.
    Overload {
        span: Range<Time>,
        excess: i32,
    },
    /// A job ends after it is due.
    Late {
        job: JobId,
        start: Time,
    },
}

impl Machine {
    pub fn breaches(&self, schedule: &Schedule) -> Vec<Breach> {
        let of_job = |(job, &start): (JobId, &Option<Time>)| match start {
            None => Some(Breach::Unplaced(job)),
            Some(start) => {
                (self.jobs[job].tardiness(start) > 0).then_some(Breach::Late { job, start })
            }
        };
        let running =
            self.jobs.iter().zip(schedule).filter_map(|(&job, &start)| Some((job, start?)));
        let profile = Profile::new(self, running);
        let overloads = profile.stretches().filter(|&(_, spare)| spare < 0);
        (schedule.iter_enumerated().filter_map(of_job))
            .chain(overloads.map(|(span, spare)| Breach::Overload { span, excess: -spare }))
            .collect()
    }

    /// Returns the rule that a breach breaks, and what the breach costs.
    pub fn charge(&self, breach: &Breach) -> (&'static Rule, i64) {
        match *breach {
            Breach::Unplaced(_) => (&UNPLACED, 1),
            Breach::Overload { ref span, excess } => {
                (&OVERLOAD, span.len() as i64 * i64::from(excess))
            }
            Breach::Late { job, start } => (&TARDINESS, self.jobs[job].tardiness(start)),
        }
    }
}

impl Rules for Machine {
    type Solution = Schedule;

    const NOUNS: Nouns = Nouns { instance: "machine", entry: "job", seat: "lane" };

    fn id(&self) -> &str {
        &self.id
    }

    fn blank(&self) -> Schedule {
        self.jobs.iter().map(|_| None).collect()
    }

    fn fits(&self, schedule: &Schedule) -> bool {
        schedule.len() == self.jobs.len()
            && schedule.iter().flatten().all(|start| (0..=2 * LATEST).contains(start))
    }

    fn score(&self, schedule: &Schedule) -> Score {
        let charges = self.breaches(schedule).into_iter().map(|breach| {
            let (rule, cost) = self.charge(&breach);
            match breach {
                Breach::Unplaced(job) | Breach::Late { job, .. } => (rule, cost, Some(job)),
                Breach::Overload { .. } => (rule, cost, None),
            }
        });
        score(&[&UNPLACED, &OVERLOAD, &TARDINESS], charges, JobId::title)
    }
}
