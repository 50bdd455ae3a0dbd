//! The command line: a module for each subcommand.

mod bench;
mod campaign;
mod check;
mod connection;
mod coordinator;
mod example;
mod exchange;
mod flags;
mod interrupt;
mod logging;
mod print;
mod solve;
mod standing;
mod worker;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// A timetabling solver for schools.
#[derive(Parser)]
#[command(
    version,
    after_help = "Exit codes: 0 done, 1 error, 2 wrong usage, 3 hard rules are broken."
)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    output: flags::Output,
}

#[derive(Subcommand)]
enum Command {
    /// Search, and write the best solution
    Solve(solve::Arguments),
    /// Score a solution, or every solution stored in the input
    Check(check::Arguments),
    /// Write an instance for another solver
    Export(exchange::Export),
    /// Turn another solver's answer to an export into a solution
    Import(exchange::Import),
    /// Make up a realistic instance
    Example(example::Arguments),
    /// Solve many instances with many seeds, and print one table
    Bench(bench::Arguments),
    /// Keep campaigns, and share them out to workers
    Coordinator(coordinator::Arguments),
    /// Search for a coordinator
    Worker(worker::Arguments),
    /// Start, follow and end campaigns on a coordinator
    Campaign(campaign::Arguments),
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
        Command::Export(arguments) => exchange::export(&arguments, output),
        Command::Import(arguments) => exchange::import(&arguments, output),
        Command::Example(arguments) => example::run(&arguments, output),
        Command::Bench(arguments) => bench::run(&arguments, output),
        Command::Coordinator(arguments) => coordinator::run(arguments, output),
        Command::Worker(arguments) => worker::run(arguments, output),
        Command::Campaign(arguments) => campaign::run(&arguments, output),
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
