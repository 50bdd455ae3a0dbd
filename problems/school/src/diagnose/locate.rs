//! Finds units that cannot all hold, or a timetable that keeps all.
//!
//! Every timetable breaks a unit of every conflict. So the search looks around what the best one breaks,
//! in ever wider circles and with ever more effort.

use std::collections::{BTreeSet, HashSet};

use school_document::{EventId, ResourceId};

use super::oracle::{Answer, Oracle};
use super::units::{Set, Units};

/// The first round's effort on the whole school, for each of its periods.
const EFFORT_PER_PERIOD: f64 = 4e-4;
/// The first round's effort on one circle.
const EFFORT_PER_CIRCLE: f64 = 0.03;
/// Each round gets so many times the effort of the last.
const GROWTH: f64 = 3.0;
/// The circles of a round take at most so many times the effort on the whole school.
const CIRCLES_SHARE: f64 = 4.0;

pub enum Located {
    Conflict(Set),
    Possible,
    Nothing,
}

pub fn locate(oracle: &mut Oracle<'_>) -> Located {
    let units = oracle.units;
    let periods: f64 = units.school.events.iter().map(|event| f64::from(event.duration)).sum();
    let (mut whole, mut local) =
        ((EFFORT_PER_PERIOD * periods).max(EFFORT_PER_CIRCLE), EFFORT_PER_CIRCLE);
    let (everything, mut harmless) = (units.everything(), HashSet::new());
    while !oracle.limit.is_reached() {
        match oracle.decide(&everything, whole) {
            Answer::Holds => return Located::Possible,
            Answer::Fails => {
                return Located::Conflict(narrowed(oracle, local).unwrap_or(everything));
            }
            Answer::Unknown => {}
        }
        if let Some(conflict) = look_around(oracle, local, CIRCLES_SHARE * whole, &mut harmless) {
            return Located::Conflict(conflict);
        }
        (whole, local) = (whole * GROWTH, local * GROWTH);
    }
    Located::Nothing
}

/// A small conflict is much quicker to make minimal than the whole school.
fn narrowed(oracle: &mut Oracle<'_>, effort: f64) -> Option<Set> {
    look_around(oracle, effort, 50.0 * effort, &mut HashSet::new())
}

fn look_around(
    oracle: &mut Oracle<'_>,
    effort: f64,
    total: f64,
    harmless: &mut HashSet<Set>,
) -> Option<Set> {
    let (units, end) = (oracle.units, oracle.limit.spent() + total);
    let broken = oracle.best.as_ref().map(|(_, broken)| broken.clone())?;
    for events in circles(units, &broken) {
        if oracle.limit.spent() > end || oracle.limit.is_reached() {
            break;
        }
        let mut set = units.around(events);
        set.extend(broken.iter().filter(|&&unit| units.all[unit].events.is_empty()));
        if !harmless.contains(&set) {
            match oracle.decide(&set, effort) {
                Answer::Fails => return Some(set),
                Answer::Holds => drop(harmless.insert(set)),
                Answer::Unknown => {}
            }
        }
    }
    None
}

/// The circles around some broken units, as sets of events, the small ones first. For each unit they
/// are its own events, the events of each resource in those, the events of all those resources
/// together, and the next circle beyond that.
fn circles(units: &Units<'_>, broken: &Set) -> Vec<BTreeSet<EventId>> {
    /// More broken units than these mean that the annealer has not got far enough to point anywhere.
    const MOST_SEEDS: usize = 24;
    let of = |resource: &ResourceId| units.lessons[*resource].iter().copied();
    let staff = |events: &BTreeSet<EventId>| {
        events.iter().flat_map(|&it| &units.staff[it]).copied().collect::<BTreeSet<_>>()
    };
    let mut circles = Vec::new();
    for unit in broken.iter().take(MOST_SEEDS).map(|&unit| &units.all[unit]) {
        let own: BTreeSet<EventId> =
            unit.events.iter().copied().chain(unit.resources.iter().flat_map(of)).collect();
        let near: BTreeSet<EventId> = staff(&own).iter().flat_map(of).collect();
        circles.extend(staff(&own).iter().map(|resource| of(resource).collect()));
        circles.extend([own, staff(&near).iter().flat_map(of).collect(), near]);
    }
    circles.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
    circles.dedup();
    circles
}
