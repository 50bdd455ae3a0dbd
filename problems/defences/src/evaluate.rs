//! The plain evaluator.
//!
//! It lists every breach of a rule, and prices each one. The score and the sentences for people are
//! both made from that one list, so they cannot disagree.

use index_vec::IndexVec;
use slotwright_common::{Nouns, Score};
use slotwright_kit::single::{Rule, Rules, score};

use crate::model::{CandidateId, Department, MemberId, SessionId, Timetable, UNOPPOSED, strain};

/// The rules, in the order of the variants of [`Breach`].
static RULES: [Rule; 8] = [
    Rule::hard("unplaced", "Every candidate has a session", "candidates without a session"),
    Rule::hard(
        "supervisors",
        "The supervisor is on the committee",
        "candidates without their supervisor",
    ),
    Rule::hard("places", "A session has room for its candidates", "candidates too many"),
    Rule::hard("overlaps", "Nobody sits in two sessions at once", "pairs of sessions that overlap"),
    Rule::hard("availability", "Nobody sits in a session that they cannot attend", "such sessions"),
    Rule::hard("committees", "A committee keeps to its limits", "members too few or too many"),
    Rule::soft("duties", "Nobody sits in several sessions", "examiners in several sessions"),
    Rule::soft("opponents", "An opponent is on the committee", "candidates without an opponent"),
];

/// One case of a rule that does not hold.
#[derive(Clone, Copy)]
pub enum Breach {
    Unplaced(CandidateId),
    Unsupervised(CandidateId, SessionId),
    /// A session has more candidates than places.
    Overfull {
        session: SessionId,
        candidates: usize,
    },
    Overlap(MemberId, [SessionId; 2]),
    Unavailable(MemberId, SessionId),
    /// A session's committee has too few or too many members at a level or above.
    Committee {
        session: SessionId,
        level: usize,
        members: usize,
    },
    /// A member sits in several sessions.
    Duties {
        member: MemberId,
        duties: usize,
    },
    Unopposed(CandidateId, SessionId),
}

/// The candidate, member or session to which a cost is put down.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub enum Point {
    Candidate(CandidateId),
    Member(MemberId),
    Session(SessionId),
}

impl Breach {
    pub fn point(self) -> Point {
        match self {
            Self::Unplaced(it) | Self::Unsupervised(it, _) | Self::Unopposed(it, _) => {
                Point::Candidate(it)
            }
            Self::Overlap(it, _) | Self::Unavailable(it, _) | Self::Duties { member: it, .. } => {
                Point::Member(it)
            }
            Self::Overfull { session: it, .. } | Self::Committee { session: it, .. } => {
                Point::Session(it)
            }
        }
    }
}

impl Department {
    pub fn breaches(&self, timetable: &Timetable) -> Vec<Breach> {
        let mut breaches = Vec::new();
        for (id, candidate) in self.candidates.iter_enumerated() {
            let Some(session) = timetable.sessions[id] else {
                breaches.push(Breach::Unplaced(id));
                continue;
            };
            let sits = |&member: &MemberId| timetable.sits(member, session);
            breaches.extend(
                (!sits(&candidate.supervisor)).then_some(Breach::Unsupervised(id, session)),
            );
            let is_unopposed =
                !candidate.opponents.is_empty() && !candidate.opponents.iter().any(sits);
            breaches.extend(is_unopposed.then_some(Breach::Unopposed(id, session)));
        }
        let mut duties: IndexVec<MemberId, Vec<SessionId>> =
            self.members.iter().map(|_| Vec::new()).collect();
        for ((session, committee), roster) in
            timetable.committees.iter_enumerated().zip(timetable.rosters())
        {
            let is_overfull = roster.len() > self.sessions[session].places;
            breaches.extend(
                is_overfull.then_some(Breach::Overfull { session, candidates: roster.len() }),
            );
            for (level, limits) in self.levels.iter().enumerate() {
                let members =
                    committee.iter().filter(|&&it| self.members[it].level <= level).count();
                breaches.extend((limits.deviation(members) > 0).then_some(Breach::Committee {
                    session,
                    level,
                    members,
                }));
            }
            for &member in committee {
                let overlapping =
                    duties[member].iter().filter(|&&other| self.overlap(other, session));
                breaches
                    .extend(overlapping.map(|&other| Breach::Overlap(member, [other, session])));
                let is_away = !self.members[member].can_attend(session);
                breaches.extend(is_away.then_some(Breach::Unavailable(member, session)));
                duties[member].push(session);
            }
        }
        let busy = duties.iter_enumerated().filter(|(_, sessions)| sessions.len() > 1);
        breaches.extend(
            busy.map(|(member, sessions)| Breach::Duties { member, duties: sessions.len() }),
        );
        breaches
    }

    /// Returns the rule that a breach breaks, and what the breach costs.
    pub fn charge(&self, breach: Breach) -> (&'static Rule, i64) {
        let (rule, cost) = match breach {
            Breach::Unplaced(_) => (0, 1),
            Breach::Unsupervised(..) => (1, 1),
            Breach::Overfull { session, candidates } => {
                (2, (candidates - self.sessions[session].places) as i64)
            }
            Breach::Overlap(..) => (3, 1),
            Breach::Unavailable(..) => (4, 1),
            Breach::Committee { level, members, .. } => (5, self.levels[level].deviation(members)),
            Breach::Duties { duties, .. } => (6, strain(duties)),
            Breach::Unopposed(..) => (7, UNOPPOSED),
        };
        (&RULES[rule], cost)
    }
}

impl Rules for Department {
    type Solution = Timetable;

    const NOUNS: Nouns =
        Nouns { instance: "department", entry: "session", seat: "examiner or candidate" };

    fn id(&self) -> &str {
        &self.id
    }

    fn blank(&self) -> Timetable {
        Timetable {
            sessions: self.candidates.iter().map(|_| None).collect(),
            committees: self.sessions.iter().map(|_| Vec::new()).collect(),
        }
    }

    fn fits(&self, Timetable { sessions, committees }: &Timetable) -> bool {
        (sessions.len(), committees.len()) == (self.candidates.len(), self.sessions.len())
            && sessions.iter().flatten().all(|session| session.index() < self.sessions.len())
            && committees.iter().flatten().all(|member| member.index() < self.members.len())
            && committees.iter().all(|committee| committee.is_sorted_by(|a, b| a < b))
    }

    fn score(&self, timetable: &Timetable) -> Score {
        let charges = self.breaches(timetable).into_iter().map(|breach| {
            let (rule, cost) = self.charge(breach);
            (rule, cost, [breach.point()])
        });
        score(&RULES.each_ref(), charges, |point| match point {
            Point::Candidate(it) => self.candidates[it].name.clone(),
            Point::Member(it) => self.members[it].name.clone(),
            Point::Session(it) => self.title(it),
        })
    }
}
