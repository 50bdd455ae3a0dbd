//! The zero-cost model of Dimitsas (2025). At no cost nobody sits twice, so a candidate's session is the
//! supervisor's, and only the seats have to be chosen.

use std::collections::BTreeSet;
use std::iter;

use slotwright_common::Limit;
use slotwright_kit::single::Rules;
use slotwright_maxsat::{Answer, Encoding, Encodings, Formula, Lit, satisfy};

use super::seats::Seats;
use super::symmetry;
use crate::model::{Department, MemberId, Timetable};

pub enum Verdict {
    Found(Timetable),
    None,
    Unknown,
}

/// Looks for a valid timetable that costs nothing.
pub fn search(department: &Department, memory: usize, limit: &mut Limit) -> Verdict {
    let (mut formula, loads) = (Formula::new(memory), department.loads());
    let available = |session| {
        department.members.indices().filter(move |&it| department.members[it].can_attend(session))
    };
    let freed =
        department.sessions.indices().map(|session| (session, available(session).collect()));
    let seats = Seats::new(department, &department.blank(), freed, &mut formula);
    for (member, &load) in loads.iter_enumerated() {
        formula.require(&seats.duties(member), i64::from(load > 0), 1, Encoding::Auto);
    }
    let groups: BTreeSet<_> = department
        .candidates
        .iter()
        .filter(|it| !it.opponents.is_empty())
        .map(|it| (it.supervisor, &it.opponents))
        .collect();
    for (session, committee) in seats.by_session.iter_enumerated() {
        let roster: Vec<Lit> = committee
            .iter()
            .flat_map(|&(member, lit)| iter::repeat_n(lit, loads[member]))
            .collect();
        let mut steps = formula.deviation(
            &roster,
            0..=department.sessions[session].places as i64,
            1,
            Encoding::Auto,
        );
        let bands = department.committee(session, &seats, 1, Encodings::AUTO, &mut formula);
        steps.extend(bands.into_iter().flat_map(|(_, steps)| steps));
        steps.into_iter().for_each(|step| formula.clause([!step]));
        for &(supervisor, opponents) in &groups {
            formula.clause(
                opponents
                    .iter()
                    .map(|&it| seats.of(it, session))
                    .chain([!seats.of(supervisor, session)]),
            );
        }
    }
    symmetry::order_sessions(department, &seats, &mut formula);
    if formula.has_overflowed() {
        return Verdict::Unknown;
    }
    match satisfy(formula, &[], limit) {
        Answer::Model(model) => {
            let session_of = |member: MemberId| {
                seats.by_member[member]
                    .iter()
                    .find(|&&(_, lit)| model.holds(lit))
                    .map(|&(session, _)| session)
            };
            let sessions =
                department.candidates.iter().map(|it| session_of(it.supervisor)).collect();
            Verdict::Found(Timetable { sessions, committees: seats.decode(&model) })
        }
        Answer::Core(_) => Verdict::None,
        Answer::Unknown => Verdict::Unknown,
    }
}
