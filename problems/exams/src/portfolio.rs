//! The ways in which an exam session is searched, and when.
//!
//! Short coolings of the whole session come first. Each component then has a long one, and the exact search
//! runs beside that of the largest. Of what they hand in, the coordinator keeps the components that gain.

use std::cmp::Reverse;

use slotwright_anneal::walk;
use slotwright_common::{
    Monitor, Outcome, Overrides, Random, Scope, Setting, Strategy, Task, count, some_of, titled,
};
use slotwright_kit::{
    self as kit, Adapter, Anneal, Annealer, Coolings, Count, SimpleCoolings, annealing, exact,
    maxsat, single,
};

use crate::model::{ExamId, Session, Timetable};
use crate::search::{Search, Settings};
use crate::{branch, qubo};

/// The exams from which a set that all conflict is looked for.
const CLIQUE_SEEDS: usize = 100;

/// The factor on the share of the exact search in a session that it may prove optimal.
const PROMISING: f64 = 8.0;

impl kit::Search for Session {
    const ENGINES: &'static [Adapter<Self>] = &[
        annealing::adapter(),
        maxsat::adapter(),
        single::lns(),
        Adapter {
            settings: branch::BranchSettings::table,
            ..exact::adapter(|session, start, task, monitor| {
                Ok(branch::prove(session, start, task, monitor))
            })
        },
        qubo::ADAPTER,
    ];
    const PORTFOLIO: &'static [(&'static str, f64)] = &[
        ("anneal", 93.0),
        ("exact", 6.0),
        ("lns", 1.0),
        ("auto-auto/boosted/cadical", 0.0),
        ("outside", 25.0),
    ];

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

    /// The exact search needs a component that is small enough for it. Where it may prove them all, and so end the
    /// campaign, it gets more.
    fn worth(&self, member: &Strategy) -> f64 {
        let components = || self.presolved().components.iter();
        match member.engine == exact::EXACT {
            true if components().all(|exams| branch::is_promising(self, exams)) => PROMISING,
            true if !components().any(|exams| branch::suits(self, exams)) => 0.0,
            _ => 1.0,
        }
    }
}

const COOLINGS: SimpleCoolings = SimpleCoolings { short: 0.04, polish: 0.01, warm: 0.3 };

impl Anneal for Session {
    fn coolings(overrides: &Overrides) -> Coolings {
        COOLINGS.with(overrides)
    }

    fn settings() -> Vec<Setting> {
        [Settings::table(), COOLINGS.table().into()].concat()
    }

    /// The bundles of components, each sized by its conflicts.
    fn subproblems(&self) -> Vec<f64> {
        let size = |exams: &[ExamId]| {
            exams.iter().map(|&it| self.conflicts[it].len()).sum::<usize>() as f64
        };
        self.presolved().bundles().skip(1).map(size).collect()
    }

    fn anneal(
        &self,
        start: Timetable,
        annealer: Annealer,
        task: &Task,
        monitor: &mut dyn Monitor,
    ) -> Result<Outcome, String> {
        let bundle = match task.strategy.scope {
            Scope::Whole => 0,
            Scope::Subproblem(index) => index + 1,
        };
        let part =
            self.presolved().part(self, bundle).ok_or("the session has no such component")?;
        let build = |random: &mut Random| {
            let search = Search::new(self, part, start.clone(), &task.overrides, random);
            let cooling = search.cooling(annealer.heat);
            (search, cooling)
        };
        Ok(walk(build, task, monitor))
    }
}

impl Session {
    /// A timetable that has each component from whichever of these two it costs less in.
    pub fn best_components(&self, changed: &Timetable, mut onto: Timetable) -> Timetable {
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
