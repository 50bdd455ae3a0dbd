//! Ctrl-C and SIGTERM, as a request to stop in good order.

use std::ops::ControlFlow;
use std::sync::LazyLock;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use slotwright_common::Cancellation;

pub static STOP: LazyLock<Cancellation> = LazyLock::new(Cancellation::default);

/// One request may arrive as several signals, and takes less than this to carry out.
const GRACE: Duration = Duration::from_secs(2);

/// From now on a signal ends the process only if an earlier one has gone unanswered.
pub fn listen() -> Result<()> {
    let mut first = None;
    let handler = move || {
        STOP.request();
        if first.get_or_insert_with(Instant::now).elapsed() > GRACE {
            std::process::exit(130);
        }
    };
    ctrlc::set_handler(handler).context("cannot listen for Ctrl-C")
}

pub fn requested() -> bool {
    STOP.is_requested()
}

/// What a progress callback should answer.
pub fn flow() -> ControlFlow<()> {
    if requested() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
}
