//! `slotwright export` and `import`: an instance or a solution in another format, and another
//! solver's answer back in.

use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use serde_json::json;
use slotwright::Solution;
use slotwright_common::would_overwrite;

use crate::flags::{self, Looks, Output, Selection};
use crate::{Verdict, backup, calendars, print};

#[derive(clap::Args)]
pub struct Export {
    /// The file with the instance
    input: PathBuf,
    /// The file with the solution [default: INPUT, if the format shows one]
    solution: Option<PathBuf>,
    /// Where to write it; may be repeated. A solution can be .html, .xlsx, .csv, .ics or the problem's own
    /// .xml, .sol, .sln or .json. An instance alone can be in its own format; .wcnf for maxSAT solvers; .smt2 for
    /// Z3 (schools); or .coo for dimod (exams). A folder gets a calendar for each teacher or examiner
    #[arg(short, long = "output", value_name = "FILE", required = true)]
    outputs: Vec<PathBuf>,
    #[command(flatten)]
    selection: Selection,
    #[command(flatten)]
    looks: Looks,
}

#[derive(clap::Args)]
pub struct Import {
    /// The file with the instance that was exported
    input: PathBuf,
    /// What the other solver printed, with its model or its samples
    answer: PathBuf,
    /// Where to write the solution
    #[arg(short, long = "output", value_name = "FILE")]
    output: PathBuf,
    #[command(flatten)]
    selection: Selection,
}

fn refuse_overwriting(path: &Path, input: &Path, what: &str) -> Result<()> {
    ensure!(
        !would_overwrite(path, input),
        "{}: cannot be written: it is the {what}, which is never overwritten",
        path.display()
    );
    Ok(())
}

pub fn export(arguments: &Export, output: Output) -> Result<Verdict> {
    let Export { input, outputs, .. } = arguments;
    let ((archive, instance), presentation) =
        (arguments.selection.read(input)?, arguments.looks.presentation());
    let given = arguments
        .solution
        .as_ref()
        .map(|file| flags::solution(&archive, &instance, file))
        .transpose()?;
    if let Some(cost) = given.as_ref().map(Solution::cost).filter(|cost| !cost.is_feasible()) {
        print::note(format_args!(
            "note: the timetable is NOT valid: it costs {cost}, and \"explain\" says why"
        ));
    }
    let tell = |path: &Path| {
        if output.json {
            print::json(&json!({"instance": instance.id(), "file": path.to_string_lossy()}))
        } else {
            print::result(format_args!(
                "Wrote {} to {}",
                print::plain(instance.id()),
                path.display()
            ))
        }
    };
    for path in outputs {
        if let Some(solution) = given.as_ref().filter(|_| flags::is_folder(path)) {
            calendars::write(solution, path, &presentation)?
                .iter()
                .try_for_each(|file| tell(file))?;
            continue;
        }
        let is_for_people = path.extension().is_some_and(|it| {
            slotwright_report::FORMATS.iter().any(|one| it.eq_ignore_ascii_case(one))
        });
        let stored = if is_for_people && given.is_none() {
            archive.solutions(Some(instance.id()))?
        } else {
            Vec::new()
        };
        match given.clone().or(stored.into_iter().map(|it| it.solution).min_by_key(Solution::cost))
        {
            Some(solution) => {
                instance.check_output_as(path, &presentation)?;
                arguments
                    .solution
                    .iter()
                    .try_for_each(|file| refuse_overwriting(path, file, "solution"))?;
                backup::make_way(path, instance.id())?;
                solution.write_as(path, &presentation)?;
            }
            None => {
                let has_solution = path.is_file() && archive.earlier_in(path, &instance).is_ok();
                if has_solution && !is_for_people && !would_overwrite(path, input) {
                    backup::keep(path)?;
                }
                instance.export(path)?;
            }
        }
        tell(path)?;
    }
    Ok(Verdict::Done)
}

pub fn import(arguments: &Import, output: Output) -> Result<Verdict> {
    let ((_, instance), path) = (arguments.selection.read(&arguments.input)?, &arguments.output);
    instance.check_output(path)?;
    refuse_overwriting(path, &arguments.answer, "answer")?;
    let solution = instance.import(&arguments.answer)?;
    backup::make_way(path, instance.id())?;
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
