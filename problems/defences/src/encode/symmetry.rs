//! The symmetry groups of Dimitsas (2025). Any timetable can be brought into all three orders at no cost: first
//! the fillers, then the sessions, then the candidates.

use std::collections::BTreeMap;

use slotwright_kit::single::Choices;
use slotwright_maxsat::{Encodings, Formula, Lit};

use super::seats::Seats;
use crate::model::{CandidateId, Department, SessionId};

/// Sessions are ordered by the seats of so many supervisors.
const WITNESSES: usize = 40;
/// Fillers are ordered up to so many duties.
const DUTIES: i64 = 4;

/// Those with the same supervisor and opponents take their sessions in order, so only their numbers matter.
pub fn order_candidates(
    department: &Department,
    sessions: &Choices<CandidateId, SessionId>,
    formula: &mut Formula,
) {
    let mut last = BTreeMap::new();
    for (id, candidate) in department.candidates.iter_enumerated() {
        if let Some(before) = last.insert((candidate.supervisor, &candidate.opponents), id) {
            let is_done = formula.running_any(sessions.literals(before));
            sessions
                .literals(id)
                .zip(is_done)
                .for_each(|(lit, is_done)| formula.clause([!lit, is_done]));
        }
    }
}

/// Fillers of one level and availability have ever fewer duties. They also have no more further duties than others
/// of that kind, if one can always be handed over: that is so if sessions that overlap a third overlap each other.
pub fn order_fillers(
    department: &Department,
    seats: &Seats,
    encodings: Encodings,
    formula: &mut Formula,
) {
    let sessions = || department.sessions.indices();
    let can_hand_over = sessions()
        .all(|a| sessions().all(|b| !department.overlap(a, b) || overlap_alike(department, a, b)));
    let (is_filler, mut kinds) = (department.fillers(), BTreeMap::<_, [Vec<_>; 2]>::new());
    for (id, member) in department.members.iter_enumerated() {
        kinds.entry((member.level, &member.unavailable)).or_default()[usize::from(is_filler[id])]
            .push(id);
    }
    for [others, fillers] in kinds.into_values().filter(|[_, fillers]| !fillers.is_empty()) {
        let mut count = |&member| formula.count(&seats.duties(member), DUTIES, encodings.other);
        let fillers: Vec<_> = fillers.iter().map(&mut count).collect();
        let others: Vec<_> = others.iter().filter(|_| can_hand_over).map(count).collect();
        for least in 1..=DUTIES {
            fillers.windows(2).for_each(|pair| {
                formula.clause([!pair[1].at_least(least), pair[0].at_least(least)])
            });
            for other in others.iter().filter(|_| least > 1) {
                formula.clause([!fillers[0].at_least(least), other.at_least(least)]);
            }
        }
    }
}

fn overlap_alike(department: &Department, a: SessionId, b: SessionId) -> bool {
    let mut others = department.sessions.indices().filter(|&it| it != a && it != b);
    others.all(|it| department.overlap(a, it) == department.overlap(b, it))
}

/// Sessions with the same places, absences and overlaps are in the lexicographic order of their supervisors.
pub fn order_sessions(department: &Department, seats: &Seats, formula: &mut Formula) {
    let loads = department.loads();
    let mut witnesses: Vec<_> = loads.indices().filter(|&member| loads[member] > 0).collect();
    witnesses.sort_by_key(|&member| std::cmp::Reverse(loads[member]));
    let are_alike = |a: SessionId, b: SessionId| {
        department.sessions[a].places == department.sessions[b].places
            && overlap_alike(department, a, b)
            && department.members.iter().all(|it| it.can_attend(a) == it.can_attend(b))
    };
    for first in department.sessions.indices() {
        let Some(second) =
            department.sessions.indices().find(|&it| it > first && are_alike(first, it))
        else {
            continue;
        };
        let mut are_level = Lit::TRUE;
        for [a, b] in
            witnesses.iter().take(WITNESSES).map(|&it| [first, second].map(|at| seats.of(it, at)))
        {
            formula.clause([!are_level, a, !b]);
            let is_no_lead = formula.any([!a, b]);
            are_level = formula.all([are_level, is_no_lead]);
        }
    }
}
