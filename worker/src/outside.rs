//! A maxSAT program of the worker's own, as a member of the portfolio.
//!
//! The program gets the instance as a WCNF file, and answers by the rules of the MaxSAT
//! Evaluations. Only the worker's owner names the program: a task can ask for it, but cannot say
//! which command to run.

use std::fs::{self, File};
use std::io;
use std::path::Path;
use std::process::ExitStatus;
use std::str::FromStr;
use std::time::{Duration, Instant};

use slotwright_common::{
    Cancellation, Export, Found, Instance, Outcome, Program, Source, Task, Work,
};

/// How long the program may take to print its model after SIGTERM.
const GRACE: Duration = Duration::from_millis(300);

/// A command in which `{input}` stands for the WCNF file; `{seconds}` and `{seed}` are optional.
#[derive(Clone, Debug)]
pub struct MaxsatProgram(Program);

/// What one run of the program left behind.
struct Run {
    /// The exit status, or `None` if the program had to be stopped.
    status: Option<ExitStatus>,
    /// The standard output.
    answer: Source,
    /// The error output.
    log: String,
}

impl FromStr for MaxsatProgram {
    type Err = String;

    fn from_str(command: &str) -> Result<Self, String> {
        Program::parse(command, &["{input}"]).map(Self)
    }
}

impl MaxsatProgram {
    /// Runs the program for a task. If it finds nothing in time, the outcome is the task's start.
    pub(crate) fn run(
        &self,
        instance: &dyn Instance,
        task: &Task,
        cancellation: &Cancellation,
    ) -> Result<Outcome, String> {
        let started = Instant::now();
        let outcome = |solution| {
            let claimed = instance.score(&solution).map_err(|fault| fault.0)?.cost;
            let work = Work { time: started.elapsed(), ..Work::default() };
            Ok::<_, String>(Outcome::new(Found { solution, claimed }, work))
        };
        let unchanged = || outcome(task.start.clone().unwrap_or_else(|| instance.blank()));
        let name = self.0.name();
        let formula = match instance.exchanging().export(Export::to("wcnf")) {
            Ok(formula) => formula,
            Err(cause) => {
                let unable = Some(format!("{name} was left out: {cause}"));
                return Ok(Outcome { unable, ..unchanged()? });
            }
        };
        let Run { status, answer, log } = self
            .call(&formula, task, started, cancellation)
            .map_err(|cause| format!("cannot run the maxSAT program {name:?}: {cause}"))?;
        let text = String::from_utf8_lossy(&answer.bytes);
        let says = |line: &str| text.lines().any(|other| other.trim_end() == line);
        let last =
            |prefix: &str| text.lines().filter_map(|line| line.strip_prefix(prefix)).next_back();
        if last("v ").is_none() && (status.is_none() || says("s UNKNOWN")) {
            return unchanged();
        }
        match (instance.exchanging().import(&answer), status) {
            (Ok(solution), _) => {
                let outcome = outcome(solution)?;
                // The program's proof is about the last cost that it printed, which has to be the
                // cost of the model that was read.
                let cost = outcome.best.claimed;
                let is_proved = says("s OPTIMUM FOUND")
                    && last("o ").is_some_and(|claim| claim.trim().parse() == Ok(cost.soft));
                Ok(Outcome { bound: is_proved.then_some(cost), ..outcome })
            }
            (Err(_), None) => unchanged(),
            (Err(fault), Some(status)) => {
                let last_line = log.lines().last().map(|line| format!("; it said: {line:?}"));
                let (cause, last_line) = (fault.cause, last_line.unwrap_or_default());
                Err(format!("{name} gave no solution ({status}): {cause}{last_line}"))
            }
        }
    }

    /// Runs the program on a formula until it ends, the task's time is up, or the task is
    /// cancelled.
    fn call(
        &self,
        formula: &[u8],
        task: &Task,
        started: Instant,
        cancellation: &Cancellation,
    ) -> io::Result<Run> {
        let folder = tempfile::tempdir()?;
        let [input, output, log] =
            ["formula.wcnf", "answer", "log"].map(|name| folder.path().join(name));
        fs::write(&input, formula)?;
        let seconds = task.budget.time.unwrap_or_default().saturating_sub(started.elapsed());
        let values = [
            ("{seconds}", &*seconds.as_secs().max(1).to_string()),
            ("{seed}", &(task.seed >> 33).to_string()),
            ("{input}", &input.to_string_lossy()),
        ];
        let is_over =
            || cancellation.is_requested() || task.budget.used(started.elapsed(), 0.0) >= 1.0;
        let streams = [File::create(&output)?.into(), File::create(&log)?.into()];
        let status = self.0.run(&values, streams, is_over, GRACE)?;
        let read = |path: &Path| Source::read(path).map_err(|fault| io::Error::other(fault.cause));
        Ok(Run {
            status,
            answer: read(&output)?,
            log: String::from_utf8_lossy(&read(&log)?.bytes).into_owned(),
        })
    }
}
