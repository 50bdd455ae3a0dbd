//! What an exams office has: a sheet with a row for each student and exam. Another may name the periods.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use index_vec::IndexVec;
use slotwright_common::{InputError, Source, fold, natural};
use slotwright_input::sheets::{Findings, Heading, Sheet, Workbook, needed};

use crate::model::{ExamId, Session, Student};

pub const SHEETS: [&str; 2] = ["Enrolments", "Periods"];
pub const STUDENT: &str = "Student";
pub const EXAM: &str = "Exam";
pub const PERIOD: &str = "Period";
/// What the two columns may be called. Of several, the first is read: two people can have one name.
const HEADERS: [&[&str]; 2] = [
    &[
        "Student ID",
        "Student number",
        "Student no",
        "Student code",
        "Matriculation number",
        "Candidate number",
        STUDENT,
        "Students",
        "Candidate",
        "Student name",
    ],
    &[
        "Exam ID",
        "Exam code",
        EXAM,
        "Exams",
        "Examination",
        "Paper",
        "Module code",
        "Course code",
        "Module",
        "Course",
    ],
];

const LAYOUT: &str =
    "each exam that a student sits needs a row of its own, in the columns Student and Exam";

fn heading(name: &str) -> Heading<'_> {
    needed(name, &[])
}

/// What a sheet calls the two columns, as far as it has them.
fn headers(sheet: &Sheet) -> [Option<&'static str>; 2] {
    let beside = |name: &str, others: &[&str]| {
        others.iter().any(|other| sheet.has_header(&[name, other].map(heading)))
    };
    [0, 1].map(|side| HEADERS[side].iter().copied().find(|name| beside(name, HEADERS[1 - side])))
}

/// Its column Students has only their number.
fn is_timetable(sheet: &Sheet) -> bool {
    sheet.has_header(&[EXAM, PERIOD, "Students"].map(heading))
}

fn has_enrolments(sheet: &&Sheet) -> bool {
    headers(sheet)[0].is_some() && !is_timetable(sheet)
}

pub fn recognises(source: &Source) -> bool {
    Workbook::open(source)
        .is_ok_and(|workbook| workbook.sheets.iter().any(|sheet| has_enrolments(&sheet)))
}

pub fn read(source: &Source, warnings: &mut Vec<String>) -> Result<Session, InputError> {
    let (workbook, mut findings) = (Workbook::open(source)?, Findings::default());
    let mut sheets: Vec<&Sheet> = workbook.sheets.iter().filter(has_enrolments).collect();
    if sheets.is_empty() && workbook.sheets.iter().any(is_timetable) {
        return Err(InputError::new(
            &source.path,
            "is a timetable: name the file with the enrolments first",
        ));
    } else if sheets.is_empty() {
        sheets.extend(workbook.named(&SHEETS[..1]).first().copied().or(workbook.sheets.first()));
    }
    let enrolments = enrolments(&sheets, &mut findings);
    let calendar =
        workbook.named(&SHEETS[1..]).first().copied().filter(|sheet| !has_enrolments(sheet));
    let periods = calendar.map(|sheet| periods(sheet, &mut findings)).unwrap_or_default();
    let is_read =
        |sheet: &Sheet| sheets.iter().chain(&calendar).any(|&other| std::ptr::eq(sheet, other));
    for sheet in workbook
        .sheets
        .iter()
        .filter(|it| !(is_read(it) || it.is_empty() || fold(&it.name).ends_with("help")))
    {
        findings.warn(format!("the sheet {} is not read", sheet.name));
    }
    if enrolments.is_empty() {
        findings.error(format!("has no enrolments: {LAYOUT}"));
    }
    warn_of_lists(&enrolments, &mut findings);
    warnings.extend([workbook.warnings.clone(), findings.finish(&source.path)?].concat());

    let [students, exams] =
        [0, 1].map(|side| Roll::new(enrolments.iter().map(|names| &names[side])));
    let mut listed: IndexVec<_, _> =
        students.names.into_iter().map(|name| Student { name, exams: Vec::new() }).collect();
    for (student, exam) in students.places.into_iter().zip(exams.places) {
        listed.raw[student].exams.push(ExamId::new(exam));
    }
    Session::new(
        source.stem_or("exams"),
        super::periods(source, periods)?,
        exams.names.into(),
        listed,
    )
    .map_err(|cause| InputError::new(&source.path, cause))
}

/// Each row's student and exam.
fn enrolments(sheets: &[&Sheet], findings: &mut Findings) -> Vec<[String; 2]> {
    let (mut enrolments, mut seen) = (Vec::new(), HashSet::new());
    for sheet in sheets {
        let [students, exams] = headers(sheet);
        let (students, exams) = (students.unwrap_or(STUDENT), exams.unwrap_or(EXAM));
        for row in sheet.rows(&[students, exams].map(heading), findings).unwrap_or_default() {
            let student = findings.take(row.cell(students).name("the student"));
            let exam = findings.take(row.cell(exams).name("the exam"));
            let (Some(student), Some(exam)) = (student, exam) else { continue };
            let key = [fold(&student), fold(&exam)];
            if key == [students, exams].map(fold) {
                findings
                    .warn(row.cell(students).says("this row repeats the header, and is not read"));
            } else if key[0] == "total" {
                findings.warn(row.cell(students).says("this row is a total, and is not read"));
            } else if seen.insert(key) {
                enrolments.push([student, exam]);
            } else {
                findings.warn(
                    row.cell(exams)
                        .says(format!("{student} is listed for {exam} again, and counts once")),
                );
            }
        }
    }
    enrolments
}

/// A name may have a comma. It is rather a list if it holds another exam, or if nobody has two rows.
fn warn_of_lists(enrolments: &[[String; 2]], findings: &mut Findings) {
    let [students, exams] =
        [0, 1].map(|side| enrolments.iter().map(|names| &*names[side]).collect::<BTreeSet<&str>>());
    let is_list = |name: &&&str| {
        let mut parts = name.split([',', ';', '+']).map(str::trim);
        parts.clone().count() > 1
            && (students.len() == enrolments.len() || parts.any(|part| exams.contains(part)))
    };
    if let Some(list) = exams.iter().find(is_list) {
        findings.warn(format!("{list:?} is read as one exam: {LAYOUT}"));
    }
}

fn periods(sheet: &Sheet, findings: &mut Findings) -> Vec<String> {
    let (mut names, mut seen) = (Vec::new(), HashSet::new());
    for row in sheet.rows(&[heading(PERIOD)], findings).unwrap_or_default() {
        let cell = row.cell(PERIOD);
        if !seen.insert(fold(cell.text)) {
            findings.error(cell.says(format!("this is the second period called {:?}", cell.text)));
        }
        names.extend(findings.take(cell.name("the period")));
    }
    names
}

/// The different names in a column. They are sorted, so that the order of the rows changes nothing.
struct Roll {
    /// Each as it was first spelt.
    names: Vec<String>,
    /// For each row, its name's place.
    places: Vec<usize>,
}

impl Roll {
    fn new<'a>(column: impl Iterator<Item = &'a String>) -> Self {
        let (mut rows, mut length) = (BTreeMap::new(), 0);
        for name in column {
            rows.entry(fold(name)).or_insert_with(|| (name, Vec::new())).1.push(length);
            length += 1;
        }
        let mut sorted: Vec<_> = rows.into_iter().collect();
        sorted.sort_by_cached_key(|(key, _)| natural(key));
        let mut roll = Self { names: Vec::new(), places: vec![0; length] };
        for (_, (name, rows)) in sorted {
            rows.into_iter().for_each(|row| roll.places[row] = roll.names.len());
            roll.names.push(name.clone());
        }
        roll
    }
}
