//! `slotwright export` and `import`: an instance out to another solver, and its answer back in.

use std::path::PathBuf;

use anyhow::{Result, ensure};
use serde_json::json;
use slotwright_common::would_overwrite;

use crate::flags::{Output, Selection};
use crate::{Verdict, print};

#[derive(clap::Args)]
pub struct Export {
    /// The file with the instance
    input: PathBuf,
    /// Where to write it; the extension picks the format: .wcnf for maxSAT solvers, .smt2 for Z3
    #[arg(short, long = "output", value_name = "FILE")]
    output: PathBuf,
    #[command(flatten)]
    selection: Selection,
}

#[derive(clap::Args)]
pub struct Import {
    /// The file with the instance that was exported
    input: PathBuf,
    /// What the other solver printed, with its model
    answer: PathBuf,
    /// Where to write the solution
    #[arg(short, long = "output", value_name = "FILE")]
    output: PathBuf,
    #[command(flatten)]
    selection: Selection,
}

pub fn export(arguments: &Export, output: Output) -> Result<Verdict> {
    let instance = arguments.selection.read(&arguments.input)?;
    instance.export(&arguments.output)?;
    if output.json {
        print::json(
            &json!({"instance": instance.id(), "file": arguments.output.to_string_lossy()}),
        )?;
    } else {
        print::result(format_args!(
            "Wrote {} to {}",
            print::plain(instance.id()),
            arguments.output.display()
        ))?;
    }
    Ok(Verdict::Done)
}

pub fn import(arguments: &Import, output: Output) -> Result<Verdict> {
    let (instance, path) = (arguments.selection.read(&arguments.input)?, &arguments.output);
    instance.check_output(path)?;
    let is_answer = would_overwrite(path, &arguments.answer);
    ensure!(
        !is_answer,
        "{}: cannot be written: it is the answer, which is never overwritten",
        path.display()
    );
    let solution = instance.import(&arguments.answer)?;
    solution.write(path)?;
    let cost = solution.cost();
    if output.json {
        print::json(
            &json!({"instance": instance.id(), "hard": cost.hard, "soft": cost.soft, "file": path.to_string_lossy()}),
        )?;
    } else {
        print::result(format_args!("Wrote a solution of cost {cost} to {}", path.display()))?;
    }
    Ok(Verdict::Done)
}
