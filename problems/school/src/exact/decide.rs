//! Whether a school's required constraints can all hold, and which of them cannot.

use slotwright_maxsat::{Answer, Encodings, Limit, Lit, satisfy};

use super::MEMORY;
use super::encode::encode;
use super::partial::Partial;
use crate::model::School;
use crate::rules::Rule;
use crate::timetable::Timetable;

pub enum Decision {
    Possible(Timetable),
    Impossible,
    Unknown,
}

pub fn decide(school: &School, limit: &mut Limit) -> Decision {
    let Ok(encoded) = encode(school, &Partial::whole(school, true), Encodings::AUTO, MEMORY, limit)
    else {
        return Decision::Unknown;
    };
    match satisfy(encoded.formula, &[], limit) {
        Answer::Model(model) => Decision::Possible(encoded.decoder.decode(&model)),
        Answer::Core(_) => Decision::Impossible,
        Answer::Unknown => Decision::Unknown,
    }
}

/// The places of constraints that cannot all hold without a clash, if it finds any.
pub fn core(school: &School, limit: &mut Limit) -> Option<Vec<usize>> {
    let mut partial = Partial { names_broken: true, ..Partial::whole(school, true) };
    for (enforced, constraint) in partial.enforced.iter_mut().zip(&school.constraints) {
        *enforced &= matches!(constraint.rule, Rule::AvoidClashes(_));
    }
    let encoded = encode(school, &partial, Encodings::AUTO, MEMORY, limit).ok()?;
    let holds: Vec<Lit> = encoded.broken.iter().map(|&broken| !broken).collect();
    let Answer::Core(core) = satisfy(encoded.formula, &holds, limit) else { return None };
    Some((0..holds.len()).filter(|&place| core.contains(&holds[place])).collect())
}
