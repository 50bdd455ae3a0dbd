//! The logs of a coordinator or a worker, on standard error.

use clap::ValueEnum;
use tracing::Level;
use tracing_subscriber::filter::Targets;
use tracing_subscriber::prelude::*;

use crate::flags::Output;

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Text,
    Json,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Logs")]
pub struct Logging {
    /// How log lines are written
    #[arg(long, value_name = "FORMAT", value_enum, default_value_t = Format::Text)]
    log_format: Format,
    /// error, warn, info or debug [default: info, or warn with --quiet]
    #[arg(long, value_name = "LEVEL")]
    log_level: Option<Level>,
}

impl Logging {
    /// Other crates log nothing: theirs can hold the headers of requests, and so tokens.
    pub fn start(&self, output: Output) {
        let level = self.log_level.unwrap_or(if output.quiet { Level::WARN } else { Level::INFO });
        let lines =
            tracing_subscriber::fmt::layer().with_writer(std::io::stderr).with_target(false);
        let lines = lines.log_internal_errors(false);
        let lines = match self.log_format {
            Format::Text => lines.boxed(),
            Format::Json => lines.json().flatten_event(true).boxed(),
        };
        let ours = Targets::new().with_target("slotwright", level);
        tracing_subscriber::registry().with(lines.with_filter(ours)).init();
    }
}
