//! The decisions of a formula: each candidate's session, and who sits in each.

use index_vec::IndexVec;
use slotwright_kit::single::{Choices, Decoder};
use slotwright_maxsat::{Assignment, Formula, Lit};

use crate::model::{CandidateId, Department, MemberId, SessionId, Timetable};

/// Who may sit where, with a literal for it.
pub struct Seats {
    /// Ascending.
    pub by_session: IndexVec<SessionId, Vec<(MemberId, Lit)>>,
    pub by_member: IndexVec<MemberId, Vec<(SessionId, Lit)>>,
    /// The sessions whose committees are not fixed.
    pub open: Vec<SessionId>,
}

impl Seats {
    /// The freed sessions take any of their members, which are ascending. The others keep their committees.
    pub fn new(
        department: &Department,
        timetable: &Timetable,
        freed: impl IntoIterator<Item = (SessionId, Vec<MemberId>)>,
        formula: &mut Formula,
    ) -> Self {
        let fixed = |committee: &Vec<MemberId>| {
            committee.iter().map(|&member| (member, Lit::TRUE)).collect()
        };
        let mut seats = Self {
            by_session: timetable.committees.iter().map(fixed).collect(),
            by_member: department.members.iter().map(|_| Vec::new()).collect(),
            open: Vec::new(),
        };
        for (session, members) in freed {
            seats.by_session[session] =
                members.into_iter().map(|member| (member, formula.variable())).collect();
            seats.open.push(session);
        }
        for (session, committee) in seats.by_session.iter_enumerated() {
            committee
                .iter()
                .for_each(|&(member, lit)| seats.by_member[member].push((session, lit)));
        }
        seats
    }

    pub fn of(&self, member: MemberId, session: SessionId) -> Lit {
        let committee = &self.by_session[session];
        committee
            .binary_search_by_key(&member, |&(member, _)| member)
            .map_or(Lit::FALSE, |at| committee[at].1)
    }

    pub fn duties(&self, member: MemberId) -> Vec<Lit> {
        self.by_member[member].iter().map(|&(_, lit)| lit).collect()
    }

    /// The members of whom some seat is open.
    pub fn open_members(&self) -> impl Iterator<Item = MemberId> {
        self.by_member
            .indices()
            .filter(|&member| self.by_member[member].iter().any(|(_, lit)| !lit.is_constant()))
    }

    pub fn decode(&self, model: &Assignment) -> IndexVec<SessionId, Vec<MemberId>> {
        let seated = |all: &Vec<(MemberId, Lit)>| {
            all.iter().filter(|it| model.holds(it.1)).map(|it| it.0).collect()
        };
        self.by_session.iter().map(seated).collect()
    }
}

pub struct Variables {
    pub sessions: Choices<CandidateId, SessionId>,
    pub seats: Seats,
}

impl Decoder<Timetable> for Variables {
    fn decisions(&self, timetable: &Timetable) -> impl Iterator<Item = Lit> {
        let seats = self.seats.open.iter().flat_map(move |&session| {
            let committee = self.seats.by_session[session].iter();
            committee.map(move |&(member, lit)| lit.is(timetable.sits(member, session)))
        });
        self.sessions.decisions(&timetable.sessions).chain(seats)
    }

    fn decode(&self, model: &Assignment) -> Timetable {
        Timetable { sessions: self.sessions.decode(model), committees: self.seats.decode(model) }
    }
}
