//! Runs another solver, and scores its answer with our evaluator.

use std::ffi::OsString;
use std::fs::{self, File};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::str::FromStr;
use std::time::{Duration, Instant};
use std::{fmt, thread};

use anyhow::{Context, Result};

use super::Case;
use super::journal::Measurement;
use crate::{interrupt, print};

/// A command with placeholders. It is split into words as a shell would, but no shell runs it.
#[derive(Clone)]
pub struct Peer {
    command: String,
    words: Vec<String>,
}

/// What one run is given.
pub struct Terms {
    pub seconds: f64,
    pub seed: u64,
    pub threads: usize,
    /// The seconds after which it is killed.
    pub timeout: f64,
}

impl FromStr for Peer {
    type Err = &'static str;

    fn from_str(command: &str) -> Result<Self, Self::Err> {
        let words = shlex::split(command).ok_or("a quote is not closed")?;
        if !["{input}", "{output}"].iter().all(|name| words.iter().any(|word| word.contains(name)))
        {
            return Err("the command needs {input} and {output}");
        }
        Ok(Self { command: command.into(), words })
    }
}

impl fmt::Display for Peer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.command)
    }
}

impl Peer {
    /// The peer gets a copy of the instance alone, so that it cannot answer with a stored solution.
    pub fn run(&self, case: &Case<'_>, terms: &Terms) -> Result<Measurement> {
        let folder = tempfile::tempdir().context("cannot make a folder for the peer")?;
        let extension =
            case.instance.default_output().extension().map(OsString::from).unwrap_or_default();
        let file = |name: &str| folder.path().join(name).with_extension(&extension);
        let (input, output, log) = (file("input"), file("output"), folder.path().join("log"));
        fs::write(&input, case.instance.to_bytes()?)?;

        let started = Instant::now();
        let mut command = self.command(&input, &output, terms);
        command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(File::create(&log)?);
        let child =
            command.spawn().with_context(|| format!("cannot run the peer {:?}", self.words[0]))?;
        let ending = wait(child, terms.timeout)?;
        let seconds = started.elapsed().as_secs_f64();

        let answer = case.archive.best_solution_in(&output, case.instance.id());
        if let (Err(fault), false) = (&answer, interrupt::requested()) {
            let fault =
                if output.exists() { fault.to_string() } else { "it wrote no output file".into() };
            let log = String::from_utf8_lossy(&fs::read(&log)?).into_owned();
            let last_words =
                log.lines().last().map(|line| format!("; it said: {}", print::plain(line)));
            print::warning(format_args!(
                "the peer gave no answer ({ending}): {fault}{}",
                last_words.unwrap_or_default()
            ));
        }
        Ok(Measurement {
            cost: answer.ok().map(|solution| solution.cost()),
            seconds,
            ..Default::default()
        })
    }

    fn command(&self, input: &Path, output: &Path, terms: &Terms) -> Command {
        let mut words = self.words.iter().map(|word| {
            word.replace("{seconds}", &terms.seconds.to_string())
                .replace("{seed}", &terms.seed.to_string())
                .replace("{threads}", &terms.threads.to_string())
                .replace("{input}", &input.to_string_lossy())
                .replace("{output}", &output.to_string_lossy())
        });
        let mut command = Command::new(words.next().unwrap_or_default());
        command.args(words);
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        command
    }
}

/// Says how the peer ended. Nothing that it started is left to take time from the next run.
fn wait(mut child: Child, timeout: f64) -> Result<String> {
    let started = Instant::now();
    let ending = loop {
        if let Some(status) = child.try_wait()? {
            break status.to_string();
        }
        if interrupt::requested() || started.elapsed().as_secs_f64() > timeout {
            break "killed for taking too long".into();
        }
        thread::sleep(Duration::from_millis(10));
    };
    // Killing fails when nothing is left to kill.
    #[cfg(unix)]
    let _ = rustix::process::kill_process_group(
        rustix::process::Pid::from_child(&child),
        rustix::process::Signal::KILL,
    );
    let _ = child.kill();
    child.wait()?;
    Ok(ending)
}
