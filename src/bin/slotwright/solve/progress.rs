//! Shows how the search is going: a bar on a terminal, and elsewhere a plain line at each
//! improvement, at most one a second.

use std::io::{self, IsTerminal};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use slotwright::{Cost, Progress, Status};

use crate::print;

const STEPS: u64 = 1000;
const LINE_PAUSE: Duration = Duration::from_secs(1);

pub enum Display {
    Quiet,
    Bar(ProgressBar),
    Lines { started: Instant, shown: Option<Cost>, due: Instant },
}

impl Display {
    pub fn new(quiet: bool, started: Instant) -> Self {
        if quiet {
            return Self::Quiet;
        }
        let bar = ProgressBar::new(STEPS).with_finish(ProgressFinish::AndClear);
        if !io::stderr().is_terminal() || bar.is_hidden() {
            return Self::Lines { started, shown: None, due: started };
        }
        let style = ProgressStyle::with_template("{bar:24.green} {elapsed_precise}  {wide_msg}");
        Self::Bar(bar.with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar())))
    }

    pub fn update(&mut self, progress: &Progress) {
        let cost = progress.best.cost();
        match self {
            Self::Quiet => {}
            Self::Bar(bar) => {
                bar.set_position((progress.fraction * STEPS as f64) as u64);
                bar.set_message(describe(progress));
            }
            Self::Lines { started, shown, due } => {
                if cost < *shown.get_or_insert(cost) && Instant::now() >= *due {
                    print::note(format_args!(
                        "{:7.1} s  {}",
                        started.elapsed().as_secs_f64(),
                        describe(progress)
                    ));
                    (*shown, *due) = (Some(cost), Instant::now() + LINE_PAUSE);
                }
            }
        }
    }

    pub fn warn(&self, text: &str) {
        match self {
            Self::Bar(bar) => bar.suspend(|| print::warning(text)),
            _ => print::warning(text),
        }
    }
}

fn describe(progress: &Progress) -> String {
    let status = match progress.status {
        Status::Optimal => "optimal",
        Status::Feasible => "valid",
        Status::Infeasible => "none can be valid",
        _ => "not yet valid",
    };
    let bound = progress.bound.map(|bound| format!(", bound {bound}")).unwrap_or_default();
    format!("best {} ({status}){bound}", progress.best.cost())
}
