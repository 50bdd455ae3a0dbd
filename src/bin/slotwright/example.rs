//! `slotwright example`: makes up an instance.

use std::path::PathBuf;

use anyhow::{Result, bail};
use clap::builder::PossibleValuesParser;
use serde_json::json;
use slotwright::{Error, internal};
use slotwright_common::extension;

use crate::editable::{write, write_folder};
use crate::flags::{Output, is_folder};
use crate::pipe::{self, Piping};
use crate::{Verdict, print};

#[derive(clap::Args)]
pub struct Arguments {
    /// What to make. A department is that of a university, in a school's format
    #[arg(value_parser = PossibleValuesParser::new(internal::examples().map(|(_, it)| it.name)))]
    problem: String,
    /// Which of the problem's examples to make. A secondary school has two weeks, two sites, options and duties
    #[arg(long, value_name = "NAME")]
    kind: Option<String>,
    /// Where to write it: the problem's own format (.xml, .in, .tim, .json, .txt), a workbook (.xlsx), a folder for CSV files, or - for standard output
    #[arg(short, long = "output", value_name = "FILE")]
    output: PathBuf,
    #[command(flatten)]
    piping: Piping,
    /// The number of classes, degree programmes, teams, jobs, candidates, events or exams [default: 12, 3, 12, 120, 60, 200 or 120].
    /// For a secondary school it is that of the sixth-formers [default: 120]. Up to 27 exams are of the kind that the QUBO was published with
    #[arg(long, value_name = "N")]
    size: Option<usize>,
    /// Another seed gives another instance. For defences, an even one gives a department that is short of staff
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
}

pub fn run(arguments: &Arguments, output: Output) -> Result<Verdict> {
    let Arguments { problem, kind, output: path, piping, size, seed } = arguments;
    let problem = kind.as_deref().map_or(Ok(&**problem), |kind| kind_of(problem, kind))?;
    let extension = path.extension().map(|_| extension(path));
    let (named, example) = internal::find_example(problem, *size)?;
    let own = named.instance_extension();
    let file = |format: &str| match format {
        "xlsx" => slotwright::example_workbook(problem, *size, *seed),
        _ => slotwright::example(problem, *size, *seed),
    };
    match (piping.claim([path], output)?, extension.as_deref().filter(|_| !is_folder(path))) {
        (Some(claim), _) => {
            let pipe = claim.among(&[own, "xlsx"], own)?;
            pipe.send(&*file(&pipe.format)?)?
        }
        (_, Some(format)) if [own, "xlsx"].contains(&format) => write(path, &file(format)?)?,
        (_, None) => write_folder(path, &slotwright::example_sheets(problem, *size, *seed)?)?,
        (_, Some(_)) => bail!(
            "{}: cannot be written: the name picks the format, and must end in .xlsx, .{own} or /",
            path.display()
        ),
    }
    if output.json {
        print::json(&json!({"problem": named.name(), "file": path.to_string_lossy()}))?;
    } else {
        print::result(format_args!("Wrote a made-up {} to {}", example.noun, pipe::name(path)))?;
    }
    Ok(Verdict::Done)
}

/// The name of one of a problem's examples.
fn kind_of(problem: &str, kind: &str) -> Result<&'static str, Error> {
    let owner = internal::find_example(problem, None)?.0.name();
    let kinds: Vec<&str> =
        internal::examples().filter(|(it, _)| it.name() == owner).map(|(_, it)| it.name).collect();
    let unknown =
        || Error::Usage(format!("there is no --kind {kind:?}: choose from {}", kinds.join(", ")));
    kinds.iter().copied().find(|&it| it == kind).ok_or_else(unknown)
}
