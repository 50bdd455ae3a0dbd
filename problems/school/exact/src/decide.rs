//! Whether a school's required constraints can all hold, and which of them cannot.

use school_document::{School, Timetable};
use slotwright_common::Limit;
use slotwright_maxsat::{Answer, Encodings, Lit, satisfy};

use super::MEMORY;
use super::encode::encode;
use super::partial::Partial;

/// What the SAT solver has found out about a school.
pub enum Decision {
    /// This timetable is valid.
    Possible(Timetable),
    /// No timetable is valid.
    Impossible,
    /// The limit was reached first, or the formula is too large.
    Unknown,
}

/// Looks for any valid timetable, whatever its soft cost.
pub fn decide(school: &School, limit: &mut Limit) -> Decision {
    let Ok(encoded) =
        encode(&school.lower(), &Partial::whole(school, true), Encodings::AUTO, MEMORY, limit)
    else {
        return Decision::Unknown;
    };
    match satisfy(encoded.formula, &[], limit) {
        Answer::Model(model) => Decision::Possible(encoded.decoder.decode(&model)),
        Answer::Core(_) => Decision::Impossible,
        Answer::Unknown => Decision::Unknown,
    }
}

/// Of the constraints that may be given up, the places of some that cannot all hold, if it finds any.
pub fn core(
    school: &School,
    may_give_up: impl Fn(usize) -> bool,
    limit: &mut Limit,
) -> Option<Vec<usize>> {
    let mut partial = Partial { names_broken: true, ..Partial::whole(school, true) };
    partial
        .enforced
        .iter_mut()
        .enumerate()
        .for_each(|(place, enforced)| *enforced &= !may_give_up(place));
    let encoded = encode(&school.lower(), &partial, Encodings::AUTO, MEMORY, limit).ok()?;
    let holds: Vec<Lit> = encoded.broken.iter().map(|&broken| !broken).collect();
    let Answer::Core(core) = satisfy(encoded.formula, &holds, limit) else { return None };
    Some((0..holds.len()).filter(|&place| core.contains(&holds[place])).collect())
}
