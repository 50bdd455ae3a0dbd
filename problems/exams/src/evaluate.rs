//! The plain evaluator.
//!
//! Every cost belongs to one exam or to one pair, and a pair is listed under its first exam. The
//! costs of sets of exams that share no student therefore add up.

use slotwright_common::{Cost, Figure, Found, Nouns, Score, Solution};
use slotwright_kit::single::{Rule, Rules, score};

use crate::model::{ExamId, Session, Timetable, proximity};

pub const UNPLACED: Rule =
    Rule::hard("unplaced", "Every exam has a period", "exams without a period");
pub const CLASHES: Rule =
    Rule::hard("clashes", "Nobody sits two exams at once", "students with two exams at once");
pub const PROXIMITY: Rule =
    Rule::soft("proximity", "A student's exams are far apart", "exams close together");

/// What one exam, or one pair, costs.
pub struct Breach {
    pub rule: &'static Rule,
    pub cost: i64,
    /// The pair of exams. For an exam without a period, both are that exam.
    pub exams: [ExamId; 2],
}

impl Session {
    /// Lists the breaches whose first exam is one of `exams`.
    pub fn breaches(
        &self,
        exams: impl Iterator<Item = ExamId>,
        timetable: &Timetable,
    ) -> impl Iterator<Item = Breach> {
        exams.flat_map(move |exam| {
            let of_pair = move |(a, b, shared): (ExamId, ExamId, i64)| {
                let (rule, cost) = match timetable[a]?.abs_diff(timetable[b]?) {
                    0 => (&CLASHES, shared),
                    distance => (&PROXIMITY, shared * proximity(distance)),
                };
                (cost > 0).then_some(Breach { rule, cost, exams: [a, b] })
            };
            let unplaced = Breach { rule: &UNPLACED, cost: 1, exams: [exam; 2] };
            let unplaced = timetable[exam].is_none().then_some(unplaced);
            unplaced.into_iter().chain(self.pairs_from(exam).filter_map(of_pair))
        })
    }

    /// Sums the costs of the [breaches](Self::breaches) of `exams`.
    pub fn cost(&self, exams: impl Iterator<Item = ExamId>, timetable: &Timetable) -> Cost {
        let cost = |it: Breach| {
            if it.rule.required { Cost::new(it.cost, 0) } else { Cost::new(0, it.cost) }
        };
        self.breaches(exams, timetable).map(cost).sum()
    }

    /// Packs a timetable with its cost, as a task hands it in.
    pub fn found(&self, timetable: &Timetable) -> Found {
        Found {
            solution: Solution::pack(timetable),
            claimed: self.cost(self.exams.indices(), timetable),
        }
    }
}

impl Rules for Session {
    type Solution = Timetable;

    const NOUNS: Nouns = Nouns { instance: "exam session", entry: "exam", seat: "student" };

    fn id(&self) -> &str {
        &self.id
    }

    fn blank(&self) -> Timetable {
        self.exams.iter().map(|_| None).collect()
    }

    fn fits(&self, timetable: &Timetable) -> bool {
        timetable.len() == self.exams.len()
            && timetable.iter().flatten().all(|&period| period < self.periods.len())
    }

    fn score(&self, timetable: &Timetable) -> Score {
        let charges =
            self.breaches(self.exams.indices(), timetable).map(|it| (it.rule, it.cost, it.exams));
        let mut score = score(&[&UNPLACED, &CLASHES, &PROXIMITY], charges, |exam| self.title(exam));
        score.figures.push(Figure::new("cost_per_student", score.cost.soft, self.students.len()));
        score
    }
}
