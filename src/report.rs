//! What a search tells its caller, during and after.

use std::collections::BTreeMap;
use std::fmt;
use std::time::Duration;

use slotwright_proto::{duration, v1};

use crate::{Certificate, Solution};

/// The state of a running search.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Progress {
    /// The best solution so far.
    pub best: Solution,
    /// What is known about it.
    pub status: Status,
    /// A proved lower bound on the soft cost of feasible solutions.
    pub bound: Option<i64>,
    /// The time since the search began.
    pub elapsed: Duration,
    /// How much of the budget is used, from 0 to 1.
    pub fraction: f64,
    /// On a cluster, the campaign's id.
    pub campaign: Option<String>,
    /// Whether it is waiting for a worker, or for the coordinator to come back.
    pub is_waiting: bool,
}

impl Progress {
    pub(crate) fn new(campaign: &v1::Campaign, best: Solution) -> Self {
        Self {
            best,
            status: Status::of(campaign.status()),
            bound: campaign.bound,
            elapsed: duration(campaign.seconds),
            fraction: campaign.fraction,
            campaign: None,
            is_waiting: false,
        }
    }
}

/// The result of a search.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// The best solution found. There always is one, if need be with things unassigned.
    pub solution: Solution,
    /// What is known about it.
    pub status: Status,
    /// A proved lower bound on the soft cost of feasible solutions.
    pub bound: Option<i64>,
    /// For a school that is not planned again, the certificate of the highest bound that has one. That may be lower
    /// than `bound`.
    pub certificate: Option<Certificate>,
    /// How long the search took.
    pub elapsed: Duration,
    /// How long it took to find a feasible solution.
    pub first_feasible: Option<Duration>,
    /// The seed, given or drawn.
    pub seed: u64,
    /// The number of threads.
    pub threads: usize,
    /// What each engine did.
    pub engines: Vec<EngineReport>,
    /// What each way to search did.
    pub members: Vec<MemberReport>,
    /// What each kind of neighbourhood did, if large neighbourhood search ran.
    pub neighbourhoods: Vec<NeighbourhoodReport>,
    /// What members have measured for study, such as the expected cost of a circuit.
    pub measurements: Vec<Measurement>,
    /// Which members were left out, and why.
    pub notes: Vec<String>,
    /// Why parts of the search failed, if any did. The solution holds all the same.
    pub warnings: Vec<String>,
    pub(crate) campaign: v1::Campaign,
}

impl Report {
    pub(crate) fn new(campaign: v1::Campaign, solution: Solution) -> Self {
        let engine = |engine: &v1::Contribution| {
            let v1::Work { seconds, moves, conflicts } = engine.work.unwrap_or_default();
            let (name, improvements) = (engine.name.clone(), engine.improvements);
            EngineReport { name, time: duration(seconds), moves, conflicts, improvements }
        };
        let member = |member: &v1::Contribution| MemberReport {
            name: member.name.clone(),
            engine: member.engine.clone(),
            time: duration(member.work.unwrap_or_default().seconds),
            improvements: member.improvements,
            bounds: member.bounds,
        };
        let neighbourhood = |(name, kind): (&String, &v1::Neighbourhood)| {
            let v1::Neighbourhood { calls, solved, improved, gain, effort, .. } = *kind;
            NeighbourhoodReport { name: name.clone(), calls, solved, improved, gain, effort }
        };
        let measurement = |row: &v1::Measurement| Measurement {
            member: row.member.clone(),
            figures: row.figures.iter().map(|figure| (figure.name.clone(), figure.value)).collect(),
        };
        Self {
            solution,
            status: Status::of(campaign.status()),
            bound: campaign.bound,
            certificate: None,
            elapsed: duration(campaign.seconds),
            first_feasible: campaign.first_feasible_seconds.map(duration),
            seed: campaign.seed,
            threads: campaign.threads as usize,
            engines: campaign.engines.iter().map(engine).collect(),
            members: campaign.members.iter().map(member).collect(),
            neighbourhoods: campaign.neighbourhoods.iter().map(neighbourhood).collect(),
            measurements: campaign.measurements.iter().map(measurement).collect(),
            notes: campaign.notes.clone(),
            warnings: campaign.warnings.clone(),
            campaign,
        }
    }
}

/// What one engine took and earned.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct EngineReport {
    /// The engine, such as `"anneal"`.
    pub name: String,
    /// Its time, summed over the threads.
    pub time: Duration,
    /// The candidate moves that it built and judged.
    pub moves: u64,
    /// The conflicts of its SAT solvers.
    pub conflicts: u64,
    /// How often it handed the coordinator a new best solution.
    pub improvements: u64,
}

/// What one way to search took and earned. Annealing has several.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct MemberReport {
    /// Its name, such as `"reheat"` or `"S-C/linear/cadical"`.
    pub name: String,
    /// Its engine.
    pub engine: String,
    /// Its time, summed over the threads.
    pub time: Duration,
    /// How often it handed the coordinator a new best solution.
    pub improvements: u64,
    /// How often it raised the bound.
    pub bounds: u64,
}

/// What one kind of neighbourhood took and earned.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct NeighbourhoodReport {
    /// The kind.
    pub name: String,
    /// How many were tried.
    pub calls: u64,
    /// How many of those were searched to the end.
    pub solved: u64,
    /// How many gave a better solution.
    pub improved: u64,
    /// By how much, in all: the hard cost where that fell, and otherwise the soft cost.
    pub gain: u64,
    /// The work that they took, in units of [`Options::effort`](crate::Options::effort).
    pub effort: f64,
}

/// A row of figures that a member reports for study.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Measurement {
    /// The member's name.
    pub member: String,
    /// By name, such as `"expected_cost"`.
    pub figures: BTreeMap<String, f64>,
}

/// What is known about a solution.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    /// Every hard rule holds, and no solution is better.
    Optimal,
    /// Every hard rule holds.
    Feasible,
    /// It is proved that the hard rules cannot all hold.
    Infeasible,
    /// Hard rules are broken, and it is not known whether they have to be.
    Unknown,
}

impl Status {
    pub(crate) fn of(status: v1::Status) -> Self {
        match status {
            v1::Status::Optimal => Self::Optimal,
            v1::Status::Feasible => Self::Feasible,
            v1::Status::Infeasible => Self::Infeasible,
            v1::Status::Unknown | v1::Status::Unspecified => Self::Unknown,
        }
    }
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Optimal => "optimal",
            Self::Feasible => "feasible",
            Self::Infeasible => "infeasible",
            Self::Unknown => "unknown",
        })
    }
}
