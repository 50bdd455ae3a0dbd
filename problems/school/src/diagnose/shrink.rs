//! Makes a conflict minimal, and finds which of its units stand alone in the way.

use std::cmp::Reverse;
use std::collections::HashMap;

use school_document::Purpose;

use super::oracle::{Answer, Oracle};
use super::units::Set;

/// Of the first try at leaving a unit out. Those that stay undecided get more and more.
const FIRST_EFFORT: f64 = 0.01;
const GROWTH: f64 = 4.0;
/// For each period of the school: the effort of one try at the whole school, and of all of them.
const REMEDY_EFFORT: (f64, f64) = (3e-4, 3e-3);
/// The user gets so many choices at most.
const MOST_REMEDIES: usize = 5;

/// The smaller conflict, and whether each of its units was shown to be needed.
pub fn shrink(oracle: &mut Oracle<'_>, mut set: Set, is_counted: bool) -> (Set, bool) {
    if !is_counted {
        set = oracle.core(&set).unwrap_or(set);
    }
    let (mut needed, mut effort) = (Set::new(), if is_counted { 0.0 } else { FIRST_EFFORT });
    while needed.len() < set.len() && !oracle.limit.is_reached() {
        let (mut pending, mut chunk) = (by_interest(oracle, set.difference(&needed).copied()), 1);
        while !pending.is_empty() && !oracle.limit.is_reached() {
            let left_out = pending.split_off(pending.len().saturating_sub(chunk));
            let rest: Set = set.iter().copied().filter(|unit| !left_out.contains(unit)).collect();
            match oracle.decide(&rest, effort) {
                Answer::Fails => (set, chunk) = (rest, 2 * chunk),
                Answer::Holds if left_out.len() == 1 => needed.extend(left_out),
                _ if left_out.len() > 1 => {
                    chunk = left_out.len() / 2;
                    pending.extend(left_out);
                }
                _ => {}
            }
        }
        effort = FIRST_EFFORT.max(effort * GROWTH);
    }
    let is_minimal = needed.len() == set.len();
    (set, is_minimal)
}

/// Pins come first, then the rules that apply to few, and that a lesson takes place at all comes last.
pub fn by_interest(oracle: &Oracle<'_>, set: impl Iterator<Item = usize>) -> Vec<usize> {
    let (units, mut sizes) = (oracle.units, HashMap::<&str, usize>::new());
    units.all.iter().for_each(|unit| *sizes.entry(unit.family).or_default() += 1);
    let mut order: Vec<usize> = set.collect();
    order.sort_by_key(|&place| {
        let unit = &units.all[place];
        (Reverse(unit.purpose == Purpose::Pin), unit.is_basic, sizes[unit.family], place)
    });
    order
}

/// The units without which the whole school has a timetable, and those without whose whole rule it has.
pub fn remedies(oracle: &mut Oracle<'_>, conflict: &[usize]) -> (Set, Set) {
    let (units, mut alone, mut whole) = (oracle.units, Set::new(), Set::new());
    let periods =
        units.school.events.iter().map(|event| f64::from(event.duration)).sum::<f64>().max(100.0);
    let end = oracle.limit.spent() + REMEDY_EFFORT.1 * periods;
    let mut tried = Vec::new();
    for &place in
        conflict.iter().filter(|&&place| units.all[place].purpose != Purpose::SharedPupils)
    {
        if oracle.limit.spent() > end || alone.len() + whole.len() >= MOST_REMEDIES {
            break;
        }
        let family = units.all[place].family;
        let is_droppable = !units.all[place].is_basic
            && units.all[place].purpose != Purpose::Lesson
            && !tried.contains(&family);
        let mut holds_without = |is_dropped: &dyn Fn(usize) -> bool| {
            let rest = (0..units.all.len()).filter(|&unit| !is_dropped(unit)).collect();
            matches!(oracle.search(&rest, REMEDY_EFFORT.0 * periods), Answer::Holds)
        };
        if holds_without(&|unit| unit == place) {
            alone.insert(place);
        } else if is_droppable && holds_without(&|unit| units.all[unit].family == family) {
            whole.insert(place);
        }
        tried.push(family);
    }
    (alone, whole)
}
