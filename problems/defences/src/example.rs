//! A made-up department of any size, built around a valid timetable.
//!
//! Its proportions are those that Dimitsas (2025) reports. With an odd seed it has enough faculty, and that
//! timetable costs nothing. With an even one it is short of staff.

use std::ops::RangeInclusive;

use index_vec::IndexVec;
use jiff::ToSpan;
use jiff::civil::{Date, Weekday, date};
use slotwright_common::{Clock, Minute, Random};

use crate::model::{
    Candidate, Department, Level, MOST_MEMBERS, Member, MemberId, Session, SessionId, Timetable,
};

pub const SIZES: RangeInclusive<usize> = 10..=2000;
const TYPICAL_SIZE: usize = 60;
const PLACES: usize = 10;
/// The share of the places that are taken.
const LOAD: f64 = 0.97;
/// The mean number of members in a field, and the share of the candidates for whom no opponents are named.
const FIELD: usize = 15;
const WITHOUT_OPPONENTS: f64 = 0.1;
const FIRST_DAY: Date = date(2027, 6, 14);
/// The hours at which sessions start and end.
const HOURS: [(u16, u16); 2] = [(9, 13), (14, 18)];
/// For each level: its title, its limits, and the most of it that the timetable seats in a session.
const LEVELS: [(&str, usize, usize, usize); 3] = [
    ("Professor", 1, MOST_MEMBERS, 2),
    ("Associate professor", 3, MOST_MEMBERS, 3),
    ("Lecturer", 7, 10, 5),
];
/// The members for each seat of that timetable, where there is enough faculty.
const AMPLE_STAFFING: f64 = 1.16;
/// The members for each seat where there is not.
const SCANT_STAFFING: f64 = 0.47;

/// The department, and that timetable.
pub fn department(size: Option<usize>, seed: u64) -> (Department, Timetable) {
    let (size, random) = (size.unwrap_or(TYPICAL_SIZE), &mut Random::new(seed));
    let count = (size as f64 / LOAD / PLACES as f64).ceil() as usize;
    let rooms = (count / 12).clamp(1, 6);
    let mut department = Department {
        id: format!("Example-{size}-{seed}"),
        sessions: sessions(count, rooms),
        levels: LEVELS
            .iter()
            .map(|&(title, min, max, _)| Level { title: title.into(), min, max })
            .collect(),
        ..Department::default()
    };
    let committees = staff(
        &mut department,
        rooms,
        if seed % 2 == 1 { AMPLE_STAFFING } else { SCANT_STAFFING },
        random,
    );
    let mut places: Vec<SessionId> = (0..size).map(|at| SessionId::new(at % count)).collect();
    random.shuffle(&mut places);
    let supervisors: Vec<Vec<MemberId>> = committees
        .iter()
        .map(|all| (0..4 + random.below(3)).filter_map(|_| random.pick(all)).collect())
        .collect();
    let fields = fields(&department, &committees, random);
    for (number, &session) in (1..).zip(&places) {
        let supervisor =
            random.pick(&supervisors[session.index()]).expect("a committee has members");
        let is_colleague = |it: &MemberId| *it != supervisor && fields[*it] == fields[supervisor];
        let colleagues: Vec<MemberId> = fields.indices().filter(is_colleague).collect();
        let present: Vec<MemberId> =
            committees[session].iter().copied().filter(is_colleague).collect();
        let mut opponents =
            Vec::from_iter(random.pick(&present).filter(|_| !random.chance(WITHOUT_OPPONENTS)));
        for _ in 0..opponents.len() * (1 + random.below(5)) {
            opponents.extend(random.pick(&colleagues));
        }
        opponents.sort_unstable();
        opponents.dedup();
        department.candidates.push(Candidate {
            name: format!("Candidate {number}"),
            supervisor,
            opponents,
        });
    }
    (department, Timetable { sessions: places.into_iter().map(Some).collect(), committees })
}

/// Each member's field of research, which is where opponents come from. A committee's members share two fields.
fn fields(
    department: &Department,
    committees: &IndexVec<SessionId, Vec<MemberId>>,
    random: &mut Random,
) -> IndexVec<MemberId, usize> {
    let count = department.members.len().div_ceil(FIELD);
    let mut fields: IndexVec<MemberId, usize> =
        department.members.iter().map(|_| random.below(count)).collect();
    for committee in committees {
        let own = [(); 2].map(|()| random.below(count));
        committee.iter().enumerate().for_each(|(seat, &member)| fields[member] = own[seat % 2]);
    }
    fields
}

fn sessions(count: usize, rooms: usize) -> IndexVec<SessionId, Session> {
    let days = FIRST_DAY
        .series(1.day())
        .filter(|it| ![Weekday::Saturday, Weekday::Sunday].contains(&it.weekday()));
    let times = days.flat_map(|day| {
        HOURS.into_iter().flat_map(move |hours| (1..=rooms).map(move |room| (day, hours, room)))
    });
    let session = |(number, (day, (from, to), room)): (usize, (Date, (u16, u16), usize))| Session {
        name: format!("S{number}"),
        day: day.to_string(),
        clock: Clock { start: Minute(60 * from), end: Minute(60 * to) },
        room: Some(format!("Room {room}")),
        places: PLACES,
    };
    (1..=count).zip(times).map(session).collect()
}

/// Adds the faculty, and returns the committees. Each level's members take their turns.
fn staff(
    department: &mut Department,
    rooms: usize,
    staffing: f64,
    random: &mut Random,
) -> IndexVec<SessionId, Vec<MemberId>> {
    let mut committees: IndexVec<SessionId, Vec<MemberId>> =
        department.sessions.iter().map(|_| Vec::new()).collect();
    for (level, (.., seats)) in LEVELS.into_iter().enumerate() {
        let count = (staffing * (seats * committees.len()) as f64).ceil() as usize;
        let mut members: Vec<MemberId> = (0..count.max(seats * rooms))
            .map(|_| {
                let name = format!("Examiner {}", department.members.len() + 1);
                department.members.push(Member { name, level, unavailable: Vec::new() })
            })
            .collect();
        random.shuffle(&mut members);
        let mut turns = members.iter().cycle();
        for committee in &mut committees {
            committee.extend(turns.by_ref().take(seats - random.below(2)));
            committee.sort_unstable();
        }
    }
    let sessions = &department.sessions;
    for (id, member) in department.members.iter_mut_enumerated() {
        let day = &sessions.raw[random.below(sessions.len())].day;
        let away: Vec<SessionId> =
            sessions.indices().filter(|&it| sessions[it].day == *day).collect();
        if random.chance(0.4) && away.iter().all(|&it| !committees[it].contains(&id)) {
            member.unavailable = away;
        }
    }
    committees
}
