//! The format of Mencía and Mencía (2021): two counts, the steps of the capacity, and the jobs.
//!
//! A comment may give the machine's Id, so that it can be stored and sent without loss.

use std::ops::RangeInclusive;

use index_vec::IndexVec;
use slotwright_common::{InputError, Source, clip, fold};
use slotwright_input::{Line, Lines, preview, words_by_line};
use slotwright_kit::single::Opened;

use crate::model::{Job, LATEST, LONGEST, MOST_JOBS, Machine, Step, Time};
use crate::profile::Profile;

pub const ID: &str = "slotwright instance";
const MOST_STEPS: usize = 10_000;
/// The most by which the capacity may rise in all. Each unit is a path in the search.
const MOST_RISES: i32 = 60_000;

pub fn recognises(source: &Source) -> bool {
    words_by_line(&preview(source)).next().is_some_and(|words| fold(words[0]).starts_with("nop"))
}

pub fn time(
    line: Line<'_>,
    word: &str,
    what: &str,
    range: RangeInclusive<Time>,
) -> Result<Time, InputError> {
    let (least, most) = range.into_inner();
    line.integer(word, what, least.into()..=most.into()).map(|time| time as Time)
}

fn header(line: Line<'_>, key: &str, what: &str, most: usize) -> Result<usize, InputError> {
    match line.text.split_once(':') {
        Some((name, number)) if fold(name) == fold(key) => {
            line.natural(number.trim(), what, 1..=most)
        }
        _ => Err(line.error(format!(
            "this line should be \"{key}:\" and {what}, not {:?}",
            clip(line.text)
        ))),
    }
}

/// The step that begins at this time.
fn step(line: Line<'_>, start: Time) -> Result<Step, InputError> {
    let [from, to, capacity] = line.fields(["from", "to", "capacity"])?;
    let from = time(line, from, "a step's start", 0..=LATEST - 1)?;
    if from != start {
        return Err(line.error(format!(
            "this step has to begin at {start}, as steps follow one another from 0: is NINT their number?"
        )));
    }
    let to = time(line, to, "a step's end", from + 1..=LATEST)?;
    Ok(Step { from, to, capacity: time(line, capacity, "a capacity", 0..=LATEST)? })
}

pub fn read(source: &Source) -> Result<Opened<Machine>, InputError> {
    let file = Lines::new(source)?;
    let mut lines = file.iter();
    let mut next = |part: &str| lines.next().ok_or_else(|| file.ends(part));
    let count = header(next("")?, "NOP", "the number of jobs", MOST_JOBS)?;
    let mut steps: Vec<Step> = Vec::new();
    for _ in 0..header(next("before NINT")?, "NINT", "the number of steps", MOST_STEPS)? {
        steps.push(step(next("within the steps")?, steps.last().map_or(0, |last| last.to))?);
    }
    let mut jobs: Vec<Option<(Job, Line<'_>)>> = vec![None; count];
    for read in 0..count {
        let line = next(&format!("after {read} of its {count} jobs"))?;
        let [id, duration, due] = line.fields(["job", "duration", "due"])?;
        let number = line.natural(id, "a job's number", 1..=count)?;
        let duration = time(line, duration, "a duration", 1..=LONGEST)?;
        let job = Job { duration, due: time(line, due, "a due time", 0..=LATEST)? };
        if let Some((_, first)) = jobs[number - 1].replace((job, line)) {
            return Err(line.error(format!("job {number} is on line {} already", first.number)));
        }
    }
    if let Some(line) = lines.next() {
        return Err(line.error(format!("this line is one too many: NOP is {count}")));
    }
    let (jobs, lines): (IndexVec<_, _>, Vec<_>) = jobs.into_iter().flatten().unzip();
    let id = file.notes(ID).next().unwrap_or_else(|| source.stem_or("machine"));
    let machine = Machine { id, steps, jobs };
    check(&machine, &lines, source)?;
    Ok(Opened { instance: machine, warnings: file.warnings.clone(), is_workbook: false })
}

/// `lines` are those of the jobs.
fn check(machine: &Machine, lines: &[Line<'_>], source: &Source) -> Result<(), InputError> {
    let longest =
        Profile::new(machine, []).gaps().map(|gap| gap.end - gap.start).max().unwrap_or(0);
    if let Some(job) = machine.jobs.position(|job| job.duration > longest) {
        return Err(lines[job.index()].error(format!(
            "job {} fits nowhere: it takes {}, and the longest span with any capacity is {longest}",
            job.index() + 1,
            machine.jobs[job].duration
        )));
    }
    let before = [0].into_iter().chain(machine.levels().map(|(_, level)| level));
    let rises: i32 =
        machine.levels().zip(before).map(|((_, level), before)| (level - before).max(0)).sum();
    if rises > MOST_RISES {
        let cause =
            format!("has a capacity that rises by {rises} in all: the limit is {MOST_RISES}");
        return Err(InputError::new(&source.path, cause));
    }
    Ok(())
}
