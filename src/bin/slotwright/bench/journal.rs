//! The finished runs of a benchmark, one JSON object a line, so that an interrupted one resumes.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{Read, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow};
use serde::{Deserialize, Serialize};
use slotwright::Cost;

/// Everything that a run's result depends on.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Key {
    pub instance: String,
    /// A hash of the instance.
    pub content: String,
    pub solver: String,
    pub seed: u64,
    pub threads: usize,
    pub time: Option<f64>,
    pub effort: Option<f64>,
    pub stall: Option<f64>,
    pub target: Option<Cost>,
    #[serde(default)]
    pub engines: Vec<String>,
    #[serde(default)]
    pub portfolio: Vec<(String, f64)>,
    pub maxsat_program: Option<String>,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub settings: BTreeMap<String, f64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub simulated_workers: Option<usize>,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Measurement {
    /// Absent if the solver gave no answer.
    pub cost: Option<Cost>,
    pub bound: Option<i64>,
    pub seconds: f64,
    pub first_valid: Option<f64>,
    /// On one thread.
    pub moves_per_second: Option<f64>,
    /// The seconds at which the cost fell, and to what.
    #[serde(default)]
    pub history: Vec<(f64, Cost)>,
}

#[derive(Serialize, Deserialize)]
struct Run {
    #[serde(flatten)]
    key: Key,
    #[serde(flatten)]
    measurement: Measurement,
}

/// How every line begins.
const OPENING: &[u8] = b"{\"instance\":";

pub struct Journal {
    path: PathBuf,
    file: File,
    runs: Vec<Run>,
}

impl Journal {
    /// Opens or starts a journal. A last line that a crash cut short is dropped; any other
    /// damage is refused, and the file is left as it is.
    pub fn open(path: &Path) -> Result<Self> {
        let unusable = || format!("{}: cannot keep the runs there", path.display());
        let mut file = File::options()
            .read(true)
            .append(true)
            .create(true)
            .open(path)
            .with_context(unusable)?;
        let mut bytes = Vec::new();
        file.read_to_end(&mut bytes).with_context(unusable)?;
        let mut runs = Vec::new();
        let mut length = 0;
        for (number, line) in (1..).zip(bytes.split_inclusive(|&byte| byte == b'\n')) {
            let torn = !line.ends_with(b"\n") && line.iter().zip(OPENING).all(|(a, b)| a == b);
            match serde_json::from_slice(line) {
                Ok(run) => runs.push(run),
                Err(_) if line.trim_ascii().is_empty() => {}
                Err(cause) if torn && cause.is_eof() => break,
                Err(cause) => {
                    return Err(anyhow!(
                        "{}:{number}: this is not a benchmark run: {cause}",
                        path.display()
                    ));
                }
            }
            length += line.len();
        }
        file.set_len(length as u64).with_context(unusable)?;
        if length > 0 && bytes[length - 1] != b'\n' {
            file.write_all(b"\n").with_context(unusable)?;
        }
        Ok(Self { path: path.into(), file, runs })
    }

    pub fn find(&self, key: &Key) -> Option<Measurement> {
        self.runs.iter().find(|run| run.key == *key).map(|run| run.measurement.clone())
    }

    pub fn keep(&mut self, key: Key, measurement: Measurement) -> Result<()> {
        let run = Run { key, measurement };
        let line = serde_json::to_string(&run)? + "\n";
        (self.file.write_all(line.as_bytes()).and_then(|()| self.file.sync_data()))
            .with_context(|| format!("{}: cannot be written", self.path.display()))?;
        self.runs.push(run);
        Ok(())
    }
}
