//! An instance, as the coordinator and the workers see it.

use std::sync::{Arc, OnceLock};

use slotwright_common::{
    Agenda, Budget, Cancellation, Cost, Diagnosis, InputError, Instance, InvalidSolution, Monitor,
    Outcome, Plan, Replan, Score, Share, Solution, Source, TASK_MEMORY, Task,
};
use slotwright_maxsat::Formula;

use super::diagnose::diagnose;
use super::{COOL, Decisions, Kind, repairer};
use crate::{LNS, MAXSAT, Planner, solve_whole};

pub struct SingleInstance<K> {
    pub rules: K,
    /// What is known without a search. The first task works it out.
    bound: OnceLock<Option<Cost>>,
}

impl<K: Kind> SingleInstance<K> {
    pub fn new(rules: K) -> Self {
        Self { rules, bound: OnceLock::new() }
    }

    fn unpack(&self, solution: &Solution) -> Result<K::Solution, InvalidSolution> {
        let misfit =
            || InvalidSolution(format!("the solution is not one of this {}", K::NOUNS.instance));
        Some(solution.unpack()?).filter(|it| self.rules.fits(it)).ok_or_else(misfit)
    }

    fn bound(&self) -> Option<Cost> {
        *self.bound.get_or_init(|| match self.rules.count() {
            Some(_) => Some(Cost::new(1, 0)),
            None => Some(Cost::new(0, self.rules.bound())).filter(|bound| bound.soft > 0),
        })
    }
}

impl<K: Kind> Instance for SingleInstance<K> {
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
        self.unpack(a).ok().zip(self.unpack(b).ok()).map_or(1.0, |(a, b)| a.distance(&b))
    }

    fn write(&self, solution: Option<&Solution>) -> Result<Vec<u8>, InvalidSolution> {
        let solution = solution.map(|solution| self.unpack(solution)).transpose()?;
        Ok(solution.map_or_else(|| self.rules.file(), |it| self.rules.write(&it)).into_bytes())
    }

    fn pack(&self) -> Result<Vec<u8>, InvalidSolution> {
        Ok(self.rules.pack().into_bytes())
    }

    fn agenda(&self, solution: &Solution) -> Result<Agenda, InvalidSolution> {
        Ok(self.rules.agenda(&self.unpack(solution)?))
    }

    fn replan(&self, _: &Solution, _: &Replan) -> Result<Arc<dyn Instance>, String> {
        Err(format!(
            "--pin and --stay are for schools: this {} can only start --from a timetable",
            K::NOUNS.instance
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
        if !K::EXPORTS.contains(&extension) {
            let (own, others) = (K::INSTANCE_EXTENSION, K::EXPORTS.join(" or ."));
            return Err(format!(
                "the name picks the format, and must end in .{own} or .{others} for the {} alone",
                K::NOUNS.instance
            ));
        }
        self.rules.export(extension).map(String::into_bytes)
    }

    fn import(&self, answer: &Source) -> Result<Solution, InputError> {
        self.rules.import(answer).map(|solution| Solution::pack(&solution))
    }

    fn plan(&self, portfolio: &[Share], seconds: f64) -> Plan {
        let formula_size = || {
            Some(self.rules.formula_size()).filter(|&size| size <= Formula::new(TASK_MEMORY).room())
        };
        let planner =
            Planner { noun: K::NOUNS.instance, opening: COOL, formula_size: &formula_size };
        planner.plan(portfolio, seconds, |lines, others, repairs| {
            K::COOLINGS.stages(
                lines,
                seconds,
                |cooling| self.rules.long_stage(cooling, others),
                repairs,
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
                solve_whole(
                    &self.rules,
                    task.strategy.preset.parse()?,
                    (start, cost),
                    task,
                    monitor,
                )
            }
            LNS => slotwright_lns::search(&mut repairer(&self.rules, start), task, monitor),
            _ => self.rules.run(start, task, monitor)?,
        };
        Ok(Outcome { bound: outcome.bound.max(bound), ..outcome })
    }
}
