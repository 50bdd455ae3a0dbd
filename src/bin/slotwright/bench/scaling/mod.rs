//! `bench --scaling`: what several threads are worth.
//!
//! N threads with a budget each have a *speed-up* of S if their median cost is that of one thread with
//! S times the budget. One thread therefore runs on a *ladder* of budgets, each twice the last, and S
//! is read off between the two rungs whose costs enclose that of the N threads.

mod chart;
mod table;

use anyhow::{Context, Result};
use serde::Serialize;
use slotwright::Cost;

pub use self::chart::svg;
pub use self::table::{csv, markdown};
use super::runner::{Runner, Size};
use super::table::median;
use super::{Arguments, Case, Solver};
use crate::flags::Limits;

/// The speed-ups on one instance.
#[derive(Serialize)]
pub struct Curve {
    instance: String,
    /// Whether the work was counted, and cooperation charged for by a model, instead of timed.
    simulated: bool,
    ladder: Vec<Rung>,
    points: Vec<Point>,
}

/// One thread's median cost with a multiple of the budget.
#[derive(Clone, Copy, Serialize)]
struct Rung {
    budgets: usize,
    median: Cost,
}

#[derive(Serialize)]
struct Point {
    threads: usize,
    workers: usize,
    median: Cost,
    speed_up: f64,
    reading: Reading,
}

/// What is known of a speed-up. Beyond either end of the ladder there is only a limit.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
enum Reading {
    LessThan,
    About,
    AtLeast,
}

/// The size of a run in which so many threads have the budget each.
pub fn together(limits: &Limits, threads: usize) -> Size {
    let each = Size::of(limits);
    let workers = each.simulated_workers.map(|workers| workers.min(threads));
    let effort = each.effort.map(|effort| effort * threads as f64);
    Size { threads, simulated_workers: workers.filter(|_| threads > 1), effort, ..each }
}

/// The size of a run in which one thread has so many budgets.
fn alone(limits: &Limits, budgets: usize) -> Size {
    let Size { time, effort, .. } = together(limits, budgets);
    let time = time.map(|time| time.saturating_mul(budgets as u32));
    Size { threads: 1, simulated_workers: None, time, effort }
}

/// Makes the runs of one instance. The ladder ends at the first rung that beats every number of
/// threads, or that has the budget of the largest.
pub fn measure(
    runner: &mut Runner<'_>,
    case: &Case<'_>,
    solver: &Solver<'_>,
    Arguments { limits, scaling, .. }: &Arguments,
) -> Result<Curve> {
    let mut median_cost = |size| {
        let runs = runner.runs(case, solver, None, size)?;
        median(runs.iter().map(|run| run.cost)).context("a run has no cost")
    };
    let mut counts = scaling.clone();
    counts.sort_unstable();
    counts.dedup();
    let sizes = counts.iter().map(|&threads| together(limits, threads));
    let teams: Vec<(Size, Cost)> =
        sizes.map(|size| Ok((size, median_cost(size)?))).collect::<Result<_>>()?;
    let mut ladder: Vec<Rung> = Vec::new();
    for budgets in (0..usize::BITS).map(|power| 1 << power) {
        let median = median_cost(alone(limits, budgets))?;
        ladder.push(Rung { budgets, median });
        if teams.iter().all(|&(size, cost)| size.threads <= budgets || median <= cost) {
            break;
        }
    }
    let point = |(size, median): (Size, Cost)| {
        let (speed_up, reading) = speed_up(&ladder, median);
        let workers = size.simulated_workers.unwrap_or(1);
        Point { threads: size.threads, workers, median, speed_up, reading }
    };
    let points = teams.into_iter().map(point).collect();
    Ok(Curve {
        instance: case.instance.id().into(),
        simulated: limits.effort.is_some(),
        ladder,
        points,
    })
}

/// The least multiple of the budget at which one thread reaches a cost. Between two rungs, the cost is
/// taken to fall evenly with the logarithm of the budget: the hard cost if that differs, and otherwise
/// the soft one.
fn speed_up(ladder: &[Rung], cost: Cost) -> (f64, Reading) {
    match ladder.iter().position(|rung| rung.median <= cost) {
        None => (ladder.last().map_or(1, |rung| rung.budgets) as f64, Reading::AtLeast),
        Some(0) if ladder[0].median == cost => (1.0, Reading::About),
        Some(0) => (1.0, Reading::LessThan),
        Some(place) => {
            let (worse, better) = (ladder[place - 1].median, ladder[place].median);
            let level = |it: Cost| if worse.hard == better.hard { it.soft } else { it.hard } as f64;
            let share = (level(worse) - level(cost)) / (level(worse) - level(better));
            (ladder[place - 1].budgets as f64 * share.exp2(), Reading::About)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_speed_up_is_read_off_between_two_rungs_and_not_beyond_the_ladder() {
        let ladder = [(1, 4, 10), (2, 0, 300), (4, 0, 200), (8, 0, 210)]
            .map(|(budgets, hard, soft)| Rung { budgets, median: Cost::new(hard, soft) });
        for (hard, soft, wanted, reading) in [
            (5, 0, 1.0, Reading::LessThan),
            (4, 10, 1.0, Reading::About),
            (2, 999, 2f64.sqrt(), Reading::About),
            (0, 250, 8f64.sqrt(), Reading::About),
            (0, 200, 4.0, Reading::About),
            (0, 199, 8.0, Reading::AtLeast),
        ] {
            let found = speed_up(&ladder, Cost::new(hard, soft));
            assert!(
                (found.0 - wanted).abs() < 1e-9 && found.1 == reading,
                "{hard}/{soft}: {found:?}"
            );
        }
    }
}
