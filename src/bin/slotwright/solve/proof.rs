//! `solve --proof`: the certificate of the bound and, for what only maxSAT has proved, a refutation.

use std::fs;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Result, ensure};
use serde::Serialize;
use slotwright::{Cost, Error, Instance, Options, Report, Status, internal};
use slotwright_common::would_overwrite;

use crate::{interrupt, previous, print};

/// How long a refutation may take after a search that had no limit on its time.
const REFUTING_TIME: Duration = Duration::from_secs(60);

/// The files of a proof.
pub struct ProofFiles {
    certificate: PathBuf,
    formula: PathBuf,
    refutation: PathBuf,
}

/// What has been written.
#[derive(Serialize)]
pub struct Proof {
    /// The bound of the certificate.
    certified: i64,
    /// Whether a refutation proves the status.
    refuted: bool,
    /// Sentences that say what is where.
    #[serde(skip)]
    pub lines: Vec<String>,
}

/// Fails if a file holds anything but a certificate.
pub fn check_is_certificate(path: &Path) -> Result<()> {
    check_mark(path, "slotwright-prices")
}

fn check_mark(path: &Path, mark: &str) -> Result<()> {
    ensure!(
        is_empty_or_marked(path, mark),
        "{}: cannot be written: it holds something other than a proof",
        path.display()
    );
    Ok(())
}

impl ProofFiles {
    /// Checks the files before the search. Only an earlier proof is ever replaced.
    pub fn new(
        path: &Path,
        instance: &Instance,
        replans: bool,
        outputs: &[PathBuf],
    ) -> Result<Self> {
        let usage = |text: &str| Error::Usage(text.into());
        ensure!(
            !replans,
            usage(
                "--proof cannot be used with --pin or --stay, which prove nothing about the school itself"
            )
        );
        ensure!(
            !internal::is_stream(path),
            usage("--proof needs a file, and cannot write to standard output")
        );
        let beside = |ending: &str| path.with_added_extension(ending);
        let files =
            Self { certificate: path.into(), formula: beside("cnf"), refutation: beside("drat") };
        for file in [&files.certificate, &files.formula, &files.refutation] {
            internal::check_proof_output(instance, file)?;
            let is_same =
                |output: &PathBuf| would_overwrite(file, output) || place(file) == place(output);
            ensure!(
                !outputs.iter().any(is_same),
                "{}: cannot hold both the timetable and the proof",
                file.display()
            );
        }
        check_is_certificate(&files.certificate)?;
        check_mark(&files.formula, "c By slotwright")?;
        ensure!(
            files.formula.exists() || !files.refutation.exists(),
            "{}: cannot be written: it is not the refutation of an earlier proof",
            files.refutation.display()
        );
        Ok(files)
    }

    /// Writes what the search has proved.
    pub fn write(&self, report: &Report, time: Option<Duration>) -> Result<Proof> {
        let (instance, found) = (report.solution.instance(), report.certificate.as_ref());
        let earlier = instance.verify(&self.certificate).ok();
        // A certificate that does not hold here may be the only proof for another school.
        if earlier.is_none() && fs::metadata(&self.certificate).is_ok_and(|file| file.len() > 0) {
            previous::keep(&self.certificate)?;
        }
        let earlier = earlier.filter(|earlier| Some(earlier.bound()) > found.map(|it| it.bound()));
        if earlier.is_none() {
            found.iter().try_for_each(|certificate| certificate.write(&self.certificate))?;
        }
        let certified = earlier.as_ref().or(found).map_or(0, |certificate| certificate.bound());
        let still = if earlier.is_some() { "still " } else { "" };
        let is_news =
            report.status != Status::Optimal && report.solution.cost() == Cost::new(0, certified);
        let optimal = if is_news { ", and shows that this timetable is optimal" } else { "" };
        let mut lines = vec![format!(
            "The certificate of the bound {certified} is {still}in {}{optimal}",
            self.certificate.display()
        )];
        let (below, claim) = match (report.status, report.solution.cost().soft) {
            (Status::Optimal, cost) if cost > certified => (Some(cost), "no timetable is better"),
            (Status::Infeasible, _) => (None, "no timetable is valid"),
            _ => {
                let higher = report.bound.filter(|&bound| bound > certified);
                lines.extend(
                    higher.map(|bound| format!("The higher bound {bound} has no certificate.")),
                );
                self.warn_of_old_refutation();
                return Ok(Proof { certified, refuted: false, lines });
            }
        };
        let (time, paths) = (time.unwrap_or(REFUTING_TIME), [&*self.formula, &self.refutation]);
        let [formula, refutation] = paths.map(Path::display);
        match internal::refute_until(
            instance,
            below,
            paths,
            &Options::default().time(time),
            &interrupt::STOP,
        ) {
            Ok(true) => {
                lines.push(format!(
                    "The proof that {claim} is in {formula} and {refutation}, for a checker of DRAT"
                ));
                return Ok(Proof { certified, refuted: true, lines });
            }
            Ok(false) => print::warning(format_args!(
                "the proof that {claim} was not written: it was stopped, or takes more than another {:.0} s",
                time.as_secs_f64().ceil()
            )),
            Err(fault) => {
                print::warning(format_args!("the proof that {claim} was not written: {fault}"))
            }
        }
        self.warn_of_old_refutation();
        Ok(Proof { certified, refuted: false, lines })
    }

    fn warn_of_old_refutation(&self) {
        if self.formula.exists() {
            let [formula, refutation] =
                [&self.formula, &self.refutation].map(|path| path.display());
            print::warning(format_args!(
                "{formula} and {refutation} are from an earlier run, and prove nothing about this one"
            ));
        }
    }
}

/// Where a file is, whether or not it exists yet.
fn place(path: &Path) -> Option<PathBuf> {
    let path = std::path::absolute(path).ok()?;
    Some(fs::canonicalize(path.parent()?).ok()?.join(path.file_name()?))
}

/// Whether a file is missing, is empty, or has a mark near its beginning.
fn is_empty_or_marked(path: &Path, mark: &str) -> bool {
    let mut head = Vec::new();
    let read = fs::File::open(path).and_then(|file| file.take(200).read_to_end(&mut head));
    !path.exists()
        || read.is_ok_and(|bytes| bytes == 0 || String::from_utf8_lossy(&head).contains(mark))
}
