//! Carter's pair of files. A line of `.stu` is one student's exams. A line of `.crs` is an exam and its
//! number of students; that file may be missing.

use index_vec::IndexVec;
use slotwright_common::{InputError, Source};
use slotwright_input::Lines;

use super::single::Counts;
use crate::model::{ExamId, MOST_EXAMS, Session, Student, numbered};

pub fn read(source: &Source, warnings: &mut Vec<String>) -> Result<Session, InputError> {
    let (stu, crs) = match (source.has_extension("crs"), source.companion.as_deref()) {
        (false, crs) => (source, crs),
        (true, Some(stu)) => (stu, Some(source)),
        (true, None) => {
            return Err(InputError::new(
                &source.path,
                "has only the exams' sizes: the .stu file with the students has to be beside it",
            ));
        }
    };
    let (lines, crs) = (Lines::new(stu)?, crs.map(Lines::new).transpose()?);
    let counts = crs.as_ref().map(|crs| Counts::read(crs.iter())).transpose()?;
    let most = counts.as_ref().map_or(MOST_EXAMS, Counts::len);
    let mut students = IndexVec::new();
    for line in lines.iter() {
        let exam =
            |word| line.natural(word, "an exam", 1..=most).map(|number| ExamId::new(number - 1));
        let exams = line.words().map(exam).collect::<Result<_, _>>()?;
        students.push(Student { name: (students.len() + 1).to_string(), exams });
    }
    let last = students
        .iter()
        .flat_map(|student| &student.exams)
        .max()
        .ok_or_else(|| lines.ends("before any student"))?;
    let exams = numbered(counts.as_ref().map_or(last.index() + 1, Counts::len));
    counts.iter().try_for_each(|counts| counts.check(&students))?;
    warnings.extend(lines.warnings.clone());
    let periods = super::periods(source, Vec::new())?;
    Session::new(source.stem_or("exams"), periods, exams, students)
        .map_err(|cause| InputError::new(&source.path, cause))
}
