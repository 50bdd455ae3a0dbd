//! The part of a campaign that outlives its coordinator.
//!
//! A snapshot holds no tasks: after a restart the schedule makes new ones for the time that is
//! left, and coolings go on from their checkpoints. Its JSON is part of the store's format, so a field keeps its serial name, and a new field
//! needs a default.

use std::time::Duration;

use serde::{Deserialize, Serialize};
use slotwright_common::{Budget, Certificate, Cost};

use super::contest::Trial;
use super::cooling::CoolingRecord;
use super::history::{History, Moment};
use super::{Scored, Statistics};
use crate::Settings;

/// Why a campaign ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Ending {
    /// The time or effort is used up.
    Budget,
    /// The best solution has reached the target.
    Target,
    /// The best solution meets the bound.
    Proof,
    /// Neither the cost nor the bound has improved for too long.
    Stall,
    /// The user stopped the campaign.
    Request,
    /// Every member has been left out or retired.
    NoMembers,
}

/// A campaign at one moment, without its running tasks.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Snapshot {
    /// What the user asked for.
    pub settings: Settings,
    /// Why the campaign hands out no more tasks, or `None` while it does.
    pub ending: Option<Ending>,
    /// Whether the campaign has also heard from all its tasks.
    pub is_over: bool,
    /// The time that the campaign has run.
    pub elapsed: Duration,
    /// The campaign's time at which its cost or bound last improved.
    pub last_gain: Duration,
    /// The share of the campaign's effort that is used, from 0 to 1.
    #[serde(rename = "counted")]
    pub effort_used: f64,
    /// How many tasks the campaign has made.
    pub tasks: u64,
    /// A cost that no solution is below.
    pub bound: Option<Cost>,
    /// The certificate of the highest bound that has been verified. A store keeps it beside the JSON.
    #[serde(skip)]
    pub certificate: Option<Certificate>,
    /// What each member has taken and gained.
    pub statistics: Statistics,
    /// The cost and the bound over time.
    pub history: History,
    /// The coolings that have begun and not ended.
    #[serde(default)]
    pub coolings: Vec<CoolingRecord>,
    /// The last cooling of each annealer that has ended one.
    #[serde(default)]
    pub trials: Vec<Trial>,
    /// At least one solution, sorted by cost, with the incumbent first.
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
            certificate: None,
            statistics: Statistics { first_feasible, ..Statistics::default() },
            history,
            coolings: Vec::new(),
            trials: Vec::new(),
            pool: vec![first],
        }
    }

    /// The incumbent.
    pub fn best(&self) -> &Scored {
        &self.pool[0]
    }

    /// Makes the campaign ready to continue. Giving it `more` time begins a new pass through the
    /// plan, lifts the limit on effort and a target that is met, and gives retired members another
    /// chance.
    pub fn resumed(mut self, more: Option<Duration>) -> Self {
        if let Some(more) = more {
            let settings = &mut self.settings;
            let is_spent = self.ending.is_some_and(|ending| ending != Ending::Request);
            let limit = settings.budget.time.filter(|_| !is_spent).unwrap_or_default();
            let time = limit.max(self.elapsed).saturating_add(more);
            settings.budget = Budget { time: Some(time), effort: None };
            settings.begin_pass(self.elapsed);
            if self.pool[0].cost <= settings.target {
                settings.target = Cost::ZERO;
            }
            self.effort_used = 0.0;
            self.coolings.clear();
            self.statistics.members.iter_mut().for_each(|member| member.failures = 0);
            self.statistics.notes.clear();
        }
        Self { ending: None, is_over: false, last_gain: self.elapsed, ..self }
    }
}
