//! Checks a whole school: that it is within [`limits`], that its Ids differ, and that all its
//! references hold. The XHSTT reader checks the same as it goes, because it can name the line.

use std::collections::HashSet;

use index_vec::{Idx, IndexVec};

use crate::catalogue::{Catalogue, Group, Label};
use crate::fits::{Fits, is_set};
use crate::limits;
use crate::primitives::{Enrolment, Load, Primitive};
use crate::school::School;

impl School {
    /// Completes a school that a reader has put together, or says what is wrong with it.
    pub fn checked(mut self) -> Result<Self, String> {
        check_sizes(&self)?;
        check_catalogue(&self)?;
        let constraints = self.constraints.iter();
        check(
            "constraint",
            constraints.map(|it| (&it.label, it.weight <= limits::WEIGHT && it.rule.fits(&self))),
        )?;
        let terms =
            self.constraints.iter().flat_map(|it| it.lower(&self).primitives).map(|it| terms(&it));
        within(terms.fold(0, usize::saturating_add), limits::CONSTRAINT_SIZE, "constraint terms")?;
        self.find_workload_parts()?;
        Ok(self)
    }
}

fn within(count: usize, limit: usize, what: &str) -> Result<(), String> {
    if count <= limit {
        Ok(())
    } else {
        Err(format!("the school is past the limit of {limit} {what}"))
    }
}

fn check_sizes(school: &School) -> Result<(), String> {
    let (times, resources, events) =
        (school.times.len(), school.resources.len(), school.events.iter());
    within(times, limits::TIMES as usize, "times")?;
    within(resources, limits::RESOURCES, "resources")?;
    within(resources * times, limits::RESOURCE_TIMES, "resources × times")?;
    within(events.len(), limits::EVENTS, "events")?;
    let durations = events.clone().map(|event| event.duration as usize);
    within(durations.sum(), limits::TOTAL_DURATION, "times of all events")?;
    let attendances =
        events.map(|it| it.duration as usize * (it.preassigned.len() + it.open.len()));
    within(attendances.sum(), limits::ATTENDANCES, "attendances")?;
    within(school.constraints.len(), limits::CONSTRAINTS, "constraints")
}

fn check_catalogue(school: &Catalogue) -> Result<(), String> {
    let has_period = |period: Option<usize>| period.is_none_or(|it| it < school.periods.len());
    check("time", school.times.iter().map(|it| (&it.label, has_period(it.period))))?;
    check_groups("time group", &school.time_groups, school)?;
    check_groups("resource type", &school.resource_types, school)?;
    check_groups("resource group", &school.resource_groups, school)?;
    check_groups("event group", &school.event_groups, school)?;
    check(
        "resource",
        school.resources.iter_enumerated().map(|(id, it)| {
            let kind = school.resource_types.get(it.kind);
            (&it.label, kind.is_some_and(|kind| kind.members.binary_search(&id).is_ok()))
        }),
    )?;
    check("event", school.events.iter().map(|it| (&it.label, it.fits(school))))?;
    let typed: usize = school.resource_types.iter().map(|kind| kind.members.len()).sum();
    let mut slots = school.events.iter().flat_map(|event| &event.open);
    let is_sound = typed == school.resources.len()
        && school.days.fits(school)
        && school.appearance.fits(school)
        && school.markers.is_none_or(|it| it.fits(school) && slots.all(|slot| slot.kind != it));
    is_sound.then_some(()).ok_or_else(|| "the days or the types of resource are not sound".into())
}

fn check_groups<I: Idx, T: Fits + Ord>(
    kind: &str,
    groups: &IndexVec<I, Group<T>>,
    school: &Catalogue,
) -> Result<(), String> {
    check(kind, groups.iter().map(|it| (&it.label, is_set(&it.members, school))))
}

/// Takes the things of one kind, each with whether it is sound.
fn check<'a>(kind: &str, things: impl Iterator<Item = (&'a Label, bool)>) -> Result<(), String> {
    let mut seen = HashSet::new();
    for (id, is_sound) in things.map(|(label, is_sound)| (label.id.trim(), is_sound)) {
        if !seen.insert(id) {
            return Err(format!("{kind} Id {id:?} is defined twice"));
        }
        if !is_sound {
            return Err(format!(
                "{kind} {id:?} refers to something that the school lacks, or has a number out of range"
            ));
        }
    }
    Ok(())
}

/// How much a primitive counts towards [`limits::CONSTRAINT_SIZE`].
fn terms(primitive: &Primitive<'_>) -> usize {
    match primitive {
        Primitive::Untimed { events }
        | Primitive::Misplaced { events, .. }
        | Primitive::Cut { events, .. } => events.len(),
        Primitive::Count { events, tallies } => events.len() * tallies.len(),
        Primitive::Empty { slots } | Primitive::Unsuitable { slots, .. } => slots.len(),
        Primitive::Holders { groups } => groups.iter().map(Vec::len).sum(),
        Primitive::Spread { groups, limits } => {
            groups.iter().map(|events| events.len() * limits.len()).sum()
        }
        Primitive::Link { groups } => groups.iter().map(|events| events.len()).sum(),
        Primitive::Order { pairs } => pairs.len(),
        Primitive::Clashes { resources }
        | Primitive::Unavailable { resources, .. }
        | Primitive::Workload { resources, .. } => resources.len(),
        Primitive::Pattern { resources, pattern } => resources.len() * pattern.groups.len(),
        Primitive::Motifs { resources, groups, .. } => {
            let motifs = groups.iter().flat_map(|motifs| motifs.iter());
            motifs.map(|motif| resources.len() + motif.times().count()).sum()
        }
        Primitive::Pairs { points, .. } => {
            points.iter().map(|it| it.pairs.len() + it.provided.map_or(0, |it| it.1.len())).sum()
        }
        Primitive::Census { points, census } => {
            points.iter().map(|entrants| entrants.len() * census.windows.len()).sum()
        }
        Primitive::Changes { points, changes } => {
            points.iter().map(|it| it.len() + changes.days.len()).sum()
        }
        Primitive::Mismatched { slots, options } => slots.len() * options.len(),
        Primitive::Positions { points, .. } => points.iter().map(|it| it.others.len()).sum(),
        Primitive::Shares { share, .. } => match &share.load {
            Load::UsedGroups(groups) | Load::IdleTimes(groups) => share.team.len() * groups.len(),
            Load::Seats(slots) => share.team.len() * slots.len(),
        },
        Primitive::Enrolments { points } => {
            let sets = |it: &Enrolment<'_>| it.choices.iter().map(|it| it.1.len()).sum::<usize>();
            points.iter().map(|it| it.certain.len() + sets(it)).sum()
        }
    }
}
