//! The `.in` format of Bellio, Ceschia, Di Gaspero and Schaerf (2021): a header, a line for each exam
//! with its number of students, and a line for each enrolment.
//!
//! Comments may give the session's Id and names, so that it can be stored and sent without loss.

use std::collections::HashMap;
use std::fmt::Write;

use index_vec::{IndexVec, index_vec};
use slotwright_common::{InputError, Source, count};
use slotwright_input::{Line, Lines};

use crate::model::{ExamId, MOST_EXAMS, MOST_PERIODS, Session, Student, StudentId, numbered};

const KEYS: [&str; 4] =
    ["slotwright instance", "slotwright period", "slotwright exam", "slotwright student"];

/// Each exam's line, with the number of students that it claims.
pub struct Counts<'a>(IndexVec<ExamId, (Line<'a>, usize)>);

impl<'a> Counts<'a> {
    pub fn read(lines: impl Iterator<Item = Line<'a>>) -> Result<Self, InputError> {
        let mut counts = IndexVec::new();
        for line in lines {
            let ([exam, students], due) = (line.fields(["exam", "students"])?, counts.len() + 1);
            if exam.parse() != Ok(due) || due > MOST_EXAMS {
                return Err(line.error(format!("exam {due} is due here, not {exam:?}: exams are listed in order, from 1 to at most {MOST_EXAMS}")));
            }
            counts.push((
                line,
                line.natural(students, "the number of students", 0..=u32::MAX as usize)?,
            ));
        }
        Ok(Self(counts))
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Counts that disagree mostly mean a file that was cut short.
    pub fn check(&self, students: &IndexVec<StudentId, Student>) -> Result<(), InputError> {
        let mut found: IndexVec<ExamId, usize> = index_vec![0; self.len()];
        students.iter().flat_map(|student| &student.exams).for_each(|&exam| found[exam] += 1);
        let Some(exam) = found.indices().find(|&exam| found[exam] != self.0[exam].1) else {
            return Ok(());
        };
        let ((line, claimed), found) = (self.0[exam], count(found[exam], "enrolment"));
        Err(line.error(format!(
            "exam {} has {} here, but {found} in the list of students",
            exam.index() + 1,
            count(claimed, "student")
        )))
    }
}

pub fn read(source: &Source, warnings: &mut Vec<String>) -> Result<Session, InputError> {
    let file = Lines::new(source)?;
    let mut lines = file.iter();
    let header = lines.next().ok_or_else(|| file.ends("before its header"))?;
    let [exams, most_students, periods] = header.fields(["exams", "students", "periods"])?;
    let exams = header.natural(exams, "the number of exams", 1..=MOST_EXAMS)?;
    let most_students =
        header.natural(most_students, "the number of students", 0..=u32::MAX as usize)?;
    let periods = header.natural(periods, "the number of periods", 1..=MOST_PERIODS)?;
    let counts = Counts::read(lines.by_ref().take(exams))?;
    if counts.len() < exams {
        return Err(file.ends(format!(
            "after {} of the {exams} exams that its header promises",
            counts.len()
        )));
    }
    let (mut students, mut ids) = (IndexVec::<StudentId, _>::new(), HashMap::new());
    for line in lines {
        let [label, exam] = line.fields(["student", "exam"])?;
        let exam = ExamId::new(line.natural(exam, "the exam", 1..=exams)? - 1);
        let id = *ids
            .entry(label)
            .or_insert_with(|| students.push(Student { name: label.into(), exams: Vec::new() }));
        if students.len() > most_students {
            return Err(line.error(format!(
                "this is student number {}, and the header promises {most_students}",
                students.len()
            )));
        }
        students[id].exams.push(exam);
    }
    counts.check(&students)?;
    warnings.extend(file.warnings.clone());

    let [id, period_names, exam_names, student_names] =
        KEYS.map(|key| file.notes(key).collect::<Vec<_>>());
    let or_numbers =
        |names: Vec<String>, count| if names.len() == count { names } else { numbered(count) };
    students.iter_mut().zip(student_names).for_each(|(student, name)| student.name = name);
    let id = id.into_iter().next().unwrap_or_else(|| source.stem_or("exams"));
    let periods = super::periods(source, or_numbers(period_names, periods))?;
    Session::new(id, periods, or_numbers(exam_names, exams).into(), students)
        .map_err(|cause| InputError::new(&source.path, cause))
}

pub fn write(session: &Session) -> String {
    let mut text =
        format!("{} {} {}\n", session.exams.len(), session.students.len(), session.periods.len());
    for (number, sitters) in (1..).zip(&session.sitters) {
        let _ = writeln!(text, "{number} {}", sitters.len());
    }
    text.push('\n');
    for (number, student) in (1..).zip(&session.students) {
        student.exams.iter().for_each(|exam| _ = writeln!(text, "s{number} {}", exam.index() + 1));
    }
    text
}

/// Whether a text begins with [`names`]. It is then in this format, whatever its file is called.
pub fn is_packed(text: &str) -> bool {
    text.strip_prefix("# ").is_some_and(|comment| comment.starts_with(KEYS[0]))
}

/// The comments that keep what [`write()`] leaves out.
pub fn names(session: &Session) -> String {
    let students = session.students.iter().map(|student| &student.name).collect();
    let lists: [Vec<&String>; 4] = [
        vec![&session.id],
        session.periods.iter().collect(),
        session.exams.iter().collect(),
        students,
    ];
    let mut text = String::new();
    for (key, names) in KEYS.iter().zip(lists) {
        names.iter().for_each(|name| _ = writeln!(text, "# {key}: {name}"));
    }
    text
}
