//! CaDiCaL. Its handle stays on the thread that made it.

use std::cell::RefCell;
use std::path::Path;
use std::rc::Rc;

use cadical_sys::{CaDiCal, Learner, Status, Terminator};
use slotwright_common::Limit;

use super::{Answer, Solver};
use crate::exchange::LONGEST_SHARED;
use crate::{Assignment, Lit};

pub struct Cadical {
    solver: CaDiCal,
    learnt: Option<Learnt>,
}

/// The literals of short learnt clauses, each clause followed by 0.
#[derive(Clone, Default)]
struct Learnt(Rc<RefCell<Vec<Lit>>>);

impl Learner for Learnt {
    fn learning(&mut self, size: i32) -> bool {
        (1..=LONGEST_SHARED as i32).contains(&size)
    }

    fn learn(&mut self, lit: i32) {
        self.0.borrow_mut().push(Lit(lit));
    }
}

struct Watch(Limit);

impl Terminator for Watch {
    fn terminated(&mut self) -> bool {
        self.0.is_reached()
    }
}

impl Cadical {
    pub fn new(limit: Limit, seed: u64) -> Self {
        let mut solver = CaDiCal::new();
        solver.set("seed", (seed % 1_000_000_007) as i32);
        // Most decisions of a timetable are false, and its first tries ignore the preferred values.
        solver.set("phase", 0);
        solver.set("lucky", 0);
        solver.connect_terminator(Watch(limit));
        Self { solver, learnt: None }
    }

    /// A solver that writes its reasoning to a file, as binary DRAT. The file's name may not be that of a compressed one.
    pub fn tracing(limit: Limit, proof: &Path) -> Result<Self, String> {
        let mut new = Self::new(limit, 0);
        let is_open = proof.to_str().is_some_and(|path| new.solver.trace_proof2(path));
        if is_open { Ok(new) } else { Err("the SAT solver cannot open it".into()) }
    }

    /// Closes the file of a [tracing](Self::tracing) solver.
    pub fn end_trace(mut self) {
        self.solver.close_proof_trace(false);
    }
}

impl Solver for Cadical {
    fn add(&mut self, clause: &[Lit]) {
        clause.iter().for_each(|lit| self.solver.add(lit.0));
        self.solver.add(0);
    }

    /// CaDiCaL then holds to these values, and saves no phases of its own. Releasing them after some conflicts
    /// gives no better timetables.
    fn prefer(&mut self, values: &Assignment) {
        if let Some(last) = values.literals().last() {
            self.solver.resize(last.variable() as i32);
        }
        values.literals().for_each(|lit| self.solver.phase(lit.0));
    }

    fn take_learnt(&mut self) -> Vec<Vec<Lit>> {
        let learnt = self.learnt.get_or_insert_with(|| {
            let learnt = Learnt::default();
            self.solver.connect_learner(learnt.clone());
            learnt
        });
        let literals = learnt.0.take();
        literals
            .split(|lit| lit.0 == 0)
            .filter(|clause| !clause.is_empty())
            .map(Vec::from)
            .collect()
    }

    fn solve(&mut self, assumptions: &[Lit], conflicts: u32, variables: usize) -> Answer {
        self.solver.resize(variables as i32);
        assumptions.iter().for_each(|lit| self.solver.assume(lit.0));
        self.solver.limit("conflicts", conflicts.try_into().unwrap_or(i32::MAX));
        match self.solver.solve() {
            Status::SATISFIABLE => {
                let mut model = Assignment::default();
                (1..=variables as i32).rev().for_each(|variable| {
                    model.set(Lit(variable).is(self.solver.val(variable) > 0))
                });
                Answer::Model(model)
            }
            Status::UNSATISFIABLE => Answer::Core(
                assumptions.iter().copied().filter(|lit| self.solver.failed(lit.0)).collect(),
            ),
            Status::UNKNOWN => Answer::Unknown,
        }
    }

    fn work(&self) -> (u64, u64) {
        let statistic = |name| self.solver.get_statistic_value(name).max(0) as u64;
        (statistic("conflicts"), statistic("propagations"))
    }
}
