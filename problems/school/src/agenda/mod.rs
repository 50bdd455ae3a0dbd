//! A timetable as an agenda, with a sentence for everything that costs something.

mod faults;
mod lists;
mod lunch;

use index_vec::{IndexVec, index_vec};
use school_document::primitives::set_of;
use school_document::{Appearance, EventId, Outline, Piece, School, Timetable, View, into_set};
use slotwright_common::{Agenda, Entry, EntryId, HouseStyle, InvalidSolution, Owner};

use self::faults::faults;

pub fn agenda(school: &School, timetable: &Timetable) -> Result<Agenda, InvalidSolution> {
    let outline = &Outline::new(school);
    let view = View::new(school, timetable)?;
    let mut agenda = Agenda {
        cost: school.score(timetable)?.cost,
        parties: outline.parties(),
        style: style(outline),
        ..outline.frame.clone()
    };
    let enrolled = enrolled(outline, timetable);
    for (event, pieces) in timetable.events.iter_enumerated() {
        let mut pieces: Vec<&Piece> = pieces.iter().collect();
        pieces.sort_by_key(|piece| (piece.start.is_none(), piece.start));
        let ranked = pieces.into_iter().enumerate();
        for mut entry in ranked.map(|(rank, piece)| entry(outline, event, rank, piece)) {
            for &pupil in &enrolled[event] {
                let Owner { name, role } = &outline.frame.owners[pupil];
                entry.names[*role].push(name.clone());
            }
            entry.owners = into_set([&entry.owners[..], &enrolled[event]].concat());
            agenda.entries.push(entry);
        }
    }
    agenda.faults =
        school.constraints.iter().flat_map(|it| faults(it, &view, outline, school)).collect();
    agenda.lunches = lunch::marks(school, &view, outline);
    agenda.lists.extend(lists::rota(&agenda, outline));
    agenda.lists.extend(lists::sets(&agenda, outline));
    Ok(agenda)
}

fn style(outline: &Outline<'_>) -> HouseStyle {
    let Appearance { codes, subject_codes, words, .. } = &outline.school.appearance;
    let codes =
        codes.iter().filter_map(|(resource, code)| Some((outline.owner(*resource)?, code.clone())));
    HouseStyle {
        words: words.clone(),
        owner_codes: codes.collect(),
        subject_codes: subject_codes.clone(),
    }
}

/// For each event, the owners who are shown in it beside its resources: the pupils who were put in it, and its onlookers.
fn enrolled(outline: &Outline<'_>, timetable: &Timetable) -> IndexVec<EventId, Vec<usize>> {
    let chosen = outline.choices.iter().filter_map(|(&event, choice)| {
        Some((
            set_of(choice.sets, timetable.events[event][0].resources[choice.slot]?)?,
            choice.pupil,
        ))
    });
    let mut all = index_vec![Vec::new(); timetable.events.len()];
    for (event, pupil) in chosen.chain(outline.school.appearance.onlookers.iter().copied()) {
        all[event].extend(outline.owner(pupil));
    }
    all.into_iter().map(into_set).collect()
}

fn entry(outline: &Outline<'_>, event: EventId, rank: usize, piece: &Piece) -> Entry {
    let (lesson, frame) = (&outline.lessons[event], &outline.frame);
    let mut names = vec![Vec::new(); frame.roles.len()];
    for (owner, name) in outline.regulars(event) {
        names[frame.owners[owner].role].push(name.to_owned());
    }
    for (slot, held) in outline.school.events[event].open.iter().zip(&piece.resources) {
        let name = held.map_or(Entry::NOBODY, |held| &frame.owners[outline.owners[held]].name);
        names[outline.kinds[slot.kind]].push(name.to_owned());
    }
    Entry {
        id: EntryId { event: lesson.name.clone(), piece: rank },
        name: lesson.name.clone(),
        title: lesson.title.clone(),
        subject: lesson.subject.clone(),
        length: piece.duration as usize,
        slots: piece
            .start
            .map_or(0..0, |start| start.index()..start.index() + piece.duration as usize),
        owners: outline.owners_in(event, &piece.resources),
        names,
        is_timeless: piece.start.is_none() && outline.choices.contains_key(&event),
        ..Entry::default()
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use slotwright_common::{Cost, Fault, Random};

    use super::*;
    use school_document::generate::{self, Size};

    #[test]
    fn every_cost_has_a_sentence_of_its_own() {
        for seed in 0..200 {
            let school = generate::school(seed, Size::small(1 + seed as usize % 20));
            let (outline, timetable) =
                (Outline::new(&school), generate::timetable(&school, &mut Random::new(seed)));
            let agenda = agenda(&school, &timetable).unwrap();
            let cost = |it: &Fault| {
                if it.required { Cost::new(it.cost, 0) } else { Cost::new(0, it.cost) }
            };
            assert_eq!(agenda.faults.iter().map(cost).sum::<Cost>(), agenda.cost, "seed {seed}");
            let ids: BTreeSet<&EntryId> = agenda.entries.iter().map(|entry| &entry.id).collect();
            assert_eq!(ids.len(), agenda.entries.len(), "seed {seed}");
            assert!(
                agenda.faults.iter().all(|it| it.sentence.split_whitespace().count() > 2),
                "seed {seed}"
            );
            for rule in school.constraints.iter().map(|constraint| &constraint.rule) {
                assert!(
                    rule.points().into_iter().all(|point| !rule.demand(point, &outline).is_empty())
                );
            }
        }
    }
}
