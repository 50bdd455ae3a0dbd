//! Facts that follow from counting, which clause learning cannot find quickly: 30 lessons do not
//! fit 29 times. They add nothing to what the formula means.

use index_vec::{IndexVec, index_vec};
use school_document::primitives::{Measure, Pattern};
use school_document::{Primitive, ResourceId};
use slotwright_maxsat::{Encoding, Formula, Lit};

use super::domains::Domains;
use super::variables::Variables;

/// With more spare times than this, a counter over a resource's week costs more than it helps.
const MOST_SLACK: i64 = 2;

pub fn state(variables: &Variables<'_>, domains: &Domains<'_>, formula: &mut Formula) {
    let school = variables.school;
    // A resource that never clashes is busy for at least as long as its timed events last.
    let mut least_busy: IndexVec<ResourceId, i64> = index_vec![0; school.resources.len()];
    for (_, event) in school.events.iter_enumerated().filter(|&(id, _)| domains.must_be_timed(id)) {
        let exclusive = event.preassigned.iter().filter(|slot| domains.exclusive[slot.resource]);
        exclusive.for_each(|slot| least_busy[slot.resource] += i64::from(event.duration));
    }
    for (attendance, &least) in variables.resources.iter().zip(&least_busy) {
        let Some(attendance) = attendance else { continue };
        if possible(&attendance.busy) <= least + MOST_SLACK {
            formula.require(&attendance.busy, least, i64::MAX, Encoding::Auto);
        }
    }
    for primitive in school.constraints.iter().flat_map(|constraint| &constraint.primitives) {
        if let Primitive::Pattern { resources, pattern } = primitive
            && pattern.measure == Measure::UsedGroups
        {
            for &resource in resources.iter() {
                least_days(variables, pattern, resource, least_busy[resource], formula);
            }
        }
    }
}

fn possible(literals: &[Lit]) -> i64 {
    literals.iter().filter(|&&lit| lit != Lit::FALSE).count() as i64
}

/// A day holds only so many lessons, so a resource comes in on some least number of them. If it
/// comes in on no more, each of those has to take what the others cannot.
fn least_days(
    variables: &Variables<'_>,
    pattern: &Pattern<'_>,
    resource: ResourceId,
    least_busy: i64,
    formula: &mut Formula,
) {
    let Some(attendance) = &variables.resources[resource] else { return };
    let mut elsewhere = attendance.busy.clone();
    let mut days = Vec::new();
    for times in &pattern.groups {
        days.push(times.iter().map(|time| attendance.busy[time.index()]).collect::<Vec<Lit>>());
        times.iter().for_each(|time| elsewhere[time.index()] = Lit::FALSE);
    }
    days.sort_by_key(|day| -possible(day));
    let (mut room, mut needed) = (possible(&elsewhere), 0);
    while let Some(day) = days.get(needed).filter(|_| room < least_busy) {
        room += possible(day);
        needed += 1;
    }
    let Some(last) = needed.checked_sub(1).map(|last| possible(&days[last])) else { return };
    let used: Vec<Lit> = days.iter().map(|day| formula.any(day.iter().copied())).collect();
    let count = formula.count(&used, needed as i64 + 1, Encoding::Auto);
    formula.clause([count.at_least(needed as i64)]);
    for (day, used) in days.iter().zip(used) {
        // The others hold the most if they are the longest.
        let least = least_busy - (room - possible(day).max(last));
        if least > 1 {
            let lessons = formula.count(day, least, Encoding::Auto);
            formula.clause([count.at_least(needed as i64 + 1), !used, lessons.at_least(least)]);
        }
    }
}
