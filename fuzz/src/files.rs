//! Files of text. An input is several files with a form feed between them, each with its name on its first line.
//! One whose name begins with `solution` is read as such. The others are the instance: a file, or a folder.

use slotwright_common::{Book, InputError, Source};
use slotwright_report::{book_as_csv, render};

use crate::samples::{PROBLEMS, SAMPLES, Sample, TINY_SCHOOL, exercise};

const BETWEEN: u8 = 0x0c;

pub fn read(input: &[u8]) -> bool {
    let file = |part: &[u8]| {
        let (name, content) = part.split_at(part.iter().position(|&byte| byte == b'\n')?);
        Some(Source::new(&*String::from_utf8_lossy(name), content[1..].into()))
    };
    let is_solution = |file: &Source| file.path.to_string_lossy().starts_with("solution");
    let (solutions, mut files): (Vec<_>, Vec<_>) =
        input.split(|&byte| byte == BETWEEN).filter_map(file).partition(is_solution);
    let source = match files.len() {
        1 => files.remove(0),
        _ => Source { files, ..Source::new("folder", Vec::new()) },
    };
    open(source, &solutions).is_ok()
}

/// Reads an instance as the program does, with the solutions in it and beside it.
pub fn open(mut source: Source, solutions: &[Source]) -> Result<(), InputError> {
    let problem = PROBLEMS.recognise(&source)?;
    source.told.periods = problem.takes_periods().then_some(30);
    let archive = problem.open(&source)?;
    let instance = archive.pick(None, &source.path)?;
    exercise(&*instance, &instance.blank());
    let mut stored = archive.solutions(None)?;
    for file in solutions {
        exercise(&*instance, &archive.earlier_in(file, instance.id())?.solution);
        stored.extend(archive.solutions_in(file, None)?);
    }
    stored.iter().for_each(|it| _ = exercise(&*it.instance, &it.solution));
    Ok(())
}

pub fn join<'a>(files: impl IntoIterator<Item = (&'a str, &'a [u8])>) -> Vec<u8> {
    let parts = files.into_iter().map(|(name, content)| [name.as_bytes(), b"\n", content].concat());
    parts.collect::<Vec<_>>().join(&BETWEEN)
}

/// The samples whose own format has one of these extensions, each with its solution.
fn own_files(extensions: &[&str]) -> Vec<Vec<u8>> {
    let seed = |Sample { problem, file, instance, solution, .. }: &Sample| {
        let solution = instance.write(Some(solution)).expect("it is of this instance");
        let names = [
            format!("f.{}", problem.instance_extension()),
            format!("solution.{}", problem.extension()),
        ];
        join([(&*names[0], &file[..]), (&names[1], &solution)])
    };
    // The smallest example of a school is too long for a seed.
    SAMPLES[1..]
        .iter()
        .filter(|it| extensions.contains(&it.problem.instance_extension()))
        .map(seed)
        .collect()
}

fn lone(name: &str, text: &str) -> Vec<u8> {
    join([(name, text.as_bytes())])
}

pub fn xml() -> Vec<Vec<u8>> {
    let league = include_str!("../../tests/fixtures/league.xml");
    let fet = include_str!("../../tests/fixtures/school.fet");
    let others = vec![lone("f.xml", TINY_SCHOOL), lone("f.xml", league), lone("f.fet", fet)];
    [own_files(&["xml"]), others].concat()
}

pub fn numbers() -> Vec<Vec<u8>> {
    [own_files(&["in", "tim", "txt"]), vec![lone("f.stu", "1 2 3\n\n3 4\n")]].concat()
}

pub fn json() -> Vec<Vec<u8>> {
    let school = include_str!("../../problems/school/formats/src/serial-1.json");
    [own_files(&["json"]), vec![lone("f", school)]].concat()
}

pub fn csv() -> Vec<Vec<u8>> {
    let seed = |sample: &Sample| {
        let sheets = sample.book.as_ref().map(|book| Book { help: Vec::new(), ..book.clone() });
        let own = vec![(format!("f.{}", sample.problem.instance_extension()), sample.file.clone())];
        let mut files = sheets.map_or(own, |book| book_as_csv(&book).expect("it is text"));
        let agenda = sample.instance.agenda(&sample.solution).expect("it is of this instance");
        let table =
            render(&agenda, "csv", &Default::default()).and_then(Result::ok).expect("it is text");
        // The exams of the workbook have names, and those of the problem's own file have none.
        files.extend((sample.problem.name() != "exams").then_some(("solution.csv".into(), table)));
        join(files.iter().map(|(name, content)| (&**name, &content[..])))
    };
    let enrolments = [
        "Roll No;Subject Code\na;A1\na;B1\nRoll No;Subject Code\nb;A1",
        "Exam,Students\nArt,\"Doe, Al; Doe, Jo\"\nLaw,\"['a', 'b']\"",
        "Student,Exam 1,Exam 2\na,Art + Law,Zoo\nb,Law",
        "Student,Art,Law,Zoo\na,x,1,\nb,,yes,0\nTotal,1,2,0",
    ];
    SAMPLES.iter().map(seed).chain(enrolments.map(|text| lone("f.csv", text))).collect()
}
