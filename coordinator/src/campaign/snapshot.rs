//! All of a campaign that outlives its coordinator.

use std::time::Duration;

use serde::{Deserialize, Serialize};
use slotwright_common::{Budget, Cost};

use super::history::{History, Moment};
use super::{Scored, Statistics};
use crate::Settings;

/// Why a campaign ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Ending {
    /// Its time or effort is used up.
    Budget,
    /// It has reached its target.
    Target,
    /// Its best solution meets its bound.
    Proof,
    /// It has gone too long without a gain.
    Stall,
    /// The user stopped it.
    Request,
    /// Every member has been left out or given up.
    NoMembers,
}

/// A campaign at one moment, without its running tasks.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Snapshot {
    /// What the user asked for.
    pub settings: Settings,
    /// Set as soon as it hands out no more tasks.
    pub ending: Option<Ending>,
    /// Whether it has also heard the last of its tasks.
    pub is_over: bool,
    /// The time that it has run.
    pub elapsed: Duration,
    /// When its cost or bound last got better.
    pub last_gain: Duration,
    /// The share of its effort that is used.
    #[serde(rename = "counted")]
    pub effort_used: f64,
    /// How many tasks it has made.
    pub tasks: u64,
    /// No solution costs less.
    pub bound: Option<Cost>,
    /// What it has done.
    pub statistics: Statistics,
    /// Its cost and bound over time.
    pub history: History,
    /// Sorted by cost, with the incumbent first. Never empty.
    #[serde(skip)]
    pub pool: Vec<Scored>,
}

impl Snapshot {
    /// A campaign that has not started, with its first incumbent.
    pub fn new(settings: Settings, first: Scored) -> Self {
        let (elapsed, mut history) = (settings.began, History::default());
        history.push(Moment { at: elapsed, cost: first.cost, bound: None });
        let first_feasible = first.cost.is_feasible().then_some(elapsed);
        Self {
            settings,
            ending: None,
            is_over: false,
            elapsed,
            last_gain: elapsed,
            effort_used: 0.0,
            tasks: 0,
            bound: None,
            statistics: Statistics { first_feasible, ..Statistics::default() },
            history,
            pool: vec![first],
        }
    }

    /// The incumbent.
    pub fn best(&self) -> &Scored {
        &self.pool[0]
    }

    /// The same campaign, about to go on. More time begins a new pass through the plan, lifts the
    /// limit on effort and a target that is met, and gives every member another chance.
    pub fn resumed(mut self, more: Option<Duration>) -> Self {
        if let Some(more) = more {
            let settings = &mut self.settings;
            let is_spent = self.ending.is_some_and(|ending| ending != Ending::Request);
            let limit = settings.budget.time.filter(|_| !is_spent).unwrap_or_default();
            let time = limit.max(self.elapsed).saturating_add(more);
            (settings.budget, settings.began) =
                (Budget { time: Some(time), effort: None }, self.elapsed);
            if self.pool[0].cost <= settings.target {
                settings.target = Cost::ZERO;
            }
            self.effort_used = 0.0;
            self.statistics.members.iter_mut().for_each(|member| member.failures = 0);
            self.statistics.notes.clear();
        }
        Self { ending: None, is_over: false, last_gain: self.elapsed, ..self }
    }
}
