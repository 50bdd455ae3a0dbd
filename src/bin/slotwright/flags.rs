//! The flags that several subcommands share.

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::Context;
use clap::Args;
use clap::builder::PossibleValuesParser;
use slotwright::{
    Archive, Cost, Error, Instance, Options, Portfolio, Presentation, Reading, Solution, internal,
};

use crate::values::{amount, assignment, duration, positive};
use crate::{help, print};

/// What standard input is called without `--stdin-name`.
const UNNAMED: &str = "stdin";

#[derive(Args, Clone, Copy)]
#[command(next_help_heading = "Output")]
pub struct Output {
    /// Print results as JSON, one object a line
    #[arg(long, global = true)]
    pub json: bool,
    /// Show no progress
    #[arg(long, short, global = true)]
    pub quiet: bool,
}

#[derive(Args)]
pub struct Selection {
    /// The instance to use, in a file that holds several
    #[arg(long, value_name = "ID")]
    pub instance: Option<String>,
    /// The problem in the file [default: recognised from its content]
    #[arg(long, value_parser = problem_names())]
    problem: Option<String>,
    /// The number of periods for exams, which Carter's files and lists of enrolments lack
    #[arg(long, value_name = "N", value_parser = positive)]
    periods: Option<usize>,
    /// The header of the column with the students, in a list of enrolments [default: a usual one]
    #[arg(long, value_name = "HEADER")]
    student_column: Option<String>,
    /// The header of the column with the exams [default: a usual one]
    #[arg(long, value_name = "HEADER")]
    exam_column: Option<String>,
    /// What stands between several exams or students in one cell, or none [default: worked out from the cells]
    #[arg(long, value_name = "TEXT")]
    list_separator: Option<String>,
    /// The code page of text files that are not UTF-8, such as windows-1251 [default: guessed]
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
    /// The name of the file that comes on standard input, for which - stands. It names an instance that has no name of its own
    #[arg(long, value_name = "NAME", default_value = UNNAMED)]
    stdin_name: PathBuf,
}

impl Selection {
    pub fn reading(&self) -> Reading {
        let reading = internal::with_standard_input(Reading::default(), self.stdin_name.clone());
        let reading = self.problem.iter().fold(reading, Reading::problem);
        let reading = self.student_column.iter().fold(reading, Reading::student_column);
        let reading = self.exam_column.iter().fold(reading, Reading::exam_column);
        let reading = self.list_separator.iter().fold(reading, Reading::list_separator);
        let reading = self.encoding.iter().fold(reading, Reading::encoding);
        self.periods.into_iter().fold(reading, Reading::periods)
    }

    /// The arguments with which another command reads the same instance.
    pub fn arguments(&self, path: &Path) -> Vec<String> {
        let periods = self.periods.map(|periods| periods.to_string());
        let flags = [
            ("--instance", &self.instance),
            ("--problem", &self.problem),
            ("--periods", &periods),
            ("--student-column", &self.student_column),
            ("--exam-column", &self.exam_column),
            ("--list-separator", &self.list_separator),
            ("--encoding", &self.encoding),
        ];
        let given =
            flags.into_iter().filter_map(|(flag, value)| Some([flag.into(), value.clone()?]));
        let is_named = internal::is_stream(path) && self.stdin_name.as_os_str() != UNNAMED;
        let path = if is_named { &self.stdin_name } else { path };
        [path.to_string_lossy().into()].into_iter().chain(given.flatten()).collect()
    }

    pub fn open(&self, path: &Path) -> Result<Archive, Error> {
        let archive = Archive::open_with(path, &self.reading())?;
        archive.warnings().iter().for_each(print::warning);
        Ok(archive)
    }

    /// The file, and the one instance that is selected.
    pub fn read(&self, path: &Path) -> Result<(Archive, Instance), Error> {
        let archive = self.open(path)?;
        let instance = archive.instance(self.instance.as_deref())?;
        instance.warnings().iter().for_each(print::warning);
        Ok((archive, instance))
    }
}

/// Checks an output before any work is done for it, and warns of what it will lack. Returns about how long it takes
/// to write.
pub fn check_output(
    instance: &Instance,
    path: &Path,
    presentation: &Presentation,
) -> Result<Duration, Error> {
    let forecast = internal::forecast(instance, path, presentation)?;
    forecast.warning.iter().for_each(|it| print::warning(format_args!("{}: {it}", path.display())));
    Ok(forecast.time)
}

/// The best solution that a file holds, which has to fit the instance in every way.
pub fn solution(archive: &Archive, instance: &Instance, path: &Path) -> anyhow::Result<Solution> {
    let stored = archive
        .solutions_in(path, Some(instance.id()))?
        .into_iter()
        .min_by_key(|it| it.solution.cost());
    let stored = stored.with_context(|| {
        format!("{}: holds no solution to the instance {:?}", path.display(), instance.id())
    })?;
    stored.warnings.iter().for_each(print::warning);
    Ok(stored.solution)
}

#[derive(Args)]
#[command(next_help_heading = "Timetables and calendars")]
pub struct Looks {
    /// Write only the timetable of this teacher, class, room, year, team, group or student; an .ics file needs it
    #[arg(long = "for", value_name = "NAME")]
    only: Option<String>,
    /// Give a school's .csv file a row for each class and period, with codes, for an information system to import
    #[arg(long)]
    pub by_period: bool,
    /// A calendar's first and last day: 2027-01-11..2027-03-26
    #[arg(long, value_name = "DATES")]
    term: Option<String>,
    /// A date or a range of dates without lessons; may be repeated
    #[arg(long = "holiday", value_name = "DATES", value_delimiter = ',')]
    holidays: Vec<String>,
    /// A calendar's time zone: Europe/Lisbon
    #[arg(long, value_name = "NAME")]
    zone: Option<String>,
    /// The clock times of the periods, for a calendar of a school that has none: 08:00-08:45,08:50-09:35
    #[arg(long, value_name = "TIMES", value_delimiter = ',')]
    bells: Vec<String>,
    /// The weekday of each day, for a calendar of a school whose days' names do not tell it: Sun,Mon,Tue
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    weekdays: Vec<String>,
    /// The weekdays with lessons, for a calendar of a school whose days rotate through those: Mon,Tue,Wed,Thu,Fri
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    school_days: Vec<String>,
    /// The week, or the day of a rotation, with which a calendar's term begins: B, "Day 3" [default: the first]
    #[arg(long, value_name = "NAME")]
    cycle_start: Option<String>,
}

impl Looks {
    pub fn presentation(&self) -> Presentation {
        let presentation = Presentation::default().bells(&self.bells).weekdays(&self.weekdays);
        let presentation = presentation.school_days(&self.school_days);
        let presentation = self.cycle_start.iter().fold(presentation, Presentation::cycle_start);
        let presentation = if self.by_period { presentation.by_period() } else { presentation };
        let presentation = self.only.iter().fold(presentation, Presentation::only);
        let presentation = self.term.iter().fold(presentation, Presentation::term);
        let presentation = self.zone.iter().fold(presentation, Presentation::zone);
        self.holidays.iter().fold(presentation, Presentation::holiday)
    }
}

pub fn problem_names() -> PossibleValuesParser {
    PossibleValuesParser::new(slotwright::problems())
}

#[derive(Args, Clone)]
pub struct Limits {
    /// Wall-clock limit of a run, reading included: 90, 90s, 10m, 8h [default: 60s, or none with --effort or --stall]
    #[arg(long, value_parser = duration, allow_negative_numbers = true)]
    pub time: Option<Duration>,
    /// Limit in counted work; a unit is about a second of one thread. Without --time, the same
    /// input, seed, threads and effort give the same solution on one machine. On a cluster it is timed, not counted
    #[arg(long, value_name = "N", value_parser = amount, allow_negative_numbers = true)]
    pub effort: Option<f64>,
    /// Stop after so long without a better solution or bound
    #[arg(long, value_name = "TIME", value_parser = duration, allow_negative_numbers = true)]
    pub stall: Option<Duration>,
    /// Stop at this hard/soft cost or better; S alone means 0/S
    #[arg(long, value_name = "H/S", allow_negative_numbers = true)]
    pub target: Option<Cost>,
    /// Threads to search on [default: all the cores that the process may use; on a cluster, a fair share]
    #[arg(long, value_name = "N", value_parser = positive)]
    pub threads: Option<usize>,
    /// Deal the threads out to so many simulated workers, which hear of each other only as real ones would; needs --effort
    #[arg(long, value_name = "W", value_parser = positive)]
    pub simulate_workers: Option<usize>,
    #[arg(long, value_name = "A,B", value_delimiter = ',', help = help::engines())]
    pub engines: Vec<String>,
    /// A TOML file with the members that search, and their shares of the time
    #[arg(long, value_name = "FILE")]
    pub portfolio: Option<PathBuf>,
    /// Also run this maxSAT solver as a member; {input}, {seconds} and {seed} are filled in
    #[arg(long, value_name = "COMMAND")]
    pub maxsat_program: Option<String>,
    /// Change one of the numbers that `slotwright settings` lists, whose names may change in any release; may be repeated
    #[arg(long = "set", value_name = "NAME=VALUE", value_parser = assignment)]
    pub settings: Vec<(String, f64)>,
}

impl Limits {
    pub fn time(&self) -> Option<Duration> {
        self.time
            .or((self.effort.is_none() && self.stall.is_none()).then_some(Options::DEFAULT_TIME))
    }

    pub fn portfolio(&self) -> Result<Option<Portfolio>, Error> {
        self.portfolio.as_ref().map(Portfolio::read).transpose()
    }

    /// The options for a search whose time began at `started`.
    pub fn options(&self, portfolio: Option<Portfolio>, started: Instant) -> Options {
        let mut options = Options::default()
            .started(started)
            .target(self.target.unwrap_or_default())
            .engines(self.engines.iter().map(|name| name.trim()));
        if let Some(time) = self.time() {
            options = options.time(time);
        }
        if let Some(stall) = self.stall {
            options = options.stall(stall);
        }
        if let Some(effort) = self.effort {
            options = options.effort(effort);
        }
        if let Some(threads) = self.threads {
            options = options.threads(threads);
        }
        if let Some(workers) = self.simulate_workers {
            options = options.simulate_workers(workers);
        }
        if let Some(portfolio) = portfolio {
            options = options.portfolio(portfolio);
        }
        if let Some(command) = &self.maxsat_program {
            options = options.maxsat_program(command);
        }
        self.settings.iter().fold(options, |options, (name, value)| options.set(name, *value))
    }
}

/// Whether an output is a folder, or is named like one.
pub fn is_folder(path: &Path) -> bool {
    path.is_dir() || path.to_string_lossy().ends_with(std::path::is_separator)
}
