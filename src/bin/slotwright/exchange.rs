//! `slotwright export` and `import`: an instance or a solution in another format, and another
//! solver's answer back in.

use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use serde_json::json;
use slotwright::{Archive, Error, Instance, Presentation, Solution, internal};
use slotwright_common::{extension, would_overwrite};
use slotwright_report::FORMATS;

use crate::flags::{self, Looks, Output, Selection};
use crate::pipe::{self, Claim, Pipe, Piping};
use crate::{Verdict, calendars, help, previous, print};

/// The extension of a quantum circuit.
const CIRCUIT: &str = "qasm";

#[derive(clap::Args)]
pub struct Export {
    /// The file with the instance, or - for standard input
    input: PathBuf,
    /// The file with the solution [default: INPUT, if the format shows one]
    solution: Option<PathBuf>,
    #[arg(short, long = "output", value_name = "FILE", required = true, help = help::exports())]
    outputs: Vec<PathBuf>,
    #[command(flatten)]
    piping: Piping,
    /// The member whose circuit a .qasm file gets. It starts from SOLUTION, if that is given [default: qaoa/two-stage/p1]
    #[arg(long, value_name = "MEMBER")]
    circuit: Option<String>,
    #[command(flatten)]
    selection: Selection,
    #[command(flatten)]
    looks: Looks,
}

#[derive(clap::Args)]
pub struct Import {
    /// The file with the instance that was exported
    input: PathBuf,
    /// What the other solver printed, with its model or its samples, or - for standard input
    answer: PathBuf,
    /// Where to write the solution, or - for standard output
    #[arg(short, long = "output", value_name = "FILE")]
    output: PathBuf,
    #[command(flatten)]
    piping: Piping,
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
    let Export { input, outputs, circuit, .. } = arguments;
    let claim = arguments.piping.claim(outputs, output)?;
    let (archive, instance) = arguments.selection.read(input)?;
    let pipe = claim
        .map(|claim| export_pipe(claim, &instance, arguments.solution.is_some()))
        .transpose()?;
    let pipe_for = |path: &Path| pipe.as_ref().filter(|_| internal::is_stream(path));
    let format =
        |path: &Path| pipe_for(path).map_or_else(|| extension(path), |it| it.format.clone());
    if circuit.is_some() && !outputs.iter().any(|path| format(path) == CIRCUIT) {
        return Err(Error::Usage("--circuit is for an output that ends in .qasm".into()).into());
    }
    let read = |file: &PathBuf| flags::solution(&archive, &instance, file);
    let given = arguments.solution.as_ref().map(read).transpose()?;
    if let Some(cost) = given.as_ref().map(Solution::cost).filter(|cost| !cost.is_feasible()) {
        print::note(format_args!(
            "note: the timetable is NOT valid: it costs {cost}, and \"explain\" says why"
        ));
    }
    for path in outputs {
        let solution = match &given {
            None if FORMATS.contains(&&*format(path)) => best_stored(&archive, &instance)?,
            given => given.clone(),
        };
        let files = match pipe_for(path) {
            Some(pipe) => send(arguments, &instance, solution, pipe).map(|()| vec![path.clone()]),
            None => write(arguments, (&archive, &instance), solution, path),
        }?;
        for file in files {
            if output.json {
                print::json(&json!({"instance": instance.id(), "file": file.to_string_lossy()}))?;
            } else {
                let id = print::plain(instance.id());
                print::result(format_args!("Wrote {id} to {}", pipe::name(&file)))?;
            }
        }
    }
    Ok(Verdict::Done)
}

/// Settles the format of an export to standard output.
fn export_pipe(claim: Claim, instance: &Instance, has_solution: bool) -> Result<Pipe, Error> {
    let problem = internal::problem(instance);
    let [solved, alone] = internal::own_formats(instance);
    let mut known = vec![alone, solved];
    known.dedup();
    known.extend(FORMATS);
    known.extend(problem.roster().exports().iter().map(|it| it.extension));
    claim.among(&known, if has_solution { internal::usual_format(instance) } else { known[0] })
}

/// What a format for people shows if no solution is named.
fn best_stored(archive: &Archive, instance: &Instance) -> Result<Option<Solution>> {
    let stored = archive.solutions(Some(instance.id()))?;
    Ok(stored.into_iter().map(|it| it.solution).min_by_key(Solution::cost))
}

/// Sends the solution, or else the instance alone, to standard output.
fn send(
    arguments: &Export,
    instance: &Instance,
    solution: Option<Solution>,
    pipe: &Pipe,
) -> Result<()> {
    match solution {
        _ if pipe.format == CIRCUIT => pipe.send_made(internal::circuit_file(
            instance,
            arguments.circuit.as_deref(),
            solution.as_ref(),
        )),
        Some(solution) => {
            let presentation = arguments.looks.presentation();
            pipe.check(instance, &presentation)?;
            pipe.send_solution(&solution, &presentation)
        }
        None => pipe.send_made(internal::instance_file(instance, &pipe.format)),
    }
}

/// Writes the solution, or else the instance alone. Returns the files, of which a folder gets several.
fn write(
    arguments: &Export,
    (archive, instance): (&Archive, &Instance),
    solution: Option<Solution>,
    path: &Path,
) -> Result<Vec<PathBuf>> {
    arguments.solution.iter().try_for_each(|file| refuse_overwriting(path, file, "solution"))?;
    let (format, presentation) = (extension(path), arguments.looks.presentation());
    match solution {
        Some(solution) if arguments.solution.is_some() && flags::is_folder(path) => {
            return calendars::write(&solution, path, &presentation);
        }
        _ if format == CIRCUIT => {
            instance.export_circuit(path, arguments.circuit.as_deref(), solution.as_ref())?
        }
        Some(solution) => {
            flags::check_output(instance, path, &presentation)?;
            previous::make_way(path, instance.id())?;
            solution.write_as(path, &presentation)?
        }
        None => {
            let has_solution = path.is_file() && archive.earlier_in(path, instance).is_ok();
            if has_solution
                && !FORMATS.contains(&&*format)
                && !would_overwrite(path, &arguments.input)
            {
                previous::keep(path)?;
            }
            instance.export(path)?
        }
    }
    Ok(vec![path.to_owned()])
}

pub fn import(arguments: &Import, output: Output) -> Result<Verdict> {
    let path = &arguments.output;
    let claim = arguments.piping.claim([path], output)?;
    let (_, instance) = arguments.selection.read(&arguments.input)?;
    let pipe = claim.map(|claim| claim.for_solution(&instance)).transpose()?;
    if pipe.is_none() {
        instance.check_output(path)?;
        refuse_overwriting(path, &arguments.answer, "answer")?;
    }
    let solution = match internal::is_stream(&arguments.answer) {
        true => internal::import_standard_input(&instance),
        false => instance.import(&arguments.answer),
    }?;
    match pipe {
        Some(pipe) => pipe.send_solution(&solution, &Presentation::default())?,
        None => {
            previous::make_way(path, instance.id())?;
            solution.write(path)?
        }
    }
    let cost = solution.cost();
    if output.json {
        print::json(
            &json!({"instance": instance.id(), "hard": cost.hard, "soft": cost.soft, "file": path.to_string_lossy()}),
        )?;
    } else {
        print::result(format_args!("Wrote a solution of cost {cost} to {}", pipe::name(path)))?;
    }
    Ok(Verdict::Done)
}
