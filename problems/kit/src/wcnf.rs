//! An instance as a file for an outside maxSAT solver, and that solver's answer as a solution.
//!
//! The same instance always gives the same formula, so the answer needs no table of variables.

use slotwright_common::{InputError, Limit, Source, TASK_MEMORY};
use slotwright_maxsat::{Encodings, wcnf};

use crate::whole::{Whole, WholeFormula};

/// What an exported file says of itself.
pub fn comment<W: Whole>() -> String {
    format!(
        "By slotwright {}. Models are the {}'s valid timetables, at their soft cost.\n\
         \"slotwright import\" of the same version turns a solver's output into a timetable.",
        env!("CARGO_PKG_VERSION"),
        W::NOUN
    )
}

fn formula<W: Whole>(instance: &W) -> Result<WholeFormula<W::Decoder>, String> {
    let mut limit = Limit::none();
    (instance.formula(true, Encodings::AUTO, TASK_MEMORY, &mut limit))
        .map_err(|_| format!("the {}'s formula would not fit {} MiB", W::NOUN, TASK_MEMORY >> 20))
}

/// The instance as a WCNF file.
pub fn export<W: Whole>(instance: &W) -> Result<String, String> {
    Ok(wcnf::write(&formula(instance)?.formula, &comment::<W>()))
}

/// The last model in a solver's output, given that file and its text.
pub fn import<W: Whole>(
    instance: &W,
    answer: &Source,
    text: &str,
) -> Result<W::Solution, InputError> {
    let fault = |cause: String| InputError::new(&answer.path, cause);
    let WholeFormula { formula, decoder, .. } = formula(instance).map_err(fault)?;
    let mut model =
        wcnf::read_model(&formula, text).map_err(|(line, cause)| fault(cause).on_line(line))?;
    formula.complete(&mut model).ok_or_else(|| misfit::<W>(answer))?;
    Ok(W::decode(&decoder, &model))
}

/// The fault of an answer that is no model.
pub fn misfit<W: Whole>(answer: &Source) -> InputError {
    let cause = format!("this model is cut short, or is not one of this {}'s formula", W::NOUN);
    InputError::new(&answer.path, cause)
}
