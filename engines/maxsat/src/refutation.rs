//! A proof that a formula has no model below some cost, in the formats of the SAT Competition.
//!
//! The clauses, with a circuit that demands a lower cost, are written as DIMACS. One fresh run of CaDiCaL refutes
//! them, and traces its reasoning as DRAT. A checker of DRAT then trusts neither the solver nor a strategy.

use std::fs::File;
use std::io::{self, BufWriter, Write};

use slotwright_common::{Limit, Refutation};

use crate::Formula;
use crate::solvers::{Answer, Cadical, Solver};
use crate::strategies::Ceiling;

/// Refutes that a model costs less than `below`, or that there is any. Returns whether that was done in time.
pub fn refute(
    mut formula: Formula,
    comment: &str,
    request: Refutation<'_>,
    limit: &Limit,
) -> Result<bool, String> {
    if let Some(below) = request.below {
        let (room, terms) =
            ((below as u128).saturating_sub(formula.offset), formula.objective.clone());
        let cheaper =
            (room > 0).then(|| Ceiling::new(&mut formula, &terms, room).below(&mut formula, room));
        formula.clause(cheaper);
    }
    if formula.has_overflowed() {
        return Err("the formula would not fit the memory".into());
    }
    let written =
        File::create(request.formula).and_then(|file| write_dimacs(&formula, comment, file));
    written.map_err(|cause| cause.to_string())?;
    let mut solver = Cadical::tracing(limit.clone(), request.proof)?;
    formula.clauses(0..formula.size()).for_each(|clause| solver.add(clause));
    let answer = solver.solve(&[], u32::MAX, formula.variables);
    solver.end_trace();
    match answer {
        Answer::Core(_) => Ok(true),
        Answer::Unknown => Ok(false),
        Answer::Model(_) => Err("the claim is false: there is such a solution".into()),
    }
}

fn write_dimacs(formula: &Formula, comment: &str, file: File) -> io::Result<()> {
    let (mut file, clauses) = (BufWriter::new(file), || formula.clauses(0..formula.size()));
    comment.lines().try_for_each(|line| writeln!(file, "c {line}"))?;
    writeln!(file, "p cnf {} {}", formula.variables, clauses().count())?;
    for clause in clauses() {
        clause.iter().try_for_each(|lit| write!(file, "{} ", lit.0))?;
        writeln!(file, "0")?;
    }
    file.flush()
}
