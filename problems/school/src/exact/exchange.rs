//! The school as a file for an outside solver, and that solver's answer as a timetable.
//!
//! The same school always gives the same formula, so the answer needs no table of variables.

use slotwright_common::{Budget, Cancellation, InputError, Source};
use slotwright_maxsat::{Encodings, Limit, wcnf};

use super::encode::{Encoded, encode};
use super::partial::Partial;
use super::{MEMORY, bitvectors};
use crate::model::School;
use crate::timetable::Timetable;

const COMMENT: &str = concat!(
    "A school, by slotwright ",
    env!("CARGO_PKG_VERSION"),
    ". Models are its valid timetables, at their soft cost.\n\
     \"slotwright import\" of the same version turns a solver's output into a timetable."
);

fn formula(school: &School) -> Result<Encoded, String> {
    let mut limit = Limit::new(Budget::default(), Cancellation::default());
    encode(school, &Partial::whole(school, true), Encodings::AUTO, MEMORY, &mut limit)
        .map_err(|_| format!("the school's formula would not fit {} MiB", MEMORY >> 20))
}

pub fn export(school: &School, extension: &str) -> Result<String, String> {
    match extension {
        "wcnf" => Ok(wcnf::write(&formula(school)?.formula, COMMENT)),
        "smt2" => bitvectors::write(school, COMMENT),
        _ => Err(
            "the name picks the format, and must end in .xml, .wcnf or .smt2 for a school alone"
                .into(),
        ),
    }
}

/// The answer's own form tells which export it answers.
pub fn import(school: &School, answer: &Source) -> Result<Timetable, InputError> {
    let fault = |cause: String| InputError::new(&answer.path, cause);
    let placed = |(line, cause)| fault(cause).on_line(line);
    let text = slotwright_input::decode(answer)?.content;
    let timetable = if bitvectors::is_answer(&text) {
        bitvectors::read(school, &text).map_err(placed)?
    } else {
        let Encoded { formula, decoder, .. } = formula(school).map_err(fault)?;
        let mut model = wcnf::read_model(&formula, &text).map_err(placed)?;
        formula.complete(&mut model).map(|_| decoder.decode(&model))
    };
    timetable.ok_or_else(|| {
        fault("this model is cut short, or is not one of this school's formula".into())
    })
}
