//! SAT solvers behind one trait.

mod batsat;
mod cadical;

use slotwright_common::Limit;

pub(crate) use self::cadical::Cadical;
use crate::{Assignment, Lit};

/// A SAT solver.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Backend {
    /// CaDiCaL, by Armin Biere and others: the stronger on hard formulas.
    Cadical,
    /// BatSat, a MiniSat in Rust: quick to start.
    Batsat,
}

impl Backend {
    /// All, with their names.
    pub const NAMES: [(&str, Self); 2] = [("cadical", Self::Cadical), ("batsat", Self::Batsat)];

    /// How much faster than CaDiCaL it loads clauses and propagates.
    pub(crate) fn pace(self) -> f64 {
        match self {
            Self::Cadical => 1.0,
            Self::Batsat => 2.0,
        }
    }

    /// Whether many short calls are as good as one long one. CaDiCaL begins its cycles of restarts and phases anew
    /// in each call.
    pub(crate) fn is_cheap_to_interrupt(self) -> bool {
        self == Self::Batsat
    }

    /// The solver gives up by itself when the limit's time is over or its task is cancelled.
    pub(crate) fn start(self, limit: &Limit, seed: u64) -> Box<dyn Solver> {
        match self {
            Self::Cadical => Box::new(Cadical::new(limit.clone(), seed)),
            Self::Batsat => Box::new(batsat::Batsat::new(limit.clone(), seed)),
        }
    }
}

/// What a solver says.
pub enum Answer {
    /// The clauses and the assumptions hold under these values.
    Model(Assignment),
    /// Assumptions that cannot all hold; none if the clauses cannot.
    Core(Vec<Lit>),
    /// It had to stop.
    Unknown,
}

/// An incremental solver.
pub(crate) trait Solver {
    fn add(&mut self, clause: &[Lit]);

    /// Asks it to try these values first. It may heed this only for variables that it has not seen.
    fn prefer(&mut self, values: &Assignment);

    /// Returns the short clauses that it has learnt since the last call. It keeps none before the first.
    fn take_learnt(&mut self) -> Vec<Vec<Lit>>;

    /// A model has values for the variables up to `variables`.
    fn solve(&mut self, assumptions: &[Lit], conflicts: u32, variables: usize) -> Answer;

    /// The conflicts and the propagations so far.
    fn work(&self) -> (u64, u64);
}
