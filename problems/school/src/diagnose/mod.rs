//! Why a school has no valid timetable.
//!
//! The required rules are cut into [`units`], each of which asks one thing of one person or lesson. A
//! conflict is a set of units that cannot all hold. One is found by [`counting`] or by [`mod@locate`],
//! and then [made minimal](mod@shrink). The [`oracle`] decides each set on the way, on an [`excerpt`] of
//! the school.

mod counting;
mod excerpt;
mod locate;
mod oracle;
mod shrink;
#[cfg(test)]
mod tests;
mod units;

use std::collections::HashSet;

use school_document::{Outline, Point, Purpose, School, Timetable, length_name};
use slotwright_common::{Budget, Cancellation, Conflict, Demand, Diagnosis, count, tidy};

use self::counting::{Shortage, Sum, shortages};
use self::locate::{Located, locate};
use self::oracle::{Answer, Oracle};
use self::shrink::{by_interest, remedies, shrink};
use self::units::{Part, Unit, Units};

pub fn diagnose(
    school: &School,
    start: Option<Timetable>,
    budget: Budget,
    stop: &Cancellation,
) -> Diagnosis {
    let outline = Outline::new(school);
    let units = Units::new(school, &outline);
    let mut oracle = Oracle::new(&units, budget, stop);
    let demand = |unit: usize| demand(school, &outline, &units.all[unit]);
    if start.is_some_and(|start| matches!(oracle.judge(start, &units.everything()), Answer::Holds))
    {
        return Diagnosis::Possible;
    }
    let mut shortages = shortages(school);
    shortages.sort_by_key(|shortage| (shortage.pool.len(), shortage.events.len()));
    let set = match shortages.first() {
        Some(shortage) => {
            let mut set = units.around(shortage.events.iter().copied());
            set.extend(
                (0..units.all.len()).filter(|&it| {
                    units.all[it].resources.iter().any(|it| shortage.pool.contains(it))
                }),
            );
            if matches!(oracle.search(&set, 0.0), Answer::Fails) { set } else { units.everything() }
        }
        None => match locate(&mut oracle) {
            Located::Conflict(set) => set,
            Located::Possible => return Diagnosis::Possible,
            Located::Nothing => {
                return Diagnosis::Undecided(
                    oracle.best.into_iter().flat_map(|it| it.1).map(demand).collect(),
                );
            }
        },
    };
    let (set, is_minimal) = shrink(&mut oracle, set, !shortages.is_empty());
    let order = by_interest(&oracle, set.into_iter());
    let (alone, whole) = remedies(&mut oracle, &order);
    let mut conflict = Conflict::default();
    conflict.is_minimal = is_minimal;
    // The groups of a class mostly come to the same sum.
    let mut seen = HashSet::new();
    shortages.retain(|it| {
        seen.insert((
            it.pool.iter().map(|&it| outline.owners[it]).collect::<Vec<_>>(),
            it.needed,
            it.available,
        ))
    });
    conflict.counts = shortages.iter().map(|shortage| sentence(&outline, shortage)).collect();
    let mut said = std::collections::HashSet::new();
    conflict.counts.retain(|sentence| said.insert(sentence.clone()));
    for unit in order {
        let mut demand = demand(unit);
        (demand.is_enough_to_relax, demand.is_enough_to_drop) =
            (alone.contains(&unit), whole.contains(&unit));
        conflict.demands.push(demand);
    }
    Diagnosis::Impossible(conflict)
}

fn demand(school: &School, outline: &Outline<'_>, unit: &Unit<'_>) -> Demand {
    let Part { constraint: place, point } = unit.parts[0];
    let (constraint, mut demand) = (&school.constraints[place], Demand::default());
    demand.about =
        outline.subject_of(&unit.parts.iter().map(|part| part.point).collect::<Vec<_>>());
    demand.is_pin = unit.purpose == Purpose::Pin;
    (demand.source, demand.text) = match school.origin(constraint, point) {
        Some(origin) => (origin.place.clone(), origin.text.clone()),
        None => (tidy(&constraint.label.name), constraint.rule.demand(point, outline)),
    };
    demand
}

fn sentence(
    outline: &Outline<'_>,
    Shortage { pool, events, sum, needed, available }: &Shortage,
) -> String {
    let lessons: Vec<&String> = events.iter().map(|&event| &outline.lessons[event].name).collect();
    let lessons = slotwright_common::some_of(&lessons);
    let (who, verb) = match pool[..] {
        [only] => (outline.subject(Point::Resource(only)), "has"),
        _ => (outline.names(pool.iter().copied()), "together have"),
    };
    let periods = count(needed, "period");
    match sum {
        Sum::Periods(None) => {
            format!("{who} {verb} {periods} of lessons ({lessons}), but only {available} available")
        }
        Sum::Periods(Some(times)) if times.is_empty() => {
            format!("The rules leave no time at all for {lessons}")
        }
        Sum::Periods(Some(times)) => {
            let at = outline.at(times.iter().copied());
            format!(
                "{who} {verb} {periods} of lessons that can only be {at} ({lessons}), but only {available} available then"
            )
        }
        Sum::Pieces(length) => format!(
            "{who} {verb} {} ({lessons}), but time for only {available}",
            count(needed, &length_name(*length))
        ),
        Sum::Workload => {
            format!("{who} {verb} a workload of {needed} ({lessons}), but a limit of {available}")
        }
        Sum::Minimum => format!(
            "{who} has to have {periods} at least, but all its lessons make only {available}"
        ),
    }
}
