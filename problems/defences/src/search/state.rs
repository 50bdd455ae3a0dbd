//! A timetable that is changed step by step, with a journal to take steps back.
//!
//! Between moves, every candidate is in a session with the supervisor, and nobody sits where they cannot or in two
//! places at once. Only the limits on places and committees may be broken.

use index_vec::{IndexVec, index_vec};
use slotwright_common::{Cost, Random};

use crate::model::{CandidateId, Department, MemberId, SessionId, Timetable, UNOPPOSED, strain};

/// An entry of the journal.
#[derive(Clone, Copy)]
enum Step {
    Seated(MemberId, SessionId),
    Unseated(MemberId, SessionId),
    /// A candidate has left this session for another.
    Moved(CandidateId, SessionId),
}

/// A bit for each pair of numbers.
struct Relation {
    width: usize,
    words: Vec<u64>,
}

impl Relation {
    fn new(rows: usize, width: usize, pairs: impl Iterator<Item = (usize, usize)>) -> Self {
        let mut words = vec![0; (rows * width).div_ceil(64)];
        pairs
            .map(|(row, column)| row * width + column)
            .for_each(|at| words[at / 64] |= 1 << (at % 64));
        Self { width, words }
    }

    #[inline(always)]
    fn holds(&self, row: usize, column: usize) -> bool {
        let at = row * self.width + column;
        self.words[at / 64] >> (at % 64) & 1 == 1
    }
}

pub struct State<'a> {
    pub department: &'a Department,
    pub sessions: IndexVec<CandidateId, SessionId>,
    /// The candidates of each session.
    pub rosters: IndexVec<SessionId, Vec<CandidateId>>,
    pub committees: IndexVec<SessionId, Vec<MemberId>>,
    /// The sessions in which each member sits.
    pub duties: IndexVec<MemberId, Vec<SessionId>>,
    /// For each candidate, how many possible opponents are on the committee. A candidate who needs
    /// no opponent counts as having one.
    pub opposed: IndexVec<CandidateId, u16>,
    /// For each session and level, the members of that level or above.
    seniors: Vec<u16>,
    /// Whether a candidate can be opposed by a member.
    opposes: Relation,
    /// Whether a member is unavailable for a session.
    is_away: Relation,
    /// Whether two sessions overlap in time.
    overlap: Relation,
    journal: Vec<Step>,
    pub cost: Cost,
    /// The work done so far.
    pub ticks: u64,
}

/// Adds an item to a sorted list. Lists are sorted so that taking a move back restores their order.
#[inline(always)]
fn insert<T: Ord + Copy>(list: &mut Vec<T>, item: T) {
    let mut carried = item;
    for other in list.iter_mut() {
        (*other, carried) = ((*other).min(carried), (*other).max(carried));
    }
    list.push(carried);
}

/// Takes an item out of a sorted list.
#[inline(always)]
fn remove<T: Ord + Copy>(list: &mut Vec<T>, item: T) {
    debug_assert!(list.contains(&item));
    for at in 1..list.len() {
        list[at - 1] = list[at - usize::from(list[at - 1] < item)];
    }
    list.pop();
}

impl<'a> State<'a> {
    /// Members and candidates keep their places of `start` as far as they can.
    pub fn new(department: &'a Department, start: &Timetable, random: &mut Random) -> Self {
        let mut state = Self::empty(department);
        for (session, committee) in start.committees.iter_enumerated() {
            for &member in committee {
                if state.can_sit(member, session) {
                    state.seat(member, session);
                }
            }
        }
        for (id, candidate) in department.candidates.iter_enumerated() {
            let supervisor = candidate.supervisor;
            let mut open: Vec<SessionId> =
                department.sessions.indices().filter(|&it| state.can_sit(supervisor, it)).collect();
            random.shuffle(&mut open);
            let demerit = |&it: &SessionId| {
                let is_full = state.rosters[it].len() >= department.sessions[it].places;
                (start.sessions[id] != Some(it), is_full, !state.sits(supervisor, it))
            };
            let session =
                open.into_iter().min_by_key(demerit).expect("a supervisor can attend some session");
            state.seat(supervisor, session);
            state.enter(id, session);
        }
        state.commit();
        state
    }

    fn empty(department: &'a Department) -> Self {
        let Department { candidates, members, sessions, levels, .. } = department;
        let opposes = candidates
            .iter()
            .enumerate()
            .flat_map(|(at, it)| it.opponents.iter().map(move |by| (at, by.index())));
        let is_away = members
            .iter()
            .enumerate()
            .flat_map(|(at, it)| it.unavailable.iter().map(move |from| (at, from.index())));
        let pairs = sessions.indices().flat_map(|a| sessions.indices().map(move |b| (a, b)));
        let overlap =
            pairs.filter(|&(a, b)| department.overlap(a, b)).map(|(a, b)| (a.index(), b.index()));
        Self {
            department,
            sessions: index_vec![SessionId::new(0); candidates.len()],
            rosters: index_vec![Vec::new(); sessions.len()],
            committees: index_vec![Vec::new(); sessions.len()],
            duties: index_vec![Vec::new(); members.len()],
            opposed: index_vec![0; candidates.len()],
            seniors: vec![0; sessions.len() * levels.len()],
            opposes: Relation::new(candidates.len(), members.len(), opposes),
            is_away: Relation::new(members.len(), sessions.len(), is_away),
            overlap: Relation::new(sessions.len(), sessions.len(), overlap),
            journal: Vec::new(),
            cost: Cost::new(
                levels.iter().map(|it| it.deviation(0) * sessions.len() as i64).sum(),
                0,
            ),
            ticks: 0,
        }
    }

    #[inline(always)]
    pub fn sits(&self, member: MemberId, session: SessionId) -> bool {
        self.duties[member].contains(&session)
    }

    /// Whether a member is available for a session, and sits in no other one at that time.
    #[inline(always)]
    pub fn can_sit(&self, member: MemberId, session: SessionId) -> bool {
        !self.is_away.holds(member.index(), session.index())
            && self.duties[member]
                .iter()
                .all(|other| !self.overlap.holds(session.index(), other.index()))
    }

    /// One of the candidates whom a member supervises in a session, if there is any.
    #[inline(always)]
    pub fn supervised(&self, member: MemberId, session: SessionId) -> Option<CandidateId> {
        self.rosters[session]
            .iter()
            .copied()
            .find(|&it| self.department.candidates[it].supervisor == member)
    }

    /// Whether a session has a part in any cost, hard or soft.
    pub fn is_troubled(&self, session: SessionId) -> bool {
        let (levels, roster) = (&self.department.levels, &self.rosters[session]);
        let mut counts = levels.iter().zip(&self.seniors[session.index() * levels.len()..]);
        roster.len() > self.department.sessions[session].places
            || counts.any(|(level, &count)| level.deviation(count.into()) > 0)
            || roster.iter().any(|&it| self.opposed[it] == 0)
            || self.committees[session].iter().any(|&it| self.duties[it].len() > 1)
    }

    /// Estimates how many more candidates would lack an opponent if a member moved to another
    /// session and took their own candidates along.
    #[inline(always)]
    pub fn exposure(&self, member: MemberId, from: SessionId, to: SessionId) -> i64 {
        let mut exposed = 0;
        for &candidate in &self.rosters[from] {
            let (person, opposed) =
                (&self.department.candidates[candidate], self.opposed[candidate]);
            if person.supervisor == member && !person.opponents.is_empty() {
                let is_opposed = self.committees[to]
                    .iter()
                    .any(|it| self.opposes.holds(candidate.index(), it.index()));
                exposed += i64::from(opposed > 0) - i64::from(is_opposed);
            } else {
                exposed += i64::from(
                    opposed == 1 && self.opposes.holds(candidate.index(), member.index()),
                );
            }
        }
        let is_helped = |it: &&CandidateId| {
            self.opposed[**it] == 0 && self.opposes.holds(it.index(), member.index())
        };
        exposed - self.rosters[to].iter().filter(is_helped).count() as i64
    }

    /// Adds a member to a session's committee, unless they are on it already.
    #[inline(always)]
    pub fn seat(&mut self, member: MemberId, session: SessionId) {
        if !self.sits(member, session) {
            debug_assert!(self.can_sit(member, session));
            self.journal.push(Step::Seated(member, session));
            self.account(member, session, 1);
        }
    }

    /// Takes a member off a committee that they are on.
    #[inline(always)]
    pub fn unseat(&mut self, member: MemberId, session: SessionId) {
        self.journal.push(Step::Unseated(member, session));
        self.account(member, session, -1);
    }

    /// Moves a candidate to another session. The caller has to seat the supervisor there.
    pub fn shift(&mut self, candidate: CandidateId, to: SessionId) {
        self.journal.push(Step::Moved(candidate, self.sessions[candidate]));
        self.leave(candidate);
        self.enter(candidate, to);
    }

    /// Adds a member to a committee (`change` 1) or takes them off (-1), and updates the cost.
    /// The moves call it from dozens of places, which are slow to compile if it is inlined.
    #[inline(never)]
    fn account(&mut self, member: MemberId, session: SessionId, change: i16) {
        self.cost.soft -= strain(self.duties[member].len());
        if change > 0 {
            insert(&mut self.duties[member], session);
            insert(&mut self.committees[session], member);
        } else {
            remove(&mut self.duties[member], session);
            remove(&mut self.committees[session], member);
        }
        self.cost.soft += strain(self.duties[member].len());
        let levels = &self.department.levels;
        let counts = levels.iter().zip(&mut self.seniors[session.index() * levels.len()..]);
        for (level, count) in counts.skip(self.department.members[member].level) {
            self.cost.hard -= level.deviation((*count).into());
            *count = count.wrapping_add_signed(change);
            self.cost.hard += level.deviation((*count).into());
        }
        for &candidate in &self.rosters[session] {
            if self.opposes.holds(candidate.index(), member.index()) {
                let before = self.opposed[candidate];
                self.opposed[candidate] = before.wrapping_add_signed(change);
                self.cost.soft +=
                    UNOPPOSED * (i64::from(self.opposed[candidate] == 0) - i64::from(before == 0));
            }
        }
        self.ticks += 4;
    }

    /// What the cost would fall by if the candidate left their session.
    #[inline(always)]
    fn marginal_cost(&self, candidate: CandidateId) -> Cost {
        let session = self.sessions[candidate];
        let is_overfull = self.rosters[session].len() > self.department.sessions[session].places;
        Cost::new(is_overfull.into(), UNOPPOSED * i64::from(self.opposed[candidate] == 0))
    }

    #[inline(always)]
    fn enter(&mut self, candidate: CandidateId, session: SessionId) {
        let present = self.committees[session]
            .iter()
            .filter(|it| self.opposes.holds(candidate.index(), it.index()));
        self.opposed[candidate] = present.count() as u16
            + u16::from(self.department.candidates[candidate].opponents.is_empty());
        self.sessions[candidate] = session;
        insert(&mut self.rosters[session], candidate);
        self.cost += self.marginal_cost(candidate);
        self.ticks += 4;
    }

    #[inline(always)]
    fn leave(&mut self, candidate: CandidateId) {
        self.cost = self.cost - self.marginal_cost(candidate);
        remove(&mut self.rosters[self.sessions[candidate]], candidate);
    }

    #[inline(always)]
    pub fn commit(&mut self) {
        debug_assert!(self.journal.iter().all(|&step| self.leaves_candidates_supervised(step)));
        self.journal.clear();
    }

    /// Whether the candidates whom a step concerns are with their supervisors.
    fn leaves_candidates_supervised(&self, step: Step) -> bool {
        match step {
            Step::Seated(..) => true,
            Step::Unseated(member, session) => {
                self.sits(member, session) || self.supervised(member, session).is_none()
            }
            Step::Moved(candidate, _) => self
                .sits(self.department.candidates[candidate].supervisor, self.sessions[candidate]),
        }
    }

    #[inline(always)]
    pub fn undo(&mut self) {
        while let Some(step) = self.journal.pop() {
            match step {
                Step::Seated(member, session) => self.account(member, session, -1),
                Step::Unseated(member, session) => self.account(member, session, 1),
                Step::Moved(candidate, from) => {
                    self.leave(candidate);
                    self.enter(candidate, from);
                }
            }
        }
    }
}
