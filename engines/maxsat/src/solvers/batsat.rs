//! BatSat. It takes a variable's preferred value only when the variable is made.

use batsat::{Callbacks, ClauseKind, SolverInterface, SolverOpts, Var, lbool};
use slotwright_common::Limit;

use super::{Answer, Solver};
use crate::exchange::LONGEST_SHARED;
use crate::{Assignment, Lit};

pub struct Batsat {
    solver: batsat::Solver<Brake>,
    variables: Vec<Var>,
    preferred: Assignment,
    clause: Vec<batsat::Lit>,
}

/// Stops a call, looking at the clock only at conflicts.
struct Brake {
    limit: Limit,
    conflicts_left: u32,
    /// The short learnt clauses, once they are asked for.
    learnt: Option<Vec<Vec<Lit>>>,
}

impl Callbacks for Brake {
    fn on_new_clause(&mut self, clause: &[batsat::Lit], kind: ClauseKind) {
        let is_short =
            matches!(kind, ClauseKind::Learnt) && (1..=LONGEST_SHARED).contains(&clause.len());
        if let Some(learnt) = self.learnt.as_mut().filter(|_| is_short) {
            // The variables are made in their order, from 0.
            learnt.push(
                clause.iter().map(|lit| Lit(lit.var().idx() as i32 + 1).is(lit.sign())).collect(),
            );
        }
        self.conflicts_left =
            if self.limit.is_reached() { 0 } else { self.conflicts_left.saturating_sub(1) };
    }

    fn stop(&self) -> bool {
        self.conflicts_left == 0
    }
}

impl Batsat {
    pub fn new(limit: Limit, seed: u64) -> Self {
        let options = SolverOpts {
            random_seed: (1 + seed % 1_000_000_007) as f64,
            rnd_init_act: true,
            ..SolverOpts::default()
        };
        let solver = batsat::Solver::new(options, Brake { limit, conflicts_left: 0, learnt: None });
        Self { solver, variables: Vec::new(), preferred: Assignment::default(), clause: Vec::new() }
    }

    fn translate(&mut self, lit: Lit) -> batsat::Lit {
        while self.variables.len() < lit.variable() {
            let preferred = self.preferred.get(Lit(self.variables.len() as i32 + 1));
            self.variables
                .push(self.solver.new_var(preferred.map_or(lbool::UNDEF, lbool::new), true));
        }
        batsat::Lit::new(self.variables[lit.variable() - 1], lit.is_positive())
    }
}

impl Solver for Batsat {
    fn add(&mut self, clause: &[Lit]) {
        self.clause.clear();
        for &lit in clause {
            let lit = self.translate(lit);
            self.clause.push(lit);
        }
        self.solver.add_clause_reuse(&mut self.clause);
    }

    fn prefer(&mut self, values: &Assignment) {
        self.preferred.clone_from(values);
    }

    fn take_learnt(&mut self) -> Vec<Vec<Lit>> {
        self.solver.cb_mut().learnt.replace(Vec::new()).unwrap_or_default()
    }

    fn solve(&mut self, assumptions: &[Lit], conflicts: u32, variables: usize) -> Answer {
        self.translate(Lit(variables as i32));
        let assumed: Vec<batsat::Lit> =
            assumptions.iter().map(|&lit| self.translate(lit)).collect();
        self.solver.cb_mut().conflicts_left = conflicts;
        let result = self.solver.solve_limited(&assumed);
        if result == lbool::TRUE {
            let mut model = Assignment::default();
            for (index, &variable) in self.variables[..variables].iter().enumerate().rev() {
                model.set(Lit(index as i32 + 1).is(self.solver.value_var(variable) == lbool::TRUE));
            }
            Answer::Model(model)
        } else if result == lbool::FALSE {
            let failed = assumptions
                .iter()
                .zip(assumed)
                .filter(|&(_, lit)| self.solver.unsat_core_contains_lit(!lit));
            Answer::Core(failed.map(|(&lit, _)| lit).collect())
        } else {
            Answer::Unknown
        }
    }

    fn work(&self) -> (u64, u64) {
        (self.solver.num_conflicts(), self.solver.num_propagations())
    }
}
