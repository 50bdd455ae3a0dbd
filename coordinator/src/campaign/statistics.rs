//! What each member of a campaign has taken and gained, and what has gone wrong.
//!
//! The statistics are stored with every snapshot, and much of them comes from workers, so the lists
//! of faults, neighbourhoods and measurements each have a limit.

use std::time::Duration;

use serde::{Deserialize, Serialize};
use slotwright_common::{Measurement, NeighbourhoodRecords, Outcome, Strategy, Work};

/// A strategy is retired after so many failures in a row.
pub const MOST_FAILURES: u32 = 3;
/// Further faults, kinds of neighbourhood and measurements are not kept.
const MOST_FAULTS: usize = 100;
const MOST_KINDS: usize = 300;
const MOST_MEASUREMENTS: usize = 1000;

/// The record of a campaign.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Statistics {
    /// The members that have run, in the order of first use.
    pub members: Vec<MemberStatistics>,
    /// What each kind of neighbourhood has earned.
    pub kinds: NeighbourhoodRecords,
    /// What engines have measured, in the order of arrival.
    #[serde(default)]
    pub measurements: Vec<Measurement>,
    /// When a feasible solution was first seen.
    pub first_feasible: Option<Duration>,
    /// The most tasks that have run at once.
    pub most_lanes: usize,
    /// The reasons why members were left out, each once.
    pub notes: Vec<String>,
    /// The reasons why tasks failed or had their results refused, each once.
    pub faults: Vec<String>,
}

/// What one strategy took and earned.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct MemberStatistics {
    /// The strategy.
    pub strategy: Strategy,
    /// The work of the strategy's ended tasks, and the time of its lost ones.
    pub work: Work,
    /// The part of that time which went into tasks that died with their workers.
    #[serde(default)]
    pub lost: Duration,
    /// How often the strategy delivered a new incumbent.
    pub improvements: u64,
    /// How often the strategy raised the bound.
    pub bounds: u64,
    /// How many of the strategy's tasks have failed since its last outcome.
    pub failures: u32,
}

impl MemberStatistics {
    pub(crate) fn has_ended_a_task(&self) -> bool {
        self.work.time > self.lost
    }
}

impl Statistics {
    pub(crate) fn member(&mut self, strategy: &Strategy) -> &mut MemberStatistics {
        let known = self.members.iter().position(|member| member.strategy == *strategy);
        let index = known.unwrap_or(self.members.len());
        self.members.extend(known.is_none().then(|| MemberStatistics {
            strategy: strategy.clone(),
            work: Work::default(),
            lost: Duration::ZERO,
            improvements: 0,
            bounds: 0,
            failures: 0,
        }));
        &mut self.members[index]
    }

    /// Whether the strategy gets no more tasks.
    pub(crate) fn is_retired(&self, strategy: &Strategy) -> bool {
        let member = self.members.iter().find(|member| member.strategy == *strategy);
        member.is_some_and(|member| member.failures >= MOST_FAILURES)
    }

    pub(crate) fn record_outcome(&mut self, strategy: &Strategy, outcome: &Outcome) {
        let member = self.member(strategy);
        member.work += outcome.work;
        if let Some(reason) = outcome.retirement() {
            member.failures = MOST_FAILURES;
            if !reason.is_empty() {
                keep_once(&mut self.notes, reason.clone());
            }
        } else if member.failures < MOST_FAILURES {
            member.failures = 0;
        }
        for (name, &calls) in &outcome.neighbourhoods {
            if self.kinds.len() < MOST_KINDS || self.kinds.contains_key(name) {
                self.kinds.entry(name.clone()).or_default().add(calls);
            }
        }
        let room = MOST_MEASUREMENTS.saturating_sub(self.measurements.len());
        self.measurements.extend(outcome.measurements.iter().take(room).cloned());
    }

    /// Credits a strategy with the time of a task that died with its worker.
    pub(crate) fn record_loss(&mut self, strategy: &Strategy, time: Duration) {
        let member = self.member(strategy);
        member.work += Work { time, ..Work::default() };
        member.lost = member.lost.saturating_add(time);
    }

    pub(crate) fn record_failure(&mut self, strategy: &Strategy, reason: String) {
        self.member(strategy).failures = self.member(strategy).failures.saturating_add(1);
        self.fault(reason);
    }

    /// Gives a strategy no more tasks, and records the reason as a fault.
    pub(crate) fn retire(&mut self, strategy: &Strategy, reason: String) {
        self.member(strategy).failures = MOST_FAILURES;
        self.fault(reason);
    }

    pub(crate) fn fault(&mut self, reason: String) {
        keep_once(&mut self.faults, reason);
    }
}

fn keep_once(reasons: &mut Vec<String>, reason: String) {
    if reasons.len() < MOST_FAULTS && !reasons.contains(&reason) {
        reasons.push(reason);
    }
}
