//! `slotwright campaign best`: downloads a campaign's best solution.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use serde_json::json;
use slotwright::{Archive, Cost};
use slotwright_common::{check_writable, extension, write_atomically};
use slotwright_proto::v1::Campaign;
use slotwright_proto::{Client, PROOF};

use crate::flags::Output;
use crate::pipe::{self, Piping};
use crate::{previous, print, solve, standing};

#[derive(clap::Args)]
#[group(skip)]
pub struct Arguments {
    id: String,
    /// Where it goes, as .xml, .html, .xlsx or .csv, or - for standard output [default: <ID>.solution.xlsx for a workbook, else the problem's own]
    #[arg(short, long = "output", value_name = "FILE")]
    output: Option<PathBuf>,
    /// Also write the certificate of a school's bound, which `check --proof` verifies
    #[arg(long, value_name = "FILE")]
    proof: Option<PathBuf>,
    #[command(flatten)]
    piping: Piping,
}

pub fn run(client: &Client, arguments: &Arguments, output: Output) -> Result<()> {
    let (id, claim) = (&arguments.id, arguments.piping.claim(&arguments.output, output)?);
    let campaign = client.get(id)?;
    let (own, usual) = (standing::own_format(&campaign), standing::usual_format(&campaign));
    let path = arguments.output.clone().unwrap_or_else(|| format!("{id}.solution.{usual}").into());
    let cost = match claim {
        Some(claim) => {
            let pipe = claim.among(&[own, "html", "xlsx", "csv"], usual)?;
            let best = client.download(id, &pipe.format)?;
            pipe.send(&*best.file)?;
            best.cost.unwrap_or_default().into()
        }
        None => download(client, &campaign, &path)?,
    };
    arguments.proof.iter().try_for_each(|path| download_certificate(client, id, path))?;
    if output.json {
        let file = path.to_string_lossy();
        return print::json(&json!({"id": id, "hard": cost.hard, "soft": cost.soft, "file": file}));
    }
    let caveat = standing::caveat(&campaign);
    print::result(format_args!("Wrote a solution of cost {cost}{caveat} to {}", pipe::name(&path)))
}

/// Writes the solution to a file, and returns its cost.
fn download(client: &Client, campaign: &Campaign, path: &Path) -> Result<Cost> {
    let unwritable = || format!("{}: cannot be written", path.display());
    check_writable(path).with_context(unwritable)?;
    let format = path.extension().map_or(".".into(), |extension| extension.to_string_lossy());
    let best = client.download(&campaign.id, &format)?;
    let cost = Cost::from(best.cost.unwrap_or_default());
    if let Some(loss) = loss(path, campaign, cost) {
        bail!("{}: {loss}", unwritable());
    }
    previous::make_way(path, &campaign.instance)?;
    write_atomically(path, &best.file).with_context(unwritable)?;
    Ok(cost)
}

/// The school is not at hand to tell which of two certificates is the better, so a copy of an earlier one is kept.
fn download_certificate(client: &Client, id: &str, path: &Path) -> Result<()> {
    solve::check_is_certificate(path)?;
    let certificate = client.download(id, PROOF)?.file;
    if std::fs::read(path).is_ok_and(|held| !held.is_empty() && held != *certificate) {
        previous::keep(path)?;
    }
    write_atomically(path, &certificate)
        .with_context(|| format!("{}: cannot be written", path.display()))
}

/// What would be lost by replacing the file. Only an earlier download may go: the instance, with one
/// solution of ours that is no better. Another program's file does not say who wrote it, so a copy of it is kept instead.
fn loss(path: &Path, campaign: &Campaign, cost: Cost) -> Option<&'static str> {
    let is_foreign = standing::foreign_format(campaign) == Some(&extension(path));
    let archive = (path.is_file() && !is_foreign).then(|| Archive::open(path))?.ok()?;
    let instance = &*campaign.instance;
    let solutions = archive.solutions(None).unwrap_or_default();
    match &solutions[..] {
        [only] if archive.instance_ids() == [instance] && only.label == env!("CARGO_PKG_NAME") => {
            (only.solution.cost() < cost).then_some("it holds a better solution")
        }
        _ => Some("it holds an instance or solutions that would be lost"),
    }
}
