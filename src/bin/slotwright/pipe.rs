//! Standard output in the place of an output file: `-o -`, with `--format`.
//!
//! The file is then all that standard output holds. What a command says about it goes to standard error.

use std::io::{self, IsTerminal, Read, Write};
use std::path::Path;
use std::time::Duration;

use anyhow::{Context, Result};
use slotwright::internal::{self, is_stream};
use slotwright::{Error, Instance, Presentation, Solution};
use slotwright_report::FORMATS;

use crate::flags::Output;
use crate::print;

/// What messages call the output.
pub const NAME: &str = "standard output";
const UNWRITABLE: &str = "standard output: cannot be written";
/// The formats that a terminal would garble.
const BINARY: [&str; 2] = ["xlsx", "sqlite"];

#[derive(clap::Args)]
pub struct Piping {
    /// The format of what `-o -` sends to standard output, as a file's ending: xlsx, html, csv, xml
    #[arg(long, value_name = "EXT")]
    format: Option<String>,
}

/// Standard output, taken for a file whose format may depend on an input that is not read yet.
pub struct Claim(Option<String>);

/// Standard output, taken for a file in a known format.
pub struct Pipe {
    pub format: String,
}

impl Piping {
    /// Takes standard output if one of the outputs is `-`.
    pub fn claim<P: AsRef<Path>>(
        &self,
        outputs: impl IntoIterator<Item = P>,
        output: Output,
    ) -> Result<Option<Claim>, Error> {
        let refuse = |cause: &str| Err(Error::Usage(cause.into()));
        match (outputs.into_iter().filter(|path| is_stream(path.as_ref())).count(), &self.format) {
            (0, None) => Ok(None),
            (0, Some(_)) => refuse("--format is for -o -: a file's own name picks its format"),
            (1, format) => {
                let format = format.as_ref().map(|it| it.trim_start_matches('.').to_lowercase());
                Claim::new(format, output).map(Some)
            }
            _ => refuse("only one output can go to standard output"),
        }
    }
}

impl Claim {
    pub fn new(format: Option<String>, output: Output) -> Result<Self, Error> {
        if output.json {
            return Err(Error::Usage(
                "standard output cannot hold both the file of -o - and --json".into(),
            ));
        }
        print::leave_standard_output();
        Ok(Self(format))
    }

    /// Settles on the format that was asked for, or else on the usual one.
    pub fn among(self, known: &[&str], usual: &str) -> Result<Pipe, Error> {
        let format = self.0.unwrap_or_else(|| usual.into());
        if !known.contains(&&*format) {
            let known = known.join(", ");
            return Err(Error::Usage(format!(
                "--format must be one of {known}, and not {format:?}"
            )));
        }
        if BINARY.contains(&&*format) && io::stdout().is_terminal() {
            return Err(Error::Usage(format!(
                "{NAME} is a terminal, which would garble a .{format} file: send it to a file with >, and leave out any -t"
            )));
        }
        Ok(Pipe { format })
    }

    /// The same, among the formats of an instance's solutions.
    pub fn for_solution(self, instance: &Instance) -> Result<Pipe, Error> {
        let known = [&[internal::own_formats(instance)[0]], &FORMATS[..]].concat();
        self.among(&known, internal::usual_format(instance))
    }
}

impl Pipe {
    /// Does for standard output what [`check_output`](crate::flags::check_output) does for a file.
    pub fn check(&self, instance: &Instance, presentation: &Presentation) -> Result<Duration> {
        let forecast =
            internal::forecast_format(instance, &self.format, presentation).context(UNWRITABLE)?;
        forecast.warning.iter().for_each(|it| print::warning(format_args!("{NAME}: {it}")));
        Ok(forecast.time)
    }

    pub fn send_solution(&self, solution: &Solution, presentation: &Presentation) -> Result<()> {
        self.send_made(internal::solution_file(solution, &self.format, presentation))
    }

    /// Sends a file, unless making it has failed.
    pub fn send_made(&self, file: io::Result<Vec<u8>>) -> Result<()> {
        self.send(&*file.context(UNWRITABLE)?)
    }

    /// A reader that goes away is a fault here, since the file has no other copy.
    pub fn send(&self, mut file: impl Read) -> Result<()> {
        let mut stream = io::stdout().lock();
        io::copy(&mut file, &mut stream).and_then(|_| stream.flush()).context(UNWRITABLE)
    }
}

/// What a message calls an output.
pub fn name(path: &Path) -> String {
    if is_stream(path) { NAME.into() } else { path.display().to_string() }
}
