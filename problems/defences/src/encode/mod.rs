//! A department as a formula.

mod parts;
mod seats;
mod symmetry;
pub mod zero;

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

use slotwright_common::{Demand, Random, count, some_of};
use slotwright_kit::single::{Choices, Encode, Rules, Shortfall, all_placed};
use slotwright_maxsat::{Encodings, Formula, Lit};

use self::seats::{Seats, Variables};
use crate::evaluate::Breach;
use crate::model::{Department, MemberId, SessionId, Timetable, UNOPPOSED, strain};
use crate::present;

/// For each freed session, so many members who sit nowhere may join as well.
const NEWCOMERS: usize = 4;

/// Limits on a committee's members of some levels.
struct Band {
    levels: RangeInclusive<usize>,
    min: i64,
    max: i64,
}

impl Department {
    /// About how many literals the limits of all committees take. They are most of the zero-cost model.
    pub fn committees_size(&self) -> usize {
        60 * self.sessions.len() * self.members.len() * self.levels.len()
    }

    /// With stand-ins, a committee only has to leave room for those that its senior levels need.
    fn bands(&self) -> Vec<Band> {
        let mut bands = Vec::new();
        for (last, level) in self.levels.iter().enumerate() {
            let (min, max) = (level.min as i64, level.max as i64);
            bands.push(Band {
                levels: 0..=last,
                min: if self.has_stand_ins { 0 } else { min },
                max,
            });
            for (senior, it) in
                self.levels[..last].iter().enumerate().filter(|_| self.has_stand_ins)
            {
                bands.push(Band { levels: senior + 1..=last, min: 0, max: max - it.min as i64 });
            }
        }
        bands
    }

    /// For each band of a session its last level, and the steps by which it is broken.
    fn committee(
        &self,
        session: SessionId,
        seats: &Seats,
        most: i64,
        encodings: Encodings,
        formula: &mut Formula,
    ) -> Vec<(usize, Vec<Lit>)> {
        let of_band = |Band { levels, min, max }| {
            let members = seats.by_session[session]
                .iter()
                .filter(|(it, _)| levels.contains(&self.members[*it].level));
            let members: Vec<Lit> = members.map(|&(_, lit)| lit).collect();
            (*levels.end(), formula.deviation(&members, min..=max, most, encodings.other))
        };
        self.bands().into_iter().map(of_band).collect()
    }

    /// The demands are for each candidate's session, each member's absences, and each session's places and levels.
    fn demand_of_member(&self, member: MemberId) -> usize {
        self.candidates.len() + member.index()
    }

    /// That of its places. Those of its levels follow.
    fn demand_of_session(&self, session: SessionId) -> usize {
        self.candidates.len() + self.members.len() + session.index() * (1 + self.levels.len())
    }
}

impl Encode for Department {
    type Choices = Variables;

    const NEIGHBOURHOODS: &'static [&'static str] = &["sessions", "related sessions"];

    fn formula_size(&self) -> usize {
        let of_session = 8 * self.members.len() * self.sessions.len() + 130 * self.candidates.len();
        self.committees_size() + self.sessions.len() * of_session
    }

    fn open_all(&self, encodings: Encodings, formula: &mut Formula) -> Variables {
        let places = self.candidates.iter().map(|_| self.sessions.indices().collect());
        let everyone =
            self.sessions.indices().map(|session| (session, self.members.indices().collect()));
        Variables {
            sessions: Choices::all(places, encodings, formula),
            seats: Seats::new(self, &self.blank(), everyone, formula),
        }
    }

    /// The candidates of some sessions move among them. Their committees are chosen again from their members,
    /// those candidates' supervisors and opponents, and a few who sit nowhere.
    fn open_part(
        &self,
        kind: usize,
        difficulty: f64,
        timetable: &Timetable,
        random: &mut Random,
        formula: &mut Formula,
    ) -> Option<Variables> {
        let freed = self.freed_sessions(kind, difficulty, timetable, random);
        let unplaced = timetable.sessions.position(Option::is_none);
        let placed = timetable
            .sessions
            .indices()
            .filter(|&it| timetable.sessions[it].is_some_and(|at| freed.contains(&at)));
        let candidates: Vec<_> = placed.chain(unplaced).collect();
        let busy: BTreeSet<MemberId> = timetable.committees.iter().flatten().copied().collect();
        let mut idle: Vec<MemberId> =
            self.members.indices().filter(|it| !busy.contains(it)).collect();
        random.shuffle(&mut idle);
        let mut members: BTreeSet<MemberId> =
            idle.into_iter().take(NEWCOMERS * freed.len()).collect();
        members.extend(freed.iter().flat_map(|&session| &timetable.committees[session]));
        members.extend(
            candidates
                .iter()
                .map(|&it| &self.candidates[it])
                .flat_map(|it| it.opponents.iter().chain([&it.supervisor])),
        );
        let places =
            candidates.into_iter().map(|it| (it, freed.iter().copied().collect())).collect();
        let committees = freed.iter().map(|&session| (session, members.iter().copied().collect()));
        Some(Variables {
            sessions: Choices::new(&timetable.sessions, places, formula),
            seats: Seats::new(self, timetable, committees, formula),
        })
    }

    fn demands(&self, timetable: &Timetable) -> Vec<(Demand, bool)> {
        let mut demands = all_placed(&timetable.sessions, |it| self.candidates[it].name.clone());
        let mut add =
            |source, about, text: String| demands.push((Demand::new(source, about, text), true));
        for member in &self.members {
            let sessions: Vec<String> =
                member.unavailable.iter().map(|&it| self.title(it)).collect();
            add("Faculty", member.name.clone(), format!("cannot attend {}", some_of(&sessions)));
        }
        for (id, session) in self.sessions.iter_enumerated() {
            add(
                "Sessions",
                self.title(id),
                format!("takes at most {}", count(session.places, "candidate")),
            );
            for (at, level) in self.levels.iter().enumerate() {
                add(
                    "Levels",
                    self.title(id),
                    format!("needs {} {}", present::limits(level), self.rank(at)),
                );
            }
        }
        for breach in self.breaches(timetable) {
            let broken = match breach {
                Breach::Unavailable(member, _) => self.demand_of_member(member),
                Breach::Overfull { session, .. } => self.demand_of_session(session),
                Breach::Committee { session, level, .. } => {
                    self.demand_of_session(session) + 1 + level
                }
                _ => continue,
            };
            demands[broken].1 = false;
        }
        demands
    }

    fn require(
        &self,
        Variables { sessions, seats }: &Variables,
        encodings: Encodings,
        formula: &mut Formula,
    ) -> Vec<Shortfall> {
        /// A neighbourhood can mend so much of each limit.
        const MOST_STEPS: i64 = 3;
        let (mut shortfalls, mut rosters) =
            (sessions.unplaced(formula), BTreeMap::<SessionId, Vec<Lit>>::new());
        for &candidate in sessions.open() {
            for &(session, lit) in sessions.of(candidate) {
                formula.clause([!lit, seats.of(self.candidates[candidate].supervisor, session)]);
                rosters.entry(session).or_default().push(lit);
            }
        }
        let mut add = |demand, steps: Vec<Lit>| {
            shortfalls.extend(steps.into_iter().map(|lit| Shortfall { demand, lit }))
        };
        let overlaps: Vec<_> = (seats.open.iter())
            .flat_map(|&a| {
                self.sessions.indices().filter(move |&b| self.overlap(a, b)).map(move |b| (a, b))
            })
            .filter(|(a, b)| a < b || !seats.open.contains(b))
            .collect();
        for member in seats.open_members() {
            overlaps
                .iter()
                .for_each(|&(a, b)| formula.clause([!seats.of(member, a), !seats.of(member, b)]));
            add(
                self.demand_of_member(member),
                self.members[member].unavailable.iter().map(|&it| seats.of(member, it)).collect(),
            );
        }
        for (session, roster) in
            seats.open.iter().map(|&it| (it, rosters.remove(&it).unwrap_or_default()))
        {
            let (first, places) =
                (self.demand_of_session(session), self.sessions[session].places as i64);
            add(first, formula.deviation(&roster, 0..=places, MOST_STEPS, encodings.other));
            for (level, steps) in self.committee(session, seats, MOST_STEPS, encodings, formula) {
                add(first + 1 + level, steps);
            }
        }
        shortfalls
    }

    /// Candidates with the same opponents share the gate that says whether one of those sits in a session.
    fn price(
        &self,
        Variables { sessions, seats }: &Variables,
        encodings: Encodings,
        formula: &mut Formula,
    ) {
        for member in seats.open_members() {
            let (duties, mark) = (seats.duties(member), formula.open_soft_rule());
            formula.concern([member.index()]);
            let count = formula.count(&duties, duties.len() as i64, encodings.other);
            for least in 2..=duties.len() {
                formula.penalise(
                    count.at_least(least as i64),
                    (strain(least) - strain(least - 1)) as u128,
                );
            }
            formula.close_soft_rule(mark);
        }
        let mut gates = BTreeMap::new();
        for (id, candidate) in sessions.open().iter().map(|&id| (id, &self.candidates[id])) {
            let mut unopposed = Vec::new();
            for &(session, lit) in
                sessions.of(id).iter().filter(|_| !candidate.opponents.is_empty())
            {
                let present =
                    || formula.any(candidate.opponents.iter().map(|&it| seats.of(it, session)));
                let is_opposed =
                    *gates.entry((&candidate.opponents, session)).or_insert_with(present);
                unopposed.push(formula.all([lit, !is_opposed]));
            }
            formula.concern([candidate.supervisor.index()]);
            let is_unopposed = formula.any(unopposed);
            formula.penalise(is_unopposed, UNOPPOSED as u128);
        }
    }

    fn break_symmetries(&self, variables: &Variables, encodings: Encodings, formula: &mut Formula) {
        symmetry::order_candidates(self, &variables.sessions, formula);
        symmetry::order_fillers(self, &variables.seats, encodings, formula);
        symmetry::order_sessions(self, &variables.seats, formula);
    }
}
