//! Completes an assignment by unit propagation, which gives a solution's cost without a SAT solver.

use std::ops::Range;

use crate::{Assignment, Formula, Lit};

impl Formula {
    /// Derives all other values from those of the decisions, and returns the cost; nothing if a
    /// clause is broken, or a decision is missing.
    pub fn complete(&self, assignment: &mut Assignment) -> Option<u128> {
        self.propagate(0..self.size(), assignment)
            .then(|| self.offset + assignment.weight(&self.objective))
    }

    /// Unit propagation by passes, of which it takes few because inputs are defined before their
    /// outputs. Whether all the clauses end up true.
    pub(crate) fn propagate(&self, literals: Range<usize>, assignment: &mut Assignment) -> bool {
        let mut open: Vec<&[Lit]> = Vec::new();
        let mut consistent = true;
        let mut stays_open = |clause: &&[Lit]| {
            if clause.iter().any(|&lit| assignment.holds(lit)) {
                return false;
            }
            let mut unknown = clause.iter().copied().filter(|&lit| assignment.get(lit).is_none());
            match unknown.next() {
                Some(lit) if unknown.any(|other| other != lit) => return true,
                Some(lit) => assignment.set(lit),
                None => consistent = false,
            }
            false
        };
        open.extend(self.clauses(literals).filter(&mut stays_open));
        let mut before = usize::MAX;
        while open.len() < before {
            before = open.len();
            open.retain(&mut stays_open);
        }
        consistent && open.is_empty()
    }
}
