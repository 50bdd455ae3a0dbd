//! Everything that the front page and the metrics show.
//!
//! An overview is taken in one job on the coordinator's thread, so its figures agree with each
//! other. It is rendered afterwards, on a thread of the server.

use slotwright_proto::v1;

use crate::{Coordinator, Refusal, WorkerStatus};

/// The state of a coordinator at one moment.
pub struct Overview {
    /// All campaigns, the oldest first.
    pub campaigns: Vec<v1::Campaign>,
    pub workers: Vec<WorkerStatus>,
    /// How many workers the running campaigns could use.
    pub wanted_workers: usize,
    /// How many campaigns the store refused at the last attempt.
    pub unstored: usize,
}

impl Overview {
    /// Takes an overview. A campaign with no limit on its threads wants `workers_per_campaign`.
    pub fn of(coordinator: &Coordinator, workers_per_campaign: usize) -> Result<Self, Refusal> {
        let campaigns = coordinator.campaigns().into_iter().map(|id| coordinator.status(id));
        Ok(Self {
            campaigns: campaigns.collect::<Result<_, _>>()?,
            workers: coordinator.workers(),
            wanted_workers: coordinator.wanted_workers(workers_per_campaign),
            unstored: coordinator.unstored(),
        })
    }
}
