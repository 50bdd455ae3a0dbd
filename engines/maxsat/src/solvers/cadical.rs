//! CaDiCaL. Its handle stays on the thread that made it.

use cadical_sys::{CaDiCal, Status, Terminator};
use slotwright_common::Limit;

use super::{Answer, Solver};
use crate::{Assignment, Lit};

pub struct Cadical(CaDiCal);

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
        Self(solver)
    }
}

impl Solver for Cadical {
    fn add(&mut self, clause: &[Lit]) {
        clause.iter().for_each(|lit| self.0.add(lit.0));
        self.0.add(0);
    }

    fn prefer(&mut self, values: &Assignment) {
        if let Some(last) = values.literals().last() {
            self.0.resize(last.variable() as i32);
        }
        values.literals().for_each(|lit| self.0.phase(lit.0));
    }

    fn solve(&mut self, assumptions: &[Lit], conflicts: u32, variables: usize) -> Answer {
        self.0.resize(variables as i32);
        assumptions.iter().for_each(|lit| self.0.assume(lit.0));
        self.0.limit("conflicts", conflicts.try_into().unwrap_or(i32::MAX));
        match self.0.solve() {
            Status::SATISFIABLE => {
                let mut model = Assignment::default();
                (1..=variables as i32)
                    .rev()
                    .for_each(|variable| model.set(Lit(variable).is(self.0.val(variable) > 0)));
                Answer::Model(model)
            }
            Status::UNSATISFIABLE => Answer::Core(
                assumptions.iter().copied().filter(|lit| self.0.failed(lit.0)).collect(),
            ),
            Status::UNKNOWN => Answer::Unknown,
        }
    }

    fn work(&self) -> (u64, u64) {
        let statistic = |name| self.0.get_statistic_value(name).max(0) as u64;
        (statistic("conflicts"), statistic("propagations"))
    }
}
