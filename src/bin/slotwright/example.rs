//! `slotwright example`: makes up an instance.

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use serde_json::json;
use slotwright_common::write_atomically;

use crate::flags::{Output, problem_names};
use crate::{Verdict, print};

#[derive(clap::Args)]
pub struct Arguments {
    /// What to make
    #[arg(value_parser = problem_names())]
    problem: String,
    /// Where to write it
    #[arg(short, long = "output", value_name = "FILE")]
    output: PathBuf,
    /// For a school, the number of classes [default: 12]
    #[arg(long, value_name = "N")]
    size: Option<usize>,
    /// Another seed gives another instance
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
}

pub fn run(arguments: &Arguments, output: Output) -> Result<Verdict> {
    let path = &arguments.output;
    let bytes = slotwright::example(&arguments.problem, arguments.size, arguments.seed)?;
    ensure!(
        path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("xml")),
        "{}: cannot be written: the name picks the format, and must end in .xml",
        path.display()
    );
    write_atomically(path, &bytes)
        .with_context(|| format!("{}: cannot be written", path.display()))?;
    if output.json {
        print::json(&json!({"problem": arguments.problem, "file": path.to_string_lossy()}))?;
    } else {
        print::result(format_args!("Wrote a made-up {} to {}", arguments.problem, path.display()))?;
    }
    Ok(Verdict::Done)
}
