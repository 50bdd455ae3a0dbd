//! The school as a WCNF file for an outside maxSAT solver, and that solver's answer as a timetable.
//!
//! The same school always gives the same formula, so the answer needs no table of variables.

use slotwright_common::{Budget, Cancellation, InputError, Source};
use slotwright_maxsat::{Encodings, Limit, wcnf};

use super::MEMORY;
use super::encode::{Encoded, encode};
use super::partial::Partial;
use crate::model::School;
use crate::timetable::Timetable;

fn formula(school: &School) -> Result<Encoded, String> {
    let mut limit = Limit::new(Budget::default(), Cancellation::default());
    encode(school, &Partial::whole(school, true), Encodings::AUTO, MEMORY, &mut limit)
        .map_err(|_| format!("the school's formula would not fit {} MiB", MEMORY >> 20))
}

pub fn export(school: &School) -> Result<String, String> {
    let comment = concat!(
        "A school, by slotwright ",
        env!("CARGO_PKG_VERSION"),
        ". Models are its valid timetables, at their soft cost.\n\
         \"slotwright import\" of the same version turns a solver's output into a timetable."
    );
    Ok(wcnf::write(&formula(school)?.formula, comment))
}

pub fn import(school: &School, answer: &Source) -> Result<Timetable, InputError> {
    let fault = |cause: String| InputError::new(&answer.path, cause);
    let text = slotwright_input::decode(answer)?.content;
    let Encoded { formula, decoder, .. } = formula(school).map_err(fault)?;
    let mut model =
        wcnf::read_model(&formula, &text).map_err(|(line, cause)| fault(cause).on_line(line))?;
    match formula.complete(&mut model) {
        Some(_) => Ok(decoder.decode(&model)),
        None => {
            Err(fault("this model is cut short, or is not one of this school's formula".into()))
        }
    }
}
