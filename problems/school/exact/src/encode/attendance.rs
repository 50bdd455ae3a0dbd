//! When each resource attends, and what work it carries.

use index_vec::{IndexVec, index_vec};
use school_document::{EventId, Lowered, Primitive, ResourceId};
use slotwright_maxsat::{Formula, Lit};

use super::candidates::Candidates;
use crate::partial::Partial;

pub struct Attendance {
    /// For each time, a literal for each attendance that it may have.
    pub at: Vec<Vec<Lit>>,
    pub busy: Vec<Lit>,
    /// How many attendances at one time are no clash.
    pub capacity: usize,
    /// In parts: what is certain, and what each seat would add.
    pub base_load: i128,
    pub loads: Vec<(Lit, i128)>,
    /// No load is higher.
    pub most_load: i128,
}

pub fn gather(
    school: &Lowered<'_>,
    partial: &Partial<'_>,
    events: &IndexVec<EventId, Candidates>,
    formula: &mut Formula,
) -> IndexVec<ResourceId, Option<Attendance>> {
    let blank = |resource| Attendance {
        capacity: partial.capacity(resource),
        at: vec![Vec::new(); school.times.len()],
        busy: Vec::new(),
        base_load: 0,
        loads: Vec::new(),
        most_load: 0,
    };
    let mut all: IndexVec<ResourceId, _> = involved(school, partial, events)
        .iter_enumerated()
        .map(|(resource, involved)| involved.then(|| blank(resource)))
        .collect();
    for ((id, event), candidates) in school.events.iter_enumerated().zip(events) {
        for slot in &event.preassigned {
            let Some(attendance) =
                all[slot.resource].as_mut().filter(|_| formula.reserve(candidates.presence.len()))
            else {
                continue;
            };
            candidates.presence.iter().for_each(|&(time, lit)| attendance.at[time].push(lit));
            attendance.base_load += i128::from(slot.workload) * school.workload_parts;
        }
        for slot in 0..event.open.len() {
            let rate = school.workload_rate(id, slot);
            let seats = candidates
                .pieces
                .iter()
                .flat_map(|piece| piece.seats[slot].iter().map(move |seat| (piece, seat)));
            let mut possible = Vec::new();
            for (piece, &(resource, lit)) in seats {
                let Some(attendance) = &mut all[resource] else { continue };
                piece.times().for_each(|time| attendance.at[time].push(lit));
                if lit == Lit::TRUE {
                    attendance.base_load += rate * i128::from(piece.duration);
                } else {
                    attendance.loads.push((lit, rate * i128::from(piece.duration)));
                    possible.push(resource);
                }
            }
            possible.sort_unstable();
            possible.dedup();
            for resource in possible {
                all[resource].iter_mut().for_each(|attendance| {
                    attendance.most_load += rate * i128::from(event.duration)
                });
            }
        }
    }
    for attendance in all.iter_mut().flatten() {
        attendance.busy =
            attendance.at.iter().map(|present| formula.any(present.iter().copied())).collect();
        attendance.most_load += attendance.base_load;
    }
    all
}

fn involved(
    school: &Lowered<'_>,
    partial: &Partial<'_>,
    events: &IndexVec<EventId, Candidates>,
) -> IndexVec<ResourceId, bool> {
    let mut involved = index_vec![partial.counts_all; school.resources.len()];
    for (id, event) in
        school.events.iter_enumerated().filter(|&(id, _)| partial.events[id].is_open())
    {
        let seats = events[id]
            .pieces
            .iter()
            .flat_map(|piece| piece.seats.iter().flatten())
            .map(|&(resource, _)| resource);
        let moving = event
            .preassigned
            .iter()
            .filter(|_| partial.events[id].free > 0)
            .map(|slot| slot.resource);
        seats.chain(moving).for_each(|resource| involved[resource] = true);
    }
    // A fair share compares each member of a team with all the others.
    let mut grows = !partial.counts_all;
    while std::mem::take(&mut grows) {
        for (_, primitive) in school.weighted() {
            if let Primitive::Shares { share, .. } = primitive
                && share.team.iter().any(|&member| involved[member])
            {
                share
                    .team
                    .iter()
                    .for_each(|&it| grows |= !std::mem::replace(&mut involved[it], true));
            }
        }
    }
    involved
}
