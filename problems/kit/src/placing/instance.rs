//! An instance with places, as the coordinator and the workers see it.

use std::sync::{Arc, OnceLock};

use slotwright_common::{
    Agenda, Budget, Cancellation, Cost, Diagnosis, InputError, Instance, InvalidSolution, Monitor,
    Outcome, Plan, Replan, Score, Share, Solution, Source, TASK_MEMORY, Task,
};
use slotwright_maxsat::Formula;

use super::diagnose::diagnose;
use super::{COOL, Encode, Files, Placement, Repairer, Search};
use crate::{LNS, MAXSAT, Planner, solve_whole};

pub struct Placing<R> {
    pub rules: R,
    /// What is known without a search. The first task works it out.
    bound: OnceLock<Option<Cost>>,
}

impl<R: Files + Encode + Search> Placing<R> {
    pub fn new(rules: R) -> Self {
        Self { rules, bound: OnceLock::new() }
    }

    fn unpack(&self, solution: &Solution) -> Result<Placement<R>, InvalidSolution> {
        let placement: Placement<R> = solution.unpack()?;
        let fits = placement.len() == self.rules.items()
            && placement.iter().flatten().all(|&place| self.rules.has(place));
        let misfit =
            || InvalidSolution(format!("the solution is not one of this {}", R::NOUNS.instance));
        fits.then_some(placement).ok_or_else(misfit)
    }

    fn bound(&self) -> Option<Cost> {
        *self.bound.get_or_init(|| match self.rules.count() {
            Some(_) => Some(Cost::new(1, 0)),
            None => Some(Cost::new(0, self.rules.bound())).filter(|bound| bound.soft > 0),
        })
    }
}

impl<R: Files + Encode + Search> Instance for Placing<R> {
    fn id(&self) -> &str {
        self.rules.id()
    }

    fn blank(&self) -> Solution {
        Solution::pack(&self.rules.blank())
    }

    fn score(&self, solution: &Solution) -> Result<Score, InvalidSolution> {
        Ok(self.rules.score(&self.unpack(solution)?))
    }

    fn distance(&self, a: &Solution, b: &Solution) -> f64 {
        let (Ok(a), Ok(b)) = (self.unpack(a), self.unpack(b)) else { return 1.0 };
        a.iter().zip(&b).filter(|(a, b)| a != b).count() as f64 / a.len().max(1) as f64
    }

    fn write(&self, solution: Option<&Solution>) -> Result<Vec<u8>, InvalidSolution> {
        let placement = solution.map(|solution| self.unpack(solution)).transpose()?;
        Ok(placement.map_or_else(|| self.rules.file(), |it| self.rules.write(&it)).into_bytes())
    }

    fn dossier(&self) -> Result<Vec<u8>, InvalidSolution> {
        Ok(self.rules.dossier().into_bytes())
    }

    fn agenda(&self, solution: &Solution) -> Result<Agenda, InvalidSolution> {
        Ok(self.rules.agenda(&self.unpack(solution)?))
    }

    fn replan(&self, _: &Solution, _: &Replan) -> Result<Arc<dyn Instance>, String> {
        Err(format!(
            "--pin and --stay are for schools: this {} can only start --from a timetable",
            R::NOUNS.instance
        ))
    }

    fn diagnose(&self, start: Option<&Solution>, budget: Budget, stop: &Cancellation) -> Diagnosis {
        let start = start.and_then(|start| self.unpack(start).ok());
        diagnose(&self.rules, start.unwrap_or_else(|| self.rules.blank()), budget, stop)
    }

    fn replay(&self, base: &Solution, changed: &Solution, onto: &Solution) -> Option<Solution> {
        let [base, changed, onto] = [base, changed, onto].map(|it| self.unpack(it).ok());
        Some(Solution::pack(&self.rules.replay(&base?, &changed?, onto?)))
    }

    fn export(&self, extension: &str) -> Result<Vec<u8>, String> {
        self.rules.export(extension).map(String::into_bytes)
    }

    fn import(&self, answer: &Source) -> Result<Solution, InputError> {
        self.rules.import(answer).map(|placement| Solution::pack(&placement))
    }

    fn plan(&self, portfolio: &[Share], seconds: f64) -> Plan {
        let formula_size = || {
            Some(self.rules.formula_size()).filter(|&size| size <= Formula::new(TASK_MEMORY).room())
        };
        let planner =
            Planner { noun: R::NOUNS.instance, opening: COOL, formula_size: &formula_size };
        planner.plan(portfolio, seconds, |lines, others, repair| {
            R::COOLINGS.stages(
                lines,
                seconds,
                |cooling| self.rules.long_stage(cooling, others),
                repair,
            )
        })
    }

    fn run(&self, task: &Task, monitor: &mut dyn Monitor) -> Result<Outcome, String> {
        let start = task.start.as_ref().map(|start| self.unpack(start)).transpose();
        let start = start.map_err(|fault| fault.0)?.unwrap_or_else(|| self.rules.blank());
        let bound = self.bound();
        bound.into_iter().for_each(|bound| monitor.proved(bound));
        let outcome = match task.strategy.engine.as_str() {
            MAXSAT => {
                let cost = self.rules.score(&start).cost;
                solve_whole(&self.rules, task.strategy.name.parse()?, (start, cost), task, monitor)
            }
            LNS => slotwright_lns::search(&mut Repairer::new(&self.rules, start), task, monitor),
            _ => self.rules.run(start, task, monitor)?,
        };
        Ok(Outcome { bound: outcome.bound.max(bound), ..outcome })
    }
}
