//! What `--pin` freezes.

use std::collections::{BTreeMap, BTreeSet};

use slotwright_common::{find_day, tidy};
use slotwright_input::Directory;

use super::timed;
use crate::catalogue::{EventId, Label, TimeId};
use crate::constraint::{Constraint, Purpose};

use crate::rules::{AvoidUnavailableTimes, KeepPieces, PreferTimes, Rule};
use crate::timetable::{Piece, Timetable};
use crate::words::Outline;

#[derive(Clone, PartialEq)]
enum Pin {
    Owner(usize),
    Day(usize),
    Lessons(Vec<EventId>),
}

/// Each text is a name, or a list of them.
pub fn constraints(
    outline: &Outline<'_>,
    earlier: &Timetable,
    texts: &[String],
) -> Result<Vec<Constraint>, String> {
    let (directory, mut seen, mut constraints) = (directory(outline), Vec::new(), Vec::new());
    let texts: Vec<String> = texts.iter().map(|text| tidy(text)).collect();
    if texts.iter().any(String::is_empty) {
        return Err("--pin: the name is missing".into());
    }
    for name in texts.iter().flat_map(|text| directory.split(text, &[","])) {
        let day = find_day(&outline.frame.days, name).filter(|_| !directory.knows(name));
        let pin = day
            .map_or_else(|| directory.find(name), |day| Ok(Pin::Day(day)))
            .map_err(|cause| format!("--pin: {cause}"))?;
        if !seen.contains(&pin) {
            let numbered = (1..).zip(rules(outline, earlier, &pin));
            constraints.extend(numbered.map(|(number, rule)| {
                let family = format!("pin:{name}");
                let label =
                    Label { id: format!("{family}#{number}"), name: format!("--pin {name:?}") };
                Constraint {
                    family,
                    purpose: Purpose::Pin,
                    ..Constraint::linear(label, None, rule)
                }
            }));
            seen.push(pin);
        }
    }
    Ok(constraints)
}

fn directory(outline: &Outline<'_>) -> Directory<Pin> {
    let (frame, mut directory) =
        (&outline.frame, Directory::new("teacher, class, room, day or lesson"));
    for (place, owner) in frame.owners.iter().enumerate() {
        directory.add(&frame.roles[owner.role].name, &owner.name, Pin::Owner(place));
    }
    frame.days.iter().enumerate().for_each(|(day, name)| directory.add("day", name, Pin::Day(day)));
    let mut subjects: BTreeMap<&str, Vec<EventId>> = BTreeMap::new();
    for (event, lesson) in outline.lessons.iter_enumerated() {
        directory.add("lesson", &lesson.name, Pin::Lessons(vec![event]));
        subjects.entry(&lesson.subject).or_default().push(event);
    }
    for (name, events) in subjects {
        if !directory.knows(name) {
            directory.add("subject", name, Pin::Lessons(events));
        }
    }
    directory
}

/// The pinned pieces stay. Nothing else may move onto a pinned day, or into a pinned owner's week.
fn rules(outline: &Outline<'_>, earlier: &Timetable, pin: &Pin) -> Vec<Rule> {
    let school = outline.school;
    let is_on = |day: usize, time: TimeId| outline.frame.slots[time.index()].day == day;
    let kept = timed(earlier, |event, piece| match pin {
        Pin::Owner(owner) => outline.owners_in(event, &piece.resources).contains(owner),
        Pin::Day(day) => piece.times().any(|time| is_on(*day, time)),
        Pin::Lessons(events) => events.contains(&event),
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
            Pin::Day(day) => {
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
    if let &Pin::Owner(owner) = pin {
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
