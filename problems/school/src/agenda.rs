//! A timetable as an agenda, with a sentence for everything that costs something.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use school_document::{
    Breach, Constraint, EventId, Outline, Piece, Point, Timetable, View, Witness, ids,
};
use slotwright_common::{Agenda, Entry, Fault, InvalidSolution, tidy};

use crate::workbook::{Origin, Origins};

pub fn agenda(
    outline: &Outline<'_>,
    timetable: &Timetable,
    origins: &Origins,
) -> Result<Agenda, InvalidSolution> {
    let view = View::new(outline.school, timetable)?;
    let mut agenda =
        Agenda { cost: outline.school.score(timetable)?.cost, ..outline.frame.clone() };
    for (event, pieces) in timetable.events.iter_enumerated() {
        let mut pieces: Vec<&Piece> = pieces.iter().collect();
        pieces.sort_by_key(|piece| (piece.start.is_none(), piece.start));
        agenda.entries.extend(pieces.into_iter().map(|piece| entry(outline, event, piece)));
    }
    let witness = Witness { outline, view: &view };
    agenda.faults =
        outline.school.constraints.iter().flat_map(|it| faults(&witness, it, origins)).collect();
    Ok(agenda)
}

fn entry(outline: &Outline<'_>, event: EventId, piece: &Piece) -> Entry {
    let (lesson, frame) = (&outline.lessons[event], &outline.frame);
    let mut names = vec![Vec::new(); frame.kinds.len()];
    for (owner, name) in outline.regulars(event) {
        names[frame.owners[owner].kind].push(name.to_owned());
    }
    for (slot, held) in outline.school.events[event].open.iter().zip(&piece.resources) {
        let name = held.map_or(Entry::NOBODY, |held| &frame.owners[outline.owners[held]].name);
        names[outline.kinds[slot.kind]].push(name.to_owned());
    }
    Entry {
        lesson: lesson.name.clone(),
        title: lesson.title.clone(),
        subject: lesson.subject.clone(),
        length: piece.duration as usize,
        slots: piece
            .start
            .map_or(0..0, |start| start.index()..start.index() + piece.duration as usize),
        owners: outline.owners_in(event, &piece.resources),
        names,
        ..Entry::default()
    }
}

/// The cell that asks for a constraint at a point, and its words, if there is a workbook.
pub fn origin<'o>(
    outline: &Outline<'_>,
    origins: &'o Origins,
    constraint: &Constraint,
    point: Point,
) -> Option<&'o Origin> {
    origins.get(
        ids::family(&constraint.label.id),
        &point.simplified(outline.school).label(outline.school).id,
    )
}

/// The groups of a class share a fault where the same is wrong with each.
fn faults(witness: &Witness<'_>, constraint: &Constraint, origins: &Origins) -> Vec<Fault> {
    let outline = witness.outline;
    let mut costs: BTreeMap<Point, i64> = BTreeMap::new();
    for (point, cost) in constraint.charges(witness.view) {
        *costs.entry(point).or_default() += cost as i64;
    }
    let (mut alike, mut places): (Vec<(Breach, Vec<Point>, i64)>, _) = (Vec::new(), HashMap::new());
    for (point, cost) in costs {
        let (words, times) = witness.breach(&constraint.rule, point);
        let owner =
            if let Point::Resource(it) = point { Ok(outline.owners[it]) } else { Err(point) };
        let place = *places.entry((owner, words.clone())).or_insert(alike.len());
        if place == alike.len() {
            alike.push(((words, Vec::new()), Vec::new(), 0));
        }
        let ((_, marks), points, total) = &mut alike[place];
        marks.extend(times);
        points.push(point);
        *total += cost;
    }
    let fault = |((words, times), points, cost): (Breach, Vec<Point>, i64)| {
        let (owners, marks) =
            concerned(witness, points[0], &times.iter().map(|time| time.index()).collect());
        Fault {
            rule: tidy(&constraint.label.name),
            cell: origin(outline, origins, constraint, points[0])
                .map(|origin| origin.place.to_string()),
            required: constraint.required,
            cost,
            sentence: format!("{} {words}", outline.subject_of(&points)),
            owners: owners.into_iter().collect(),
            marks: marks.into_iter().collect(),
        }
    };
    alike.into_iter().map(fault).collect()
}

/// The owners that a point concerns, and their cells at these times.
fn concerned(
    witness: &Witness<'_>,
    point: Point,
    times: &BTreeSet<usize>,
) -> (BTreeSet<usize>, BTreeSet<(usize, usize)>) {
    let (mut owners, mut marks) = (BTreeSet::new(), BTreeSet::new());
    let (school, mut events) =
        (witness.outline.school, point.events(witness.outline.school).to_vec());
    match point.resource().map(|resource| (resource, witness.outline.owner(resource))) {
        Some((_, Some(owner))) => {
            owners.insert(owner);
            marks.extend(times.iter().map(|&time| (owner, time)));
        }
        Some((marker, None)) => events.extend(
            school
                .events
                .indices()
                .filter(|&it| school.events[it].attendees(&[]).any(|it| it == marker)),
        ),
        None => {}
    }
    for event in events {
        for piece in witness.view.pieces(event) {
            let present = witness.outline.owners_in(event, &piece.resources);
            for time in piece.times().map(|time| time.index()).filter(|time| times.contains(time)) {
                marks.extend(present.iter().map(|&owner| (owner, time)));
            }
            if times.is_empty() || piece.times().any(|time| times.contains(&time.index())) {
                owners.extend(present);
            }
        }
    }
    (owners, marks)
}

#[cfg(test)]
mod tests {
    use slotwright_common::{Cost, Random};

    use super::*;
    use school_document::generate::{self, Size};

    #[test]
    fn every_cost_has_a_sentence_of_its_own() {
        for seed in 0..200 {
            let school = generate::school(seed, Size::small(1 + seed as usize % 20));
            let (outline, timetable) =
                (Outline::new(&school), generate::timetable(&school, &mut Random::new(seed)));
            let agenda = agenda(&outline, &timetable, &Origins::default()).unwrap();
            let cost = |it: &Fault| {
                if it.required { Cost::new(it.cost, 0) } else { Cost::new(0, it.cost) }
            };
            assert_eq!(agenda.faults.iter().map(cost).sum::<Cost>(), agenda.cost, "seed {seed}");
            assert!(
                agenda.faults.iter().all(|it| !it.sentence.contains("is charged for")),
                "seed {seed}"
            );
            for rule in school.constraints.iter().map(|constraint| &constraint.rule) {
                assert!(
                    rule.points().into_iter().all(|point| !outline.demand(rule, point).is_empty())
                );
            }
        }
    }
}
