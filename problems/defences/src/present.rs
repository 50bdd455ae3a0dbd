//! A timetable in people's terms: each session with its committee and candidates, and a list of the
//! defences.
//!
//! Sessions with the same day and times share a slot, so parallel sessions stand side by side.

use std::collections::BTreeSet;

use index_vec::IndexVec;
use slotwright_common::{
    Agenda, Clock, Dates, Entry, Fault, Field, Layout, Mark, Owner, Period, Role, RoleKind, Slot,
    Table, count,
};
use slotwright_kit::single::Rules;

use crate::evaluate::{Breach, Point};
use crate::model::{CandidateId, Department, Level, MOST_MEMBERS, SessionId, Timetable};

/// The names of the roles. The owners are in this order, so a member's number is also their index as an owner.
pub const ROLES: [&str; 3] = ["Examiner", "Candidate", "Room"];
pub const EXAMINER: usize = 0;
pub const CANDIDATE: usize = 1;
pub const ROOM: usize = 2;

struct View<'a> {
    department: &'a Department,
    timetable: &'a Timetable,
    rooms: Vec<&'a String>,
    /// The slot of each session.
    slots: IndexVec<SessionId, usize>,
}

pub fn agenda(department: &Department, timetable: &Timetable) -> Agenda {
    let mut agenda = Agenda {
        title: department.id.clone(),
        cost: department.score(timetable).cost,
        roles: vec![
            Role::new(ROLES[EXAMINER], RoleKind::Examiner),
            Role::new(ROLES[CANDIDATE], RoleKind::Other),
            Role::new(ROLES[ROOM], RoleKind::Room),
        ],
        entry_header: "Session",
        fields: &[Field::Date, Field::Starts, Field::Ends],
        layout: Layout::Programme,
        ..Agenda::default()
    };
    let rooms = BTreeSet::from_iter(department.sessions.iter().flat_map(|it| &it.room));
    let view = View {
        department,
        timetable,
        rooms: rooms.into_iter().collect(),
        slots: lay_out(department, &mut agenda),
    };
    let names = (department.members.iter().map(|it| (EXAMINER, &it.name)))
        .chain(department.candidates.iter().map(|it| (CANDIDATE, &it.name)))
        .chain(view.rooms.iter().map(|&room| (ROOM, room)));
    agenda.owners = names.map(|(role, name)| Owner { name: name.clone(), role }).collect();
    agenda.entries = timetable
        .rosters()
        .iter_enumerated()
        .map(|(id, roster)| view.entry(id, roster, &agenda))
        .collect();
    agenda.faults =
        department.breaches(timetable).into_iter().map(|breach| view.fault(breach)).collect();
    agenda.lists.push(view.defences());
    agenda
}

/// Gives the agenda a day for each date and a period for each start and end. Returns each session's slot.
fn lay_out(department: &Department, agenda: &mut Agenda) -> IndexVec<SessionId, usize> {
    let times =
        BTreeSet::from_iter(department.sessions.iter().map(|it| (it.clock.start, it.clock.end)));
    let period = |&(start, end)| {
        let is_alone = times.iter().filter(|(other, _)| *other == start).count() == 1;
        Period {
            name: if is_alone { start.to_string() } else { Clock { start, end }.to_string() },
            pause: None,
        }
    };
    agenda.periods = times.iter().map(period).collect();
    let mut slots = IndexVec::new();
    for session in &department.sessions {
        if agenda.days.last() != Some(&session.day) {
            agenda.days.push(session.day.clone());
        }
        let (day, period) = (
            agenda.days.len() - 1,
            times.range(..(session.clock.start, session.clock.end)).count(),
        );
        if agenda.slots.last().is_none_or(|last| (last.day, last.period) != (day, period)) {
            agenda.slots.push(Slot::new(day, period, Some(session.clock)));
        }
        slots.push(agenda.slots.len() - 1);
    }
    // A session's day is a date in ISO form, or else a mere name.
    agenda.dates = Dates::Once(agenda.days.iter().map(|day| day.parse().ok()).collect());
    slots
}

/// Puts a level's limits into words: `from 7 to 10`.
pub fn limits(&Level { min, max, .. }: &Level) -> String {
    match (min, max) {
        (_, MOST_MEMBERS) => format!("at least {min}"),
        (0, _) => format!("at most {max}"),
        _ if min == max => min.to_string(),
        _ => format!("from {min} to {max}"),
    }
}

impl View<'_> {
    fn owner(&self, candidate: CandidateId) -> usize {
        self.department.members.len() + candidate.index()
    }

    fn entry(&self, id: SessionId, roster: &[CandidateId], agenda: &Agenda) -> Entry {
        let (session, first_room) =
            (&self.department.sessions[id], agenda.owners.len() - self.rooms.len());
        let room = session.room.iter().flat_map(|room| self.rooms.binary_search(&room));
        let owners: [Vec<usize>; 3] = [
            self.timetable.committees[id].iter().map(|member| member.index()).collect(),
            roster.iter().map(|&candidate| self.owner(candidate)).collect(),
            room.map(|room| first_room + room).collect(),
        ];
        Entry {
            subject: session.name.clone(),
            names: owners
                .iter()
                .map(|role| role.iter().map(|&it| agenda.owners[it].name.clone()).collect())
                .collect(),
            briefs: owners.iter().flatten().map(|_| session.name.clone()).collect(),
            owners: owners.concat(),
            ..Entry::single(session.name.clone(), self.department.title(id), Some(self.slots[id]))
        }
    }

    /// Makes the list of defences, with a row for each candidate in the order of the sessions.
    fn defences(&self) -> Table {
        let Department { candidates, members, sessions, .. } = self.department;
        let row = |id: CandidateId| {
            let (candidate, session) = (&candidates[id], self.timetable.sessions[id]);
            let present = candidate
                .opponents
                .iter()
                .filter(|&&it| session.is_some_and(|at| self.timetable.sits(it, at)));
            let opponents = present.map(|&it| &*members[it].name).collect::<Vec<_>>().join(", ");
            let [session, day, time, room] =
                session.map(|it| &sessions[it]).map_or_else(Default::default, |it| {
                    [
                        it.name.clone(),
                        it.day.clone(),
                        it.clock.to_string(),
                        it.room.clone().unwrap_or_default(),
                    ]
                });
            vec![
                candidate.name.clone(),
                members[candidate.supervisor].name.clone(),
                opponents,
                session,
                day,
                time,
                room,
            ]
        };
        let mut order: Vec<CandidateId> = candidates.indices().collect();
        order.sort_by_key(|&id| (self.timetable.sessions[id], candidates[id].supervisor));
        let headers =
            ["Candidate", "Supervisor", "Opponents present", "Session", "Date", "Time", "Room"];
        Table::new("Defences", &headers, order.into_iter().map(row).collect())
    }

    fn fault(&self, breach: Breach) -> Fault {
        let department = self.department;
        let (owner, who) = match breach.point() {
            Point::Candidate(it) => (Some(self.owner(it)), department.candidates[it].name.clone()),
            Point::Member(it) => (Some(it.index()), department.members[it].name.clone()),
            Point::Session(it) => (None, department.title(it)),
        };
        let (what, sessions) = match breach {
            Breach::Unplaced(_) => ("has no session".into(), vec![]),
            Breach::Unsupervised(it, at) => {
                let supervisor = &department.members[department.candidates[it].supervisor].name;
                (
                    format!("is in {} without the supervisor, {supervisor}", department.title(at)),
                    vec![at],
                )
            }
            Breach::Overfull { session: at, candidates } => (
                format!(
                    "has {} for {}",
                    count(candidates, "candidate"),
                    count(department.sessions[at].places, "place")
                ),
                vec![],
            ),
            Breach::Overlap(_, [a, b]) => (
                format!("sits in {} and {} at once", department.title(a), department.title(b)),
                vec![a, b],
            ),
            Breach::Unavailable(_, at) => {
                (format!("sits in {}, but cannot attend it", department.title(at)), vec![at])
            }
            Breach::Committee { level, members, .. } => (
                format!(
                    "needs {} {}, and has {members}",
                    limits(&department.levels[level]),
                    department.rank(level)
                ),
                vec![],
            ),
            Breach::Duties { duties, .. } => (format!("sits in {duties} sessions"), vec![]),
            Breach::Unopposed(_, at) => {
                (format!("has no opponent in {}", department.title(at)), vec![at])
            }
        };
        let (rule, cost) = department.charge(breach);
        Fault {
            owners: owner.into_iter().collect(),
            marks: sessions
                .into_iter()
                .filter_map(|at| Some(Mark { owner: owner?, slot: self.slots[at] }))
                .collect(),
            ..rule.fault(cost, format!("{who} {what}"))
        }
    }
}
