//! A department with its sessions, faculty and candidates, and a timetable.
//!
//! A timetable makes two kinds of decision: each candidate's session, and each session's committee.

use index_vec::{IndexVec, define_index_type};
use serde::{Deserialize, Serialize};
use slotwright_common::{Clock, titled};
use slotwright_kit::single::{Decisions, Placement};

define_index_type! {
    /// A student who defends a thesis.
    pub struct CandidateId = u16;
    DISABLE_MAX_INDEX_CHECK = true;
}
define_index_type! {
    /// A member of the faculty.
    pub struct MemberId = u16;
    DISABLE_MAX_INDEX_CHECK = true;
}
define_index_type! {
    /// A sitting of one committee.
    pub struct SessionId = u16;
    DISABLE_MAX_INDEX_CHECK = true;
}

pub const MOST_CANDIDATES: usize = 10_000;
pub const MOST_MEMBERS: usize = 5000;
pub const MOST_SESSIONS: usize = 500;
pub const MOST_LEVELS: usize = 20;
/// The cost of a candidate who has suitable opponents, but none on the committee.
pub const UNOPPOSED: i64 = 3;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Session {
    pub name: String,
    /// The session's date, as `2027-06-14`, or any other name for its day.
    pub day: String,
    pub clock: Clock,
    pub room: Option<String>,
    /// The most candidates that the session takes.
    pub places: usize,
}

/// A level of seniority, with the limits on how many members of it or a more senior one a committee
/// has.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Level {
    pub title: String,
    pub min: usize,
    /// The upper limit. [`MOST_MEMBERS`] stands for none.
    pub max: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Member {
    pub name: String,
    /// The member's level, as an index into [`Department::levels`].
    pub level: usize,
    /// The sessions that the member cannot attend, ascending.
    pub unavailable: Vec<SessionId>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Candidate {
    pub name: String,
    /// The candidate's supervisor, who can attend at least one session.
    pub supervisor: MemberId,
    /// The members who could oppose the candidate, ascending.
    pub opponents: Vec<MemberId>,
}

/// An instance of the problem. None of its lists is empty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Department {
    pub id: String,
    /// The sessions, in the order of time.
    pub sessions: IndexVec<SessionId, Session>,
    /// The levels, the most senior first.
    pub levels: Vec<Level>,
    pub members: IndexVec<MemberId, Member>,
    pub candidates: IndexVec<CandidateId, Candidate>,
    /// Whether the formula lets committees be filled up at no cost, which gives a lower bound.
    pub has_stand_ins: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Timetable {
    pub sessions: Placement<CandidateId, SessionId>,
    /// Each session's members, ascending.
    pub committees: IndexVec<SessionId, Vec<MemberId>>,
}

/// The cost of a member who sits in so many sessions.
#[inline(always)]
pub fn strain(duties: usize) -> i64 {
    (duties.saturating_sub(1) as i64).pow(2)
}

impl Session {
    pub fn overlaps(&self, other: &Self) -> bool {
        self.clock.start < other.clock.end
            && other.clock.start < self.clock.end
            && self.day == other.day
    }
}

impl Level {
    #[inline(always)]
    pub fn deviation(&self, members: usize) -> i64 {
        (self.min.saturating_sub(members) + members.saturating_sub(self.max)) as i64
    }
}

impl Member {
    pub fn can_attend(&self, session: SessionId) -> bool {
        self.unavailable.binary_search(&session).is_err()
    }
}

impl Department {
    /// Whether two different sessions have some time in common.
    pub fn overlap(&self, a: SessionId, b: SessionId) -> bool {
        a != b && self.sessions[a].overlaps(&self.sessions[b])
    }

    /// For each member, how many candidates they supervise.
    pub fn loads(&self) -> IndexVec<MemberId, usize> {
        let mut loads: IndexVec<MemberId, usize> = self.members.iter().map(|_| 0).collect();
        self.candidates.iter().for_each(|it| loads[it.supervisor] += 1);
        loads
    }

    /// For each member, whether they neither supervise nor can oppose anyone.
    pub fn fillers(&self) -> IndexVec<MemberId, bool> {
        let mut fillers: IndexVec<MemberId, bool> = self.members.iter().map(|_| true).collect();
        for it in &self.candidates {
            it.opponents.iter().chain([&it.supervisor]).for_each(|&member| fillers[member] = false);
        }
        fillers
    }

    pub fn title(&self, session: SessionId) -> String {
        titled("Session", &self.sessions[session].name)
    }

    /// Says whom a level's limits count: `of the level Reader or above`.
    pub fn rank(&self, level: usize) -> String {
        match level {
            _ if level + 1 == self.levels.len() => "on the committee".into(),
            0 => format!("of the level {}", self.levels[0].title),
            _ => format!("of the level {} or above", self.levels[level].title),
        }
    }
}

impl Timetable {
    pub fn sits(&self, member: MemberId, session: SessionId) -> bool {
        self.committees[session].binary_search(&member).is_ok()
    }

    /// For each session, its candidates.
    pub fn rosters(&self) -> IndexVec<SessionId, Vec<CandidateId>> {
        let mut rosters: IndexVec<SessionId, Vec<_>> =
            self.committees.iter().map(|_| Vec::new()).collect();
        for (candidate, session) in self.sessions.iter_enumerated() {
            session.iter().for_each(|&session| rosters[session].push(candidate));
        }
        rosters
    }
}

impl Decisions for Timetable {
    fn distance(&self, other: &Self) -> f64 {
        self.sessions.distance(&other.sessions)
    }

    fn replay(&mut self, base: &Self, changed: &Self) {
        self.sessions.replay(&base.sessions, &changed.sessions);
        self.committees.replay(&base.committees, &changed.committees);
    }
}
