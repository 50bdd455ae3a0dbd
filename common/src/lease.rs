//! What a worker and the coordinator say to each other.
//!
//! The worker reports, and the answer is its orders. A report states all that the worker holds, and
//! repeats what has not been acknowledged. So either may be lost, late or doubled.

use std::fmt;
use std::str::FromStr;
use std::time::Duration;

use crate::{Abilities, Cost, Digest, Message, Strategy, Task};

/// A campaign's name: eight hexadecimal digits, drawn at random.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CampaignId(pub u32);

impl fmt::Display for CampaignId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:08x}", self.0)
    }
}

impl FromStr for CampaignId {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        (u32::from_str_radix(text.trim(), 16).map(Self))
            .map_err(|_| format!("there is no campaign {:?}", crate::clip(text)))
    }
}

/// One run of a worker, drawn at random when it starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct WorkerId(pub u64);

/// Never used twice.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct LeaseId {
    /// One run of the coordinator.
    pub epoch: u64,
    /// Counts within it.
    pub number: u64,
}

/// A worker's hold on a task. It says enough for a coordinator that has forgotten the task.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lease {
    /// Its name.
    pub id: LeaseId,
    /// Whom the task works for.
    pub campaign: CampaignId,
    /// On what.
    pub digest: Digest,
    /// How.
    pub strategy: Strategy,
    /// On how many of the worker's threads.
    pub lanes: usize,
}

/// Who a worker is.
#[derive(Clone, Debug)]
pub struct Identity {
    /// For the coordinator.
    pub id: WorkerId,
    /// For people.
    pub name: String,
    /// How many threads it has for tasks.
    pub threads: usize,
    /// What it can do beyond running plain tasks.
    pub abilities: Abilities,
}

/// A worker's state, and its news.
#[derive(Clone, Debug)]
pub struct Report {
    /// Who reports.
    pub worker: Identity,
    /// Whether it wants no more tasks.
    pub leaving: bool,
    /// The tasks that it is running.
    pub holding: Vec<Lease>,
    /// What has not been acknowledged yet.
    pub deliveries: Vec<(Lease, Message)>,
}

/// The answer to a report.
#[derive(Clone, Debug, Default)]
pub struct Orders {
    /// Whether the deliveries are safe, and need not be sent again.
    pub acknowledged: bool,
    /// Tasks to start.
    pub grants: Vec<(Lease, Task)>,
    /// Tasks that should hand in their best.
    pub cancel: Vec<LeaseId>,
    /// The costs that the worker's tasks have to beat.
    pub incumbents: Vec<(CampaignId, Cost)>,
    /// When to report again, if nothing happens sooner.
    pub pause: Duration,
}
