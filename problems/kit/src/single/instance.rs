//! An instance of a [`Definition`], as the rest of the program sees it. Packed solutions are checked here,
//! so that the problem's own code sees only solutions that fit.

use slotwright_common::{
    Agenda, Budget, Cancellation, Combining, Diagnosing, Diagnosis, Exchanging, Instance,
    InvalidSolution, Score, Scoring, Solution, Solving, Writing,
};

use super::decisions::Decisions;
use super::definition::Definition;
use crate::solver::Solver;

pub struct SingleInstance<D> {
    solver: Solver<D>,
}

impl<D: Definition> SingleInstance<D> {
    pub fn new(rules: D) -> Self {
        Self { solver: Solver::new(rules) }
    }

    pub fn rules(&self) -> &D {
        &self.solver.instance
    }
}

impl<D: Definition> Instance for SingleInstance<D> {
    fn id(&self) -> &str {
        self.rules().id()
    }

    fn solving(&self) -> &dyn Solving {
        &self.solver
    }

    fn exchanging(&self) -> &dyn Exchanging {
        &self.solver
    }

    fn diagnosing(&self) -> Option<&dyn Diagnosing> {
        D::DIAGNOSE.map(|_| self as _)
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
            Some(solution) => self.rules().write(&self.rules().unpack(solution)?),
            None => self.rules().file(),
        };
        Ok(text.into_bytes())
    }

    fn pack(&self) -> Result<Vec<u8>, InvalidSolution> {
        Ok(self.rules().pack().into_bytes())
    }

    fn agenda(&self, solution: &Solution) -> Result<Agenda, InvalidSolution> {
        Ok(self.rules().agenda(&self.rules().unpack(solution)?))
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
