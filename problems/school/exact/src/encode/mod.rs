//! The formula of a partial timetable, after Demirović (2017), with exact costs for all of XHSTT.
//!
//! The decisions are which *candidate* pieces an event has, and which resource each of them has in
//! each open slot. What is already decided is a constant, and folds away. A candidate is left out
//! only if an enforced constraint rules it out, so no timetable that keeps them is lost.

mod attendance;
mod candidates;
mod census_points;
mod change_points;
mod decoder;
mod domains;
mod enrolment_points;
mod event_points;
mod pair_points;
mod pigeonholes;
mod pricing;
mod resource_points;
mod share_points;
mod variables;

use index_vec::IndexVec;
use slotwright_common::Limit;
use slotwright_kit::{LITERALS_PER_EFFORT, Unbuilt};
use slotwright_maxsat::{Encodings, Formula, Lit};

use self::candidates::Candidates;
use self::variables::{Points, Variables};

pub use self::decoder::Decoder;
pub use self::domains::Domains;
use self::pricing::Pricer;
use super::partial::Partial;
use school_document::{Lowered, Primitive, School};

pub struct Encoded {
    /// A model costs its soft cost, plus `hard_unit` times its hard cost.
    pub formula: Formula,
    pub decoder: Decoder,
    /// More than any soft cost.
    pub hard_unit: u128,
    /// If the partial timetable asks for it, whether each constraint is broken.
    pub broken: Vec<Lit>,
}

/// About how many literals the whole school's formula has at least; nothing if it would not fit.
pub fn estimated_size(school: &School) -> Option<usize> {
    let room = Formula::new(super::MEMORY).room();
    Some(Domains::new(&school.lower(), &Partial::whole(school, true)).least_size(room))
        .filter(|&size| size <= room)
}

pub fn encode(
    school: &Lowered<'_>,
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
    school: &Lowered<'_>,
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
                for primitive in &constraint.primitives {
                    price(primitive, &variables, &mut pricer);
                }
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
    Ok((Decoder::new(variables.events, partial.pools), hard_unit, broken))
}

/// Encodes the points of one primitive.
fn price(primitive: &Primitive<'_>, variables: &Variables<'_>, pricer: &mut Pricer<'_>) {
    let mut points = Points { variables, pricer };
    match primitive {
        Primitive::Untimed { events } => points.untimed(events),
        Primitive::Misplaced { events, starts } => points.misplaced(events, starts),
        Primitive::Cut { events, duration, amount } => points.cut(events, *duration, *amount),
        Primitive::Count { events, tallies } => points.count(events, tallies),
        Primitive::Empty { slots } => points.empty(slots),
        Primitive::Unsuitable { slots, suitable } => points.unsuitable(slots, suitable),
        Primitive::Holders { groups } => groups.iter().for_each(|slots| points.holders(slots)),
        Primitive::Spread { groups, limits } => {
            groups.iter().for_each(|it| points.spread(it, limits))
        }
        Primitive::Link { groups } => groups.iter().for_each(|events| points.link(events)),
        Primitive::Order { pairs } => {
            pairs.iter().for_each(|it| points.order([it.first, it.second], it.separation))
        }
        Primitive::Clashes { resources } => points.clashes(resources),
        Primitive::Unavailable { resources, times } => points.unavailable(resources, times),
        Primitive::Pattern { resources, pattern } => points.pattern(resources, pattern),
        Primitive::Workload { resources, bounds } => points.workload(resources, *bounds),
        Primitive::Motifs { resources, groups, tolerance } => {
            points.motifs(resources, groups, *tolerance)
        }
        Primitive::Pairs { points: all, relation, grid } => {
            all.iter().for_each(|it| points.pairs(it, *relation, grid))
        }
        Primitive::Census { points: all, census } => {
            all.iter().for_each(|it| points.census(it, census))
        }
        Primitive::Changes { points: all, changes } => {
            all.iter().for_each(|it| points.changes(it, changes))
        }
        Primitive::Mismatched { slots, options } => {
            slots.iter().for_each(|&it| points.mismatched(it, options))
        }
        Primitive::Positions { points: all, position, grid } => {
            all.iter().for_each(|it| points.positions(it, *position, grid))
        }
        Primitive::Shares { resources, share } => points.shares(resources, share),
        Primitive::Enrolments { points: all } => all.iter().for_each(|it| points.enrolment(it)),
    }
}
