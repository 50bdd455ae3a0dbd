//! The command line: a module for each subcommand.

mod backup;
mod bench;
mod calendars;
mod campaign;
mod check;
mod connection;
mod convert;
mod coordinator;
mod diff;
mod editable;
mod example;
mod exchange;
mod explain;
mod flags;
mod help;
mod interrupt;
mod logging;
mod pipe;
mod previous;
mod print;
mod replanning;
mod settings;
mod solve;
mod standing;
mod values;
mod worker;

use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

/// A timetabling solver for schools, exams, courses, sports leagues, thesis defences and one machine.
#[derive(Parser)]
#[command(version, after_help = help::PROGRAM)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    output: flags::Output,
}

#[derive(Subcommand)]
enum Command {
    /// Search, and write the best solution
    #[command(after_help = help::SOLVE)]
    Solve(Box<solve::Arguments>),
    /// Score a solution, or every solution stored in the input
    #[command(after_help = help::CHECK)]
    Check(check::Arguments),
    /// Say what costs what in a solution or, without one, why none can be valid
    #[command(after_help = help::EXPLAIN)]
    Explain(explain::Arguments),
    /// List what changed between two solutions, by person
    #[command(after_help = help::DIFF)]
    Diff(diff::Arguments),
    /// Write timetables for people, or an instance for another program
    #[command(after_help = help::EXPORT)]
    Export(Box<exchange::Export>),
    /// Write a school from FET or XHSTT as a workbook to edit, or a workbook as XHSTT
    #[command(after_help = help::CONVERT)]
    Convert(convert::Arguments),
    /// Turn another solver's answer to an export into a solution
    Import(exchange::Import),
    /// Make up a realistic instance
    #[command(after_help = help::EXAMPLE)]
    Example(example::Arguments),
    /// Solve many instances with many seeds, and print one table
    Bench(Box<bench::Arguments>),
    /// List the tunable numbers that --set can change
    #[command(after_help = help::SETTINGS)]
    Settings(settings::Arguments),
    /// Keep campaigns, and share them out to workers
    Coordinator(coordinator::Arguments),
    /// Search for a coordinator
    Worker(worker::Arguments),
    /// Start, follow and end campaigns on a coordinator
    Campaign(campaign::Arguments),
    /// Make a checked copy of a coordinator's store, also while it runs
    #[command(after_help = help::BACKUP)]
    Backup(backup::Take),
    /// Check a back-up, and make it a coordinator's store
    #[command(after_help = help::BACKUP)]
    Restore(backup::Restore),
    /// Print a script that lets a shell complete commands and flags
    #[command(after_help = help::COMPLETIONS)]
    Completions { shell: clap_complete::Shell },
}

/// How a command ended, if not with an error.
enum Verdict {
    Done,
    HardRulesBroken,
}

fn main() -> ExitCode {
    let Arguments { command, output } = Arguments::parse();
    let result = match command {
        Command::Solve(arguments) => solve::run(&arguments, output),
        Command::Check(arguments) => check::run(&arguments, output),
        Command::Explain(arguments) => explain::run(&arguments, output),
        Command::Diff(arguments) => diff::run(&arguments, output),
        Command::Export(arguments) => exchange::export(&arguments, output),
        Command::Convert(arguments) => convert::run(&arguments, output),
        Command::Import(arguments) => exchange::import(&arguments, output),
        Command::Example(arguments) => example::run(&arguments, output),
        Command::Bench(arguments) => bench::run(&arguments, output),
        Command::Settings(arguments) => settings::run(&arguments, output),
        Command::Coordinator(arguments) => coordinator::run(arguments, output),
        Command::Worker(arguments) => worker::run(arguments, output),
        Command::Campaign(arguments) => campaign::run(&arguments, output),
        Command::Backup(arguments) => backup::take(&arguments, output),
        Command::Restore(arguments) => backup::restore(&arguments, output),
        Command::Completions { shell } => completions(shell),
    };
    match result {
        Ok(Verdict::Done) => ExitCode::SUCCESS,
        Ok(Verdict::HardRulesBroken) => ExitCode::from(3),
        Err(error) => {
            print::note(format_args!("error: {error:#}"));
            let usage = matches!(error.downcast_ref(), Some(slotwright::Error::Usage(_)));
            ExitCode::from(if usage { 2 } else { 1 })
        }
    }
}

fn completions(shell: clap_complete::Shell) -> anyhow::Result<Verdict> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), env!("CARGO_BIN_NAME"), &mut script);
    print::result(String::from_utf8_lossy(&script).trim_end()).map(|()| Verdict::Done)
}
