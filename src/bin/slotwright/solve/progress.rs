//! Shows how the search is going: a bar on a terminal, and elsewhere a plain line at each
//! improvement, at most one a second.

use std::io::{self, IsTerminal};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use slotwright::{Cost, Progress, Status};

use crate::print;

const STEPS: u64 = 1000;
const LINE_PAUSE: Duration = Duration::from_secs(1);
const WAIT_TO_MENTION: Duration = Duration::from_secs(2);

pub struct Display {
    style: Style,
    /// Whether it has named the campaign.
    is_introduced: bool,
    /// Since when the campaign has been waiting, and whether that has been said.
    waiting: Option<(Instant, bool)>,
}

enum Style {
    Quiet,
    Bar(ProgressBar),
    Lines { started: Instant, shown: Option<Cost>, due: Instant },
}

impl Display {
    pub fn new(quiet: bool, started: Instant) -> Self {
        let bar = ProgressBar::new(STEPS).with_finish(ProgressFinish::AndClear);
        let style = if quiet {
            Style::Quiet
        } else if !io::stderr().is_terminal() || bar.is_hidden() {
            Style::Lines { started, shown: None, due: started }
        } else {
            let style =
                ProgressStyle::with_template("{bar:24.green} {elapsed_precise}  {wide_msg}");
            Style::Bar(bar.with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar())))
        };
        Self { style, is_introduced: false, waiting: None }
    }

    pub fn update(&mut self, progress: &Progress) {
        self.follow_campaign(progress);
        let cost = progress.best.cost();
        match &mut self.style {
            Style::Quiet => {}
            Style::Bar(bar) => {
                bar.set_position((progress.fraction * STEPS as f64) as u64);
                bar.set_message(describe(progress));
            }
            Style::Lines { started, shown, due } => {
                if cost < *shown.get_or_insert(cost) && Instant::now() >= *due {
                    let seconds = started.elapsed().as_secs_f64();
                    print::note(format_args!("{seconds:7.1} s  {}", describe(progress)));
                    (*shown, *due) = (Some(cost), Instant::now() + LINE_PAUSE);
                }
            }
        }
    }

    fn follow_campaign(&mut self, progress: &Progress) {
        let Some(id) = progress.campaign.as_ref().filter(|_| !matches!(self.style, Style::Quiet))
        else {
            return;
        };
        if !std::mem::replace(&mut self.is_introduced, true) {
            self.say(&format!("This is campaign {}.", print::plain(id)));
        }
        self.waiting = progress.is_waiting.then(|| self.waiting.unwrap_or((Instant::now(), false)));
        if let Some((since, false)) =
            self.waiting.filter(|(since, _)| since.elapsed() > WAIT_TO_MENTION)
        {
            self.say("Waiting for a worker, or for the coordinator to come back.");
            self.waiting = Some((since, true));
        }
    }

    pub fn say(&self, text: &str) {
        match &self.style {
            Style::Bar(bar) => bar.suspend(|| print::note(text)),
            _ => print::note(text),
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
