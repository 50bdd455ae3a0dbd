//! Runs a campaign, here or on a cluster, and follows it to its end.

mod local;
mod remote;
mod replan;

use std::ops::ControlFlow;

use crate::{Error, Instance, Options, Progress, Report};

/// Searches for the best solution.
///
/// `on_progress` runs on the calling thread: at the start, at each improvement, and many times a
/// second in between. When it breaks, the search ends as it would at its time limit.
pub fn solve(
    instance: &Instance,
    options: &Options,
    mut on_progress: impl FnMut(&Progress) -> ControlFlow<()>,
) -> Result<Report, Error> {
    let search = if options.replans() { replan::solve } else { search };
    search(instance, options, &mut on_progress)
}

fn search(
    instance: &Instance,
    options: &Options,
    on_progress: &mut dyn FnMut(&Progress) -> ControlFlow<()>,
) -> Result<Report, Error> {
    match &options.cluster {
        Some(cluster) => remote::solve(instance, options, cluster, on_progress),
        None => local::solve(instance, options, on_progress),
    }
}
