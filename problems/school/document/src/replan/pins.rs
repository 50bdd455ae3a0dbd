//! What `--pin` freezes.

use std::collections::{BTreeMap, BTreeSet};

use slotwright_common::{Pin, Pinned};

use super::decided;
use crate::catalogue::{EventId, Label, TimeId};
use crate::constraint::{Constraint, Purpose};

use crate::rules::{AvoidUnavailableTimes, KeepPieces, PreferTimes, Rule};
use crate::timetable::{Piece, Timetable};
use crate::words::Outline;

/// The required constraints that one pin adds.
pub fn constraints(
    outline: &Outline<'_>,
    earlier: &Timetable,
    Pin { name, pinned }: &Pin,
) -> Vec<Constraint> {
    let constraint = |(number, rule)| {
        let family = format!("pin:{name}");
        let label = Label { id: format!("{family}#{number}"), name: format!("--pin {name:?}") };
        Constraint { family, purpose: Purpose::Pin, ..Constraint::linear(label, None, rule) }
    };
    (1..).zip(rules(outline, earlier, pinned)).map(constraint).collect()
}

/// The pinned pieces stay. Nothing else may move onto a pinned day, or into a pinned owner's week.
fn rules(outline: &Outline<'_>, earlier: &Timetable, pin: &Pinned) -> Vec<Rule> {
    let school = outline.school;
    let is_on = |day: usize, time: TimeId| outline.frame.slots[time.index()].day == day;
    let kept = decided(outline, earlier, |event, piece| match pin {
        Pinned::Owner(owner) => outline.owners_in(event, &piece.resources).contains(owner),
        Pinned::Day(day) => piece.times().any(|time| is_on(*day, time)),
        Pinned::Items(events) => events.contains(&event.index()),
    });
    let own: BTreeMap<EventId, &Vec<Piece>> =
        kept.iter().map(|(event, pieces)| (*event, pieces)).collect();
    // Saying where a lesson may start spares the search from trying the other times.
    let mut starts: BTreeMap<BTreeSet<TimeId>, Vec<EventId>> = BTreeMap::new();
    for (id, _) in school.events.iter_enumerated().filter(|(_, event)| event.time.is_none()) {
        let pinned = own.get(&id).map_or(&[][..], |pieces| pieces);
        let times = pinned.iter().filter_map(|piece| piece.start);
        let allowed = match pin {
            _ if pinned.len() == earlier.events[id].len() => times.collect(),
            Pinned::Day(day) => {
                times.chain(school.times.indices().filter(|&time| !is_on(*day, time))).collect()
            }
            _ => continue,
        };
        starts.entry(allowed).or_default().push(id);
    }
    let mut rules = vec![Rule::KeepPieces(KeepPieces { events: kept.clone() })];
    rules.extend(starts.into_iter().map(|(times, events)| {
        Rule::PreferTimes(PreferTimes {
            events,
            preferred: times.into_iter().collect(),
            duration: None,
        })
    }));
    if let &Pinned::Owner(owner) = pin {
        rules.extend(free_times(outline, earlier, owner, &kept));
    }
    rules
}

/// An owner's free times stay free, unless it has new lessons, which have to go somewhere.
fn free_times(
    outline: &Outline<'_>,
    earlier: &Timetable,
    owner: usize,
    kept: &[(EventId, Vec<Piece>)],
) -> Option<Rule> {
    let is_new = |(event, pieces): (EventId, &Vec<Piece>)| {
        pieces.iter().any(|piece| {
            piece.start.is_none() && outline.owners_in(event, &piece.resources).contains(&owner)
        })
    };
    let busy: BTreeSet<TimeId> =
        kept.iter().flat_map(|(_, pieces)| pieces).flat_map(Piece::times).collect();
    let resources = outline
        .owners
        .iter_enumerated()
        .filter(|&(_, &other)| other == owner)
        .map(|(id, _)| id)
        .collect();
    let times = outline.school.times.indices().filter(|time| !busy.contains(time)).collect();
    let rule = Rule::AvoidUnavailableTimes(AvoidUnavailableTimes { resources, times });
    (!earlier.events.iter_enumerated().any(is_new)).then_some(rule)
}
