//! An exam session as the QUBO of Dimitsas, Alefragis, Valouxis and Gogos (2024).
//!
//! There is a bit for each exam and period. With the penalty `M` and `n` exams, a valid timetable has the
//! energy `cost - n * M`. Of the two exams that share the most students, the first has to come after the
//! second, which rules out mirror images; it has no bit for the first period.

use std::path::Path;

use slotwright_common::{
    Cost, ExportFormat, InputError, Monitor, Outcome, Solution, TASK_MEMORY, Task,
};
use slotwright_kit::{Adapter, Format, Import, Rules};
use slotwright_qubo::{Meaning, Qubo, Sampler, read_samples, sample};

use crate::model::{ExamId, REACH, Session, Timetable, proximity};

/// The adapter of the sampler, with dimod's format.
pub const ADAPTER: Adapter<Session> = Adapter {
    format: Some(Format {
        name: ExportFormat { extension: "coo", purpose: "dimod" },
        export: |session, _, _| export(session),
        import: Some(Import {
            // A maxSAT solver begins its lines with a letter, as no sample does.
            recognises: |text| {
                !text.lines().any(|line| line.starts_with("v ") || line.starts_with("s "))
            },
            read: |session, answer, text| import(session, &answer.path, text),
        }),
    }),
    ..Adapter::new(&Sampler, |session, start, task, monitor| {
        Ok(run(session, &start, task, monitor))
    })
};

pub struct Model<'a> {
    session: &'a Session,
    pub qubo: Qubo,
    pub penalty: i64,
    /// The exam that has to come later, and the one before it.
    ordered: Option<(ExamId, ExamId)>,
}

impl<'a> Model<'a> {
    /// With the published penalty, which no valid timetable's cost exceeds, plus a margin.
    pub fn new(session: &'a Session, margin: i64, memory: usize) -> Result<Self, String> {
        let (exams, periods) = (session.exams.len(), session.periods.len());
        let couplings = (exams * periods / 2 + session.pairs().count() * (2 * REACH + 1)) * periods;
        if couplings * Qubo::BYTES_PER_COUPLING > memory / 2 {
            return Err(format!(
                "the exam session's QUBO has about {couplings} couplings, and would not fit {} MiB",
                memory >> 20
            ));
        }
        let penalty = (proximity(1) * session.pairs().map(|(.., shared)| shared).sum::<i64>()
            + margin)
            .max(1);
        let ordered = session.pairs().min_by_key(|&(.., shared)| -shared).map(|(a, b, _)| (a, b));
        let qubo = Qubo::new(vec![-penalty; exams * periods - usize::from(ordered.is_some())]);
        let mut model = Self { session, qubo, penalty, ordered };
        for exam in session.exams.indices() {
            model.couple(exam, exam, |first, second| if first < second { 2 * penalty } else { 0 });
        }
        for (a, b, shared) in session.pairs() {
            model.couple(a, b, |first, second| {
                let is_forbidden = first == second || (ordered == Some((a, b)) && first < second);
                if is_forbidden { 2 * penalty } else { shared * proximity(first.abs_diff(second)) }
            });
        }
        Ok(model)
    }

    /// Bits are in the order of their exams, and then of their periods.
    pub fn bit(&self, exam: ExamId, period: usize) -> Option<usize> {
        let place = |exam: ExamId, period| exam.index() * self.session.periods.len() + period;
        match (place(exam, period), self.ordered.map(|(later, _)| place(later, 0))) {
            (own, Some(missing)) if own >= missing => (own > missing).then(|| own - 1),
            (own, _) => Some(own),
        }
    }

    fn couple(&mut self, a: ExamId, b: ExamId, energy: impl Fn(usize, usize) -> i64) {
        for first in 0..self.session.periods.len() {
            for second in 0..self.session.periods.len() {
                if let (Some(one), Some(other)) = (self.bit(a, first), self.bit(b, second)) {
                    self.qubo.couple(one, other, energy(first, second));
                }
            }
        }
    }

    /// Each exam takes the first of its periods that does not clash with an earlier exam.
    fn timetable(&self, state: &[bool]) -> Timetable {
        let mut timetable = self.session.blank();
        for exam in self.session.exams.indices() {
            let is_free = |period| {
                self.session.conflicts[exam]
                    .iter()
                    .all(|&(other, _)| timetable[other] != Some(period))
            };
            let is_set = |&period: &usize| self.bit(exam, period).is_some_and(|bit| state[bit]);
            timetable[exam] =
                (0..self.session.periods.len()).filter(is_set).find(|&period| is_free(period));
        }
        timetable
    }
}

impl Meaning for Model<'_> {
    /// That of a valid timetable is exact, given a margin. Any other counts its penalties.
    #[inline(always)]
    fn cost(&self, energy: i64) -> Cost {
        let excess = energy + self.session.exams.len() as i64 * self.penalty;
        Cost::new(excess / self.penalty, excess % self.penalty)
    }

    fn solution(&self, state: &[bool]) -> Solution {
        Solution::pack(&self.timetable(state))
    }
}

/// The sampler's penalty is 1 above the published one, at which an invalid state can tie with a valid one.
fn run(session: &Session, start: &Timetable, task: &Task, monitor: &mut dyn Monitor) -> Outcome {
    match Model::new(session, 1, monitor.memory()) {
        Ok(model) => sample(&model.qubo, &model, task, monitor),
        Err(cause) => {
            let best = session.found(start);
            Outcome {
                unable: Some(format!("qubo was left out: {cause}")),
                ..Outcome::new(best, Default::default())
            }
        }
    }
}

fn export(session: &Session) -> Result<String, String> {
    let Model { qubo, penalty, ordered, .. } = Model::new(session, 0, TASK_MEMORY)?;
    let (exams, periods) = (session.exams.len(), session.periods.len());
    let mut comment = format!(
        "{exams} exams in {periods} periods, by slotwright {}. The bits are those of exam 1 in each period, then of exam 2, and so on.\n\
         A valid timetable's cost is its energy plus {}.\n",
        env!("CARGO_PKG_VERSION"),
        exams as i64 * penalty
    );
    if let Some([later, earlier]) = ordered.map(|(a, b)| [a, b].map(|exam| exam.index() + 1)) {
        comment += &format!(
            "Exam {later} has to come after exam {earlier}, and has no bit for the first period."
        );
    }
    Ok(qubo.to_coo(&comment))
}

/// The best timetable that a file's samples give.
fn import(session: &Session, path: &Path, text: &str) -> Result<Timetable, InputError> {
    let model =
        Model::new(session, 0, TASK_MEMORY).map_err(|cause| InputError::new(path, cause))?;
    let states = read_samples(&model.qubo, text)
        .map_err(|(line, cause)| InputError::new(path, cause).on_line(line))?;
    let timetables = states.iter().map(|state| model.timetable(state));
    Ok(timetables
        .min_by_key(|it| session.cost(session.exams.indices(), it))
        .unwrap_or_else(|| session.blank()))
}
