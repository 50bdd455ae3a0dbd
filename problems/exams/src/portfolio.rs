//! The ways in which an exam session is searched, and when.
//!
//! Short coolings of the whole session come first. The long one is a task for each component, beside the
//! exact search. Each such task is a patch, of which the coordinator keeps the components that gain.

use std::cmp::Reverse;

use slotwright_anneal::walk;
use slotwright_common::{
    Member, Monitor, Muted, Outcome, Random, Scope, Span, Start, Strategy, Task, count, some_of,
    titled,
};
use slotwright_kit::single::{self, Coolings, Count};
use slotwright_kit::{ANNEAL, EXACT, LNS, MAXSAT, QUBO};

use crate::model::{ExamId, Session, Timetable};
use crate::search::Search;
use crate::{branch, qubo};

/// The exams from which a set that all conflict is looked for.
const CLIQUE_SEEDS: usize = 100;

impl single::Search for Session {
    const ENGINES: &'static [&'static str] = &[ANNEAL, MAXSAT, LNS, EXACT, QUBO];
    const PORTFOLIO: &'static [(&'static str, f64)] = &[
        (ANNEAL, 93.0),
        (EXACT, 6.0),
        (LNS, 1.0),
        ("auto-auto/boosted/cadical", 0.0),
        (QUBO, 0.0),
        (Strategy::OUTSIDE, 25.0),
    ];
    const COOLINGS: Coolings = Coolings { short: 0.04, polish: 0.01, warm: 0.3 };

    fn count(&self) -> Option<Count> {
        let periods = self.periods.len();
        let student = self.students.iter().find(|student| student.exams.len() > periods);
        let exams =
            student.map(|it| it.exams[..=periods].to_vec()).or_else(|| self.clique(periods + 1))?;
        let too_few = format!("and the session has {}", count(periods, "period"));
        let sum = match student {
            Some(it) => {
                format!("{} sits {} exams, {too_few}", titled("Student", &it.name), it.exams.len())
            }
            None => {
                let names: Vec<String> = exams.iter().map(|&exam| self.title(exam)).collect();
                format!(
                    "Any two of {} exams share a student ({}), {too_few}",
                    exams.len(),
                    some_of(&names)
                )
            }
        };
        Some(Count { sums: vec![sum], demands: exams.iter().map(|exam| exam.index()).collect() })
    }

    fn bound(&self) -> i64 {
        branch::student_bound(
            self.periods.len(),
            self.students.iter().map(|it| (it.exams.len(), 1)),
        )
    }

    /// Each bundle of components is cooled apart. Each gets time for its conflicts.
    fn long_stage(&self, cooling: Member, mut others: Vec<Member>) -> Vec<Member> {
        let presolved = self.presolved();
        let has_small = presolved.components.iter().any(|exams| branch::suits(self, exams));
        others.retain(|member| has_small || member.strategy.engine != EXACT);
        let size = |exams: &[ExamId]| {
            exams.iter().map(|&it| self.conflicts[it].len()).sum::<usize>() as f64
        };
        let sizes: Vec<f64> = presolved.bundles().map(size).collect();
        let of_bundle = |at: usize| {
            let strategy =
                Strategy { scope: Scope::Subproblem(at - 1), ..cooling.strategy.clone() };
            Member::new(strategy, cooling.share * sizes[at] / sizes[0], Start::Patch, Span::Share)
        };
        let coolings =
            if sizes.len() > 2 { (1..sizes.len()).map(of_bundle).collect() } else { vec![cooling] };
        [coolings, others].concat()
    }

    fn run(
        &self,
        start: Timetable,
        task: &Task,
        monitor: &mut dyn Monitor,
    ) -> Result<Outcome, String> {
        let Strategy { engine, preset, scope, .. } = &task.strategy;
        let bundle = match scope {
            Scope::Whole => 0,
            Scope::Subproblem(index) => index + 1,
        };
        let part = || self.presolved().part(self, bundle);
        match engine.as_str() {
            EXACT => Ok(branch::prove(self, start, task, monitor)),
            QUBO => Ok(qubo::run(self, &start, task, monitor)),
            ANNEAL if let Some(part) = part() => {
                let heat = Self::COOLINGS.heat(preset)?;
                let build = |random: &mut Random| {
                    let search = Search::new(self, part, start, random);
                    let cooling = search.cooling(heat);
                    (search, cooling)
                };
                // Before its end, a patch would replace the gains of the other components' tasks.
                Ok(if bundle == 0 {
                    walk(build, task, monitor)
                } else {
                    walk(build, task, &mut Muted(monitor.cancellation()))
                })
            }
            _ => Err(format!("exams have no strategy {:?}", task.strategy.name())),
        }
    }

    /// Each component comes from the timetable in which it costs less.
    fn replay(&self, _: &Timetable, changed: &Timetable, mut onto: Timetable) -> Timetable {
        let mut changed = changed.clone();
        let presolved = self.presolved();
        [&mut changed, &mut onto].into_iter().for_each(|it| presolved.put_back(self, it));
        let cost = |exams: &[ExamId], timetable| self.cost(exams.iter().copied(), timetable);
        let gaining =
            presolved.components.iter().filter(|exams| cost(exams, &changed) < cost(exams, &onto));
        for exam in gaining.flatten().copied().collect::<Vec<_>>() {
            onto[exam] = changed[exam];
        }
        presolved.put_back(self, &mut onto);
        onto
    }
}

impl Session {
    /// So many exams of which any two share a student, if a greedy search finds them.
    fn clique(&self, size: usize) -> Option<Vec<ExamId>> {
        let mut exams: Vec<ExamId> =
            self.exams.indices().filter(|&exam| self.conflicts[exam].len() + 1 >= size).collect();
        exams.sort_by_key(|&exam| Reverse(self.conflicts[exam].len()));
        exams.iter().take(CLIQUE_SEEDS).find_map(|&seed| {
            let mut clique = vec![seed];
            for &exam in &exams {
                if clique.len() < size && clique.iter().all(|&other| self.conflict(other, exam)) {
                    clique.push(exam);
                }
            }
            (clique.len() == size).then_some(clique)
        })
    }
}
