//! The school as a file for an outside solver, and that solver's answer as a timetable.

use school_document::{School, Timetable};
use slotwright_common::{InputError, Source};
use slotwright_kit::wcnf;

use super::bitvectors;
use super::whole::WholeSchool;

pub fn export(school: &School, extension: &str) -> Result<String, String> {
    match extension {
        "wcnf" => wcnf::export(&WholeSchool(school)),
        "smt2" => bitvectors::write(school, &wcnf::comment::<WholeSchool<'_>>()),
        _ => Err(
            "the name picks the format, and must end in .xml, .wcnf, .smt2 or .qasm for a school alone"
                .into(),
        ),
    }
}

/// The answer's own form tells which export it answers.
pub fn import(school: &School, answer: &Source) -> Result<Timetable, InputError> {
    let text = slotwright_input::decode(answer)?.content;
    if !bitvectors::is_answer(&text) {
        return wcnf::import(&WholeSchool(school), answer);
    }
    let placed = |(line, cause)| InputError::new(&answer.path, cause).on_line(line);
    bitvectors::read(school, &text)
        .map_err(placed)?
        .ok_or_else(|| wcnf::misfit::<WholeSchool<'_>>(answer))
}
