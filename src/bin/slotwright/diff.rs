//! `slotwright diff`: what changed between two timetables, by person.
//!
//! A change is listed under everyone who takes part before it or after it, as that person sees it.
//! Teachers come first, then classes, then all others.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use anyhow::Result;
use serde_json::{Value, json};
use slotwright::{Booking, Change, Instance, internal};
use slotwright_common::{Nouns, RoleKind, plural, titled};

use crate::flags::{Output, Selection};
use crate::{Verdict, print, replanning};

#[derive(clap::Args)]
pub struct Arguments {
    /// The file with the instance, or - for standard input
    input: PathBuf,
    /// The earlier timetable, which may be of an older form of the instance
    old: PathBuf,
    /// The later one
    new: PathBuf,
    #[command(flatten)]
    selection: Selection,
}

pub fn run(arguments: &Arguments, output: Output) -> Result<Verdict> {
    let (archive, instance) = arguments.selection.read(&arguments.input)?;
    let [old, new] =
        [&arguments.old, &arguments.new].map(|path| replanning::read(&archive, &instance, path));
    let (old, new) = (old?, new?);
    let changes = old.changes(&new.bookings);
    if output.json {
        changes.iter().try_for_each(|change| print::json(&line(change)))?;
        return Ok(Verdict::Done);
    }
    let mut people: BTreeMap<&(String, String), Vec<String>> = BTreeMap::new();
    let entries = plural(internal::problem(&instance).nouns().entry);
    let has_people = new.bookings.iter().any(|booking| !booking.people.is_empty());
    let lack = if has_people { " without anyone" } else { "" };
    let nobody = (String::new(), format!("{}{}{lack}", entries[..1].to_uppercase(), &entries[1..]));
    for change in &changes {
        let mut concerned: BTreeSet<_> =
            change.before.iter().chain(&change.after).flat_map(|it| &it.people).collect();
        concerned.extend(concerned.is_empty().then_some(&nobody));
        concerned
            .into_iter()
            .for_each(|person| people.entry(person).or_default().push(sentence(change, person)));
    }
    let mut people: Vec<_> = people.into_iter().collect();
    let roles = internal::agenda(&new.solution)?.roles;
    people.sort_by_key(|((role, _), _)| {
        match roles.iter().find(|it| it.name == *role).map(|it| it.kind) {
            Some(RoleKind::Teacher) => 0,
            Some(RoleKind::Class) => 1,
            _ => 2,
        }
    });
    for ((role, name), lines) in people {
        print::result(format_args!(
            "{}{}\n",
            print::plain(&titled(role, name)),
            print::indented(&lines, usize::MAX)
        ))?;
    }
    print::result(summary(&instance, &changes, old.bookings.len()))?;
    Ok(Verdict::Done)
}

/// Counts the lessons that have a new time.
pub fn moved(changes: &[Change]) -> usize {
    let has_moved = |change: &&Change| {
        change.before.as_ref().zip(change.after.as_ref()).is_some_and(|(a, b)| a.when != b.when)
    };
    changes.iter().filter(has_moved).count()
}

/// Sums up in one sentence the changes to a timetable that had so many `lessons`.
pub fn summary(instance: &Instance, changes: &[Change], lessons: usize) -> String {
    if changes.is_empty() {
        return "Nothing has changed.".into();
    }
    let (new, dropped) = (
        changes.iter().filter(|it| it.before.is_none()).count(),
        changes.iter().filter(|it| it.after.is_none()).count(),
    );
    let (moved, share) = (moved(changes), 100.0 * moved(changes) as f64 / lessons.max(1) as f64);
    let Nouns { entry, seat, .. } = internal::problem(instance).nouns();
    let reseated = format!("with another {seat}");
    let resets = changes.iter().filter(|it| other_set(it).is_some()).count();
    let others = [
        (changes.len() - moved - new - dropped - resets, &*reseated),
        (resets, "in another set"),
        (new, "new"),
        (dropped, "dropped"),
    ];
    let others = others.into_iter().filter(|&(number, _)| number > 0);
    others.fold(
        format!("{moved} of {} moved ({share:.1}%)", print::count(lessons, entry)),
        |text, (number, what)| format!("{text}, {number} {what}"),
    ) + "."
}

/// The earlier set and the later one, if a change only puts a pupil in another.
fn other_set(change: &Change) -> Option<[&str; 2]> {
    fn set(booking: &Booking) -> Option<&str> {
        booking.people.iter().find(|(role, _)| role == "Set").map(|(_, name)| name.as_str())
    }
    let (before, after) =
        change.before.as_ref().zip(change.after.as_ref()).filter(|(a, b)| a.when == b.when)?;
    Some([set(before)?, set(after)?]).filter(|[before, after]| before != after)
}

/// Describes a change as one person sees it. The person is a role and a name; an empty role stands
/// for the entries in which nobody takes part.
fn sentence(change: &Change, person: &(String, String)) -> String {
    if let Some(([before, after], choice)) = other_set(change).zip(change.after.as_ref()) {
        return format!("{} moves from {before} to {after}", choice.lesson);
    }
    let (role, _) = person;
    let has = |booking: &&Booking| booking.people.contains(person) || role.is_empty();
    match (change.before.as_ref().filter(has), change.after.as_ref().filter(has)) {
        (Some(before), Some(after)) => {
            let only = |ours: &Booking, theirs: &Booking| {
                let names = ours
                    .people
                    .iter()
                    .filter(|it| !theirs.people.contains(it))
                    .map(|(_, name)| name);
                print::some_of(&names.collect::<Vec<_>>())
            };
            let when = if before.when == after.when {
                format!("stays on {}", after.when)
            } else {
                format!("moves from {} to {}", before.when, after.when)
            };
            let who = match (only(before, after), only(after, before)) {
                (gone, new) if gone.is_empty() && new.is_empty() => String::new(),
                (gone, new) if gone.is_empty() => format!(", now with {new}"),
                (gone, new) if new.is_empty() => format!(", now without {gone}"),
                (gone, new) => format!(", with {new} instead of {gone}"),
            };
            format!("{} {when}{who}", after.lesson)
        }
        (Some(before), None) => format!("no longer has {} on {}", before.lesson, before.when),
        (None, after) => after
            .map(|after| format!("now has {} on {}", after.lesson, after.when))
            .unwrap_or_default(),
    }
}

fn line(change: &Change) -> Value {
    let side = |booking: &Booking| {
        let people: Vec<Value> =
            booking.people.iter().map(|(kind, name)| json!({"kind": kind, "name": name})).collect();
        json!({"when": booking.when, "people": people})
    };
    let lesson = change.after.as_ref().or(change.before.as_ref()).map(|booking| &booking.lesson);
    json!({"lesson": lesson, "before": change.before.as_ref().map(side), "after": change.after.as_ref().map(side)})
}
