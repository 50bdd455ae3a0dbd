//! Makes a conflict minimal, and finds which of its units stand alone in the way.

use std::cmp::Reverse;
use std::collections::HashMap;

use school_document::Purpose;
use slotwright_kit::shrink::{ConflictOracle, Verdict};

use super::oracle::{Answer, Oracle};
use super::units::Set;

/// The effort of each test in the first round of shrinking a conflict that no count shows.
const FIRST_EFFORT: f64 = 0.01;
/// For each period of the school, the effort of one try at a timetable without some units.
const EFFORT_PER_REMEDY: f64 = 3e-4;
/// For each period of the school, the effort of all those tries together.
const EFFORT_FOR_REMEDIES: f64 = 3e-3;
/// The user gets so many choices at most.
const MOST_REMEDIES: usize = 5;

impl ConflictOracle for Oracle<'_> {
    fn test(&mut self, units: &[usize], effort: f64) -> Verdict {
        match self.decide(&units.iter().copied().collect(), effort) {
            Answer::Holds => Verdict::Holds,
            Answer::Fails => Verdict::Fails,
            Answer::Unknown => Verdict::Unknown,
        }
    }

    fn is_spent(&self) -> bool {
        self.limit.is_reached()
    }
}

/// The smaller conflict, and whether each of its units was shown to be needed. A conflict that a count shows
/// is first shrunk by counting alone, and any other to the core that the SAT solver names.
pub fn shrink(oracle: &mut Oracle<'_>, set: Set, is_counted: bool) -> (Set, bool) {
    let (set, effort) =
        if is_counted { (set, 0.0) } else { (oracle.core(&set).unwrap_or(set), FIRST_EFFORT) };
    let conflict = by_interest(oracle, set.into_iter());
    let shrunk = slotwright_kit::shrink::shrink(oracle, conflict, effort);
    (shrunk.demands.into_iter().collect(), shrunk.is_minimal)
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
    let end = oracle.limit.spent() + EFFORT_FOR_REMEDIES * periods;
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
            matches!(oracle.search(&rest, EFFORT_PER_REMEDY * periods), Answer::Holds)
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
