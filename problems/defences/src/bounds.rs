//! What can be proved of a department without its whole formula: by counting, by the zero-cost model, and by a
//! relaxation with stand-ins.

use std::time::Instant;

use index_vec::IndexVec;
use slotwright_common::{
    Cancellation, Cost, Found, Limit, Monitor, Outcome, Solution, Task, Work, count, some_of,
};
use slotwright_kit::maxsat::Formulate;
use slotwright_kit::single::Rules;
use slotwright_kit::solve_whole;
use slotwright_maxsat::{Backend, Configuration, Encodings, Strategy};

use crate::encode::zero::{self, Verdict};
use crate::model::{Candidate, Department, MemberId, SessionId, Timetable, strain};

/// The share of a task that the zero-cost model may take.
const ZERO_PART: f64 = 0.5;

impl Department {
    /// Sums that show that no timetable is valid.
    pub fn shortages(&self) -> Vec<String> {
        let places = |sessions: &mut dyn Iterator<Item = SessionId>| {
            sessions.map(|it| self.sessions[it].places).sum::<usize>()
        };
        let (mut sums, all) = (Vec::new(), places(&mut self.sessions.indices()));
        if all < self.candidates.len() {
            return vec![format!(
                "There are {} for {}",
                count(self.candidates.len(), "candidate"),
                count(all, "place")
            )];
        }
        for (member, load) in self.members.iter().zip(self.loads()) {
            let open = places(&mut self.sessions.indices().filter(|&it| member.can_attend(it)));
            sums.extend((open < load).then(|| {
                format!(
                    "{} supervises {load} candidates, and can attend sessions with {}",
                    member.name,
                    count(open, "place")
                )
            }));
        }
        for (id, session) in self.sessions.iter_enumerated() {
            let is_running = |&it: &SessionId| {
                it == id
                    || (self.overlap(id, it)
                        && self.sessions[it].clock.start <= session.clock.start)
            };
            for sessions in [vec![id], self.sessions.indices().filter(is_running).collect()] {
                let shortage = self.levels.iter().enumerate().find_map(|(at, level)| {
                    let able = self.members.iter().filter(|it| {
                        it.level <= at && sessions.iter().any(|&at| it.can_attend(at))
                    });
                    let (able, needed) = (able.count(), level.min * sessions.len());
                    let titles =
                        || some_of(&sessions.iter().map(|&it| self.title(it)).collect::<Vec<_>>());
                    (able < needed).then(|| {
                        format!(
                            "{}: the need is for {needed} {} at once, and {able} can attend",
                            titles(),
                            self.rank(at)
                        )
                    })
                });
                sums.extend(shortage.filter(|sum| !sums.contains(sum)));
            }
        }
        sums
    }

    /// What the duties cost if they are spread as evenly as the supervisors' loads and the levels allow.
    pub fn least_strain(&self) -> i64 {
        let most = self.sessions.iter().map(|it| it.places).max().unwrap_or(1);
        let mut duties: IndexVec<MemberId, usize> =
            self.loads().iter().map(|load| load.div_ceil(most)).collect();
        for (at, level) in self.levels.iter().enumerate() {
            let is_able = |&it: &MemberId| {
                self.members[it].level <= at
                    && self.members[it].unavailable.len() < self.sessions.len()
            };
            let able: Vec<MemberId> = self.members.indices().filter(is_able).collect();
            let mut missing = (level.min * self.sessions.len())
                .saturating_sub(able.iter().map(|&it| duties[it]).sum());
            for (fewest, &member) in
                (0..self.sessions.len()).flat_map(|fewest| able.iter().map(move |it| (fewest, it)))
            {
                let takes = usize::from(missing > 0 && duties[member] == fewest);
                (duties[member], missing) = (duties[member] + takes, missing - takes);
            }
        }
        duties.into_iter().map(strain).sum()
    }

    /// The relaxation of Dimitsas (2025): the fillers give way to stand-ins of every level, who are always free.
    pub fn with_stand_ins(&self) -> Self {
        let is_filler = self.fillers();
        let kept: Vec<MemberId> = self.members.indices().filter(|&it| !is_filler[it]).collect();
        let renumber =
            |member: &MemberId| MemberId::new(kept.partition_point(|other| other < member));
        let candidate = |it: &Candidate| Candidate {
            name: it.name.clone(),
            supervisor: renumber(&it.supervisor),
            opponents: it.opponents.iter().map(renumber).collect(),
        };
        Self {
            members: kept.iter().map(|&it| self.members[it].clone()).collect(),
            candidates: self.candidates.iter().map(candidate).collect(),
            has_stand_ins: true,
            ..self.clone()
        }
    }
}

/// Passes on a relaxation's bounds, but not its solutions.
struct BoundsOnly<'a> {
    monitor: &'a mut dyn Monitor,
    highest: Cost,
}

impl Monitor for BoundsOnly<'_> {
    fn cancellation(&self) -> Cancellation {
        self.monitor.cancellation()
    }

    fn improved(&mut self, _: Found) {}

    fn proved(&mut self, bound: Cost) {
        if bound > self.highest {
            self.highest = bound;
            self.monitor.proved(bound);
        }
    }

    fn incumbent(&self) -> Option<Cost> {
        self.monitor.incumbent()
    }

    fn memory(&self) -> usize {
        self.monitor.memory()
    }
}

/// Tries the zero-cost model, and then raises the bound by the relaxation.
pub fn prove(
    department: &Department,
    start: &Timetable,
    task: &Task,
    monitor: &mut dyn Monitor,
) -> Outcome {
    let started = Instant::now();
    let outcome = |timetable: &Timetable, bound, conflicts| {
        let found = Found {
            solution: Solution::pack(timetable),
            claimed: department.score(timetable).cost,
        };
        Outcome {
            bound: Some(bound),
            ..Outcome::new(found, Work { time: started.elapsed(), moves: 0, conflicts })
        }
    };
    let mut limit = Limit::new(task.budget.part(ZERO_PART), monitor.cancellation());
    let mut bounds = BoundsOnly { monitor, highest: Cost::new(0, department.least_strain()) };
    if bounds.highest == Cost::ZERO {
        match zero::search(department, bounds.memory(), &mut limit) {
            Verdict::Found(timetable) => return outcome(&timetable, Cost::ZERO, 0),
            Verdict::None => bounds.proved(Cost::new(0, 1)),
            Verdict::Unknown => {}
        }
    }
    let relaxed = department.with_stand_ins();
    let task = Task { budget: task.budget.less(started.elapsed(), limit.spent()), ..task.clone() };
    let configuration = Configuration {
        encodings: Encodings::AUTO,
        strategy: Strategy::Cores,
        backend: Backend::Cadical,
    };
    let work = solve_whole(
        &relaxed.whole(),
        configuration,
        (relaxed.blank(), Cost::new(1, 0)),
        &task,
        &mut bounds,
    )
    .work;
    outcome(start, bounds.highest, work.conflicts)
}
