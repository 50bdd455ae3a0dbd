//! What the command line needs beyond the public interface. It may change in any release.

use std::io;
use std::path::{Path, PathBuf};

use slotwright_common::{Agenda, Problem};
use slotwright_proto::{Client, v1};
use slotwright_report::Forecast;

pub use crate::example::{examples, find_example};
pub use crate::explain::diagnose_until;
pub use crate::problems::PROBLEMS;
pub use crate::proof::{check_proof_output, refute_until};
pub use crate::standard_input::is_stream;
use crate::{Archive, Cluster, Error, Instance, Options, Presentation, Reading, Report, Solution};

/// Makes the path `-` stand for standard input, which is read as a file with this name.
pub fn with_standard_input(mut reading: Reading, name: PathBuf) -> Reading {
    reading.stdin_name = Some(name);
    reading
}

/// A line to a coordinator.
pub fn client(cluster: &Cluster) -> Result<Client, Error> {
    cluster.client()
}

/// The request that starts a campaign.
pub fn submission(instance: &Instance, options: &Options) -> Result<v1::SubmitRequest, Error> {
    options.request(&options.searched(instance)?)
}

/// The campaign that a report is of.
pub fn campaign(report: &Report) -> &v1::Campaign {
    &report.campaign
}

/// A solution as people see it.
pub fn agenda(solution: &Solution) -> Result<Agenda, Error> {
    solution.agenda()
}

/// Checks an output as [`Instance::check_output_as`] does, and tells what writing to it will come to.
pub fn forecast(
    instance: &Instance,
    path: &Path,
    presentation: &Presentation,
) -> Result<Forecast, Error> {
    instance.forecast(path, presentation)
}

/// The same for a format, whose file goes to no path.
pub fn forecast_format(
    instance: &Instance,
    format: &str,
    presentation: &Presentation,
) -> io::Result<Forecast> {
    instance.forecast_format(format, presentation)
}

/// The extension of [`Instance::default_output`].
pub fn usual_format(instance: &Instance) -> &'static str {
    instance.usual_format()
}

/// What [`Solution::write_as`] writes to a file with this extension.
pub fn solution_file(
    solution: &Solution,
    format: &str,
    presentation: &Presentation,
) -> io::Result<Vec<u8>> {
    solution.instance.file(&solution.packed, format, presentation)
}

/// What [`Instance::export`] writes to a file with this extension.
pub fn instance_file(instance: &Instance, format: &str) -> io::Result<Vec<u8>> {
    instance.exported(format).map_err(io::Error::other)
}

/// What [`Instance::export_circuit`] writes.
pub fn circuit_file(
    instance: &Instance,
    member: Option<&str>,
    start: Option<&Solution>,
) -> io::Result<Vec<u8>> {
    instance.circuit(member, start).map_err(io::Error::other)
}

/// [`Instance::import`], for an answer on standard input.
pub fn import_standard_input(instance: &Instance) -> Result<Solution, Error> {
    instance.imported(&crate::standard_input::source(Path::new("standard input"))?)
}

/// An instance's problem.
pub fn problem(instance: &Instance) -> &'static dyn Problem {
    instance.problem
}

/// A file's problem.
pub fn problem_in(archive: &Archive) -> &'static dyn Problem {
    archive.problem
}

/// The extensions of an instance's own files: the one with a solution, and the one without.
pub fn own_formats(instance: &Instance) -> [&'static str; 2] {
    [instance.own_format(), instance.format_alone()]
}
