//! Runs another solver, and scores its answer with our evaluator.

use std::fmt;
use std::fs::{self, File};
use std::process::Stdio;
use std::str::FromStr;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use slotwright_common::Program;

use super::Case;
use super::journal::Measurement;
use crate::{interrupt, print};

#[derive(Clone)]
pub struct Peer(Program);

/// What one run is given.
pub struct Terms {
    pub seconds: f64,
    pub seed: u64,
    pub threads: usize,
    /// The seconds after which it is killed.
    pub timeout: f64,
}

impl FromStr for Peer {
    type Err = String;

    fn from_str(command: &str) -> Result<Self, String> {
        Program::parse(command, &["{input}", "{output}"]).map(Self)
    }
}

impl fmt::Display for Peer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl Peer {
    /// The peer gets a copy of the instance alone, so that it cannot answer with a stored solution.
    pub fn run(&self, case: &Case<'_>, terms: &Terms) -> Result<Measurement> {
        let folder = tempfile::tempdir().context("cannot make a folder for the peer")?;
        let [solved, alone] = slotwright::internal::own_formats(&case.instance);
        let file = |name: &str, extension: &str| folder.path().join(name).with_extension(extension);
        let (input, output) = (file("input", alone), file("output", solved));
        let log = file("log", "");
        fs::write(&input, case.instance.to_bytes()?)?;

        let started = Instant::now();
        let values = [
            ("{seconds}", &*terms.seconds.to_string()),
            ("{seed}", &terms.seed.to_string()),
            ("{threads}", &terms.threads.to_string()),
            ("{input}", &input.to_string_lossy()),
            ("{output}", &output.to_string_lossy()),
        ];
        let is_over = || interrupt::requested() || started.elapsed().as_secs_f64() > terms.timeout;
        let streams = [Stdio::null(), File::create(&log)?.into()];
        let status = (self.0.run(&values, streams, is_over, Duration::ZERO))
            .with_context(|| format!("cannot run the peer {:?}", self.0.name()))?;
        let ending =
            status.map_or("killed for taking too long".into(), |status| status.to_string());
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
}
