//! The examples at the end of each `--help`, and the parts of it that come from the problems' lists of engines.

use slotwright::internal::PROBLEMS;
use slotwright_common::Roster;

/// The help of `--engines`.
pub fn engines() -> String {
    let engines = offers(|roster| roster.engines().into_iter().map(String::from).collect());
    format!(
        "Search only with these engines: {engines}. A single member may be named too, such as \
         S-C/linear/cadical [default: the problem's portfolio]"
    )
}

/// The help of `export --output`.
pub fn exports() -> String {
    let formats = offers(|roster| {
        roster.exports().iter().map(|it| format!(".{} for {}", it.extension, it.purpose)).collect()
    });
    format!(
        "Where to write it, or - for standard output; may be repeated. A solution can be .html, .xlsx, .csv, .ics or the problem's own \
         .xml, .sol, .sln or .json, and a school's also .txt for Untis. An instance alone can be in its own format, or {formats}. A folder gets a \
         calendar for each teacher or examiner"
    )
}

/// Lists what the problems offer. Behind each thing that not all of them have, it names those that do.
fn offers(of: fn(&dyn Roster) -> Vec<String>) -> String {
    let mut offers: Vec<(String, Vec<&str>)> = Vec::new();
    for problem in PROBLEMS.0 {
        for offer in of(problem.roster()) {
            match offers.iter_mut().find(|(known, _)| *known == offer) {
                Some((_, problems)) => problems.push(problem.name()),
                None => offers.push((offer, vec![problem.name()])),
            }
        }
    }
    let describe = |(offer, problems): (String, Vec<&str>)| {
        if problems.len() == PROBLEMS.0.len() {
            offer
        } else {
            format!("{offer} ({})", problems.join(", "))
        }
    };
    offers.into_iter().map(describe).collect::<Vec<_>>().join(", ")
}

pub const PROGRAM: &str = "\
Examples:
  slotwright example school -o my-school.xlsx
  slotwright solve my-school.xlsx -o timetable.xlsx -o timetable.html
  slotwright explain my-school.xlsx

Exit codes: 0 done, 1 error, 2 wrong usage, 3 hard rules are broken, or have to be.";

pub const SOLVE: &str = "\
Examples:
  slotwright solve my-school.xlsx -o timetable.xlsx -o timetable.html
  slotwright solve my-school.xlsx --from timetable.xlsx --stay --pin 7A --time 5s -o november.xlsx
  slotwright solve school.xml --time 10m --seed 1
  slotwright solve enrolments.csv --periods 20 -o exams.xlsx -o exams.html
  slotwright solve - -o - --format html < school.xml > timetable.html
  slotwright solve courses.tim -o courses.sln
  slotwright solve league.xml -o fixtures.html -o league.solution.xml";

pub const CHECK: &str = "\
Examples:
  slotwright check my-school.xlsx timetable.xlsx
  slotwright check school.xml school.solution.xml --proof school.proof
  slotwright check archive.xml --json";

pub const EXPLAIN: &str = "\
Examples:
  slotwright explain my-school.xlsx timetable.xlsx
  slotwright explain my-school.xlsx
  slotwright explain my-school.xlsx --from timetable.xlsx --pin Friday";

pub const DIFF: &str = "\
Example:
  slotwright diff my-school.xlsx timetable.xlsx november.xlsx";

pub const EXPORT: &str = "\
Examples:
  slotwright export my-school.xlsx timetable.xlsx -o timetable.html
  slotwright export my-school.xlsx timetable.xlsx -o 7A.ics --for 7A \\
      --term 2027-01-11..2027-03-26 --zone Europe/Lisbon
  slotwright export my-school.xlsx -o school.xml";

pub const CONVERT: &str = "\
Examples:
  slotwright convert school.fet -o my-school.xlsx
  slotwright convert school.xml -o my-school/";

pub const EXAMPLE: &str = "\
Examples:
  slotwright example school -o my-school.xlsx
  slotwright example school --size 30 -o my-school/
  slotwright example school --kind secondary -o secondary.xlsx
  slotwright example exams -o enrolments.xlsx
  slotwright example courses -o courses.tim";

pub const SETTINGS: &str = "\
Settings are for study: their names may change in any release.

Examples:
  slotwright settings school
  slotwright bench school.xml --effort 10 --set temperature.hot=0.3";

pub const BACKUP: &str = "\
Examples:
  slotwright backup --state state -o monday.sqlite
  slotwright restore monday.sqlite --state state";

pub const COMPLETIONS: &str = "\
Examples:
  source <(slotwright completions bash)
  slotwright completions fish > ~/.config/fish/completions/slotwright.fish";
