//! `slotwright convert`: the instance alone, in another format.

use std::path::PathBuf;

use anyhow::{Result, ensure};
use serde_json::json;
use slotwright::{Loss, internal};
use slotwright_common::{extension, would_overwrite};

use crate::flags::{Output, Selection, is_folder};
use crate::pipe::{self, Piping};
use crate::{Verdict, editable, print};

#[derive(clap::Args)]
pub struct Arguments {
    /// The file with the instance, or - for standard input
    input: PathBuf,
    /// Where to write it: a workbook (.xlsx), a folder for CSV files, the problem's own format, or - for standard output
    #[arg(short, long = "output", value_name = "FILE")]
    output: PathBuf,
    #[command(flatten)]
    piping: Piping,
    #[command(flatten)]
    selection: Selection,
}

pub fn run(arguments: &Arguments, output: Output) -> Result<Verdict> {
    let Arguments { input, output: path, piping, selection } = arguments;
    let claim = piping.claim([path], output)?;
    let (_, instance) = selection.read(input)?;
    let [_, alone] = internal::own_formats(&instance);
    let pipe = claim.map(|claim| claim.among(&["xlsx", alone], "xlsx")).transpose()?;
    let format = pipe.as_ref().map_or_else(|| extension(path), |pipe| pipe.format.clone());
    let is_sheets = pipe.is_none() && (is_folder(path) || path.extension().is_none());
    ensure!(
        pipe.is_some() || !would_overwrite(path, input),
        "{}: cannot be written: it is the input, which is never overwritten",
        path.display()
    );
    ensure!(
        is_sheets || ["xlsx", alone].contains(&&*format),
        "{}: cannot be written: the name picks the format, and must end in .xlsx, .{alone} or /",
        path.display()
    );
    let workbook = (is_sheets || format == "xlsx").then(|| instance.to_workbook()).transpose()?;
    match (&workbook, pipe) {
        (Some(workbook), Some(pipe)) => pipe.send(&*workbook.to_xlsx()?)?,
        (Some(workbook), None) if is_sheets => {
            editable::write_folder(path, &workbook.to_sheets()?)?
        }
        (Some(workbook), None) => editable::write(path, &workbook.to_xlsx()?)?,
        (None, Some(pipe)) => pipe.send_made(internal::instance_file(&instance, &format))?,
        (None, None) => editable::write(path, &internal::instance_file(&instance, &format)?)?,
    }
    let losses = workbook.as_ref().map_or(&[][..], |it| it.losses());
    if output.json {
        let loss = |it: &Loss| json!({"source": it.source, "rule": it.rule, "required": it.required, "stricter": it.is_stricter});
        let losses: Vec<_> = losses.iter().map(loss).collect();
        print::json(
            &json!({"instance": instance.id(), "file": path.to_string_lossy(), "losses": losses}),
        )?;
    } else {
        let id = print::plain(instance.id());
        print::result(format_args!("Wrote {id} to {}{}", pipe::name(path), report(losses)))?;
    }
    Ok(Verdict::Done)
}

/// A line for each kind of loss, with the required rules first.
fn report(losses: &[Loss]) -> String {
    let mut losses: Vec<&Loss> = losses.iter().collect();
    losses.sort_by_key(|it| (it.is_stricter, !it.required, &it.rule));
    let lines =
        losses.chunk_by(|a, b| (&a.rule, a.outcome()) == (&b.rule, b.outcome())).map(|alike| {
            let sources: Vec<&String> = alike.iter().map(|it| &it.source).collect();
            format!(
                "\n  \"{}\" {}: {}",
                print::plain(&alike[0].rule),
                alike[0].outcome(),
                print::some_of(&sources)
            )
        });
    match losses.len() {
        0 => String::new(),
        number => format!(
            "\n\nThe workbook cannot say {} exactly. Its sheet \"Not converted\" lists each one:{}",
            print::count(number, "rule"),
            lines.collect::<String>()
        ),
    }
}
