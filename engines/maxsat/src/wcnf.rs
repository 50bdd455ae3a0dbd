//! The file format of the MaxSAT Evaluations since 2022, and solvers' answers to it.

use std::fmt::Write;

use crate::{Assignment, Formula, Lit};

/// The formula as WCNF. Its optimum there is its whole cost, the constant part included.
pub fn write(formula: &Formula, comment: &str) -> String {
    let mut text: String = comment.lines().map(|line| format!("c {line}\n")).collect();
    for clause in formula.clauses(0..formula.size()) {
        text.push('h');
        for lit in clause {
            let _ = write!(text, " {}", lit.0);
        }
        text.push_str(" 0\n");
    }
    for &(lit, weight) in formula.objective.iter().chain(&[(Lit::TRUE, formula.offset)]) {
        if weight > 0 {
            let _ = writeln!(text, "{weight} {} 0", (!lit).0);
        }
    }
    text
}

/// The last model in a solver's output: `v` lines with literals, or with a string of 0s and 1s.
/// A fault comes with its line.
pub fn read_model(formula: &Formula, answer: &str) -> Result<Assignment, (usize, String)> {
    let mut model = None;
    let mut continues = false;
    for (number, line) in (1..).zip(answer.lines()) {
        let mut words = line.split_whitespace();
        match words.next() {
            Some("v") => {
                if !std::mem::replace(&mut continues, true) {
                    model = None;
                }
                let literals = literals(&words.collect::<Vec<_>>(), formula.variables)
                    .map_err(|cause| (number, cause))?;
                let model: &mut Assignment = model.get_or_insert_default();
                literals.into_iter().for_each(|lit| model.set(lit));
            }
            Some("s") if words.next() == Some("UNSATISFIABLE") => {
                return Err((
                    number,
                    "the solver found that the hard rules cannot all hold".into(),
                ));
            }
            Some("o" | "s") => continues = false,
            _ => {}
        }
    }
    model.ok_or_else(|| {
        (answer.lines().count().max(1), "there is no model: the solver printed no values".into())
    })
}

fn literals(words: &[&str], variables: usize) -> Result<Vec<Lit>, String> {
    // A solver may leave out the last variables if no clause has them, but never most of them.
    if let [bits] = words
        && bits.len() > variables.to_string().len()
        && bits.bytes().all(|bit| matches!(bit, b'0' | b'1'))
    {
        return Ok((1..)
            .zip(bits.bytes())
            .map(|(variable, bit)| Lit(variable).is(bit == b'1'))
            .collect());
    }
    let literal = |word: &&str| {
        let lit = word.parse().ok().map(Lit).filter(|lit| lit.variable() <= variables);
        lit.ok_or_else(|| {
            format!("{word:?} is not a literal of a formula with {variables} variables")
        })
    };
    words.iter().filter(|&&word| word != "0").map(literal).collect()
}
