//! The formula of a partial timetable, after Demirović (2017), with exact costs for all of XHSTT.
//!
//! The decisions are which *candidate* pieces an event has, and which resource each of them has in
//! each open slot. What is already decided is a constant, and folds away. A candidate is left out
//! only if an enforced constraint rules it out, so no timetable that keeps them is lost.

mod attendance;
mod candidates;
mod decoder;
mod domains;
mod event_rules;
mod pigeonholes;
mod pricing;
mod resource_rules;

use index_vec::IndexVec;
use slotwright_common::Limit;
use slotwright_kit::{LITERALS_PER_EFFORT, Unbuilt};
use slotwright_maxsat::{Encodings, Formula, Lit};

use self::attendance::Attendance;
use self::candidates::Candidates;

pub use self::decoder::Decoder;
pub use self::domains::Domains;
use self::pricing::Pricer;
use super::partial::Partial;
use school_document::{EventId, ResourceId, School};

pub struct Encoded {
    /// A model costs its soft cost, plus `hard_unit` times its hard cost.
    pub formula: Formula,
    pub decoder: Decoder,
    /// More than any soft cost.
    pub hard_unit: u128,
    /// If the partial timetable asks for it, whether each constraint is broken.
    pub broken: Vec<Lit>,
}

/// What the rules are encoded over.
struct Variables<'a> {
    school: &'a School,
    partial: &'a Partial<'a>,
    events: IndexVec<EventId, Candidates>,
    /// Absent for the resources that nothing open can change, unless all points count.
    resources: IndexVec<ResourceId, Option<Attendance>>,
}

/// About how many literals the whole school's formula has at least; nothing if it would not fit.
pub fn estimated_size(school: &School) -> Option<usize> {
    let room = Formula::new(super::MEMORY).room();
    Some(Domains::new(school, &Partial::whole(school, true)).least_size(room))
        .filter(|&size| size <= room)
}

pub fn encode(
    school: &School,
    partial: &Partial<'_>,
    encodings: Encodings,
    memory: usize,
    limit: &mut Limit,
) -> Result<Encoded, Unbuilt> {
    let mut formula = Formula::new(memory);
    if !partial.counts_all {
        formula.share();
    }
    let result = build(school, partial, encodings, &mut formula, limit);
    limit.spend(formula.size() as f64 / LITERALS_PER_EFFORT);
    result.map(|(decoder, hard_unit, broken)| Encoded { formula, decoder, hard_unit, broken })
}

fn build(
    school: &School,
    partial: &Partial<'_>,
    encodings: Encodings,
    formula: &mut Formula,
    limit: &Limit,
) -> Result<(Decoder, u128, Vec<Lit>), Unbuilt> {
    let proceed = |formula: &Formula| Unbuilt::check(formula, limit);
    let domains = Domains::new(school, partial);
    formula.reserve(domains.least_size(formula.room()));
    let mut events = IndexVec::new();
    for event in school.events.indices() {
        proceed(formula)?;
        events.push(Candidates::new(event, &domains, encodings, formula));
    }
    let resources = attendance::gather(school, partial, &events, formula);
    let variables = Variables { school, partial, events, resources };
    pigeonholes::state(&variables, &domains, formula);

    // The soft constraints come first, so that it is known what a unit of hard cost has to outweigh.
    let (mut hard_unit, mut broken) = (1, Vec::new());
    for required in [false, true] {
        for (place, (constraint, &enforced)) in
            school.constraints.iter().zip(&partial.enforced).enumerate()
        {
            if constraint.required == required && constraint.weight > 0 {
                proceed(formula)?;
                let weight = u128::from(constraint.weight) * hard_unit;
                let mut pricer = Pricer::new(
                    formula,
                    encodings.other,
                    constraint.function,
                    (!enforced).then_some(weight),
                );
                event_rules::encode(&constraint.rule, &variables, &mut pricer);
                resource_rules::encode(&constraint.rule, &variables, &mut pricer);
                if partial.names_broken {
                    broken.resize(school.constraints.len(), Lit::FALSE);
                    broken[place] = formula.take_cost();
                }
            }
        }
        if !required {
            hard_unit = formula.highest_cost() + 1;
        }
    }
    proceed(formula)?;
    Ok((Decoder::new(variables.events), hard_unit, broken))
}
