//! An instance of a [`Definition`], as the rest of the program sees it. Packed solutions are checked here,
//! so that the problem's own code sees only solutions that fit.

use std::sync::Arc;

use slotwright_common::{
    Agenda, Budget, Cancellation, Combining, Diagnosing, Diagnosis, Exchanging, Instance,
    InvalidSolution, Replan, Replanning, Score, Scoring, Solution, Solving, Writing,
};

use super::decisions::Decisions;
use super::definition::Definition;
use super::replanned::Replanned;
use crate::solver::Solver;

pub struct SingleInstance<D> {
    /// The instance as it was given, which is what files and agendas show.
    given: Arc<Solver<D>>,
    /// The instance that is scored and searched. It is the given one, unless it is replanned.
    solver: Arc<Solver<D>>,
    replanned: Option<Replanned>,
}

impl<D: Definition> SingleInstance<D> {
    pub fn new(rules: D) -> Self {
        let solver = Arc::new(Solver::new(rules));
        Self { given: solver.clone(), solver, replanned: None }
    }

    /// The instance without the rules of replanning.
    pub fn given(&self) -> &D {
        &self.given.instance
    }

    fn rules(&self) -> &D {
        &self.solver.instance
    }

    /// The given instance, kept close to an earlier solution.
    pub fn restrained(&self, earlier: &Solution, request: &Replan) -> Result<Self, String> {
        let replan =
            D::REPLAN.ok_or_else(|| format!("this {} cannot be replanned", D::NOUNS.instance))?;
        let solution = self.given().unpack(earlier).map_err(|fault| fault.0)?;
        let solver = Arc::new(Solver::new(replan(self.given(), &solution, request)?));
        let (given, earlier) = (self.given().pack(), earlier.bytes().into());
        let replanned = Some(Replanned { given, earlier, request: request.clone() });
        Ok(Self { given: self.given.clone(), solver, replanned })
    }
}

impl<D: Definition> Instance for SingleInstance<D> {
    fn id(&self) -> &str {
        self.rules().id()
    }

    fn replanned(&self) -> Option<&Replan> {
        self.replanned.as_ref().map(|replanned| &replanned.request)
    }

    fn solving(&self) -> &dyn Solving {
        &*self.solver
    }

    fn exchanging(&self) -> &dyn Exchanging {
        &*self.solver
    }

    fn diagnosing(&self) -> Option<&dyn Diagnosing> {
        D::DIAGNOSE.map(|_| self as _)
    }

    fn replanning(&self) -> Option<&dyn Replanning> {
        D::REPLAN.map(|_| self as _)
    }
}

impl<D: Definition> Scoring for SingleInstance<D> {
    fn blank(&self) -> Solution {
        Solution::pack(&self.rules().blank())
    }

    fn score(&self, solution: &Solution) -> Result<Score, InvalidSolution> {
        Ok(self.rules().score(&self.rules().unpack(solution)?))
    }
}

impl<D: Definition> Combining for SingleInstance<D> {
    fn distance(&self, a: &Solution, b: &Solution) -> f64 {
        let [a, b] = [a, b].map(|it| self.rules().unpack(it).ok());
        a.zip(b).map_or(1.0, |(a, b)| a.distance(&b))
    }

    fn replay(&self, base: &Solution, changed: &Solution, onto: &Solution) -> Option<Solution> {
        let [base, changed, onto] = [base, changed, onto].map(|it| self.rules().unpack(it).ok());
        Some(Solution::pack(&self.rules().replay(&base?, &changed?, onto?)))
    }
}

impl<D: Definition> Writing for SingleInstance<D> {
    fn write(&self, solution: Option<&Solution>) -> Result<Vec<u8>, InvalidSolution> {
        let text = match solution {
            Some(solution) => self.given().write(&self.given().unpack(solution)?),
            None => self.given().file(),
        };
        Ok(text.into_bytes())
    }

    fn pack(&self) -> Result<Vec<u8>, InvalidSolution> {
        Ok(self
            .replanned
            .as_ref()
            .map_or_else(|| self.given().pack().into_bytes(), Replanned::pack))
    }

    fn agenda(&self, solution: &Solution) -> Result<Agenda, InvalidSolution> {
        Ok(self.given().agenda(&self.given().unpack(solution)?))
    }
}

impl<D: Definition> Diagnosing for SingleInstance<D> {
    fn diagnose(&self, start: Option<&Solution>, budget: Budget, stop: &Cancellation) -> Diagnosis {
        let diagnose =
            D::DIAGNOSE.expect("only a problem that has a diagnosis offers this capability");
        let start = start.and_then(|start| self.rules().unpack(start).ok());
        diagnose(self.rules(), start.unwrap_or_else(|| self.rules().blank()), budget, stop)
    }
}

impl<D: Definition> Replanning for SingleInstance<D> {
    fn replan(&self, earlier: &Solution, request: &Replan) -> Result<Arc<dyn Instance>, String> {
        Ok(Arc::new(self.restrained(earlier, request)?))
    }
}
