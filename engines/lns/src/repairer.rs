//! The current solution of a neighbourhood search, and the step from it to the next.
//!
//! The solution never gets worse: a model is adopted only once the plain evaluator has confirmed that it
//! costs no more.

use slotwright_common::{Cost, Found, Limit, Random};
use slotwright_maxsat::{Assignment, Formula, Lit};

use crate::repairable::{Encoded, Repairable, Request};

/// Opens neighbourhoods of a solution, and goes over to their models.
pub struct Repairer<R: Repairable> {
    problem: R,
    current: R::Current,
    cost: Cost,
    /// The decoder of the neighbourhood that was opened last.
    decoder: Option<R::Decoder>,
    upkeep: f64,
}

/// The other ways to fill in a freed part.
pub struct Neighbourhood {
    /// Its models are the solutions that differ from the current one. It orders them as their true
    /// costs do.
    pub formula: Formula,
    /// The current solution.
    pub current: Assignment,
    /// What the formula would charge for the current solution.
    pub cost: u128,
    /// See [`Encoded::parts`].
    pub parts: Vec<Vec<Lit>>,
}

impl<R: Repairable> Repairer<R> {
    /// Begins at a solution of this cost.
    pub fn new(problem: R, current: R::Current, cost: Cost) -> Self {
        Self { problem, current, cost, decoder: None, upkeep: 0.0 }
    }

    /// What it repairs.
    pub fn problem(&self) -> &R {
        &self.problem
    }

    /// Opens a random neighbourhood. A hard rule that holds must go on holding in it, and mending a
    /// broken one outweighs all soft cost.
    pub fn open(
        &mut self,
        request: Request,
        limit: &mut Limit,
        random: &mut Random,
    ) -> Option<Neighbourhood> {
        self.upkeep += self.problem.upkeep().opening;
        let Encoded { mut formula, decoder, mut current, signature, parts, breaches } =
            self.problem.encode(&self.current, request, limit, random)?;
        self.decoder = Some(decoder);
        let hard_unit = formula.highest_cost() + 1;
        let mut cost = formula.complete(&mut current)?;
        for breach in breaches {
            if current.holds(breach) {
                formula.penalise(breach, hard_unit);
                cost += hard_unit;
            } else {
                formula.clause([!breach]);
            }
        }
        formula.clause(signature.into_iter().map(|lit| !lit));
        Some(Neighbourhood { formula, current, cost, parts })
    }

    /// Goes over to a model of the neighbourhood that was opened last, unless that costs more.
    pub fn adopt(&mut self, model: &Assignment) {
        self.upkeep += self.problem.upkeep().adopting;
        let next = self
            .decoder
            .as_ref()
            .and_then(|decoder| self.problem.decode(&self.current, decoder, model));
        if let Some(next) = next.filter(|&(_, cost)| cost <= self.cost) {
            (self.current, self.cost) = next;
        }
    }

    /// The [upkeep](crate::Upkeep) since this was last called.
    pub(crate) fn take_upkeep(&mut self) -> f64 {
        std::mem::take(&mut self.upkeep)
    }

    /// The true cost of the current solution.
    pub fn cost(&self) -> Cost {
        self.cost
    }

    /// The current solution, with its cost.
    pub fn found(&self) -> Found {
        Found { solution: R::pack(&self.current), claimed: self.cost }
    }
}
