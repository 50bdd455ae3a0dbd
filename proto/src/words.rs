//! What the command line, its JSON and the page call a campaign's state and status.

use crate::v1;

impl v1::State {
    /// `running`, `stopped` or `finished`.
    pub fn word(self) -> &'static str {
        match self {
            Self::Running | Self::Unspecified => "running",
            Self::Stopped => "stopped",
            Self::Finished => "finished",
        }
    }
}

impl v1::Status {
    /// `optimal`, `feasible`, `infeasible` or `unknown`.
    pub fn word(self) -> &'static str {
        match self {
            Self::Optimal => "optimal",
            Self::Feasible => "feasible",
            Self::Infeasible => "infeasible",
            Self::Unknown | Self::Unspecified => "unknown",
        }
    }
}

impl v1::Campaign {
    /// Whether it searches, or waits for a worker.
    pub fn is_running(&self) -> bool {
        self.state() == v1::State::Running
    }

    /// The best solution's cost.
    pub fn best(&self) -> slotwright_common::Cost {
        self.cost.unwrap_or_default().into()
    }
}
