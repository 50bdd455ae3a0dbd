//! The faults of a timetable: a sentence for everything that costs something, and the cells to mark.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use school_document::rules::Rule;
use school_document::{Breach, Constraint, EventId, Outline, Point, ResourceId, School, View};
use slotwright_common::{Fault, Mark, tidy};

/// Points of one person or lesson at which the same is wrong. The groups of a class are such points.
struct Alike {
    words: String,
    points: Vec<Point>,
    times: BTreeSet<usize>,
    cost: i64,
}

/// The faults of one constraint, in the order of its points.
pub fn faults(
    constraint: &Constraint,
    view: &View<'_>,
    outline: &Outline<'_>,
    school: &School,
) -> Vec<Fault> {
    let fault = |alike: Alike| {
        let mut fault = Fault {
            rule: tidy(&constraint.label.name),
            cell: school.origin(constraint, alike.points[0]).map(|origin| origin.place.clone()),
            required: constraint.required,
            cost: alike.cost,
            sentence: format!("{} {}", outline.subject_of(&alike.points), alike.words),
            owners: Vec::new(),
            marks: Vec::new(),
        };
        // The groups of a class may clash at the same times in different lessons, and are still one fault.
        if matches!(constraint.rule, Rule::AvoidClashes(_)) {
            fault.sentence += &format!(": {}", outline.clashes(&alike.points, view));
        }
        mark(&mut fault, &alike, view, outline);
        fault
    };
    breaches(constraint, view, outline).into_iter().map(fault).collect()
}

fn breaches(constraint: &Constraint, view: &View<'_>, outline: &Outline<'_>) -> Vec<Alike> {
    let mut costs: BTreeMap<Point, i64> = BTreeMap::new();
    for (point, cost) in constraint.charges(view) {
        *costs.entry(point).or_default() += cost as i64;
    }
    let (mut all, mut places) = (Vec::new(), HashMap::new());
    for (point, cost) in costs {
        let Breach { words, times } = constraint.rule.breach(point, view, outline);
        let owner = point.resource().map(|resource| outline.owners[resource]).ok_or(point);
        let place = *places.entry((owner, words.clone())).or_insert(all.len());
        if place == all.len() {
            all.push(Alike { words, points: Vec::new(), times: BTreeSet::new(), cost: 0 });
        }
        all[place].points.push(point);
        all[place].times.extend(times.iter().map(|time| time.index()));
        all[place].cost += cost;
    }
    all
}

/// Gives a fault the owners whom it concerns, and their cells at its times.
fn mark(
    fault: &mut Fault,
    Alike { points, times, .. }: &Alike,
    view: &View<'_>,
    outline: &Outline<'_>,
) {
    let (school, point) = (outline.school, points[0]);
    let (mut owners, mut marks) = (BTreeSet::new(), BTreeSet::new());
    let mut events = point.events(school).to_vec();
    let attends = |resource: ResourceId, event: EventId| {
        school.events[event].attendees(&[]).any(|it| it == resource)
    };
    match point.resource().map(|resource| (resource, outline.owner(resource))) {
        Some((_, Some(owner))) => {
            owners.insert(owner);
            marks.extend(times.iter().map(|&slot| Mark { owner, slot }));
        }
        Some((marker, None)) => {
            events.extend(school.events.indices().filter(|&event| attends(marker, event)))
        }
        None => {}
    }
    for event in events {
        for piece in view.pieces(event) {
            let present = outline.owners_in(event, &piece.resources);
            for time in piece.times().map(|time| time.index()).filter(|time| times.contains(time)) {
                marks.extend(present.iter().map(|&owner| Mark { owner, slot: time }));
            }
            if times.is_empty() || piece.times().any(|time| times.contains(&time.index())) {
                owners.extend(present);
            }
        }
    }
    (fault.owners, fault.marks) = (owners.into_iter().collect(), marks.into_iter().collect());
}
